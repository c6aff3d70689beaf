namespace PySharp;

// The functions of np that are also methods.
public sealed partial class NDArray
{
    /// <inheritdoc cref="np.sum"/>
    public NDArray sum(
        IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        np.sum(this, axis, dtype, @out, keepdims, initial, where);

    /// <inheritdoc cref="np.prod"/>
    public NDArray prod(
        IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        np.prod(this, axis, dtype, @out, keepdims, initial, where);

    /// <inheritdoc cref="np.max"/>
    public NDArray max(IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        np.max(this, axis, @out, keepdims, initial, where);

    /// <inheritdoc cref="np.min"/>
    public NDArray min(IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        np.min(this, axis, @out, keepdims, initial, where);

    /// <inheritdoc cref="np.any"/>
    public NDArray any(IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        np.any(this, axis, @out, keepdims, _, where);

    /// <inheritdoc cref="np.all"/>
    public NDArray all(IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        np.all(this, axis, @out, keepdims, _, where);

    /// <inheritdoc cref="np.mean"/>
    public NDArray mean(
        IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        np.mean(this, axis, dtype, @out, keepdims, _, where);

    /// <inheritdoc cref="np.var"/>
    public NDArray var(
        IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, double ddof = 0, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        np.var(this, axis, dtype, @out, ddof, keepdims, _, where);

    /// <inheritdoc cref="np.std"/>
    public NDArray std(
        IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, double ddof = 0, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        np.std(this, axis, dtype, @out, ddof, keepdims, _, where);

    /// <inheritdoc cref="np.argmax"/>
    public NDArray argmax(int? axis = null, NDArray? @out = null, KeywordOnly _ = default, bool keepdims = false) =>
        np.argmax(this, axis, @out, _, keepdims);

    /// <inheritdoc cref="np.argmin"/>
    public NDArray argmin(int? axis = null, NDArray? @out = null, KeywordOnly _ = default, bool keepdims = false) =>
        np.argmin(this, axis, @out, _, keepdims);

    /// <inheritdoc cref="np.cumsum"/>
    public NDArray cumsum(int? axis = null, DType? dtype = null, NDArray? @out = null) =>
        np.cumsum(this, axis, dtype, @out);

    /// <inheritdoc cref="np.cumprod"/>
    public NDArray cumprod(int? axis = null, DType? dtype = null, NDArray? @out = null) =>
        np.cumprod(this, axis, dtype, @out);

    /// <inheritdoc cref="np.nonzero"/>
    public ArrayTuple nonzero() => np.nonzero(this);

    /// <inheritdoc cref="np.take"/>
    public NDArray take(ArrayLike indices, int? axis = null, NDArray? @out = null, string mode = "raise") => np.take(this, indices, axis, @out, mode);

    /// <inheritdoc cref="np.clip"/>
    public NDArray clip(ArrayLike? min = null, ArrayLike? max = null, NDArray? @out = null) => np.clip(this, min, max, @out);

    /// <inheritdoc cref="np.round"/>
    public NDArray round(int decimals = 0, NDArray? @out = null) => np.round(this, decimals, @out);

    /// <inheritdoc cref="np.repeat"/>
    public NDArray repeat(ArrayLike repeats, int? axis = null) => np.repeat(this, repeats, axis);

    /// <inheritdoc cref="np.dot"/>
    public NDArray dot(ArrayLike b, NDArray? @out = null) => np.dot(this, b, @out);

    /// <inheritdoc cref="np.argsort"/>
    public NDArray argsort(int? axis = -1, string? kind = null, KeywordOnly _ = default, bool? stable = null) => np.argsort(this, axis, kind, _, stable);

    /// <summary>Sorts in place along an axis. NaNs go last.</summary>
    public void sort(int axis = -1, string? kind = null, KeywordOnly _ = default, bool? stable = null)
    {
        ArraySort.CheckKind(kind, stable);
        ArraySort.Sort(this, axis);
    }
}
