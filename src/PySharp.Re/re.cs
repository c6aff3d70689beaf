using System.Buffers;
using System.Text;
using PySharp.Patterns;

namespace PySharp;

/// <summary>Python's <c>re</c>. Patterns have Python's syntax and meaning, and run on .NET's engine. All functions are thread-safe.</summary>
public static partial class re
{
    /// <inheritdoc cref="RegexFlag.NOFLAG"/>
    public const RegexFlag NOFLAG = RegexFlag.NOFLAG;

    /// <inheritdoc cref="RegexFlag.ASCII"/>
    public const RegexFlag ASCII = RegexFlag.ASCII, A = ASCII;

    /// <inheritdoc cref="RegexFlag.IGNORECASE"/>
    public const RegexFlag IGNORECASE = RegexFlag.IGNORECASE, I = IGNORECASE;

    /// <inheritdoc cref="RegexFlag.LOCALE"/>
    public const RegexFlag LOCALE = RegexFlag.LOCALE, L = LOCALE;

    /// <inheritdoc cref="RegexFlag.MULTILINE"/>
    public const RegexFlag MULTILINE = RegexFlag.MULTILINE, M = MULTILINE;

    /// <inheritdoc cref="RegexFlag.DOTALL"/>
    public const RegexFlag DOTALL = RegexFlag.DOTALL, S = DOTALL;

    /// <inheritdoc cref="RegexFlag.UNICODE"/>
    public const RegexFlag UNICODE = RegexFlag.UNICODE, U = UNICODE;

    /// <inheritdoc cref="RegexFlag.VERBOSE"/>
    public const RegexFlag VERBOSE = RegexFlag.VERBOSE, X = VERBOSE;

    private static readonly SearchValues<char> Special = SearchValues.Create("()[]{}?*+-|^$\\.&~# \t\n\r\v\f");
    private static readonly PatternCache<string, Pattern> StringPatterns = new((pattern, flags, timeout) => new(pattern, flags, timeout));
    private static readonly PatternCache<PyBytes, BytesPattern> BytesPatterns = new((pattern, flags, timeout) => new(pattern, flags, timeout));

    /// <summary>
    /// Compiles a pattern. The last 512 are cached. With a <paramref name="timeout"/>, which Python lacks, a search for
    /// one match that takes longer raises <see cref="TimeoutError"/>.
    /// </summary>
    /// <exception cref="PatternError">The pattern is not valid.</exception>
    public static Pattern compile(string pattern, RegexFlag flags = NOFLAG, KeywordOnly _ = default, TimeSpan? timeout = null) =>
        StringPatterns.Get(pattern, flags, timeout);

    /// <inheritdoc cref="compile(string, RegexFlag, KeywordOnly, TimeSpan?)"/>
    public static BytesPattern compile(PyBytes pattern, RegexFlag flags = NOFLAG, KeywordOnly _ = default, TimeSpan? timeout = null) =>
        BytesPatterns.Get(pattern, flags, timeout);

    /// <summary>A pattern that matches just this text.</summary>
    public static string escape(string pattern)
    {
        var escaped = new StringBuilder();
        foreach (char character in pattern ?? throw NotText())
            escaped.Append(Special.Contains(character) ? "\\" : "").Append(character);
        return escaped.ToString();
    }

    /// <summary>A pattern that matches just these bytes.</summary>
    public static PyBytes escape(PyBytes pattern) => BytesPattern.Create(escape(BytesPattern.TextOf(pattern ?? throw NotText())));

    /// <summary>Empties the cache of patterns.</summary>
    public static void purge()
    {
        StringPatterns.Clear();
        BytesPatterns.Clear();
    }

    /// <summary>Python's text for None as a template or as the argument of <c>escape</c>.</summary>
    internal static TypeError NotText() => new("decoding to str: need a bytes-like object, NoneType found");
}
