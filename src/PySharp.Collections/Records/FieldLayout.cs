using System.Text;

namespace PySharp;

/// <summary>A record type's name and fields, and what every sort of record does with them. It never changes.</summary>
internal sealed class FieldLayout
{
    private readonly KeyTable<PyValue> _positions;

    /// <summary>The names must be distinct.</summary>
    public FieldLayout(string typeName, string[] names)
    {
        (TypeName, Names, Fields) = (typeName, names, Builtins.tuple(names));
        _positions = new KeyTable<PyValue>(names.Length);
        foreach (PyValue name in names)
            _positions.Append(name, Hashing.ForKey(name));
        _positions.IsShared = true;
    }

    public string TypeName { get; }

    public string[] Names { get; }

    public PyTuple Fields { get; }

    public int Count => Names.Length;

    /// <summary>The field's position, or -1.</summary>
    public int Find(string? name) => _positions.Find(name);

    public int PositionOf(string name) => Find(name) is >= 0 and var at ? at : throw new AttributeError($"'{TypeName}' object has no attribute '{name}'");

    /// <summary>The field that <c>record[key] = value</c> assigns. A slice could change the length, so it is refused.</summary>
    public int AssignedPosition(PyValue key) =>
        Indexing.Resolve(Indexing.TryIndex(key) ?? throw new TypeError($"{TypeName} assignment indices must be integers, not {key.TypeName}"), Count, "tuple");

    /// <summary>The field's value in a record with this layout, or null if there is no such field.</summary>
    public PyValue? FindIn(PySequence record, string name) => Find(name) is >= 0 and var at ? record.ItemAt(at) : default(PyValue?);

    /// <summary><c>__setattr__</c> of an immutable tuple.</summary>
    public bool RefuseAssignment(string name) => Find(name) < 0 ? false : throw new AttributeError("can't set attribute");

    /// <summary>A dict that takes over <paramref name="values"/>.</summary>
    public PyDict ToDict(PyValue[] values) => new(_positions, values);

    /// <summary>The values for <c>_make</c>.</summary>
    public PyValue[] ReadAll<T>(IEnumerable<T> iterable)
    {
        PyValue[] values = [.. Require.Iterable(iterable) is string or PyMapping ? PyValue.From(iterable) : iterable.Select(PyValue.From)];
        return values.Length == Count ? values : throw new TypeError($"Expected {Count} arguments, got {values.Length}");
    }

    /// <summary>Stores each keyword's value in its field, or none of them if a name is unknown.</summary>
    public PyValue[] Update(PyValue[] values, ReadOnlySpan<KeywordArgument> changes)
    {
        PyList? unknown = null;
        foreach (KeywordArgument change in changes)
        {
            if (Find(Require.Iterable(change).Name) < 0)
                (unknown ??= []).append(change.Name);
        }

        if (unknown is not null)
            throw new TypeError($"Got unexpected field names: {unknown}");
        foreach (KeywordArgument change in changes)
            values[Find(change.Name)] = change.Value;
        return values;
    }

    public StringBuilder WriteRepr(StringBuilder text, ReadOnlySpan<PyValue> values, string outerNames = "")
    {
        text.Append(outerNames).Append(TypeName).Append('(');
        for (int i = 0; i < values.Length; i++)
            Repr.Write(text.Append(i > 0 ? ", " : "").Append(Names[i]).Append('='), values[i]);
        return text.Append(')');
    }
}
