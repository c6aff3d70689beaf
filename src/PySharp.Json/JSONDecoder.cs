namespace PySharp;

/// <summary>
/// Python's <c>json.JSONDecoder</c>. A hook may return a <see cref="PyValue"/> or any .NET value.
/// A decoder keeps no state between calls, so threads can share one.
/// </summary>
public class JSONDecoder
{
    /// <summary>Creates a decoder. Each argument sets the property of its name.</summary>
    public JSONDecoder(
        KeywordOnly _ = default, Func<PyDict, object?>? object_hook = null, Func<string, object?>? parse_float = null,
        Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null, bool strict = true,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null)
    {
        this.object_hook = object_hook;
        this.parse_float = parse_float;
        this.parse_int = parse_int;
        this.parse_constant = parse_constant;
        this.strict = strict;
        this.object_pairs_hook = object_pairs_hook;
    }

    /// <summary>Gets each object as it ends, the innermost first. Its result stands in for the dict.</summary>
    public Func<PyDict, object?>? object_hook { get; protected set; }

    /// <summary>Gets the text of each number that has a fraction or an exponent.</summary>
    public Func<string, object?>? parse_float { get; protected set; }

    /// <summary>Gets the text of each integer.</summary>
    public Func<string, object?>? parse_int { get; protected set; }

    /// <summary>Gets <c>"NaN"</c>, <c>"Infinity"</c> or <c>"-Infinity"</c>.</summary>
    public Func<string, object?>? parse_constant { get; protected set; }

    /// <summary>Whether a raw control character in a string is an error.</summary>
    public bool strict { get; protected set; }

    /// <summary>Gets each object's pairs in order, repeated keys included. It wins over <see cref="object_hook"/>.</summary>
    public Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook { get; protected set; }

    internal static JSONDecoder Plain { get; } = new();

    internal bool IsSubclass => GetType() != typeof(JSONDecoder);

    /// <summary>The one value in a text, which may have whitespace around it.</summary>
    /// <exception cref="JSONDecodeError">The text is anything else.</exception>
    public virtual PyValue decode(string s)
    {
        if (s is null)
            throw new TypeError("expected string or bytes-like object, got 'NoneType'");
        if (!IsSubclass)
            return WholeDocument.Parse(s, s, this);

        (PyValue value, int end) = raw_decode(s, JsonChars.SkipWhitespace(s, 0));
        WholeDocument.RequireEnd(s, s, CodePoints.Map(s).ToOffset(end));
        return value;
    }

    /// <summary>The value that starts exactly at an index, and the index after it. Both count code points.</summary>
    /// <exception cref="JSONDecodeError">No valid value starts there.</exception>
    public virtual (PyValue obj, int end) raw_decode(string s, long idx = 0)
    {
        if (s is null)
            throw new TypeError("first argument must be a string, not NoneType");
        if (idx < 0)
            throw new ValueError("idx cannot be negative");

        CodePointMap map = CodePoints.Map(s);
        int start = map.ToOffset((int)Math.Min(idx, map.Length));
        if (start == s.Length || JsonChars.IsWhitespace(s[start]))
            throw new JSONDecodeError(JsonFaults.ExpectingValue, s, idx);
        PyValue value = WholeDocument.ParseAt(s, s, start, this, out int end);
        return (value, map.ToIndex(end));
    }

    /// <summary>The decoder that a module function's arguments ask for: <paramref name="cls"/>, or a copy of it with the options given.</summary>
    internal static JSONDecoder From(
        JSONDecoder? cls, Func<PyDict, object?>? objectHook, Func<string, object?>? parseFloat, Func<string, object?>? parseInt,
        Func<string, object?>? parseConstant, Func<PyList<(string key, PyValue value)>, object?>? pairsHook, bool strict)
    {
        cls ??= Plain;
        if (objectHook is null && parseFloat is null && parseInt is null && parseConstant is null && pairsHook is null && strict)
            return cls;

        var copy = (JSONDecoder)cls.MemberwiseClone();
        copy.object_hook = objectHook ?? cls.object_hook;
        copy.parse_float = parseFloat ?? cls.parse_float;
        copy.parse_int = parseInt ?? cls.parse_int;
        copy.parse_constant = parseConstant ?? cls.parse_constant;
        copy.object_pairs_hook = pairsHook ?? cls.object_pairs_hook;
        copy.strict &= strict;
        return copy;
    }
}
