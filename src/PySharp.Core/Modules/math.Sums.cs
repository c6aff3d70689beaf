using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class math
{
    /// <summary>The exact sum, rounded once.</summary>
    [OverloadResolutionPriority(1)]
    public static double fsum(IEnumerable<double> seq)
    {
        // Shewchuk's method: keep the sum as floats that do not overlap, smallest first.
        List<double> parts = [];
        double special = 0, infinities = 0;
        foreach (double item in Require.Iterable(seq))
        {
            if (double.IsFinite(item))
            {
                AddExactly(parts, item);
                continue;
            }

            special += item;
            infinities += double.IsInfinity(item) ? item : 0;
            parts.Clear();
        }

        if (special != 0)
            return double.IsNaN(infinities) ? throw new ValueError("-inf + inf in fsum") : special;
        return parts.Count <= 2 ? parts.Sum() : Floats.FromRatio(parts.Aggregate(BigInteger.Zero, (total, part) => total + InSmallestUnits(part)), InSmallestUnits(1));
    }

    /// <inheritdoc cref="fsum(IEnumerable{double})"/>
    public static double fsum<T>(IEnumerable<T> seq) => fsum(Require.Iterable(seq).Select(item => (double)PyValue.From(item)));

    /// <summary>The product of the items.</summary>
    public static double prod(IEnumerable<double> iterable, double start = 1) => Require.Iterable(iterable).Aggregate(start, (product, item) => product * item);

    /// <summary>The product of items of any type, by Python's <c>*</c>. That of ints has any size.</summary>
    public static PyValue prod<T>(IEnumerable<T> iterable) => prod(iterable, 1);

    /// <summary>The start times the items, by Python's <c>*</c>.</summary>
    public static PyValue prod<T>(IEnumerable<T> iterable, PyValue start) => Require.Iterable(iterable).Aggregate(start, (product, item) => product * PyValue.From(item));

    /// <summary>The distance from the origin, correctly rounded.</summary>
    public static double hypot(params ReadOnlySpan<double> coordinates)
    {
        double largest = 0;
        foreach (double x in coordinates)
        {
            if (double.IsInfinity(x))
                return inf;
            largest = Math.Max(largest, Math.Abs(x));
        }

        if (largest == 0 || double.IsNaN(largest))
            return largest;

        // Scale by a power of two, sum the squares to twice the precision, and correct the root by what it misses.
        int exponent = Math.ILogB(largest);
        double squares = 0, lost = 0;
        foreach (double coordinate in coordinates)
        {
            double x = Math.ScaleB(coordinate, -exponent);
            (squares, double error) = TwoSum(squares, x * x);
            lost += error + Math.FusedMultiplyAdd(x, x, -(x * x));
        }

        double root = Math.Sqrt(squares + lost);
        return Math.ScaleB(root + ((Math.FusedMultiplyAdd(-root, root, squares) + lost) / (2 * root)), exponent);
    }

    /// <summary>The distance between two points.</summary>
    public static double dist(IEnumerable<double> p, IEnumerable<double> q)
    {
        double[] from = [.. Require.Iterable(p)], to = [.. Require.Iterable(q)];
        return from.Length == to.Length ? hypot([.. from.Zip(to, (a, b) => a - b)]) : throw new ValueError("both points must have the same number of dimensions");
    }

    private static (double Sum, double Error) TwoSum(double x, double y)
    {
        double sum = x + y;
        return (sum, Math.Abs(x) >= Math.Abs(y) ? y - (sum - x) : x - (sum - y));
    }

    private static void AddExactly(List<double> parts, double carry)
    {
        int kept = 0;
        for (int i = 0; i < parts.Count; i++)
        {
            (carry, double error) = TwoSum(carry, parts[i]);
            if (error != 0)
                parts[kept++] = error;
        }

        parts.RemoveRange(kept, parts.Count - kept);
        if (carry != 0)
            parts.Add(double.IsFinite(carry) ? carry : throw new OverflowError("intermediate overflow in fsum"));
    }

    private static BigInteger InSmallestUnits(double value)
    {
        (BigInteger numerator, BigInteger denominator) = Floats.ToRatio(value);
        return (numerator << 1074) / denominator;
    }
}
