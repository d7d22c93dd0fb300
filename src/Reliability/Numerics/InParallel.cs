using System.Runtime.ExceptionServices;

namespace Reliability.Numerics;

internal static class InParallel
{
    /// <summary>Shares numbered tasks among the processors. If any throw, the error is that of the first, as in a plain loop.</summary>
    public static void Each(int count, Action<int> task, CancellationToken cancellation)
    {
        var errors = new Exception?[count];
        Parallel.For(0, count, new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount }, (index, loop) =>
        {
            try
            {
                task(index);
            }
            catch (Exception error)
            {
                errors[index] = error;
                loop.Break();
            }
        });
        if (Array.Find(errors, error => error is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }
    }
}
