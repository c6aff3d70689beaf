namespace PySharp;

/// <summary>Python's <c>textwrap</c>. Widths count code points. <see cref="TextWrapper"/> describes the options. All functions are thread-safe.</summary>
public static class textwrap
{
    /// <summary>The lines of the wrapped paragraph, without line breaks.</summary>
    public static PyList<string> wrap(
        string text, int width = 70, KeywordOnly _ = default, string initial_indent = "", string subsequent_indent = "", bool expand_tabs = true,
        bool replace_whitespace = true, bool fix_sentence_endings = false, bool break_long_words = true, bool drop_whitespace = true,
        bool break_on_hyphens = true, int tabsize = 8, int? max_lines = null, string placeholder = " [...]") =>
        new TextWrapper(
            width, initial_indent, subsequent_indent, expand_tabs, replace_whitespace, fix_sentence_endings, break_long_words, drop_whitespace,
            break_on_hyphens, tabsize, max_lines: max_lines, placeholder: placeholder).wrap(text);

    /// <summary>The wrapped paragraph as one string.</summary>
    public static string fill(
        string text, int width = 70, KeywordOnly _ = default, string initial_indent = "", string subsequent_indent = "", bool expand_tabs = true,
        bool replace_whitespace = true, bool fix_sentence_endings = false, bool break_long_words = true, bool drop_whitespace = true,
        bool break_on_hyphens = true, int tabsize = 8, int? max_lines = null, string placeholder = " [...]") =>
        new TextWrapper(
            width, initial_indent, subsequent_indent, expand_tabs, replace_whitespace, fix_sentence_endings, break_long_words, drop_whitespace,
            break_on_hyphens, tabsize, max_lines: max_lines, placeholder: placeholder).fill(text);

    /// <summary>The words on one line, with single spaces. The placeholder stands for those that do not fit.</summary>
    public static string shorten(
        string text, int width, KeywordOnly _ = default, string initial_indent = "", string subsequent_indent = "", bool expand_tabs = true,
        bool replace_whitespace = true, bool fix_sentence_endings = false, bool break_long_words = true, bool drop_whitespace = true,
        bool break_on_hyphens = true, int tabsize = 8, string placeholder = " [...]") =>
        new TextWrapper(
            width, initial_indent, subsequent_indent, expand_tabs, replace_whitespace, fix_sentence_endings, break_long_words, drop_whitespace,
            break_on_hyphens, tabsize, max_lines: 1, placeholder: placeholder).fill(" ".join(text.strip().split()));

    /// <summary>The text without the spaces and tabs that all its lines start with. Lines of nothing else become empty.</summary>
    public static string dedent(string text)
    {
        string[] lines = (text ?? throw new TypeError("expected string or bytes-like object, got 'NoneType'")).Split('\n');
        string? margin = null;
        for (int i = 0; i < lines.Length; i++)
        {
            int depth = lines[i].AsSpan().IndexOfAnyExcept(' ', '\t');
            if (depth < 0)
                lines[i] = "";
            else
                margin = margin is null ? lines[i][..depth] : margin[..margin.AsSpan().CommonPrefixLength(lines[i])];
        }

        return "\n".join(lines.Select(line => line.removeprefix(margin ?? "")));
    }

    /// <summary>The text with a prefix on each line that the predicate accepts. By default, on each that is not just whitespace.</summary>
    public static string indent(string text, string prefix, Func<string, bool>? predicate = null) =>
        "".join(text.splitlines(keepends: true).SelectMany(IEnumerable<string> (line) => predicate?.Invoke(line) ?? !line.isspace() ? [prefix, line] : [line]));
}
