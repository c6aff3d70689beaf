using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PySharp;

public partial class RawConfigParser
{
    /// <summary>The words that <c>getboolean</c> knows, in lower case.</summary>
    public PyDict<string, bool> BOOLEAN_STATES { get; set; } =
        new([("1", true), ("yes", true), ("true", true), ("on", true), ("0", false), ("no", false), ("false", false), ("off", false)]);

    /// <summary>
    /// An option's value, looked for in the mapping <paramref name="vars"/>, the section and the defaults, and interpolated unless <paramref name="raw"/>.
    /// It is null only under <c>allow_no_value</c>, for an option without a value.
    /// </summary>
    /// <exception cref="NoSectionError">The section is missing.</exception>
    /// <exception cref="NoOptionError">The option is missing.</exception>
    public string get(string section, string option, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? text!
        : ContainsKey(section) ? throw new NoOptionError(Key(option), section)
        : throw new NoSectionError(section);

    /// <summary>An option's value, or the fallback if it or its section is missing.</summary>
    [return: NotNullIfNotNull(nameof(fallback))]
    public string? get(string section, string option, string? fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? text : fallback;

    /// <summary>An option as an int.</summary>
    public long getint(string section, string option, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        ToInt(get(section, option, _, raw, vars));

    /// <summary>An option as an int, or the fallback if it or its section is missing.</summary>
    public long getint(string section, string option, long fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? ToInt(text) : fallback;

    /// <inheritdoc cref="getint(string, string, long, KeywordOnly, bool, IEnumerable)"/>
    public long? getint(string section, string option, long? fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? ToInt(text) : fallback;

    /// <summary>An option as a float.</summary>
    public double getfloat(string section, string option, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        ToFloat(get(section, option, _, raw, vars));

    /// <summary>An option as a float, or the fallback if it or its section is missing.</summary>
    public double getfloat(string section, string option, double fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? ToFloat(text) : fallback;

    /// <inheritdoc cref="getfloat(string, string, double, KeywordOnly, bool, IEnumerable)"/>
    public double? getfloat(string section, string option, double? fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? ToFloat(text) : fallback;

    /// <summary>An option as a bool, by <see cref="RawConfigParser.BOOLEAN_STATES"/>.</summary>
    public bool getboolean(string section, string option, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        ToBool(get(section, option, _, raw, vars));

    /// <summary>An option as a bool, by <see cref="RawConfigParser.BOOLEAN_STATES"/>, or the fallback if it or its section is missing.</summary>
    public bool getboolean(string section, string option, bool fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? ToBool(text) : fallback;

    /// <inheritdoc cref="getboolean(string, string, bool, KeywordOnly, bool, IEnumerable)"/>
    public bool? getboolean(string section, string option, bool? fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        TryGet(section, option, raw, vars, out string? text) ? ToBool(text) : fallback;

    /// <summary>The names and values of the defaults and then of a section's own options.</summary>
    public PyList<(string key, string value)> items(string section, bool raw = false, IEnumerable? vars = null)
    {
        OptionScope scope = TryScope(section, vars) ?? throw new NoSectionError(section);
        return [.. TryScope(section)!.Keys.Select(key => (key, (raw ? scope[key] : Interpolation.before_get(this, section, key, scope[key], scope))!))];
    }

    /// <summary>The options that a section can see, or null if it is missing.</summary>
    internal OptionScope? TryScope(string section, IEnumerable? vars = null)
    {
        if (!ContainsKey(section))
            return null;
        if (vars is null)
            return new OptionScope(OptionsOf(section), _defaults);
        var overrides = new PyDict<string, string?>(PyValue.From(vars).items().Select(pair => (Key((string)pair.key), TextOrNull(pair.value))));
        return new OptionScope(overrides, OptionsOf(section), _defaults);
    }

    private static long ToInt(string? text) => (long)Builtins.@int(text);

    private static double ToFloat(string? text) => Builtins.@float(text);

    private bool ToBool(string? text) => BOOLEAN_STATES.TryGetValue(text!.lower(), out bool truth) ? truth : throw new ValueError($"Not a boolean: {text}");

    private bool TryGet(string section, string option, bool raw, IEnumerable? vars, out string? text)
    {
        text = null;
        if (TryScope(section, vars) is not { } scope || !scope.TryGetValue(option = Key(option), out text))
            return false;
        if (!raw && text is not null)
            text = Interpolation.before_get(this, section, option, text, scope);
        return true;
    }
}
