using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Turns a Python number into a .NET type that is known only as a type parameter.</summary>
internal static class NumberConversion
{
    public static bool TryConvert<T>(PyValue number, [MaybeNullWhen(false)] out T result)
    {
        if (typeof(T) == typeof(long) && number.FitsLong)
            result = Unsafe.BitCast<long, T>(number.RawLong);
        else if (typeof(T) == typeof(int) && number.FitsLong && number.RawLong == (int)number.RawLong)
            result = Unsafe.BitCast<int, T>((int)number.RawLong);
        else if (typeof(T) == typeof(double) && number.IsFloat)
            result = Unsafe.BitCast<double, T>(number.RawDouble);
        else if (Box(number, Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)) is T converted)
            result = converted;
        else
        {
            result = default;
            return false;
        }

        return true;
    }

    private static object? Box(PyValue number, Type type)
    {
        if (type == typeof(double))
            return Floats.ToDouble(number);
        if (type == typeof(float))
            return (float)Floats.ToDouble(number);
        if (number.IsFloat)
            return number.RawDouble;

        BigInteger integer = number.RawBigInteger;
        if (type == typeof(BigInteger))
            return integer;
        return Fit<int>(integer, type) ?? Fit<long>(integer, type) ?? Fit<uint>(integer, type) ?? Fit<ulong>(integer, type)
            ?? Fit<short>(integer, type) ?? Fit<ushort>(integer, type) ?? Fit<byte>(integer, type) ?? Fit<sbyte>(integer, type)
            ?? Fit<Int128>(integer, type) ?? Fit<UInt128>(integer, type) ?? Fit<decimal>(integer, type) ?? number.ToObject();
    }

    private static object? Fit<T>(BigInteger integer, Type type) where T : struct, INumber<T> =>
        type == typeof(T) && T.CreateSaturating(integer) is var fitted && BigInteger.CreateChecked(fitted) == integer ? fitted : null;
}
