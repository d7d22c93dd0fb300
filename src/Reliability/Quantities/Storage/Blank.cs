using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Reliability;

/// <summary>Some serializers make a blank object and then ask it to read itself. This fills one in from a value that was read and checked.</summary>
internal static class Blank
{
    /// <param name="blank">The object to fill in.</param>
    /// <param name="isBlank">False for an object in use, which must never change.</param>
    /// <param name="value">What it is to equal.</param>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Only serializers that themselves need reflection come here.")]
    public static void FillIn<T>(T blank, bool isBlank, T value)
        where T : class
    {
        if (!isBlank)
        {
            throw new InvalidOperationException($"A {typeof(T).Name} cannot be changed once it is made.");
        }

        for (Type? type = value.GetType(); type is not null; type = type.BaseType)
        {
            foreach (FieldInfo field in type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
            {
                field.SetValue(blank, field.GetValue(value));
            }
        }
    }
}
