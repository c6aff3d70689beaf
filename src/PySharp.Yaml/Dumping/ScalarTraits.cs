using System.Buffers;

namespace PySharp;

/// <summary>Which styles can carry a text unchanged. Double quotes always can.</summary>
internal readonly record struct ScalarTraits(bool PlainInBlock, bool PlainInFlow, bool SingleQuoted, bool Block)
{
    private static readonly SearchValues<char> Harmless = SearchValues.Create(Syntax.WordCharacters + "./+");

    public static bool IsBreak(char character) => character != '\r' && Syntax.IsBreak(character);

    public static ScalarTraits Of(string text, bool allowUnicode)
    {
        if (text.Length == 0)
            return new(false, false, SingleQuoted: true, false);

        bool plain = !(text[0] == ' ' || text[^1] == ' ' || Syntax.Indicators.Contains(text[0])
            || text is ['-', '-', '-', ..] or ['.', '.', '.', ..] or ['-' or '?'] or ['-' or '?', ' ', ..]);
        bool inFlow = true, hasBreaks = false, needsEscapes = false, indentsLine = false;
        for (int at = text.AsSpan().IndexOfAnyExcept(Harmless); at >= 0 && at < text.Length; at++)
        {
            char current = text[at], before = at > 0 ? text[at - 1] : Syntax.End;
            plain &= !(current == ':' && (at + 1 == text.Length || text[at + 1] == ' ')) && !(current == '#' && before == ' ');
            inFlow &= current is not (':' or '?' or ',' or '[' or ']' or '{' or '}');
            indentsLine |= current == ' ' && IsBreak(before);
            if (current is >= ' ' and <= '~')
                continue;

            int codePoint = CodePoints.At(text, at);
            at += CodePoints.Width(codePoint) - 1;
            hasBreaks |= IsBreak(current);
            needsEscapes |= (IsBreak(current) && before == ' ') || !(current == '\n' || (allowUnicode && IsVisible(codePoint)));
        }

        plain &= !hasBreaks && !needsEscapes;
        return new(plain, plain && inFlow, !needsEscapes && !indentsLine, !needsEscapes && text[^1] != ' ');
    }

    /// <summary>Whether <c>allow_unicode</c> lets a character outside ASCII be written as it is.</summary>
    public static bool IsVisible(int codePoint) => codePoint is > '~' and not Syntax.ByteOrderMark and not Unicode.MaxCodePoint && Syntax.IsPrintable(codePoint);
}
