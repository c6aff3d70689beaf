using System.ComponentModel;
using System.Globalization;

namespace PySharp;

public sealed partial class NDArray
{
    /// <summary>A Python bool.</summary>
    public static implicit operator NDArray(bool value) => Literal(DType.Bool, value);

    /// <summary>A Python int, which takes the dtype of the array that it meets.</summary>
    public static implicit operator NDArray(int value) => Literal(DType.Int64, value);

    /// <inheritdoc cref="op_Implicit(int)"/>
    public static implicit operator NDArray(uint value) => Literal(DType.Int64, value);

    /// <inheritdoc cref="op_Implicit(int)"/>
    public static implicit operator NDArray(long value) => Literal(DType.Int64, value);

    /// <inheritdoc cref="op_Implicit(int)"/>
    public static implicit operator NDArray(ulong value) => Literal(value > long.MaxValue ? DType.UInt64 : DType.Int64, value);

    /// <inheritdoc cref="op_Implicit(int)"/>
    public static implicit operator NDArray(byte value) => Literal(DType.Int64, value);

    /// <inheritdoc cref="op_Implicit(int)"/>
    public static implicit operator NDArray(ushort value) => Literal(DType.Int64, value);

    /// <summary>A Python float, which takes the dtype of a float array that it meets.</summary>
    public static implicit operator NDArray(double value) => Literal(DType.Float64, value);

    /// <summary>An array over a .NET array, as <c>np.asarray</c> makes.</summary>
    public static implicit operator NDArray(Array values) => values is null ? null! : ((ArrayLike)values).ToArray();

    /// <summary>The array held, or a new one from a number or nested sequences.</summary>
    public static explicit operator NDArray(PyValue value) => value.Reference as NDArray ?? ArrayBuilder.Build(value, null).AsLiteral();

    /// <summary>Python's <c>bool(a)</c>, for an array of one element.</summary>
    public static explicit operator bool(NDArray? array) => array is not null && array.IsTrue;

    /// <summary>Python's <c>int(a)</c>, for an array of one element.</summary>
    public static explicit operator int(NDArray array) => (int)Builtins.@int(Sole(array));

    /// <summary>Python's <c>int(a)</c>, for an array of one element.</summary>
    public static explicit operator long(NDArray array) => (long)Builtins.@int(Sole(array));

    /// <summary>Python's <c>int(a)</c>, for an array of one element.</summary>
    public static explicit operator ulong(NDArray array) =>
        Builtins.@int(Sole(array)).TryGet(out ulong value) ? value : throw new OverflowError("Python int too large to convert to C unsigned long");

    /// <summary>Python's <c>float(a)</c>, for an array of one element.</summary>
    public static explicit operator double(NDArray array) => Builtins.@float(Sole(array));

    /// <summary>Python's <c>float(a)</c>, narrowed, for an array of one element.</summary>
    public static explicit operator float(NDArray array) => (float)(double)array;

    /// <summary>Builds a collection expression.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static NDArray Create(ReadOnlySpan<NDArray> items)
    {
        var values = new PyValue[items.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = ((ArrayLike)items[i]).Value;
        return ArrayBuilder.Build(PyList.Own(values), null).AsLiteral();
    }

    /// <summary>One element as a Python number: the only one, the one at a flat index, or the one at an index for each axis.</summary>
    public PyValue item(params ReadOnlySpan<long> args)
    {
        if (args.IsEmpty)
            return size == 1 ? ReadElement(0) : throw new ValueError("can only convert an array of size 1 to a Python scalar");
        if (args.Length == 1 && ndim != 1)
            return ReadElement(FlatShift(args[0]));
        if (args.Length != ndim)
            throw new ValueError("incorrect number of indices for array");

        long shift = 0;
        for (int axis = 0; axis < ndim; axis++)
            shift += Selection.Position(args[axis], Lengths[axis], axis) * Steps[axis];
        return ReadElement(shift);
    }

    /// <summary>The elements as nested lists of Python numbers. A 0-d array gives a number.</summary>
    public PyValue tolist() => ListAt(0, 0);

    /// <summary>A copy with another dtype. Floats are cut toward zero, and ints wrap.</summary>
    public NDArray astype(DType dtype, string order = "K", string casting = "unsafe", bool subok = true, bool copy = true)
    {
        dtype ??= DType.Float64;
        char letter = Layout.Parse(order, 'K');
        Promotion.RequireCast(this, dtype, casting);
        return !copy && dtype == this.dtype && HasOrder(letter) ? this : KeepingScalar(Copy(dtype, letter));
    }

    /// <summary>A copy with its own buffer.</summary>
    public NDArray copy(string order = "C") => KeepingScalar(Copy(dtype, Layout.Parse(order, 'C')));

    /// <summary>Sets every element to one value.</summary>
    public void fill(ArrayLike value)
    {
        RequireWriteable();
        NDArray single = Empty(dtype, []);
        single.setitem(PyTuple.Empty, value);
        Transfer.Copy(single, this);
    }

    internal bool HasOrder(char letter) => letter switch
    {
        'C' => IsContiguous,
        'F' => IsFortran,
        'A' => IsContiguous || IsFortran,
        _ => true,
    };

    private static NDArray Literal(DType type, PyValue value) => ZeroDimensional(type, value).AsLiteral();

    private static PyValue Sole(NDArray? array) =>
        array is null ? default : array.size == 1 ? array.ReadElement(0) : throw new TypeError("only length-1 arrays can be converted to Python scalars");

    private NDArray AsLiteral()
    {
        IsLiteral = !IsWrapper;
        return OrScalar();
    }

    private NDArray KeepingScalar(NDArray result) => IsScalar ? result.OrScalar() : result;

    private long FlatShift(long index)
    {
        long position = index < 0 ? index + size : index, shift = 0;
        if (position < 0 || position >= size)
            throw new IndexError(string.Create(CultureInfo.InvariantCulture, $"index {index} is out of bounds for size {size}"));
        for (int axis = ndim - 1; axis >= 0; position /= Lengths[axis--])
            shift += position % Lengths[axis] * Steps[axis];
        return shift;
    }

    private PyValue ListAt(int axis, long shift)
    {
        if (axis == ndim)
            return ReadElement(shift);
        var items = new PyValue[Require.ArrayLength(Lengths[axis])];
        for (int i = 0; i < items.Length; i++)
            items[i] = ListAt(axis + 1, shift + (i * Steps[axis]));
        return PyList.Own(items);
    }
}
