namespace PySharp;

/// <summary>
/// For the packages' own entry points that take bytes, a stream or a path with no encoding: tells UTF-8, UTF-16 and
/// UTF-32 apart by a byte-order mark or, failing that, by where the zeros of the first ASCII character lie.
/// </summary>
internal static class EncodingDetection
{
    /// <summary>The most bytes that <see cref="Detect"/> looks at.</summary>
    public const int HeadLength = 4;

    /// <summary>Python's name for the encoding of data that starts so. Its codec drops the mark. The rule is that of <c>json.loads</c>.</summary>
    public static string Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => "utf-32",
        [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => "utf-16",
        [0xEF, 0xBB, 0xBF, ..] => "utf-8-sig",
        [0, 0, _, _, ..] => "utf-32-be",
        [0, _, _, _, ..] or [0, _] => "utf-16-be",
        [_, 0, 0, 0, ..] => "utf-32-le",
        [_, 0, _, _, ..] or [_, 0] => "utf-16-le",
        _ => "utf-8",
    };

    /// <summary>Whether more bytes could change the answer. A live stream should not be kept waiting otherwise.</summary>
    public static bool NeedsMore(ReadOnlySpan<byte> head) => head.Length < HeadLength && head is not [> 0 and < 0x80, > 0, ..];

    /// <summary>Decodes in the detected encoding.</summary>
    public static string Decode(ReadOnlySpan<byte> data, string errors = "strict") => Codecs.Lookup(Detect(data)).Decode(data, errors);

    /// <summary>Reads a stream, which need not seek, as text in the given or else the detected encoding. Closing the result closes the stream.</summary>
    public static TextIOWrapper OpenText(Stream stream, string? encoding = null, string? errors = null, string? newline = null)
    {
        if (encoding is not null)
            return new TextIOWrapper(stream, encoding, errors, newline);
        BufferedFile buffer = stream as BufferedFile ?? BufferedFile.Over(stream);
        ReadOnlySpan<byte> head = [];
        for (int known = -1; head.Length > known && NeedsMore(head); head = buffer.LookAhead(known + 1))
            known = head.Length;
        return new TextIOWrapper(buffer, Detect(head), errors, newline);
    }

    /// <summary>Opens a file for reading, as text in the given or else the detected encoding.</summary>
    public static TextIOWrapper OpenText(string path, string? encoding = null, string? errors = null, string? newline = null)
    {
        BufferedIOBase file = Builtins.open(path, "rb"u8);
        try
        {
            return OpenText(file, encoding, errors, newline);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
