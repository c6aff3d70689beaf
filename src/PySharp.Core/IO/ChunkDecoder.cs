using System.Buffers;

namespace PySharp;

/// <summary>Decodes a stream a chunk at a time, and can say which bytes a place in the current chunk's text came from.</summary>
internal sealed class ChunkDecoder(Codec codec, string errors)
{
    private readonly ArrayBufferWriter<char> _text = new();
    private ArrayBufferWriter<char>? _scratch;

    // The current chunk. What follows _decoded is an unfinished sequence, which the next chunk starts with.
    private byte[] _bytes = [];
    private int _count;
    private int _decoded;

    // Null until a byte-order mark has been looked for.
    private Codec? _body = codec is MarkedCodec ? null : codec;

    // The last place that was located: so many bytes give so many chars, and leave the codec in this state.
    private (int Bytes, int Chars, int State) _known;

    /// <summary>The text of the current chunk.</summary>
    public ReadOnlySpan<char> Text => _text.WrittenSpan;

    /// <summary>Forgets the chunk, after a seek or a write. The byte order is kept unless the stream is back at its start.</summary>
    public void Reset(bool atStart)
    {
        _count = _decoded = 0;
        _known = default;
        codec.ReadState = 0;
        _text.ResetWrittenCount();
        if (codec is MarkedCodec marked)
            _body = atStart ? null : _body ?? marked.Resolve([]).Body;
    }

    /// <summary>Replaces the chunk with the next, whose text may be empty. Returns false at the end of the stream.</summary>
    public bool Advance(Stream source)
    {
        int carried = StartChunk();
        FileRules.Reserve(ref _bytes, (long)carried + io.DEFAULT_BUFFER_SIZE);

        // Only UTF-7 carries much. Reading as much again keeps a long sequence linear.
        int added = source.Read(_bytes.AsSpan(carried, carried > io.DEFAULT_BUFFER_SIZE ? _bytes.Length - carried : io.DEFAULT_BUFFER_SIZE));
        ReadOnlySpan<byte> data = _bytes.AsSpan(0, carried + added);
        try
        {
            (Codec? body, int hidden, int start) = Begin(data, final: added == 0);
            int state = codec.ReadState;
            _decoded = body is null ? 0 : hidden + body.DecodeInto(_text, data[hidden..], start, errors, final: added == 0);
            if (data.Length - _decoded > codec.MostPending)
            {
                _count = _decoded = 0;
                throw new UnicodeDecodeError(codec.Name, new PyBytes(data), 0, data.Length, "pending buffer overflow");
            }

            (_count, _known) = (data.Length, (hidden + start, 0, state));
            return added > 0;
        }
        catch
        {
            _text.ResetWrittenCount();
            throw;
        }
    }

    /// <summary>Drops the chunk, and decodes what it left over together with the rest of the stream.</summary>
    public string Finish(ReadOnlySpan<byte> rest)
    {
        int carried = StartChunk();
        ReadOnlySpan<byte> data = carried == 0 ? rest : (byte[])[.. _bytes.AsSpan(0, carried), .. rest];
        (Codec? body, int hidden, int start) = Begin(data, final: true);
        string text = body?.DecodeFrom(data[hidden..], start, errors) ?? "";
        _count = 0;
        return text;
    }

    /// <summary>
    /// Where the text after <paramref name="used"/> chars comes from: go back so many bytes from the end of the chunk,
    /// decode from this state, and skip so many chars. There are chars to skip only inside a replacement or a UTF-7 sequence.
    /// </summary>
    public (int BytesBack, int State, int CharsToSkip) Locate(int used)
    {
        int stateAtEnd = codec.ReadState;
        if (used == Text.Length)
            return (_count - _decoded, stateAtEnd, 0);
        _scratch ??= new();
        for (int stride = used - _known.Chars, fewest = 1; _known.Chars < used && stride >= fewest;)
        {
            int end = Math.Min(_known.Bytes + stride, _count);
            _scratch.ResetWrittenCount();
            codec.ReadState = _known.State;
            int reached = (_body ?? codec).DecodeInto(_scratch, _bytes.AsSpan(0, end), _known.Bytes, errors, final: false);
            if (_known.Chars + _scratch.WrittenCount > used)
            {
                stride /= 2;
            }
            else if (reached > _known.Bytes)
            {
                _known = (reached, _known.Chars + _scratch.WrittenCount, codec.ReadState);
                (stride, fewest) = (used - _known.Chars, 1);
            }
            else
            {
                fewest = stride + 1;
                stride = end < _count ? fewest : 0;
            }
        }

        codec.ReadState = stateAtEnd;
        return (_count - _known.Bytes, _known.State, used - _known.Chars);
    }

    private int StartChunk()
    {
        _bytes.AsSpan(_decoded.._count).CopyTo(_bytes);
        (_count, _decoded, _known) = (_count - _decoded, 0, default);
        _text.ResetWrittenCount();
        return _count;
    }

    /// <summary>
    /// The codec for the data, or null if it is too short to tell. A mark is either hidden from the codec or
    /// started after, which decides whether positions in errors count it.
    /// </summary>
    private (Codec? Body, int Hidden, int Start) Begin(ReadOnlySpan<byte> data, bool final)
    {
        if (_body is not null)
            return (_body, 0, 0);
        var marked = (MarkedCodec)codec;
        (Codec body, int markLength) = marked.Resolve(data);
        if (data.Length < marked.Mark.Length && (marked.HasByteOrder || marked.Mark.StartsWith(data)))
            return (final && marked.HasByteOrder ? body : null, 0, 0);
        if (markLength == 0 && marked.HasByteOrder)
        {
            // A fault in the data is reported ahead of the missing mark, which is missed only once its length has been read.
            if (body.DecodeInto(new(), data, 0, errors, final) < marked.Mark.Length)
                return (body, 0, 0);
            throw new UnicodeDecodeError(marked.Name, new PyBytes(data), 0, marked.Mark.Length, "Stream does not start with BOM");
        }

        _body = body;
        return marked.HasByteOrder ? (body, 0, markLength) : (body, markLength, 0);
    }
}
