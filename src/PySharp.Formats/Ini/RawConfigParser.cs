using System.Collections;
using System.Text;

namespace PySharp;

/// <summary>A <see cref="ConfigParser"/> that does not interpolate unless told to, and lets any option be set to None. It is not thread-safe.</summary>
public partial class RawConfigParser : ConfigMapping<SectionProxy>
{
    private readonly PyDict<string, string?> _defaults = [];
    private readonly PyDict<string, PyDict<string, string?>> _sections = [];

    /// <summary>
    /// An empty parser but for the mapping <paramref name="defaults"/>. The delimiters are <c>=</c> and <c>:</c>, and the comment prefixes
    /// <c>#</c> and <c>;</c>, unless given. A null <paramref name="interpolation"/> turns interpolation off.
    /// </summary>
    public RawConfigParser(
        IEnumerable? defaults = null, KeywordOnly _ = default, bool allow_no_value = false, IEnumerable<string>? delimiters = null,
        IEnumerable<string>? comment_prefixes = null, IEnumerable<string>? inline_comment_prefixes = null, bool strict = true, bool empty_lines_in_values = true,
        string default_section = configparser.DEFAULTSECT, Omittable<Interpolation> interpolation = default, bool allow_unnamed_section = false)
    {
        Syntax = new IniSyntax(Markers(delimiters ?? ["=", ":"]), Markers(comment_prefixes ?? ["#", ";"]), Markers(inline_comment_prefixes ?? []));
        (AllowsNoValue, IsStrict, AllowsEmptyLinesInValues, AllowsUnnamedSection) = (allow_no_value, strict, empty_lines_in_values, allow_unnamed_section);
        this.default_section = default_section;
        PyValue initial = PyValue.From(defaults), hooks = interpolation.Given ?? default;

        // Defaults are stored before interpolation is on, so their syntax is not checked.
        if (initial.IsTrue && ChecksTypes)
            StoreSection(default_section, initial);
        else if (initial.IsTrue)
            _defaults.update(initial.items().Select(pair => (Key((string)pair.key), TextOrNull(pair.value))));
        if (!hooks.IsNone)
            Interpolation = hooks.Reference as Interpolation ?? throw new TypeError($"interpolation= must be None or an instance of Interpolation; got <class '{hooks.TypeName}'>");
    }

    /// <summary>The name of the section that the others inherit from.</summary>
    public string default_section { get; set; }

    /// <summary>Turns an option's name into its key. It is <c>lower</c> unless set: <c>name => name</c> keeps the case.</summary>
    public Func<string, string> optionxform { get; set; } = optionstr => optionstr.lower();

    internal IniSyntax Syntax { get; }

    internal Interpolation Interpolation { get; } = new();

    internal bool AllowsNoValue { get; }

    internal bool IsStrict { get; }

    internal bool AllowsEmptyLinesInValues { get; }

    internal bool AllowsUnnamedSection { get; }

    private bool ChecksTypes => this is ConfigParser;

    /// <summary>The default section's options, live and raw.</summary>
    public PyDict<string, string?> defaults() => _defaults;

    /// <summary>The names of the sections, but for the default one.</summary>
    public PyList<string> sections() => [.. _sections.keys()];

    /// <summary>Whether there is such a section. The default one does not count.</summary>
    public bool has_section(string section) => _sections.ContainsKey(section);

    /// <summary>Adds an empty section.</summary>
    /// <exception cref="DuplicateSectionError">There is one by that name.</exception>
    public void add_section(string section)
    {
        RequireStrings(section, "", "");
        if (section == default_section)
            throw new ValueError($"Invalid section name: {Repr.Of(section)}");
        if (has_section(section))
            throw new DuplicateSectionError(section);
        EnsureSection(section);
    }

    /// <summary>Removes a section, and says whether there was one.</summary>
    public bool remove_section(string section) => _sections.TryRemove(section, out _);

    /// <summary>The names of a section's own options, and then of the defaults.</summary>
    public PyList<string> options(string section) => [.. (_sections.get(section) ?? throw new NoSectionError(section)).keys().Union(_defaults.keys())];

    /// <summary>Whether the section or the defaults have the option. A null or empty name means the default section.</summary>
    public bool has_option(string? section, string option) => TryScope(OrDefault(section))?.ContainsKey(Key(option)) == true;

    /// <summary>Sets an option. A null or empty name means the default section.</summary>
    public void set(string? section, string option, string? value = null)
    {
        if (ChecksTypes)
            RequireStrings("", option, value);
        if (!string.IsNullOrEmpty(value))
            value = Interpolation.before_set(this, OrDefault(section), option, value);
        OptionsOf(OrDefault(section))[Key(option)] = value;
    }

    /// <summary>Removes one of a section's own options, and says whether there was one.</summary>
    public bool remove_option(string? section, string option) => OptionsOf(OrDefault(section)).TryRemove(Key(option), out _);

    /// <inheritdoc/>
    public override bool ContainsKey(string key) => key == default_section || has_section(key);

    /// <inheritdoc/>
    public override PyList<string> keys() => [default_section, .. _sections.keys()];

    /// <inheritdoc/>
    public override void delitem(string key)
    {
        if (key == default_section)
            throw new ValueError("Cannot remove the default section.");
        if (!remove_section(key))
            throw new KeyError(key);
    }

    internal static string? TextOrNull(PyValue value) => value.IsNone ? null : Repr.Str(value);

    internal string Key(string option) => Require.Callable(optionxform)(option);

    internal PyDict<string, string?> OptionsOf(string section) => section == default_section ? _defaults : _sections.get(section) ?? throw new NoSectionError(section);

    internal void EnsureSection(string section)
    {
        if (!ContainsKey(section))
            _sections[section] = [];
    }

    internal void RequireStrings(PyValue section, PyValue option, PyValue value)
    {
        if (section.Kind != PyKind.Str)
            throw new TypeError("section names must be strings");
        if (option.Kind != PyKind.Str)
            throw new TypeError("option keys must be strings");
        if (value.Kind != PyKind.Str && (value.IsTrue || !AllowsNoValue))
            throw new TypeError("option values must be strings");
    }

    internal override void WriteRepr(StringBuilder text) => text.Append("<configparser.").Append(TypeName).Append(" object>");

    private protected override SectionProxy Fetch(string key) => new(this, key);

    private protected override void Store(PyValue key, PyValue value)
    {
        string section = Repr.Str(key);
        if (value.Reference is SectionProxy proxy && ReferenceEquals(proxy.parser, this) && proxy.name == section)
            return;
        if (ContainsKey(section))
            OptionsOf(section).clear();
        StoreSection(section, value);
    }

    private protected override IEnumerable<string> RemovableKeys() => _sections.keys();

    private static string[] Markers(IEnumerable<string> markers) => [.. markers.Select(marker => marker ?? throw new TypeError("decoding to str: need a bytes-like object, NoneType found"))];

    private string OrDefault(string? section) => string.IsNullOrEmpty(section) ? default_section : section;
}
