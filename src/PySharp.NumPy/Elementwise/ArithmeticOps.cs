using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

internal readonly struct AddOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x + y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x + y;
}

internal readonly struct SubtractOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x - y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x - y;
}

internal readonly struct MultiplyOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x * y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x * y;
}

internal readonly struct DivideOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x / y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x / y;
}

internal readonly struct AndOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x & y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x & y;
}

internal readonly struct OrOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x | y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x | y;
}

internal readonly struct XorOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x ^ y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => x ^ y;
}

/// <summary>Not <c>T.Max</c>, which orders the two zeros, where NumPy gives the second, or for float16 the first.</summary>
internal readonly struct MaximumOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => (typeof(T) == typeof(Half) ? x >= y : x > y) || T.IsNaN(x) ? x : y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => Vector.ConditionalSelect(Vector.GreaterThan(x, y) | Vector.IsNaN(x), x, y);
}

internal readonly struct MinimumOp : IBinaryOp
{
    public static bool IsVectorized => true;

    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => (typeof(T) == typeof(Half) ? x <= y : x < y) || T.IsNaN(x) ? x : y;

    public static Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => Vector.ConditionalSelect(Vector.LessThan(x, y) | Vector.IsNaN(x), x, y);
}

/// <summary>Python's <c>//</c>, except that dividing by zero gives 0 for ints and an infinity or NaN for floats.</summary>
internal readonly struct FloorDivideOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T>
    {
        if (typeof(T) == typeof(Half))
            return T.CreateTruncating(Apply(float.CreateTruncating(x), float.CreateTruncating(y)));
        if (T.IsZero(y))
            return Numeric.IsFloat<T>() ? x / y : T.Zero;
        if (Numeric.IsSigned<T>() && y == -T.One)
            return -x;

        T rest = x % y, quotient = (x - rest) / y;
        if (RemainderOp.HasWrongSign(rest, y))
            quotient -= T.One;
        if (!Numeric.IsFloat<T>())
            return quotient;

        // The quotient is within rounding of a whole number, and a zero takes the sign of the true one.
        double near = double.CreateTruncating(quotient), whole = Math.Floor(near);
        return T.IsZero(quotient) ? T.CopySign(T.Zero, x / y) : T.CreateTruncating(near - whole > 0.5 ? whole + 1 : whole);
    }
}

/// <summary>Python's <c>%</c>, whose result has the divisor's sign.</summary>
internal readonly struct RemainderOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T>
    {
        T rest = FmodOp.Apply(x, y);
        return HasWrongSign(rest, y) ? rest + y : Numeric.IsFloat<T>() && T.IsZero(rest) ? T.CopySign(T.Zero, y) : rest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasWrongSign<T>(T rest, T divisor) where T : unmanaged, IBinaryNumber<T> => !T.IsZero(rest) && rest < T.Zero != divisor < T.Zero;
}

/// <summary>C's remainder, whose result has the dividend's sign.</summary>
internal readonly struct FmodOp : IBinaryOp
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> =>
        !Numeric.IsFloat<T>() && (T.IsZero(y) || (Numeric.IsSigned<T>() && y == -T.One)) ? T.Zero : x % y;
}

internal readonly struct PowerOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T>
    {
        if (Numeric.IsFloat<T>())
            return y == T.One + T.One ? x * x : T.CreateTruncating(Math.Pow(double.CreateTruncating(x), double.CreateTruncating(y)));
        if (T.IsNegative(y))
            throw new ValueError("Integers to negative integer powers are not allowed.");

        T result = T.One;
        for (ulong bits = ulong.CreateTruncating(y); bits != 0; bits >>= 1, x *= x)
            result *= (bits & 1) != 0 ? x : T.One;
        return result;
    }
}

/// <summary>A count that is negative or too large shifts every bit out, where C# would wrap the count.</summary>
internal readonly struct LeftShiftOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> =>
        ulong.CreateTruncating(y) < 64 ? T.CreateTruncating(ulong.CreateTruncating(x) << int.CreateTruncating(y)) : T.Zero;
}

internal readonly struct RightShiftOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T>
    {
        ulong count = ulong.CreateTruncating(y);
        return Numeric.IsSigned<T>() ? T.CreateTruncating(long.CreateTruncating(x) >> (int)Math.Min(count, 63))
            : count < 64 ? T.CreateTruncating(ulong.CreateTruncating(x) >> (int)count) : T.Zero;
    }
}

internal readonly struct Atan2Op : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> =>
        T.CreateTruncating(Math.Atan2(double.CreateTruncating(x), double.CreateTruncating(y)));
}

internal readonly struct HypotOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> =>
        T.CreateTruncating(double.Hypot(double.CreateTruncating(x), double.CreateTruncating(y)));
}

internal readonly struct CopySignOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => T.CopySign(x, y);
}

internal readonly struct LargerNumberOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x > y || T.IsNaN(y) ? x : y;
}

internal readonly struct SmallerNumberOp : IBinaryOp
{
    public static T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T> => x < y || T.IsNaN(y) ? x : y;
}
