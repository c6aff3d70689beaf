namespace PySharp;

/// <summary>
/// A bytes-like argument. Pass <c>"abc"u8</c>, a span or array of bytes, a <see cref="PyBytes"/>, a <see cref="PyByteArray"/>,
/// a <see cref="PyMemoryView"/> or a <see cref="PyValue"/>. The default, and null, is None.
/// </summary>
public readonly ref struct BytesLike
{
    private readonly ReadOnlySpan<byte> _span;
    private readonly bool _isSpan;

    private BytesLike(ReadOnlySpan<byte> span)
    {
        _span = span;
        _isSpan = true;
    }

    private BytesLike(PyValue value) => Value = value;

    /// <summary>The argument, unless it is a span.</summary>
    internal PyValue Value { get; }

    internal bool IsNone => !_isSpan && Value.IsNone;

    internal bool IsBuffer => _isSpan || Buffers.IsBuffer(Value);

    internal string TypeName => _isSpan ? "bytes" : Value.TypeName;

    /// <summary>The bytes, or Python's error for an argument that has none.</summary>
    internal ReadOnlySpan<byte> Span => _isSpan ? _span : Buffers.SpanOf(Value);

    /// <summary>Wraps the bytes.</summary>
    public static implicit operator BytesLike(ReadOnlySpan<byte> value) => new(value);

    /// <summary>Wraps bytes, a bytearray or a memoryview.</summary>
    public static implicit operator BytesLike(PyObject? value) => new((PyValue)value);

    /// <summary>Wraps a value whose type is checked when it is used.</summary>
    public static implicit operator BytesLike(PyValue value) => new(value);

    /// <summary>Wraps the number of one byte, which <c>find</c>, <c>index</c> and <c>count</c> accept.</summary>
    public static implicit operator BytesLike(long value) => new((PyValue)value);
}
