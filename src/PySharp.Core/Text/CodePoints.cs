using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>
/// Reads a UTF-16 string as Python's sequence of code points. A high surrogate followed by a low one is one
/// code point, and any other surrogate stands for itself. An "offset" counts chars; an "index" counts code points.
/// </summary>
internal static class CodePoints
{
    // Below these lengths, scanning again is cheaper than remembering.
    private const int MinCachedWithPairs = 128;
    private const int MinCachedWithoutPairs = 2048;

    private static readonly ConditionalWeakTable<string, int[]> PairOffsets = [];
    private static readonly string?[] Latin1 = new string?[256];

    public static int Length(string text) => Map(text).Length;

    public static int Length(ReadOnlySpan<char> text)
    {
        int length = text.Length;
        for (int at = NextPair(text, 0); at >= 0; at = NextPair(text, at + 2))
            length--;
        return length;
    }

    /// <summary>Converts between indices and offsets. A long string is scanned once, however often it is asked about.</summary>
    public static CodePointMap Map(string text)
    {
        if (text.Length < MinCachedWithoutPairs && NextPair(text, 0) < 0)
            return new CodePointMap(text.Length, []);
        return new CodePointMap(text.Length, text.Length < MinCachedWithPairs ? FindPairs(text) : PairOffsets.GetValue(text, FindPairs));
    }

    /// <summary>The code point that starts at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<char> text, int offset) =>
        SplitsPair(text, offset + 1) ? char.ConvertToUtf32(text[offset], text[offset + 1]) : text[offset];

    /// <summary>The code point that ends at an offset.</summary>
    public static int Before(ReadOnlySpan<char> text, int offset) => SplitsPair(text, offset - 1) ? At(text, offset - 2) : text[offset - 1];

    /// <summary>How many chars a code point takes.</summary>
    public static int Width(int codePoint) => codePoint > char.MaxValue ? 2 : 1;

    /// <summary>Whether an offset lies between the halves of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SplitsPair(ReadOnlySpan<char> text, int offset) =>
        offset > 0 && offset < text.Length && char.IsHighSurrogate(text[offset - 1]) && char.IsLowSurrogate(text[offset]);

    public static string ToText(int codePoint) =>
        codePoint < Latin1.Length ? Latin1[codePoint] ??= ((char)codePoint).ToString()
        : codePoint <= char.MaxValue ? ((char)codePoint).ToString()
        : char.ConvertFromUtf32(codePoint);

    public static StringBuilder AppendCodePoint(this StringBuilder text, int codePoint) =>
        codePoint <= char.MaxValue ? text.Append((char)codePoint) : text.Append(char.ConvertFromUtf32(codePoint));

    public static Enumerator Enumerate(ReadOnlySpan<char> text) => new(text);

    /// <summary>What iterating a str gives.</summary>
    public static IEnumerable<string> Characters(string text)
    {
        Require.Iterable(text);
        return Iterate();

        IEnumerable<string> Iterate()
        {
            for (int offset = 0, point; offset < text.Length; offset += Width(point))
                yield return ToText(point = At(text, offset));
        }
    }

    /// <summary>The characters from last to first.</summary>
    public static IEnumerable<string> CharactersBackwards(string text)
    {
        for (int offset = text.Length, point; offset > 0; offset -= Width(point))
            yield return ToText(point = Before(text, offset));
    }

    /// <summary>All of <see cref="Characters"/> at once.</summary>
    public static string[] ToArray(string text)
    {
        string[] characters = new string[Length(Require.Iterable(text).AsSpan())];
        int count = 0;
        foreach (int point in Enumerate(text))
            characters[count++] = ToText(point);
        return characters;
    }

    /// <summary>Orders by code point. Ordinal order would put emoji before U+E000 to U+FFFF.</summary>
    public static int Compare(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        // Most comparisons end within a few chars, before a vectorised search would pay.
        int at = 0, near = Math.Min(Math.Min(left.Length, right.Length), 8);
        while (at < near && left[at] == right[at])
            at++;
        if (at == 8)
            at = left.CommonPrefixLength(right);
        if (at == left.Length || at == right.Length)
            return left.Length - right.Length;
        if (left[at] < '\uD800' && right[at] < '\uD800')
            return left[at] - right[at];
        if (SplitsPair(left, at) || SplitsPair(right, at))
            at--;
        return At(left, at) - At(right, at);
    }

    /// <summary>The offset of the first match that cuts no pair in half, or -1.</summary>
    public static int IndexOf(ReadOnlySpan<char> text, ReadOnlySpan<char> part)
    {
        for (int from = 0; text[from..].IndexOf(part) is >= 0 and var found; from += found + 1)
        {
            if (!SplitsPair(text, from + found) && !SplitsPair(text, from + found + part.Length))
                return from + found;
        }

        return -1;
    }

    private static int NextPair(ReadOnlySpan<char> text, int from)
    {
        for (; text[from..].IndexOfAnyInRange('\uD800', '\uDBFF') is >= 0 and var found; from += found + 1)
        {
            if (SplitsPair(text, from + found + 1))
                return from + found;
        }

        return -1;
    }

    private static int[] FindPairs(string text)
    {
        List<int> offsets = [];
        for (int at = NextPair(text, 0); at >= 0; at = NextPair(text, at + 2))
            offsets.Add(at);
        return [.. offsets];
    }

    internal ref struct Enumerator(ReadOnlySpan<char> text)
    {
        private ReadOnlySpan<char> _rest = text;

        public int Current { get; private set; }

        public readonly Enumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            if (_rest.IsEmpty)
                return false;
            Current = At(_rest, 0);
            _rest = _rest[Width(Current)..];
            return true;
        }
    }
}

/// <summary>Where one string's surrogate pairs are.</summary>
internal readonly struct CodePointMap(int charCount, int[] pairOffsets)
{
    /// <summary>The length in code points.</summary>
    public int Length => charCount - pairOffsets.Length;

    /// <summary>Whether every index equals its offset.</summary>
    public bool IsIdentity => pairOffsets.Length == 0;

    public int ToOffset(int index)
    {
        // Pair number n starts at index pairOffsets[n] - n. Count the pairs before the index.
        int low = 0, high = pairOffsets.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (pairOffsets[middle] - middle < index)
                low = middle + 1;
            else
                high = middle;
        }

        return index + low;
    }

    public int ToIndex(int offset)
    {
        if (IsIdentity)
            return offset;
        int found = pairOffsets.AsSpan().BinarySearch(offset);
        return offset - (found >= 0 ? found : ~found);
    }
}
