using System.CommandLine;
using PySharp.Cli.Drawing;
using static PySharp.Builtins;

namespace PySharp.Cli.Learn;

/// <summary><c>pysharp learn</c>: lists the lessons, or runs one.</summary>
internal sealed class LearnCommand : Command
{
    public LearnCommand(Terminal terminal)
        : base("learn", "List short lessons on where Python and C# differ, or run one.")
    {
        var name = new Argument<string?>("lesson") { Description = "A lesson's name or number.", Arity = ArgumentArity.ZeroOrOne };
        Add(name);
        SetAction(parsed => terminal.Show(parsed.GetValue(name) is { } wanted ? Draw(Find(wanted)) : Contents()));
    }

    private static Lesson Find(string wanted) =>
        Lesson.All.Where((lesson, i) => lesson.Name == wanted || str(i + 1) == wanted).FirstOrDefault()
        ?? throw new LookupError($"There is no lesson {repr(wanted)}. 'pysharp learn' lists them.");

    private static Picture Contents()
    {
        var picture = new Picture();
        int width = Lesson.All.Max(lesson => lesson.Name.Length) + 2;
        foreach ((int number, Lesson lesson) in enumerate(Lesson.All, 1))
            picture.Line(new(format(number, "2") + "  ", Ink.Faint), new(lesson.Name.PadRight(width), Ink.Code), lesson.Title);
        picture.Line();
        picture.Line("Run one with ", new($"pysharp learn {Lesson.All[0].Name}", Ink.Code), " or ", new("pysharp learn 1", Ink.Code), ".");
        return picture;
    }

    private static Picture Draw(Lesson lesson)
    {
        var picture = new Picture();
        picture.Line(new Stroke(lesson.Title, Ink.Strong));
        picture.Line();
        picture.Paragraph(lesson.Point);
        foreach ((string heading, _, string source, string output) in lesson.Parts())
        {
            picture.Line();
            picture.Line(new Stroke(heading, Ink.Strong));
            foreach (string line in source.splitlines())
                picture.Line("    ", new(line, Ink.Code));
            foreach (string line in output.splitlines())
                picture.Line(new("  > ", Ink.Faint), line);
        }

        return picture;
    }
}
