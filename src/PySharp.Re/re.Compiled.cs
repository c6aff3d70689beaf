namespace PySharp;

// The functions for a pattern that is already compiled.
public static partial class re
{
    /// <summary>The pattern itself. It cannot be given more flags.</summary>
    public static Pattern compile(Pattern pattern, RegexFlag flags = NOFLAG) =>
        flags != NOFLAG ? throw new ValueError("cannot process flags argument with a compiled pattern") : pattern ?? compile((string)null!);

    /// <summary>The match at the start of the text, or null.</summary>
    public static Match? match(Pattern pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).match(@string);

    /// <summary>The match of the whole text, or null.</summary>
    public static Match? fullmatch(Pattern pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).fullmatch(@string);

    /// <summary>The first match, or null.</summary>
    public static Match? search(Pattern pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).search(@string);

    /// <summary>Each match that does not overlap the last, found as it is asked for.</summary>
    public static PyIterator<Match> finditer(Pattern pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).finditer(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.findall(T, long, long)"/>
    public static PyList findall(Pattern pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).findall(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.findall{TItem}"/>
    public static PyList<TItem> findall<TItem>(Pattern pattern, string @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).findall<TItem>(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.split"/>
    public static PyList<string> split(Pattern pattern, string @string, long maxsplit = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).split(@string, maxsplit);

    /// <inheritdoc cref="Pattern{T, TMatch}.sub(T, T, long)"/>
    public static string sub(Pattern pattern, string repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).sub(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.sub(Func{TMatch, T}, T, long)"/>
    public static string sub(Pattern pattern, Func<Match, string?> repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).sub(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.subn(T, T, long)"/>
    public static (string new_string, int number) subn(Pattern pattern, string repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).subn(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.subn(Func{TMatch, T}, T, long)"/>
    public static (string new_string, int number) subn(Pattern pattern, Func<Match, string?> repl, string @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).subn(repl, @string, count);
}
