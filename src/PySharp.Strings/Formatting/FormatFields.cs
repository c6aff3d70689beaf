namespace PySharp;

/// <summary>One call of <c>str.format</c>: finds each field's value and formats it. <c>format_map</c> has null for its positional arguments.</summary>
internal sealed class FormatFields(List<PyValue>? positional, PyValue? keywords)
{
    private bool? _isAutomatic;
    private long _nextAutomatic;

    public static FormatFields Of(ReadOnlySpan<object?> args)
    {
        var positional = new List<PyValue>(args.Length);
        PyDict? keywords = null;
        foreach (object? arg in args)
        {
            PyValue value = PyValue.From(arg);
            if (value.Reference is not KeywordArgument keyword)
                positional.Add(value);
            else if ((keywords ??= []).ContainsKey(keyword.Name))
                throw new TypeError($"str.format() got multiple values for keyword argument '{keyword.Name}'");
            else
                keywords[keyword.Name] = keyword.Value;
        }

        return new FormatFields(positional, keywords is null ? (PyValue?)null : keywords);
    }

    /// <summary>A spec may hold fields, but their specs may not.</summary>
    public string Expand(ReadOnlySpan<char> template, int levelsLeft = 2)
    {
        if (levelsLeft == 0)
            throw new ValueError("Max string recursion exceeded");
        var result = new TextBuffer<char>(template.Length + 32);
        for (var field = new FormatTemplate(template); field.MoveNext(ref result);)
        {
            PyValue value = Convert(Resolve(field.Name), field.Conversion);
            result.Append(Formatter.Format(value, field.Spec.Contains('{') ? Expand(field.Spec, levelsLeft - 1) : field.Spec));
        }

        return result.ToText();
    }

    private static PyValue Convert(PyValue value, int conversion) => conversion switch
    {
        0 => value,
        'r' => Repr.Of(value),
        's' => Repr.Str(value),
        'a' => Builtins.ascii(value),
        > ' ' and < 0x7F => throw new ValueError($"Unknown conversion specifier {(char)conversion}"),
        _ => throw new ValueError(FormattableString.Invariant($"Unknown conversion specifier \\x{conversion:x}")),
    };

    /// <summary>Takes the text up to the next attribute or subscript.</summary>
    private static ReadOnlySpan<char> TakeName(ref ReadOnlySpan<char> path)
    {
        ReadOnlySpan<char> name = path.IndexOfAny('.', '[') is >= 0 and var end ? path[..end] : path;
        path = path[name.Length..];
        return name;
    }

    private static ReadOnlySpan<char> NotEmpty(ReadOnlySpan<char> name) => name.IsEmpty ? throw new ValueError("Empty attribute in format string") : name;

    private static long? AsNumber(ReadOnlySpan<char> name) => FormatSpec.TakeNumber(ref name) is { } number && name.IsEmpty ? number : null;

    private PyValue Resolve(ReadOnlySpan<char> path)
    {
        PyValue value = Argument(TakeName(ref path));
        while (!path.IsEmpty)
        {
            char step = path[0];
            path = path[1..];
            if (step == '.')
                value = Attributes.Get(value, NotEmpty(TakeName(ref path)).ToString());
            else if (step == '[')
            {
                ReadOnlySpan<char> key = NotEmpty(path[..path.IndexOf(']')]);
                path = path[(key.Length + 1)..];
                value = value[AsNumber(key) is { } index ? index : (PyValue)key.ToString()];
            }
            else
                throw new ValueError("Only '.' or '[' may follow ']' in format field specifier");
        }

        return value;
    }

    private PyValue Argument(ReadOnlySpan<char> name)
    {
        long? number = AsNumber(name);
        if (number is null && !name.IsEmpty)
            return (keywords ?? new PyDict())[name.ToString()];

        if ((_isAutomatic ??= name.IsEmpty) != name.IsEmpty)
        {
            throw new ValueError(name.IsEmpty
                ? "cannot switch from manual field specification to automatic field numbering"
                : "cannot switch from automatic field numbering to manual field specification");
        }

        long index = number ?? _nextAutomatic++;
        return positional is null ? throw new ValueError("Format string contains positional fields")
            : index < positional.Count ? positional[(int)index]
            : throw new IndexError($"Replacement index {index} out of range for positional args tuple");
    }
}
