using System.Buffers;

namespace PySharp;

/// <summary>YAML 1.1's classes of characters. A NUL, which no document may hold, stands for the end of the text.</summary>
internal static class Syntax
{
    public const char End = '\0';
    public const char ByteOrderMark = '\uFEFF';
    public const string BreakCharacters = "\r\n\u0085\u2028\u2029";
    public const string FlowIndicators = ",[]{}";
    public const string WordCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    public const string UriCharacters = WordCharacters + ";/?:@&=+$,.!~*'()[]";

    /// <summary>The characters that always mean something else at the start of a plain scalar.</summary>
    public const string Indicators = FlowIndicators + "#&*!|>'\"%@`";

    /// <summary>The letter after a backslash, for each of <see cref="EscapedCharacters"/>.</summary>
    public const string EscapeLetters = "0abtnvfre\"\\N_LP";
    public const string EscapedCharacters = "\0\a\b\t\n\v\f\r\e\"\\\u0085\u00A0\u2028\u2029";

    public static readonly SearchValues<char> Breaks = SearchValues.Create(BreakCharacters);
    public static readonly SearchValues<char> Word = SearchValues.Create(WordCharacters);

    public static bool IsBreak(char character) => character is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    public static bool EndsLine(char character) => character == End || IsBreak(character);

    /// <summary>Whether the character ends a word.</summary>
    public static bool IsBlank(char character) => character is ' ' or '\t' || EndsLine(character);

    /// <summary>Whether a document may hold the code point as it is.</summary>
    public static bool IsPrintable(int codePoint) =>
        codePoint is '\t' or '\n' or '\r' or (>= ' ' and <= '~') or 0x85 or (>= 0xA0 and < 0xD800) or (>= 0xE000 and < 0xFFFE) or > 0xFFFF;
}
