namespace PySharp;

/// <summary>Python's <c>pprint.PrettyPrinter</c>. It is immutable and thread-safe.</summary>
public sealed class PrettyPrinter
{
    private readonly TextWriter? _stream;
    private readonly PrettyOptions _options;

    /// <summary>Creates a printer.</summary>
    /// <param name="indent">The spaces that each level adds.</param>
    /// <param name="width">The code points that a line should not exceed.</param>
    /// <param name="depth">The levels to show. Deeper ones become <c>...</c>.</param>
    /// <param name="stream">Where <see cref="pprint"/> writes. Standard output by default.</param>
    /// <param name="_">Never pass it.</param>
    /// <param name="compact">Whether a long sequence has as many items on each line as fit.</param>
    /// <param name="sort_dicts">Whether dicts are sorted by key.</param>
    /// <param name="underscore_numbers">Whether ints have an underscore between thousands.</param>
    public PrettyPrinter(
        int indent = 1, int width = 80, int? depth = null, TextWriter? stream = null,
        KeywordOnly _ = default, bool compact = false, bool sort_dicts = true, bool underscore_numbers = false)
    {
        if (indent < 0)
            throw new ValueError("indent must be >= 0");
        if (depth <= 0)
            throw new ValueError("depth must be > 0");
        if (width == 0)
            throw new ValueError("width must be != 0");
        _stream = stream;
        _options = new PrettyOptions(indent, width, depth, compact, sort_dicts, underscore_numbers);
    }

    /// <summary>The pretty form of a value.</summary>
    public string pformat(object? @object) => new PrettyLayout(_options).Of(PyValue.From(@object));

    /// <summary>Prints the pretty form of a value, and a line break.</summary>
    public void pprint(object? @object) => Builtins.print(pformat(@object), file: _stream);

    /// <summary>Whether the pretty form is whole, and has no part like <c>&lt;object&gt;</c>.</summary>
    public bool isreadable(object? @object) => Survey(@object).IsReadable;

    /// <summary>Whether a list, tuple or dict in the value holds itself.</summary>
    public bool isrecursive(object? @object) => Survey(@object).IsRecursive;

    internal OneLineRepr OneLine() => new(_options);

    private OneLineRepr Survey(object? value)
    {
        OneLineRepr line = OneLine();
        line.Of(PyValue.From(value), 0);
        return line;
    }
}

internal sealed record PrettyOptions(int Indent, int Width, int? Depth, bool Compact, bool SortDicts, bool UnderscoreNumbers);
