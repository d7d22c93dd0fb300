using System.Diagnostics;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.Loader;

namespace Reliability.Benchmarks;

/// <summary>Runs the benchmarks on this build and on another copy of the library, in turns within one process.</summary>
internal static class BuildComparison
{
    private const int Turns = 5;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(100), WarmUp = TimeSpan.FromMilliseconds(500);

    /// <param name="library">The other build's Reliability.dll.</param>
    /// <param name="classes">The names of the benchmark classes.</param>
    public static void Run(string library, string[] classes)
    {
        Assembly ours = typeof(BuildComparison).Assembly, theirs = BuiltAgainst(library);
        Console.WriteLine($"{"Benchmark",-44}{"Other µs",14}{"This µs",14}{"Times faster",14}");
        foreach (Type type in classes.Select(name => ours.GetType($"{typeof(BuildComparison).Namespace}.{name}", throwOnError: true)!))
        {
            PropertyInfo? parameter = Array.Find(type.GetProperties(), property => property.IsDefined(typeof(ParamsAttribute)));
            foreach (object? value in parameter?.GetCustomAttribute<ParamsAttribute>()!.Values ?? [null])
            {
                foreach (MethodInfo method in type.GetMethods().Where(method => method.IsDefined(typeof(BenchmarkAttribute))))
                {
                    Action Call(Assembly build) => CallOf(build.GetType(type.FullName!)!, method.Name, parameter?.Name, value);
                    Compare($"{method.Name} {value}", () => Call(theirs), () => Call(ours));
                }
            }
        }
    }

    /// <summary>These benchmarks, bound to another Reliability.dll.</summary>
    public static Assembly BuiltAgainst(string library) =>
        new OtherBuild(Path.GetFullPath(library)).LoadFromAssemblyPath(typeof(BuildComparison).Assembly.Location);

    private static void Compare(string name, Func<Action> makeOther, Func<Action> makeOwn)
    {
        Action own = makeOwn();
        Action? other = null;
        Microseconds(own, WarmUp);
        try
        {
            other = makeOther();
            Microseconds(other, WarmUp);
        }
        catch (TargetInvocationException error) when (error.InnerException is TypeLoadException or MissingMemberException)
        {
            // The other build lacks what this benchmark calls.
        }

        (double Other, double Own)[] turns =
            [.. Enumerable.Range(0, Turns).Select(_ => (other is null ? double.NaN : Microseconds(other, Turn), Microseconds(own, Turn)))];
        double before = turns.Min(turn => turn.Other), now = turns.Min(turn => turn.Own);
        Console.WriteLine($"{name,-44}{before,14:N3}{now,14:N3}{before / now,14:F2}");
    }

    private static Action CallOf(Type type, string method, string? parameter, object? value)
    {
        object benchmarks = Activator.CreateInstance(type)!;
        type.GetProperty(parameter ?? "")?.SetValue(benchmarks, value);
        type.GetMethod("Setup")?.Invoke(benchmarks, null);
        return Expression.Lambda<Action>(Expression.Call(Expression.Constant(benchmarks), type.GetMethod(method)!)).Compile();
    }

    private static double Microseconds(Action call, TimeSpan time)
    {
        var clock = Stopwatch.StartNew();
        long calls = 0;
        for (long batch = 1; clock.Elapsed < time; batch = 1 + (calls / 8))
        {
            for (long i = 0; i < batch; i++)
            {
                call();
            }

            calls += batch;
        }

        return clock.Elapsed.TotalMicroseconds / calls;
    }

    private sealed class OtherBuild(string library) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) => assemblyName.Name == "Reliability" ? LoadFromAssemblyPath(library) : null;
    }
}
