using System.Collections;
using System.Text;

namespace PySharp;

// The chain as PyValue and the BCL see it. The BCL's members keep the BCL's exceptions.
public sealed partial class ChainMap<K, V> : IDictionary<K, V>, IReadOnlyDictionary<K, V>
{
    ICollection<K> IDictionary<K, V>.Keys => keys();

    ICollection<V> IDictionary<K, V>.Values => values();

    IEnumerable<K> IReadOnlyDictionary<K, V>.Keys => keys();

    IEnumerable<V> IReadOnlyDictionary<K, V>.Values => values();

    bool ICollection<KeyValuePair<K, V>>.IsReadOnly => false;

    // It is a mapping but no dict, so json.dumps refuses it, as in Python.
    internal override PyKind Kind => PyKind.Object;

    internal override string TypeName => "ChainMap";

    internal override int Length => Count;

    internal override string CycleRepr => "...";

    V IReadOnlyDictionary<K, V>.this[K key] => ((IDictionary<K, V>)this)[key];

    V IDictionary<K, V>.this[K key]
    {
        get => TryGetValue(key, out V? value) ? value : throw DictErrors.NotFound(PyValue.From(key));
        set => this[key] = value;
    }

    /// <summary>Adds a pair to the first mapping, for collection initializers.</summary>
    /// <exception cref="ArgumentException">The key is in the chain already.</exception>
    public void Add(K key, V value) => this[key] = ContainsKey(key) ? throw DictErrors.Duplicate(PyValue.From(key)) : value;

    /// <summary>Iterates the pairs. The keys are those that the chain has now.</summary>
    public IEnumerator<KeyValuePair<K, V>> GetEnumerator() => DistinctKeys().Select(key => KeyValuePair.Create(key, this[key])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IDictionary<K, V>.Remove(K key) => TryRemove(key, out _);

    void ICollection<KeyValuePair<K, V>>.Add(KeyValuePair<K, V> item) => Add(item.Key, item.Value);

    void ICollection<KeyValuePair<K, V>>.Clear() => clear();

    bool ICollection<KeyValuePair<K, V>>.Contains(KeyValuePair<K, V> item) => HasPair(item.Key, item.Value);

    bool ICollection<KeyValuePair<K, V>>.Remove(KeyValuePair<K, V> item) => HasPair(item.Key, item.Value) && TryRemove(item.Key, out _);

    void ICollection<KeyValuePair<K, V>>.CopyTo(KeyValuePair<K, V>[] array, int arrayIndex) => Copying.CopyTo(this, Count, array, arrayIndex);

    internal bool HasPair(K key, V value) => TryGetValue(key, out V? own) && Comparison.ItemsEqual(own, value);

    internal override IEnumerable<KeyValuePair<PyValue, PyValue>> Pairs() => this.Select(pair => KeyValuePair.Create(PyValue.From(pair.Key), PyValue.From(pair.Value)));

    internal override IEnumerable<PyValue> Iterate() => DistinctKeys().Iterate();

    internal override IEnumerable<PyValue> IterateBackwards() => throw new TypeError($"'{TypeName}' object is not reversible");

    internal override bool ContainsValue(PyValue item) => Search.TryMatchKey(item, keys(), out K own) && ContainsKey(own);

    internal override bool TryLookup(PyValue key, out PyValue value)
    {
        bool found = ContainsValue(key);
        value = found ? GetItem(key) : default;
        return found;
    }

    internal override PyValue GetItem(PyValue key) => Search.TryMatchKey(key, keys(), out K own) ? PyValue.From(this[own]) : throw new KeyError(key);

    internal override void SetItem(PyValue key, PyValue value) => this[Search.TryMatchKey(key, keys(), out K own) ? own : key.As<K>()] = value.As<V>();

    internal override void DelItem(PyValue key) => delitem(Search.TryMatchKey(key, keys(), out K own) ? own : throw NotInFirst(key));

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected)
    {
        if (op != BinaryOp.Or || !other.HasProtocol || other.Protocol is not PyMapping mapping)
            return null;
        ChainMap<K, V> merged = reflected ? [] : copy();
        foreach ((PyValue key, PyValue value) in reflected ? mapping.Pairs().Concat(Pairs()) : mapping.Pairs())
            merged.SetItem(key, value);
        return (PyValue)merged;
    }

    internal override PyObject Copy(CopyMemo? memo)
    {
        if (memo is null)
            return copy();
        var twin = new ChainMap<K, V>([.. maps]);
        memo.CopyParts(this, twin, twin.maps.AsSpan());
        return twin;
    }

    internal override void WriteRepr(StringBuilder text)
    {
        Repr.WriteItems(text.Append("ChainMap("), maps.Iterate());
        text.Append(')');
    }
}

/// <summary><c>get</c> without a default, for values that can be null or None themselves.</summary>
public static class ChainMapGetExtensions
{
    /// <summary>The value for a key, or null if the key is missing.</summary>
    public static V? get<K, V>(this ChainMap<K, V> self, K key) where V : class? => Require.Receiver(self, nameof(get)).get(key, null!);

    /// <summary>The value for a key, or null if the key is missing.</summary>
    public static V? get<K, V>(this ChainMap<K, V?> self, K key) where V : struct => Require.Receiver(self, nameof(get)).get(key, null);

    /// <summary>The value for a key, or None if the key is missing.</summary>
    public static PyValue get<K>(this ChainMap<K, PyValue> self, K key) => Require.Receiver(self, nameof(get)).get(key, default);
}

/// <summary><c>get</c> without a default, for values such as numbers, where a missing key must not read as zero.</summary>
public static class ChainMapGetStructExtensions
{
    /// <summary>The value for a key, or null if the key is missing.</summary>
    public static V? get<K, V>(this ChainMap<K, V> self, K key) where V : struct =>
        Require.Receiver(self, nameof(get)).TryGetValue(key, out V value) ? value : null;
}
