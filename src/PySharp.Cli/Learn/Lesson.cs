using System.Globalization;
using System.Runtime.CompilerServices;

namespace PySharp.Cli.Learn;

/// <summary>One difference between Python and C#. The command and the pages under docs/lessons are both made from these.</summary>
/// <param name="Name">What the user types.</param>
/// <param name="Title">The difference in a few words.</param>
/// <param name="Point">Why the results differ.</param>
/// <param name="Python">A Python program. tools/record_lessons.py finds it by this parameter's name and records what it prints.</param>
/// <param name="Obvious">What a C# programmer would write first.</param>
/// <param name="Ported">The port, which prints what the Python does.</param>
internal sealed record Lesson(string Name, string Title, string Point, string Python, Snippet Obvious, Snippet Ported)
{
    private static readonly Lazy<PyValue> Recorded = new(() =>
    {
        using Stream file = typeof(Lesson).Assembly.GetManifestResourceStream("python-results.json")!;
        return json.load(file);
    });

    public static IReadOnlyList<Lesson> All { get; } = [.. SequenceLessons.All, .. TextLessons.All, .. ValueLessons.All, .. DataLessons.All];

    /// <summary>The three programs, each with what it prints.</summary>
    public IEnumerable<(string Heading, string Language, string Source, string Output)> Parts() =>
    [
        ("Python", "python", Python, (string)Recorded.Value[Python]),
        ("The obvious C#", "csharp", Obvious.Source, Obvious.Run()),
        ("With PySharp", "csharp", Ported.Source, Ported.Run()),
    ];
}

/// <summary>C# statements and their own source text, so that what is shown is what runs.</summary>
internal sealed class Snippet(Action body, [CallerArgumentExpression(nameof(body))] string lambda = "")
{
    /// <summary>The lines between the lambda's braces.</summary>
    public string Source => textwrap.dedent(string.Join('\n', lambda.splitlines()[2..^1]));

    /// <summary>What the statements print. It borrows the console, so only one may run at a time.</summary>
    public string Run()
    {
        (TextWriter console, CultureInfo culture) = (Console.Out, CultureInfo.CurrentCulture);
        using var printed = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Console.SetOut(printed);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            body();
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }
    }
}
