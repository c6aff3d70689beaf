using System.CommandLine;
using System.Globalization;
using PySharp.Cli.Drawing;
using static PySharp.Builtins;

namespace PySharp.Cli.Teaching;

/// <summary><c>pysharp index</c>: what a subscript picks from an array, and whether that is a view or a copy.</summary>
internal sealed class IndexCommand : PictureCommand
{
    private const int MaxCells = 1000;

    private readonly Argument<string> _shape = new("shape") { Description = "The array's shape, such as 6, 4x4 or 2x3x4." };
    private readonly Argument<string> _subscript = new("subscript") { Description = "What stands between Python's brackets, such as \"1::2, [0, 2]\"." };

    public IndexCommand(Terminal terminal)
        : base(terminal, "index", "Draw what a subscript picks from a NumPy array, and say if it is a view or a copy.")
    {
        Add(_shape);
        Add(_subscript);
    }

    protected override Picture Draw(ParseResult parsed)
    {
        long[] shape = ReadShape(parsed.GetRequiredValue(_shape));
        string subscript = parsed.GetRequiredValue(_subscript).strip();

        // Each element is its own position in the buffer, so the result shows where its elements came from.
        NDArray array = np.arange(math.prod(shape)).reshape(shape);
        IndexExplanation explanation = array.Explain(subscript);
        PySet<long> picked = set(explanation.Positions);

        var picture = new Picture();
        picture.Line(new Stroke($"a = np.arange({array.size}).reshape({string.Join(", ", shape.Select(length => str(length)))})", Ink.Code));
        DrawGrid(picture, "a", array, picked.Contains);
        picture.Line(new($"b = a[{subscript}]", Ink.Code), " is a ", new(explanation.IsView ? "view" : "copy", Ink.Strong));
        DrawGrid(picture, "b", explanation.Result, _ => true);
        picture.Paragraph(explanation.Reason);
        picture.Line();
        DrawLayouts(picture, array, explanation);
        picture.Line(new Stroke(explanation.IsView ? "The flat buffer, which a and b share:" : "The flat buffer of a, from which b is copied:", Ink.Faint));
        ILookup<long, int> order = explanation.Positions.Index().ToLookup(pick => pick.Item, pick => pick.Index + 1);
        picture.Strip(
            (int)array.size,
            ("", i => (str(i), picked.Contains(i) ? Ink.PickedCell : Ink.Cell)),
            ("pick order", i => (string.Join(',', order[i].Take(3).Select(nth => str(nth))) + (order[i].Count() > 3 ? "+" : ""), Ink.Strong)));
        picture.Line(new("C#  ", Ink.Faint), new($"a[{CSharpText.Of(subscript)}]", Ink.Code));
        return picture;
    }

    private static long[] ReadShape(string text)
    {
        long[] shape = [.. text.strip("() ,").Split('x', 'X', ',').Select(part => long.TryParse(part, CultureInfo.InvariantCulture, out long length) ? length : -1)];
        if (shape.Any(length => length < 0))
            throw new ValueError($"{repr(text)} is not a shape: write the lengths with x between them, such as 4x4");
        return math.prod(shape.Select(length => Math.Max(length, 1))) <= MaxCells ? shape : throw new ValueError($"an array of more than {MaxCells} cells is too large to draw");
    }

    /// <summary>Draws the last two axes as a table, once for each index of the axes before them.</summary>
    private static void DrawGrid(Picture picture, string name, NDArray array, Func<long, bool> isPicked)
    {
        if (array.size is 0 or > MaxCells)
        {
            picture.Line(new Stroke(array.size == 0 ? "  (no elements)" : "  (too large to draw)", Ink.Faint));
            picture.Line();
            return;
        }

        long[] values = array.ToArray<long>(), shape = [.. array.shape];
        int columns = (int)(shape is [.., var last] ? last : 1), rows = (int)(shape is [.., var second, _] ? second : 1);
        int width = Picture.CellWidth([str(values.Max()), str(Math.Max(rows, columns))]);
        foreach ((int number, long[] plane) in values.Chunk(rows * columns).Index())
        {
            if (shape.Length > 2)
                picture.Line(new Stroke($"  {name}[{string.Join(", ", PlaneIndex(number, shape[..^2]))}]", Ink.Faint));
            if (shape.Length > 0)
                picture.Line([Ruler(""), .. range(columns).Select(column => Ruler(str(column)))]);
            foreach ((int row, long[] cells) in plane.Chunk(columns).Index())
                picture.Line([Ruler(shape.Length > 1 ? str(row) : ""), .. cells.Select(cell => new Stroke(str(cell), isPicked(cell) ? Ink.PickedCell : Ink.Cell, width))]);
            picture.Line();
        }

        Stroke Ruler(string text) => new(text, Ink.Faint, width);
    }

    private static IEnumerable<string> PlaneIndex(long number, long[] lengths) =>
        lengths is [.. var outer, var inner] ? PlaneIndex(number / inner, outer).Append(str(number % inner)) : [];

    private static void DrawLayouts(Picture picture, NDArray array, IndexExplanation explanation)
    {
        string[][] table =
        [
            ["", "shape", "strides (bytes)", "offset (bytes)"],
            ["a", repr(array.shape), repr(array.strides), repr(array.offset)],
            ["b", repr(explanation.Shape), repr(explanation.Strides), repr(explanation.Offset) + (explanation.IsView ? "" : ", in a new buffer")],
        ];
        foreach (string[] row in table)
            picture.Line(row.Select((cell, column) => new Stroke(cell.PadRight(table.Max(other => other[column].Length) + 3), row == table[0] ? Ink.Faint : Ink.Plain)));
        picture.Line();
    }
}
