using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Stores an input, such as a record or a voted group, as its named fields. It reads them back whole, or throws.</summary>
/// <remarks>It is applied for you. It is public only because source-generated serializers must be able to create it.</remarks>
/// <typeparam name="T">The input.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputJsonConverter<T> : JsonConverter<T>
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return (T)StoredForm.Of(typeof(T)).ReadWhole(StoredJson.Read(document.RootElement));
        }
        catch (FormatException error)
        {
            throw new JsonException($"A {typeof(T).Name} cannot be read. {error.Message}", error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => StoredJson.Write(writer, StoredForm.Plain(value), options);
}
