using System.Buffers;

namespace PySharp;

/// <summary>Sorts by keys that are all small ints or all floats without comparing them, which is stable and several times faster.</summary>
internal static class RadixSort
{
    private const int MinLength = 1024;
    private const int DigitBits = 11;
    private const int DigitValues = 1 << DigitBits;
    private const ulong SignBit = 1UL << 63;

    /// <summary>Returns false, with the items untouched, if the keys are too few or of another sort.</summary>
    public static bool TrySort<T, TKey>(Span<T> items, ReadOnlySpan<TKey> keys, bool reverse)
    {
        if (keys.Length < MinLength || !typeof(TKey).IsValueType || !PyValue.From(keys[0]).IsNumber)
            return false;

        SortEntry[] front = ArrayPool<SortEntry>.Shared.Rent(keys.Length), back = ArrayPool<SortEntry>.Shared.Rent(keys.Length);
        try
        {
            if (!TryRank(keys, reverse, front))
                return false;
            SortEntry.Permute(items, SortByRank(front.AsSpan(0, keys.Length), back.AsSpan(0, keys.Length)));
            return true;
        }
        finally
        {
            ArrayPool<SortEntry>.Shared.Return(front);
            ArrayPool<SortEntry>.Shared.Return(back);
        }
    }

    /// <summary>Gives each key an unsigned number that orders as the key does.</summary>
    private static bool TryRank<TKey>(ReadOnlySpan<TKey> keys, bool reverse, Span<SortEntry> entries)
    {
        bool floats = PyValue.From(keys[0]).IsFloat;
        ulong flip = reverse ? ulong.MaxValue : 0;
        for (int i = 0; i < keys.Length; i++)
        {
            PyValue key = PyValue.From(keys[i]);
            if (floats ? !key.IsFloat || double.IsNaN(key.RawDouble) : !key.FitsLong)
                return false;

            // A float's bits are a sign and a magnitude. As two's complement, -0.0 and 0.0 are one number.
            long bits = key.RawLong;
            long signed = floats && bits < 0 ? long.MinValue - bits : bits;
            entries[i] = new SortEntry((ulong)signed ^ SignBit ^ flip, i);
        }

        return true;
    }

    private static Span<SortEntry> SortByRank(Span<SortEntry> source, Span<SortEntry> target)
    {
        ulong lowest = ulong.MaxValue, highest = 0, previous = 0;
        bool inOrder = true;
        foreach (SortEntry entry in source)
        {
            (lowest, highest) = (Math.Min(lowest, entry.Rank), Math.Max(highest, entry.Rank));
            inOrder &= previous <= entry.Rank;
            previous = entry.Rank;
        }

        Span<int> starts = stackalloc int[DigitValues];
        for (int shift = 0; !inOrder && shift < 64 && (highest - lowest) >> shift != 0; shift += DigitBits)
        {
            starts.Clear();
            foreach (SortEntry entry in source)
                starts[(int)((entry.Rank - lowest) >> shift) & (DigitValues - 1)]++;
            for (int digit = 0, total = 0; digit < DigitValues; digit++)
                (starts[digit], total) = (total, total + starts[digit]);
            foreach (SortEntry entry in source)
                target[starts[(int)((entry.Rank - lowest) >> shift) & (DigitValues - 1)]++] = entry;

            Span<SortEntry> emptied = source;
            source = target;
            target = emptied;
        }

        return source;
    }
}
