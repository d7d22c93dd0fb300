using System.Text.RegularExpressions;
using Reliability.Tests;

namespace Reliability.Engine.Tests;

/// <summary>Holds the table of rooms in docs/architecture.md to the code, by the type names that each file mentions.</summary>
public partial class RoomTests
{
    private const string Basics = "Numerics Quantities Devices";

    private static readonly Dictionary<string, string> MayUse = new()
    {
        ["Numerics"] = "",
        ["Quantities"] = "Numerics",
        ["Devices"] = "Numerics Quantities",
        ["Intervals"] = Basics,
        ["Estimation"] = $"{Basics} Intervals",
        ["Systems/Logic"] = "Numerics",
        ["Systems/Lives"] = $"{Basics} Estimation",
        ["Systems/Analysis"] = $"{Basics} Systems/Logic Systems/Lives",
        ["Systems"] = $"{Basics} Estimation Systems/Logic Systems/Lives Systems/Analysis",
        ["Systems/Planning"] = $"{Basics} Intervals Systems/Lives Systems/Analysis Systems",
        ["Systems/Uncertainty"] = $"{Basics} Intervals Estimation Systems/Lives Systems Systems/Planning",
        ["Safety"] = $"{Basics} Intervals Estimation Systems Systems/Planning Systems/Uncertainty",
        ["OpenPsa"] = $"{Basics} Estimation Systems",
    };

    private static readonly string Source = Path.Combine(Checkout.Root, "src", "Reliability");

    private static readonly (string Name, string Room, string Code)[] Files =
    [
        .. Directory.GetDirectories(Source).Where(folder => char.IsUpper(Path.GetFileName(folder)[0]))
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
            .Select(path => (Name: Path.GetRelativePath(Source, path).Replace('\\', '/'), Code: CommentOrText().Replace(File.ReadAllText(path), "")))
            .Select(file => (file.Name, MayUse.Keys.Where(room => file.Name.StartsWith(room + "/", StringComparison.Ordinal)).MaxBy(room => room.Length), file.Code)),
    ];

    [Fact]
    public void Each_room_uses_only_those_that_it_may()
    {
        var types = Files.SelectMany(file => Declaration().Matches(file.Code), (file, type) => (Name: type.Groups[1].Value, file.Room, Namespace: Namespace().Match(file.Code).Groups[1].Value))
            .Distinct().ToArray();
        bool CanSee(string code, string space) => $"{Namespace().Match(code).Groups[1].Value}.".StartsWith($"{space}.", StringComparison.Ordinal) || code.Contains($"using {space};");

        Files.Should().OnlyContain(file => file.Room != null);
        Files.SelectMany(file => types
                .Where(type => type.Room != file.Room && !MayUse[file.Room].Split(' ').Contains(type.Room) && CanSee(file.Code, type.Namespace))
                .Where(type => Regex.IsMatch(file.Code, $@"(?<![\w.]){type.Name}\b(?! *[=(]| *$| *{{ get)|new {type.Name}\b", RegexOptions.Multiline))
                .Select(type => $"{file.Name} uses {type.Name} of {type.Room}"))
            .Should().BeEmpty();
    }

    [Fact]
    public void A_translation_knows_no_internal_namespace_of_the_engine() =>
        Files.Where(file => !file.Room.StartsWith("Systems", StringComparison.Ordinal) && Regex.IsMatch(file.Code, @"\bSystems\.(Logic|Lives|Analysis|Planning|Uncertainty)\b"))
            .Select(file => file.Name).Should().BeEmpty();

    [Fact]
    public void The_rooms_have_no_cycle() =>
        MayUse.Index().Should().OnlyContain(room => !room.Item.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Except(MayUse.Keys.Take(room.Index)).Any());

    [GeneratedRegex(@"//.*|(?<!\$)""(?:\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*?(?:class|struct|record|enum|interface) (?:struct )?(\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^namespace ([\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Namespace();
}
