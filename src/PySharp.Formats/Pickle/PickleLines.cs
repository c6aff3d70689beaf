using System.Buffers;
using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>The arguments of protocol 0, each a line of text.</summary>
internal static class PickleLines
{
    private static readonly SearchValues<byte> FloatBytes = SearchValues.Create("0123456789+-.eEinfatyINFATY"u8);
    private static readonly Codec RawUnicodeEscape = Codecs.Lookup("raw_unicode_escape");

    /// <summary>An int, or a bool written as 00 or 01. As in C, a leading zero means octal.</summary>
    public static PyValue ReadInt(ReadOnlySpan<byte> line)
    {
        if (line[0] != (byte)'0' && line[^1] != 0 && long.TryParse(line, NumberStyles.None, CultureInfo.InvariantCulture, out long plain))
            return plain;
        string text = Encoding.Latin1.GetString(line);
        ReadOnlySpan<char> signed = text.AsSpan().TrimStart(" \t\v\f\r"), digits = signed is ['+' or '-', .. var rest] ? rest : signed;
        PyValue value;
        if (digits is ['0', ..] && digits.Length < 21 && !digits.ContainsAnyExceptInRange('0', '7'))
            value = IntText.FromDigits(digits, 8, signed[0] == '-');
        else if (!IntText.TryParseLiteral(text, out value))
            throw new ValueError("could not convert string to int");
        return line.Length == 2 && char.IsAsciiDigit(text[1]) && value.RawLong is 0 or 1 ? value.IsTrue : value;
    }

    public static PyValue ReadLong(ReadOnlySpan<byte> line)
    {
        int radix = line.TrimStart("+-"u8) is [(byte)'0', ..] ? 0 : 10;
        return line is [.. var digits, (byte)'L'] ? Parse(digits, "", radix) : Parse(line, "\n", radix);
    }

    public static PyValue ReadIndex(ReadOnlySpan<byte> line) =>
        uint.TryParse(line, NumberStyles.None, CultureInfo.InvariantCulture, out uint index) ? index : Parse(line, "\n", 10);

    public static double ReadFloat(ReadOnlySpan<byte> line)
    {
        string text = Encoding.Latin1.GetString(line);
        if (line.ContainsAnyExcept(FloatBytes) || !FloatText.TryParse(text, out double value))
        {
            // Python quotes the line only if it does not even start as a number.
            bool startsWell = Enumerable.Range(1, Math.Min(text.Length, 4)).Any(length => !char.IsWhiteSpace(text[0]) && FloatText.TryParse(text[..length], out _));
            throw new ValueError("could not convert string to float" + (startsWell ? "" : $": '{line.decode(errors: "replace")}\n'"));
        }

        return double.IsInfinity(value) && char.IsAsciiDigit(text[^1]) ? throw new OverflowError($"value too large to convert to float: '{text}\n'") : value;
    }

    /// <summary>Latin-1 with <c>\uXXXX</c> and <c>\UXXXXXXXX</c>, and no other escapes.</summary>
    public static string ReadStr(ReadOnlySpan<byte> line) => RawUnicodeEscape.Decode(line);

    /// <summary>Escapes more than the codec would: the backslash, and whatever could end the line or, on Windows, the file.</summary>
    public static string WriteStr(string text)
    {
        var line = new StringBuilder(text.Length);
        foreach (int character in CodePoints.Enumerate(text))
        {
            if (character > char.MaxValue)
                line.Append(CultureInfo.InvariantCulture, $"\\U{character:x8}");
            else if (character is > 0xFF or '\\' or '\0' or '\n' or '\r' or '\x1A')
                line.Append(CultureInfo.InvariantCulture, $"\\u{character:x4}");
            else
                line.Append((char)character);
        }

        return line.ToString();
    }

    /// <summary>The repr of a Python 2 str.</summary>
    public static byte[] ReadOldStr(ReadOnlySpan<byte> line)
    {
        if (line is not [(byte)'\'' or (byte)'"', .. var body, var closing] || closing != line[0])
            throw new UnpicklingError("the STRING opcode argument must be quoted");
        List<byte> data = new(body.Length);
        for (int at = 0; at < body.Length; at++)
        {
            if (body[at] != '\\')
            {
                data.Add(body[at]);
            }
            else if (at + 1 == body.Length)
            {
                throw new ValueError("Trailing \\ in string");
            }
            else if (body[at + 1] == 'x')
            {
                data.Add(Digits(body[(at + 2)..], 16, 2) is (var octet, 2) ? (byte)octet : throw new ValueError($"invalid \\x escape at position {Repr.Of(at)}"));
                at += 3;
            }
            else if (Digits(body[(at + 1)..], 8, 3) is (var octal, > 0 and var count))
            {
                data.Add((byte)octal);
                at += count;
            }
            else
            {
                int known = "\\'\"abfnrtv"u8.IndexOf(body[at + 1]);
                data.Add(known < 0 ? (byte)'\\' : "\\'\"\a\b\f\n\r\t\v"u8[known]);
                at += known < 0 ? 0 : 1;
            }
        }

        return [.. data];
    }

    private static PyValue Parse(ReadOnlySpan<byte> digits, string ending, int radix) => IntText.Parse(Encoding.ASCII.GetString(digits), radix, digits.decode() + ending);

    private static (long Value, int Count) Digits(ReadOnlySpan<byte> text, int radix, int most)
    {
        (long value, int count) = (0, 0);
        for (; count < Math.Min(most, text.Length) && NumberText.DigitValue((char)text[count]) is >= 0 and var digit && digit < radix; count++)
            value = (value * radix) + digit;
        return (value, count);
    }
}
