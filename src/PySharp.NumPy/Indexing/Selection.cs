using System.Globalization;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>An array of positions along one axis of the array being indexed.</summary>
internal readonly record struct AxisPicks(NDArray Positions, int Axis, long Length, long Step);

/// <summary>
/// A subscript, worked out against an array. Its ints and slices become an offset and the lengths and steps of a view.
/// Its arrays and masks become <see cref="Picks"/>, for the axes that the view lacks.
/// </summary>
internal struct Selection
{
    private const string NotAnIndex = "only integers, slices (`:`), ellipsis (`...`), numpy.newaxis (`None`) and integer or boolean arrays are valid indices";

    private NDArray _array;
    private long[] _dimensions;
    private bool _hasZeroDimensionalArray;

    /// <summary>The bytes from the array's first element to the view's.</summary>
    public long Shift { get; private set; }

    /// <summary>Whether there is one int for each axis, and nothing else.</summary>
    public bool IsElement { get; private set; }

    /// <summary>The subscript, if it is one mask of the array's whole shape.</summary>
    public NDArray? WholeMask { get; private set; }

    public List<AxisPicks>? Picks { get; private set; }

    /// <summary>How many of the view's axes come before those of the picks in the result.</summary>
    public int PicksAt { get; private set; }

    /// <summary>Whether a slice, a new axis or an ellipsis stands between two picks, which sends their axes to the front.</summary>
    public bool ArePicksApart { get; private set; }

    public bool HasMask { get; private set; }

    public readonly bool IsView => !IsElement && WholeMask is null && Picks is null && !_hasZeroDimensionalArray;

    public static Selection Of(NDArray array, ReadOnlySpan<NDIndex> parts)
    {
        var selection = new Selection { _array = array };
        foreach (ref readonly NDIndex part in parts)
        {
            if (part.Kind == IndexKind.Other)
            {
                selection.Plan(selection.WithArrays(parts));
                return selection;
            }
        }

        selection.Plan(parts);
        return selection;
    }

    /// <summary>The position that an index means along an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Position(long index, long length, int axis)
    {
        long position = index + ((index >> 63) & length);
        if ((ulong)position >= (ulong)length)
            ThrowOutOfBounds(index, length, axis);
        return position;
    }

    public readonly NDArray Get()
    {
        if (IsElement)
            return _array.ScalarAt(Shift);
        if (WholeMask is not null)
            return Masks.Select(_array, WholeMask);
        NDArray view = _array.View(Shift, _dimensions);
        return Picks is not null ? new Picking(view, Picks, PicksAt).Gather() : _hasZeroDimensionalArray ? view.Copy(view.dtype, 'K') : view;
    }

    public readonly void Set(PyValue value)
    {
        if (IsElement)
        {
            _array.WriteElement(Shift, value.HasProtocol ? AsElement(value) : value);
        }
        else if (WholeMask is not null)
        {
            Masks.Assign(_array, WholeMask, ArrayBuilder.Build(value, _array.dtype));
        }
        else if (Picks is not null)
        {
            NDArray values = ArrayBuilder.Build(value, _array.dtype);
            new Picking(_array.View(Shift, _dimensions), Picks, PicksAt).Scatter(values);
        }
        else
        {
            NDArray view = _array.View(Shift, _dimensions);
            if (value.Reference is NDArray { IsScalar: true })
                view.fill(value);
            else
                Transfer.Assign(ArrayBuilder.AsArray(value) ?? ArrayBuilder.Build(value, view.dtype, view.ndim), view);
        }
    }

    private static void ThrowOutOfBounds(long index, long length, int axis) =>
        throw new IndexError(string.Create(CultureInfo.InvariantCulture, $"index {index} is out of bounds for axis {axis} with size {length}"));

    private static NDArray IndexArray(PyValue value)
    {
        if (ArrayBuilder.AsArray(value) is { IsScalar: false } given && !(given.IsLiteral && given.size == 0))
            return !given.dtype.IsFloat ? given : throw new IndexError("arrays used as indices must be of integer (or boolean) type");
        try
        {
            NDArray built = ArrayBuilder.Build(value, null);
            return built.size == 0 ? built.AsType(DType.Int64) : !built.dtype.IsFloat ? built : throw new IndexError(NotAnIndex);
        }
        catch (PyException error) when (error is TypeError or OverflowError)
        {
            throw new IndexError(NotAnIndex);
        }
    }

    private static NDArray ArrayOf(in NDIndex part) => (NDArray)part.Value.Reference!;

    private readonly PyValue AsElement(PyValue value)
    {
        NDArray? array = ArrayBuilder.AsArray(value);
        if (array is { size: 1 })
            return array.ndim == 0 ? array : array.ScalarAt(0);
        bool isRefused = array is not null || (_array.dtype.IsFloat && ArrayBuilder.IsSequence(value));
        return isRefused ? throw new ValueError("setting an array element with a sequence.") : value;
    }

    /// <summary>The parts, with each list turned into an array and each 0-d integer array into an int.</summary>
    private NDIndex[] WithArrays(ReadOnlySpan<NDIndex> parts)
    {
        NDIndex[] converted = parts.ToArray();
        int ellipses = 0;
        foreach (ref NDIndex part in converted.AsSpan())
        {
            // A second ellipsis is an error that comes before any in the parts after it.
            if (part.Kind == IndexKind.Ellipsis && ++ellipses == 2)
                break;
            if (part.Kind != IndexKind.Other)
                continue;
            NDArray index = IndexArray(part.Value);
            bool isInteger = index.ndim == 0 && index.dtype.IsInteger;
            _hasZeroDimensionalArray |= isInteger && !index.IsScalar;
            part = isInteger ? (NDIndex)(long)index : index;
        }

        return converted;
    }

    private void Plan(ReadOnlySpan<NDIndex> parts)
    {
        int used = 0, kept = 0, pickedDimensions = 0;
        bool hasEllipsis = false, hasArrays = false;
        if (parts.Length > 2 * Shapes.MostDimensions)
            throw new IndexError("too many indices for array");
        foreach (ref readonly NDIndex part in parts)
        {
            used += part.Kind is IndexKind.Integer or IndexKind.Slice ? 1 : 0;
            kept += part.Kind is IndexKind.NewAxis or IndexKind.Slice ? 1 : 0;
            if (part.Kind == IndexKind.Ellipsis)
            {
                hasEllipsis = !hasEllipsis ? true : throw new IndexError("an index can only have a single ellipsis ('...')");
            }
            else if (part.Kind == IndexKind.Other)
            {
                NDArray index = ArrayOf(part);
                hasArrays = true;
                HasMask |= index.dtype.IsBool;
                used += index.dtype.IsBool ? index.ndim : 1;
                pickedDimensions = Math.Max(pickedDimensions, index.dtype.IsBool ? 1 : index.ndim);
            }
        }

        int untouched = _array.ndim - used;
        if (untouched < 0 || kept + untouched + pickedDimensions > Shapes.MostDimensions)
            throw TooMany(used, kept + untouched + pickedDimensions);
        if (hasArrays && parts.Length == 1 && ArrayOf(parts[0]) is { dtype.IsBool: true } mask && mask.Lengths.SequenceEqual(_array.Lengths))
        {
            WholeMask = mask;
            return;
        }

        IsElement = kept + untouched == 0 && !hasEllipsis && !hasArrays;
        _dimensions = kept + untouched == 0 ? [] : new long[2 * (kept + untouched)];
        ApplyBasicParts(parts, untouched);
        if (hasArrays)
            CollectPicks(parts, untouched);
    }

    private readonly IndexError TooMany(int used, int resulting) => new(used > _array.ndim
        ? $"too many indices for array: array is {_array.ndim}-dimensional, but {used} were indexed"
        : $"number of dimensions must be within [0, {Shapes.MostDimensions}], indexing result would have {resulting}");

    private void ApplyBasicParts(ReadOnlySpan<NDIndex> parts, int untouched)
    {
        ReadOnlySpan<long> lengths = _array.Lengths, steps = _array.Steps;
        Span<long> newLengths = _dimensions.AsSpan(0, _dimensions.Length / 2), newSteps = _dimensions.AsSpan(newLengths.Length);
        if (lengths.Length > 0)
            CheckMasks(parts, untouched);

        int axis = 0, made = 0;
        foreach (ref readonly NDIndex part in parts)
        {
            switch (part.Kind)
            {
                case IndexKind.Integer:
                    Shift += Position(part.Integer, lengths[axis], axis) * steps[axis++];
                    break;
                case IndexKind.Slice:
                    SliceBounds bounds = part.Slice.Bounds(lengths[axis]);
                    Shift += bounds.Count == 0 ? 0 : bounds.Start * steps[axis];
                    (newLengths[made], newSteps[made++]) = (bounds.Count, SlicedStep(steps[axis++], bounds));
                    break;
                case IndexKind.NewAxis:
                    newLengths[made++] = 1;
                    break;
                case IndexKind.Ellipsis:
                    for (int i = 0; i < untouched; i++)
                        (newLengths[made], newSteps[made++]) = (lengths[axis], steps[axis++]);
                    break;
                default:
                    axis += AxesUsed(part, untouched);
                    break;
            }
        }

        while (made < newLengths.Length)
            (newLengths[made], newSteps[made++]) = (lengths[axis], steps[axis++]);
    }

    // Only a step that is never taken can be absurdly long. It is dropped, so that no later arithmetic overflows.
    private static long SlicedStep(long step, SliceBounds bounds) =>
        bounds.Count > 1 || (bounds.Count == 1 && Math.Abs((double)step * bounds.Step) < 1e15) ? step * bounds.Step : step;

    private static int AxesUsed(in NDIndex part, int untouched) => part.Kind switch
    {
        IndexKind.NewAxis => 0,
        IndexKind.Ellipsis => untouched,
        IndexKind.Other when ArrayOf(part).dtype.IsBool => ArrayOf(part).ndim,
        _ => 1,
    };

    private readonly void CheckMasks(ReadOnlySpan<NDIndex> parts, int untouched)
    {
        int axis = 0;
        foreach (ref readonly NDIndex part in parts)
        {
            if (part.Kind == IndexKind.Other && ArrayOf(part) is { dtype.IsBool: true } mask)
            {
                // NumPy lets a mask's axis of length 0 stand for an axis of any length.
                for (int i = 0; i < mask.ndim; i++)
                {
                    if (mask.Lengths[i] != _array.Lengths[axis + i] && mask.Lengths[i] != 0)
                        throw MaskMismatch(axis + i, mask.Lengths[i]);
                }
            }

            axis += AxesUsed(part, untouched);
        }
    }

    private readonly IndexError MaskMismatch(int axis, long length) => new(
        $"boolean index did not match indexed array along axis {axis}; size of axis is {_array.Lengths[axis]} but size of corresponding boolean axis is {length}");

    // Beside an array, an int counts as a pick when it comes to placing the axes.
    private void CollectPicks(ReadOnlySpan<NDIndex> parts, int untouched)
    {
        Picks = [];
        int axis = 0, made = 0, groups = 0;
        bool followsPick = false;
        foreach (ref readonly NDIndex part in parts)
        {
            bool isPick = part.Kind is IndexKind.Integer or IndexKind.Other;
            if (isPick && !followsPick)
                PicksAt = ++groups == 1 ? made : 0;
            if (part.Kind == IndexKind.Other)
                AddPicks(Picks, ArrayOf(part), axis);
            made += isPick ? 0 : part.Kind == IndexKind.Ellipsis ? untouched : 1;
            axis += AxesUsed(part, untouched);
            followsPick = isPick;
        }

        ArePicksApart = groups > 1;
    }

    private readonly void AddPicks(List<AxisPicks> picks, NDArray index, int axis)
    {
        if (index.ndim == 0)
        {
            // A lone bool picks from an axis of length 1 that the array does not have.
            picks.Add(new AxisPicks(NDArray.Empty(DType.Int64, [index.IsTrue ? 1 : 0], zeroed: true), axis, 1, 0));
            return;
        }

        foreach (NDArray positions in index.dtype.IsBool ? Masks.Coordinates(index) : [index.AsType(DType.Int64)])
            picks.Add(new AxisPicks(positions, axis, _array.Lengths[axis], _array.Steps[axis++]));
    }
}
