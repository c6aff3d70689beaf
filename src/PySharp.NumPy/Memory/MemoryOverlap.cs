namespace PySharp;

/// <summary>Whether two arrays use the same memory. It compares addresses, since two storages can wrap one .NET array.</summary>
internal static unsafe class MemoryOverlap
{
    /// <summary>Whether the ranges from the lowest to the highest byte meet.</summary>
    public static bool IsPossible(NDArray left, NDArray right) => Distance(left, right) is not null;

    /// <summary>Whether writing <paramref name="target"/> element by element could change a part of <paramref name="source"/> not yet read.</summary>
    public static bool IsHazard(NDArray source, NDArray target) => IsPossible(source, target) && !AreAligned(source, target);

    /// <summary>Whether some byte belongs to an element of both.</summary>
    public static bool IsCertain(NDArray left, NDArray right)
    {
        if (Distance(left, right) is not { } distance)
            return false;

        // Count left's elements up from its lowest and right's down from its highest. They meet where
        // the steps taken, over all axes of both, add up to the distance between those two.
        var limits = new SortedDictionary<long, long>();
        foreach (NDArray array in (ReadOnlySpan<NDArray>)[left, right])
        {
            for (int axis = 0; axis < array.ndim; axis++)
            {
                long step = Math.Abs(array.Steps[axis]);
                if (step != 0 && array.Lengths[axis] > 1)
                    limits[step] = limits.GetValueOrDefault(step) + array.Lengths[axis] - 1;
            }
        }

        List<Term> terms = [default];
        foreach ((long step, long most) in limits)
            terms.Add(new Term(step, most, terms[^1].Reach + (step * most), Gcd(terms[^1].Divisor, step)));
        return CanAddUp(terms, terms.Count - 1, distance - (left.itemsize - 1), distance + (right.itemsize - 1));
    }

    /// <summary>The byte offsets of the lowest and the highest element from the first.</summary>
    public static (long Lowest, long Highest) Extent(NDArray array)
    {
        long lowest = 0, highest = 0;
        for (int axis = 0; axis < array.ndim; axis++)
        {
            long reach = (array.Lengths[axis] - 1) * array.Steps[axis];
            lowest += Math.Min(reach, 0);
            highest += Math.Max(reach, 0);
        }

        return (lowest, highest);
    }

    private static bool AreAligned(NDArray left, NDArray right) =>
        System.Runtime.CompilerServices.Unsafe.AreSame(ref left.First, ref right.First)
        && left.itemsize == right.itemsize && left.Lengths.SequenceEqual(right.Lengths) && left.Steps.SequenceEqual(right.Steps);

    /// <summary>The bytes from left's lowest element to right's highest, or null if their ranges are apart.</summary>
    private static long? Distance(NDArray left, NDArray right)
    {
        if (left.size == 0 || right.size == 0 || (left.Storage.Items is { } first && right.Storage.Items is { } second && first != second))
            return null;
        (long leftLow, long leftHigh) = Extent(left);
        (long rightLow, long rightHigh) = Extent(right);
        long gap;
        fixed (byte* leftFirst = &left.First, rightFirst = &right.First)
            gap = rightFirst - leftFirst;
        return leftLow < gap + rightHigh + right.itemsize && gap + rightLow < leftHigh + left.itemsize ? gap + rightHigh - leftLow : null;
    }

    private static bool CanAddUp(List<Term> terms, int last, long low, long high)
    {
        Term term = terms[last];
        if (high < 0 || low > term.Reach)
            return false;
        if (last == 0)
            return true;
        if (high - (high % term.Divisor) < low)
            return false;

        long fewest = (Math.Max(low - terms[last - 1].Reach, 0) + term.Step - 1) / term.Step;
        for (long times = Math.Min(term.Most, high / term.Step); times >= fewest; times--)
        {
            if (CanAddUp(terms, last - 1, low - (times * term.Step), high - (times * term.Step)))
                return true;
        }

        return false;
    }

    private static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);

    /// <summary>A step that can be taken up to <c>Most</c> times. <c>Reach</c> and <c>Divisor</c> cover it and all smaller steps.</summary>
    private readonly record struct Term(long Step, long Most, long Reach, long Divisor);
}
