using System.Collections;

namespace PySharp;

// The dict as PyValue and the BCL see it. The BCL's members keep the BCL's exceptions.
public partial class PyDict<K, V> : IDictionary<K, V>, IReadOnlyDictionary<K, V>
{
    ICollection<K> IDictionary<K, V>.Keys => keys();

    ICollection<V> IDictionary<K, V>.Values => values();

    IEnumerable<K> IReadOnlyDictionary<K, V>.Keys => keys();

    IEnumerable<V> IReadOnlyDictionary<K, V>.Values => values();

    bool ICollection<KeyValuePair<K, V>>.IsReadOnly => false;

    internal override string TypeName => "dict";

    internal override int Length => Count;

    /// <summary>What the views' type names start with.</summary>
    internal virtual string ViewPrefix => "dict";

    V IReadOnlyDictionary<K, V>.this[K key] => ((IDictionary<K, V>)this)[key];

    V IDictionary<K, V>.this[K key]
    {
        get => TryGetValue(key, out V? value) ? value : throw DictErrors.NotFound(PyValue.From(key));
        set => this[key] = value;
    }

    /// <summary>Adds a pair, for collection initializers.</summary>
    /// <exception cref="ArgumentException">The key is there already.</exception>
    public void Add(K key, V value)
    {
        ref V slot = ref SlotFor(key, out bool added);
        slot = added ? value : throw DictErrors.Duplicate(PyValue.From(key));
    }

    /// <summary>Iterates the pairs in insertion order. Adding or removing a key meanwhile raises <see cref="RuntimeError"/>.</summary>
    public Enumerator GetEnumerator() => new(this, backwards: false);

    IEnumerator<KeyValuePair<K, V>> IEnumerable<KeyValuePair<K, V>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IDictionary<K, V>.Remove(K key) => TryRemove(key, out _);

    void ICollection<KeyValuePair<K, V>>.Add(KeyValuePair<K, V> item) => Add(item.Key, item.Value);

    void ICollection<KeyValuePair<K, V>>.Clear() => clear();

    bool ICollection<KeyValuePair<K, V>>.Contains(KeyValuePair<K, V> item) => HasPair(item.Key, item.Value);

    bool ICollection<KeyValuePair<K, V>>.Remove(KeyValuePair<K, V> item) => HasPair(item.Key, item.Value) && TryRemove(item.Key, out _);

    void ICollection<KeyValuePair<K, V>>.CopyTo(KeyValuePair<K, V>[] array, int arrayIndex) => Copying.CopyTo(this, Count, array, arrayIndex);

    internal bool HasPair(K key, V value) => TryGetValue(key, out V? own) && Comparison.ItemsEqual(own, value);

    /// <summary>For a subclass with its own rule about changes during a pass: says before each step whether to go on.</summary>
    internal virtual Func<bool>? WatchPass() => null;

    /// <summary>One pass over the pairs. It starts watching for changes at once, not at the first item.</summary>
    internal IEnumerator<T> Walk<T>(Func<K, V, T> select, bool backwards = false)
    {
        return Continue(new Enumerator(this, backwards));

        IEnumerator<T> Continue(Enumerator pairs)
        {
            while (pairs.MoveNext())
                yield return select(pairs.Current.Key, pairs.Current.Value);
        }
    }

    internal override IEnumerable<KeyValuePair<PyValue, PyValue>> Pairs() =>
        this as IEnumerable<KeyValuePair<PyValue, PyValue>> ?? this.Select(pair => KeyValuePair.Create(PyValue.From(pair.Key), PyValue.From(pair.Value)));

    internal override IEnumerable<PyValue> IterateBackwards() => keys().IterateBackwards();

    internal override bool TryLookup(PyValue key, out PyValue value)
    {
        int slot = SlotOf(key);
        value = slot >= 0 ? PyValue.From(_values[slot]) : default;
        return slot >= 0;
    }

    internal override PyValue GetItem(PyValue key) =>
        TryLookup(key, out PyValue value) ? value : key.TryGet(out K? own) ? PyValue.From(Missing(own!)) : throw new KeyError(key);

    internal override void SetItem(PyValue key, PyValue value) => this[SlotOf(key) is >= 0 and var slot ? _keys.KeyAt(slot) : key.As<K>()] = value.As<V>();

    internal override void DelItem(PyValue key) => delitem(Search.TryMatchKey(key, keys(), out K own) ? own : throw new KeyError(key));

    internal override PyObject Copy(CopyMemo? memo)
    {
        var twin = (PyDict<K, V>)MemberwiseClone();
        if (memo is null)
            return CopyInto(twin);
        memo.setdefault(this, twin).clear();
        foreach ((K key, V value) in this)
            twin[PySharp.copy.deepcopy(key, memo)] = PySharp.copy.deepcopy(value, memo);
        return twin;
    }

    private int SlotOf(PyValue key) => Search.TryMatchKey(key, keys(), out K own) ? _keys.Find(own) : -1;

    /// <summary>The dict's enumerator.</summary>
    public struct Enumerator : IEnumerator<KeyValuePair<K, V>>
    {
        private readonly PyDict<K, V> _dict;
        private readonly Func<bool>? _mayContinue;
        private SlotCursor<K> _cursor;

        internal Enumerator(PyDict<K, V> dict, bool backwards) => (_dict, _mayContinue, _cursor) = (dict, dict.WatchPass(), new(dict._keys, backwards, "dictionary"));

        /// <inheritdoc/>
        public KeyValuePair<K, V> Current { readonly get; private set; }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            if ((_mayContinue is not null && !_mayContinue()) || !_cursor.MoveNext(_dict._keys))
                return false;
            Current = new(_dict._keys.KeyAt(_cursor.Slot), _dict._values[_cursor.Slot]);
            return true;
        }

        void IEnumerator.Reset() => this = _dict.GetEnumerator();

        readonly void IDisposable.Dispose()
        {
        }
    }
}
