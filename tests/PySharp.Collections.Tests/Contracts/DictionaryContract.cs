namespace PySharp.Collections.Tests.Contracts;

/// <summary>What the BCL promises of <see cref="IDictionary{K, V}"/> and <see cref="IReadOnlyDictionary{K, V}"/>, and insertion order.</summary>
public abstract class DictionaryContract<K, V> : CollectionContract<KeyValuePair<K, V>>
{
    protected override bool? IsReadOnly => false;

    [Theory]
    [MemberData(nameof(Sizes))]
    public void LooksUpItsKeysAndNoOthers(int size)
    {
        var table = (IDictionary<K, V>)Filled(size);
        var reader = (IReadOnlyDictionary<K, V>)table;
        foreach ((K key, V value) in Items(size))
            Assert.Equal((value, value, true, true, value), (table[key], reader[key], table.ContainsKey(key), reader.TryGetValue(key, out V found), found));

        // Not even a Counter or a defaultdict makes a value up here.
        K missing = Item(size).Key;
        Assert.Throws<KeyNotFoundException>(() => table[missing]);
        Assert.Throws<KeyNotFoundException>(() => reader[missing]);
        Assert.Equal((false, default, false, size), (table.TryGetValue(missing, out V none), none, reader.ContainsKey(missing), table.Count));
    }

    [Fact]
    public void APairMustMatchInFull()
    {
        var table = (IDictionary<K, V>)Filled(2);
        var mixed = KeyValuePair.Create(Item(0).Key, Item(1).Value);
        Assert.False(table.Contains(mixed));
        Assert.False(table.Remove(mixed));
        Assert.Throws<ArgumentException>(() => table.Add(mixed));
        Assert.Throws<ArgumentException>(() => table.Add(mixed.Key, mixed.Value));
        SameItems(Items(2), Walk(table));
    }

    [Fact]
    public void KeysAndValuesAreLiveAndReadOnly()
    {
        var table = (IDictionary<K, V>)Filled(2);
        var reader = (IReadOnlyDictionary<K, V>)table;
        (ICollection<K> keys, ICollection<V> values) = (table.Keys, table.Values);
        table.Add(Item(2));
        Assert.All([keys, reader.Keys], view => SameItems(Items(3).Select(pair => pair.Key), view));
        Assert.All([values, reader.Values], view => SameItems(Items(3).Select(pair => pair.Value), view));
        Assert.True(keys.IsReadOnly && values.IsReadOnly);
    }

    [Fact]
    public void FollowsAPlainDictionaryThroughRandomOperations()
    {
        var random = new System.Random(5);
        (IDictionary<K, V> table, OrderedDictionary<K, V> model) = ((IDictionary<K, V>)Filled(0), []);
        for (int step = 0; step < 3000; step++)
        {
            (K key, V value) = (Item(random.Next(40)).Key, Item(random.Next(3)).Value);
            Func<IDictionary<K, V>, object> operation = random.Next(300) switch
            {
                0 => target => Done(target.Clear),
                < 90 => target => target[key] = value,
                < 140 => target => target.TryAdd(key, value),
                < 220 => target => target.Remove(key),
                < 250 => target => target.Remove(KeyValuePair.Create(key, value)),
                _ => target => (target.TryGetValue(key, out V found), found, target.Values.Contains(value)),
            };
            SameItems([operation(model)], [operation(table)]);
            Assert.True(model.Count == table.Count && model.SequenceEqual(Walk(table)), $"step {step}");
        }
    }
}
