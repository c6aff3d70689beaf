using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>dict</c> with unboxed keys and values. It keeps insertion order, compares keys by Python's equality,
/// is unhashable, and is not thread-safe. <c>foreach</c> gives pairs, as in .NET; <see cref="keys"/> gives keys.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ItemsDebugView))]
public partial class PyDict<K, V> : PyMapping
{
    private KeyTable<K> _keys;
    private V[] _values;

    /// <summary>An empty dict.</summary>
    public PyDict() => (_keys, _values) = (KeyTable<K>.Empty, []);

    /// <summary>A dict of the pairs. A later value replaces an earlier one with an equal key.</summary>
    public PyDict(IEnumerable<KeyValuePair<K, V>> mapping)
        : this() => PutAll(mapping);

    /// <summary>A dict of the pairs. A later value replaces an earlier one with an equal key.</summary>
    public PyDict(IEnumerable<(K, V)> iterable)
        : this() => PutAll(iterable);

    /// <summary>A dict over a table, often a shared one, and the value for each of its slots.</summary>
    internal PyDict(KeyTable<K> keys, V[] values) => (_keys, _values) = (keys, values);

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => _keys.Count;

    internal KeyTable<K> Table => _keys;

    /// <summary>The values, by the slots of <see cref="Table"/>.</summary>
    internal V[] Slots => _values;

    /// <summary>The value for a key.</summary>
    /// <exception cref="KeyError">The key is missing.</exception>
    public V this[K key]
    {
        get => _keys.Find(key) is >= 0 and var slot ? _values[slot] : Missing(key);
        set => SlotFor(key, out _) = value;
    }

    /// <summary>Python's <c>|</c>: a new dict in which the right side's values win.</summary>
    public static PyDict<K, V> operator |(PyDict<K, V> left, PyDict<K, V> right)
    {
        PyDict<K, V> merged = Require.Iterable(left).copy();
        merged.PutAll(right);
        return merged;
    }

    /// <summary>Python's <c>|=</c>, in place.</summary>
    public void operator |=(IEnumerable<KeyValuePair<K, V>> other) => PutAll(other);

    /// <summary>Python's <c>dict.fromkeys</c>. Every key gets the same value, not a copy of it.</summary>
    public static PyDict<K, V> fromkeys(IEnumerable<K> iterable, V value = default!)
    {
        PyDict<K, V> dict = Create();
        foreach (K key in Require.Iterable(iterable))
            dict[key] = value;
        return dict;
    }

    /// <summary>The value for a key, or the default if the key is missing.</summary>
    public V get(K key, V @default) => TryGetValue(key, out V? value) ? value : @default;

    /// <summary>The value for a key, after storing the default if the key is missing.</summary>
    public V setdefault(K key, V @default = default!)
    {
        ref V value = ref SlotFor(key, out bool added);
        if (added)
            value = @default;
        return value;
    }

    /// <summary>Removes a key and returns its value.</summary>
    /// <exception cref="KeyError">The key is missing.</exception>
    public V pop(K key) => TryRemove(key, out V? value) ? value : throw new KeyError(PyValue.From(key));

    /// <summary>Removes a key and returns its value, or the default if the key is missing.</summary>
    public V pop(K key, V @default) => TryRemove(key, out V? value) ? value : @default;

    /// <summary>Removes and returns the last pair.</summary>
    public virtual (K key, V value) popitem() => Count > 0 ? RemoveAt(_keys.End - 1) : throw new KeyError("popitem(): dictionary is empty");

    /// <summary>Python's <c>del d[key]</c>.</summary>
    public virtual void delitem(K key) => pop(key);

    /// <summary>Stores every pair of another mapping.</summary>
    public virtual void update(IEnumerable<KeyValuePair<K, V>> other) => PutAll(other);

    /// <summary>Stores every pair.</summary>
    [OverloadResolutionPriority(1)]
    public virtual void update(IEnumerable<(K, V)> other) => PutAll(other);

    /// <summary>Removes every pair.</summary>
    public void clear() => (_keys, _values) = (KeyTable<K>.Empty, []);

    /// <summary>A shallow copy.</summary>
    public virtual PyDict<K, V> copy() => CopyInto(Create());

    /// <summary>A live view of the keys.</summary>
    public DictKeys<K, V> keys() => new(this);

    /// <summary>A live view of the values.</summary>
    public DictValues<K, V> values() => new(this);

    /// <summary>A live view of the pairs.</summary>
    public DictItems<K, V> items() => new(this);

    /// <summary>Python's <c>key in d</c>.</summary>
    public bool ContainsKey(K key) => _keys.Find(key) >= 0;

    /// <summary>Gets the value for a key if there is one.</summary>
    public bool TryGetValue(K key, [MaybeNullWhen(false)] out V value)
    {
        int slot = _keys.Find(key);
        value = slot >= 0 ? _values[slot] : default;
        return slot >= 0;
    }

    /// <summary>An empty plain dict. One from <see cref="PyValue"/> to <see cref="PyValue"/> is always a <see cref="PyDict"/>.</summary>
    internal static PyDict<K, V> Create() =>
        typeof(K) == typeof(PyValue) && typeof(V) == typeof(PyValue) ? (PyDict<K, V>)(object)new PyDict() : new PyDict<K, V>();

    /// <summary>Python's <c>__missing__</c>.</summary>
    internal virtual V Missing(K key) => throw new KeyError(PyValue.From(key));

    /// <summary>Replaces the target's pairs with this dict's. The two share the keys until one adds or removes any.</summary>
    internal TDict CopyInto<TDict>(TDict target) where TDict : PyDict<K, V>
    {
        _keys.IsShared = true;
        (target._keys, target._values) = (_keys, [.. _values]);
        return target;
    }

    /// <summary>Where the key's value is kept, after adding the key if it is missing. Valid until the next change.</summary>
    internal ref V SlotFor(K key, out bool added)
    {
        int hash = Hashing.ForKey(key);
        int slot = _keys.Find(key, hash);
        added = slot < 0;
        if (added)
        {
            if (!_keys.CanAppend)
                _keys = _keys.Rebuild(ref _values!);
            slot = _keys.Append(key, hash);
        }

        return ref _values[slot];
    }

    /// <summary>Adds a key that is missing, before all the others.</summary>
    internal void Prepend(K key, V value)
    {
        if (_keys.IsShared || _keys.Start == 0)
            _keys = _keys.Rebuild(ref _values!, frontRoom: Count + 1);
        _values[_keys.Prepend(key, Hashing.ForKey(key))] = value;
    }

    internal (K Key, V Value) RemoveAt(int slot)
    {
        (K, V) pair = (_keys.KeyAt(slot), _values[slot]);
        if (_keys.IsShared)
            _keys = _keys.Copy();
        _keys.RemoveAt(slot);
        _values[slot] = default!;
        return pair;
    }

    internal bool TryRemove(K key, [MaybeNullWhen(false)] out V value)
    {
        int slot = _keys.Find(key);
        value = slot >= 0 ? RemoveAt(slot).Value : default;
        return slot >= 0;
    }

    private void PutAll(IEnumerable<KeyValuePair<K, V>> pairs)
    {
        foreach ((K key, V value) in Require.Iterable(pairs))
            this[key] = value;
    }

    private void PutAll(IEnumerable<(K, V)> pairs)
    {
        foreach ((K key, V value) in Require.Iterable(pairs))
            this[key] = value;
    }
}
