using System.ComponentModel;
using System.Globalization;

namespace Reliability;

/// <summary>Gives configuration, ASP.NET, Newtonsoft.Json and property grids a quantity's text.</summary>
internal sealed class QuantityTypeConverter<T> : TypeConverter
    where T : struct, IParsable<T>, IFormattable
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? T.Parse(text, culture) : throw GetConvertFromException(value);

    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        value is T quantity && destinationType == typeof(string) ? quantity.ToString("R", culture) : base.ConvertTo(context, culture, value, destinationType);
}
