namespace PySharp;

/// <summary>Cuts code points into the chunks that <see cref="TextWrapper"/> keeps whole: words, parts of hyphenated words, dashes and gaps.</summary>
internal readonly struct WordBreaks(int[] points, bool atHyphens)
{
    /// <summary>Only ASCII whitespace separates words, so that a no-break space holds.</summary>
    public static bool IsGap(int point) => point < 0x80 && Units.IsSpace((byte)point);

    public List<ReadOnlyMemory<int>> Chunks()
    {
        List<ReadOnlyMemory<int>> chunks = [];
        for (int start = 0, end; start < points.Length; start = end)
        {
            end = ChunkEnd(start);
            chunks.Add(points.AsMemory(start..end));
        }

        return chunks;
    }

    private int ChunkEnd(int start)
    {
        if (DashLength(start) is > 0 and var dash)
            return start + dash;
        bool isGap = IsGap(points[start]);
        int at = start + 1;
        for (; at < points.Length && IsGap(points[at]) == isGap && DashLength(at) == 0; at++)
        {
            if (IsJoiningHyphen(at))
                return at + 1;
        }

        return at;
    }

    /// <summary>The length of a dash, as in "wait--no": two or more hyphens between words. 0 if none starts here.</summary>
    private int DashLength(int at)
    {
        if (!atHyphens || points[at] != '-' || !(Unicode.IsWord(Peek(at - 1)) || Peek(at - 1) is '!' or '"' or '\'' or '&' or '.' or ',' or '?'))
            return 0;
        int length = points.AsSpan(at).IndexOfAnyExcept('-');
        return length >= 2 && Unicode.IsWord(points[at + length]) ? length : 0;
    }

    /// <summary>A hyphen with two letters on each side, so that "e-mail" and "12-34" stay whole.</summary>
    private bool IsJoiningHyphen(int at) => atHyphens && points[at] == '-' && HasTwoLetters(at, -1) && HasTwoLetters(at, 1);

    private bool HasTwoLetters(int from, int direction) =>
        IsLetter(from + direction) && IsLetter(from + (direction * (Peek(from + (2 * direction)) == '-' ? 3 : 2)));

    private bool IsLetter(int at) => Unicode.IsWord(Peek(at)) && !Unicode.Is(points[at], CharClass.Decimal);

    private int Peek(int at) => (uint)at < (uint)points.Length ? points[at] : 0;
}
