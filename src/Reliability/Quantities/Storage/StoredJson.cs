using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Stored fields to and from JSON.</summary>
internal static class StoredJson
{
    public static object? Read(JsonElement element)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                var fields = new StoredFields();
                foreach (JsonProperty property in element.EnumerateObject())
                {
                    fields.Add(property.Name, Read(property.Value));
                }

                return fields;
            case JsonValueKind.Array:
                return element.EnumerateArray().Select(Read).ToList();
            case JsonValueKind.Null:
                return null;
            case JsonValueKind.String:
                return element.GetString();
            default:
                return element.GetRawText();
        }
    }

    /// <summary>Follows the options for the names of fields, for nulls and for enums, as the serializer itself would.</summary>
    public static void Write(Utf8JsonWriter writer, object? plain, JsonSerializerOptions options)
    {
        switch (plain)
        {
            case Dictionary<string, object?> fields:
                bool omitsNulls = options.DefaultIgnoreCondition != JsonIgnoreCondition.Never;
                writer.WriteStartObject();
                foreach ((string name, object? value) in fields.Where(field => field.Value is not null || !omitsNulls))
                {
                    writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);
                    Write(writer, value, options);
                }

                writer.WriteEndObject();
                break;
            case List<object?> items:
                writer.WriteStartArray();
                items.ForEach(item => Write(writer, item, options));
                writer.WriteEndArray();
                break;
            case Enum choice when options.Converters.Any(converter => converter.CanConvert(choice.GetType())):
                writer.WriteStringValue(choice.ToString());
                break;
            case Enum or int or double:
                writer.WriteNumberValue(Convert.ToDouble(plain, CultureInfo.InvariantCulture));
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            default:
                writer.WriteStringValue((string?)plain);
                break;
        }
    }
}
