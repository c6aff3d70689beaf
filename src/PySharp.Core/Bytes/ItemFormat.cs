using System.Numerics;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>The type of a memoryview's items: a native code of Python's <c>struct</c>, with the sizes of 64-bit Unix.</summary>
internal sealed record ItemFormat(string Text, char Code, int Size)
{
    public static ItemFormat Bytes { get; } = Parse("B");

    public bool IsByte => Code is 'B' or 'b' or 'c';

    private bool IsSigned => char.IsAsciiLetterLower(Code);

    public static ItemFormat Parse(string text)
    {
        char code = text is [_] or ['@', _] ? text[^1] : '\0';
        return new ItemFormat(text, code, code switch
        {
            'c' or 'b' or 'B' or '?' => 1,
            'h' or 'H' or 'e' => 2,
            'i' or 'I' or 'f' => 4,
            'l' or 'L' or 'q' or 'Q' or 'n' or 'N' or 'P' or 'd' => 8,
            _ => throw new ValueError("memoryview: destination format must be a native single character format prefixed with an optional '@'"),
        });
    }

    public PyValue Read(ReadOnlySpan<byte> item) => Code switch
    {
        'B' => item[0],
        'c' => new PyBytes(item),
        '?' => item[0] != 0,
        'e' => (double)MemoryMarshal.Read<Half>(item),
        'f' => (double)MemoryMarshal.Read<float>(item),
        'd' => MemoryMarshal.Read<double>(item),
        _ => (PyValue)new BigInteger(item, !IsSigned, !BitConverter.IsLittleEndian),
    };

    public void Write(Span<byte> item, PyValue value)
    {
        if (Code == '?')
            item[0] = value.IsTrue ? (byte)1 : (byte)0;
        else if (Code == 'c')
            item[0] = value.Kind != PyKind.Bytes ? throw InvalidType() : Buffers.SpanOf(value) is [var only] ? only : throw InvalidValue();
        else if (Code is 'e' or 'f' or 'd')
            WriteFloat(item, value);
        else
            WriteInteger(item, (Integers.TryIndex(value) ?? throw InvalidType()).RawBigInteger);
    }

    private void WriteInteger(Span<byte> item, BigInteger number)
    {
        // A pointer may be given either way.
        bool signed = IsSigned || (Code == 'P' && number.Sign < 0);
        if ((number.Sign < 0 && !signed) || number.GetByteCount(!signed) > Size)
            throw InvalidValue();
        item.Fill(number.Sign < 0 ? byte.MaxValue : byte.MinValue);
        number.TryWriteBytes(item, out _, !signed);
        if (!BitConverter.IsLittleEndian)
            item.Reverse();
    }

    private void WriteFloat(Span<byte> item, PyValue value)
    {
        double number;
        try
        {
            number = Floats.ToDouble(value);
        }
        catch (PyException error) when (error is TypeError or OverflowError)
        {
            throw error is TypeError ? InvalidType() : InvalidValue();
        }

        if (Code == 'd')
            MemoryMarshal.Write(item, number);
        else if (Code == 'f')
            MemoryMarshal.Write(item, (float)number);
        else
            MemoryMarshal.Write(item, Half.IsInfinity((Half)number) && double.IsFinite(number) ? throw InvalidValue() : (Half)number);
    }

    private TypeError InvalidType() => new($"memoryview: invalid type for format '{Code}'");

    private ValueError InvalidValue() => new($"memoryview: invalid value for format '{Code}'");
}
