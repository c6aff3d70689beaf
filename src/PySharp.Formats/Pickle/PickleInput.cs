using System.Buffers.Binary;

namespace PySharp;

/// <summary>The bytes of a pickle. From a stream it takes only what the pickle asks for, and makes room only as data arrives.</summary>
internal ref struct PickleInput
{
    private const int FirstRoom = 256;

    private readonly Stream? _stream;
    private byte[] _buffer = [];
    private ReadOnlySpan<byte> _unread;

    public PickleInput(ReadOnlySpan<byte> data) => _unread = data;

    public PickleInput(Stream stream) => _stream = stream;

    public static UnpicklingError Truncated() => new("pickle data was truncated");

    public Opcode TakeOpcode()
    {
        if (_unread.IsEmpty && !TryFill(1))
            throw new EOFError("Ran out of input");
        var opcode = (Opcode)_unread[0];
        _unread = _unread[1..];
        return opcode;
    }

    /// <summary>Makes sure that so many bytes are at hand.</summary>
    public void Expect(ulong count)
    {
        if (count > (ulong)_unread.Length && !TryFill(count))
            throw Truncated();
    }

    /// <summary>The next bytes, valid until the next call.</summary>
    public ReadOnlySpan<byte> Take(ulong count)
    {
        Expect(count);
        ReadOnlySpan<byte> taken = _unread[..(int)count];
        _unread = _unread[(int)count..];
        return taken;
    }

    public ulong TakeUnsigned(int width) => width switch
    {
        1 => Take(1)[0],
        2 => BinaryPrimitives.ReadUInt16LittleEndian(Take(2)),
        4 => BinaryPrimitives.ReadUInt32LittleEndian(Take(4)),
        _ => BinaryPrimitives.ReadUInt64LittleEndian(Take(8)),
    };

    /// <summary>The bytes that follow a length of the given width.</summary>
    public ReadOnlySpan<byte> TakeCounted(int width) => Take(TakeUnsigned(width));

    /// <summary>The bytes that follow a signed length of four bytes.</summary>
    public ReadOnlySpan<byte> TakeSignCounted(string what) =>
        TakeUnsigned(4) is <= int.MaxValue and var count ? Take(count) : throw new UnpicklingError($"{what} pickle has negative byte count");

    /// <summary>The bytes up to the next line feed.</summary>
    public ReadOnlySpan<byte> TakeLine(bool mayBeEmpty = false)
    {
        int length = _unread.IndexOf((byte)'\n');
        while (length < 0)
        {
            Expect((ulong)_unread.Length + 1);
            length = _unread[^1] == '\n' ? _unread.Length - 1 : -1;
        }

        return length > 0 || mayBeEmpty ? Take((ulong)length + 1)[..^1] : throw Truncated();
    }

    private bool TryFill(ulong count)
    {
        int held = _unread.Length;
        if (_stream is null || count > (ulong)Array.MaxLength || (count > io.DEFAULT_BUFFER_SIZE && _stream.CanSeek && (long)count - held > _stream.Length - _stream.Position))
            return false;
        if (!_unread.Overlaps(_buffer, out int offset) || offset > 0)
            _unread.CopyTo(_buffer);
        for (int read; held < (int)count; held += read)
        {
            if (held == _buffer.Length)
                Array.Resize(ref _buffer, (int)Math.Clamp(2L * held, FirstRoom, Array.MaxLength));
            if ((read = _stream.Read(_buffer.AsSpan(held..Math.Min(_buffer.Length, (int)count)))) == 0)
                return false;
        }

        _unread = _buffer.AsSpan(0, held);
        return true;
    }
}
