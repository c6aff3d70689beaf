namespace PySharp;

/// <summary>Python's <c>str.encode</c> and <c>bytes.decode</c>.</summary>
public static class CodecExtensions
{
    /// <summary>The text as bytes. <paramref name="errors"/> says what becomes of a character that the encoding lacks.</summary>
    /// <exception cref="UnicodeEncodeError">There is such a character, and <paramref name="errors"/> is <c>strict</c>.</exception>
    public static PyBytes encode(this string self, string encoding = "utf-8", string errors = "strict") =>
        PyBytes.Own(Codecs.Encode(Require.Receiver(self, nameof(encode)), encoding, errors, nameof(encode)));

    /// <summary>The bytes as text. <paramref name="errors"/> says what becomes of bytes that are not valid in the encoding.</summary>
    /// <exception cref="UnicodeDecodeError">There are such bytes, and <paramref name="errors"/> is <c>strict</c>.</exception>
    public static string decode(this PyByteSequence self, string encoding = "utf-8", string errors = "strict") =>
        Require.Receiver(self, nameof(decode)).AsSpan().decode(encoding, errors);

    /// <inheritdoc cref="decode(PyByteSequence, string, string)"/>
    public static string decode(this byte[] self, string encoding = "utf-8", string errors = "strict") =>
        Codecs.Decode(Require.Receiver(self, nameof(decode)), encoding, errors, nameof(decode));

    /// <inheritdoc cref="decode(PyByteSequence, string, string)"/>
    public static string decode(this ReadOnlySpan<byte> self, string encoding = "utf-8", string errors = "strict") =>
        Codecs.Decode(self, encoding, errors, nameof(decode));
}
