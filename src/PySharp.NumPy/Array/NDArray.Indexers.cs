using System.Runtime.CompilerServices;

namespace PySharp;

public sealed partial class NDArray
{
    /// <summary>
    /// NumPy's <c>a[index]</c>. Ints, slices, <c>Ellipsis</c> and <see cref="np.newaxis"/> give a view; arrays and masks give a copy.
    /// A string is read as the text between Python's brackets: <c>a["1::2, ..., None"]</c>.
    /// </summary>
    // Without the priority, a[[1, 3]] would bind to the other indexer as a[1, 3].
    [OverloadResolutionPriority(1)]
    public NDArray this[NDIndex index]
    {
        get => Get(NDIndex.Unpack(in index));
        set => Set(NDIndex.Unpack(in index), Assigned(value));
    }

    /// <summary>NumPy's <c>a[i, j, ...]</c>.</summary>
    public NDArray this[params ReadOnlySpan<NDIndex> indices]
    {
        get => Get(NDIndex.Expand(indices));
        set => Set(NDIndex.Expand(indices), Assigned(value));
    }

    /// <summary>NumPy's <c>a[key] = value</c>, for a value of any type, such as a list or a <see cref="PyValue"/>.</summary>
    public void setitem(NDIndex key, ArrayLike value) => Set(NDIndex.Unpack(in key), value.Value);

    /// <summary>Tells what <c>a[index]</c> does: whether it is a view or a copy and why, its layout, and which positions of the buffer it picks.</summary>
    [OverloadResolutionPriority(1)]
    public IndexExplanation Explain(NDIndex index) => new(np.asarray(this), NDIndex.Unpack(in index));

    /// <inheritdoc cref="Explain(NDIndex)"/>
    public IndexExplanation Explain(params ReadOnlySpan<NDIndex> indices) => new(np.asarray(this), NDIndex.Expand(indices));

    private static PyValue Assigned(NDArray? value) => value is { IsLiteral: true, size: > 0 } ? value.tolist() : value;

    private NDArray Get(ReadOnlySpan<NDIndex> parts)
    {
        if (!IsScalar)
            return Selection.Of(this, parts).Get();
        try
        {
            return Selection.Of(Copy(dtype, 'C'), parts).Get();
        }
        catch (PyException)
        {
            throw new IndexError("invalid index to scalar variable.");
        }
    }

    private void Set(ReadOnlySpan<NDIndex> parts, PyValue value)
    {
        if (IsScalar)
            throw Subscripts.NotAssignable(TypeName);
        RequireWriteable();
        Selection.Of(this, parts).Set(value);
    }
}
