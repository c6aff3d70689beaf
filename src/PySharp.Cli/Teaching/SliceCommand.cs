using System.CommandLine;
using System.Numerics;
using PySharp.Cli.Drawing;
using static PySharp.Builtins;

namespace PySharp.Cli.Teaching;

/// <summary><c>pysharp slice</c>: what a slice picks from a sequence, and why.</summary>
internal sealed class SliceCommand : PictureCommand
{
    private readonly Argument<string> _slice = new("slice") { Description = "What stands between Python's brackets, such as 1:-1:2." };
    private readonly Argument<string> _sequence = new("sequence")
    {
        Description = "Some text, or a Python list or tuple such as \"[10, 20, 30]\".",
        DefaultValueFactory = _ => "abcdefg",
    };

    public SliceCommand(Terminal terminal)
        : base(terminal, "slice", "Draw what a slice picks from a sequence.")
    {
        Add(_slice);
        Add(_sequence);
    }

    protected override Picture Draw(ParseResult parsed)
    {
        string text = parsed.GetRequiredValue(_slice).strip().removeprefix("[").removesuffix("]");
        Slice slice = Slice.TryParse(text, out Slice read) ? read : throw new ValueError($"{repr(text)} is not a slice: write start:stop or start:stop:step, such as 1:-1:2");
        PyValue sequence = ReadSequence(parsed.GetRequiredValue(_sequence));
        PyList<PyValue> items = list(sequence);
        PyRange<int> picked = range(items.Count)[slice];

        var picture = new Picture();
        picture.Line(new($"{repr(sequence)}[{text}]", Ink.Code), " is ", new(repr(sequence[slice]), Ink.Strong));
        picture.Line();
        picture.Strip(
            items.Count,
            ("index", i => (str(i), Ink.Faint)),
            ("", i => (sequence.Kind == PyKind.Str ? Visible((string)items[i]) : repr(items[i]), picked.Contains(i) ? Ink.PickedCell : Ink.Cell)),
            ("from the end", i => (str(i - items.Count), Ink.Faint)),
            ("pick order", i => (picked.Contains(i) ? str(picked.index(i) + 1) : "", Ink.Strong)));
        ExplainBounds(picture, slice, items.Count);
        picture.Line();
        picture.Line(new("C#  ", Ink.Faint), new(sequence.Kind == PyKind.Str ? $"{CSharpText.Of(sequence)}.getitem({CSharpText.Of(slice)})" : $"items[{CSharpText.Of(slice)}]", Ink.Code));
        return picture;
    }

    private static PyValue ReadSequence(string text)
    {
        try
        {
            return text is ['[' or '(', ..] && ast.literal_eval(text) is { Kind: PyKind.List or PyKind.Tuple } items ? items : text;
        }
        catch (PyException)
        {
            // Text may start with a bracket too.
            return text;
        }
    }

    private static string Visible(string character) => character == " " ? "' '" : character.isprintable() ? character : repr(character)[1..^1];

    private static void ExplainBounds(Picture picture, Slice slice, int length)
    {
        (BigInteger start, BigInteger stop, BigInteger step) = slice.indices((BigInteger)length);
        picture.Line(new($"{slice}.indices({length})", Ink.Code), " is ", new(repr((start, stop, step)), Ink.Strong));
        picture.Line(new("  start  ", Ink.Faint), Explain(slice.start, start, length, step < 0 ? "the last item" : "the first item"));
        picture.Line(new("  stop   ", Ink.Faint), Explain(slice.stop, stop, length, step < 0 ? "just before the first item" : "just past the last item") + ", and is never picked");
        picture.Line(new("  step   ", Ink.Faint), slice.step.IsNone ? "left out, so 1" : $"{repr(step)} goes {(step < 0 ? "backwards" : "forwards")}");
    }

    private static string Explain(PyValue given, PyValue resolved, int length, string whenMissing)
    {
        if (given.IsNone)
            return $"left out, so {resolved}: {whenMissing}";
        if (given >= 0)
            return given == resolved ? $"{given} stays as it is" : $"{given} is clamped to {resolved}";
        return $"{given} counts from the end: {given} + {length} = {given + length}" + (given + length == resolved ? "" : $", clamped to {resolved}");
    }
}
