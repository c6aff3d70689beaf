using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>ChainMap</c>: a live view of several mappings, searched in turn. Changes go to the first alone.
/// It equals any mapping with the same pairs, is unhashable, and is not thread-safe.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ItemsDebugView))]
public sealed partial class ChainMap<K, V> : PyMapping, IHasMissing<K, V>
{
    /// <summary>A chain of one empty dict.</summary>
    public ChainMap() => maps = [PyDict<K, V>.Create()];

    /// <summary>A chain of the mappings, which are not copied.</summary>
    public ChainMap(params IDictionary<K, V>[] maps) => this.maps = Require.Iterable(maps).Length > 0 ? new(maps) : [PyDict<K, V>.Create()];

    /// <summary>The mappings, in the order of the search. The list can be changed.</summary>
    public PyList<IDictionary<K, V>> maps { get; }

    /// <summary>A chain of all the mappings but the first.</summary>
    public ChainMap<K, V> parents => new([.. maps[1..]]);

    /// <summary>Python's <c>len</c>. It walks every mapping.</summary>
    public int Count => DistinctKeys().Count;

    private IDictionary<K, V> First => Require.Subscriptable(maps[0]);

    /// <summary>The value in the first mapping that has the key. Assigning changes the first mapping.</summary>
    /// <exception cref="KeyError">None has it.</exception>
    public V this[K key]
    {
        get => TryGetOrMake(key, out V? value) ? value : throw new KeyError(PyValue.From(key));
        set
        {
            using Recursion.Scope scope = Recursion.Enter();
            First[key] = value;
        }
    }

    /// <summary>Python's <c>|</c>: a copy of the chain, updated.</summary>
    public static ChainMap<K, V> operator |(ChainMap<K, V> left, IEnumerable<KeyValuePair<K, V>> right)
    {
        ChainMap<K, V> merged = Require.Iterable(left).copy();
        merged.update(right);
        return merged;
    }

    /// <summary>Python's <c>|=</c>, in place.</summary>
    public void operator |=(IEnumerable<KeyValuePair<K, V>> other) => update(other);

    /// <summary>A chain of one dict, in which every key has the same value.</summary>
    public static ChainMap<K, V> fromkeys(IEnumerable<K> iterable, V value = default!) => new(PyDict<K, V>.fromkeys(iterable, value));

    /// <summary>A chain with a mapping, or a new dict, before this one's. The keyword arguments are stored in it.</summary>
    public ChainMap<K, V> new_child(IDictionary<K, V>? m = null, params ReadOnlySpan<KeywordArgument> kwargs)
    {
        var child = new ChainMap<K, V>([m ?? PyDict<K, V>.Create(), .. maps]);
        foreach (KeywordArgument keyword in kwargs)
            child.SetItem(Require.Iterable(keyword).Name, keyword.Value);
        return child;
    }

    /// <summary>The value for a key, or the default if the key is missing.</summary>
    public V get(K key, V @default) => TryGetValue(key, out V? value) ? value : @default;

    /// <summary>The value for a key, after storing the default if the key is missing.</summary>
    public V setdefault(K key, V @default = default!) => TryGetOrMake(key, out V? value) ? value : this[key] = @default;

    /// <summary>Removes a key from the first mapping and returns its value.</summary>
    /// <exception cref="KeyError">The first mapping lacks it.</exception>
    public V pop(K key) => TryRemove(key, out V? value) ? value : throw NotInFirst(PyValue.From(key));

    /// <summary>Removes a key from the first mapping and returns its value, or the default if it is not there.</summary>
    public V pop(K key, V @default) => TryRemove(key, out V? value) ? value : @default;

    /// <summary>Removes and returns the first mapping's last pair.</summary>
    public (K key, V value) popitem()
    {
        if (First.Count == 0)
            throw new KeyError("No keys found in the first mapping.");
        if (First is PyDict<K, V> dict)
            return dict.popitem();
        K key = First.Keys.Last();
        return (key, pop(key));
    }

    /// <summary>Python's <c>del m[key]</c>, on the first mapping.</summary>
    public void delitem(K key)
    {
        if (First is Counter<K> counter)
            counter.delitem(key);
        else
            pop(key);
    }

    /// <summary>Stores every pair of another mapping in the first.</summary>
    public void update(IEnumerable<KeyValuePair<K, V>> other) => update(Require.Iterable(other).Select(pair => (pair.Key, pair.Value)));

    /// <summary>Stores every pair in the first mapping.</summary>
    [OverloadResolutionPriority(1)]
    public void update(IEnumerable<(K, V)> other)
    {
        foreach ((K key, V value) in Require.Iterable(other))
            this[key] = value;
    }

    /// <summary>Empties the first mapping.</summary>
    public void clear()
    {
        using Recursion.Scope scope = Recursion.Enter();
        First.Clear();
    }

    /// <summary>A chain with a copy of the first mapping, and the same others.</summary>
    public ChainMap<K, V> copy()
    {
        using Recursion.Scope scope = Recursion.Enter();
        return new([First is PyObject ? PySharp.copy.copy(First) : Builtins.dict(First), .. maps[1..]]);
    }

    /// <summary>A live view of the keys, from the last mapping's to the first's.</summary>
    public DictSetView<K> keys() => new ChainKeys<K, V>(this);

    /// <summary>A live view of the values.</summary>
    public DictView<V> values() => new ChainValues<K, V>(this);

    /// <summary>A live view of the pairs.</summary>
    public DictSetView<(K key, V value)> items() => new ChainItems<K, V>(this);

    /// <summary>Python's <c>key in m</c>.</summary>
    public bool ContainsKey(K key)
    {
        using Recursion.Scope scope = Recursion.Enter();
        foreach (IDictionary<K, V> map in maps)
        {
            if (Require.Iterable(map).ContainsKey(key))
                return true;
        }

        return false;
    }

    /// <summary>Gets the value for a key if a mapping has it.</summary>
    public bool TryGetValue(K key, [MaybeNullWhen(false)] out V value)
    {
        value = default;
        return ContainsKey(key) && TryGetOrMake(key, out value);
    }

    bool IHasMissing<K, V>.TryGetOrMake(K key, [MaybeNullWhen(false)] out V value) => TryGetOrMake(key, out value);

    internal PySet<K> DistinctKeys()
    {
        using Recursion.Scope scope = Recursion.Enter();
        PySet<K> found = [];
        foreach (IDictionary<K, V> map in Builtins.reversed(maps))
            found.update(Require.Iterable(map).Keys);
        return found;
    }

    private static KeyError NotInFirst(PyValue key) => new($"Key not found in the first mapping: {Repr.Of(key)}");

    // A defaultdict or a Counter answers for every key, and so hides the mappings after it, as in Python.
    private bool TryGetOrMake(K key, [MaybeNullWhen(false)] out V value)
    {
        using Recursion.Scope scope = Recursion.Enter();
        foreach (IDictionary<K, V> map in maps)
        {
            if (map is IHasMissing<K, V> lenient ? lenient.TryGetOrMake(key, out value) : Require.Subscriptable(map).TryGetValue(key, out value))
                return true;
        }

        value = default;
        return false;
    }

    private bool TryRemove(K key, [MaybeNullWhen(false)] out V value)
    {
        using Recursion.Scope scope = Recursion.Enter();
        return First.TryGetValue(key, out value) && First.Remove(key);
    }
}
