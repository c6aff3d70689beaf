namespace PySharp;

/// <summary>
/// Python's <c>json.JSONEncoder</c>. Override <see cref="@default"/> to write your own types.
/// An encoder keeps no state between calls, so threads can share one.
/// </summary>
public class JSONEncoder
{
    private Func<object, object?>? _default;
    private (string Item, string Key)? _separators;

    /// <summary>Creates an encoder. The arguments are those of <c>json.dumps</c>.</summary>
    public JSONEncoder(
        KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true, bool check_circular = true, bool allow_nan = true,
        bool sort_keys = false, PyValue? indent = null, (string item, string key)? separators = null, Func<object, object?>? @default = null,
        string? float_format = null)
    {
        this.skipkeys = skipkeys;
        this.ensure_ascii = ensure_ascii;
        this.check_circular = check_circular;
        this.allow_nan = allow_nan;
        this.sort_keys = sort_keys;
        this.indent = indent.GetValueOrDefault();
        _separators = separators;
        _default = @default;
        this.float_format = float_format;
    }

    /// <summary>Whether a key that is not a str, a number, a bool or None is left out rather than an error.</summary>
    public bool skipkeys { get; set; }

    /// <summary>Whether everything beyond ASCII is escaped.</summary>
    public bool ensure_ascii { get; set; }

    /// <summary>Whether a container inside itself raises <see cref="ValueError"/> rather than <see cref="RecursionError"/>.</summary>
    public bool check_circular { get; set; }

    /// <summary>Whether NaN and the infinities are written, though JSON lacks them, rather than an error.</summary>
    public bool allow_nan { get; set; }

    /// <summary>Whether each object's keys are sorted.</summary>
    public bool sort_keys { get; set; }

    /// <summary>A count of spaces or a str for each level, or None for a single line.</summary>
    public PyValue indent { get; set; }

    /// <summary>What stands between items: by default a comma, and a space too if there is no indent.</summary>
    public string item_separator
    {
        get => _separators is { } given ? given.Item : indent.IsNone ? ", " : ",";
        set => _separators = (value, key_separator);
    }

    /// <summary>What stands between a key and its value.</summary>
    public string key_separator
    {
        get => _separators is { } given ? given.Key : ": ";
        set => _separators = (item_separator, value);
    }

    /// <summary>A format spec for float values, such as <c>".2f"</c>, or null for their repr. Python has no such option.</summary>
    public string? float_format { get; set; }

    /// <summary>Whether NaN and the infinities are written as strings, which is how System.Text.Json takes them.</summary>
    internal bool QuotesConstants { get; init; }

    private bool IsSubclass => GetType() != typeof(JSONEncoder);

    /// <summary>What to write instead of an object of no JSON type.</summary>
    /// <exception cref="TypeError">There is nothing, which is so unless this is overridden or a function was given.</exception>
    public virtual object? @default(object o) => _default is not null ? _default(o) : throw NotSerializable(o);

    /// <summary>The JSON text of a value.</summary>
    public virtual string encode(object? o)
    {
        // Python writes a lone str without looking at the layout or calling iterencode.
        PyValue value = PyValue.From(o);
        return value.Kind == PyKind.Str ? new JSONEncoder(ensure_ascii: ensure_ascii).EncodeWhole(value) : string.Concat(iterencode(o, _one_shot: true));
    }

    /// <summary>The JSON text in Python's pieces, each made when it is asked for, or with <paramref name="_one_shot"/> in one.</summary>
    public virtual IEnumerable<string> iterencode(object? o, bool _one_shot = false)
    {
        return _one_shot ? [EncodeWhole(PyValue.From(o))] : new PyIterator<string>(Pieces(), "generator");

        IEnumerable<string> Pieces()
        {
            using var writer = new JsonWriter(this);
            foreach (string piece in writer.Chunks(PyValue.From(o)))
                yield return piece;
        }
    }

    internal static TypeError NotSerializable(object? o)
    {
        // The message has the class's name without its module.
        string name = PyValue.From(o).TypeName;
        return new TypeError($"Object of type {name[(name.LastIndexOf('.') + 1)..]} is not JSON serializable");
    }

    /// <summary>The encoder that a module function's arguments ask for: a copy of <paramref name="cls"/> with the options given.</summary>
    internal static JSONEncoder From(
        JSONEncoder? cls, bool skipKeys, bool ensureAscii, bool checkCircular, bool allowNaN, PyValue? indent,
        (string, string)? separators, Func<object, object?>? standIn, bool sortKeys, string? floatFormat)
    {
        JSONEncoder copy = cls is null ? new JSONEncoder() : (JSONEncoder)cls.MemberwiseClone();
        copy.skipkeys |= skipKeys;
        copy.ensure_ascii &= ensureAscii;
        copy.check_circular &= checkCircular;
        copy.allow_nan &= allowNaN;
        copy.sort_keys |= sortKeys;
        copy.indent = indent is { IsNone: false } given ? given : copy.indent;
        copy._separators = separators ?? copy._separators;
        copy._default = standIn ?? copy._default;
        copy.float_format = floatFormat ?? copy.float_format;
        return copy;
    }

    /// <summary>As in Python, a function given as an argument wins over an override.</summary>
    internal object? StandInFor(object o) => _default is not null ? _default(o) : @default(o);

    internal string Dumps(PyValue value) => IsSubclass || value.Kind == PyKind.Str ? encode(value.ToObject()) : EncodeWhole(value);

    internal void Dump(PyValue value, Action<ReadOnlySpan<char>> sink)
    {
        if (IsSubclass)
        {
            foreach (string piece in Require.Iterable(iterencode(value.ToObject())))
                sink(piece);
            return;
        }

        using var writer = new JsonWriter(this, sink);
        writer.Write(value);
        writer.FlushTo(sink);
    }

    internal void DumpLines<T>(IEnumerable<T> items, Action<ReadOnlySpan<char>> sink)
    {
        if (!indent.IsNone || (item_separator + key_separator).AsSpan().ContainsAny('\n', '\r'))
            throw new ValueError("JSON Lines cannot have an indent, or a line break in a separator");

        using var writer = new JsonWriter(this);
        foreach (PyValue item in Require.Iterable(items) is PyObject native ? (PyValue)native : items.Select(PyValue.From))
        {
            if (IsSubclass)
                writer.Append(encode(item.ToObject()));
            else
                writer.Write(item);
            writer.Append('\n');
            writer.FlushTo(sink);
        }
    }

    private string EncodeWhole(PyValue value)
    {
        using var writer = new JsonWriter(this);
        writer.Write(value);
        return writer.Take();
    }
}
