using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PySharp;

/// <summary>The mapping methods that a parser and its sections share. <c>foreach</c> gives pairs, as in .NET; <see cref="keys"/> gives names.</summary>
public abstract class ConfigMapping<V> : PyMapping, IReadOnlyDictionary<string, V>
{
    private protected ConfigMapping()
    {
    }

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => keys().Count;

    IEnumerable<string> IReadOnlyDictionary<string, V>.Keys => keys();

    IEnumerable<V> IReadOnlyDictionary<string, V>.Values => values();

    internal override PyKind Kind => PyKind.Object;

    internal override string TypeName => GetType().Name;

    internal override int Length => Count;

    /// <summary>The value for a name.</summary>
    /// <exception cref="KeyError">The name is missing.</exception>
    public V this[string key]
    {
        get => ContainsKey(key) ? Fetch(key) : throw new KeyError(key);
        set => Store(key, PyValue.From(value));
    }

    /// <summary>Python's <c>key in x</c>.</summary>
    public abstract bool ContainsKey(string key);

    /// <summary>The names, as they are now.</summary>
    public abstract PyList<string> keys();

    /// <summary>Python's <c>del x[key]</c>.</summary>
    public abstract void delitem(string key);

    /// <summary>The values, as they are now.</summary>
    public PyList<V> values() => [.. keys().Select(Fetch)];

    /// <summary>The names and values, as they are now.</summary>
    public PyList<(string key, V value)> items() => [.. keys().Select(key => (key, Fetch(key)))];

    /// <summary>Removes a name and returns its value.</summary>
    public V pop(string key)
    {
        V value = this[key];
        delitem(key);
        return value;
    }

    /// <summary>Removes a name and returns its value, or the default if the name is missing.</summary>
    public V? pop(string key, V? @default) => ContainsKey(key) ? pop(key) : @default;

    /// <summary>Removes and returns the first pair that can be removed.</summary>
    public (string key, V value) popitem() => RemovableKeys().FirstOrDefault() is { } key ? (key, pop(key)) : throw new KeyError();

    /// <summary>Removes all but what is inherited from, or is, the default section.</summary>
    public void clear()
    {
        foreach (string key in RemovableKeys().ToArray())
            delitem(key);
    }

    /// <summary>The value for a name, after storing the default if the name is missing.</summary>
    public V setdefault(string key, V @default) => ContainsKey(key) ? Fetch(key) : this[key] = @default;

    /// <summary>Stores every pair of a mapping or an iterable of pairs.</summary>
    public void update(IEnumerable other)
    {
        foreach ((PyValue key, PyValue value) in PairsOf(PyValue.From(other)).ToArray())
            Store(key, value);
    }

    /// <summary>Gets the value for a name if there is one.</summary>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out V value)
    {
        bool found = ContainsKey(key);
        value = found ? Fetch(key) : default;
        return found;
    }

    /// <summary>Iterates the pairs.</summary>
    public IEnumerator<KeyValuePair<string, V>> GetEnumerator() => keys().Select(key => KeyValuePair.Create(key, Fetch(key))).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<PyValue> Iterate() => keys().Iterate();

    internal override IEnumerable<KeyValuePair<PyValue, PyValue>> Pairs() => this.Select(pair => KeyValuePair.Create((PyValue)pair.Key, PyValue.From(pair.Value)));

    internal override bool ContainsValue(PyValue item) => item.Kind == PyKind.Str && ContainsKey(item.RawString);

    internal override bool TryLookup(PyValue key, out PyValue value)
    {
        bool found = ContainsValue(key);
        value = found ? PyValue.From(Fetch(key.RawString)) : default;
        return found;
    }

    internal override void SetItem(PyValue key, PyValue value) => Store(key, value);

    internal override void DelItem(PyValue key) => delitem(key.Kind == PyKind.Str ? key.RawString : throw new KeyError(key));

    private protected abstract V Fetch(string key);

    private protected abstract void Store(PyValue key, PyValue value);

    private protected abstract IEnumerable<string> RemovableKeys();
}
