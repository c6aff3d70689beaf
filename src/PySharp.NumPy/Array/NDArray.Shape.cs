using System.Runtime.CompilerServices;

namespace PySharp;

public sealed partial class NDArray
{
    /// <summary>A view with the axes reversed.</summary>
    public NDArray T => transpose();

    /// <summary>The elements in another shape, in which one length may be -1. It is a view if strides can describe it, else a copy.</summary>
    [OverloadResolutionPriority(1)]
    public NDArray reshape(IntTuple shape, KeywordOnly _ = default, string order = "C", bool? copy = null) =>
        KeepingScalar(Reshaping.Reshape(this, shape.AsSpan(), Layout.Parse(order, 'C'), copy));

    /// <inheritdoc cref="reshape(IntTuple, KeywordOnly, string, bool?)"/>
    public NDArray reshape(params ReadOnlySpan<long> shape) => KeepingScalar(Reshaping.Reshape(this, shape, 'C', null));

    /// <summary>The elements in one dimension. It is a view if they are contiguous in that order, else a copy.</summary>
    public NDArray ravel(string order = "C") => Reshaping.Flatten(this, Layout.Parse(order, 'C'), alwaysCopy: false);

    /// <summary>A copy of the elements in one dimension.</summary>
    public NDArray flatten(string order = "C") => Reshaping.Flatten(this, Layout.Parse(order, 'C'), alwaysCopy: true);

    /// <summary>A view of the whole array.</summary>
    public NDArray view() => KeepingScalar(View(0, _dimensions));

    /// <summary>A view with the axes in the given order, or reversed.</summary>
    [OverloadResolutionPriority(1)]
    public NDArray transpose(IntTuple? axes = null)
    {
        Span<int> order = stackalloc int[ndim];
        if (axes is { } given && given.Count != ndim)
            throw new ValueError("axes don't match array");
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = axes is null ? ndim - 1 - i : Shapes.Axis(axes.Value[i], ndim);
            if (axes is not null && order[..i].Contains(order[i]))
                throw new ValueError("repeated axis in transpose");
        }

        return KeepingScalar(Permute(order));
    }

    /// <inheritdoc cref="transpose(IntTuple?)"/>
    public NDArray transpose(params ReadOnlySpan<long> axes) => transpose(new IntTuple(axes));

    /// <summary>A view with two axes exchanged.</summary>
    public NDArray swapaxes(int axis1, int axis2)
    {
        int first = Shapes.Axis(axis1, ndim, "axis1"), second = Shapes.Axis(axis2, ndim, "axis2");
        int[] order = [.. Enumerable.Range(0, ndim)];
        (order[first], order[second]) = (second, first);
        return Permute(order);
    }

    /// <summary>A view without the axes of length 1, or without the given ones.</summary>
    public NDArray squeeze(IntTuple? axis = null)
    {
        ulong dropped = axis is { } given ? Shapes.AxisSet(given, ndim) : 0;
        for (int i = 0; i < ndim; i++)
        {
            if (axis is null && Lengths[i] == 1)
                dropped |= 1UL << i;
            else if (dropped.Has(i) && Lengths[i] != 1)
                throw new ValueError("cannot select an axis to squeeze out which has size not equal to one");
        }

        return dropped == 0 ? this : Without(dropped);
    }

    /// <summary>A read-only view of a diagonal, which becomes the last axis.</summary>
    public NDArray diagonal(long offset = 0, int axis1 = 0, int axis2 = 1)
    {
        if (ndim < 2)
            throw new ValueError("diag requires an array of at least two dimensions");
        int first = Shapes.Axis(axis1, ndim, "axis1"), second = Shapes.Axis(axis2, ndim, "axis2");
        if (first == second)
            throw new ValueError("axis1 and axis2 cannot be the same");

        long down = Math.Max(-Math.Max(offset, -long.MaxValue), 0), across = Math.Max(offset, 0);
        long count = Math.Max(Math.Min(Lengths[first] - down, Lengths[second] - across), 0);
        NDArray rest = Without((1UL << first) | (1UL << second));
        long shift = count == 0 ? 0 : (down * Steps[first]) + (across * Steps[second]);
        NDArray result = View(shift, [.. rest.Lengths, count, .. rest.Steps, Steps[first] + Steps[second]]);
        result.IsReadOnly = true;
        return result;
    }

    internal NDArray Permute(ReadOnlySpan<int> order)
    {
        var dimensions = new long[2 * order.Length];
        for (int i = 0; i < order.Length; i++)
            (dimensions[i], dimensions[order.Length + i]) = (Lengths[order[i]], Steps[order[i]]);
        return View(0, dimensions);
    }

    /// <summary>The view at position 0 of the axes in a set, which it lacks.</summary>
    internal NDArray Without(ulong axisSet)
    {
        Span<int> kept = stackalloc int[ndim];
        int count = 0;
        for (int axis = 0; axis < ndim; axis++)
        {
            if (!axisSet.Has(axis))
                kept[count++] = axis;
        }

        return Permute(kept[..count]);
    }

    /// <summary>The view with a new axis of length 1 at each position in a set. The positions count the new axes too.</summary>
    internal NDArray With(ulong axisSet)
    {
        int count = ndim + System.Numerics.BitOperations.PopCount(axisSet);
        var dimensions = new long[2 * count];
        for (int axis = 0, own = 0; axis < count; axis++)
            (dimensions[axis], dimensions[count + axis]) = axisSet.Has(axis) ? (1, 0) : (Lengths[own], Steps[own++]);
        return View(0, dimensions);
    }

    /// <summary>The view that repeats the array over a shape which it is known to broadcast to.</summary>
    internal NDArray Stretch(ReadOnlySpan<long> lengths)
    {
        var dimensions = new long[2 * lengths.Length];
        for (int axis = 0; axis < lengths.Length; axis++)
            (dimensions[axis], dimensions[lengths.Length + axis]) = (lengths[axis], BroadcastStep(axis, lengths.Length));
        return View(0, dimensions);
    }

    /// <summary>A new result's buffer, as the result itself in another arrangement.</summary>
    internal NDArray Rearranged(long[] dimensions) => new(Storage, dtype, dimensions, offset, null);

    /// <summary>A view of a new result, as the result itself.</summary>
    internal NDArray AsOwner() => @base is null ? this : Rearranged(_dimensions);
}
