using System.Text;

namespace PySharp;

// Reading by size and by line, over text that a subclass supplies a piece at a time with its line ends untouched.
public abstract partial class TextIOBase
{
    private const long Unlimited = long.MaxValue;

    /// <summary>Python's <c>newline</c> argument. With null or "", any of the three line ends counts.</summary>
    private protected string? Newline { get; set; }

    private protected bool IsUniversal => string.IsNullOrEmpty(Newline);

    /// <summary>Whether reading turns every line end into <c>\n</c>.</summary>
    private protected bool Translates => Newline is null;

    /// <summary>The next text, which is empty only at the end.</summary>
    private protected abstract ReadOnlySpan<char> Available();

    /// <summary>Moves past some of the <see cref="Available"/> text.</summary>
    private protected abstract void Consume(int count);

    /// <summary>The longest start of the text that has at most so many code points.</summary>
    private protected static ReadOnlySpan<char> Prefix(ReadOnlySpan<char> text, long codePoints)
    {
        if (codePoints >= text.Length)
            return text;
        if (!text[..(int)codePoints].ContainsAnyInRange('\uD800', '\uDBFF'))
            return text[..(int)codePoints];
        int end = 0;
        for (; codePoints > 0 && end < text.Length; codePoints--)
            end += CodePoints.Width(CodePoints.At(text, end));
        return text[..end];
    }

    private string Scan(long limit, bool toLineEnd)
    {
        StringBuilder? gathered = null;
        while (limit > 0 && Available() is { Length: > 0 } window)
        {
            // Looking no further than the limit allows keeps many small reads of one long line linear.
            window = window[..(int)Math.Min(window.Length, Math.Min(limit, int.MaxValue) * 2)];
            int stop = !toLineEnd ? Translates ? window.IndexOf('\r') : -1 : IsUniversal ? window.IndexOfAny('\r', '\n') : window.IndexOf(Newline![0]);
            ReadOnlySpan<char> piece = Prefix(stop < 0 ? window : window[..(stop + 1)], limit);
            bool stopped = stop >= 0 && piece.Length > stop;
            limit -= limit == Unlimited ? 0 : CodePoints.Length(piece);
            Consume(piece.Length);

            // Only a carriage return depends on what follows it.
            if (!stopped || piece[^1] == '\n' || Newline == "\r")
            {
                if (stopped || limit == 0)
                    return gathered is null ? new string(piece) : gathered.Append(piece).ToString();
                (gathered ??= new()).Append(piece);
                continue;
            }

            (gathered ??= new()).Append(piece[..^1]).Append(Translates ? '\n' : '\r');
            bool paired = (Translates || limit > 0) && SkipLineFeed();
            if (paired && !Translates)
                gathered.Append('\n');
            if (toLineEnd && (paired || IsUniversal))
                break;
        }

        return gathered?.ToString() ?? "";
    }

    private int CopyAvailable(Span<char> target)
    {
        ReadOnlySpan<char> piece = Available();
        piece = piece[..Math.Min(piece.Length, target.Length)];
        int stop = Translates ? piece.IndexOf('\r') : -1;
        int count = stop < 0 ? piece.Length : stop + 1;
        piece[..count].CopyTo(target);
        Consume(count);
        if (stop >= 0)
        {
            target[stop] = '\n';
            SkipLineFeed();
        }

        return count;
    }

    private bool SkipLineFeed()
    {
        bool found = Available() is ['\n', ..];
        Consume(found ? 1 : 0);
        return found;
    }
}
