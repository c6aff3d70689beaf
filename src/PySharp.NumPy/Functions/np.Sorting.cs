using System.Runtime.CompilerServices;

namespace PySharp;

// Sorting, and the set operations that rest on it.
public static partial class np
{
    /// <summary>A copy that is sorted along an axis, or flattened and sorted if the axis is null. NaNs go last.</summary>
    public static NDArray sort(ArrayLike a, int? axis = -1, string? kind = null, KeywordOnly _ = default, bool? stable = null)
    {
        NDArray result = axis is null ? a.ToArray().flatten() : copy(a);
        result.sort(axis ?? -1, kind, _, stable);
        return result;
    }

    /// <summary>The positions that would sort the array along an axis. Equal elements keep their order, whatever the kind.</summary>
    public static NDArray argsort(ArrayLike a, int? axis = -1, string? kind = null, KeywordOnly _ = default, bool? stable = null)
    {
        ArraySort.CheckKind(kind, stable);
        (NDArray array, int along) = Scans.Lines(a.ToArray(), axis);
        return ArraySort.Order(array, along);
    }

    /// <summary>Where each value would go in a sorted vector: on the <c>left</c> of its equals, or on the <c>right</c>.</summary>
    public static NDArray searchsorted(ArrayLike a, ArrayLike v, string side = "left")
    {
        if (side is not ("left" or "right"))
            throw new ValueError($"search side must be 'left' or 'right' (got {Repr.Of(side)})");
        (NDArray sorted, NDArray values) = (a.ToArray(), v.ToArray());
        if (sorted.ndim != 1)
            throw new ValueError(sorted.ndim == 0 ? "object of too small depth for desired array" : "object too deep for desired array");
        DType type = Promotion.Common(sorted.dtype, values.dtype);
        return ArraySort.Search(sorted.AsType(type), values.AsType(type), side == "right").OrScalar();
    }

    /// <summary>The sorted distinct elements, or the distinct slices along an axis.</summary>
    [OverloadResolutionPriority(1)]
    public static NDArray unique(ArrayLike ar, KeywordOnly _ = default, int? axis = null, bool equal_nan = true)
    {
        if (axis is not null)
            return unique(ar, false, axis: axis)[0];
        NDArray sorted = sort(ar, null);
        return sorted[StartsOfRuns(sorted, equal_nan)];
    }

    /// <summary>
    /// The sorted distinct elements, followed by those asked for of: where each first occurs,
    /// the positions that rebuild the array, and how often each occurs.
    /// </summary>
    public static ArrayTuple unique(
        ArrayLike ar, bool return_index = false, bool return_inverse = false, bool return_counts = false, int? axis = null,
        KeywordOnly _ = default, bool equal_nan = true)
    {
        NDArray array = ar.ToArray();
        NDArray items = axis is { } along ? moveaxis(array, Shapes.Axis(along, array.ndim), 0) : array.ravel();
        NDArray order = axis is null ? ArraySort.Order(items, 0) : OrderOfRows(items), sorted = items[order];
        NDArray starts = StartsOfRuns(sorted, equal_nan && axis is null);
        List<NDArray> results = [axis is null ? sorted[starts] : moveaxis(sorted[starts].AsContiguous(array.dtype), 0, axis.Value)];
        if (return_index)
            results.Add(order[starts]);
        if (return_inverse)
        {
            NDArray inverse = empty_like(order);
            inverse[order] = cumsum(starts) - 1;
            results.Add(axis is null ? inverse.reshape(array.shape) : inverse);
        }

        if (return_counts)
            results.Add(diff(append(flatnonzero(starts), starts.size)));
        return new ArrayTuple(results);
    }

    /// <summary>Where an element is among the test elements.</summary>
    public static NDArray isin(ArrayLike element, ArrayLike test_elements, bool assume_unique = false, bool invert = false)
    {
        NDArray wanted = element.ToArray(), known = sort(test_elements, null), flat = wanted.ravel();
        if (wanted.dtype.IsInteger && known.dtype.IsInteger && Promotion.Common(wanted.dtype, known.dtype).IsFloat)
            known = known[(known >= 0) & (known <= (wanted.dtype.kind == 'u' ? ulong.MaxValue : ulong.MaxValue >> (65 - (8 * wanted.itemsize))))].AsType(wanted.dtype);
        NDArray found = known.size == 0 ? zeros(flat.shape, bool_) : take(known, searchsorted(known, flat), mode: "clip") == flat;
        return (invert ? ~found : found).reshape(wanted.shape).AsOwner();
    }

    /// <summary>The sorted distinct elements that are in both.</summary>
    [OverloadResolutionPriority(1)]
    public static NDArray intersect1d(ArrayLike ar1, ArrayLike ar2, bool assume_unique = false) => intersect1d(ar1, ar2, assume_unique, false)[0];

    /// <summary>The sorted distinct elements that are in both, followed if asked by where they first occur in each.</summary>
    public static ArrayTuple intersect1d(ArrayLike ar1, ArrayLike ar2, bool assume_unique = false, bool return_indices = false)
    {
        (NDArray left, NDArray leftAt) = Distinct(ar1.ToArray());
        (NDArray right, NDArray rightAt) = Distinct(ar2.ToArray());
        NDArray both = concatenate([left, right]), order = ArraySort.Order(both, 0), sorted = both[order];
        NDArray twice = flatnonzero(sorted[1..] == sorted[..^1]);
        if (!return_indices)
            return new ArrayTuple([sorted[twice]]);
        NDArray first = order[twice], second = order[twice + 1] - left.size;
        return new ArrayTuple([sorted[twice], assume_unique ? first : leftAt[first], assume_unique ? second : rightAt[second]]);

        (NDArray, NDArray) Distinct(NDArray array) =>
            assume_unique ? (array.ravel(), array) : unique(array, return_index: true) is var found ? (found[0], found[1]) : default;
    }

    /// <summary>The sorted distinct elements that are in either.</summary>
    public static NDArray union1d(ArrayLike ar1, ArrayLike ar2) => unique(concatenate([ravel(ar1), ravel(ar2)]));

    /// <summary>The sorted distinct elements of the first that are not in the second.</summary>
    public static NDArray setdiff1d(ArrayLike ar1, ArrayLike ar2, bool assume_unique = false)
    {
        NDArray kept = assume_unique ? ravel(ar1) : unique(ar1);
        return kept[isin(kept, ar2, invert: true)];
    }

    /// <summary>For each item along the first axis, whether it differs from the one before.</summary>
    private static NDArray StartsOfRuns(NDArray sorted, bool areNaNsEqual)
    {
        NDArray starts = ones(sorted.Lengths[0], bool_), before = sorted[..^1], differs = sorted[1..] != before;
        if (areNaNsEqual && sorted.dtype.IsFloat)
            differs &= before == sorted[..^1];
        starts[1..] = sorted.ndim == 1 ? differs : any(differs, Enumerable.Range(1, sorted.ndim - 1).ToArray());
        return starts;
    }

    // Stable sorts by each column, from the last to the first, order the rows as tuples.
    private static NDArray OrderOfRows(NDArray items)
    {
        NDArray order = arange(items.Lengths[0]), table = items.reshape(order.size, order.size == 0 ? 0 : -1);
        for (long column = table.Lengths[1] - 1; column >= 0; column--)
            order = order[ArraySort.Order(table[order, column], 0)];
        return order;
    }
}
