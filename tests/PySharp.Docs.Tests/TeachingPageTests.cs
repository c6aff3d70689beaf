using System.Text;
using System.Text.RegularExpressions;
using PySharp.Cli;
using PySharp.Cli.Learn;

namespace PySharp.Docs.Tests;

/// <summary>The lessons, and the pages and pictures that are made from the tool.</summary>
public partial class TeachingPageTests
{
    public static TheoryData<string> Lessons => [.. Lesson.All.Select(lesson => lesson.Name)];

    [Theory]
    [MemberData(nameof(Lessons))]
    public void ThePortPrintsWhatPythonDoesAndTheObviousCodeDoesNot(string name)
    {
        string[] outputs = [.. Find(name).Parts().Select(part => part.Output)];
        Assert.Equal(outputs[0], outputs[2]);
        Assert.NotEqual(outputs[0], outputs[1]);
        Assert.All(outputs[0].splitlines(), line => Assert.Contains($"  > {line}\n", Run("learn", name), StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Lessons))]
    public void EachLessonHasItsPage(string name)
    {
        Lesson lesson = Find(name);
        var parts = lesson.Parts().Select(part => $"\n## {part.Heading}\n\n```{part.Language}\n{part.Source}\n```\n```text\n{part.Output}```\n");
        Repository.AssertCurrent($"docs/lessons/{name}.md", $"# {Escaped(lesson.Title)}\n\n{textwrap.fill(Escaped(lesson.Point), 118)}\n{string.Concat(parts)}");
    }

    [Fact]
    public void TheContentsListEveryLesson() => Repository.AssertCurrent("docs/lessons/README.md", $"""
        # Lessons

        Where Python and C# differ. `pysharp learn NAME` runs one in the terminal. These pages are made from the same
        source: the C# results are computed, and the Python ones are recorded from CPython.

        | Name | Lesson |
        | --- | --- |
        {string.Join('\n', Lesson.All.Select(lesson => $"| [{lesson.Name}]({lesson.Name}.md) | {Escaped(lesson.Title)} |"))}

        """);

    [Fact]
    public void ThePicturesAreWhatTheirCommandsDraw()
    {
        var commands = PictureCommand().Matches(Repository.Read("docs/teaching.md"));
        Assert.NotEmpty(commands);
        string scratch = Path.GetTempFileName();
        foreach (GroupCollection command in commands.Select(found => found.Groups))
        {
            Run([.. command["word"].Captures.Select(word => word.Value), "--svg", scratch]);
            Repository.AssertCurrent("docs/images/" + command["file"].Value, File.ReadAllText(scratch));
        }

        File.Delete(scratch);
    }

    [GeneratedRegex("""^pysharp(?: "(?<word>[^"]*)"| (?<word>\w+))+ --svg (?<file>\S+)$""", RegexOptions.Multiline)]
    private static partial Regex PictureCommand();

    private static Lesson Find(string name) => Lesson.All.Single(lesson => lesson.Name == name);

    private static string Escaped(string prose) => prose.Replace("<", "&lt;", StringComparison.Ordinal);

    private static string Run(params string[] args)
    {
        using var output = new MemoryStream();
        Assert.Equal(0, Program.Run(args, new Terminal(Stream.Null, output, TextWriter.Null, UseColor: false)));
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
