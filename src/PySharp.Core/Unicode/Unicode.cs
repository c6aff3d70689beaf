namespace PySharp;

/// <summary>Character properties as of Unicode 15.1, Python 3.13's version, whichever version the runtime has.</summary>
internal static partial class Unicode
{
    public const int MaxCodePoint = 0x10FFFF;

    public static bool IsPrintable(int codePoint) => codePoint < 0x7F ? codePoint >= ' ' : InRanges(UnicodeTables.Printable, codePoint);

    public static bool IsSpace(int codePoint) =>
        codePoint < 0x80 ? codePoint is (>= 0x09 and <= 0x0D) or (>= 0x1C and <= 0x20) : InRanges(UnicodeTables.Space, codePoint);

    public static bool IsIdentifierStart(int codePoint) => InRanges(UnicodeTables.IdentifierStart, codePoint);

    public static bool IsIdentifierContinue(int codePoint) => InRanges(UnicodeTables.IdentifierContinue, codePoint);

    /// <summary>Python's <c>str.isidentifier</c>.</summary>
    public static bool IsIdentifier(ReadOnlySpan<char> text)
    {
        foreach (int point in CodePoints.Enumerate(text))
        {
            if (!IsIdentifierContinue(point))
                return false;
        }

        return !text.IsEmpty && IsIdentifierStart(CodePoints.At(text, 0));
    }

    /// <summary>A decimal digit's value in any script, or -1.</summary>
    public static int DecimalValue(int codePoint)
    {
        if (codePoint < 0x80)
            return codePoint is >= '0' and <= '9' ? codePoint - '0' : -1;
        int found = UnicodeTables.DecimalZeros.BinarySearch(codePoint);
        int zero = found >= 0 ? found : ~found - 1;
        return zero >= 0 && codePoint - UnicodeTables.DecimalZeros[zero] is < 10 and var value ? value : -1;
    }

    /// <summary>Looks in a sorted table of the code points at which a property turns on, off, on and so forth.</summary>
    public static bool InRanges(ReadOnlySpan<int> edges, int codePoint)
    {
        int found = edges.BinarySearch(codePoint);
        return ((found >= 0 ? found + 1 : ~found) & 1) == 1;
    }
}
