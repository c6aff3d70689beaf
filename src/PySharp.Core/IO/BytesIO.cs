using static System.FormattableString;

namespace PySharp;

/// <summary>Python's <c>io.BytesIO</c>: a binary file in memory. Writing past the end fills the gap with zeros.</summary>
public sealed class BytesIO : BufferedIOBase
{
    private byte[] _data;
    private int _length;
    private long _position;

    /// <summary>A file that holds a copy of the bytes, positioned at its start.</summary>
    public BytesIO(ReadOnlySpan<byte> initial_bytes = default) => (_data, _length) = (initial_bytes.ToArray(), initial_bytes.Length);

    /// <inheritdoc/>
    public override long Length => _length;

    private protected override string TypeName => "_io.BytesIO";

    /// <summary>All the bytes, wherever the position is.</summary>
    public PyBytes getvalue()
    {
        CheckOpen();
        return new(_data.AsSpan(0, _length));
    }

    /// <inheritdoc/>
    public override PyList<PyBytes> readlines(long? hint = -1)
    {
        // Unlike other files, this one stops when the hint is reached, not passed.
        return hint == 1 ? readline() is { Count: > 0 } line ? [line] : [] : base.readlines(hint > 0 ? hint - 1 : hint);
    }

    /// <inheritdoc/>
    public override int write(ReadOnlySpan<byte> buffer)
    {
        CheckOpen();
        if (buffer.IsEmpty)
            return 0;
        Grow((Int128)_position + buffer.Length);
        buffer.CopyTo(_data.AsSpan((int)_position));
        _position += buffer.Length;
        return buffer.Length;
    }

    /// <inheritdoc/>
    public override long seek(long offset, int whence = 0)
    {
        CheckOpen();
        long origin = whence switch
        {
            io.SEEK_SET => offset >= 0 ? 0 : throw new ValueError(Invariant($"negative seek value {offset}")),
            io.SEEK_CUR => _position,
            io.SEEK_END => _length,
            _ => throw FileRules.BadWhence(whence),
        };
        return _position = offset <= long.MaxValue - origin ? Math.Max(0, origin + offset) : throw new OverflowError("new position too large");
    }

    /// <inheritdoc/>
    public override long tell()
    {
        CheckOpen();
        return _position;
    }

    /// <inheritdoc/>
    public override long truncate(long? size = null)
    {
        CheckOpen();
        long length = size ?? _position;
        _length = length >= 0 ? (int)Math.Min(_length, length) : throw new ValueError(Invariant($"negative size value {length}"));
        return length;
    }

    /// <inheritdoc/>
    public override void SetLength(long value) => Grow(truncate(value));

    private protected override ReadOnlySpan<byte> Available() => _data.AsSpan(0, _length)[(int)Math.Min(_position, _length)..];

    private protected override void Consume(int count) => _position += count;

    private protected override long Expected(long wanted) => Available().Length;

    private void Grow(Int128 length)
    {
        if (length <= _length)
            return;
        FileRules.Reserve(ref _data, length);
        _data.AsSpan(_length..(int)length).Clear();
        _length = (int)length;
    }
}
