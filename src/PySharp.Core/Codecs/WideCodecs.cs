using System.Text;

namespace PySharp;

/// <summary>What UTF-16 and UTF-32 share: units of several bytes, in either order.</summary>
internal abstract class WideCodec(string name, int width, bool bigEndian) : Codec(name, maxBytesPerChar: 4)
{
    public override bool IsByteOriented => false;

    public override int ReadSurrogate(ReadOnlySpan<byte> source, out char surrogate)
    {
        uint unit = source.Length >= width ? ReadUnit(source) : 0;
        surrogate = (char)unit;
        return unit is >= 0xD800 and <= 0xDFFF ? width : 0;
    }

    public override int WriteSurrogate(char surrogate, Span<byte> target) => WriteUnit(surrogate, target);

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        int written = 0;
        for (int read = 0, point; read < source.Length; read += CodePoints.Width(point))
        {
            point = CodePoints.At(source, read);
            if (!Rune.IsValid(point))
                return new(read, written, 1, "surrogates not allowed");
            bool asPair = point > char.MaxValue && width == sizeof(char);
            written += WriteUnit(asPair ? source[read] : point, target[written..]);
            if (asPair)
                written += WriteUnit(source[read + 1], target[written..]);
        }

        return new(source.Length, written);
    }

    protected uint ReadUnit(ReadOnlySpan<byte> source)
    {
        uint unit = 0;
        for (int i = 0; i < width; i++)
            unit = (unit << 8) | source[bigEndian ? i : width - 1 - i];
        return unit;
    }

    private int WriteUnit(int unit, Span<byte> target)
    {
        for (int i = 0; i < width; i++)
            target[bigEndian ? width - 1 - i : i] = (byte)(unit >> (8 * i));
        return width;
    }
}

/// <summary>UTF-16 in one byte order.</summary>
internal sealed class Utf16Codec(bool bigEndian) : WideCodec(bigEndian ? "utf-16-be" : "utf-16-le", 2, bigEndian)
{
    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int read = 0, written = 0;
        for (; read + 2 <= source.Length; read += 2)
        {
            char unit = (char)ReadUnit(source[read..]);
            if (char.IsLowSurrogate(unit))
                return new(read, written, 2, "illegal encoding");
            if (char.IsHighSurrogate(unit))
            {
                if (read + 4 > source.Length)
                    return Unfinished(read, written, source.Length, "unexpected end of data", final);
                char low = (char)ReadUnit(source[(read + 2)..]);
                if (!char.IsLowSurrogate(low))
                    return new(read, written, 2, "illegal UTF-16 surrogate");
                target[written++] = unit;
                (unit, read) = (low, read + 2);
            }

            target[written++] = unit;
        }

        return read == source.Length ? new(read, written) : Unfinished(read, written, source.Length, "truncated data", final);
    }
}

/// <summary>UTF-32 in one byte order.</summary>
internal sealed class Utf32Codec(bool bigEndian) : WideCodec(bigEndian ? "utf-32-be" : "utf-32-le", 4, bigEndian)
{
    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int read = 0, written = 0;
        for (; read + 4 <= source.Length; read += 4)
        {
            uint unit = ReadUnit(source[read..]);
            if (!Rune.TryCreate(unit, out Rune rune))
                return new(read, written, 4, unit > Unicode.MaxCodePoint ? "code point not in range(0x110000)" : "code point in surrogate code point range(0xd800, 0xe000)");
            written += rune.EncodeToUtf16(target[written..]);
        }

        return read == source.Length ? new(read, written) : Unfinished(read, written, source.Length, "truncated data", final);
    }
}
