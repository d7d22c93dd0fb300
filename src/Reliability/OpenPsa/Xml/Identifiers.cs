using System.Text.RegularExpressions;

namespace Reliability.OpenPsa;

/// <summary>Hands out names that the format allows, each once. Some tools ignore case, so that does not tell two apart.</summary>
internal sealed partial class Identifiers
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> copiesOf = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The name itself, if it is allowed and free.</summary>
    public string Like(string name)
    {
        string stem = NotAllowed().Replace(name, "_");
        stem = char.IsAsciiDigit(stem[0]) ? "_" + stem : stem;
        string identifier = stem;
        while (!taken.Add(identifier))
        {
            copiesOf[stem] = copiesOf.GetValueOrDefault(stem, 1) + 1;
            identifier = Guard.Invariant($"{stem}-{copiesOf[stem]}");
        }

        return identifier;
    }

    // A hyphen may only stand between two other characters.
    [GeneratedRegex("[^A-Za-z0-9_-]|^-|-$|(?<=-)-")]
    private static partial Regex NotAllowed();
}
