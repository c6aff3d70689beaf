namespace PySharp.Conformance;

/// <summary>A case's arguments. A position of -1 marks a keyword-only parameter.</summary>
internal sealed class Call(PyValue args, PyValue kwargs)
{
    public PyList Args { get; } = (PyList)args;

    public PyDict Kwargs { get; } = (PyDict)kwargs;

    public KeywordArgument[] Keywords => [.. Kwargs.Select(pair => kw((string)pair.Key, pair.Value))];

    public PyValue this[int position] => Args[position];

    public bool Has(int position, string name) => (position >= 0 && position < Args.Count) || Kwargs.ContainsKey(name);

    /// <summary>The argument at a position or with a name, else the fallback.</summary>
    public PyValue Get(int position, string name, PyValue fallback = default) =>
        position >= 0 && position < Args.Count ? Args[position] : Kwargs.get(name, fallback);

    /// <summary>A str argument, or null for None.</summary>
    public string? Text(int position, string name, string? fallback = null) => Get(position, name, fallback) is { IsNone: false } value ? (string)value : null;

    /// <summary>A function argument, or null for None.</summary>
    public Func<PyValue, PyValue>? Function(int position, string name) => Get(position, name) is { IsNone: false } value ? value.As<NamedFunction>().Unary : null;
}

/// <summary>One of the functions that a case can pass as a hook or a key.</summary>
internal sealed record NamedFunction(string Name)
{
    public Func<PyValue, PyValue> Unary => value => Invoke(value);

    public PyValue Invoke(params PyValue[] args) => (Name, args) switch
    {
        ("str", []) => "",
        ("int", []) => 0,
        ("float", []) => 0.0,
        ("list", []) => new PyList(),
        ("tuple", []) => PyTuple.Empty,
        ("str", [var x]) => str(x),
        ("repr", [var x]) => repr(x),
        ("len", [var x]) => len(x),
        ("int", [var x]) => @int(x),
        ("float", [var x]) => @float(x),
        ("abs", [var x]) => abs(x),
        ("list", [var x]) => list(x),
        ("tuple", [var x]) => tuple(x),
        ("sorted", [var x]) => sorted(x),
        ("first", [var x]) => x[0],
        ("odd", [var x]) => x % 2 == 1,
        ("tag", [var x]) => new PyTuple(["tag", x]),
        ("mul", [var x, var y]) => x * y,
        _ => throw Driver.Unknown($"{Name} with {args.Length} arguments"),
    };
}
