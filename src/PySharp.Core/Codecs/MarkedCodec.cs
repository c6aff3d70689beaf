namespace PySharp;

/// <summary><c>utf-8-sig</c>, <c>utf-16</c> and <c>utf-32</c>: a byte-order mark, then text in the order that it shows.</summary>
internal sealed class MarkedCodec(string name, Codec usual, Codec? swapped = null) : Codec(name, maxBytesPerChar: 4)
{
    private readonly byte[] _mark = usual.Encode("\uFEFF");
    private readonly byte[]? _swappedMark = swapped?.Encode("\uFEFF");

    public override ReadOnlySpan<byte> Mark => _mark;

    public override bool EscapesSingly => usual.EscapesSingly;

    public override bool IsByteOriented => usual.IsByteOriented;

    /// <summary>Whether the mark decides the byte order. A file must then have one, and positions in errors count it.</summary>
    public bool HasByteOrder => swapped is not null;

    /// <summary>The codec for the text that follows the mark, and the mark's length, which is 0 if there is none.</summary>
    public (Codec Body, int MarkLength) Resolve(ReadOnlySpan<byte> head) =>
        swapped is not null && head.StartsWith(_swappedMark) ? (swapped, _mark.Length) : (usual, head.StartsWith(_mark) ? _mark.Length : 0);

    public override string Decode(ReadOnlySpan<byte> data, string errors = "strict")
    {
        (Codec body, int skip) = Resolve(data);
        return HasByteOrder ? body.DecodeFrom(data, skip, errors) : body.Decode(data[skip..], errors);
    }

    public override int WriteSurrogate(char surrogate, Span<byte> target) => usual.WriteSurrogate(surrogate, target);

    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final) => usual.DecodeRun(source, target, final);

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target) => usual.EncodeRun(source, target);
}
