namespace PySharp;

// Products of vectors and matrices.
public static partial class np
{
    private const string MatmulSignature = "(n?,k),(k,m?)->(n?,m?)";

    /// <summary>Python's <c>@</c>: the product of matrices, or of stacks of them. A large one uses every core.</summary>
    public static NDArray matmul(ArrayLike x1, ArrayLike x2, NDArray? @out = null)
    {
        (NDArray first, NDArray second) = (x1.ToArray(), x2.ToArray());
        if (first.ndim == 0 || second.ndim == 0)
        {
            throw new ValueError(
                $"matmul: Input operand {(first.ndim == 0 ? 0 : 1)} does not have enough dimensions (has 0, gufunc core with signature {MatmulSignature} requires 1)");
        }

        NDArray left = first.ndim == 1 ? first.With(1) : first, right = second.ndim == 1 ? second.With(2) : second;
        if (left.Lengths[^1] != right.Lengths[^2])
        {
            throw new ValueError($"matmul: Input operand 1 has a mismatch in its core dimension 0, with gufunc signature {MatmulSignature} "
                + $"(size {right.Lengths[^2]} is different from {left.Lengths[^1]})");
        }

        long[] stack = Shapes.TryBroadcast(MatrixProduct.Corners(left), MatrixProduct.Corners(right)) ?? throw StacksDiffer(left, right);
        NDArray result = MatrixProduct.Of(left, right, stack);
        result = result.Without((first.ndim == 1 ? 1UL << stack.Length : 0) | (second.ndim == 1 ? 2UL << stack.Length : 0)).AsOwner().OrScalar();
        if (@out is not null)
            Ufunc.RequireCast("matmul", "output", result.dtype, @out.dtype);
        return Transfer.Deliver(result, @out);
    }

    /// <summary>The sums of products over the last axis of the first and the second-last, or only, axis of the second.</summary>
    public static NDArray dot(ArrayLike a, ArrayLike b, NDArray? @out = null)
    {
        (NDArray left, NDArray right) = (a.ToArray(), b.ToArray());
        NDArray result = left.ndim == 0 || right.ndim == 0 ? multiply(left, right) : Contract(left, right);
        return @out is null || (@out.dtype == result.dtype && @out.ndim == result.ndim && @out.IsContiguous && !@out.IsReadOnly)
            ? Transfer.Deliver(result, @out)
            : throw new ValueError("output array is not acceptable (must have the right datatype, number of dimensions, and be a C-Array)");
    }

    /// <summary>The product of each element of the first with each of the second, as a matrix.</summary>
    public static NDArray outer(ArrayLike a, ArrayLike b, NDArray? @out = null) => multiply(ravel(a).With(2), ravel(b).With(1), @out);

    /// <summary>The sum along a diagonal.</summary>
    public static NDArray trace(ArrayLike a, long offset = 0, int axis1 = 0, int axis2 = 1, DType? dtype = null, NDArray? @out = null) =>
        sum(diagonal(a, offset, axis1, axis2), -1, dtype, @out);

    private static NDArray Contract(NDArray left, NDArray right)
    {
        int shared = Math.Max(right.ndim - 2, 0);
        long depth = left.Lengths[^1];
        if (depth != right.Lengths[shared])
        {
            throw new ValueError(
                $"shapes {Shapes.Text(left.Lengths)} and {Shapes.Text(right.Lengths)} not aligned: {depth} (dim {left.ndim - 1}) != {right.Lengths[shared]} (dim {shared})");
        }

        NDArray rows = left.Without(1UL << (left.ndim - 1)), columns = right.Without(1UL << shared);
        NDArray product = MatrixProduct.Of(left.reshape(rows.size, depth), moveaxis(right, shared, 0).reshape(depth, columns.size), []);
        return product.reshape([.. rows.Lengths, .. columns.Lengths]).AsOwner().OrScalar();
    }

    private static ValueError StacksDiffer(NDArray left, NDArray right)
    {
        return new ValueError("operands could not be broadcast together with remapped shapes [original->remapped]: "
            + $"{Remapped(left)} {Remapped(right)}  and requested shape {Shapes.Text([left.Lengths[^2], right.Lengths[^1]])}");

        static string Remapped(NDArray array) => $"{Shapes.Text(array.Lengths)}->{Shapes.Text([.. array.Lengths[..^2], -1, -1])}";
    }
}
