using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>A tuple of arrays, as <c>np.ix_</c> and <c>np.nonzero</c> return. As a subscript it gives one array to each axis.</summary>
public sealed class ArrayTuple : PyTuple
{
    internal ArrayTuple(IEnumerable<NDArray> arrays)
        : base([.. arrays.Select(array => (PyValue)array)], owned: true)
    {
    }

    /// <summary>The array at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public new NDArray this[long index] => (NDArray)base[index].Reference!;

    /// <summary>The array at an index such as <c>^1</c>.</summary>
    public new NDArray this[Index index] => this[Indexing.FromIndex(index)];

    /// <summary>Python's <c>a, b = t</c>.</summary>
    public void Deconstruct(out NDArray first, out NDArray second)
    {
        Indexing.CheckUnpack(Count, 2);
        (first, second) = (this[0], this[1]);
    }

    /// <summary>Python's <c>a, b, c = t</c>.</summary>
    public void Deconstruct(out NDArray first, out NDArray second, out NDArray third)
    {
        Indexing.CheckUnpack(Count, 3);
        (first, second, third) = (this[0], this[1], this[2]);
    }

    /// <summary>Python's <c>a, b, c, d = t</c>.</summary>
    public void Deconstruct(out NDArray first, out NDArray second, out NDArray third, out NDArray fourth)
    {
        Indexing.CheckUnpack(Count, 4);
        (first, second, third, fourth) = (this[0], this[1], this[2], this[3]);
    }

    /// <summary>Goes through the arrays.</summary>
    public new IEnumerator<NDArray> GetEnumerator() => Iterate().Select(item => (NDArray)item.Reference!).GetEnumerator();
}
