using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace PySharp;

/// <summary>
/// A live view of one section, with the defaults showing through. A value is null only under <c>allow_no_value</c>.
/// A dict converts to one, so that <c>config["name"] = dict</c> works.
/// </summary>
public sealed class SectionProxy(RawConfigParser parser, string name) : ConfigMapping<string>
{
    /// <summary>An empty section of no parser's, to fill and assign: <c>config["name"] = new() { ["key"] = "value" }</c>.</summary>
    public SectionProxy()
        : this(new RawConfigParser(allow_no_value: true) { optionxform = option => option }, configparser.DEFAULTSECT)
    {
    }

    /// <summary>The parser that holds the section.</summary>
    public RawConfigParser parser { get; } = Require.Subscriptable(parser);

    /// <summary>The section's name.</summary>
    public string name { get; } = name;

    /// <summary>A section with the <c>str()</c> of each key and value.</summary>
    public static implicit operator SectionProxy(PyValue options)
    {
        var section = new SectionProxy();
        section.parser.StoreSection(section.name, options);
        return section;
    }

    /// <summary>A section with the <c>str()</c> of each key and value.</summary>
    public static implicit operator SectionProxy(PyDict options) => (PyValue)options;

    /// <summary>A section with the same options.</summary>
    public static implicit operator SectionProxy(PyDict<string, string> options) => (PyValue)options;

    /// <summary>A section with the same options.</summary>
    public static implicit operator SectionProxy(Dictionary<string, string> options) => PyValue.From(options);

    /// <inheritdoc/>
    public override bool ContainsKey(string key) => parser.has_option(name, key);

    /// <inheritdoc/>
    public override PyList<string> keys() => name == parser.default_section ? [.. parser.defaults().keys()] : parser.options(name);

    /// <inheritdoc/>
    public override void delitem(string key)
    {
        if (!ContainsKey(key) || !parser.remove_option(name, key))
            throw new KeyError(key);
    }

    /// <summary>An option's value, or the fallback, by default null, if it is missing.</summary>
    [return: NotNullIfNotNull(nameof(fallback))]
    public string? get(string option, string? fallback = null, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.get(name, option, fallback, _, raw, vars);

    /// <summary>An option as an int, or the fallback if it is missing.</summary>
    public long getint(string option, long fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.getint(name, option, fallback, _, raw, vars);

    /// <summary>An option as an int, or the fallback, by default null, if it is missing.</summary>
    public long? getint(string option, long? fallback = null, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.getint(name, option, fallback, _, raw, vars);

    /// <summary>An option as a float, or the fallback if it is missing.</summary>
    public double getfloat(string option, double fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.getfloat(name, option, fallback, _, raw, vars);

    /// <summary>An option as a float, or the fallback, by default null, if it is missing.</summary>
    public double? getfloat(string option, double? fallback = null, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.getfloat(name, option, fallback, _, raw, vars);

    /// <summary>An option as a bool, by <see cref="RawConfigParser.BOOLEAN_STATES"/>, or the fallback if it is missing.</summary>
    public bool getboolean(string option, bool fallback, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.getboolean(name, option, fallback, _, raw, vars);

    /// <summary>An option as a bool, by <see cref="RawConfigParser.BOOLEAN_STATES"/>, or the fallback, by default null, if it is missing.</summary>
    public bool? getboolean(string option, bool? fallback = null, KeywordOnly _ = default, bool raw = false, IEnumerable? vars = null) =>
        parser.getboolean(name, option, fallback, _, raw, vars);

    internal override void WriteRepr(StringBuilder text) => text.Append("<Section: ").Append(name).Append('>');

    private protected override string Fetch(string key) => parser.get(name, key);

    private protected override void Store(PyValue key, PyValue value)
    {
        parser.RequireStrings(name, key, value);
        parser.set(name, key.RawString, RawConfigParser.TextOrNull(value));
    }

    private protected override IEnumerable<string> RemovableKeys() => keys().Where(parser.OptionsOf(name).ContainsKey);
}
