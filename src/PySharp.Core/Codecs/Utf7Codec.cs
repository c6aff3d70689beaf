namespace PySharp;

/// <summary>UTF-7 (RFC 2152). The framework's is obsolete and reports no errors.</summary>
internal sealed class Utf7Codec() : Codec("utf7", maxBytesPerChar: 5)
{
    private static ReadOnlySpan<byte> Digits => "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"u8;

    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int read = 0, written = 0;
        while (read < source.Length)
        {
            if (source[read] >= 0x80)
                return new(read, written, 1, "unexpected special character");
            if (source[read] != '+' || source[read..] is [_, (byte)'-', ..])
            {
                target[written++] = (char)source[read];
                read += source[read] == '+' ? 2 : 1;
                continue;
            }

            Progress shift = DecodeShift(source[read..], target[written..], final);
            (read, written) = (read + shift.Read, written + shift.Written);
            if (shift.Read == 0)
                return shift with { Read = read, Written = written };
        }

        return new(read, written);
    }

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        int written = 0;
        for (int read = 0; read < source.Length;)
        {
            if (IsDirect(source[read]))
            {
                target[written++] = (byte)source[read++];
                continue;
            }

            target[written++] = (byte)'+';
            bool isPlus = source[read] == '+';
            int end = read + 1;
            while (!isPlus && end < source.Length && !IsDirect(source[end]))
                end++;
            written += isPlus ? 0 : WriteDigits(source[read..end], target[written..]);
            if (isPlus || end == source.Length || source[end] == '-' || Digits.Contains((byte)source[end]))
                target[written++] = (byte)'-';
            read = end;
        }

        return new(source.Length, written);
    }

    private static bool IsDirect(char character) => character is (>= ' ' and < '~' and not ('+' or '\\')) or '\t' or '\n' or '\r';

    private static int WriteDigits(ReadOnlySpan<char> units, Span<byte> target)
    {
        int written = 0, bits = 0, count = 0;
        foreach (char unit in units)
        {
            bits = (bits << 16) | unit;
            for (count += 16; count >= 6; count -= 6)
                target[written++] = Digits[(bits >> (count - 6)) & 63];
        }

        if (count > 0)
            target[written++] = Digits[(bits << (6 - count)) & 63];
        return written;
    }

    /// <summary>Decodes from a plus sign to the end of its digits. It reads nothing if they are faulty or may go on.</summary>
    private static Progress DecodeShift(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int end = 1, written = 0, bits = 0, count = 0;
        for (; end < source.Length && Digits.IndexOf(source[end]) is >= 0 and var digit; end++)
        {
            (bits, count) = ((bits << 6) | digit, count + 6);
            if (count < 16)
                continue;
            count -= 16;
            target[written++] = (char)(bits >> count);
            bits &= (1 << count) - 1;
        }

        // A high surrogate at the end counts only if the sequence closes properly.
        int whole = written > 0 && char.IsHighSurrogate(target[written - 1]) ? written - 1 : written;
        if (end == source.Length)
            return !final ? default : whole < written || count >= 6 || bits != 0 ? new(0, whole, end, "unterminated shift sequence") : new(end, written);
        string? reason = end == 1 ? "ill-formed sequence"
            : count >= 6 ? "partial character in shift sequence"
            : bits != 0 ? "non-zero padding bits in shift sequence"
            : null;
        return reason is not null ? new(0, whole, end + 1, reason) : new(source[end] == '-' ? end + 1 : end, source[end] < 0x80 ? written : whole);
    }
}
