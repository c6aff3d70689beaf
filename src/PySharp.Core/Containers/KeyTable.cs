using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// The hash table behind dict and set: keys in insertion order, each at a numbered slot. A dict keeps its values
/// in a parallel array, so dicts with the same keys (the rows of a JSON file, say) can share one table.
/// The BCL's OrderedDictionary would do but for its linear-time removal.
/// </summary>
internal sealed class KeyTable<K>
{
    // Up to this many slots, a scan of the stored hashes is as fast as buckets and takes less memory.
    private const int MaxScanned = 8;
    private const int Removed = -2;

    private Entry[] _entries;

    // A bucket holds its first slot plus one, so that a new array is empty.
    private int[]? _buckets;

    public KeyTable(int capacity)
    {
        _entries = capacity == 0 ? [] : new Entry[capacity];
        _buckets = BucketsFor(capacity);
    }

    public static KeyTable<K> Empty { get; } = new(0) { IsShared = true };

    /// <summary>Several containers use the table, so each must copy it before adding or removing a key.</summary>
    public bool IsShared { get; set; }

    /// <summary>Lets a package remember what it worked out from a shared table, whose keys never change.</summary>
    public object? Memo { get; set; }

    public int Count { get; private set; }

    /// <summary>The first key's slot.</summary>
    public int Start { get; private set; }

    /// <summary>One past the last key's slot. Slots between <see cref="Start"/> and here may be empty.</summary>
    public int End { get; private set; }

    public int Capacity => _entries.Length;

    /// <summary>Whether <see cref="Append"/> may be called without <see cref="Rebuild"/>.</summary>
    public bool CanAppend => End < _entries.Length && !IsShared;

    public bool IsLive(int slot) => _entries[slot].Next != Removed;

    public K KeyAt(int slot) => _entries[slot].Key;

    /// <summary>The key's slot, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(K key) => Find(key, Hashing.ForKey(key));

    public int Find(K key, int hash)
    {
        Entry[] entries = _entries;
        if (_buckets is not { } buckets)
        {
            for (int slot = Start; slot < End; slot++)
            {
                ref Entry entry = ref entries[slot];
                if (entry.Hash == hash && entry.Next != Removed && Comparison.ItemsEqual(entry.Key, key))
                    return slot;
            }

            return -1;
        }

        for (int slot = buckets[hash & (buckets.Length - 1)] - 1; (uint)slot < (uint)entries.Length; slot = entries[slot].Next)
        {
            if (entries[slot].Hash == hash && Comparison.ItemsEqual(entries[slot].Key, key))
                return slot;
        }

        return -1;
    }

    /// <summary>Adds a key that is not in the table, and returns its slot. <see cref="CanAppend"/> must hold.</summary>
    public int Append(K key, int hash)
    {
        int slot = End++;
        Place(slot, key, hash);
        return slot;
    }

    /// <summary>Adds a key that is not in the table before the first. <see cref="Start"/> must be above zero.</summary>
    public int Prepend(K key, int hash)
    {
        int slot = --Start;
        Place(slot, key, hash);
        return slot;
    }

    /// <summary>Empties a slot. The table must not be shared.</summary>
    public void RemoveAt(int slot)
    {
        ref Entry entry = ref _entries[slot];
        if (_buckets is { } buckets)
        {
            ref int head = ref buckets[entry.Hash & (buckets.Length - 1)];
            if (head - 1 == slot)
            {
                head = entry.Next + 1;
            }
            else
            {
                int before = head - 1;
                while (_entries[before].Next != slot)
                    before = _entries[before].Next;
                _entries[before].Next = entry.Next;
            }
        }

        entry = new Entry { Next = Removed };
        Count--;
        while (End > Start && !IsLive(End - 1))
            End--;
        while (Start < End && !IsLive(Start))
            Start++;
    }

    /// <summary>An unshared copy with every key at the same slot.</summary>
    public KeyTable<K> Copy() => new(0) { _entries = [.. _entries], _buckets = (int[]?)_buckets?.Clone(), Count = Count, Start = Start, End = End };

    /// <summary>
    /// An unshared table with the same keys, no gaps between them and room to grow. <paramref name="values"/>, if
    /// any, is replaced by an array laid out to match. <paramref name="frontRoom"/> slots stay free for <see cref="Prepend"/>.
    /// </summary>
    public KeyTable<K> Rebuild<V>(ref V[]? values, int frontRoom = 0)
    {
        var table = new KeyTable<K>(Require.ArrayLength(frontRoom + Math.Max(4, Count * 2L))) { Start = frontRoom, End = frontRoom };
        V[]? moved = values is null ? null : new V[table.Capacity];
        for (int slot = Start; slot < End; slot++)
        {
            ref Entry entry = ref _entries[slot];
            if (entry.Next == Removed)
                continue;
            int placed = table.Append(entry.Key, entry.Hash);
            moved?[placed] = values![slot];
        }

        values = moved;
        return table;
    }

    private static int[]? BucketsFor(int capacity) =>
        capacity <= MaxScanned ? null : new int[BitOperations.RoundUpToPowerOf2((uint)Math.Min(capacity, 1 << 30))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int slot, K key, int hash)
    {
        ref Entry entry = ref _entries[slot];
        entry.Key = key;
        entry.Hash = hash;
        entry.Next = -1;
        if (_buckets is { } buckets)
        {
            ref int head = ref buckets[hash & (buckets.Length - 1)];
            entry.Next = head - 1;
            head = slot + 1;
        }

        Count++;
    }

    private struct Entry
    {
        public K Key;
        public int Hash;
        public int Next;
    }
}

/// <summary>A place in a <see cref="KeyTable{K}"/> that raises Python's error when the container changes under it.</summary>
internal struct SlotCursor<K>(KeyTable<K> table, bool backwards, string containerName)
{
    private readonly int _expectedCount = table.Count;
    private int _remaining = table.Count;

    public int Slot { get; private set; } = backwards ? table.End : table.Start - 1;

    /// <summary>Moves to the next key of <paramref name="current"/>, the container's table as it is now.</summary>
    public bool MoveNext(KeyTable<K> current)
    {
        if (_remaining < 0)
            return false;
        if (current.Count != _expectedCount)
            throw new RuntimeError($"{containerName} changed size during iteration");

        int slot = backwards ? Math.Min(Slot, current.End) - 1 : Math.Max(Slot + 1, current.Start);
        while (slot >= current.Start && slot < current.End && !current.IsLive(slot))
            slot += backwards ? -1 : 1;
        if (slot < current.Start || slot >= current.End)
        {
            _remaining = -1;
            return false;
        }

        if (_remaining-- == 0)
            throw new RuntimeError($"{containerName} keys changed during iteration");
        Slot = slot;
        return true;
    }
}
