using static PySharp.collections;

namespace PySharp.Collections.Tests;

public class MappingTests
{
    [Fact]
    public void ACounterTakesItemsOrCounts()
    {
        Check.Repr("Counter({'😀': 2, 'a': 1})", Counter("a😀😀"));
        Check.Repr("Counter({'b': 2, 'a': 1})", Counter("a b b".Split(' ')));
        Check.Repr("Counter({'a': 3})", Counter(new Dictionary<string, int> { ["a"] = 3 }));
        Check.Repr("Counter({'a': 3})", Counter(new PyDict<string, long> { ["a"] = 3 }));
        Check.Repr("Counter({'a': 3})", Counter(new PyDict { ["a"] = 3 }));
        Check.Repr("Counter({'a': 3})", Counter(kw("a", 3)));
        Check.Repr("Counter({('a', 3): 1})", Counter([("a", 3)]));
        Check.Repr("(Counter(), Counter())", (Counter<int>(), Counter("")));

        Counter<string> counts = [];
        counts["z"] += 2;
        counts.update("ab");
        counts.update(["a"]);
        counts.update(Counter("aa"));
        counts.update(new Dictionary<string, int> { ["b"] = 1 });
        counts.update(new Dictionary<string, long> { ["b"] = 1 });
        counts.subtract(kw("z", 3));
        counts.subtract(Counter("q"));
        Check.Repr("Counter({'a': 4, 'b': 3, 'z': -1, 'q': -1})", counts);
        Assert.Equal((0, 4, 5, ("a", 4)), (counts["nothing"], len(counts), counts.total(), counts.most_common(1)[0]));
    }

    [Fact]
    public void CounterArithmeticKeepsThePositiveCounts()
    {
        Counter<string> left = Counter("aab"), right = Counter("abbc"), alias = left;
        Check.Repr("(Counter({'a': 1}), Counter({'a': 2, 'b': 2, 'c': 1}), Counter({'a': 1, 'b': 1}))", (left - right, left | right, left & right));
        left |= right;
        left += left;
        Check.Repr("Counter({'a': 4, 'b': 4, 'c': 2})", alias);
        Assert.True(right < left && Counter("a") + new Counter<string>() == new Counter<PyValue>(kw("a", 1), kw("b", 0)));
        left["a"] = long.MaxValue;
        Assert.Throws<OverflowError>(() => left + right);
    }

    [Fact]
    public void ADefaultDictMakesEachValueOnce()
    {
        var groups = new defaultdict<string, PyList<int>>(() => []);
        groups["a"].append(1);
        groups["a"].append(2);
        Assert.Null(groups.get("b"));
        Check.Repr("defaultdict(<class 'list'>, {'a': [1, 2]})", groups);
        Check.Repr("defaultdict(<class 'int'>, {1: 1})", new defaultdict<int, int>(() => 0) | new PyDict<int, int> { [1] = 1 });

        static PyValue Tree() => new defaultdict(Tree);
        PyValue tree = Tree();
        tree["a"]["b"].setitem("c", 1);
        Assert.True(tree == dict(kw("a", dict(kw("b", dict(kw("c", 1)))))));

        var endless = new defaultdict<int, int>();
        endless.default_factory = () => endless[0];
        Check.RaisesRecursionError(() => endless[0]);
    }

    [Fact]
    public void AnOrderedDictFollowsAPlainListThroughRandomMoves()
    {
        var random = new System.Random(7);
        (OrderedDict<int, int> cache, List<int> model) = ([], []);
        for (int step = 0; step < 4000; step++)
        {
            (int key, bool last) = (random.Next(30), random.Next(2) == 0);
            if (random.Next(5) == 0 && model.Count > 0)
            {
                key = last ? model[^1] : model[0];
                Assert.Equal((key, -key), cache.popitem(last));
                model.Remove(key);
                continue;
            }

            // A copy shares the keys until one side changes them.
            (OrderedDict<int, int> before, int[] keysBefore) = (step % 3 == 0 ? cache.copy() : [], step % 3 == 0 ? [.. model] : []);
            cache[key] = -key;
            cache.move_to_end(key, last);
            model.Remove(key);
            model.Insert(last ? model.Count : 0, key);
            Assert.True(model.SequenceEqual(cache.keys()) && keysBefore.SequenceEqual(before.keys()), $"step {step}");
        }
    }

    [Fact]
    public void AMoveStopsAnIterationUnlessItIsOver()
    {
        var ordered = OrderedDict<string, int>.fromkeys(["a", "b"]);
        Check.Raises<RuntimeError>("OrderedDict mutated during iteration", () =>
        {
            foreach (string key in ordered.keys())
                ordered.move_to_end(key);
        });
        foreach (string key in ordered.keys().Skip(1))
            ordered.pop(key);
        Check.Repr("OrderedDict({'b': 0})", ordered);
    }

    [Fact]
    public void AChainReadsThroughAndWritesToTheFirst()
    {
        Dictionary<string, int> defaults = new() { ["size"] = 1, ["depth"] = 2 };
        ChainMap<string, int> settings = new ChainMap<string, int>(defaults).new_child();
        settings["size"] = 5;
        defaults["late"] = 3;
        Check.Repr("{'size': 5, 'depth': 2, 'late': 3}", dict(settings));
        Assert.Equal((1, 3, null), (settings.parents["size"], len(settings), settings.get("other")));
        Check.Raises<KeyError>("\"Key not found in the first mapping: 'depth'\"", () => settings.pop("depth"));
        Assert.Equal(0, new ChainMap<string, int>(new defaultdict<string, int>(() => 0), defaults)["size"]);

        settings.maps.insert(0, settings);
        Check.RaisesRecursionError(() => settings["size"]);
        Check.RaisesRecursionError(() => settings.Count);
    }

    [Fact]
    public void AContainerInsideItselfIsShownAsPythonShowsIt()
    {
        (deque<PyValue> queue, OrderedDict<int, PyValue> ordered, defaultdict lazy, ChainMap<int, PyValue> chain) = ([], [], new(PyKind.List), []);
        queue.append(queue);
        (ordered[1], lazy[1], chain[1]) = (ordered, lazy, chain);
        Check.Repr("(deque([[...]]), OrderedDict({1: ...}), ChainMap({1: ...}))", (queue, ordered, chain));
        Check.Repr("defaultdict(<class 'list'>, {1: defaultdict(<class 'list'>, {...})})", lazy);
    }
}
