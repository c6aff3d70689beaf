using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// A sequence of keys that objects have begun with: its parent's keys and one more. Objects that end at the same
/// shape share one key table, and a shape remembers which key came next, so that most keys cost one comparison.
/// </summary>
internal sealed class Shape(Shape? parent, string key, uint hash)
{
    // Fields, because the parser reads them for every key, also before the JIT has begun to inline.
    public readonly Shape? Parent = parent;
    public readonly string Key = key;
    public readonly int Count = parent is null ? 0 : parent.Count + 1;
    public readonly uint Hash = hash;

    /// <summary>The shape that followed this one last time.</summary>
    public Shape? Next;

    /// <summary>The first shape of the last object inside this key's value.</summary>
    public Shape? Inner;

    public Shape? NextInBucket;

    /// <summary>Set once an object has ended here. It has fewer keys than <see cref="Count"/> if some are repeated.</summary>
    public KeyTable<PyValue>? Table;

    /// <summary>Whether the key and its closing quote stand at an offset. Only for a key that needs no escape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAt(ReadOnlySpan<char> text, int at) =>
        JsonChars.Peek(text, at + Key.Length) == '"' && text.Slice(at, Key.Length).SequenceEqual(Key);

    public string[] Keys()
    {
        string[] keys = new string[Count];
        for (Shape shape = this; shape.Parent is not null; shape = shape.Parent)
            keys[shape.Count - 1] = shape.Key;
        return keys;
    }
}

/// <summary>The shapes and key strings that one parser has met. Its size is bounded, whatever the input.</summary>
internal sealed class ShapeCache
{
    private const int MaxKeys = 256;
    private const int MaxKeyLength = 128;
    private const int MaxChain = 8;
    private const int BucketCount = 1024;

    // A shape costs about as much memory as this many table entries.
    private const int ShapeCost = 12;
    private const int Budget = 60_000;

    // Starting afresh only after many refusals keeps input whose keys never repeat from paying for shapes all along.
    private const int RefusalsBeforeReset = 50_000;

    private readonly Shape?[] _buckets = new Shape?[BucketCount];
    private readonly string?[] _strings = new string?[BucketCount];
    private int _spent;
    private int _refusals;

    /// <summary>The shape of an object before its first key.</summary>
    public Shape Root { get; } = new(null, "", 0);

    /// <summary>The shape with one more key, or null if the cache will not hold it.</summary>
    public Shape? Extend(Shape parent, ReadOnlySpan<char> key)
    {
        if (parent.Count == MaxKeys || key.Length > MaxKeyLength)
            return null;

        uint keyHash = HashOf(key), hash = (parent.Hash * 31) + keyHash;
        ref Shape? head = ref _buckets[Bucket(hash)];
        int chain = 0;
        for (Shape? known = head; known is not null; known = known.NextInBucket, chain++)
        {
            if (known.Hash == hash && known.Parent == parent && key.SequenceEqual(known.Key))
                return known;
        }

        if (_spent > Budget || chain == MaxChain)
        {
            Refuse();
            return null;
        }

        _spent += ShapeCost;
        return head = new Shape(parent, Intern(key, keyHash), hash) { NextInBucket = head };
    }

    public string Intern(ReadOnlySpan<char> key) => key.Length > MaxKeyLength ? new string(key) : Intern(key, HashOf(key));

    public KeyTable<PyValue> TableOf(Shape shape)
    {
        var table = new KeyTable<PyValue>(shape.Count);
        foreach (string key in shape.Keys())
        {
            int hash = Hashing.ForTable(key);
            if (table.Find(key, hash) < 0)
                table.Append(key, hash);
        }

        if (_spent > 2 * Budget)
        {
            Refuse();
            return table;
        }

        _spent += shape.Count;
        table.IsShared = true;
        return shape.Table = table;
    }

    // The hash needs no seed: chains are capped, so keys that collide only go uncached.
    private static uint HashOf(ReadOnlySpan<char> key)
    {
        uint hash = 1;
        foreach (char c in key)
            hash = (hash * 33) + c;
        return hash;
    }

    private static uint Bucket(uint hash) => (hash * 0x9E3779B1) / (uint.MaxValue / BucketCount + 1);

    private string Intern(ReadOnlySpan<char> key, uint hash)
    {
        ref string? known = ref _strings[Bucket(hash)];
        return known is not null && key.SequenceEqual(known) ? known : known = new string(key);
    }

    private void Refuse()
    {
        if (++_refusals < RefusalsBeforeReset)
            return;

        // Open objects still use some old shapes, which must not keep the others alive.
        foreach (ref Shape? head in _buckets.AsSpan())
        {
            while (head is { } shape)
                (head, shape.NextInBucket, shape.Next, shape.Inner) = (shape.NextInBucket, null, null, null);
        }

        Root.Inner = null;
        _spent = _refusals = 0;
    }
}
