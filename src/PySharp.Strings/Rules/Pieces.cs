using System.Buffers;

namespace PySharp;

/// <summary>Where a text is to be cut. Collecting these first lets the result be allocated once, at its exact size.</summary>
internal ref struct Pieces() : IDisposable
{
    private Piece[] _pieces = ArrayPool<Piece>.Shared.Rent(64);

    public int Count { get; private set; }

    public void Add(int start, int end)
    {
        if (Count == _pieces.Length)
            Grow();
        _pieces[Count++] = new Piece(start, end - start);
    }

    public readonly Span<Piece> AsSpan() => _pieces.AsSpan(0, Count);

    public readonly PyList<string> Of(string text)
    {
        var parts = new string[Count];
        Span<string> slots = parts;
        for (int i = 0; i < slots.Length; i++)
            slots[i] = text.Substring(_pieces[i].Start, _pieces[i].Length);
        return PyList<string>.Own(parts);
    }

    public readonly PyList<TBytes> Of<TBytes>(TBytes data) where TBytes : PyByteSequence
    {
        ReadOnlySpan<byte> all = data.AsSpan();
        var parts = new TBytes[Count];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = (TBytes)data.Like(all.Slice(_pieces[i].Start, _pieces[i].Length).ToArray());
        return PyList<TBytes>.Own(parts);
    }

    public readonly void Dispose() => ArrayPool<Piece>.Shared.Return(_pieces);

    private void Grow()
    {
        Piece[] larger = ArrayPool<Piece>.Shared.Rent(Require.ArrayLength(_pieces.Length * 2L));
        _pieces.CopyTo(larger, 0);
        Dispose();
        _pieces = larger;
    }

    internal readonly record struct Piece(int Start, int Length);
}
