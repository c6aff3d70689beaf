using Spectre.Console;

namespace PySharp.Cli.Drawing;

internal enum Ink
{
    Plain,
    Faint,
    Strong,
    Code,
    Cell,
    PickedCell,
}

/// <summary>Text in one ink, centred in a number of columns.</summary>
internal readonly record struct Stroke(string Text, Ink Ink, int Width)
{
    public Stroke(string text, Ink ink = Ink.Plain)
        : this(text, ink, text.GetCellWidth())
    {
    }

    /// <summary>The stroke without colour. Brackets mark a picked cell.</summary>
    public string PlainText => Ink == Ink.PickedCell ? $"[{Centred(Width - 2)}]" : Centred(Width);

    public static implicit operator Stroke(string text) => new(text);

    private string Centred(int width)
    {
        int spare = Math.Max(width - Text.GetCellWidth(), 0);
        return new string(' ', spare - (spare / 2)) + Text + new string(' ', spare / 2);
    }
}

/// <summary>Lines on a grid of columns. The terminal and the SVG file show the same one.</summary>
internal sealed class Picture
{
    public const int Columns = 78;

    private readonly List<Stroke[]> _lines = [];

    public IReadOnlyList<Stroke[]> Lines => _lines;

    public void Line(params IEnumerable<Stroke> strokes) => _lines.Add([.. strokes]);

    public void Paragraph(string text)
    {
        foreach (string line in textwrap.wrap(text, Columns))
            Line(line);
    }

    /// <summary>A row of cells between labelled rulers, continued below when it is too wide.</summary>
    public void Strip(int count, params (string Label, Func<int, (string Text, Ink Ink)> At)[] rows)
    {
        int labelWidth = rows.Max(row => row.Label.Length) + 1;
        int width = CellWidth(rows.SelectMany(row => Enumerable.Range(0, count).Select(i => row.At(i).Text)));
        foreach (int[] part in Enumerable.Range(0, count).Chunk(Math.Max((Columns - labelWidth) / width, 1)))
        {
            foreach ((string label, Func<int, (string Text, Ink Ink)> at) in rows)
                Line([new(label.PadRight(labelWidth), Ink.Faint), .. part.Select(at).Select(cell => new Stroke(cell.Text, cell.Ink, width))]);
            Line();
        }
    }

    /// <summary>Room for the widest text and its brackets.</summary>
    public static int CellWidth(IEnumerable<string> texts) => texts.Select(text => text.GetCellWidth()).Append(2).Max() + 2;
}
