using System.Text;

namespace PySharp;

public static partial class BytesMethods
{
    /// <summary>Two hex digits for each byte. <paramref name="sep"/> goes between groups, counted from the right, or from the left if their size is negative.</summary>
    public static string hex(this PyByteSequence self, PyValue sep = default, int bytes_per_sep = 1) => ToHex(Self(self), sep, bytes_per_sep);

    /// <inheritdoc cref="hex(PyByteSequence, PyValue, int)"/>
    public static string hex(this PyMemoryView self, PyValue sep = default, int bytes_per_sep = 1) => Require.Receiver(self, nameof(hex)).tobytes().hex(sep, bytes_per_sep);

    extension<T>(T) where T : PyByteSequence
    {
        /// <summary>The bytes that pairs of hex digits spell. Whitespace may stand between the pairs.</summary>
        public static T fromhex(string @string)
        {
            byte[] data = FromHex(@string ?? throw new TypeError("fromhex() argument must be str, not None"));
            return (T)(typeof(T) == typeof(PyByteArray) ? PyByteArray.Own(data) : (PyByteSequence)PyBytes.Own(data));
        }
    }

    private static string ToHex(ReadOnlySpan<byte> data, PyValue sep, int groupSize)
    {
        int? separator = sep.IsNone ? null : HexSeparator(sep);
        Require.StringLength(data.Length * 2L);
        string digits = Convert.ToHexStringLower(data);
        if (separator is null || groupSize == 0 || data.IsEmpty)
            return digits;

        int group = 2 * (int)Math.Min(Math.Abs((long)groupSize), data.Length);
        int first = groupSize > 0 && digits.Length % group != 0 ? digits.Length % group : group;
        var result = new TextBuffer<char>(digits.Length + (digits.Length / group));
        result.Append(digits.AsSpan(0, first));
        for (int at = first; at < digits.Length; at += group)
        {
            result.Append(separator.Value);
            result.Append(digits.AsSpan(at, Math.Min(group, digits.Length - at)));
        }

        return result.ToText();
    }

    private static int HexSeparator(PyValue sep) =>
        Builtins.len(sep) != 1 ? throw new ValueError("sep must be length 1.")
        : sep.Kind is not (PyKind.Str or PyKind.Bytes) ? throw new TypeError("sep must be str or bytes.")
        : Builtins.ord(sep) is < 0x80 and var ascii ? ascii
        : throw new ValueError("sep must be ASCII.");

    private static byte[] FromHex(string text)
    {
        // A character outside ASCII is reported first, wherever it is.
        if (!Ascii.IsValid(text))
            throw NotHex(text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7f'));
        var result = new TextBuffer<byte>(text.Length / 2);
        for (int at = 0; at < text.Length; at++)
        {
            if (!Units.IsSpace((byte)text[at]))
                result.Append((Digit(at) * 16) + Digit(++at));
        }

        return result.ToArray();

        int Digit(int at) => at < text.Length && NumberText.DigitValue(text[at]) is < 16 and var value ? value : throw NotHex(at);
    }

    private static ValueError NotHex(int position) => new($"non-hexadecimal number found in fromhex() arg at position {position}");
}
