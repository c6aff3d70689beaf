using System.Globalization;

namespace PySharp;

/// <summary>A place in YAML text. Its numbers count code points from 0; its text counts from 1.</summary>
public sealed class Mark
{
    private const int Reach = 37;
    private const string Cut = " ... ";

    private readonly string? _snippet;

    internal Mark(Source source, int offset)
    {
        ReadOnlySpan<char> before = source.Text.AsSpan(0, offset), after = source.Text.AsSpan(offset);
        (name, index) = (source.Name, CodePoints.Length(before));
        line = before.CountAny(Syntax.Breaks) - before.Count("\r\n");
        before = before[(before.LastIndexOfAny(Syntax.Breaks) + 1)..];
        column = CodePoints.Length(before) - before.Count(Syntax.ByteOrderMark);
        if (source.ShowsSnippets)
            _snippet = Snippet(before, after.IndexOfAny(Syntax.Breaks) is >= 0 and var end ? after[..end] : after);
    }

    /// <summary>The file's name, or a description such as <c>&lt;unicode string&gt;</c>.</summary>
    public string name { get; }

    /// <summary>The number of characters before the place.</summary>
    public int index { get; }

    /// <summary>The line, from 0.</summary>
    public int line { get; }

    /// <summary>The column, from 0.</summary>
    public int column { get; }

    /// <summary>The line with a caret under the place, or null if the text came from a file.</summary>
    public string? get_snippet() => _snippet;

    /// <summary>Python's <c>str()</c>: the name, line and column, and the snippet.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"  in \"{name}\", line {line + 1}, column {column + 1}{(_snippet is null ? "" : ":\n")}{_snippet}");

    private static string Snippet(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        string[] left = [.. CodePoints.Characters(before[Math.Max(0, before.Length - (2 * Reach))..].ToString())];
        string[] right = [.. CodePoints.Characters(after[..Math.Min(after.Length, 2 * Reach)].ToString())];
        string head = left.Length < Reach ? string.Concat(left) : Cut + string.Concat(left[^(Reach - Cut.Length)..]);
        string tail = right.Length < Reach ? string.Concat(right) : string.Concat(right[..(Reach - Cut.Length)]) + Cut;
        return $"    {head}{tail}\n    {new string(' ', Math.Min(left.Length, Reach))}^";
    }
}
