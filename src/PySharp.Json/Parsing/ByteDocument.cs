using System.Buffers;
using System.Text.Unicode;

namespace PySharp;

/// <summary>
/// Parses bytes that are all at hand. They are decoded first, as Python does: one vectorised pass into a reused
/// buffer costs less than decoding each string by itself, and a bad byte is reported before any hook has run.
/// </summary>
internal static class ByteDocument
{
    public static PyValue Parse(ReadOnlySpan<byte> data, JSONDecoder options)
    {
        if (EncodingDetection.Detect(data) is "utf-8" or "utf-8-sig" && !options.IsSubclass)
        {
            ReadOnlySpan<byte> body = data.StartsWith("\uFEFF"u8) ? data[3..] : data;
            char[] chars = CharPool.Rent(body.Length);
            try
            {
                if (Utf8.ToUtf16(body, chars, out _, out int length, replaceInvalidSequences: false) == OperationStatus.Done)
                    return WholeDocument.Parse(new ReadOnlySpan<char>(chars, 0, length), null, options);
            }
            finally
            {
                CharPool.Return(chars);
            }
        }

        return options.decode(EncodingDetection.Decode(data, "surrogatepass"));
    }

    public static ReadOnlySpan<byte> ReadRest(Stream? stream)
    {
        // A Python file has its own errors for being closed or not readable.
        if (Require.Receiver(stream, "read") is BufferedIOBase file)
            return file.read();
        var data = new MemoryStream(stream.CanSeek ? Require.ArrayLength(Math.Max(0, stream.Length - stream.Position)) : 0);
        stream.CopyTo(data);
        return data.GetBuffer().AsSpan(0, (int)data.Length);
    }
}
