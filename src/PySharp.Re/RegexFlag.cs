namespace PySharp;

/// <summary>The flags of a pattern, with Python's values. <see cref="re"/> has each of them, under its short name too.</summary>
[Flags]
public enum RegexFlag
{
    /// <summary>No flag.</summary>
    NOFLAG = 0,

    /// <summary>Letters match in either case.</summary>
    IGNORECASE = 2,

    /// <summary>For bytes patterns. The locale is always "C", so it acts as <see cref="ASCII"/>.</summary>
    LOCALE = 4,

    /// <summary><c>^</c> and <c>$</c> match at each line.</summary>
    MULTILINE = 8,

    /// <summary><c>.</c> matches <c>\n</c> too.</summary>
    DOTALL = 16,

    /// <summary>The default for str patterns: classes and case follow Unicode.</summary>
    UNICODE = 32,

    /// <summary>White space and <c>#</c> comments in the pattern are ignored.</summary>
    VERBOSE = 64,

    /// <summary><c>\w</c>, <c>\b</c>, <c>\d</c>, <c>\s</c> and case know ASCII only.</summary>
    ASCII = 256,
}
