using Spectre.Console;

namespace Reliability.Cli;

/// <summary>Where results and messages go.</summary>
internal sealed record Terminal(Stream Output, TextWriter Errors, bool IsTerminal = false, bool ShowsProgress = false)
{
    // Quick work is over before a bar could be read.
    private const int StepsWorthAProgressBar = 200;

    public Stream Input { get; init; } = Stream.Null;

    /// <summary>Control characters in a user's text would otherwise be obeyed by the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public void Say(string message) => Errors.WriteLine(Printable(message));

    public void SayNotes(InputSheet sheet, OutputFile? output)
    {
        if (sheet.HasFormulas && output is { IsSpreadsheet: true })
        {
            sheet.Notes.Add("The workbook's formulas are not copied to the output. It holds their last results.");
        }

        foreach (string note in sheet.Notes)
        {
            Say("Note: " + note);
        }
    }

    public void Draw(Action<IAnsiConsole> draw)
    {
        if (IsTerminal)
        {
            draw(AnsiConsole.Console);
            return;
        }

        using var writer = new StreamWriter(Output, leaveOpen: true);
        IAnsiConsole plain = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        plain.Profile.Width = 80;
        draw(plain);
    }

    /// <summary>Runs work that names each stage as it begins, beside a spinner if there is someone to see it.</summary>
    public T WithStatus<T>(Func<Action<string>, T> work) => ShowsProgress
        ? AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Errors) }).Status()
            .Start("Starting", context => work(stage => context.Status = Markup.Escape(Printable(Words.Clip(stage, 70)))))
        : work(_ => { });

    /// <summary>Runs work that reports each step done, under a progress bar if there is someone to see it.</summary>
    public Task TrackAsync(string activity, int steps, Func<Action, Task> work)
    {
        if (!ShowsProgress || steps < StepsWorthAProgressBar)
        {
            return work(() => { });
        }

        return AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Errors) }).Progress().AutoClear(true).StartAsync(context =>
        {
            ProgressTask task = context.AddTask($"{activity} {steps:N0}", maxValue: steps);
            int done = 0;
            return work(() =>
            {
                int count = Interlocked.Increment(ref done);
                if (count % (steps / StepsWorthAProgressBar) == 0)
                {
                    task.Value = count;
                }
            });
        });
    }
}
