using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PySharp;

internal enum IndexKind : byte
{
    NewAxis,
    Integer,
    Slice,
    Ellipsis,

    /// <summary>Python source, yet to be parsed.</summary>
    Text,

    /// <summary>Anything else: an array, a list, a tuple, a bool, or something that is no index at all.</summary>
    Other,
}

/// <summary>
/// One part of an array's subscript. You never name it: an int, <c>^1</c>, a range, a slice, <c>Ellipsis</c>,
/// <c>None</c>, an array, a list, a tuple, a collection expression and Python text all convert to it. The default is <see cref="np.newaxis"/>.
/// </summary>
[CollectionBuilder(typeof(NDIndex), nameof(Create))]
public readonly struct NDIndex
{
    // Anything but a slice is kept as the slice's start, so that no kind needs boxing.
    private readonly Slice _parts;

    private NDIndex(IndexKind kind, Slice parts)
    {
        Kind = kind;
        _parts = parts;
    }

    private NDIndex(IndexKind kind, PyValue value)
    {
        Kind = kind;
        _parts = new Slice(value, default);
    }

    internal IndexKind Kind { get; }

    internal Slice Slice => _parts;

    internal PyValue Value => Kind == IndexKind.Slice ? _parts : _parts.start;

    internal long Integer => _parts.start.RawLong;

    /// <summary>A position, which may be negative.</summary>
    public static implicit operator NDIndex(int index) => new(IndexKind.Integer, index);

    /// <summary>A position, which may be negative.</summary>
    public static implicit operator NDIndex(long index) => new(IndexKind.Integer, index);

    /// <summary>A position such as <c>^1</c>.</summary>
    public static implicit operator NDIndex(Index index) => new(IndexKind.Integer, Indexing.FromIndex(index));

    /// <summary>A slice such as <c>1..^1</c>.</summary>
    public static implicit operator NDIndex(Range range) => new(IndexKind.Slice, (Slice)range);

    /// <summary>A slice.</summary>
    public static implicit operator NDIndex(Slice slice) => new(IndexKind.Slice, slice);

    /// <summary>A 0-d mask, or an item of a mask that is written as a collection expression.</summary>
    public static implicit operator NDIndex(bool mask) => new(IndexKind.Other, mask);

    /// <summary>The text between Python's brackets, such as <c>"1::2, [0, 2]"</c>. It is parsed, never run.</summary>
    public static implicit operator NDIndex(string? text) => text is null ? default : new(IndexKind.Text, text);

    /// <summary>An array, a list, a tuple, a range or <c>Ellipsis</c>.</summary>
    public static implicit operator NDIndex(PyObject? index) => FromValue(index);

    /// <summary>A .NET array of positions or of bools.</summary>
    public static implicit operator NDIndex(Array? index) => FromValue(PyValue.From(index));

    /// <summary>A list of positions.</summary>
    public static implicit operator NDIndex(List<int>? index) => FromValue(PyValue.From(index));

    /// <summary>One position for each axis.</summary>
    public static implicit operator NDIndex(IntTuple index) => FromValue(index);

    /// <summary>A subscript whose type is known at run time. None is <see cref="np.newaxis"/>.</summary>
    public static implicit operator NDIndex(PyValue index) => FromValue(index);

    /// <summary>A subscript of two parts.</summary>
    public static implicit operator NDIndex((NDIndex, NDIndex) parts) => FromValue((parts.Item1.Value, parts.Item2.Value));

    /// <summary>A subscript of three parts.</summary>
    public static implicit operator NDIndex((NDIndex, NDIndex, NDIndex) parts) => FromValue((parts.Item1.Value, parts.Item2.Value, parts.Item3.Value));

    /// <summary>Builds a collection expression.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static NDIndex Create(ReadOnlySpan<NDIndex> items) => FromValue(PyList.Own(Array.ConvertAll(items.ToArray(), item => item.Value)));

    /// <summary>The items. C# needs this to allow collection expressions.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerator<NDIndex> GetEnumerator() => Value.Select(FromValue).GetEnumerator();

    internal static NDIndex FromValue(PyValue value) =>
        value.IsSmallInt ? value.RawLong
        : value.IsNone ? default
        : value.Kind == PyKind.Slice ? (Slice)value
        : new NDIndex(value.Reference is EllipsisType ? IndexKind.Ellipsis : IndexKind.Other, value);

    /// <summary>The parts of a whole subscript. A tuple stands for its items.</summary>
    internal static ReadOnlySpan<NDIndex> Unpack(ref readonly NDIndex whole)
    {
        if (whole.Kind < IndexKind.Text)
            return new ReadOnlySpan<NDIndex>(in whole);
        PyValue value = whole.Kind == IndexKind.Text ? LiteralReader.Subscript(whole.Value.RawString) : whole.Value;
        return value.Kind == PyKind.Tuple ? value.Select(FromValue).ToArray() : new[] { FromValue(value) };
    }

    /// <summary>The parts, with any text among them replaced by what it says.</summary>
    internal static ReadOnlySpan<NDIndex> Expand(ReadOnlySpan<NDIndex> parts)
    {
        foreach (ref readonly NDIndex part in parts)
        {
            if (part.Kind == IndexKind.Text)
                return parts.ToArray().SelectMany(each => each.Kind == IndexKind.Text ? Unpack(in each).ToArray() : [each]).ToArray();
        }

        return parts;
    }
}
