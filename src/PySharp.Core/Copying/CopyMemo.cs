using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>The objects that a <c>deepcopy</c> has met, by identity, and their copies. It is not thread-safe.</summary>
public sealed class CopyMemo
{
    private readonly Dictionary<object, object> _copies = new(ReferenceEqualityComparer.Instance);

    /// <summary>The copy of an object: the one on record, or else <paramref name="default"/>, which goes on record.</summary>
    public T setdefault<T>(T key, T @default) where T : class =>
        key is null || @default is null ? throw new TypeError("a memo cannot hold None")
        : _copies.TryAdd(key, @default) ? @default
        : (T)_copies[key];

    internal object? Find(object original) => _copies.GetValueOrDefault(original);

    /// <summary>Makes a shallow copy deep, by replacing each of its items.</summary>
    internal void CopyParts<T>(object original, object twin, Span<T> items)
    {
        setdefault(original, twin);
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            return;
        foreach (ref T item in items)
            item = copy.deepcopy(item, this);
    }

    /// <summary>Deep copies of a tuple's items, or null if each is its own copy, so that the tuple is too.</summary>
    internal T[]? CopyIfChanged<T>(ReadOnlySpan<T> items)
    {
        T[]? copies = null;
        for (int i = 0; i < items.Length; i++)
        {
            T twin = copy.deepcopy(items[i], this);
            if (!PyValue.From(twin).IsSame(PyValue.From(items[i])))
                (copies ??= items.ToArray())[i] = twin;
        }

        return copies;
    }
}
