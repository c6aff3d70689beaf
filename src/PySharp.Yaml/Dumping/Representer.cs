using System.Globalization;

namespace PySharp;

/// <summary>A value as YAML will show it.</summary>
internal sealed class Shape(string tag)
{
    public string Tag => tag;

    /// <summary>A scalar's text, or null.</summary>
    public string? Text { get; init; }

    /// <summary>The quote or block indicator that a scalar asks for.</summary>
    public string? Style { get; init; }

    /// <summary>A sequence's items, or a mapping's keys and values in turn.</summary>
    public Shape[] Children { get; set; } = [];

    public bool IsFlow { get; set; }

    public string? Anchor { get; set; }

    /// <summary>The earlier shape that this one is an alias of, or null.</summary>
    public Shape? Original { get; init; }

    public bool IsMapping => tag is Tags.Map or Tags.Set;
}

/// <summary>Gives one document's values their shapes. An object that occurs again becomes an alias.</summary>
internal sealed class Representer(DumpOptions options)
{
    private readonly Dictionary<object, Shape> _seen = new(ReferenceEqualityComparer.Instance);
    private int _anchors;

    public Shape Represent(PyValue value, int depth = 1) => value.Kind switch
    {
        PyKind.None => Scalar(Tags.Null, "null"),
        PyKind.Bool => Scalar(Tags.Bool, value.IsTrue ? "true" : "false"),
        PyKind.Int => Scalar(Tags.Int, IntText.Repr(value)),
        PyKind.Float => Scalar(Tags.Float, FloatSpelling(value.RawDouble)),
        PyKind.Str => Scalar(Tags.Str, value.RawString),
        PyKind.Bytes => new(Tags.Binary) { Text = Base64Lines(PyByteSequence.Of(value)!), Style = "|" },
        _ => Object(value, value.Protocol, depth),
    };

    /// <summary>YAML 1.1 reads a number as a float only if it has a point.</summary>
    private static string FloatSpelling(double number) => FloatText.Repr(number) switch
    {
        "nan" => ".nan",
        "inf" => ".inf",
        "-inf" => "-.inf",
        var text => text.Contains('.') ? text : text.Replace("e", ".0e", StringComparison.Ordinal),
    };

    private static string Base64Lines(ReadOnlySpan<byte> data) =>
        data.IsEmpty ? "" : Convert.ToBase64String(data, Base64FormattingOptions.InsertLineBreaks).ReplaceLineEndings("\n") + "\n";

    private static date? AsDate(object? value) => value switch
    {
        DateOnly day => (date)day,
        DateTime moment => (datetime)moment,
        DateTimeOffset moment => (datetime)moment,
        _ => value as date,
    };

    private Shape Scalar(string tag, string text) => new(tag) { Text = text, Style = options.Style };

    private Shape Object(PyValue value, PyObject target, int depth)
    {
        if (_seen.TryGetValue(target.Identity, out Shape? original))
        {
            original.Anchor ??= string.Create(CultureInfo.InvariantCulture, $"id{++_anchors:D3}");
            return new(original.Tag) { Original = original };
        }

        if (AsDate(value.Reference) is { } date)
            return _seen[target.Identity] = Scalar(Tags.Timestamp, date.ToString());

        // Only the built-in types themselves: PyYAML refuses an OrderedDict or a named tuple.
        var shape = new Shape((value.Kind, target.TypeName) switch
        {
            (PyKind.List, "list") or (PyKind.Tuple, "tuple") => Tags.Seq,
            (PyKind.Dict, "dict") => Tags.Map,
            (PyKind.Set, "set") => Tags.Set,
            _ => throw new RepresenterError($"('cannot represent an object', {Repr.Of(value)})"),
        });
        if (value.Kind != PyKind.Tuple || target.Length > 0)
            _seen[target.Identity] = shape;

        Recursion.Check(depth);
        PyValue[] parts = shape.IsMapping ? KeysAndValues(target) : [.. target.Iterate()!];
        var children = new Shape[parts.Length];
        for (int at = 0; at < parts.Length; at++)
            children[at] = Represent(parts[at], depth + 1);
        shape.Children = children;
        shape.IsFlow = options.Flow ?? Array.TrueForAll(children, child => (child.Original ?? child) is { Text: not null, Style: null });
        return shape;
    }

    private PyValue[] KeysAndValues(PyObject target)
    {
        KeyValuePair<PyValue, PyValue>[] pairs = [.. (target as PyMapping)?.Pairs() ?? target.Iterate()!.Select(key => KeyValuePair.Create(key, PyValue.None))];
        if (options.SortKeys && pairs.Length > 1)
            pairs = SortedIfPossible(pairs);
        var parts = new PyValue[2 * pairs.Length];
        for (int at = 0; at < pairs.Length; at++)
            (parts[2 * at], parts[(2 * at) + 1]) = pairs[at];
        return parts;
    }

    private static KeyValuePair<PyValue, PyValue>[] SortedIfPossible(KeyValuePair<PyValue, PyValue>[] pairs)
    {
        try
        {
            KeyValuePair<PyValue, PyValue>[] sorted = [.. pairs];
            StableSort.Sort<KeyValuePair<PyValue, PyValue>, PyValue>(sorted, pair => pair.Key, reverse: false);
            return sorted;
        }
        catch (TypeError)
        {
            return pairs;
        }
    }
}
