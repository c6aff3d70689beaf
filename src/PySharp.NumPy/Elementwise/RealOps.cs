using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// A function of a real number. Narrower floats are computed as doubles and rounded once. The vector forms of exp, log and
/// their kin are not used, because their last bit differs from the scalar ones, so a result would depend on the layout.
/// </summary>
internal interface IRealFunction
{
    static abstract double Of(double x);

    static virtual bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : IFloatingPointIeee754<T> => false;
}

internal readonly struct RealOp<TFunction> : IUnaryOp where TFunction : struct, IRealFunction
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => Numeric.IsFloat<T>() ? T.CreateTruncating(TFunction.Of(double.CreateTruncating(x))) : x;

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : unmanaged, IBinaryNumber<T> =>
        typeof(T) == typeof(double) ? TFunction.TryApply(MemoryMarshal.Cast<T, double>(x), MemoryMarshal.Cast<T, double>(result))
        : typeof(T) == typeof(float) && TFunction.TryApply(MemoryMarshal.Cast<T, float>(x), MemoryMarshal.Cast<T, float>(result));
}

internal readonly struct SqrtFunction : IRealFunction
{
    public static double Of(double x) => Math.Sqrt(x);

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : IFloatingPointIeee754<T>
    {
        TensorPrimitives.Sqrt(x, result);
        return true;
    }
}

internal readonly struct FloorFunction : IRealFunction
{
    public static double Of(double x) => Math.Floor(x);

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : IFloatingPointIeee754<T>
    {
        TensorPrimitives.Floor(x, result);
        return true;
    }
}

internal readonly struct CeilingFunction : IRealFunction
{
    public static double Of(double x) => Math.Ceiling(x);

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : IFloatingPointIeee754<T>
    {
        TensorPrimitives.Ceiling(x, result);
        return true;
    }
}

internal readonly struct TruncateFunction : IRealFunction
{
    public static double Of(double x) => Math.Truncate(x);

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : IFloatingPointIeee754<T>
    {
        TensorPrimitives.Truncate(x, result);
        return true;
    }
}

internal readonly struct RintFunction : IRealFunction
{
    public static double Of(double x) => Math.Round(x);

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : IFloatingPointIeee754<T>
    {
        TensorPrimitives.Round(x, result);
        return true;
    }
}

internal readonly struct CbrtFunction : IRealFunction
{
    public static double Of(double x) => Math.Cbrt(x);
}

internal readonly struct ExpFunction : IRealFunction
{
    public static double Of(double x) => Math.Exp(x);
}

internal readonly struct LogFunction : IRealFunction
{
    public static double Of(double x) => Math.Log(x);
}

internal readonly struct Log2Function : IRealFunction
{
    public static double Of(double x) => Math.Log2(x);
}

internal readonly struct Log10Function : IRealFunction
{
    public static double Of(double x) => Math.Log10(x);
}

internal readonly struct SinFunction : IRealFunction
{
    public static double Of(double x) => Math.Sin(x);
}

internal readonly struct CosFunction : IRealFunction
{
    public static double Of(double x) => Math.Cos(x);
}

internal readonly struct TanFunction : IRealFunction
{
    public static double Of(double x) => Math.Tan(x);
}

internal readonly struct AsinFunction : IRealFunction
{
    public static double Of(double x) => Math.Asin(x);
}

internal readonly struct AcosFunction : IRealFunction
{
    public static double Of(double x) => Math.Acos(x);
}

internal readonly struct AtanFunction : IRealFunction
{
    public static double Of(double x) => Math.Atan(x);
}

internal readonly struct SinhFunction : IRealFunction
{
    public static double Of(double x) => Math.Sinh(x);
}

internal readonly struct CoshFunction : IRealFunction
{
    public static double Of(double x) => Math.Cosh(x);
}

internal readonly struct TanhFunction : IRealFunction
{
    public static double Of(double x) => Math.Tanh(x);
}

internal readonly struct AsinhFunction : IRealFunction
{
    public static double Of(double x) => Math.Asinh(x);
}

internal readonly struct AcoshFunction : IRealFunction
{
    public static double Of(double x) => Math.Acosh(x);
}

internal readonly struct AtanhFunction : IRealFunction
{
    public static double Of(double x) => Math.Atanh(x);
}

internal readonly struct Exp2Function : IRealFunction
{
    public static double Of(double x) => Math.Pow(2, x);
}

internal readonly struct AbsFunction : IRealFunction
{
    public static double Of(double x) => Math.Abs(x);
}

internal readonly struct DegreesFunction : IRealFunction
{
    public static double Of(double x) => x * (180 / Math.PI);
}

internal readonly struct RadiansFunction : IRealFunction
{
    public static double Of(double x) => x * (Math.PI / 180);
}

/// <summary>By hand because .NET's adds 1 first and so loses a small argument. The quotient undoes the rounding of that sum.</summary>
internal readonly struct LogOnePlusFunction : IRealFunction
{
    public static double Of(double x) => 1 + x is var sum && sum == 1 ? x : double.IsInfinity(sum) ? Math.Log(sum) : Math.Log(sum) * (x / (sum - 1));
}

/// <summary>By hand for the same reason as <see cref="LogOnePlusFunction"/>.</summary>
internal readonly struct ExpMinusOneFunction : IRealFunction
{
    public static double Of(double x) => Math.Exp(x) is var power && power == 1 ? x : Math.Abs(x) > 1 ? power - 1 : (power - 1) * (x / Math.Log(power));
}
