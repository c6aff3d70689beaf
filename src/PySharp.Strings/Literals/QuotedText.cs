using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>Decodes what stands between the quotes of a str or bytes literal. The escapes are those of the codec <c>unicode_escape</c>.</summary>
internal static class QuotedText
{
    public static PyValue Decode(Token token)
    {
        string text = token.Value.RawString;
        bool isBytes = token.Prefix.Contains('b', StringComparison.Ordinal);
        if (isBytes && !Ascii.IsValid(text))
            throw new SyntaxError("bytes can only contain ASCII literal characters", token.Line);
        try
        {
            if (!token.Prefix.Contains('r', StringComparison.Ordinal) && text.Contains('\\', StringComparison.Ordinal))
                text = ForCodec(text, isBytes).encode("ascii").decode("unicode_escape");
        }
        catch (UnicodeDecodeError error)
        {
            throw new SyntaxError(isBytes ? $"(value error) invalid \\x escape at position {error.start}" : "(unicode error) " + error.Message, token.Line);
        }

        return isBytes ? PyBytes.Own([.. text.Select(unit => (byte)unit)]) : (PyValue)text;
    }

    /// <summary>Spells the text in ASCII, and disarms the escapes that bytes do not have.</summary>
    private static string ForCodec(string text, bool isBytes)
    {
        var ascii = new StringBuilder(text.Length);
        bool isEscaped = false;
        foreach (int point in CodePoints.Enumerate(text))
        {
            // The backslash before it then begins the code of a backslash.
            if (isEscaped && (point >= 0x80 || (isBytes && point is 'u' or 'U' or 'N')))
                ascii.Append("u005c");
            if (point < 0x80)
                ascii.Append((char)point);
            else
                ascii.Append(CultureInfo.InvariantCulture, $"\\U{point:x8}");
            isEscaped = point == '\\' && !isEscaped;
        }

        return ascii.ToString();
    }
}
