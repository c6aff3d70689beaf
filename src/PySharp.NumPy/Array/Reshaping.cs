using System.Globalization;

namespace PySharp;

/// <summary>Gives elements another shape, without copying them whenever NumPy would not.</summary>
internal static class Reshaping
{
    public static NDArray Reshape(NDArray array, ReadOnlySpan<long> wanted, char order, bool? copy)
    {
        Shapes.CheckDimensions(wanted.Length);
        if (order == 'K')
            throw new ValueError("order 'K' is not permitted for reshaping");
        if (copy != true && wanted.SequenceEqual(array.Lengths))
            return array.View(0, array.Lengths, array.Steps);

        Span<long> shape = stackalloc long[wanted.Length];
        Resolve(wanted, array.size, shape);
        Shapes.CheckedSize(shape, array.itemsize);
        if (order == 'C' || (order == 'A' && (array.IsContiguous || !array.IsFortran)))
            return InCOrder(array, shape, copy);
        shape.Reverse();
        return InCOrder(array.T, shape, copy).T;
    }

    public static NDArray Flatten(NDArray array, char order, bool alwaysCopy)
    {
        if (order != 'C')
        {
            Span<int> axes = stackalloc int[array.ndim];
            Layout.OrderOfCopy(array, order, axes);
            if (order == 'K' && !alwaysCopy && !array.Permute(axes).IsContiguous)
                Layout.OrderLike([array], axes);
            array = array.Permute(axes);
        }

        long[] dimensions = [array.size, array.itemsize];
        return array.IsContiguous && !alwaysCopy ? array.View(0, dimensions) : array.Copy(array.dtype, 'C').Rearranged(dimensions);
    }

    private static NDArray InCOrder(NDArray array, ReadOnlySpan<long> shape, bool? copy)
    {
        long[] dimensions = NDArray.Dense(shape, default, array.itemsize);
        if (copy != true && (array.IsContiguous || TryFindSteps(array, shape, dimensions.AsSpan(shape.Length))))
            return array.View(0, dimensions);
        return copy == false
            ? throw new ValueError("Unable to avoid creating a copy while reshaping.")
            : array.Copy(array.dtype, 'C').View(0, NDArray.Dense(shape, default, array.itemsize));
    }

    // From the inside out, each new axis takes its elements from a run of evenly spaced old ones.
    // A run can grow over the next old axis only if that one carries on where the run ends.
    private static bool TryFindSteps(NDArray array, ReadOnlySpan<long> shape, Span<long> steps)
    {
        long run = 1, step = array.itemsize;
        int old = array.ndim - 1;
        for (int axis = shape.Length - 1; axis >= 0; axis--)
        {
            for (; run % shape[axis] != 0; old--)
            {
                if (array.Lengths[old] == 1)
                    continue;
                if (run == 1)
                    step = array.Steps[old];
                else if (array.Steps[old] != step * run)
                    return false;
                run *= array.Lengths[old];
            }

            steps[axis] = step;
            step *= shape[axis];
            run /= shape[axis];
        }

        return true;
    }

    private static void Resolve(ReadOnlySpan<long> wanted, long size, Span<long> shape)
    {
        wanted.CopyTo(shape);
        int unknown = -1;
        long known = 1;
        for (int axis = 0; axis < wanted.Length; axis++)
        {
            if (wanted[axis] < 0)
                unknown = unknown < 0 ? axis : throw new ValueError("can only specify one unknown dimension");
            else if (Math.BigMul(known, wanted[axis], out known) != 0 || known < 0)
                throw Mismatch(size, wanted);
        }

        if (unknown < 0 ? known != size : known == 0 || size % known != 0)
            throw Mismatch(size, wanted);
        if (unknown >= 0)
            shape[unknown] = size / known;
    }

    private static ValueError Mismatch(long size, ReadOnlySpan<long> wanted) =>
        new(string.Create(CultureInfo.InvariantCulture, $"cannot reshape array of size {size} into shape {Shapes.Text(wanted)}"));
}
