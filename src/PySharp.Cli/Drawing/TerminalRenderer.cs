using Spectre.Console;
using Spectre.Console.Rendering;

namespace PySharp.Cli.Drawing;

internal static class TerminalRenderer
{
    public static void Show(this Terminal terminal, Picture picture)
    {
        using TextWriter output = terminal.OpenText();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = terminal.UseColor ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = terminal.UseColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,

            // The default enrichers turn colour on under some CI services, even in a pipe.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Write(new Segments(picture));
    }

    private static Style StyleOf(Ink ink) => ink switch
    {
        Ink.Faint => new Style(decoration: Decoration.Dim),
        Ink.Strong => new Style(decoration: Decoration.Bold),
        Ink.Code => new Style(Color.Teal),
        Ink.PickedCell => new Style(Color.Black, Color.Olive),
        _ => Style.Plain,
    };

    /// <summary>The picture as it is, where Spectre's own widgets would wrap it to the window.</summary>
    private sealed class Segments(Picture picture) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
        {
            foreach (Stroke[] line in picture.Lines)
            {
                int last = Array.FindLastIndex(line, stroke => stroke.PlainText.Trim().Length > 0);
                for (int i = 0; i <= last; i++)
                    yield return new Segment(i == last ? line[i].PlainText.TrimEnd() : line[i].PlainText, StyleOf(line[i].Ink));
                yield return Segment.LineBreak;
            }
        }
    }
}
