using System.Buffers.Binary;
using System.Text;

namespace PySharp;

/// <summary>What a .npy file says about the data that follows: a magic string, a version, a length and a Python dict.</summary>
internal readonly record struct NpyHeader(DType Type, bool IsSwapped, bool IsFortran, long[] Shape)
{
    private const int Alignment = 64;

    // NumPy leaves room for the length of the outermost axis to grow to this many digits.
    private const int GrowthDigits = 21;

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>Reads on from just after <see cref="Magic"/>.</summary>
    public static NpyHeader Read(Stream stream, int mostLength)
    {
        byte[] version = Exactly(stream, 2, "magic string", Magic.Length);
        if (version is not [>= 1 and <= 3, 0])
            throw new ValueError($"we only support format version (1,0), (2,0), and (3,0), not ({version[0]}, {version[1]})");
        byte[] prefix = Exactly(stream, version[0] == 1 ? 2 : 4, "array header length");
        long length = prefix.Length == 2 ? BinaryPrimitives.ReadUInt16LittleEndian(prefix) : BinaryPrimitives.ReadUInt32LittleEndian(prefix);
        if (length > mostLength)
        {
            // A file that is cut short says so first, as in NumPy, but the header is not kept to find that out.
            if (stream.CanSeek && stream.Length - stream.Position < length)
                throw Truncated("array header", length, stream.Length - stream.Position);
            throw new ValueError($"Header info length ({length}) is large and may not be safe to load securely.\n"
                + "To allow loading, adjust `max_header_size` or fully trust the `.npy` file using `allow_pickle=True`.\n"
                + "For safety against large resource use or crashes, sandboxing may be necessary.");
        }

        return Interpret(LiteralReader.Header((version[0] == 3 ? Encoding.UTF8 : Encoding.Latin1).GetString(Exactly(stream, (int)length, "array header"))));
    }

    public static ValueError Truncated(string what, long expected, long got) => new($"EOF: reading {what}, expected {expected} bytes got {got}");

    /// <summary>The bytes before the data, in version 1.0, which has room for any shape.</summary>
    public byte[] ToBytes()
    {
        string text = $"{{'descr': '{Type.str}', 'fortran_order': {IsFortran}, 'shape': {new IntTuple(Shape)}, }}";
        int before = Magic.Length + 4, spare = Shape.Length == 0 ? 0 : GrowthDigits - Repr.Of(IsFortran ? Shape[^1] : Shape[0]).Length;
        int length = ((((before + text.Length + spare + 1) / Alignment) + 1) * Alignment) - before;
        return [.. Magic, 1, 0, (byte)length, (byte)(length >> 8), .. Encoding.ASCII.GetBytes(text.PadRight(length - 1)), (byte)'\n'];
    }

    private static byte[] Exactly(Stream stream, int count, string what, int alreadyRead = 0)
    {
        var bytes = new byte[count];
        int got = stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false);
        return got == count ? bytes : throw Truncated(what, alreadyRead + count, alreadyRead + got);
    }

    private static NpyHeader Interpret(PyValue header)
    {
        if (header.Reference is not PyDict fields)
            throw new ValueError($"Header is not a dictionary: {Repr.Of(header)}");
        if (fields.Count != 3 || !fields.ContainsKey("descr") || !fields.ContainsKey("fortran_order") || !fields.ContainsKey("shape"))
            throw new ValueError($"Header does not contain the correct keys: {Repr.Of(new PyList(header.OrderBy(key => key.ToString(), StringComparer.Ordinal)))}");

        (PyValue shape, PyValue order, PyValue descr) = (fields["shape"], fields["fortran_order"], fields["descr"]);
        if (shape.Kind != PyKind.Tuple || shape.Any(length => length.Kind != PyKind.Int))
            throw new ValueError($"shape is not valid: {Repr.Of(shape)}");
        if (order.Kind != PyKind.Bool)
            throw new ValueError($"fortran_order is not a valid bool: {Repr.Of(order)}");
        string code = descr.Kind == PyKind.Str ? descr.RawString : "";
        if (code.TrimStart('|', '<', '>', '=') is "O" or "O4" or "O8" or "object")
            throw new ValueError("Object arrays cannot be loaded when allow_pickle=False");
        if (DType.TryParse(code) is not { } type)
        {
            bool isNumPys = descr.Kind == PyKind.List || code is ['<' or '>' or '|', 'c' or 'U' or 'S' or 'V' or 'M' or 'm', >= '0' and <= '9', ..] or [_, 'f', '1', '6'];
            throw new ValueError(isNumPys ? $"only arrays of bools, ints and floats can be loaded, not {Repr.Of(descr)}" : $"descr is not a valid dtype descriptor: {Repr.Of(descr)}");
        }

        return new NpyHeader(type, code[0] == (BitConverter.IsLittleEndian ? '>' : '<'), order.IsTrue, [.. (IntTuple)shape]);
    }
}
