using System.Buffers;

namespace PySharp;

/// <summary>How far a codec got. With a <paramref name="Reason"/>, the <paramref name="BadLength"/> units after those read are at fault.</summary>
internal readonly record struct Progress(int Read, int Written, int BadLength = 0, string? Reason = null);

/// <summary>
/// One encoding. A subclass converts up to the first fault and describes it; this class applies the error handler
/// and goes on. Instances are shared between threads, except those with several <see cref="ReadStates"/>: these
/// remember which character set is in force, and serve one text or one file.
/// </summary>
internal abstract class Codec(string name, int maxBytesPerChar)
{
    /// <summary>The name that errors give.</summary>
    public string Name => name;

    /// <summary>The byte-order mark that encoded text starts with, if any.</summary>
    public virtual ReadOnlySpan<byte> Mark => [];

    /// <summary>Whether <c>surrogateescape</c> takes a run of bad characters one at a time, and so fails only on the rest of it.</summary>
    public virtual bool EscapesSingly => false;

    /// <summary>Whether a lone byte may be put in the output, which UTF-16 and UTF-32 rule out.</summary>
    public virtual bool IsByteOriented => true;

    /// <summary>The longest unfinished sequence that a file may carry from one chunk to the next.</summary>
    public virtual int MostPending => int.MaxValue;

    /// <summary>How many values <see cref="ReadState"/> can have.</summary>
    public virtual int ReadStates => 1;

    /// <summary>What decoding has to remember of the bytes so far. It is 0 at the start.</summary>
    public virtual int ReadState
    {
        get => 0;
        set { }
    }

    /// <summary>Forgets what was last encoded, because the next bytes go elsewhere in the file.</summary>
    public virtual void RestartWriting(bool atStart)
    {
    }

    /// <summary>Python's <c>bytes.decode</c>.</summary>
    public virtual string Decode(ReadOnlySpan<byte> data, string errors = "strict") => DecodeFrom(data, 0, errors);

    /// <summary>Decodes all that follows <paramref name="start"/>. Errors count from the beginning of the data.</summary>
    public string DecodeFrom(ReadOnlySpan<byte> data, int start, string errors)
    {
        if (TryDecodeAtOnce(data[start..]) is { } text)
            return text;
        var output = new ArrayBufferWriter<char>();
        DecodeInto(output, data, start, errors, final: true);
        return new string(output.WrittenSpan);
    }

    /// <summary>Returns the offset reached. Unless the data is <paramref name="final"/>, an unfinished sequence is left over.</summary>
    public int DecodeInto(ArrayBufferWriter<char> output, ReadOnlySpan<byte> data, int start, string errors, bool final)
    {
        for (int at = start; ;)
        {
            Progress step = DecodeRun(data[at..], output.GetSpan(data.Length - at), final);
            output.Advance(step.Written);
            at += step.Read;
            if (step.Reason is null)
                return at;
            int handled = ErrorHandlers.Decode(this, errors, data[at..], step.BadLength, output);
            at += handled > 0 ? handled : throw new UnicodeDecodeError(Name, new PyBytes(data), at, at + step.BadLength, step.Reason);
        }
    }

    /// <summary>Python's <c>str.encode</c>.</summary>
    public byte[] Encode(string text, string errors = "strict")
    {
        if (TryEncodeAtOnce(text) is { } data)
            return data;
        var output = new ArrayBufferWriter<byte>();
        output.Write(Mark);
        EncodeInto(output, text, errors);
        output.Advance(EndWriting(output.GetSpan(maxBytesPerChar)));
        return output.WrittenSpan.ToArray();
    }

    /// <summary>Encodes a piece of a longer text: without the <see cref="Mark"/>, and without a return to ASCII at the end.</summary>
    public void EncodeInto(ArrayBufferWriter<byte> output, ReadOnlySpan<char> text, string errors)
    {
        for (int at = 0; ;)
        {
            Progress step = EncodeRun(text[at..], output.GetSpan(Require.ArrayLength((long)(text.Length - at) * maxBytesPerChar)));
            output.Advance(step.Written);
            at += step.Read;
            if (step.Reason is null)
                return;
            int end = at + step.BadLength;
            at += ErrorHandlers.Encode(this, errors, text[at..end], output);
            if (at < end)
                throw new UnicodeEncodeError(Name, new string(text), CodePoints.Length(text[..at]), CodePoints.Length(text[..end]), step.Reason);
        }
    }

    /// <summary>For <c>surrogatepass</c>: reads the bytes of a lone surrogate and returns their count, or 0.</summary>
    public virtual int ReadSurrogate(ReadOnlySpan<byte> source, out char surrogate) => surrogate = '\0';

    /// <summary>For <c>surrogatepass</c>: writes a lone surrogate in at most four bytes and returns their count, or 0.</summary>
    public virtual int WriteSurrogate(char surrogate, Span<byte> target) => 0;

    /// <summary>Decodes up to the first fault. The target has room for a char a byte.</summary>
    public abstract Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final);

    /// <summary>Encodes up to the first fault. The target has room for the worst case.</summary>
    public abstract Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target);

    /// <summary>Writes what returns to ASCII at the end of a text, and returns its length.</summary>
    protected virtual int EndWriting(Span<byte> target) => 0;

    /// <summary>Sound data can often go straight into a result of the right size.</summary>
    protected virtual string? TryDecodeAtOnce(ReadOnlySpan<byte> data) => null;

    /// <inheritdoc cref="TryDecodeAtOnce"/>
    protected virtual byte[]? TryEncodeAtOnce(string text) => null;

    /// <summary>The input ends inside a sequence, which is a fault only if no more will come.</summary>
    protected static Progress Unfinished(int read, int written, int length, string reason, bool final) =>
        final ? new(read, written, length - read, reason) : new(read, written);
}
