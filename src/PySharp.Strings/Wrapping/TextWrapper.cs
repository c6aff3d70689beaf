namespace PySharp;

#pragma warning disable CS9113 // The keyword-only marker is never read.

/// <summary>Python's <c>textwrap.TextWrapper</c>. Several threads may use one, as long as none changes it.</summary>
public sealed class TextWrapper(
    int width = 70, string initial_indent = "", string subsequent_indent = "", bool expand_tabs = true, bool replace_whitespace = true,
    bool fix_sentence_endings = false, bool break_long_words = true, bool drop_whitespace = true, bool break_on_hyphens = true, int tabsize = 8,
    KeywordOnly _ = default, int? max_lines = null, string placeholder = " [...]")
{
    private static readonly int[] TwoSpaces = [' ', ' '];

    /// <summary>The most code points on a line, with its indent.</summary>
    public int width { get; set; } = width;

    /// <summary>What the first line starts with.</summary>
    public string initial_indent { get; set; } = initial_indent;

    /// <summary>What the other lines start with.</summary>
    public string subsequent_indent { get; set; } = subsequent_indent;

    /// <summary>Whether tabs become spaces up to the next tab stop.</summary>
    public bool expand_tabs { get; set; } = expand_tabs;

    /// <summary>Whether each tab or line break becomes one space.</summary>
    public bool replace_whitespace { get; set; } = replace_whitespace;

    /// <summary>Whether two spaces follow what looks like the end of a sentence.</summary>
    public bool fix_sentence_endings { get; set; } = fix_sentence_endings;

    /// <summary>Whether a word that is longer than a line is cut.</summary>
    public bool break_long_words { get; set; } = break_long_words;

    /// <summary>Whether whitespace is dropped where a line breaks.</summary>
    public bool drop_whitespace { get; set; } = drop_whitespace;

    /// <summary>Whether a line may break after a hyphen in a word.</summary>
    public bool break_on_hyphens { get; set; } = break_on_hyphens;

    /// <summary>The distance between tab stops.</summary>
    public int tabsize { get; set; } = tabsize;

    /// <summary>The most lines, or null for any number.</summary>
    public int? max_lines { get; set; } = max_lines;

    /// <summary>What ends the last line when text is left out.</summary>
    public string placeholder { get; set; } = placeholder;

    /// <summary>The lines of the wrapped paragraph, without line breaks.</summary>
    public PyList<string> wrap(string text)
    {
        List<ReadOnlyMemory<int>> chunks = new WordBreaks(Points(text), break_on_hyphens).Chunks();
        if (width <= 0)
            throw new ValueError(FormattableString.Invariant($"invalid width {width} (must be > 0)"));
        if (max_lines is not null && Builtins.len(max_lines > 1 ? subsequent_indent : initial_indent) + Builtins.len(placeholder.lstrip()) > width)
            throw new ValueError("placeholder too large for max width");

        for (int i = 1; fix_sentence_endings && i < chunks.Count; i++)
        {
            if (chunks[i].Span is [' '] && EndsSentence(chunks[i - 1].Span))
                chunks[i] = TwoSpaces;
        }

        return new LineFiller(this, chunks).Fill();
    }

    /// <summary>The wrapped paragraph as one string.</summary>
    public string fill(string text) => "\n".join(wrap(text));

    private static bool EndsSentence(ReadOnlySpan<int> word) => (word is [.., '"' or '\''] ? word[..^1] : word) is [.., >= 'a' and <= 'z', '.' or '!' or '?'];

    private int[] Points(string text)
    {
        text = expand_tabs ? text.expandtabs(tabsize) : Require.Receiver(text, "translate");
        var points = new int[CodePoints.Length(text.AsSpan())];
        int count = 0;
        foreach (int point in CodePoints.Enumerate(text))
            points[count++] = replace_whitespace && WordBreaks.IsGap(point) ? ' ' : point;
        return points;
    }
}
