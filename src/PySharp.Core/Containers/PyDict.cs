namespace PySharp;

/// <summary>A dict whose keys and values may be of any type, as <c>json.loads</c> returns.</summary>
public sealed class PyDict : PyDict<PyValue, PyValue>
{
    /// <summary>An empty dict.</summary>
    public PyDict()
    {
    }

    /// <summary>Python's <c>dict(source)</c>, from a mapping or an iterable of pairs.</summary>
    public PyDict(PyValue source)
        : base(PairsOf(source))
    {
    }

    internal PyDict(KeyTable<PyValue> keys, PyValue[] values)
        : base(keys, values)
    {
    }

    /// <summary>Python's <c>|</c>: a new dict in which the right side's values win.</summary>
    public static PyDict operator |(PyDict left, PyDict right) => (PyDict)((PyDict<PyValue, PyValue>)left | right);

    /// <summary>Python's <c>dict.fromkeys</c>. Every key gets the same value, not a copy of it.</summary>
    public static new PyDict fromkeys(IEnumerable<PyValue> iterable, PyValue value = default) => (PyDict)PyDict<PyValue, PyValue>.fromkeys(iterable, value);

    /// <summary>Stores every pair of a mapping or an iterable of pairs, and then the keyword arguments.</summary>
    public void update(PyValue other, params ReadOnlySpan<KeywordArgument> kwargs)
    {
        if (other.Reference is KeywordArgument first)
            this[first.Name] = first.Value;
        else
            update(PairsOf(other));
        foreach (KeywordArgument keyword in kwargs)
            this[Require.Iterable(keyword).Name] = keyword.Value;
    }

    /// <summary>A shallow copy.</summary>
    public override PyDict copy() => CopyInto(new PyDict());
}
