using System.Runtime.CompilerServices;

namespace PySharp;

// Strings that have escapes, or that run on past the text at hand.
internal sealed partial class JsonParser
{
    private static readonly sbyte[] HexValues = MakeHexValues();

    private char[] _chars = new char[256];
    private int _charCount;

    private ReadOnlySpan<char> Unescaped => new(_chars, 0, _charCount);

    private void BeginString(int quote) => (Mark, _charCount) = (quote, 0);

    /// <summary>Adds to <see cref="Unescaped"/> and moves <see cref="Position"/>. The event is Value at the closing quote.</summary>
    private ParseEvent ReadStringRest(ReadOnlySpan<char> text, int at)
    {
        while (true)
        {
            int end = JsonChars.Peek(text, at) == '\\' ? at : JsonChars.SkipPlain(text, at);
            if (end - at >= _chars.Length - _charCount)
                Array.Resize(ref _chars, Math.Max(Require.StringLength((long)_charCount + end - at + 1), (int)Math.Min(2L * _chars.Length, Require.MaxStringLength)));
            if (end > at)
                text[at..end].CopyTo(_chars.AsSpan(_charCount));
            _charCount += end - at;
            Position = end;
            if (end == text.Length || (text[end] == '\\' && end + 1 == text.Length))
                return _isFinal ? Fail(JsonFaults.UnterminatedString, Mark) : ParseEvent.NeedMore;

            int decoded = text[end];
            at = end + 1;
            if (decoded == '"')
            {
                Position = at;
                return ParseEvent.Value;
            }

            if (decoded != '\\')
            {
                if (Options.strict)
                    return Fail(JsonFaults.ControlCharacter, end);
            }
            else if (text[at] == 'u')
            {
                // Python wants a char after the four digits too. Two escapes that make a pair join up by themselves.
                bool isWhole = text.Length - at > 5;
                if (!isWhole && !_isFinal)
                    return ParseEvent.NeedMore;
                if (!isWhole || (decoded = Hex(text.Slice(at + 1, 4))) < 0)
                    return Fail(JsonFaults.BadUnicodeEscape, at);
                at += 5;
            }
            else if ((decoded = Unescape(text[at++])) < 0)
            {
                return Fail(JsonFaults.BadEscape, end);
            }

            _chars[_charCount++] = (char)decoded;
            at = ReadEscapeRun(text, at);
        }
    }

    private static int Unescape(char letter) => letter switch
    {
        '"' or '\\' or '/' => letter,
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'b' => '\b',
        'f' => '\f',
        _ => -1,
    };

    /// <summary>Reads as many whole \u escapes as follow and fit. Python writes all text beyond ASCII as such runs.</summary>
    private int ReadEscapeRun(ReadOnlySpan<char> text, int at)
    {
        char[] chars = _chars;
        int count = _charCount;
        for (; count < chars.Length && text[at..] is ['\\', 'u', _, _, _, _, _, ..] escape && Hex(escape[2..]) is >= 0 and var decoded; at += 6)
            chars[count++] = (char)decoded;
        _charCount = count;
        return at;
    }

    /// <summary>The value of four digits, or a negative number. Digits and letters alternate at random, so it has no branch on them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hex(ReadOnlySpan<char> digits) =>
        (digits[3] | digits[2] | digits[1] | digits[0]) >= HexValues.Length ? -1
        : (HexValues[digits[0]] << 12) | (HexValues[digits[1]] << 8) | (HexValues[digits[2]] << 4) | (int)HexValues[digits[3]];

    private static sbyte[] MakeHexValues()
    {
        sbyte[] values = new sbyte[128];
        for (char c = '\0'; c < values.Length; c++)
            values[c] = (sbyte)"0123456789abcdef".IndexOf(char.ToLowerInvariant(c), StringComparison.Ordinal);
        return values;
    }
}
