using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>Python's <c>range</c>, of any size. It is immutable, and ranges are equal when they give the same numbers.</summary>
public abstract class PyRange : PyObject
{
    private readonly BigInteger _start, _stop, _step;

    internal PyRange(BigInteger start, BigInteger stop, BigInteger step)
    {
        (_start, _stop, _step) = (start, stop, step.IsZero ? throw new ValueError("range() arg 3 must not be zero") : step);
        Size = SliceBounds.CountSteps(start, stop, step);
    }

    /// <summary>The first number.</summary>
    public PyValue start => _start;

    /// <summary>The number to stop before.</summary>
    public PyValue stop => _stop;

    /// <summary>The difference between neighbours.</summary>
    public PyValue step => _step;

    /// <summary>Python's <c>len</c>.</summary>
    /// <exception cref="OverflowError">It does not fit an int.</exception>
    public int Count => (int)(PyValue)Size;

    /// <summary>Python's <c>len</c>, for a longer range.</summary>
    public long LongCount => Size <= long.MaxValue ? (long)Size : throw new OverflowError("Python int too large to convert to C ssize_t");

    internal BigInteger Size { get; }

    internal override PyKind Kind => PyKind.Range;

    internal override string TypeName => "range";

    internal override int Length => Count;

    internal override bool IsTrue => !Size.IsZero;

    /// <summary>Python's <c>value in r</c>.</summary>
    public bool Contains(PyValue value) => PositionOf(value) >= 0;

    /// <summary>1 if the value is in the range, else 0.</summary>
    public int count(PyValue value) => Contains(value) ? 1 : 0;

    /// <summary>The position of a value.</summary>
    public long index(PyValue value) => PositionOf(value) is { Sign: >= 0 } at
        ? (long)(PyValue)at
        : throw new ValueError(value.IsInteger ? $"{Repr.Of(value)} is not in range" : "sequence.index(x): x not in sequence");

    internal BigInteger At(BigInteger index)
    {
        if (index.Sign < 0)
            index += Size;
        return index.Sign >= 0 && index < Size ? _start + (index * _step) : throw new IndexError("range object index out of range");
    }

    internal PyRange<T> Sliced<T>(Slice slice) where T : IBinaryInteger<T>
    {
        (BigInteger first, BigInteger limit, BigInteger stride) = slice.indices(Size);
        return new(_start + (first * _step), _start + (limit * _step), stride * _step);
    }

    internal override bool ContainsValue(PyValue item) => Contains(item);

    internal override void WriteRepr(StringBuilder text) =>
        PyTuple.Own(_step.IsOne ? [start, stop] : [start, stop, step]).WriteRepr(text.Append("range"));

    internal override bool? EqualTo(PyValue other) => other.Reference is PyRange peer ? Essence() == peer.Essence() : null;

    internal override long Hash(HashFlavor flavor) => Essence().Hash(flavor);

    internal override PyObject Copy(CopyMemo? memo) => this;

    // The start does not matter without a first number, nor the step without a second.
    private PyTuple Essence() => [Size, Size.IsZero ? PyValue.None : start, Size > 1 ? step : PyValue.None];

    private BigInteger PositionOf(PyValue value)
    {
        if (value.IsFloat && double.IsInteger(value.RawDouble))
            value = Floats.Truncate(value.RawDouble);
        if (!value.IsInteger)
            return -1;
        (BigInteger position, BigInteger rest) = BigInteger.DivRem(value.RawBigInteger - _start, _step);
        return rest.IsZero && position < Size ? position : -1;
    }
}

/// <summary>A range whose numbers are of type <typeparamref name="T"/>: int, long or <see cref="BigInteger"/>.</summary>
public sealed class PyRange<T> : PyRange, IReadOnlyList<T> where T : IBinaryInteger<T>
{
    internal PyRange(BigInteger start, BigInteger stop, BigInteger step)
        : base(start, stop, step)
    {
    }

    /// <summary>The number at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public T this[long index] => T.CreateTruncating(At(index));

    /// <summary>The number at an index such as <c>^1</c>.</summary>
    public T this[Index index] => T.CreateTruncating(At(index.Equals(^0) ? Size : Indexing.FromIndex(index)));

    /// <summary>The range of the numbers that a slice picks.</summary>
    public PyRange<T> this[Slice slice] => Sliced<T>(slice);

    T IReadOnlyList<T>.this[int index] => this[Indexing.CheckDotNet(index, int.CreateSaturating(Size))];

    /// <summary>Iterates without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<PyValue> Iterate() => this.Select(PyValue.From);

    internal override IEnumerable<PyValue> IterateBackwards() => this[new Slice(null, null, -1)].Iterate();

    internal override PyValue GetItem(PyValue key) => key.Kind == PyKind.Slice
        ? (PyValue)this[(Slice)key]
        : At((Integers.TryIndex(key) ?? throw new TypeError($"range indices must be integers or slices, not {key.TypeName}")).RawBigInteger);

    /// <summary>The range's enumerator.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly T _step;
        private ulong _remaining;

        // The step may not fit T, but every number of the range does, so wrapping arithmetic finds each of them.
        internal Enumerator(PyRange<T> range)
        {
            _step = T.CreateTruncating(range.step.RawBigInteger);
            _remaining = ulong.CreateSaturating(range.Size);
            Current = T.CreateTruncating(range.start.RawBigInteger) - _step;
        }

        /// <inheritdoc/>
        public T Current { readonly get; private set; }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            if (_remaining == 0)
                return false;
            _remaining--;
            Current += _step;
            return true;
        }

        readonly void IEnumerator.Reset() => throw new NotSupportedException();

        readonly void IDisposable.Dispose()
        {
        }
    }
}
