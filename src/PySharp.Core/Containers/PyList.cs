using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>A list of values of any type, as <c>json.loads</c> returns.</summary>
[CollectionBuilder(typeof(CollectionBuilders), nameof(CollectionBuilders.ValueList))]
public sealed class PyList : PyList<PyValue>
{
    /// <summary>An empty list.</summary>
    public PyList()
    {
    }

    /// <summary>A list of the items.</summary>
    public PyList(IEnumerable<PyValue> iterable)
        : base(iterable)
    {
    }

    private PyList(PyValue[] items, bool owned)
        : base(items, owned)
    {
    }

    /// <inheritdoc cref="PyList{T}.this[Slice]"/>
    public new PyList this[Slice slice]
    {
        get => (PyList)base[slice];
        set => base[slice] = value;
    }

    /// <summary>Python's <c>+</c>.</summary>
    public static PyList operator +(PyList left, PyList right) => (PyList)((PyList<PyValue>)left + right);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyList operator *(PyList list, long count) => (PyList)((PyList<PyValue>)list * count);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyList operator *(long count, PyList list) => list * count;

    /// <summary>A shallow copy.</summary>
    public new PyList copy() => (PyList)base.copy();

    internal static new PyList Own(PyValue[] items) => new(items, owned: true);
}
