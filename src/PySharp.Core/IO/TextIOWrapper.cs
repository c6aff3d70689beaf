using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace PySharp;

/// <summary>Python's <c>io.TextIOWrapper</c>, which <c>open</c> returns: text over a stream of bytes.</summary>
public sealed class TextIOWrapper : TextIOBase
{
    private const string DefaultEncoding = "UTF-8";

    // A position is a byte offset. Its upper bits, nearly always zero, hold the codec's state and the chars to skip from there.
    private const int OffsetBits = 48;

    private readonly ArrayBufferWriter<byte> _encoded = new();
    private BufferedIOBase? _buffer;
    private Codec _codec;
    private ChunkDecoder _decoder;
    private Newlines _newlines;
    private int _used;
    private bool _hasRead;
    private bool _owesMark;

    /// <summary>Text over a stream, which is closed with it. The encoding is UTF-8 unless given.</summary>
    public TextIOWrapper(Stream buffer, string? encoding = null, string? errors = null, string? newline = null, bool line_buffering = false, bool write_through = false)
    {
        CheckOptions(encoding, newline);
        _buffer = buffer as BufferedIOBase ?? BufferedFile.Over(buffer);
        (Newline, this.line_buffering, this.write_through) = (newline, line_buffering, write_through);
        SetCodec(encoding ?? DefaultEncoding, errors ?? "strict");
    }

    /// <summary>The binary file underneath.</summary>
    public BufferedIOBase buffer => _buffer ?? throw new ValueError("underlying buffer has been detached");

    /// <summary>The encoding's name, as it was given.</summary>
    public string encoding { get; private set; }

    /// <summary>The error handler's name.</summary>
    public string errors { get; private set; }

    /// <summary>Whether writing a line end flushes.</summary>
    public bool line_buffering { get; private set; }

    /// <summary>The option as it was given. Text always reaches <see cref="buffer"/> at once.</summary>
    public bool write_through { get; private set; }

    /// <summary>The path that the file was opened with, or null.</summary>
    public string? name => buffer.name;

    /// <summary>The mode that the file was opened in, or null.</summary>
    public string? mode { get; internal init; }

    /// <inheritdoc/>
    public override bool closed => buffer.closed;

    /// <inheritdoc/>
    public override PyValue newlines => _newlines.Seen;

    /// <summary>What .NET's writers, such as XML's, should declare.</summary>
    internal Encoding NearestEncoding => _codec.Name switch
    {
        "utf-8" => Encoding.UTF8,
        "latin-1" => Encoding.Latin1,
        "utf-16" or "utf-16-le" => Encoding.Unicode,
        "utf-16-be" => Encoding.BigEndianUnicode,
        "utf-32" or "utf-32-le" or "utf-32-be" => new UTF32Encoding(bigEndian: _codec.Name == "utf-32-be", byteOrderMark: true),
        _ => CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.ASCII,
    };

    /// <inheritdoc/>
    public override long seek(long cookie, int whence = 0)
    {
        CheckSeekable();
        if (whence is < io.SEEK_SET or > io.SEEK_END)
            throw FileRules.BadWhence(whence);
        if (whence != io.SEEK_SET && cookie != 0)
            throw new UnsupportedOperation($"can't do nonzero {(whence == io.SEEK_CUR ? "cur" : "end")}-relative seeks");
        if (cookie < 0)
            throw new ValueError(FormattableString.Invariant($"negative seek position {cookie}"));

        cookie = whence == io.SEEK_SET ? cookie : whence == io.SEEK_CUR ? tell() : buffer.seek(0, io.SEEK_END);
        _owesMark = buffer.seek(cookie & ((1L << OffsetBits) - 1)) == 0;
        DropChunk(atStart: _owesMark);
        _newlines = default;
        _codec.RestartWriting(atStart: _owesMark);
        (int skip, _codec.ReadState) = Math.DivRem((int)(cookie >> OffsetBits), _codec.ReadStates);
        for (; skip > 0; skip--)
            Consume(Available().IsEmpty ? throw new OSError("can't restore logical file position") : 1);
        return cookie;
    }

    /// <inheritdoc/>
    public override long tell()
    {
        CheckSeekable();
        (int bytesBack, int state, int charsToSkip) = _decoder.Locate(_used);
        long upperBits = ((long)charsToSkip * _codec.ReadStates) + state;
        return upperBits <= short.MaxValue
            ? (buffer.tell() - bytesBack) | (upperBits << OffsetBits)
            : throw new OSError("can't reconstruct logical file position");
    }

    /// <inheritdoc/>
    public override long truncate(long? pos = null)
    {
        flush();
        return buffer.truncate(pos);
    }

    /// <inheritdoc/>
    public override void flush()
    {
        CheckOpen();
        buffer.flush();
    }

    /// <inheritdoc/>
    public override bool readable() => buffer.readable();

    /// <inheritdoc/>
    public override bool writable() => buffer.writable();

    /// <inheritdoc/>
    public override bool seekable() => buffer.seekable();

    /// <summary>Flushes and returns the binary file, which stays open. This object cannot be used afterwards.</summary>
    public BufferedIOBase detach()
    {
        flush();
        (BufferedIOBase detached, _buffer) = (buffer, null);
        return detached;
    }

    /// <summary>Changes the options that are given. A new encoding without an error handler is strict.</summary>
    public void reconfigure(
        KeywordOnly _ = default, string? encoding = null, string? errors = null, string? newline = "...", bool? line_buffering = null, bool? write_through = null)
    {
        // As in Python, a new newline starts the codec afresh too, which shows in an encoding with shifts.
        bool keepsNewline = newline == "...", keepsCodec = keepsNewline && encoding is null && errors is null;
        if (_hasRead && !keepsCodec)
            throw new UnsupportedOperation("It is not possible to set the encoding or newline of stream after the first read");
        CheckOptions(encoding, keepsNewline ? null : newline);
        flush();
        Newline = keepsNewline ? Newline : newline;
        if (!keepsCodec)
            SetCodec(encoding ?? this.encoding, errors ?? (encoding is null ? this.errors : "strict"));
        (this.line_buffering, this.write_through) = (line_buffering ?? this.line_buffering, write_through ?? this.write_through);
    }

    /// <summary>Python's <c>repr</c>.</summary>
    public override string ToString() =>
        $"<_io.TextIOWrapper{(_buffer?.name is null ? "" : " name=" + Repr.Of(name))}{(mode is null ? "" : " mode=" + Repr.Of(mode))} encoding={Repr.Of(encoding)}>";

    internal static void CheckOptions(string? encoding, string? newline)
    {
        if (!Newlines.IsLegal(newline))
            throw new ValueError($"illegal newline value: {newline}");
        if (encoding is not (null or "locale"))
            Codecs.Lookup(encoding, "open");
    }

    internal override void WriteText(ReadOnlySpan<char> text)
    {
        CheckOpen();
        if (!buffer.CanWrite)
            throw new UnsupportedOperation("not writable");
        if ((Newline ?? Environment.NewLine) is ['\r', ..] lineEnd && text.Contains('\n'))
            text = new string(text).Replace("\n", lineEnd, StringComparison.Ordinal);

        _encoded.ResetWrittenCount();
        if (_owesMark)
            _encoded.Write(_codec.Mark);
        _codec.EncodeInto(_encoded, text, errors);
        buffer.write(_encoded.WrittenSpan);
        _owesMark = false;
        DropChunk(atStart: false);
        if (line_buffering && text.ContainsAny('\n', '\r'))
            buffer.flush();
    }

    private protected override void CloseFile() => _buffer?.Dispose();

    private protected override void CheckReadable()
    {
        CheckOpen();
        if (!buffer.CanRead)
            throw new UnsupportedOperation("not readable");
    }

    private protected override ReadOnlySpan<char> Available()
    {
        for (bool more = true; more && _used == _decoder.Text.Length;)
        {
            _used = 0;
            more = _decoder.Advance(buffer);
            _hasRead = true;
            if (IsUniversal)
                _newlines.Note(_decoder.Text, final: !more);
        }

        return _decoder.Text[_used..];
    }

    private protected override void Consume(int count) => _used += count;

    private protected override string ReadRest()
    {
        var unread = new string(_decoder.Text[_used..]);
        _used = 0;
        string rest = _decoder.Finish(buffer.read());
        _hasRead = false;
        if (IsUniversal)
            _newlines.Note(rest, final: true);
        return Translates ? Newlines.Translate(unread + rest) : unread + rest;
    }

    [MemberNotNull(nameof(encoding), nameof(errors), nameof(_codec), nameof(_decoder))]
    private void SetCodec(string encodingName, string handler)
    {
        (encoding, errors) = (encodingName == "locale" ? DefaultEncoding : encodingName, handler);
        _codec = Codecs.Lookup(encoding);
        _decoder = new ChunkDecoder(_codec, errors);
        _owesMark = !buffer.seekable() || buffer.tell() == 0;
        _codec.RestartWriting(atStart: _owesMark);
    }

    private void DropChunk(bool atStart)
    {
        _decoder.Reset(atStart);
        (_used, _hasRead) = (0, false);
    }

    private void CheckOpen()
    {
        if (closed)
            throw FileRules.Closed();
    }

    private void CheckSeekable()
    {
        CheckOpen();
        if (!buffer.CanSeek)
            throw new UnsupportedOperation("underlying stream is not seekable");
    }
}
