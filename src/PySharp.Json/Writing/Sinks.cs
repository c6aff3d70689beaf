using System.Buffers;

namespace PySharp;

/// <summary>Where <c>dump</c> sends its text. Bytes are UTF-8 without a byte-order mark.</summary>
internal static class Sinks
{
    public static Action<ReadOnlySpan<char>> For(TextWriter? writer) => Require.Receiver(writer, "write").Write;

    public static Action<ReadOnlySpan<char>> For(Stream? stream)
    {
        Require.Receiver(stream, "write");
        return Utf8(stream.Write);
    }

    public static Action<ReadOnlySpan<char>> For(IBufferWriter<byte>? writer)
    {
        Require.Receiver(writer, "write");
        return Utf8(bytes => writer.Write(bytes));
    }

    // The writer never passes on half of a surrogate pair, so each piece can be encoded by itself.
    private static Action<ReadOnlySpan<char>> Utf8(Action<ReadOnlySpan<byte>> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        return text =>
        {
            bytes.ResetWrittenCount();
            Codecs.Utf8.EncodeInto(bytes, text, "strict");
            write(bytes.WrittenSpan);
        };
    }
}
