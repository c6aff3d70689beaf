using System.Numerics;

namespace PySharp;

/// <summary>
/// Python's <c>math</c>. Where .NET returns NaN or an infinity for a finite argument, these raise Python's error.
/// Like Python's, the transcendental functions come from the platform's C library and may differ in the last bit between platforms.
/// </summary>
public static partial class math
{
    /// <summary>The ratio of a circle's circumference to its diameter.</summary>
    public const double pi = Math.PI;

    /// <summary>The base of the natural logarithm.</summary>
    public const double e = Math.E;

    /// <summary>Two pi.</summary>
    public const double tau = Math.Tau;

    /// <summary>Positive infinity.</summary>
    public const double inf = double.PositiveInfinity;

    /// <summary>Not a number. Its sign bit is clear, unlike that of <see cref="double.NaN"/>.</summary>
    public static double nan => Math.CopySign(double.NaN, 1);

    /// <summary>Whether the value is NaN.</summary>
    public static bool isnan(double x) => double.IsNaN(x);

    /// <summary>Whether the value is an infinity.</summary>
    public static bool isinf(double x) => double.IsInfinity(x);

    /// <summary>Whether the value is neither NaN nor an infinity.</summary>
    public static bool isfinite(double x) => double.IsFinite(x);

    /// <summary>Whether two values differ by no more than a share of the larger, or by an absolute amount.</summary>
    public static bool isclose(double a, double b, KeywordOnly _ = default, double rel_tol = 1e-9, double abs_tol = 0)
    {
        if (rel_tol < 0 || abs_tol < 0)
            throw new ValueError("tolerances must be non-negative");
        double gap = Math.Abs(a - b);
        return a == b || (!isinf(a) && !isinf(b) && (gap <= rel_tol * Math.Max(Math.Abs(a), Math.Abs(b)) || gap <= abs_tol));
    }

    /// <summary>The magnitude.</summary>
    public static double fabs(double x) => Math.Abs(x);

    /// <summary>The magnitude of <paramref name="x"/> with the sign of <paramref name="y"/>.</summary>
    public static double copysign(double x, double y) => Math.CopySign(x, y);

    /// <summary>The remainder with the dividend's sign, as in C.</summary>
    public static double fmod(double x, double y) => isnan(y) ? y : InDomain(x % y, x);

    /// <summary>The distance from <paramref name="x"/> to the nearest multiple of <paramref name="y"/>, as in IEEE 754.</summary>
    public static double remainder(double x, double y)
    {
        // Math.IEEERemainder decides near-ties by a rounded quotient.
        double size = Math.Abs(y), rest = fmod(Math.Abs(x), size);
        bool roundsUp = rest > size - rest || (rest == size - rest && Math.Abs(x) % (2 * size) > size);
        return Math.CopySign(1, x) * (roundsUp ? rest - size : rest);
    }

    /// <summary>The fraction and the whole part, both with the sign of <paramref name="x"/>.</summary>
    public static (double fraction, double whole) modf(double x) => (Math.CopySign(isinf(x) ? 0 : x % 1, x), Math.Truncate(x));

    /// <summary>The mantissa, from 0.5 up to 1 in magnitude, and the exponent of two.</summary>
    public static (double mantissa, int exponent) frexp(double x) =>
        x == 0 || !isfinite(x) ? (x, 0) : (Math.ScaleB(x, -Math.ILogB(x) - 1), Math.ILogB(x) + 1);

    /// <summary><paramref name="x"/> times two to the power <paramref name="i"/>.</summary>
    public static double ldexp(double x, long i) => InRange(Math.ScaleB(x, int.CreateSaturating(i)), x);

    /// <summary>The next float after <paramref name="x"/> toward <paramref name="y"/>.</summary>
    public static double nextafter(double x, double y) => x == y ? y : x < y ? Math.BitIncrement(x) : x > y ? Math.BitDecrement(x) : nan;

    /// <summary>The value of the last bit.</summary>
    public static double ulp(double x) => isfinite(x) ? Math.ScaleB(1, Floats.Decompose(x).Exponent) : Math.Abs(x);

    /// <summary><c>x * y + z</c>, rounded once.</summary>
    public static double fma(double x, double y, double z)
    {
        double result = Math.FusedMultiplyAdd(x, y, z);
        if (isnan(result) && !isnan(x) && !isnan(y) && !isnan(z))
            throw new ValueError("invalid operation in fma");
        return isinf(result) && isfinite(x) && isfinite(y) && isfinite(z) ? throw new OverflowError("overflow in fma") : result;
    }

    /// <summary>The power, always as a float.</summary>
    public static double pow(double x, double y)
    {
        double result = Math.Pow(x, y);
        return !isfinite(x) || !isfinite(y) ? result : x == 0 ? InDomain(result, x) : InRange(result, x);
    }

    /// <summary>The square root.</summary>
    public static double sqrt(double x) => InDomain(Math.Sqrt(x), x);

    /// <summary>The cube root.</summary>
    public static double cbrt(double x) => Math.Cbrt(x);

    /// <summary>e to the power <paramref name="x"/>.</summary>
    public static double exp(double x) => InRange(Math.Exp(x), x);

    /// <summary>The natural logarithm of a float, or of an int of any size.</summary>
    public static double log(PyValue x) => Logarithm(x, Math.Log);

    /// <summary>The logarithm to a base.</summary>
    public static double log(PyValue x, PyValue @base) => (double)((PyValue)log(x) / log(@base));

    /// <summary>The logarithm to base 2.</summary>
    public static double log2(PyValue x) => Logarithm(x, Math.Log2);

    /// <summary>The logarithm to base 10.</summary>
    public static double log10(PyValue x) => Logarithm(x, Math.Log10);

    /// <summary>The sine of an angle in radians.</summary>
    public static double sin(double x) => InDomain(Math.Sin(x), x);

    /// <summary>The inverse sine, in radians.</summary>
    public static double asin(double x) => InDomain(Math.Asin(x), x);

    /// <summary>The hyperbolic sine.</summary>
    public static double sinh(double x) => InRange(Math.Sinh(x), x);

    /// <summary>The inverse hyperbolic sine.</summary>
    public static double asinh(double x) => InDomain(Math.Asinh(x), x);

    /// <summary>The cosine of an angle in radians.</summary>
    public static double cos(double x) => InDomain(Math.Cos(x), x);

    /// <summary>The inverse cosine, in radians.</summary>
    public static double acos(double x) => InDomain(Math.Acos(x), x);

    /// <summary>The hyperbolic cosine.</summary>
    public static double cosh(double x) => InRange(Math.Cosh(x), x);

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static double acosh(double x) => InDomain(Math.Acosh(x), x);

    /// <summary>The tangent of an angle in radians.</summary>
    public static double tan(double x) => InDomain(Math.Tan(x), x);

    /// <summary>The inverse tangent, in radians.</summary>
    public static double atan(double x) => InDomain(Math.Atan(x), x);

    /// <summary>The hyperbolic tangent.</summary>
    public static double tanh(double x) => InRange(Math.Tanh(x), x);

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static double atanh(double x) => InDomain(Math.Atanh(x), x);

    /// <summary>The angle of the point (x, y), in radians.</summary>
    public static double atan2(double y, double x) => Math.Atan2(y, x);

    /// <summary>Radians as degrees.</summary>
    public static double degrees(double x) => x * (180 / pi);

    /// <summary>Degrees as radians.</summary>
    public static double radians(double x) => x * (pi / 180);

    private static double InDomain(double result, double argument) =>
        (isnan(result) && !isnan(argument)) || (isinf(result) && isfinite(argument)) ? throw new ValueError("math domain error") : result;

    private static double InRange(double result, double argument) =>
        isinf(result) && isfinite(argument) ? throw new OverflowError("math range error") : InDomain(result, argument);

    private static double Logarithm(PyValue x, Func<double, double> logarithm)
    {
        if (!x.IsInteger || x.FitsLong)
            return InDomain(logarithm((double)x), (double)x);

        BigInteger integer = x.RawBigInteger;
        int bits = isfinite(Floats.FromRatio(integer, 1)) ? 0 : (int)integer.GetBitLength();
        double mantissa = Floats.FromRatio(integer, BigInteger.One << bits);
        return InDomain(logarithm(mantissa), mantissa) + (logarithm(2) * bits);
    }
}
