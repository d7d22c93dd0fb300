using System.Text.RegularExpressions;

namespace Reliability.Tests;

public partial class DocsTests
{
    private static readonly string[] Pages = [Path.Combine(Checkout.Root, "README.md"), .. Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md")];

    [Fact]
    public void Code_in_the_docs_is_taken_from_a_script_that_CI_runs()
    {
        string[] scripts = [.. Directory.GetFiles(Path.Combine(Checkout.Root, "docs", "examples"), "*.cs*").Select(File.ReadAllText)];
        string[] blocks = [.. Pages.SelectMany(page => CodeBlock().Matches(File.ReadAllText(page))).Select(match => match.Groups[1].Value)];
        blocks.Should().NotBeEmpty().And.OnlyContain(block => scripts.Any(script => script.Contains(block)));
    }

    [Fact]
    public void Links_in_the_docs_lead_somewhere() =>
        Pages.SelectMany(page => LocalLink().Matches(File.ReadAllText(page)).Select(match => Path.Combine(Path.GetDirectoryName(page), match.Groups[1].Value)))
            .Should().NotBeEmpty().And.OnlyContain(path => Path.Exists(path));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\(([^):#]+)(#[^)]*)?\)")]
    private static partial Regex LocalLink();
}
