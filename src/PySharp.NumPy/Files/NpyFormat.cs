using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>Reads and writes one array in NumPy's .npy format.</summary>
internal static class NpyFormat
{
    private const int PieceBytes = 1 << 20;

    public static void Write(Stream stream, NDArray array)
    {
        bool isFortran = array.IsFortran && !array.IsContiguous;
        NDArray data = isFortran ? array : array.AsContiguous(array.dtype);
        stream.Write(new NpyHeader(array.dtype, IsSwapped: false, isFortran, array.Lengths.ToArray()).ToBytes());
        for (long done = 0; done < data.nbytes; done += PieceBytes)
            stream.Write(Piece(data, done));
        GC.KeepAlive(data);
    }

    /// <summary>Reads no further than the array's end, so that another can follow it.</summary>
    public static NDArray Read(Stream stream, int mostHeaderLength)
    {
        Span<byte> magic = stackalloc byte[NpyHeader.Magic.Length];
        magic = magic[..stream.ReadAtLeast(magic, magic.Length, throwOnEndOfStream: false)];
        if (!magic.SequenceEqual(NpyHeader.Magic))
            throw NotAnArray(magic);

        NpyHeader header = NpyHeader.Read(stream, mostHeaderLength);
        long bytes = Shapes.CheckedSize(header.Shape, header.Type.itemsize) * header.Type.itemsize;

        // The data must be known to exist before the array is allocated. A stream that cannot tell is read first.
        List<byte[]>? pieces = stream.CanSeek ? null : ReadPieces(stream, bytes);
        if (pieces is null && stream.Length - stream.Position < bytes)
            throw NpyHeader.Truncated("array data", bytes, stream.Length - stream.Position);
        NDArray array = NDArray.Empty(header.Type, header.Shape, header.IsFortran ? [.. Enumerable.Range(0, header.Shape.Length).Reverse()] : []);
        for (long done = 0; done < bytes; done += PieceBytes)
        {
            Span<byte> piece = Piece(array, done);
            if (pieces is null)
                Fill(stream, piece, done, bytes);
            else
                pieces[(int)(done / PieceBytes)].CopyTo(piece);
            Normalize(piece, header);
        }

        return array;
    }

    private static PyException NotAnArray(ReadOnlySpan<byte> start) =>
        start.IsEmpty ? new EOFError("No data left in file")
        : start is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] ? new ValueError("this is a .npz archive of several arrays: open it with new NpzFile(file)")
        : new ValueError("This file contains pickled (object) data. If you trust the file you can load it unsafely using the `allow_pickle=` keyword argument or `pickle.load()`.");

    private static Span<byte> Piece(NDArray dense, long start) =>
        MemoryMarshal.CreateSpan(ref System.Runtime.CompilerServices.Unsafe.Add(ref dense.First, (nint)start), (int)Math.Min(PieceBytes, dense.nbytes - start));

    private static List<byte[]> ReadPieces(Stream stream, long bytes)
    {
        List<byte[]> pieces = [];
        for (long done = 0; done < bytes; done += PieceBytes)
        {
            pieces.Add(new byte[Math.Min(PieceBytes, bytes - done)]);
            Fill(stream, pieces[^1], done, bytes);
        }

        return pieces;
    }

    private static void Fill(Stream stream, Span<byte> piece, long done, long total)
    {
        int got = stream.ReadAtLeast(piece, piece.Length, throwOnEndOfStream: false);
        if (got < piece.Length)
            throw NpyHeader.Truncated("array data", total, done + got);
    }

    /// <summary>Puts the bytes in this machine's order, and makes every true a 1, as the kernels expect.</summary>
    private static void Normalize(Span<byte> data, NpyHeader header)
    {
        if (header.Type.IsBool)
            System.Numerics.Tensors.TensorPrimitives.Min<byte>(data, 1, data);
        else if (header.IsSwapped && header.Type.itemsize == 2)
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, short>(data), MemoryMarshal.Cast<byte, short>(data));
        else if (header.IsSwapped && header.Type.itemsize == 4)
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(data), MemoryMarshal.Cast<byte, int>(data));
        else if (header.IsSwapped && header.Type.itemsize == 8)
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(data), MemoryMarshal.Cast<byte, long>(data));
    }
}
