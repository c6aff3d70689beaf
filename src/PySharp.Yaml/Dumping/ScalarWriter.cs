using System.Globalization;

namespace PySharp;

/// <summary>Writes a text in each of the five styles. A null indent keeps it on one line, as a key must be.</summary>
internal sealed class ScalarWriter(Page page, DumpOptions options)
{
    public void Plain(string text, int? indent)
    {
        if (!page.IsSpaced)
            page.Write(" ");
        Wrap(text, indent);
    }

    public void SingleQuoted(string text, int? indent)
    {
        page.Mark("'");
        for (ReadOnlySpan<char> rest = text.Replace("'", "''", StringComparison.Ordinal); !rest.IsEmpty;)
        {
            Wrap(TakeLine(ref rest), indent);
            if (rest.IsEmpty)
                break;

            // A reader folds the first line break away.
            if (rest[0] == '\n')
                page.Break();
            WriteBreaks(ref rest);
            page.NewLine(indent ?? 0);
        }

        page.Mark("'", spaceBefore: false);
    }

    public void DoubleQuoted(string text, int? indent)
    {
        page.Mark("\"");
        bool afterEscape = false;
        for (int at = 0, next; at < text.Length; at = next)
        {
            int codePoint = CodePoints.At(text, at);
            next = at + CodePoints.Width(codePoint);
            int? foldIndent = at > 0 && next < text.Length ? indent : null;
            string? escape = Escape(codePoint);
            if (escape is null && (afterEscape || codePoint == ' ') && page.IsPastWidth())
                ContinueOnNewLine(foldIndent, text[at]);
            page.Write(escape ?? text.AsSpan(at, 1));
            afterEscape = escape is not null;
            if (afterEscape && next < text.Length && page.IsPastWidth(allowance: 1))
                ContinueOnNewLine(foldIndent, text[next]);
        }

        page.Mark("\"", spaceBefore: false);
    }

    public void Block(string text, int indent, bool folded)
    {
        bool endsInBreak = ScalarTraits.IsBreak(text[^1]), keepsBreaks = endsInBreak && (text.Length == 1 || ScalarTraits.IsBreak(text[^2]));
        string indentation = text[0] == ' ' || ScalarTraits.IsBreak(text[0]) ? Repr.Of(options.Indent) : "";
        page.Mark((folded ? ">" : "|") + indentation + (keepsBreaks ? "+" : endsInBreak ? "" : "-"));
        page.IsOpenEnded = keepsBreaks;
        page.Break();

        ReadOnlySpan<char> rest = text;
        for (WriteBreaks(ref rest); !rest.IsEmpty; WriteBreaks(ref rest))
        {
            page.NewLine(indent);
            ReadOnlySpan<char> line = TakeLine(ref rest);
            Wrap(line, folded ? indent : null, evenAtStart: true);

            // A reader folds the break between two lines of which neither is indented.
            bool willFold = folded && line[0] != ' ' && rest is ['\n', ..] && rest.TrimStart(Syntax.BreakCharacters) is [not ' ', ..];
            if (willFold || rest.IsEmpty)
                page.Break();
        }
    }

    private static ReadOnlySpan<char> TakeLine(ref ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> line = rest.IndexOfAny(Syntax.Breaks) is >= 0 and var end ? rest[..end] : rest;
        rest = rest[line.Length..];
        return line;
    }

    private void WriteBreaks(ref ReadOnlySpan<char> rest)
    {
        for (; !rest.IsEmpty && Syntax.IsBreak(rest[0]); rest = rest[1..])
            page.Break(rest[0]);
    }

    /// <summary>Once the line is past the width, a lone space between words becomes a line break.</summary>
    private void Wrap(ReadOnlySpan<char> line, int? indent, bool evenAtStart = false)
    {
        int written = 0;
        if (indent is { } column && !page.Fits(line.Length))
        {
            for (int at = evenAtStart ? 0 : 1; at < line.Length - 1; at++)
            {
                if (line[at] != ' ' || line[at + 1] == ' ' || (at > 0 && line[at - 1] == ' '))
                    continue;
                if (at > written)
                    page.Write(line[written..at]);
                written = at;
                if (!page.IsPastWidth())
                    continue;
                page.NewLine(column);
                written++;
            }
        }

        page.Write(line[written..]);
    }

    private void ContinueOnNewLine(int? indent, char next)
    {
        if (indent is not { } column)
            return;
        page.Write("\\");
        page.NewLine(column);
        if (next == ' ')
            page.Write("\\");
    }

    private string? Escape(int codePoint)
    {
        bool literal = codePoint is >= ' ' and <= '~'
            ? codePoint is not ('"' or '\\')
            : options.AllowUnicode && codePoint <= char.MaxValue && ScalarTraits.IsVisible(codePoint) && !Syntax.IsBreak((char)codePoint);
        if (literal)
            return null;
        if (codePoint <= char.MaxValue && Syntax.EscapedCharacters.IndexOf((char)codePoint) is >= 0 and var known)
            return $"\\{Syntax.EscapeLetters[known]}";
        (string prefix, string format) = codePoint <= byte.MaxValue ? ("\\x", "X2") : codePoint <= char.MaxValue ? ("\\u", "X4") : ("\\U", "X8");
        return prefix + codePoint.ToString(format, CultureInfo.InvariantCulture);
    }
}
