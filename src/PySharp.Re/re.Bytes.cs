namespace PySharp;

// The functions for a pattern that is bytes.
public static partial class re
{
    /// <summary>The match at the start of the text, or null.</summary>
    public static BytesMatch? match(PyBytes pattern, PyBytes @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).match(@string);

    /// <summary>The match of the whole text, or null.</summary>
    public static BytesMatch? fullmatch(PyBytes pattern, PyBytes @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).fullmatch(@string);

    /// <summary>The first match, or null.</summary>
    public static BytesMatch? search(PyBytes pattern, PyBytes @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).search(@string);

    /// <summary>Each match that does not overlap the last, found as it is asked for.</summary>
    public static PyIterator<BytesMatch> finditer(PyBytes pattern, PyBytes @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).finditer(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.findall(T, long, long)"/>
    public static PyList findall(PyBytes pattern, PyBytes @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).findall(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.findall{TItem}"/>
    public static PyList<TItem> findall<TItem>(PyBytes pattern, PyBytes @string, RegexFlag flags = NOFLAG) => compile(pattern, flags).findall<TItem>(@string);

    /// <inheritdoc cref="Pattern{T, TMatch}.split"/>
    public static PyList<PyBytes> split(PyBytes pattern, PyBytes @string, long maxsplit = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).split(@string, maxsplit);

    /// <inheritdoc cref="Pattern{T, TMatch}.sub(T, T, long)"/>
    public static PyBytes sub(PyBytes pattern, PyBytes repl, PyBytes @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).sub(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.sub(Func{TMatch, T}, T, long)"/>
    public static PyBytes sub(PyBytes pattern, Func<BytesMatch, PyBytes?> repl, PyBytes @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).sub(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.subn(T, T, long)"/>
    public static (PyBytes new_string, int number) subn(PyBytes pattern, PyBytes repl, PyBytes @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).subn(repl, @string, count);

    /// <inheritdoc cref="Pattern{T, TMatch}.subn(Func{TMatch, T}, T, long)"/>
    public static (PyBytes new_string, int number) subn(PyBytes pattern, Func<BytesMatch, PyBytes?> repl, PyBytes @string, long count = 0, RegexFlag flags = NOFLAG) =>
        compile(pattern, flags).subn(repl, @string, count);
}
