namespace Reliability.Tests;

/// <summary>Finds files of the repository, and the optional reference data beside it.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string ReferenceData => Environment.GetEnvironmentVariable("RELIABILITY_DATA") ?? Path.Combine(Root, "..", "shared", "data");

    public static string TestData(string name) => Path.Combine(Root, "tests", "Reliability.Tests", "Data", name);

    public static string[][] Rows(string csvPath) => [.. File.ReadLines(csvPath).Where(line => !line.StartsWith('#')).Skip(1).Select(line => line.Split(','))];

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Reliability.sln"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("Run this from inside the checkout."));
}
