namespace PySharp;

// The container methods that parsed data needs most. For the others, cast to PyList or PyDict.
public readonly partial struct PyValue
{
    /// <summary>Python's <c>x[key] = value</c>, for where C# refuses the indexer: <c>data["a"].setitem("b", 1)</c>.</summary>
    public void setitem(PyValue key, PyValue value) => this[key] = value;

    /// <summary>Python's <c>del x[key]</c>.</summary>
    public void delitem(PyValue key) => Subscripts.Delete(this, key);

    /// <summary>A dict's <c>get</c>.</summary>
    public PyValue get(PyValue key, PyValue @default = default) => Mapping(nameof(get)).TryLookup(key, out PyValue found) ? found : @default;

    /// <summary>A dict's keys.</summary>
    public IEnumerable<PyValue> keys() => Mapping(nameof(keys)).Pairs().Select(pair => pair.Key);

    /// <summary>A dict's values.</summary>
    public IEnumerable<PyValue> values() => Mapping(nameof(values)).Pairs().Select(pair => pair.Value);

    /// <summary>A dict's keys and values.</summary>
    public IEnumerable<(PyValue key, PyValue value)> items() => Mapping(nameof(items)).Pairs().Select(pair => (pair.Key, pair.Value));

    /// <summary>A list's <c>append</c>.</summary>
    public void append(PyValue @object)
    {
        if (_reference is PyList list)
            list.append(@object);
        else if (Kind is PyKind.List or PyKind.ByteArray)
            this[new Slice(long.MaxValue, null)] = [@object];
        else
            throw NoAttribute(nameof(append));
    }

    /// <summary>Python's <c>a, b = x</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second)
    {
        PyValue[] parts = Unpack(2);
        (first, second) = (parts[0], parts[1]);
    }

    /// <summary>Python's <c>a, b, c = x</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second, out PyValue third)
    {
        PyValue[] parts = Unpack(3);
        (first, second, third) = (parts[0], parts[1], parts[2]);
    }

    /// <summary>Python's <c>a, b, c, d = x</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second, out PyValue third, out PyValue fourth)
    {
        PyValue[] parts = Unpack(4);
        (first, second, third, fourth) = (parts[0], parts[1], parts[2], parts[3]);
    }

    internal PyValue[] Unpack(int count)
    {
        IEnumerable<PyValue> source = TryIterate() ?? throw new TypeError($"cannot unpack non-iterable {TypeName} object");
        PyValue[] parts = [.. source.Take(count + 1)];
        Indexing.CheckUnpack(parts.Length, count);
        return parts;
    }

    internal AttributeError NoAttribute(string name) => new($"'{TypeName}' object has no attribute '{name}'");

    private PyMapping Mapping(string method) => (HasProtocol ? Protocol as PyMapping : null) ?? throw NoAttribute(method);
}
