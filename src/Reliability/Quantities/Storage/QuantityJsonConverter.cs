using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Stores a quantity as its invariant text, such as "6 months", which reads back exactly.</summary>
/// <remarks>It is applied for you. It is public only because source-generated serializers must be able to create it.</remarks>
/// <typeparam name="T">The quantity.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class QuantityJsonConverter<T> : JsonConverter<T>
    where T : struct, IParsable<T>, IFormattable
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            string? text = reader.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
                JsonTokenType.StartObject => (StoredJson.Read(JsonElement.ParseValue(ref reader)) as StoredFields)?.AsQuantityText(),
                _ => null,
            };
            return T.Parse(text ?? throw new JsonException($"A {typeof(T).Name} must be a JSON string that includes its unit."), CultureInfo.InvariantCulture);
        }
        catch (FormatException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(Text(value));

    /// <inheritdoc/>
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WritePropertyName(Text(value));

    private static string Text(T value) => value.ToString("R", CultureInfo.InvariantCulture);
}
