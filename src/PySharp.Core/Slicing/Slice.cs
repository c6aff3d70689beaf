using System.Numerics;

namespace PySharp;

/// <summary>
/// Python's <c>slice</c>: a start, a stop and a step, each of which may be None. It is immutable, and the default
/// is <c>[:]</c>. Slices are equal when their three parts are. A C# range converts to one.
/// </summary>
public readonly struct Slice : IEquatable<Slice>
{
    /// <summary>Python's <c>slice(start, stop, step)</c>.</summary>
    public Slice(PyValue start, PyValue stop, PyValue step = default) => (this.start, this.stop, this.step) = (start, stop, step);

    /// <summary>The first index, or None.</summary>
    public PyValue start { get; }

    /// <summary>The index to stop before, or None.</summary>
    public PyValue stop { get; }

    /// <summary>The step, or None.</summary>
    public PyValue step { get; }

    /// <summary>Converts <c>a..b</c>. <c>^n</c> is <c>-n</c>, except that <c>^0</c> is the end.</summary>
    public static implicit operator Slice(Range range) => new(
        range.Start.Equals(Index.Start) ? PyValue.None : Indexing.FromIndex(range.Start),
        range.End.Equals(Index.End) ? PyValue.None : Indexing.FromIndex(range.End));

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(Slice left, Slice right) => left.Equals(right);

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(Slice left, Slice right) => !left.Equals(right);

    /// <summary>Reads what stands between Python's brackets, such as <c>1::2</c>.</summary>
    /// <exception cref="ValueError">The text is not a slice of ints.</exception>
    public static Slice Parse(string text) =>
        TryParse(text, out Slice slice) ? slice : throw new ValueError($"invalid slice: {Repr.Of(text)}");

    /// <summary>Like <see cref="Parse"/>, but returns false for text that is not a slice.</summary>
    public static bool TryParse(string? text, out Slice result)
    {
        result = default;
        string[] parts = text?.Split(':', 4, StringSplitOptions.TrimEntries) ?? [];
        if (parts.Length is not (2 or 3))
            return false;

        var bounds = new PyValue[3];
        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i] is not ("" or "None") && !IntText.TryParseLiteral(parts[i], out bounds[i]))
                return false;
        }

        result = new Slice(bounds[0], bounds[1], bounds[2]);
        return true;
    }

    /// <summary>The start, stop and step that the slice means for a sequence of this length. It allocates nothing.</summary>
    /// <exception cref="OverflowError">The step does not fit a long. The <see cref="BigInteger"/> overload takes any.</exception>
    public (long start, long stop, long step) indices(long length)
    {
        CheckLength(length < 0);
        long stride = (long)Step();
        (long first, long limit) = SliceBounds.Clamp(Saturated(start), Saturated(stop), stride < 0, length);
        return (first, limit, stride);
    }

    /// <summary>The start, stop and step that the slice means for a sequence of any length.</summary>
    public (BigInteger start, BigInteger stop, BigInteger step) indices(BigInteger length)
    {
        CheckLength(length.Sign < 0);
        BigInteger stride = Step().RawBigInteger;
        (BigInteger first, BigInteger limit) = SliceBounds.Clamp(Exact(start), Exact(stop), stride.Sign < 0, length);
        return (first, limit, stride);
    }

    /// <summary>Python's <c>==</c>.</summary>
    public bool Equals(Slice other) => start.Equals(other.start) && stop.Equals(other.stop) && step.Equals(other.step);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Slice other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hashing.ForTable(this);

    /// <summary>Python's repr, such as <c>slice(1, None, 2)</c>.</summary>
    public override string ToString() => Repr.Of(this);

    /// <summary>The positions that the slice picks from a sequence of this length.</summary>
    internal SliceBounds Bounds(long length)
    {
        long stride = Math.Max(Integers.Saturate(Step()), -long.MaxValue);
        (long first, long limit) = SliceBounds.Clamp(Saturated(start), Saturated(stop), stride < 0, length);
        return new SliceBounds(first, stride, SliceBounds.CountSteps(first, limit, stride));
    }

    private static void CheckLength(bool isNegative)
    {
        if (isNegative)
            throw new ValueError("length should not be negative");
    }

    private static long? Saturated(PyValue part) => part.IsNone ? null : part.IsSmallInt ? part.RawLong : Integers.Saturate(Integer(part));

    private static BigInteger? Exact(PyValue part) => part.IsNone ? null : Integer(part).RawBigInteger;

    private static PyValue Integer(PyValue part) =>
        Integers.TryIndex(part) ?? throw new TypeError("slice indices must be integers or None or have an __index__ method");

    private PyValue Step()
    {
        PyValue stride = step.IsNone ? 1 : step.IsSmallInt ? step : Integer(step);
        return stride.IsTrue ? stride : throw new ValueError("slice step cannot be zero");
    }
}
