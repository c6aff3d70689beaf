namespace PySharp;

/// <summary>How one line of an INI file splits into its parts, under a parser's options.</summary>
internal sealed record IniSyntax(string[] Delimiters, string[] CommentPrefixes, string[] InlineCommentPrefixes)
{
    /// <summary>The name in a header, which runs to the line's last bracket. Null if the line is not a header.</summary>
    public static string? SectionName(string content) => content[0] == '[' && content.LastIndexOf(']') is > 1 and var close ? content[1..close] : null;

    /// <summary>A stripped line up to its comment. A comment inside a line needs whitespace before it.</summary>
    public string WithoutComment(string line)
    {
        if (MatchAt(line, 0, CommentPrefixes) is not null)
            return "";
        for (int at = 0; InlineCommentPrefixes.Length > 0 && at < line.Length; at++)
        {
            if ((at == 0 || Unicode.IsSpace(line[at - 1])) && MatchAt(line, at, InlineCommentPrefixes) is not null)
                return line[..at].rstrip();
        }

        return line;
    }

    /// <summary>Splits at the first delimiter. The value is null if there is none.</summary>
    public (string Name, string? Value) SplitOption(string content)
    {
        for (int nameEnd = 0, gapEnd; nameEnd < content.Length; nameEnd = gapEnd + 1)
        {
            gapEnd = nameEnd;
            while (gapEnd < content.Length && Unicode.IsSpace(content[gapEnd]))
                gapEnd++;

            // Where whitespace is itself a delimiter, the last one of a gap counts.
            for (int at = gapEnd; at >= nameEnd; at--)
            {
                if ((Delimiters.Length == 0 ? "" : MatchAt(content, at, Delimiters)) is { } delimiter)
                    return (content[..nameEnd], content[(at + delimiter.Length)..].strip());
            }
        }

        return (content, null);
    }

    private static string? MatchAt(string line, int at, string[] markers)
    {
        foreach (string marker in markers)
        {
            if (line.AsSpan(at).StartsWith(marker))
                return marker;
        }

        return null;
    }
}
