namespace PySharp;

/// <summary>What a subscript does to an array, for teaching. Get one from <see cref="NDArray.Explain(NDIndex)"/>.</summary>
public sealed class IndexExplanation
{
    internal IndexExplanation(NDArray array, ReadOnlySpan<NDIndex> parts)
    {
        Selection selection = Selection.Of(array, parts);
        Result = selection.Get();
        IsView = selection.IsView;
        Reason = Describe(selection);
        Positions = Selection.Of(BufferPositions(array), parts).Get().ToArray<long>();
    }

    /// <summary>What the subscript gives.</summary>
    public NDArray Result { get; }

    /// <summary>Whether the result shares the array's buffer. If not, it is a copy.</summary>
    public bool IsView { get; }

    /// <summary>Why it is a view or a copy, in a sentence.</summary>
    public string Reason { get; }

    /// <summary>The result's shape.</summary>
    public IntTuple Shape => Result.shape;

    /// <summary>The result's strides in bytes: within the array's buffer for a view, and within a new one for a copy.</summary>
    public IntTuple Strides => Result.strides;

    /// <summary>The bytes from the start of the result's buffer to its first element.</summary>
    public long Offset => Result.offset;

    /// <summary>For each element of the result, in C order, its position in the array's flat buffer, counted in elements.</summary>
    public IReadOnlyList<long> Positions { get; }

    /// <summary>The whole explanation, as a few lines of text.</summary>
    public override string ToString() =>
        $"{(IsView ? "view" : "copy")}: {Reason}\nshape {Shape}, strides {Strides}, offset {Repr.Of(Offset)}\nbuffer positions {Repr.Of(PyValue.From(Positions))}";

    private static string Describe(Selection selection) => selection switch
    {
        { IsView: true } => "Integers, slices, ... and None pick evenly spaced elements, so a new shape, strides and offset over the same buffer describe them.",
        { IsElement: true } => "An integer for every axis picks one element, which comes back as a number of its own.",
        { HasMask: true } => "A mask can pick any elements, which strides cannot describe, so they are copied to a new buffer" + Placement(selection),
        _ => "An array of integers can pick any elements in any order, which strides cannot describe, so they are copied to a new buffer" + Placement(selection),
    };

    private static string Placement(Selection selection) =>
        selection.ArePicksApart ? "; the picked axes come first, because a slice, ... or None stands between the indices that pick them." : ".";

    private static NDArray BufferPositions(NDArray array)
    {
        NDArray positions = np.full(array.shape, array.offset / array.itemsize);
        for (int axis = 0; axis < array.ndim; axis++)
            positions += (np.arange(array.Lengths[axis]) * (array.Steps[axis] / array.itemsize)).With(((1UL << (array.ndim - axis - 1)) - 1) << 1);
        return positions;
    }
}
