namespace PySharp.Core.Tests;

public class ContainerTests
{
    [Fact]
    public void ListOperatorsInPlaceAreSeenThroughAliases()
    {
        PyList<int> first = [1], alias = first;
        first += [2];
        first *= 2;
        first.extend(first);
        Assert.Equal([1, 2, 1, 2, 1, 2, 1, 2], alias);
    }

    [Fact]
    public void AListMayGrowWhileIterated()
    {
        PyList<int> queue = [3];
        foreach (int item in queue)
        {
            if (item > 0)
                queue.append(item - 1);
        }

        Assert.Equal([3, 2, 1, 0], queue);
    }

    [Fact]
    public void DictsAndSetsMayNotChangeSizeWhileIterated()
    {
        PyDict<int, int> table = new() { [1] = 1, [2] = 2 };
        foreach (int key in table.keys())
            table[key] = 0;
        Assert.Equal("dictionary changed size during iteration", Assert.Throws<RuntimeError>(() => list(table.keys().Select(key => table[key + 9] = 0))).Message);

        PySet<int> items = [1, 2];
        Assert.Equal("Set changed size during iteration", Assert.Throws<RuntimeError>(() => list(items.Select(item => items.Add(item + 9)))).Message);
    }

    [Fact]
    public void GetGivesNoneForEveryValueType()
    {
        Assert.Null(new PyDict<string, int>().get("x"));
        Assert.Null(new PyDict<string, int?>().get("x"));
        Assert.Null(new PyDict<string, string>().get("x"));
        Assert.True(new PyDict().get("x").IsNone);
        Assert.Equal(7, new PyDict<string, int>().get("x", 7));
    }

    [Fact]
    public void UpdateTakesMappingsPairsAndKeywords()
    {
        PyDict table = [];
        table.update(new PyDict { ["a"] = 1 });
        table.update([("b", 2)]);
        table.update(kw("c", 3), kw("d", 4));
        table |= new PyDict { ["a"] = 0 };
        Assert.Equal("{'a': 0, 'b': 2, 'c': 3, 'd': 4}", repr(table));
        Assert.Equal("{'a'}", repr(table.keys() & ["a", "z"]));
    }

    [Fact]
    public void CyclesPrintAsPythons()
    {
        PyList items = [1];
        PyDict table = new() { ["items"] = items };
        items.append(items);
        items.append(table);
        Assert.Equal("[1, [...], {'items': [...]}]", repr(items));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void DictsAndTheirCopiesFollowAPlainModel(int seed)
    {
        var random = new System.Random(seed);
        List<(PyDict<long, int> Dict, OrderedDictionary<long, int> Model)> all = [([], [])];
        for (int step = 0; step < 5000; step++)
        {
            var (table, model) = all[random.Next(all.Count)];
            long key = random.Next(seed * 12);
            switch (random.Next(8))
            {
                case < 3:
                    table[key] = model[key] = step;
                    break;
                case < 5:
                    Assert.Equal(model.Remove(key, out int removed) ? removed : -1, table.pop(key, -1));
                    break;
                case 5 when model.Count > 0:
                    Assert.Equal(model.GetAt(model.Count - 1).Key, table.popitem().key);
                    model.RemoveAt(model.Count - 1);
                    break;
                case 6 when model.TryAdd(key, step):
                    model.Remove(key);
                    model.Insert(0, key, step);
                    table.Prepend(key, step);
                    break;
                case 7 when random.Next(20) == 0:
                    all.Add((table.copy(), new(model)));
                    break;
            }

            Assert.Equal(model.ToArray(), table.ToArray());
            Assert.Equal(model.ContainsKey(key), table.ContainsKey(key));
        }
    }

    [Fact]
    public void KeysThatCollideInDotNetSpreadOverTheTable()
    {
        Func<long, int>[] families =
        [
            i => Hashing.ForKey((i << 32) | i), i => Hashing.ForKey(i << 40), i => Hashing.ForKey((int)i << 16),
            i => Hashing.ForTable((i << 32) | i), i => Hashing.ForTable((PyValue)i * ((1L << 61) - 1)),
            i => Hashing.ForKey((double)(i << 40)), i => Hashing.ForKey(((i << 32) | i, 0L)), i => Hashing.ForTable((i << 32, 0)),
        ];
        foreach (var hashOf in families)
            Assert.InRange(range(4096L).CountBy(i => hashOf(i) & 4095).Max(bucket => bucket.Value), 1, 20);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(700)]
    [InlineData(5000)]
    public void SortingIsStableAtEverySize(int size)
    {
        var random = new System.Random(size);
        (double Key, int Position)[] items = [.. range(size).Select(i => (random.Next(-40, 40) / 4.0 * (random.Next(2) - 0.5), i))];
        Assert.Equal(items.OrderBy(item => item.Key), sorted(items, item => item.Key));
        Assert.Equal(items.OrderByDescending(item => item.Key), sorted(items, item => item.Key, reverse: true));
        Assert.Equal(items.OrderBy(item => str(item.Key), StringComparer.Ordinal), sorted(items, item => str(item.Key)));
        long[] wide = [long.MaxValue, long.MinValue, .. range(size).Select(_ => random.NextInt64(long.MinValue, long.MaxValue))];
        Assert.Equal(wide.Order(), sorted(wide));
    }

    [Theory]
    [InlineData("")]
    [InlineData("https://example/")]
    [InlineData("a\U0001F600")]
    public void StringsSortByCodePointAndStably(string start)
    {
        var random = new System.Random(start.Length);
        string[] parts = ["", "\0", "a", "b", "aaaaaaa", "\u00fe", "\u00ff", "\u0100", "\uffff", "\ud83d", "\ude00", "😀", "😁"];
        foreach (string shared in new[] { start, start + "\ud83d" })
        {
            (string Key, int Position)[] items = [.. range(2000).Select(i => (shared + string.Concat(random.GetItems(parts, 3)), i))];
            Assert.Equal(items.OrderBy(item => Digits(item.Key), StringComparer.Ordinal), sorted(items, item => item.Key));
            Assert.Equal(items.OrderByDescending(item => Digits(item.Key), StringComparer.Ordinal), sorted(items, item => (PyValue)item.Key, reverse: true));
        }

        static string Digits(string text) => string.Concat(list(text).Select(character => format(ord(character), "06x")));
    }

    [Fact]
    public void AFailedSortLosesNoItem()
    {
        PyList items = [.. range(300).Select(i => (PyValue)(i * 37 % 300)), "text"];
        PySet<PyValue> before = set(items);
        Assert.Throws<TypeError>(() => items.sort());
        Assert.True(before == set(items));
        Assert.Equal("list modified during sort", Assert.Throws<ValueError>(() => items.sort(item => len(items += [1]))).Message);
    }
}
