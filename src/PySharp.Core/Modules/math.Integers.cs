using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class math
{
    /// <summary>The largest integer not above <paramref name="x"/>. Past a long's range, pass a <see cref="PyValue"/>.</summary>
    public static long floor(double x) => (long)Floats.Truncate(Math.Floor(x));

    /// <summary>The smallest integer not below <paramref name="x"/>. Past a long's range, pass a <see cref="PyValue"/>.</summary>
    public static long ceil(double x) => (long)Floats.Truncate(Math.Ceiling(x));

    /// <summary>The number without its fraction. Past a long's range, pass a <see cref="PyValue"/>.</summary>
    public static long trunc(double x) => (long)Floats.Truncate(x);

    /// <summary>The largest int not above <paramref name="x"/>, of any size.</summary>
    public static PyValue floor(PyValue x) => Integers.TryIndex(x) ?? Floats.Truncate(Math.Floor((double)x));

    /// <summary>The smallest int not below <paramref name="x"/>, of any size.</summary>
    public static PyValue ceil(PyValue x) => Integers.TryIndex(x) ?? Floats.Truncate(Math.Ceiling((double)x));

    /// <summary>The number without its fraction, of any size.</summary>
    public static PyValue trunc(PyValue x) => x.IsNumber ? Builtins.@int(x) : throw new TypeError($"type {x.TypeName} doesn't define __trunc__ method");

    /// <summary>The greatest common divisor.</summary>
    [OverloadResolutionPriority(1)]
    public static long gcd(params ReadOnlySpan<long> integers) => (long)(PyValue)gcd(Widened(integers));

    /// <inheritdoc cref="gcd(ReadOnlySpan{long})"/>
    public static BigInteger gcd(params ReadOnlySpan<BigInteger> integers)
    {
        BigInteger divisor = 0;
        foreach (BigInteger integer in integers)
            divisor = BigInteger.GreatestCommonDivisor(divisor, integer);
        return divisor;
    }

    /// <summary>The least common multiple.</summary>
    [OverloadResolutionPriority(1)]
    public static long lcm(params ReadOnlySpan<long> integers) => (long)(PyValue)lcm(Widened(integers));

    /// <inheritdoc cref="lcm(ReadOnlySpan{long})"/>
    public static BigInteger lcm(params ReadOnlySpan<BigInteger> integers)
    {
        BigInteger multiple = 1;
        foreach (BigInteger integer in integers)
            multiple = integer.IsZero ? 0 : multiple / BigInteger.GreatestCommonDivisor(multiple, integer) * BigInteger.Abs(integer);
        return multiple;
    }

    /// <summary>The square root, rounded down.</summary>
    public static long isqrt(long n) => (long)isqrt((BigInteger)n);

    /// <inheritdoc cref="isqrt(long)"/>
    public static BigInteger isqrt(BigInteger n)
    {
        if (n.Sign <= 0)
            return n.IsZero ? n : throw new ValueError("isqrt() argument must be nonnegative");

        // Newton's method, from above.
        BigInteger root = BigInteger.One << (int)((n.GetBitLength() + 1) / 2);
        while ((root + (n / root)) >> 1 is var next && next < root)
            root = next;
        return root;
    }

    /// <summary>The product of the integers from 1 to <paramref name="n"/>.</summary>
    public static BigInteger factorial(long n) => n >= 0 ? FallingProduct(n, n) : throw new ValueError("factorial() not defined for negative values");

    /// <summary>How many ways there are to choose <paramref name="k"/> of <paramref name="n"/> things, in any order.</summary>
    public static BigInteger comb(BigInteger n, BigInteger k)
    {
        CheckChoice(n, k);
        BigInteger fewer = BigInteger.Min(k, n - k);
        return k > n ? 0 : FallingProduct(n, fewer) / FallingProduct(fewer, fewer);
    }

    /// <summary>How many ways there are to arrange <paramref name="k"/> of <paramref name="n"/> things, all of them by default.</summary>
    public static BigInteger perm(BigInteger n, BigInteger? k = null)
    {
        if (k is not { } count)
            return factorial((long)(PyValue)n);
        CheckChoice(n, count);
        return count > n ? 0 : FallingProduct(n, count);
    }

    private static BigInteger[] Widened(ReadOnlySpan<long> integers) => Array.ConvertAll(integers.ToArray(), integer => (BigInteger)integer);

    private static void CheckChoice(BigInteger n, BigInteger k)
    {
        if (n.Sign < 0 || k.Sign < 0)
            throw new ValueError($"{(n.Sign < 0 ? "n" : "k")} must be a non-negative integer");
    }

    /// <summary>top * (top - 1) * ..., with <paramref name="count"/> factors. Halving keeps the operands alike in size.</summary>
    private static BigInteger FallingProduct(BigInteger top, BigInteger count)
    {
        if (count * top.GetBitLength() > Integers.MaxBits)
            throw new MemoryError();
        return count.IsZero ? 1 : count.IsOne ? top : FallingProduct(top, count / 2) * FallingProduct(top - (count / 2), count - (count / 2));
    }
}
