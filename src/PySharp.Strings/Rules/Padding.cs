using System.Numerics;

namespace PySharp;

/// <summary><c>center</c>, <c>ljust</c>, <c>rjust</c>, <c>zfill</c> and <c>expandtabs</c>.</summary>
internal static class Padding
{
    public static TextBuffer<T> Pad<T>(ReadOnlySpan<T> text, long width, int fill, Sides sides) where T : unmanaged, IBinaryInteger<T>
    {
        long missing = Missing(text, width);
        var result = new TextBuffer<T>(text.Length + ((Int128)missing * CodePoints.Width(fill)));

        // Unlike format's ^, center puts an odd fill character on the left when the width is odd.
        long before = sides == Sides.Left ? missing : sides == Sides.Right ? 0 : (missing + (width % 2 == 1 ? 1 : 0)) / 2;
        result.Repeat(fill, (int)before);
        result.Append(text);
        result.Repeat(fill, (int)(missing - before));
        return result;
    }

    public static TextBuffer<T> WithZeros<T>(ReadOnlySpan<T> text, long width) where T : unmanaged, IBinaryInteger<T>
    {
        long missing = Missing(text, width);
        var result = new TextBuffer<T>((Int128)text.Length + missing);
        int signLength = !text.IsEmpty && Units.Value(text[0]) is '+' or '-' ? 1 : 0;
        result.Append(text[..signLength]);
        result.Repeat('0', (int)missing);
        result.Append(text[signLength..]);
        return result;
    }

    public static TextBuffer<T> ExpandTabs<T>(ReadOnlySpan<T> text, int tabsize) where T : unmanaged, IBinaryInteger<T>
    {
        T tab = T.CreateTruncating('\t');
        tabsize = Math.Max(tabsize, 0);

        // Each tab reaches a new stop, so the result is at least this long, and an absurd size fails at once.
        var result = new TextBuffer<T>(Math.Max(text.Length, (long)text.Count(tab) * tabsize));
        for (int found; (found = text.IndexOf(tab)) >= 0; text = text[(found + 1)..])
        {
            // The run starts at a tab stop, so only its own last line counts.
            ReadOnlySpan<T> run = text[..found];
            int column = Units.Length(run[(run.LastIndexOfAny(T.CreateTruncating('\n'), T.CreateTruncating('\r')) + 1)..]);
            result.Append(run);
            result.Repeat(' ', tabsize == 0 ? 0 : tabsize - (column % tabsize));
        }

        result.Append(text);
        return result;
    }

    private static long Missing<T>(ReadOnlySpan<T> text, long width) where T : unmanaged => width <= 0 ? 0 : Math.Max(width - Units.Length(text), 0);
}
