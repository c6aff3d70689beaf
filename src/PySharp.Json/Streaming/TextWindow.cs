namespace PySharp;

/// <summary>The part of a stream's or a reader's text that is at hand, and its place in the whole.</summary>
internal sealed class TextWindow
{
    // What is kept of the text already parsed, for showing a fault in its line.
    private const int Context = 200;

    private readonly TextReader? _reader;
    private readonly Stream? _stream;
    private readonly StreamDecoder? _decoder;
    private char[] _chars = new char[(2 * StreamDecoder.Capacity) + 1024];
    private int _length;
    private bool _hasRead;
    private TextPlace _place = TextPlace.Start;
    private (int Offset, TextPlace Place) _lastAsked = (0, TextPlace.Start);

    public TextWindow(TextReader? reader) => _reader = Require.Receiver(reader, "read");

    public TextWindow(Stream? stream) => (_stream, _decoder) = (Require.Receiver(stream, "read"), new StreamDecoder());

    public ReadOnlySpan<char> Text => new(_chars, 0, _length);

    /// <summary>Whether no more text will come.</summary>
    public bool IsFinal { get; private set; }

    /// <summary>Whether bytes that are not valid come next, so that <see cref="PassBadBytes"/> must precede any read.</summary>
    public bool IsStuck => _decoder is { IsStuck: true };

    /// <summary>Takes in what one read gives. <see cref="MakeRoom"/> comes first.</summary>
    public void Read()
    {
        if (_decoder is null)
        {
            TookChars(_reader!.Read(_chars, _length, StreamDecoder.Capacity));
            return;
        }

        if (_decoder.NeedsBytes && _decoder.Room() is var room)
            _decoder.Received(_stream!.Read(room.Array!, room.Offset, room.Count));
        Decode(_decoder);
    }

    /// <inheritdoc cref="Read"/>
    public async ValueTask ReadAsync(CancellationToken cancellation)
    {
        if (_decoder is null)
        {
            TookChars(await _reader!.ReadAsync(_chars.AsMemory(_length, StreamDecoder.Capacity), cancellation).ConfigureAwait(false));
            return;
        }

        if (_decoder.NeedsBytes)
            _decoder.Received(await _stream!.ReadAsync(_decoder.Room(), cancellation).ConfigureAwait(false));
        Decode(_decoder);
    }

    /// <summary>How much text to drop before the next read, given the first offset still needed.</summary>
    public int Droppable(int needed)
    {
        // Text moves only when the buffer is full, so that small reads cost no more than large ones.
        int count = HasRoom ? 0 : Math.Max(0, needed - Context);
        return CodePoints.SplitsPair(Text, count) ? count - 1 : count;
    }

    public void MakeRoom(int dropped)
    {
        if (dropped > 0)
        {
            _place = PlaceOf(dropped);
            _lastAsked = (0, _place);
            Text[dropped..].CopyTo(_chars);
            _length -= dropped;
        }

        if (!HasRoom)
            Array.Resize(ref _chars, Require.ArrayLength(2L * _chars.Length));
    }

    public TextPlace PlaceOf(int offset)
    {
        (int from, TextPlace place) = _lastAsked.Offset <= offset ? _lastAsked : (0, _place);
        _lastAsked = (offset, place.After(Text[from..offset]));
        return _lastAsked.Place;
    }

    public (string Text, int Offset) Around(int offset)
    {
        int start = Math.Max(0, offset - Context);
        return (new string(Text[start..Math.Min(_length, offset + Context)]), offset - start);
    }

    /// <summary>Puts U+FFFD for the bad bytes, and returns the error for them. <see cref="MakeRoom"/> comes first.</summary>
    public UnicodeDecodeError PassBadBytes()
    {
        UnicodeDecodeError error = _decoder!.PassFault(PlaceOf(_length));
        _chars[_length++] = '\uFFFD';
        return error;
    }

    private bool HasRoom => _chars.Length - _length >= StreamDecoder.Capacity;

    private void Decode(StreamDecoder decoder)
    {
        _length += decoder.Decode(_chars.AsSpan(_length));
        IsFinal = decoder.IsDone;
    }

    private void TookChars(int count)
    {
        _length += count;
        IsFinal = count == 0;
        if (!_hasRead && Text is ['\uFEFF', ..])
            _chars.AsSpan(1, --_length).CopyTo(_chars);
        _hasRead = true;
    }
}
