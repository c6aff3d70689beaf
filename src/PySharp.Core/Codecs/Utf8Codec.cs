using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PySharp;

/// <summary>UTF-8. The framework converts; this words its faults as Python does.</summary>
internal sealed class Utf8Codec() : Codec("utf-8", maxBytesPerChar: 3)
{
    public override bool EscapesSingly => true;

    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        if (Utf8.ToUtf16(source, target, out int read, out int written, replaceInvalidSequences: false) == OperationStatus.Done)
            return new(read, written);

        // Two thirds of a surrogate wait for more too, so that surrogatepass sees it whole.
        ReadOnlySpan<byte> rest = source[read..];
        if (Rune.DecodeFromUtf8(rest, out _, out int badLength) == OperationStatus.NeedMoreData || (!final && rest is [0xED, >= 0xA0 and <= 0xBF]))
            return Unfinished(read, written, source.Length, "unexpected end of data", final);
        return new(read, written, badLength, rest[0] is < 0xC2 or > 0xF4 ? "invalid start byte" : "invalid continuation byte");
    }

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        if (Utf8.FromUtf16(source, target, out int read, out int written, replaceInvalidSequences: false) == OperationStatus.Done)
            return new(read, written);
        int end = read;
        while (end < source.Length && char.IsSurrogate(source[end]) && !CodePoints.SplitsPair(source, end + 1))
            end++;
        return new(read, written, end - read, "surrogates not allowed");
    }

    public override int ReadSurrogate(ReadOnlySpan<byte> source, out char surrogate)
    {
        bool found = source is [0xED, >= 0xA0 and <= 0xBF, >= 0x80 and <= 0xBF, ..];
        surrogate = found ? (char)(0xD000 | ((source[1] & 0x3F) << 6) | (source[2] & 0x3F)) : '\0';
        return found ? 3 : 0;
    }

    public override int WriteSurrogate(char surrogate, Span<byte> target)
    {
        (target[0], target[1], target[2]) = (0xED, (byte)(0x80 | ((surrogate >> 6) & 0x3F)), (byte)(0x80 | (surrogate & 0x3F)));
        return 3;
    }

    protected override string? TryDecodeAtOnce(ReadOnlySpan<byte> data) =>
        Ascii.IsValid(data) ? Encoding.Latin1.GetString(data) : Utf8.IsValid(data) ? Encoding.UTF8.GetString(data) : null;

    protected override byte[]? TryEncodeAtOnce(string text)
    {
        if (Ascii.IsValid(text))
            return Encoding.Latin1.GetBytes(text);
        byte[] data = GC.AllocateUninitializedArray<byte>(Encoding.UTF8.GetByteCount(text));
        return EncodeRun(text, data).Reason is null ? data : null;
    }
}
