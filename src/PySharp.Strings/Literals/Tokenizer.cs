using System.Collections.Frozen;
using System.Text;

namespace PySharp;

/// <summary>Cuts one expression of Python source into tokens, and checks its brackets and indentation.</summary>
internal sealed partial class Tokenizer
{
    private const int MaxOpenBrackets = 200;
    private const string Openings = "([{";
    private const string Closings = ")]}";

    private static readonly FrozenSet<string> Keywords = FrozenSet.Create(
        "False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue", "def", "del", "elif", "else", "except", "finally", "for",
        "from", "global", "if", "import", "in", "is", "lambda", "nonlocal", "not", "or", "pass", "raise", "return", "try", "while", "with", "yield");

    private static readonly string[] LongSymbols = ["...", "**", "//", "<<", ">>", "<=", ">=", "==", "!=", ":="];

    private readonly string _text;
    private readonly Stack<(char Bracket, int Line)> _open = new();
    private int _at;
    private int _line = 1;
    private bool _lineHasTokens;

    public Tokenizer(string text)
    {
        // Python reads source as UTF-8, which cannot hold a lone surrogate.
        text = text.TrimStart(' ', '\t');
        if (text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
            text.encode();
        if (text.Contains('\0', StringComparison.Ordinal))
            throw new SyntaxError("source code string cannot contain null bytes");
        _text = text.replace("\r\n", "\n").Replace('\r', '\n');
    }

    public bool IsInBrackets => _open.Count > 0;

    public Token Next()
    {
        while (true)
        {
            bool isIndented = SkipSpace(), startsLine = !_lineHasTokens && !IsInBrackets;
            if (startsLine && isIndented && Peek() is not ('#' or '\n'))
                throw new IndentationError("unexpected indent", _line);
            if (Peek() == '#')
                _at = _text.IndexOf('\n', _at) is >= 0 and var end ? end : _text.Length;
            if (_at == _text.Length)
                return IsInBrackets ? throw NeverClosed() : new Token(TokenKind.End, _line - (_text is "" or [.., '\n'] ? 1 : 0));
            if (Peek() != '\n')
            {
                _lineHasTokens = true;
                return ReadToken();
            }

            _at++;
            _line++;
            if (!startsLine && !IsInBrackets)
            {
                _lineHasTokens = false;
                return new Token(TokenKind.NewLine, _line - 1);
            }
        }
    }

    /// <summary>Reads on after a syntax error. As in Python, a bad token further on is the better explanation.</summary>
    public void ThrowIfRestIsBad(int errorLine)
    {
        try
        {
            while (Next().Kind != TokenKind.End)
                continue;
        }
        catch (SyntaxError error) when (error.msg!.startswith("unexpected") || (error.msg!.endswith("never closed") && error.lineno >= errorLine))
        {
            // A stray indent or backslash is not, nor is an open bracket, unless it is on an earlier line.
        }
    }

    private char Peek(int ahead = 0) => _at + ahead < _text.Length ? _text[_at + ahead] : '\0';

    private SyntaxError Error(string message) => new(message, _line);

    private SyntaxError NeverClosed() => new($"'{_open.Peek().Bracket}' was never closed", _open.Peek().Line);

    /// <summary>Skips blanks and joined lines, and tells whether they would indent. A form feed starts the count afresh.</summary>
    private bool SkipSpace()
    {
        bool isIndented = false;
        for (; Peek() is ' ' or '\t' or '\f' or '\\'; _at++)
        {
            if (Peek() != '\\')
            {
                isIndented = Peek() != '\f';
                continue;
            }

            if (Peek(1) != '\n')
                throw Error("unexpected character after line continuation character");
            if (++_at == _text.Length - 1)
                throw IsInBrackets ? NeverClosed() : Error("unexpected EOF while parsing");
            _line++;
        }

        return isIndented;
    }

    private Token ReadToken() => Peek() switch
    {
        '\'' or '"' => ReadQuoted(""),
        >= '0' and <= '9' => ReadNumber(),
        '.' when char.IsAsciiDigit(Peek(1)) => ReadNumber(),
        var first when CanBeInName(first) => ReadWord(),
        < ' ' or '\x7f' => throw InvalidCharacter(Peek()),
        _ => ReadSymbol(),
    };

    private static bool CanBeInName(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or >= '\x80';

    private Token ReadWord()
    {
        int start = _at;
        while (CanBeInName(Peek()))
            _at++;
        string word = _text[start.._at];
        if (Peek() is '\'' or '"' && Ascii.IsValid(word) && word.lower() is ("r" or "u" or "b" or "f" or "br" or "rb" or "fr" or "rf") and var prefix)
            return ReadQuoted(prefix);
        if (Keywords.Contains(word))
            return new Token(TokenKind.Symbol, _line, Symbol: word);

        if (!Unicode.IsIdentifierStart(CodePoints.At(word, 0)))
            throw InvalidCharacter(CodePoints.At(word, 0));
        foreach (int point in CodePoints.Enumerate(word))
        {
            if (!Unicode.IsIdentifierContinue(point))
                throw InvalidCharacter(point);
        }

        return new Token(TokenKind.Name, _line, word);
    }

    private SyntaxError InvalidCharacter(int point) => Error(Unicode.IsPrintable(point)
        ? FormattableString.Invariant($"invalid character '{CodePoints.ToText(point)}' (U+{point:X4})")
        : FormattableString.Invariant($"invalid non-printable character U+{point:X4}"));

    private Token ReadSymbol()
    {
        char first = Peek();
        string symbol = CodePoints.ToText(first);
        if (Openings.Contains(first, StringComparison.Ordinal))
            _open.Push(_open.Count < MaxOpenBrackets ? (first, _line) : throw Error("too many nested parentheses"));
        else if (Closings.IndexOf(first, StringComparison.Ordinal) is >= 0 and var kind)
            Close(first, Openings[kind]);
        else if (first != ',')
            symbol = Array.Find(LongSymbols, candidate => _text.AsSpan(_at).StartsWith(candidate, StringComparison.Ordinal)) ?? symbol;
        _at += symbol.Length;
        return new Token(TokenKind.Symbol, _line, Symbol: symbol);
    }

    private void Close(char closing, char partner)
    {
        if (!_open.TryPop(out (char Bracket, int Line) opening))
            throw Error($"unmatched '{closing}'");
        if (opening.Bracket != partner)
            throw Error($"closing parenthesis '{closing}' does not match opening parenthesis '{opening.Bracket}'{(opening.Line == _line ? "" : $" on line {opening.Line}")}");
    }
}
