namespace PySharp;

/// <summary>Combines the elements along some axes with one operation.</summary>
internal sealed class Reduction(string name, PerType<Loop> kernels, long? identity)
{
    public static Reduction Sum => field ??= new("add", new FoldKernels<AddOp>(), 0);

    public static Reduction Product => field ??= new("multiply", new FoldKernels<MultiplyOp>(), 1);

    public static Reduction Maximum => field ??= new("maximum", new FoldKernels<MaximumOp>(), null);

    public static Reduction Minimum => field ??= new("minimum", new FoldKernels<MinimumOp>(), null);

    public static Reduction Any => field ??= new("logical_or", new FoldKernels<OrOp>(), 0);

    public static Reduction All => field ??= new("logical_and", new FoldKernels<AndOp>(), 1);

    private PerType<Loop> Kernels => kernels;

    /// <summary>The dtype of a sum or a product.</summary>
    public static DType Widened(DType type) => type.IsFloat ? type : type.kind == 'u' ? DType.UInt64 : DType.Int64;

    public NDArray Apply(ReductionScope scope, DType? dtype, NDArray? output, ArrayLike? initial)
    {
        DType own = scope.Array.dtype;
        DType type = dtype ?? (output is not null ? Promotion.Common(own, output.dtype) : identity is null ? own : Widened(own));
        if (initial is { Value.IsNone: true })
            initial = null;
        if (initial is null && identity is null && scope.Mask is not null)
            throw new ValueError($"reduction operation '{name}' does not have an identity, so to use a where mask one has to specify 'initial'");
        if (initial is null && identity is null && scope.Count == 0)
            throw new ValueError($"zero-size array to reduction operation {name} which has no identity");

        Span<int> order = stackalloc int[scope.Array.ndim];
        Layout.OrderLike(scope.Mask is null ? [scope.Array] : [scope.Array, scope.Mask], order);
        NDArray totals = NDArray.Empty(type, scope.KeptShape(), order);
        if (this == Sum && own.IsBool && type == DType.Int64 && totals.size == 1 && scope.Mask is null && initial is null)
        {
            totals.WriteElement(0, Masks.Count(scope.Array));
        }
        else
        {
            // Taking the first element twice does no harm to a maximum or a minimum.
            if ((initial ?? identity) is { } start)
                totals.fill(start);
            else
                Transfer.Copy(scope.Array.View(0, totals.Lengths, scope.Array.Steps), totals);
            Fold(scope, totals, order);
        }

        return Deliver(scope.Finish(totals), output, scope.KeepsAxes);
    }

    public NDArray Deliver(NDArray result, NDArray? output, bool keepsAxes)
    {
        if (output is not null && output.ndim != result.ndim)
        {
            throw new ValueError(
                $"output parameter for reduction operation {name} has the wrong number of dimensions: Found {output.ndim} but expected {result.ndim}"
                + (keepsAxes ? " (must match the operand's when keepdims=True)" : ""));
        }

        return Transfer.Deliver(result, output);
    }

    /// <summary>Whether the innermost reduced axes have gaps between them, so that a walk would sum them row by row.</summary>
    private static bool IsBrokenUp(ReductionScope scope, ReadOnlySpan<int> order)
    {
        long? expected = null;
        for (int n = order.Length - 1; n >= 0; n--)
        {
            (long length, long step) = (scope.Array.Lengths[order[n]], scope.Array.Steps[order[n]]);
            if (length == 1)
                continue;
            if (!scope.Axes.Has(order[n]))
                break;
            if (step != (expected ?? step))
                return true;
            expected = step * length;
        }

        return false;
    }

    private void Fold(ReductionScope scope, NDArray totals, ReadOnlySpan<int> order)
    {
        NDArray input = scope.Array;
        if (this == Sum && totals.dtype.IsFloat && scope.Mask is null && IsBrokenUp(scope, order))
        {
            // NumPy sums such rows as one run, and the rounding shows it.
            input = NDArray.Empty(totals.dtype, input.Lengths, order);
            Transfer.Copy(scope.Array, input);
        }

        Loop loop = (this == Sum && totals.dtype.IsBool ? Any : this).Kernels[totals.dtype];
        using CastingLoop? casting = input.dtype == totals.dtype ? null : new CastingLoop(loop, 1, 2, PairwiseSum.Piece);
        casting?.Adapt(0, input.dtype, totals.dtype);
        loop = casting ?? loop;
        if (scope.Mask is null)
            Walk.Run(loop, input.Lengths, order, [input, totals]);
        else
            Walk.Run(new MaskedLoop(loop, 2), input.Lengths, order, [input, totals, scope.Mask]);
    }
}
