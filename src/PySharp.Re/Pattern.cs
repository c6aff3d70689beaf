using PySharp.Patterns;

namespace PySharp;

/// <summary>A compiled pattern for strings. Make one with <see cref="re.compile(string, RegexFlag, KeywordOnly, TimeSpan?)"/>.</summary>
public sealed class Pattern : Pattern<string, Match>
{
    internal Pattern(string pattern, RegexFlag flags, TimeSpan? timeout)
        : base(pattern, flags, timeout)
    {
    }

    private protected override Match CreateMatch(string @string, in Scanner at) => new(this, @string, at);
}

/// <summary>A compiled pattern for bytes. Make one with <see cref="re.compile(PyBytes, RegexFlag, KeywordOnly, TimeSpan?)"/>.</summary>
public sealed class BytesPattern : Pattern<PyBytes, BytesMatch>
{
    internal BytesPattern(PyBytes pattern, RegexFlag flags, TimeSpan? timeout)
        : base(pattern, flags, timeout)
    {
    }

    private protected override BytesMatch CreateMatch(PyBytes @string, in Scanner at) => new(this, @string, at);
}
