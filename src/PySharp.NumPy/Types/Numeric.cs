using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Facts about an element type, which the compiler folds to constants, and C's conversions between such types.</summary>
internal static class Numeric
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFloat<T>() => typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(Half);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSigned<T>() => typeof(T) == typeof(long) || typeof(T) == typeof(int) || typeof(T) == typeof(short) || typeof(T) == typeof(sbyte);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasVectors<T>() => Vector.IsHardwareAccelerated && Vector<T>.IsSupported;

    /// <summary>
    /// .NET saturates a float that is outside an integer's range. NumPy leaves it to the processor, and scripts count on
    /// x86's answers, such as -1.0 becoming 255 as a uint8, so those are given everywhere.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTo Convert<TFrom, TTo>(TFrom value) where TFrom : unmanaged, IBinaryNumber<TFrom> where TTo : unmanaged, IBinaryNumber<TTo>
    {
        if (!IsFloat<TFrom>() || IsFloat<TTo>())
            return TTo.CreateTruncating(value);

        const double TwoTo63 = 9223372036854775808.0;
        double real = double.CreateTruncating(value);
        if (typeof(TTo) == typeof(ulong) && real >= TwoTo63)
            return TTo.CreateTruncating(real < 2 * TwoTo63 ? (ulong)real : 0);
        if (Unsafe.SizeOf<TTo>() == 8 || typeof(TTo) == typeof(uint))
            return TTo.CreateTruncating(Math.Abs(real) < TwoTo63 ? double.ConvertToIntegerNative<long>(real) : long.MinValue);
        return TTo.CreateTruncating(Math.Abs(real) < 2147483648.0 ? double.ConvertToIntegerNative<int>(real) : int.MinValue);
    }
}
