using System.Collections;
using System.Globalization;
using System.Text;

namespace PySharp;

// How Python's built-in functions and PyValue's operators see an array.
public sealed partial class NDArray
{
    internal override string TypeName => IsScalar ? "numpy." + dtype.name : "numpy.ndarray";

    internal override int Length => IsScalar ? -1
        : ndim == 0 ? throw new TypeError("len() of unsized object")
        : Lengths[0] <= int.MaxValue ? (int)Lengths[0] : throw new OverflowError(Indexing.TooLargeForAnIndex);

    internal override bool IsTrue => size switch
    {
        1 => ReadElement(0).IsTrue,
        0 => throw new ValueError("The truth value of an empty array is ambiguous. Use `array.size > 0` to check that an array is not empty."),
        _ => throw new ValueError("The truth value of an array with more than one element is ambiguous. Use a.any() or a.all()"),
    };

    /// <summary>Goes along the first axis: rows as views, or the elements of a vector as scalars.</summary>
    public IEnumerator<NDArray> GetEnumerator() => Rows(backwards: false).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Python's <c>str(a)</c>.</summary>
    public override string ToString() => ArrayText.Str(this);

    // So that $"{a.mean():F2}" formats the number, where it would otherwise ignore the format.
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format) ? ToString()
        : ndim == 0 && item().ToObject() is IFormattable number ? number.ToString(format, formatProvider ?? CultureInfo.InvariantCulture)
        : throw Formatter.Unsupported(TypeName);

    /// <summary>Whether the other is an array or a number of the same shape with equal elements.</summary>
    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is NDArray other ? HasSameElements(other) : ndim == 0 && item().Equals(obj));

    bool IEquatable<NDArray>.Equals(NDArray? other) => Equals(other);

    /// <summary>The hash of a scalar's number.</summary>
    /// <exception cref="TypeError">It is an array, which is unhashable.</exception>
    public override int GetHashCode() => base.GetHashCode();

    internal bool HasSameElements(NDArray other) => Lengths.SequenceEqual(other.Lengths) && Masks.Count(this != other) == 0;

    internal override void WriteRepr(StringBuilder text) => text.Append(ArrayText.Repr(this));

    internal override string Format(string spec) => ndim == 0 ? Formatter.Format(item(), spec) : base.Format(spec);

    internal override IEnumerable<PyValue>? Iterate() => IsScalar ? null : Rows(backwards: false).Select(row => (PyValue)row);

    internal override IEnumerable<PyValue>? IterateBackwards() => IsScalar ? null : Rows(backwards: true).Select(row => (PyValue)row);

    internal override bool ContainsValue(PyValue item) => IsOperand(item) && Masks.Count(Ufuncs.Equal.Apply(this, item)) > 0;

    internal override PyValue GetItem(PyValue key) => this[NDIndex.FromValue(key)];

    internal override void SetItem(PyValue key, PyValue value) => setitem(NDIndex.FromValue(key), value);

    internal override void DelItem(PyValue key) => throw new ValueError("cannot delete array elements");

    internal override bool? EqualTo(PyValue other) => IsOperand(other) ? Ufuncs.Equal.Apply(this, other).IsTrue : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => IsOperand(other) ? Ufuncs.For(op).Apply(this, other).IsTrue : null;

    internal override long Hash(HashFlavor flavor) => IsScalar ? Hashing.Of(item(), flavor) : throw Hashing.Unhashable(TypeName);

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected)
    {
        if (!IsOperand(other))
            return null;
        (ArrayLike left, ArrayLike right) = reflected ? ((ArrayLike)other, (ArrayLike)this) : (this, other);
        return op == BinaryOp.DivMod
            ? new ArrayTuple([Ufuncs.FloorDivide.Apply(left, right), Ufuncs.Remainder.Apply(left, right)])
            : (PyValue)Ufuncs.For(op).Apply(left, right);
    }

    internal override PyValue? Apply(UnaryOp op) => (PyValue)Ufuncs.For(op).Apply(this);

    internal override PyObject Copy(CopyMemo? memo) => copy("K");

    internal override PyValue? AsNumber() => ndim == 0 ? item() : default(PyValue?);

    private static bool IsOperand(PyValue value) => value.IsNumber || value.Reference is NDArray || ArrayBuilder.IsSequence(value);

    private IEnumerable<NDArray> Rows(bool backwards)
    {
        if (ndim == 0)
            throw new TypeError(IsScalar ? $"'{TypeName}' object is not iterable" : "iteration over a 0-d array");
        return Each(Lengths[0]);

        IEnumerable<NDArray> Each(long count)
        {
            for (long i = 0; i < count; i++)
                yield return this[backwards ? count - 1 - i : i];
        }
    }
}
