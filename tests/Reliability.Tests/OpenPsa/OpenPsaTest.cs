using System.Text;
using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Tests;

/// <summary>Reads models from a folder of the test's own.</summary>
public abstract class OpenPsaTest : IDisposable
{
    protected static readonly string Sample = Path.Combine(Checkout.Root, "docs", "examples", "cooling.xml");

    protected string Folder { get; } = Directory.CreateTempSubdirectory().FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>In short: #0.5 is a float, @T the mission time, and $x a parameter.</summary>
    protected static string Expanded(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"#([-\d.e]+)|\$(\w+)|@T", match =>
        match.Groups[1].Success ? $"<float value='{match.Groups[1]}'/>" : match.Groups[2].Success ? $"<parameter name='{match.Groups[2]}'/>" : "<system-mission-time/>");

    protected static string Tree(string formula, string more = "") =>
        $"<opsa-mef>\n<define-fault-tree name='F'>\n<define-gate name='G'>{formula}</define-gate>\n{Expanded(more)}\n</define-fault-tree></opsa-mef>";

    protected static string Event(string expression, string more = "") => Tree("<event name='E'/>", $"<define-basic-event name='E'>{expression}</define-basic-event>{more}");

    protected static double JustBefore(SystemModel model, double hours) => model.UnavailabilityAt(Hours(hours * (1 - 1e-14))).Value;

    protected string Saved(string text, string name = "model.xml", Encoding encoding = null)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding(false));
        return path;
    }

    protected OpenPsaModel Read(string text) => OpenPsaModel.Read(Saved(text));

    protected OpenPsaException Fault(string text) => Assert.Throws<OpenPsaException>(() => Read(text));
}
