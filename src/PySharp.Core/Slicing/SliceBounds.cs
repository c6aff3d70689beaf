using System.Numerics;

namespace PySharp;

/// <summary>The positions that a slice picks: <paramref name="Count"/> of them, from <paramref name="Start"/>, <paramref name="Step"/> apart.</summary>
internal readonly record struct SliceBounds(long Start, long Step, long Count)
{
    /// <summary>The <paramref name="nth"/> position picked, in a sequence whose length fits an int.</summary>
    public int this[long nth] => (int)(Start + (nth * Step));

    /// <summary>Python's rule for slice bounds, for every sequence.</summary>
    public static (T Start, T Stop) Clamp<T>(T? start, T? stop, bool backwards, T length) where T : struct, IBinaryInteger<T>
    {
        // Going backwards, the position past the last one is -1.
        T lowest = backwards ? -T.One : T.Zero;
        T highest = length + lowest;
        return (Place(start, backwards ? highest : lowest), Place(stop, backwards ? lowest : highest));

        T Place(T? bound, T missing) =>
            bound is not { } given ? missing : T.IsNegative(given) ? T.Max(given + length, lowest) : T.Min(given, highest);
    }

    /// <summary>The length of <c>range(start, stop, step)</c>.</summary>
    public static T CountSteps<T>(T start, T stop, T step) where T : IBinaryInteger<T>
    {
        T distance = T.IsNegative(step) ? start - stop : stop - start;
        return distance <= T.Zero ? T.Zero : step == T.One ? distance : ((distance - T.One) / T.Abs(step)) + T.One;
    }

    public T[] Copy<T>(ReadOnlySpan<T> source)
    {
        if (Step == 1)
            return source.Slice((int)Start, (int)Count).ToArray();
        var picked = new T[Count];
        CopyTo(source, picked);
        return picked;
    }

    public void CopyTo<T>(ReadOnlySpan<T> source, Span<T> picked)
    {
        if (Step == -1 && !picked.IsEmpty)
        {
            source.Slice(this[picked.Length - 1], picked.Length).CopyTo(picked);
            picked.Reverse();
            return;
        }

        for (int i = 0; i < picked.Length; i++)
            picked[i] = source[this[i]];
    }
}
