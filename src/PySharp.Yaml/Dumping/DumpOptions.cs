using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>The keyword arguments of <c>safe_dump</c>. As in PyYAML, an indent, width or line break that makes no sense gives way to the default.</summary>
internal sealed class DumpOptions(
    string? style, bool? flow, bool canonical, int? indent, double? width, bool allowUnicode, string? lineBreak,
    bool explicitStart, bool explicitEnd, (int Major, int Minor)? version, IReadOnlyDictionary<string, string>? tags, bool sortKeys)
{
    private readonly KeyValuePair<string, string>[] _handles = [.. tags?.OrderBy(pair => pair.Key, StringComparer.Ordinal).ToArray() ?? []];

    /// <summary>The quote or block indicator that every scalar should take, if any.</summary>
    public string? Style { get; } = string.IsNullOrEmpty(style) ? null : style;

    /// <summary>Whether collections take brackets. Null is for those that hold only plain scalars.</summary>
    public bool? Flow => flow;

    public bool Canonical => canonical;

    public int Indent { get; } = indent is > 1 and < 10 ? indent.Value : 2;

    public double Width => width > 2 * Indent ? width.Value : 80;

    public bool AllowUnicode => allowUnicode;

    public string LineBreak { get; } = lineBreak is "\r" or "\r\n" ? lineBreak : "\n";

    public bool ExplicitStart => explicitStart;

    public bool ExplicitEnd => explicitEnd;

    public bool SortKeys => sortKeys;

    /// <summary>The <c>%</c> lines before each document.</summary>
    public IEnumerable<string> Directives()
    {
        if (version is var (major, minor))
        {
            string number = string.Create(CultureInfo.InvariantCulture, $"{major}.{minor}");
            yield return major == 1 ? $"%YAML {number}" : throw new EmitterError($"unsupported YAML version: {number}");
        }

        foreach ((string handle, string prefix) in _handles)
            yield return $"%TAG {Checked(handle)} {Escaped(prefix)}";
    }

    /// <summary>A standard tag as it is written: with the handle that has the longest prefix of it.</summary>
    public string Shorten(string tag)
    {
        (string handle, int length) = ("!!", Tags.Prefix.Length);
        foreach ((string other, string prefix) in _handles)
        {
            if (prefix?.Length >= length && prefix.Length < tag.Length && tag.StartsWith(prefix, StringComparison.Ordinal))
                (handle, length) = (other, prefix.Length);
        }

        return string.Concat(handle, tag.AsSpan(length));
    }

    private static string Checked(string handle)
    {
        if (handle.Length == 0)
            throw new EmitterError("tag handle must not be empty");
        if (handle[0] != '!' || handle[^1] != '!')
            throw new EmitterError($"tag handle must start and end with '!': {Repr.Of(handle)}");
        ReadOnlySpan<char> name = handle.Length > 1 ? handle.AsSpan()[1..^1] : [];
        return name.IndexOfAnyExcept(Syntax.Word) is >= 0 and var bad
            ? throw new EmitterError($"invalid character {Repr.Of(CodePoints.ToText(CodePoints.At(name, bad)))} in the tag handle: {Repr.Of(handle)}")
            : handle;
    }

    private static string Escaped(string? prefix) => string.IsNullOrEmpty(prefix)
        ? throw new EmitterError("tag prefix must not be empty")
        : string.Concat(Encoding.UTF8.GetBytes(prefix).Select(unit => Syntax.UriCharacters.Contains((char)unit) ? $"{(char)unit}" : $"%{unit:X2}"));
}
