namespace PySharp;

/// <summary>A place in a text: the index in code points from 0, and the line and column from 1.</summary>
internal readonly record struct TextPlace(long Index, long Line, long Column)
{
    public static TextPlace Start => new(0, 1, 1);

    /// <summary>The place after more text. The text must not begin in the middle of a surrogate pair.</summary>
    public TextPlace After(ReadOnlySpan<char> text)
    {
        int length = CodePoints.Length(text), lastBreak = text.LastIndexOf('\n');
        return lastBreak < 0
            ? new(Index + length, Line, Column + length)
            : new(Index + length, Line + text.Count('\n'), CodePoints.Length(text[lastBreak..]));
    }
}
