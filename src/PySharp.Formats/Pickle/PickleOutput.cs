using System.Buffers.Binary;
using System.Text;

namespace PySharp;

/// <summary>The bytes of a pickle being written, cut into frames where Python cuts them.</summary>
internal sealed class PickleOutput
{
    private const int FrameTarget = 64 * 1024;
    private const int SmallestFrame = 4;
    private const int HeaderSize = 9;

    private byte[] _data = new byte[256];
    private int _length;

    /// <summary>Where the open frame's header is to go, or -1 if the protocol has no frames.</summary>
    private int _frame = -1;

    public void StartFrame()
    {
        _frame = _length;
        Extend(HeaderSize);
    }

    /// <summary>Marks a place where a full frame may end.</summary>
    public void EndValue()
    {
        if (_frame >= 0 && _length - _frame - HeaderSize >= FrameTarget)
        {
            EndFrame();
            StartFrame();
        }
    }

    public byte[] Finish()
    {
        if (_frame >= 0)
            EndFrame();
        return _data[.._length];
    }

    public void Write(Opcode opcode) => Extend(1)[0] = (byte)opcode;

    /// <summary>An instruction and a little-endian number.</summary>
    public void Write(Opcode opcode, long argument, int width)
    {
        Span<byte> room = Extend(1 + sizeof(long));
        room[0] = (byte)opcode;
        BinaryPrimitives.WriteInt64LittleEndian(room[1..], argument);
        _length -= sizeof(long) - width;
    }

    /// <summary>An instruction, a length and that much data. Large data goes between frames.</summary>
    public void WriteCounted(Opcode opcode, ReadOnlySpan<byte> data, int width, bool mayLeaveFrame = true)
    {
        bool leavesFrame = mayLeaveFrame && _frame >= 0 && data.Length >= FrameTarget;
        if (leavesFrame)
            EndFrame();
        Write(opcode, data.Length, width);
        data.CopyTo(Extend(data.Length));
        if (leavesFrame)
            StartFrame();
    }

    public void WriteLine(Opcode opcode, string line, Encoding? encoding = null)
    {
        Write(opcode);
        encoding ??= Encoding.Latin1;
        encoding.GetBytes(line, Extend(encoding.GetByteCount(line)));
        Extend(1)[0] = (byte)'\n';
    }

    private void EndFrame()
    {
        Span<byte> frame = _data.AsSpan(_frame.._length);
        if (frame.Length - HeaderSize >= SmallestFrame)
        {
            frame[0] = (byte)Opcode.Frame;
            BinaryPrimitives.WriteInt64LittleEndian(frame[1..], frame.Length - HeaderSize);
        }
        else
        {
            frame[HeaderSize..].CopyTo(frame);
            _length -= HeaderSize;
        }
    }

    private Span<byte> Extend(int count)
    {
        if (count > _data.Length - _length)
            FileRules.Reserve(ref _data, (long)_length + count);
        _length += count;
        return _data.AsSpan(_length - count, count);
    }
}
