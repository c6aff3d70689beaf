namespace PySharp;

/// <summary>The expansion of one value's references, and of theirs.</summary>
internal sealed class Expansion(ReferenceStyle style, RawConfigParser parser)
{
    // Ten levels of ten references each would otherwise take ten billion steps.
    private Dictionary<(string Section, string Text, int Depth), string>? _known;

    // In the dollar style a reference may name a section, and the option referred to is the one that errors blame.
    private bool CrossesSections => style == ReferenceStyle.Dollar;

    public string Of(string section, string option, string? value, IReadOnlyDictionary<string, string?> visible) => Expand(section, option, value ?? "", visible, 1);

    private string Expand(string section, string option, string text, IReadOnlyDictionary<string, string?> visible, int depth)
    {
        if (!text.Contains(style.Sigil))
            return text;
        if (depth > configparser.MAX_INTERPOLATION_DEPTH)
            throw new InterpolationDepthError(option, section, RawValue(section, option, text));
        if ((_known ??= []).TryGetValue((section, text, depth), out string? known))
            return known;
        List<string> pieces = [];
        int done = 0;
        while (text.IndexOf(style.Sigil, done) is >= 0 and var at)
        {
            pieces.Add(text[done..at]);
            bool isEscape = at + 1 < text.Length && text[at + 1] == style.Sigil;
            done = at + (isEscape ? 2 : Measure(section, option, text.AsSpan(at)));
            pieces.Add(isEscape ? CodePoints.ToText(style.Sigil) : Resolve(text[(at + 2)..(done - style.Ending.Length)], done));
        }

        pieces.Add(text[done..]);
        Require.StringLength(pieces.Sum(piece => (long)piece.Length));
        return _known[(section, text, depth)] = string.Concat(pieces);

        string Resolve(string reference, int end)
        {
            string[] path = CrossesSections ? reference.Split(':') : [parser.Key(reference)];
            if (path.Length > 2)
                throw new InterpolationSyntaxError(option, section, $"More than one ':' found: {Repr.Of(text[end..])}");
            string home = path.Length == 2 ? path[0] : section, name = CrossesSections ? parser.Key(path[^1]) : path[0];
            IReadOnlyDictionary<string, string?>? scope = path.Length == 2 ? parser.TryScope(home) : visible;
            if (scope is null || !scope.TryGetValue(name, out string? value))
                throw new InterpolationMissingOptionError(option, section, RawValue(section, option, text), string.Join(':', path));
            return CrossesSections
                ? Expand(home, name, value ?? "", parser.TryScope(home) ?? visible, depth + 1)
                : Expand(section, option, value ?? throw Subscripts.NotAContainer("NoneType"), visible, depth + 1);
        }
    }

    private int Measure(string section, string option, ReadOnlySpan<char> rest) =>
        style.Measure(rest) is > 0 and var length ? length
        : rest.Length > 1 && rest[1] == style.Opening ? throw new InterpolationSyntaxError(option, section, $"bad interpolation variable reference {Repr.Of(rest.ToString())}")
        : throw new InterpolationSyntaxError(option, section, $"'{style.Sigil}' must be followed by '{style.Sigil}' or '{style.Opening}', found: {Repr.Of(rest.ToString())}");

    private string RawValue(string section, string option, string fallback) => parser.get(section, option, fallback, raw: true);
}
