using System.Buffers;
using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>Python's quoted forms of str and bytes.</summary>
internal static class Quoting
{
    private static readonly SearchValues<char> NeverEscaped =
        SearchValues.Create(" !\"#$%&()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~");

    /// <summary>Whether the text only has to be put between single quotes. It may say no when that would do.</summary>
    public static bool NeedsNoEscape(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(NeverEscaped);

    public static void WriteString(StringBuilder output, ReadOnlySpan<char> text)
    {
        char quote = text.Contains('\'') && !text.Contains('"') ? '"' : '\'';
        int plain = text.IndexOfAnyExcept(NeverEscaped) is >= 0 and var special ? special : text.Length;
        output.Append(quote).Append(text[..plain]);
        foreach (int point in CodePoints.Enumerate(text[plain..]))
            WriteCharacter(output, point, quote, Unicode.IsPrintable(point));
        output.Append(quote);
    }

    public static void WriteBytes(StringBuilder output, ReadOnlySpan<byte> data, bool asByteArray)
    {
        char quote = data.Contains((byte)'\'') && !data.Contains((byte)'"') ? '"' : '\'';
        output.Append(asByteArray ? "bytearray(b" : "b").Append(quote);

        // A bytearray escapes a single quote even between double quotes.
        foreach (byte value in data)
            WriteCharacter(output, value, asByteArray ? '\'' : quote, value is >= 0x20 and < 0x7F);
        output.Append(quote).Append(asByteArray ? ")" : "");
    }

    /// <summary>What <c>ascii()</c> does to a repr.</summary>
    public static string EscapeNonAscii(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        var output = new StringBuilder();
        foreach (int point in CodePoints.Enumerate(text))
        {
            if (point < 0x80)
                output.Append((char)point);
            else
                WriteHexEscape(output, point);
        }

        return output.ToString();
    }

    public static StringBuilder WriteHexEscape(StringBuilder output, int codePoint) =>
        codePoint < 0x100 ? output.Append(CultureInfo.InvariantCulture, $"\\x{codePoint:x2}")
        : codePoint < 0x10000 ? output.Append(CultureInfo.InvariantCulture, $"\\u{codePoint:x4}")
        : output.Append(CultureInfo.InvariantCulture, $"\\U{codePoint:x8}");

    private static void WriteCharacter(StringBuilder output, int codePoint, char escapedQuote, bool printable)
    {
        if (codePoint == escapedQuote || codePoint == '\\')
            output.Append('\\').Append((char)codePoint);
        else if (printable)
            output.AppendCodePoint(codePoint);
        else if (codePoint is '\t' or '\n' or '\r')
            output.Append(codePoint == '\t' ? "\\t" : codePoint == '\n' ? "\\n" : "\\r");
        else
            WriteHexEscape(output, codePoint);
    }
}
