using System.Buffers;
using System.Collections;

namespace PySharp;

/// <summary>
/// A binary file with Python's methods. It is also a <see cref="Stream"/>, and iterating it gives its lines.
/// Disposing closes it. It is not thread-safe.
/// </summary>
public abstract class BufferedIOBase : Stream, IEnumerable<PyBytes>, IPyObject
{
    internal BufferedIOBase()
    {
    }

    /// <summary>Whether the file has been closed.</summary>
    public bool closed { get; private set; }

    /// <summary>The path that the file was opened with, or null.</summary>
    public virtual string? name => null;

    /// <summary>The mode that the file was opened in, or null.</summary>
    public virtual string? mode => null;

    /// <inheritdoc/>
    public override bool CanRead => !closed;

    /// <inheritdoc/>
    public override bool CanWrite => !closed;

    /// <inheritdoc/>
    public override bool CanSeek => !closed;

    /// <inheritdoc/>
    public override long Position
    {
        get => tell();
        set => seek(value);
    }

    string IPyObject.TypeName => TypeName;

    private protected abstract string TypeName { get; }

    /// <summary>Reads up to <paramref name="size"/> bytes, fewer only at the end. By default, all the rest.</summary>
    public virtual PyBytes read(long? size = -1)
    {
        CheckReadable("read");
        long wanted = size >= 0 ? size.Value : long.MaxValue;
        byte[] data = GC.AllocateUninitializedArray<byte>(Require.ArrayLength(Math.Min(wanted, Expected(wanted))));
        int count = ReadAtLeast(data, data.Length, throwOnEndOfStream: false);

        // A pipe, or a file that is growing, holds more than its length says.
        while (count == data.Length && count < wanted && Available() is { Length: > 0 } more)
        {
            FileRules.Reserve(ref data, count + Math.Min(wanted - count, more.Length));
            Span<byte> room = data.AsSpan(count, (int)Math.Min(wanted - count, data.Length - count));
            count += ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
        }

        return PyBytes.Own(count == data.Length ? data : data[..count]);
    }

    /// <summary>Reads up to <paramref name="size"/> bytes, without waiting for more than are at hand.</summary>
    public PyBytes read1(long size = -1)
    {
        CheckReadable("read");
        ReadOnlySpan<byte> window = size == 0 ? [] : Available();
        return Take(size >= 0 && size < window.Length ? window[..(int)size] : window);
    }

    /// <summary>Fills the buffer, or as much of it as the file has bytes for, and returns the count.</summary>
    public int readinto(Span<byte> buffer)
    {
        CheckReadable("readinto");
        return ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
    }

    /// <inheritdoc cref="readinto(Span{byte})"/>
    public int readinto(PyByteArray buffer) =>
        readinto((buffer ?? throw new TypeError("readinto() argument must be read-write bytes-like object, not None")).Writable);

    /// <summary>Some of the next bytes, at least one unless the file is at its end. The position stays.</summary>
    public PyBytes peek(int size = 0)
    {
        CheckReadable("peek");
        ReadOnlySpan<byte> window = Available();
        return new(window[..Math.Min(window.Length, Math.Max(size, io.DEFAULT_BUFFER_SIZE))]);
    }

    /// <summary>Reads through the next <c>\n</c>, or at most <paramref name="size"/> bytes. It is empty only at the end.</summary>
    public PyBytes readline(long? size = -1)
    {
        if (size != 0 || Allows(FileAccess.Read))
            CheckReadable("readline");
        ArrayBufferWriter<byte>? line = null;
        for (long left = size >= 0 ? size.Value : long.MaxValue; left > 0 && Available() is { Length: > 0 } window; left -= window.Length)
        {
            window = window[..(int)Math.Min(left, window.Length)];
            int end = window.IndexOf((byte)'\n') + 1;
            if (end > 0 && line is null)
                return Take(window[..end]);
            (line ??= new()).Write(end > 0 ? window[..end] : window);
            Consume(end > 0 ? end : window.Length);
            if (end > 0)
                break;
        }

        return line is null ? PyBytes.Empty : new(line.WrittenSpan);
    }

    /// <summary>The remaining lines, or with a positive <paramref name="hint"/> about that many bytes of them.</summary>
    public virtual PyList<PyBytes> readlines(long? hint = -1) => FileRules.ReadLines(this, hint, line => line.Count);

    /// <summary>Writes the bytes and returns their count.</summary>
    public abstract int write(ReadOnlySpan<byte> buffer);

    /// <summary>Writes each item. No line ends are added.</summary>
    public void writelines(IEnumerable<PyByteSequence> lines)
    {
        CheckOpen();
        foreach (PyByteSequence line in Require.Iterable(lines))
            write(line ?? throw new TypeError("a bytes-like object is required, not 'NoneType'"));
    }

    /// <summary>Moves to an offset from the start (0), the current position (1) or the end (2), and returns the new position.</summary>
    public abstract long seek(long offset, int whence = 0);

    /// <summary>The current position.</summary>
    public abstract long tell();

    /// <summary>Cuts the file at a size, by default the current position, and returns that size. The position stays.</summary>
    public abstract long truncate(long? size = null);

    /// <summary>Hands what has been written to the operating system.</summary>
    public virtual void flush() => CheckOpen();

    /// <summary>Flushes and closes the file. Closing again does nothing.</summary>
    public void close() => Dispose();

    /// <summary>Whether the file can be read.</summary>
    public bool readable() => Allows(FileAccess.Read) && WhileOpen(true);

    /// <summary>Whether the file can be written.</summary>
    public bool writable() => Allows(FileAccess.Write) && WhileOpen(true);

    /// <summary>Whether the file allows <see cref="seek"/>.</summary>
    public bool seekable() => WhileOpen(CanSeek);

    /// <summary>Iterates the remaining lines, each with its <c>\n</c>.</summary>
    public IEnumerator<PyBytes> GetEnumerator()
    {
        CheckOpen();
        return Lines();

        IEnumerator<PyBytes> Lines()
        {
            while (readline() is { Count: > 0 } line)
                yield return line;
        }
    }

    /// <inheritdoc/>
    public override int Read(Span<byte> buffer)
    {
        CheckReadable("read");
        ReadOnlySpan<byte> window = buffer.IsEmpty ? [] : Available();
        int count = Math.Min(window.Length, buffer.Length);
        window[..count].CopyTo(buffer);
        Consume(count);
        return count;
    }

    /// <inheritdoc/>
    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    /// <inheritdoc/>
    public override int ReadByte()
    {
        byte value = 0;
        return Read(new Span<byte>(ref value)) == 0 ? -1 : value;
    }

    /// <inheritdoc/>
    public override void Write(ReadOnlySpan<byte> buffer) => write(buffer);

    /// <inheritdoc/>
    public override void Write(byte[] buffer, int offset, int count) => write(buffer.AsSpan(offset, count));

    /// <inheritdoc/>
    public override void WriteByte(byte value) => write([value]);

    /// <inheritdoc/>
    public override long Seek(long offset, SeekOrigin origin) => seek(offset, (int)origin);

    /// <inheritdoc/>
    public override void SetLength(long value) => truncate(value);

    /// <inheritdoc/>
    public override void Flush() => flush();

    /// <summary>Python's <c>repr</c>.</summary>
    public override string ToString() => name is null ? $"<{TypeName} object>" : $"<{TypeName} name={Repr.Of(name)}>";

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    string IPyObject.Repr() => ToString();

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        closed = true;
        base.Dispose(disposing);
    }

    /// <summary>The next bytes, which are none only at the end.</summary>
    private protected abstract ReadOnlySpan<byte> Available();

    /// <summary>Moves past some of the <see cref="Available"/> bytes.</summary>
    private protected abstract void Consume(int count);

    /// <summary>How many bytes to make room for when so many are wanted.</summary>
    private protected abstract long Expected(long wanted);

    /// <summary>Whether the file was opened for this, even if it is closed now.</summary>
    private protected virtual bool Allows(FileAccess access) => true;

    private protected virtual void CheckReadable(string operation) => CheckOpen();

    private protected void CheckOpen()
    {
        if (closed)
            throw FileRules.Closed();
    }

    private bool WhileOpen(bool answer) => closed ? throw FileRules.Closed(fullStop: this is BytesIO) : answer;

    private PyBytes Take(ReadOnlySpan<byte> next)
    {
        Consume(next.Length);
        return new(next);
    }
}
