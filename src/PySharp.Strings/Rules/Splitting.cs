using System.Numerics;

namespace PySharp;

/// <summary><c>split</c>, <c>partition</c> and <c>replace</c>. A negative limit is none.</summary>
internal static class Splitting
{
    public static Pieces AtSeparator<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> separator, long limit, Sides from) where T : unmanaged, IBinaryInteger<T>
    {
        RequireSeparator(separator);
        var pieces = new Pieces();
        int start = 0, end = text.Length;
        while (pieces.Count != limit && Find(text[start..end], separator, from) is >= 0 and var found)
        {
            if (from == Sides.Left)
            {
                pieces.Add(start, start + found);
                start += found + separator.Length;
            }
            else
            {
                pieces.Add(found + separator.Length, end);
                end = found;
            }
        }

        pieces.Add(start, end);
        if (from == Sides.Right)
            pieces.AsSpan().Reverse();
        return pieces;
    }

    public static Pieces AtWhitespace<T>(ReadOnlySpan<T> text, long limit, Sides from) where T : unmanaged =>
        from == Sides.Left || limit < 0 ? FirstWords(text, limit) : LastWords(text, limit);

    /// <summary>Where the separator starts and ends. Without one, it is empty and lies at the far end.</summary>
    public static (int Start, int End) Partition<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> separator, Sides from) where T : unmanaged, IBinaryInteger<T>
    {
        RequireSeparator(separator);
        int found = Find(text, separator, from);
        return found >= 0 ? (found, found + separator.Length) : from == Sides.Left ? (text.Length, text.Length) : (0, 0);
    }

    public static TextBuffer<T> Replace<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> old, ReadOnlySpan<T> replacement, long limit) where T : unmanaged, IBinaryInteger<T>
    {
        using Pieces pieces = old.IsEmpty ? AtEveryPoint(text, limit) : AtSeparator(text, old, limit, Sides.Left);
        var result = new TextBuffer<T>(text.Length + ((pieces.Count - 1L) * (replacement.Length - old.Length)));
        ReadOnlySpan<T> between = [];
        foreach ((int start, int length) in pieces.AsSpan())
        {
            result.Append(between);
            result.Append(text.Slice(start, length));
            between = replacement;
        }

        return result;
    }

    private static void RequireSeparator<T>(ReadOnlySpan<T> separator)
    {
        if (separator.IsEmpty)
            throw new ValueError("empty separator");
    }

    private static int Find<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> part, Sides from) where T : unmanaged, IBinaryInteger<T> =>
        from == Sides.Left ? Units.IndexOf(text, part) : Units.LastIndexOf(text, part);

    private static Pieces FirstWords<T>(ReadOnlySpan<T> text, long limit) where T : unmanaged
    {
        var words = new Pieces();
        for (int at = 0; at < text.Length; at++)
        {
            if (Units.IsSpace(text[at]))
                continue;
            int start = at;
            if (words.Count == limit)
                at = text.Length;
            while ((uint)at < (uint)text.Length && !Units.IsSpace(text[at]))
                at++;
            words.Add(start, at);
        }

        return words;
    }

    private static Pieces LastWords<T>(ReadOnlySpan<T> text, long limit) where T : unmanaged
    {
        var words = new Pieces();
        for (int at = text.Length; at > 0; at--)
        {
            if (Units.IsSpace(text[at - 1]))
                continue;
            int end = at;
            if (words.Count == limit)
                at = 0;
            while (at > 0 && !Units.IsSpace(text[at - 1]))
                at--;
            words.Add(at, end);
        }

        words.AsSpan().Reverse();
        return words;
    }

    // The empty string occurs before each point, and at the end.
    private static Pieces AtEveryPoint<T>(ReadOnlySpan<T> text, long limit) where T : unmanaged
    {
        var pieces = new Pieces();
        int start = 0;
        for (int at = 0; at <= text.Length && pieces.Count != limit; at += Units.SplitsPoint(text, at + 1) ? 2 : 1)
        {
            pieces.Add(start, at);
            start = at;
        }

        pieces.Add(start, text.Length);
        return pieces;
    }
}
