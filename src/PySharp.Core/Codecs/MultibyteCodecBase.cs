using System.Text;

namespace PySharp;

/// <summary>What the East Asian encodings share: they go a sequence at a time, and word their errors alike.</summary>
internal abstract class MultibyteCodecBase(string name, int maxBytesPerChar) : Codec(name, maxBytesPerChar)
{
    protected const int Incomplete = 0, NoCharacter = -1;
    private const string IllegalReason = "illegal multibyte sequence";

    public sealed override int MostPending => 8;

    public sealed override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int read = 0, written = 0;
        while (read < source.Length)
        {
            int length = Read(source[read..], out int point);
            if (length <= 0)
                return length == Incomplete ? Unfinished(read, written, source.Length, "incomplete multibyte sequence", final) : new(read, written, -length, IllegalReason);
            written += point == NoCharacter ? 0 : new Rune(point).EncodeToUtf16(target[written..]);
            read += length;
        }

        return new(read, written);
    }

    public sealed override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        int read = 0, written = 0;
        foreach (int point in CodePoints.Enumerate(source))
        {
            int length = Write(point, target[written..]);
            if (length == 0)
                return new(read, written, CodePoints.Width(point), IllegalReason);
            (read, written) = (read + CodePoints.Width(point), written + length);
        }

        return new(read, written);
    }

    /// <summary>What <see cref="Read"/> returns when so many bytes are at fault.</summary>
    protected static int Illegal(int length) => -length;

    protected static int Put(Span<byte> target, ReadOnlySpan<byte> sequence)
    {
        sequence.CopyTo(target);
        return sequence.Length;
    }

    /// <summary>Reads one sequence, which may give <see cref="NoCharacter"/>. Returns its length, <see cref="Illegal"/> or <see cref="Incomplete"/>.</summary>
    protected abstract int Read(ReadOnlySpan<byte> source, out int point);

    /// <summary>Writes one character. Returns its length in bytes, or 0 if the encoding lacks it.</summary>
    protected abstract int Write(int point, Span<byte> target);
}
