using System.Diagnostics;

namespace Reliability.Benchmarks;

internal static class OtherProgram
{
    public static string Output(string program, params string[] arguments) => OutputWithin(Timeout.InfiniteTimeSpan, program, arguments)!;

    /// <summary>Null if it had to be stopped.</summary>
    public static string? OutputWithin(TimeSpan time, string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(time))
        {
            process.Kill();
            return null;
        }

        return process.ExitCode == 0 ? output.Result : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
