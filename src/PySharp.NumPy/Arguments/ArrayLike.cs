using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// NumPy's <c>array_like</c>: the type of a parameter that takes an array, a number, a list, a tuple, a .NET array
/// or a collection expression. You never name it. A C# number counts as a Python number, so it takes the dtype of the array that it meets.
/// </summary>
[CollectionBuilder(typeof(ArrayLike), nameof(Create))]
public readonly struct ArrayLike
{
    private ArrayLike(PyValue value) => Value = value.Reference is NDArray { IsLiteral: true, ndim: 0 } number ? number.item() : value;

    internal PyValue Value { get; }

    /// <summary>Whether it is a Python number, whose dtype is still open.</summary>
    internal bool IsWeak => Value.IsNumber;

    /// <summary>An array, a list, a tuple or a range.</summary>
    public static implicit operator ArrayLike(PyObject? value) => new(value);

    /// <summary>A value whose type is known at run time.</summary>
    public static implicit operator ArrayLike(PyValue value) => new(value);

    /// <summary>A .NET array of any rank. One of numbers keeps its element type.</summary>
    public static implicit operator ArrayLike(Array? values) => new(PyValue.From(values));

    /// <summary>A list of floats.</summary>
    public static implicit operator ArrayLike(List<double>? values) => new(PyValue.From(values));

    /// <summary>A list of ints.</summary>
    public static implicit operator ArrayLike(List<int>? values) => new(PyValue.From(values));

    /// <summary>A list of ints.</summary>
    public static implicit operator ArrayLike(List<long>? values) => new(PyValue.From(values));

    /// <summary>A list of arrays.</summary>
    public static implicit operator ArrayLike(List<NDArray>? values) => new(PyValue.From(values));

    /// <summary>A tuple of ints.</summary>
    public static implicit operator ArrayLike(IntTuple values) => new(values);

    /// <summary>A Python bool.</summary>
    public static implicit operator ArrayLike(bool value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(int value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(uint value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(long value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(ulong value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(byte value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(ushort value) => new(value);

    /// <summary>A Python int.</summary>
    public static implicit operator ArrayLike(BigInteger value) => new(value);

    /// <summary>A Python float.</summary>
    public static implicit operator ArrayLike(double value) => new(value);

    /// <summary>A tuple.</summary>
    public static implicit operator ArrayLike((ArrayLike, ArrayLike) items) => new((items.Item1.Value, items.Item2.Value));

    /// <summary>A tuple.</summary>
    public static implicit operator ArrayLike((ArrayLike, ArrayLike, ArrayLike) items) => new((items.Item1.Value, items.Item2.Value, items.Item3.Value));

    /// <summary>A tuple.</summary>
    public static implicit operator ArrayLike((ArrayLike, ArrayLike, ArrayLike, ArrayLike) items) =>
        new((items.Item1.Value, items.Item2.Value, items.Item3.Value, items.Item4.Value));

    /// <summary>Builds a collection expression.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static ArrayLike Create(ReadOnlySpan<ArrayLike> items)
    {
        var values = new PyValue[items.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = items[i].Value;
        return PyList.Own(values);
    }

    /// <summary>The items. C# needs this to allow collection expressions.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerator<ArrayLike> GetEnumerator() => Value.Select(item => new ArrayLike(item)).GetEnumerator();

    /// <summary>The array itself if it is one, else a new one.</summary>
    internal NDArray ToArray() => Value.Reference as NDArray ?? ArrayBuilder.Build(Value, null);

    internal NDArray ToArray(DType? type) => Value.Reference is NDArray array ? array.AsType(type ?? array.dtype) : ArrayBuilder.Build(Value, type);

    /// <summary>A weak number as it is, and anything else as an array, so that a list is converted only once.</summary>
    internal ArrayLike Settle() => IsWeak || Value.Reference is NDArray ? this : ToArray();
}
