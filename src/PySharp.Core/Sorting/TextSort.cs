using System.Buffers;

namespace PySharp;

/// <summary>
/// Sorts by keys that are all strings. Eight characters of each are packed into a number, so that most comparisons
/// do not visit the strings, and no reference is moved until the end.
/// </summary>
internal static class TextSort
{
    private const int MinLength = 16;

    /// <summary>Returns false, with the items untouched, if the keys are too few or of another sort.</summary>
    public static bool TrySort<T, TKey>(Span<T> items, ReadOnlySpan<TKey> keys, bool reverse)
    {
        if (keys.Length < MinLength || PyValue.From(keys[0]).Kind != PyKind.Str)
            return false;

        string[] texts = ArrayPool<string>.Shared.Rent(keys.Length);
        SortEntry[] rented = ArrayPool<SortEntry>.Shared.Rent(keys.Length);
        try
        {
            for (int i = 0; i < keys.Length; i++)
            {
                if (PyValue.From(keys[i]) is not { Kind: PyKind.Str } key)
                    return false;
                texts[i] = key.RawString;
            }

            Span<SortEntry> entries = rented.AsSpan(0, keys.Length);
            Rank(texts, entries);
            StableSort.SortByComparing(entries, reverse, new Order(texts));
            SortEntry.Permute(items, entries);
            return true;
        }
        finally
        {
            texts.AsSpan(0, keys.Length).Clear();
            ArrayPool<string>.Shared.Return(texts);
            ArrayPool<SortEntry>.Shared.Return(rented);
        }
    }

    private static void Rank(string[] texts, Span<SortEntry> entries)
    {
        // What all the strings start with, as paths and URLs do, tells none apart.
        int shared = texts[0].Length;
        for (int i = 1; i < entries.Length && shared > 0; i++)
            shared = texts[0].AsSpan(0, shared).CommonPrefixLength(texts[i]);
        if (shared > 0 && char.IsHighSurrogate(texts[0][shared - 1]))
            shared--;
        for (int i = 0; i < entries.Length; i++)
            entries[i] = new SortEntry(RankOf(texts[i].AsSpan(shared)), i);
    }

    /// <summary>A byte for each character, up to the first that does not fit one. A lower rank means a lower text.</summary>
    private static ulong RankOf(ReadOnlySpan<char> text)
    {
        ulong rank = 0;
        for (int i = 0; i < sizeof(ulong) && i < text.Length; i++)
        {
            rank |= (ulong)Math.Min((int)text[i], byte.MaxValue) << (56 - (8 * i));
            if (text[i] >= byte.MaxValue)
                break;
        }

        return rank;
    }

    private readonly struct Order(string[] texts) : IOrder<SortEntry>
    {
        public bool Less(SortEntry left, SortEntry right) =>
            left.Rank != right.Rank ? left.Rank < right.Rank : CodePoints.Compare(texts[left.Position], texts[right.Position]) < 0;
    }
}
