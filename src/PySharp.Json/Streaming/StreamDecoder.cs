using static System.FormattableString;

namespace PySharp;

/// <summary>
/// Turns a stream's bytes into chars, in the encoding that its first bytes show. It does no reading, so that it serves
/// both synchronous and asynchronous callers, and it hands over all the good text before a bad byte.
/// </summary>
internal sealed class StreamDecoder
{
    public const int Capacity = 16 * 1024;

    private readonly byte[] _bytes = new byte[Capacity];
    private int _start;
    private int _end;
    private long _discarded;
    private bool _hasEnded;
    private Codec? _codec;
    private Progress _fault;

    /// <summary>Whether decoding has stopped at bytes that are not valid.</summary>
    public bool IsStuck => _fault.Reason is not null;

    public bool IsDone => _hasEnded && _start == _end;

    /// <summary>Whether <see cref="Decode"/> has used all that it can.</summary>
    public bool NeedsBytes { get; private set; } = true;

    /// <summary>Where the next bytes go.</summary>
    public ArraySegment<byte> Room()
    {
        _bytes.AsSpan(_start.._end).CopyTo(_bytes);
        (_discarded, _start, _end) = (_discarded + _start, 0, _end - _start);
        return new(_bytes, _end, Capacity - _end);
    }

    /// <summary>A count of 0 is the end of the stream.</summary>
    public void Received(int count) => (_end, _hasEnded) = (_end + count, count == 0);

    /// <summary>Returns the count of chars. The target must hold <see cref="Capacity"/>.</summary>
    public int Decode(Span<char> target)
    {
        NeedsBytes = !_hasEnded;
        if ((_codec ??= Detect()) is not { } codec)
            return 0;

        for (int written = 0; ; written++)
        {
            Progress step = codec.DecodeRun(_bytes.AsSpan(_start.._end), target[written..], _hasEnded);
            _start += step.Read;
            written += step.Written;
            if (step.Reason is null)
                return written;

            // Like json.loads, this lets a lone surrogate pass.
            int surrogateLength = codec.ReadSurrogate(_bytes.AsSpan(_start.._end), out target[written]);
            _start += surrogateLength;
            if (surrogateLength == 0)
            {
                _fault = step;
                return written;
            }
        }
    }

    /// <summary>Steps over the bad bytes, and returns the error for them.</summary>
    public UnicodeDecodeError PassFault(TextPlace place)
    {
        (string name, long position, int length, string reason) = (_codec!.Name, _discarded + _start, _fault.BadLength, _fault.Reason!);
        var bad = new PyBytes(_bytes.AsSpan(_start, length));
        (_start, _fault, NeedsBytes) = (_start + length, default, false);

        string what = length == 1 ? Invariant($"byte 0x{bad[0]:x2} in position {position}") : Invariant($"bytes in position {position}-{position + length - 1}");
        return new UnicodeDecodeError(name, bad, int.CreateSaturating(position), int.CreateSaturating(position + length), reason)
        {
            OwnMessage = JsonFaults.BadBytes($"'{name}' codec can't decode {what}: {reason}", place),
        };
    }

    private Codec? Detect()
    {
        ReadOnlySpan<byte> head = _bytes.AsSpan(0, _end);
        if (!_hasEnded && EncodingDetection.NeedsMore(head))
            return null;
        Codec codec = Codecs.Lookup(EncodingDetection.Detect(head));
        if (codec is MarkedCodec marked)
            (codec, _start) = marked.Resolve(head);
        return codec;
    }
}
