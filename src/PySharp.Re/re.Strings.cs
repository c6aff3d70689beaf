namespace PySharp;

// The functions for a pattern that is a string.
public static partial class re
{
    /// <summary>The match at the start of the text, or null.</summary>
    public static Match? match(string pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).match(@string);

    /// <summary>The match of the whole text, or null.</summary>
    public static Match? fullmatch(string pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).fullmatch(@string);

    /// <summary>The first match, or null.</summary>
    public static Match? search(string pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).search(@string);

    /// <summary>Each match that does not overlap the last, found as it is asked for.</summary>
    public static PyIterator<Match> finditer(string pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).finditer(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.findall(T, long, long)"/>
    public static PyList findall(string pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).findall(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.findall{TItem}"/>
    public static PyList<TItem> findall<TItem>(string pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).findall<TItem>(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.split"/>
    public static PyList<string> split(string pattern, string @string, long maxsplit = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).split(@string, maxsplit);

    /// <inheritdoc cref="Pattern{T, TMatch}.sub(T, T, long)"/>
    public static string sub(string pattern, string repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).sub(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.sub(Func{TMatch, T}, T, long)"/>
    public static string sub(string pattern, Func<Match, string?> repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).sub(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.subn(T, T, long)"/>
    public static (string new_string, int number) subn(string pattern, string repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).subn(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.subn(Func{TMatch, T}, T, long)"/>
    public static (string new_string, int number) subn(string pattern, Func<Match, string?> repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).subn(repl, @string, count);
}
