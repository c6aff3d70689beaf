using System.Collections;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// A Python value whose type is known only at run time: None, a bool, an int of any size, a float, a str,
/// a container or any .NET object. It takes 16 bytes and boxes no number that fits 64 bits. The default is None.
/// <c>1 == 1.0 == True</c>, as keys too. A collection expression makes a list.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[CollectionBuilder(typeof(CollectionBuilders), nameof(CollectionBuilders.Value))]
public readonly partial struct PyValue : IEquatable<PyValue>, IComparable<PyValue>, IEnumerable<PyValue>
{
    // A number keeps a tag in _reference and itself in _bits. Anything else keeps itself and its PyKind.
    private readonly object? _reference;
    private readonly long _bits;

    internal PyValue(object reference, PyKind kind)
    {
        _reference = reference;
        _bits = (long)kind;
    }

    private PyValue(NumberTag tag, long bits)
    {
        _reference = tag;
        _bits = bits;
    }

    /// <summary>Python's <c>None</c>.</summary>
    public static PyValue None => default;

    /// <summary>The built-in type that the value is, or derives from.</summary>
    public PyKind Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _reference is NumberTag tag ? tag.Kind : (PyKind)_bits;
    }

    /// <summary>Python's <c>x is None</c>.</summary>
    public bool IsNone => _reference is null;

    /// <summary>Python's <c>type(x).__name__</c>.</summary>
    public string TypeName => Kind switch
    {
        PyKind.None => "NoneType",
        PyKind.Bool => "bool",
        PyKind.Int => "int",
        PyKind.Float => "float",
        PyKind.Str => "str",
        _ => Protocol.TypeName,
    };

    /// <summary>An int that fits a long. A bool is not one.</summary>
    internal bool IsSmallInt => ReferenceEquals(_reference, NumberTag.Int);

    internal bool IsFloat => ReferenceEquals(_reference, NumberTag.Float);

    /// <summary>A small int or a bool, so that <see cref="RawLong"/> is its value.</summary>
    internal bool FitsLong => IsSmallInt || ReferenceEquals(_reference, NumberTag.Bool);

    /// <summary>An int of any size or a bool.</summary>
    internal bool IsInteger => Kind is PyKind.Int or PyKind.Bool;

    internal bool IsNumber => Kind is PyKind.Bool or PyKind.Int or PyKind.Float;

    /// <summary>Whether the value has a <see cref="Protocol"/>: it is not None, a number or a str.</summary>
    internal bool HasProtocol => Kind > PyKind.Str;

    // The Raw members do not check the kind.
    internal long RawLong => _bits;

    internal double RawDouble => BitConverter.Int64BitsToDouble(_bits);

    internal string RawString => Unsafe.As<string>(_reference!);

    internal BigInteger RawBigInteger => _reference is BigInteger big ? big : _bits;

    /// <summary>The object held. Meaningless for a number.</summary>
    internal object? Reference => _reference;

    /// <summary>The object's special methods. A .NET object gets an adapter.</summary>
    internal PyObject Protocol => _reference as PyObject ?? Foreign.Adapt(_reference!, Kind);

    internal bool IsTrue => Kind switch
    {
        PyKind.None => false,
        PyKind.Bool or PyKind.Int => _bits != 0,
        PyKind.Float => RawDouble != 0,
        PyKind.Str => RawString.Length != 0,
        _ => Protocol.IsTrue,
    };

    private string DebuggerText => Repr.Of(this);

    /// <summary>Python's <c>x[key]</c>, with an index, a key, a range or a slice.</summary>
    public PyValue this[PyValue key]
    {
        get => Subscripts.Get(this, key);
        set => Subscripts.Set(this, key, value);
    }

    /// <summary>Python's <c>item in x</c>.</summary>
    public bool Contains(PyValue item) => Subscripts.Contains(this, item);

    /// <summary>Python's <c>==</c> as containers apply it, so that a NaN equals itself.</summary>
    public bool Equals(PyValue other) => Comparison.SameOrEqual(this, other);

    /// <inheritdoc cref="Equals(PyValue)"/>
    public override bool Equals(object? obj) => Equals(From(obj));

    /// <summary>A hash that agrees with <see cref="Equals(PyValue)"/>. It differs between processes.</summary>
    /// <exception cref="TypeError">The value is unhashable.</exception>
    public override int GetHashCode() => Hashing.ForTable(this);

    /// <summary>Orders by Python's <c>&lt;</c>.</summary>
    /// <exception cref="TypeError">The two types have no order.</exception>
    public int CompareTo(PyValue other) => this < other ? -1 : other < this ? 1 : 0;

    /// <summary>Python's <c>str()</c>.</summary>
    public override string ToString() => Repr.Str(this);

    /// <summary>Iterates as Python does: a dict gives its keys and a str its characters.</summary>
    /// <exception cref="TypeError">The value is not iterable.</exception>
    public IEnumerator<PyValue> GetEnumerator() =>
        (TryIterate() ?? throw new TypeError($"'{TypeName}' object is not iterable")).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal IEnumerable<PyValue>? TryIterate() =>
        Kind == PyKind.Str ? CodePoints.Characters(RawString).Select(From) : HasProtocol ? Protocol.Iterate() : null;

    /// <summary>Python's <c>is</c>. Numbers have no identity here, so equal bits count as the same.</summary>
    internal bool IsSame(PyValue other) => ReferenceEquals(_reference, other._reference) && _bits == other._bits;

    private sealed class NumberTag(PyKind kind)
    {
        public static readonly NumberTag Bool = new(PyKind.Bool);
        public static readonly NumberTag Int = new(PyKind.Int);
        public static readonly NumberTag Float = new(PyKind.Float);

        public readonly PyKind Kind = kind;
    }
}
