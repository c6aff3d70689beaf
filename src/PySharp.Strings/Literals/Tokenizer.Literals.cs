namespace PySharp;

internal sealed partial class Tokenizer
{
    // Python still lets these keywords touch a number, as in "1if x else 2".
    private static readonly string[] KeywordsAfterNumber = ["and", "else", "for", "if", "in", "is", "not", "or"];

    private Token ReadNumber()
    {
        int start = _at;
        (int radix, string kind) = Peek() != '0' ? (10, "decimal") : Peek(1) switch
        {
            'x' or 'X' => (16, "hexadecimal"),
            'o' or 'O' => (8, "octal"),
            'b' or 'B' => (2, "binary"),
            _ => (10, "decimal"),
        };

        _at += radix == 10 ? 0 : Peek(2) == '_' ? 3 : 2;
        if (Peek() != '.' || radix != 10)
            SkipDigits(radix, kind);
        bool isFloat = radix == 10 && SkipFractionAndExponent();
        if (radix == 10 && Peek() is 'j' or 'J')
        {
            _at++;
            CheckNumberEnds("imaginary");
            return new Token(TokenKind.Imaginary, _line);
        }

        string digits = _text[start.._at];
        PyValue value = isFloat ? Builtins.@float(digits) : Integer(digits);
        CheckNumberEnds(kind);
        return new Token(TokenKind.Number, _line, value);
    }

    private PyValue Integer(string digits)
    {
        try
        {
            return IntText.TryParseLiteral(digits, out PyValue value)
                ? value
                : throw Error("leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers");
        }
        catch (ValueError tooLong)
        {
            throw Error(tooLong.Message + " - Consider hexadecimal for huge integer literals to avoid decimal conversion limits.");
        }
    }

    private void SkipDigits(int radix, string kind)
    {
        bool needsDigit = true;
        for (; NumberText.DigitValue(Peek()) < radix || (Peek() == '_' && !needsDigit); _at++)
            needsDigit = Peek() == '_';
        if (char.IsAsciiDigit(Peek()))
            throw Error($"invalid digit '{Peek()}' in {kind} literal");
        if (needsDigit)
            throw Error($"invalid {kind} literal");
    }

    private bool SkipFractionAndExponent()
    {
        int start = _at;
        if (Peek() == '.' && char.IsAsciiDigit(_text[Math.Min(++_at, _text.Length - 1)]))
            SkipDigits(10, "decimal");
        if (Peek() is 'e' or 'E' && Peek(1) is '+' or '-' or (>= '0' and <= '9'))
        {
            _at += Peek(1) is '+' or '-' ? 2 : 1;
            SkipDigits(10, "decimal");
        }

        return _at > start;
    }

    private void CheckNumberEnds(string kind)
    {
        if (char.IsAscii(Peek()) && CanBeInName(Peek()) && !KeywordsAfterNumber.Any(keyword => _text.AsSpan(_at).StartsWith(keyword, StringComparison.Ordinal)))
            throw Error($"invalid {kind} literal");
    }

    private Token ReadQuoted(string prefix)
    {
        int firstLine = _line;
        char quote = Peek();
        int quotes = Peek(1) == quote && Peek(2) == quote ? 3 : 1;
        int start = _at += quotes;
        bool hasEscapedQuote = false;
        for (; Peek() != quote || (quotes == 3 && (Peek(1) != quote || Peek(2) != quote)); _at++)
        {
            if (_at >= _text.Length || (Peek() == '\n' && quotes == 1))
                throw Unterminated(firstLine, quotes, hasEscapedQuote);
            if (Peek() == '\\')
                hasEscapedQuote |= ++_at < _text.Length && Peek() == quote;
            _line += Peek() == '\n' ? 1 : 0;
        }

        string body = _text[start.._at];
        _at += quotes;
        return new Token(TokenKind.Quoted, firstLine, body, Prefix: prefix);
    }

    private SyntaxError Unterminated(int firstLine, int quotes, bool hasEscapedQuote)
    {
        int lastLine = _line - (_at >= _text.Length && _text[^1] == '\n' ? 1 : 0);
        string hint = hasEscapedQuote && quotes == 1 ? "; perhaps you escaped the end quote?" : "";
        return new SyntaxError($"unterminated {(quotes == 3 ? "triple-quoted " : "")}string literal (detected at line {lastLine}){hint}", firstLine);
    }
}
