using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Moves single elements between an array's memory and Python values.</summary>
internal static class Elements
{
    public static PyValue Read(DType type, ref byte at) => type.Code switch
    {
        DTypeCode.Bool => at != 0,
        DTypeCode.Int8 => (long)(sbyte)at,
        DTypeCode.UInt8 => (long)at,
        DTypeCode.Int16 => (long)Unsafe.As<byte, short>(ref at),
        DTypeCode.UInt16 => (long)Unsafe.As<byte, ushort>(ref at),
        DTypeCode.Int32 => Unsafe.As<byte, int>(ref at),
        DTypeCode.UInt32 => Unsafe.As<byte, uint>(ref at),
        DTypeCode.Int64 => Unsafe.As<byte, long>(ref at),
        DTypeCode.UInt64 => Unsafe.As<byte, ulong>(ref at),
        DTypeCode.Float16 => (double)Unsafe.As<byte, Half>(ref at),
        DTypeCode.Float32 => (double)Unsafe.As<byte, float>(ref at),
        _ => (PyValue)Unsafe.As<byte, double>(ref at),
    };

    /// <summary>Converts as Python's <c>bool()</c>, <c>int()</c> and <c>float()</c> do, and refuses an int that does not fit.</summary>
    public static void Write(DType type, ref byte at, PyValue value)
    {
        switch (type.Code)
        {
            case DTypeCode.Bool:
                at = value.IsTrue ? (byte)1 : (byte)0;
                break;
            case DTypeCode.Float64:
                Unsafe.As<byte, double>(ref at) = ToDouble(value);
                break;
            case DTypeCode.Float32:
                Unsafe.As<byte, float>(ref at) = (float)ToDouble(value);
                break;
            case DTypeCode.Float16:
                Unsafe.As<byte, Half>(ref at) = (Half)ToDouble(value);
                break;
            default:
                WriteBits(type.itemsize, ref at, ToBits(type, value.FitsLong ? value : Builtins.@int(value)));
                break;
        }
    }

    /// <summary>The dtype that NumPy gives a Python number, or null where it would need an array of objects or of text.</summary>
    public static DType? TypeOf(PyValue value) =>
        value.IsFloat ? DType.Float64
        : value.IsSmallInt ? DType.Int64
        : value.Kind == PyKind.Bool ? DType.Bool
        : value.Kind == PyKind.Int && Fits(DType.UInt64, value) ? DType.UInt64
        : null;

    public static bool Fits(DType type, PyValue integer)
    {
        if (!integer.FitsLong)
            return type == DType.UInt64 && integer.RawBigInteger.Sign > 0 && integer.RawBigInteger <= ulong.MaxValue;
        long number = integer.RawLong;
        int spare = 64 - (8 * type.itemsize);
        return type.kind == 'i' ? number << spare >> spare == number : number >= 0 && number << spare >>> spare == number;
    }

    private static double ToDouble(PyValue value) => value.IsFloat ? value.RawDouble : value.IsNone ? double.NaN : Builtins.@float(value);

    private static long ToBits(DType type, PyValue integer)
    {
        if (Fits(type, integer))
            return integer.FitsLong ? integer.RawLong : (long)(ulong)integer.RawBigInteger;
        bool reachesRangeCheck = integer.FitsLong || (type == DType.UInt32 && Fits(DType.UInt64, integer));
        throw new OverflowError(reachesRangeCheck ? $"Python integer {integer} out of bounds for {type}" : "Python int too large to convert to C long");
    }

    private static void WriteBits(int size, ref byte at, long bits)
    {
        if (size == 8)
            Unsafe.As<byte, long>(ref at) = bits;
        else if (size == 4)
            Unsafe.As<byte, int>(ref at) = (int)bits;
        else if (size == 2)
            Unsafe.As<byte, short>(ref at) = (short)bits;
        else
            at = (byte)bits;
    }
}
