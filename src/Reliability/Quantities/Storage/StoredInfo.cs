using System.Globalization;
using System.Runtime.Serialization;
using System.Text.Json;

namespace Reliability;

/// <summary>Stored fields to and from <see cref="ISerializable"/>, which is how Newtonsoft.Json is reached without a reference to it.</summary>
internal static class StoredInfo
{
    public static T Read<T>(SerializationInfo info)
    {
        var fields = new StoredFields();
        foreach (SerializationEntry entry in info)
        {
            fields.Add(entry.Name, entry.Value switch
            {
                null => null,
                IConvertible single => single.GetTypeCode() == TypeCode.Empty ? null : single.ToString(CultureInfo.InvariantCulture),
                _ => FromJson(entry.Value.ToString()),
            });
        }

        try
        {
            return (T)StoredForm.Of(typeof(T)).ReadWhole(fields);
        }
        catch (FormatException error)
        {
            throw new SerializationException($"A {typeof(T).Name} cannot be read. {error.Message}", error);
        }
    }

    public static void Write(object value, SerializationInfo info)
    {
        foreach ((string name, object? plain) in (Dictionary<string, object?>)StoredForm.Plain(value)!)
        {
            info.AddValue(name, plain);
        }
    }

    // Newtonsoft.Json hands over an object or an array as a token, whose text is its JSON.
    private static object? FromJson(string? text)
    {
        using var document = JsonDocument.Parse(text ?? "null");
        return StoredJson.Read(document.RootElement);
    }
}
