namespace PySharp;

/// <summary>Python's <c>BufferedReader</c>, <c>BufferedWriter</c> and <c>BufferedRandom</c>, over a file or any other stream.</summary>
internal sealed class BufferedFile : BufferedIOBase
{
    private const int LargestBuffer = 1 << 24;

    private readonly Stream _raw;
    private readonly OpenMode? _mode;
    private readonly FileAccess _access;
    private readonly int _bufferSize;

    // Guards the unwritten bytes, which UnclosedFiles may flush from another thread.
    private readonly Lock _writing = new();
    private byte[] _unwritten = [];
    private int _unwrittenCount;

    private byte[] _ahead = [];
    private int _aheadStart;
    private int _aheadEnd;

    private BufferedFile(Stream raw, string? path, OpenMode? mode, int bufferSize)
    {
        (_raw, name, _mode, _bufferSize) = (raw, path, mode, bufferSize);
        _access = (raw.CanRead ? FileAccess.Read : 0) | (raw.CanWrite ? FileAccess.Write : 0);
        if (path is null || !raw.CanWrite)
            GC.SuppressFinalize(this);
    }

    ~BufferedFile() => Dispose(false);

    public override string? name { get; }

    public override string? mode => _mode?.BinaryName;

    public override bool CanRead => _raw.CanRead;

    public override bool CanWrite => _raw.CanWrite;

    public override bool CanSeek => _raw.CanSeek;

    public override long Length
    {
        get
        {
            flush();
            return _raw.Length;
        }
    }

    private protected override string TypeName => _mode switch
    {
        not null when _bufferSize == 0 => "_io.FileIO",
        { IsUpdate: true } => "_io.BufferedRandom",
        null or { Action: 'r' } => "_io.BufferedReader",
        _ => "_io.BufferedWriter",
    };

    private bool Appends => _mode?.Action == 'a' && _raw.CanSeek;

    public static BufferedFile Open(string path, OpenMode mode, int buffering)
    {
        UnclosedFiles.Flush(path);
        FileStream raw = SystemErrors.OpenFile(path, mode.Creation, mode.Access);
        var file = new BufferedFile(raw, path, mode, buffering < 0 ? io.DEFAULT_BUFFER_SIZE : Math.Min(buffering, LargestBuffer));
        if (file.Appends)
            raw.Seek(0, SeekOrigin.End);
        if (raw.CanWrite)
            UnclosedFiles.Add(file, raw.Name);
        return file;
    }

    /// <summary>Wraps a user's stream. Writes go straight to it.</summary>
    public static BufferedFile Over(Stream stream) =>
        new(stream ?? throw new AttributeError("'NoneType' object has no attribute 'readable'"), null, null, bufferSize: 0);

    public override PyBytes read(long? size = -1) => size < -1 && _bufferSize > 0 && Allows(FileAccess.Read) ? throw new ValueError("read length must be non-negative or -1") : base.read(size);

    public override int Read(Span<byte> buffer)
    {
        if (_aheadStart < _aheadEnd || buffer.Length < io.DEFAULT_BUFFER_SIZE)
            return base.Read(buffer);
        CheckReadable("read");
        return ReadRaw(buffer);
    }

    public override int write(ReadOnlySpan<byte> buffer)
    {
        if (!Allows(FileAccess.Write))
            throw new UnsupportedOperation(_bufferSize == 0 ? "File not open for writing" : "write");
        CheckOpen("write to");
        lock (_writing)
        {
            GiveBackAhead();
            if (buffer.Length > _bufferSize - _unwrittenCount)
                Drain();
            if (buffer.Length > _bufferSize)
            {
                WriteRaw(buffer);
            }
            else
            {
                FileRules.Reserve(ref _unwritten, _bufferSize);
                buffer.CopyTo(_unwritten.AsSpan(_unwrittenCount));
                _unwrittenCount += buffer.Length;
            }
        }

        return buffer.Length;
    }

    public override long seek(long offset, int whence = 0)
    {
        if (whence is < io.SEEK_SET or > io.SEEK_END)
            throw new ValueError(FormattableString.Invariant($"whence value {whence} unsupported"));
        CheckOpen("seek of");
        CheckSeekable();
        Drain();
        long target = offset + (whence == io.SEEK_SET ? 0 : whence == io.SEEK_CUR ? tell() : _raw.Length);
        if (target < 0 || (_raw is MemoryStream && target > Array.MaxLength))
            throw SystemErrors.InvalidArgument();
        _aheadStart = _aheadEnd = 0;
        return _raw.Position = target;
    }

    public override long tell()
    {
        if (closed)
            throw FileRules.Closed(fullStop: false);
        CheckSeekable();
        lock (_writing)
            return _raw.Position + _unwrittenCount - (_aheadEnd - _aheadStart);
    }

    public override long truncate(long? size = null)
    {
        CheckOpen("truncate of");
        if (!CanWrite)
            throw new UnsupportedOperation(_bufferSize == 0 ? "File not open for writing" : "truncate");
        flush();
        long position = tell(), length = size ?? position;
        try
        {
            _raw.SetLength(length);
        }
        catch (Exception error) when (SystemErrors.IsFailure(error) || error is ArgumentException)
        {
            throw error is ArgumentException ? SystemErrors.InvalidArgument() : SystemErrors.Translate(error);
        }

        _raw.Position = position;
        return length;
    }

    public override void flush()
    {
        if (!Allows(FileAccess.Write))
        {
            CheckOpen();
            return;
        }

        CheckOpen("flush of");
        Drain();
        GiveBackAhead();
        _raw.Flush();
    }

    public override string ToString() =>
        _bufferSize == 0 && name is not null ? $"<{TypeName} name={Repr.Of(name)} mode='{mode}' closefd=True>" : base.ToString();

    /// <summary>The next bytes, at least <paramref name="count"/> of them unless the file ends first. The position stays.</summary>
    internal ReadOnlySpan<byte> LookAhead(int count)
    {
        while (_aheadEnd - _aheadStart < count)
        {
            FileRules.Reserve(ref _ahead, Math.Max(_bufferSize, io.DEFAULT_BUFFER_SIZE));
            _ahead.AsSpan(_aheadStart.._aheadEnd).CopyTo(_ahead);
            (_aheadStart, _aheadEnd) = (0, _aheadEnd - _aheadStart);
            int added = ReadRaw(_ahead.AsSpan(_aheadEnd));
            if (added == 0)
                break;
            _aheadEnd += added;
        }

        return _ahead.AsSpan(_aheadStart.._aheadEnd);
    }

    /// <summary>Flushes for an owner who may never do it. A failure is kept for the owner's next flush, as nobody else can act on it.</summary>
    internal void Rescue()
    {
        lock (_writing)
        {
            int count = _unwrittenCount;
            try
            {
                Drain();
            }
            catch (OSError)
            {
                _unwrittenCount = count;
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        try
        {
            if (disposing)
                Drain();
            else
                Rescue();
        }
        finally
        {
            UnclosedFiles.Remove(this);
            _unwrittenCount = 0;
            _raw.Dispose();
            base.Dispose(disposing);
        }
    }

    private protected override ReadOnlySpan<byte> Available() => LookAhead(1);

    private protected override void Consume(int count) => _aheadStart += count;

    private protected override long Expected(long wanted) => wanted <= io.DEFAULT_BUFFER_SIZE ? wanted : CanSeek ? Math.Max(0, _raw.Length - tell()) : 0;

    private protected override bool Allows(FileAccess access) => (_access & access) != 0;

    private protected override void CheckReadable(string operation)
    {
        if (!Allows(FileAccess.Read))
            throw new UnsupportedOperation(_bufferSize == 0 ? "File not open for reading" : operation == "readinto" ? operation : "read");
        if (closed)
            CheckOpen(operation + " of");
    }

    private void CheckOpen(string operation)
    {
        if (closed)
            throw _bufferSize == 0 ? FileRules.Closed(fullStop: false) : new ValueError($"{operation} closed file");
    }

    private void CheckSeekable()
    {
        if (!CanSeek)
            throw new UnsupportedOperation("File or stream is not seekable.");
    }

    /// <summary>Moves the stream back to where the reader has got to.</summary>
    private void GiveBackAhead()
    {
        if (_aheadStart == _aheadEnd || !CanSeek)
            return;
        _raw.Position -= _aheadEnd - _aheadStart;
        _aheadStart = _aheadEnd = 0;
    }

    private void Drain()
    {
        lock (_writing)
        {
            ReadOnlySpan<byte> data = _unwritten.AsSpan(0, _unwrittenCount);
            _unwrittenCount = 0;
            if (!data.IsEmpty)
                WriteRaw(data);
        }
    }

    // A user's own stream keeps its own exceptions.
    private int ReadRaw(Span<byte> target)
    {
        Drain();
        try
        {
            return _raw.Read(target);
        }
        catch (Exception error) when (name is not null && SystemErrors.IsFailure(error))
        {
            throw SystemErrors.Translate(error);
        }
    }

    private void WriteRaw(ReadOnlySpan<byte> data)
    {
        try
        {
            if (Appends)
                _raw.Seek(0, SeekOrigin.End);
            _raw.Write(data);
        }
        catch (Exception error) when (name is not null && (SystemErrors.IsFailure(error) || error is ArgumentException))
        {
            throw error is ArgumentException ? SystemErrors.InvalidArgument() : SystemErrors.Translate(error);
        }
    }
}
