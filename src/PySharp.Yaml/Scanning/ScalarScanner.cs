using System.Buffers;
using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace PySharp;

/// <summary>Reads plain, quoted and block scalars, and folds their lines.</summary>
internal sealed class ScalarScanner(Cursor cursor)
{
    private const string InQuoted = "while scanning a quoted scalar";
    private const string InDoubleQuoted = "while scanning a double-quoted scalar";
    private const string InBlockScalar = "while scanning a block scalar";

    private static readonly SearchValues<char> Blanks = SearchValues.Create(" \t");
    private static readonly SearchValues<char> BlockWordEnds = SearchValues.Create(" \t:" + Syntax.BreakCharacters);
    private static readonly SearchValues<char> FlowWordEnds = SearchValues.Create(" \t:?" + Syntax.FlowIndicators + Syntax.BreakCharacters);
    private static readonly SearchValues<char> SingleQuotedStops = SearchValues.Create("'" + Syntax.BreakCharacters);
    private static readonly SearchValues<char> DoubleQuotedStops = SearchValues.Create("\"\\" + Syntax.BreakCharacters);

    private readonly StringBuilder _text = new();

    /// <param name="blockIndent">The indentation that further lines must exceed, or null inside brackets.</param>
    /// <param name="endedLine">Whether a line break followed the scalar.</param>
    public Scalar Plain(int? blockIndent, out bool endedLine)
    {
        int start = cursor.Offset;
        ReadOnlySpan<char> line = PlainLine(blockIndent is null);
        endedLine = false;
        if (!Syntax.IsBreak(cursor.Current))
            return Token(line.ToString(), ScalarStyle.Plain, start);

        _text.Clear();
        int length = 0;
        for (; !line.IsEmpty; line = PlainLine(blockIndent is null))
        {
            length = _text.Append(line).Length;
            endedLine = Syntax.IsBreak(cursor.Current);
            if (!endedLine || !FoldLines(skipTabs: false) || cursor.Current == '#' || cursor.Column <= blockIndent)
                break;
        }

        return Token(_text.ToString(0, length), ScalarStyle.Plain, start);
    }

    public Scalar Quoted()
    {
        int start = cursor.Offset;
        char quote = cursor.Current;
        cursor.Offset++;
        for (_text.Clear(); ;)
        {
            ReadOnlySpan<char> run = cursor.TakeUntil(quote == '"' ? DoubleQuotedStops : SingleQuotedStops);
            char stop = cursor.Current;
            _text.Append(Syntax.IsBreak(stop) ? run.TrimEnd(" \t") : run);
            if (stop == Syntax.End)
                throw cursor.Error("found unexpected end of stream", InQuoted, start);
            if (stop == quote)
            {
                cursor.Offset++;
                if (quote == '"' || cursor.Current != quote)
                    return Token(_text.ToString(), quote == '"' ? ScalarStyle.DoubleQuoted : ScalarStyle.SingleQuoted, start);
                _text.Append(quote);
                cursor.Offset++;
            }
            else if (!(stop == '\\' ? Escape(start) : FoldLines(skipTabs: true)))
            {
                throw cursor.Error("found unexpected document separator", InQuoted, start);
            }
        }
    }

    public Scalar Block(int outerIndent)
    {
        int start = cursor.Offset, indent = Math.Max(outerIndent + 1, 1);
        bool folded = cursor.Current == '>';
        (char? chomping, int? extraIndent) = BlockHeader(start);

        _text.Clear();
        if (extraIndent is { } extra)
            EmptyLines(indent += extra - 1);
        else
            indent = Math.Max(indent, EmptyLines(int.MaxValue));

        // Where the text ends without its last line break, and with it.
        int bare = 0, clipped = 0;
        bool joinsNext = false;
        while (cursor.Column == indent && cursor.Current != Syntax.End)
        {
            bool foldable = folded && cursor.Current is not (' ' or '\t');
            if (joinsNext && foldable)
                Fold(bare);
            bare = _text.Append(cursor.TakeUntil(Syntax.Breaks)).Length;
            char? lineBreak = cursor.TakeBreak();
            clipped = (lineBreak is { } found ? _text.Append(found) : _text).Length;
            joinsNext = foldable && lineBreak == '\n';
            EmptyLines(indent);
        }

        return Token(_text.ToString(0, chomping == '-' ? bare : chomping == '+' ? _text.Length : clipped), folded ? ScalarStyle.Folded : ScalarStyle.Literal, start);
    }

    private Scalar Token(string text, ScalarStyle style, int start) => new(text, style, Cursor.PositionOf(start), cursor.Here);

    /// <summary>The part of a plain scalar that is on this line. The spaces after it are passed.</summary>
    private ReadOnlySpan<char> PlainLine(bool inFlow)
    {
        int start = cursor.Offset, length = 0;
        for (int word = start; ; word = cursor.Offset)
        {
            cursor.TakeUntil(inFlow ? FlowWordEnds : BlockWordEnds);
            while (cursor.Current == ':' && !Syntax.IsBlank(cursor.Ahead(1)) && !(inFlow && Syntax.FlowIndicators.Contains(cursor.Ahead(1))))
            {
                cursor.Offset++;
                cursor.TakeUntil(inFlow ? FlowWordEnds : BlockWordEnds);
            }

            if (cursor.Offset == word)
                break;
            length = cursor.Offset - start;
            cursor.SkipSpaces();
            if (cursor.Offset == start + length || cursor.Current == '#')
                break;
        }

        return cursor.Since(start)[..length];
    }

    /// <summary>Passes the breaks and indentation between two lines of text. False if a document marker interrupts them.</summary>
    private bool FoldLines(bool skipTabs, bool escaped = false)
    {
        int first = _text.Length;
        while (cursor.TakeBreak() is { } lineBreak)
        {
            _text.Append(lineBreak);
            if (cursor.AtDocumentMarker)
                return false;
            if (skipTabs)
                cursor.TakeWhile(Blanks);
            else
                cursor.SkipSpaces();
        }

        if (escaped)
            _text.Remove(first, 1);
        else if (_text[first] == '\n')
            Fold(first);
        return true;
    }

    /// <summary>A lone line break becomes a space, and the first of several is dropped.</summary>
    private void Fold(int lineBreak)
    {
        if (lineBreak == _text.Length - 1)
            _text[lineBreak] = ' ';
        else
            _text.Remove(lineBreak, 1);
    }

    private bool Escape(int start)
    {
        cursor.Offset++;
        char letter = cursor.Current;
        if (Syntax.IsBreak(letter))
            return FoldLines(skipTabs: true, escaped: true);

        int known = Syntax.EscapeLetters.IndexOf(letter), digits = letter switch { 'x' => 2, 'u' => 4, 'U' => 8, _ => 0 };
        if (known < 0 && digits == 0 && letter is not (' ' or '\t' or '/'))
            throw cursor.Error($"found unknown escape character {cursor.Quoted()}", InDoubleQuoted, start);
        cursor.Offset++;
        _text.AppendCodePoint(digits > 0 ? HexEscape(digits, start) : known >= 0 ? Syntax.EscapedCharacters[known] : letter);
        return true;
    }

    private int HexEscape(int digits, int start)
    {
        uint codePoint = cursor.PeekHex(digits, $"escape sequence of {digits} hexadecimal numbers", InDoubleQuoted, start);
        if (codePoint > Unicode.MaxCodePoint)
            throw cursor.Error("found an escape beyond the last Unicode character", InDoubleQuoted, start);
        cursor.Offset += digits;
        return (int)codePoint;
    }

    private (char? Chomping, int? ExtraIndent) BlockHeader(int start)
    {
        (char? chomping, int? extraIndent) = (null, null);
        for (cursor.Offset++; ; cursor.Offset++)
        {
            if (chomping is null && cursor.Current is '+' or '-')
                chomping = cursor.Current;
            else if (extraIndent is not null || !char.IsAsciiDigit(cursor.Current))
                break;
            else if ((extraIndent = cursor.Current - '0') == 0)
                throw cursor.Error("expected indentation indicator in the range 1-9, but found 0", InBlockScalar, start);
        }

        cursor.RequireSpace("chomping or indentation indicators", InBlockScalar, start);
        cursor.FinishLine(InBlockScalar, start);
        return (chomping, extraIndent);
    }

    /// <summary>Keeps the breaks of empty lines, and passes up to <paramref name="indent"/> spaces on each line. Returns the most passed.</summary>
    private int EmptyLines(int indent)
    {
        for (int widest = 0; ;)
        {
            while (cursor.Column < indent && cursor.Current == ' ')
                cursor.Offset++;
            widest = Math.Max(widest, cursor.Column);
            if (cursor.TakeBreak() is not { } lineBreak)
                return widest;
            _text.Append(lineBreak);
        }
    }
}
