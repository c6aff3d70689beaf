namespace PySharp;

// Strings that have escapes, or that run on past the text at hand.
internal sealed partial class JsonParser
{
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

    private static int Hex(ReadOnlySpan<char> digits)
    {
        int value = 0;
        foreach (char digit in digits)
        {
            if (!char.IsAsciiHexDigit(digit))
                return -1;
            value = (value << 4) + (digit & 15) + (9 * (digit >> 6));
        }

        return value;
    }
}
