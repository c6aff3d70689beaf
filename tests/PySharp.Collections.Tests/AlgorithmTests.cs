using static PySharp.itertools;

namespace PySharp.Collections.Tests;

/// <summary>The typed calls of itertools, heapq, bisect and reduce. The recorded cases cover their results in breadth.</summary>
public class AlgorithmTests
{
    private static readonly int[] Numbers = [1, 2, 3];
    private static readonly string[] Words = ["ab", "c"];

    public static TheoryData<string> LazyFunctions => [.. Lazy.Keys];

    private static Dictionary<string, Func<IEnumerable<int>, IEnumerable<int>>> Lazy => new()
    {
        ["accumulate"] = items => accumulate(items),
        ["batched"] = items => batched(items, 2).Select(batch => batch[0]),
        ["chain"] = items => chain(items, [0]),
        ["compress"] = items => compress(items, repeat(true)),
        ["cycle"] = items => cycle(items),
        ["dropwhile"] = items => dropwhile(n => n < 1, items),
        ["filterfalse"] = items => filterfalse(n => n == 1, items),
        ["groupby"] = items => groupby(items).Select(run => run.key),
        ["islice"] = items => islice(items, 1, null),
        ["merge"] = items => heapq.merge(items, [50]),
        ["pairwise"] = items => pairwise(items).Select(pair => pair.Item1),
        ["starmap"] = items => starmap((a, b) => a + b, zip(items, count())),
        ["takewhile"] = items => takewhile(n => n < 99, items),
        ["tee"] = items => tee(items)[1],
        ["zip_longest"] = items => zip_longest(items, [0], fillvalue: 0).Select(pair => pair.Item1),
    };

    [Theory]
    [MemberData(nameof(LazyFunctions))]
    public void IsLazyAndReadsItsInputOnce(string function)
    {
        List<int> read = [];
        IEnumerable<int> results = Lazy[function](Enumerable.Range(0, 9).Select(n => Logged(read, n)));
        Assert.Empty(read);
        Assert.Equal(2, results.Take(2).ToList().Count);
        Assert.InRange(read.Count, 2, 4);
        Assert.NotEmpty(results.Take(30).ToList());
        Assert.Equal(Enumerable.Range(0, 9), read);
    }

    [Fact]
    public void StringsGiveCodePointsAndDictsGiveKeys()
    {
        Check.Repr("[('a', '😀'), ('😀', 'a')]", list(permutations("a😀")));
        Check.Repr("[('a', 1), ('😀', 1)]", list(product("a😀", [1])));
        Check.Repr("[('a', 'a')]", list(product("a", repeat: 2)));
        Check.Repr("['a', '😀', 'b']", list(chain("a😀", "b")));
        Check.Repr("['a', 'b', 'c']", list(chain_from_iterable(Words)));
        Check.Repr("[('😀', 2), ('b', 1)]", list(groupby("😀😀b").Select(run => (run.key, run.group.Count()))));
        Check.Repr("[('a', 'c'), ('😀', '-')]", list(zip_longest("a😀", "c", fillvalue: "-")));
        Check.Repr("[('a', 'c'), ('😀', None)]", list(zip_longest("a😀", "c")));

        PyDict<string, int> sizes = new() { ["a"] = 1, ["b"] = 2 };
        Check.Repr("([('a', 'b')], ['a'], ['a', 'b', 'a', 'b'])", (list(combinations(sizes, 2)), list(islice(sizes, 1)), list(chain(sizes, sizes))));
        Check.Repr("['b']", heapq.nlargest(1, sizes, key: name => sizes[name]));
    }

    [Fact]
    public void AnArrayIsSpreadOnlyWhenAskedTo()
    {
        int[][] rows = [[1, 2], [3]];
        Check.Repr("([('ab',), ('c',)], ['ab', 'c'], [[1, 2], [3]])", (list(product(Words)), list(chain(Words)), list(chain(rows))));
        Check.Repr("([(1, 3), (2, 3)], [('a', 'c'), ('b', 'c')])", (list(product(iterables: rows)), list(product(iterables: Words))));
        Check.Repr("([(1, 3), (2, 0)], [(1, 3), (2, None)])", (list(zip_longest(rows, fillvalue: 0)), list(zip_longest(rows))));
        Check.Repr("['ab', 'c', 'ab', 'c']", list(chain(Words, Words)));
    }

    [Fact]
    public void ResultsKeepTheirTypes()
    {
        var (first, second) = tee(Numbers);
        Assert.Equal([3, 4, 5], combinations(first, 2).Select(pair => pair[0] + pair[-1]));
        Assert.Equal([2, 3, 6], starmap((a, b) => a * b, combinations(second, 2)));
        Assert.Equal([10, 11, 13, 16], accumulate(Numbers, initial: 10));
        Assert.Equal([1, 2, 6], accumulate(Numbers, (a, b) => a * b));
        Assert.Equal(["", "1", "12", "123"], accumulate(Numbers, (text, n) => text + n, initial: ""));
        Assert.Equal([0.5, 1.5], islice(count(0.5), 2));
        Assert.Equal([(1, "ab"), (1, "c")], product([1], Words));
        Check.Repr("[(1, 'ab'), (2, 'c'), (3, None)]", list(zip_longest(Numbers, Words)));
        Assert.Single(new PySet<PyValue> { (1, 2), next(batched(Numbers, 2)) });
        Assert.Equal((6, "123"), (functools.reduce((a, b) => a * b, Numbers), functools.reduce((text, n) => text + n, Numbers, "")));
    }

    [Fact]
    public void ANumberNeverWrapsAround()
    {
        Assert.Throws<OverflowError>(() => list(islice(count(int.MaxValue), 2)));
        Assert.Throws<OverflowError>(() => list(accumulate([long.MaxValue, 1])));
    }

    [Fact]
    public void AnIteratorGoesOnWhereASliceLeftIt()
    {
        var items = iter(range(10));
        Check.Repr("([], 3, [4, 6], 7)", (list(islice(items, 3, 1)), next(items), list(islice(items, 0, 3, 2)), next(items)));
        Check.Repr("[[], []]", list(list(groupby("aab")).Select(run => list(run.group))));
    }

    [Fact]
    public void AnInputIsClosedWhenTheResultEnds()
    {
        int closed = 0;
        IEnumerable<int> Source()
        {
            try
            {
                yield return 1;
                yield return 2;
            }
            finally
            {
                closed++;
            }
        }

        _ = (list(islice(Source(), 1)), list(takewhile(n => n < 1, Source())), list(compress(Source(), [1])));
        Assert.Equal(3, closed);
    }

    [Fact]
    public void StackedIteratorsDoNotOverflowTheStack()
    {
        PyIterator<int> items = iter(Numbers);
        for (int i = 0; i < 20_000; i++)
            items = chain(items, [i]);
        Check.RaisesRecursionError(() => next(items));
    }

    [Fact]
    public void AHeapGivesItsItemsInOrder()
    {
        var random = new System.Random(8);
        List<(int distance, string node)> heap = [], model = [];
        for (int step = 0; step < 2000; step++)
        {
            if (random.Next(5) < 3 || heap.Count == 0)
            {
                model.Add((random.Next(50), $"{random.Next(5)}"));
                heapq.heappush(heap, model[^1]);
                continue;
            }

            Assert.Equal(model.Min(), heapq.heappop(heap));
            model.Remove(model.Min());
        }

        Check.Raises<TypeError>("heappush() argument 1 must be list, not None", () => heapq.heappush(null, 1));
        Assert.Equal([3, 2, 2, 1], heapq.merge([3, 2], [2, 1], reverse: true));
        Assert.Equal(["c", "d", "ab"], heapq.merge(["c", "ab"], ["d"], key: word => word.Length));
        Assert.Equal([0, 1], heapq.nsmallest(2, iter(range(100))));
    }

    [Fact]
    public void TypedTuplesSortAsUntypedOnesDo()
    {
        var random = new System.Random(9);
        double[] reals = [0.0, -0.0, 1.5, -2, double.NaN];
        string[] texts = ["a", "B", "\uffff", "😀"];
        Compare(() => (random.Next(-2, 2), (random.NextInt64(-2, 2), random.Next(2))));
        Compare(() => (random.Next(3), texts[random.Next(4)]));
        Compare(() => (random.NextInt64(-2, 2), new[] { random.Next(3) }));
        Compare(() => (reals[random.Next(5)], texts[random.Next(4)]));
        Compare(() => (texts[random.Next(4)], reals[random.Next(5)], random.Next(2) == 0));
        Compare(() => new Generated.Pair<double>(reals[random.Next(5)], reals[random.Next(5)]));
        Check.Raises<TypeError>("'<' not supported between instances of 'NoneType' and 'str'", () => sorted([(1, "a"), (1, null)]));

        static void Compare<T>(Func<T> make)
        {
            T[] items = [.. range(40).Select(_ => make())];
            Assert.Equal(repr(sorted(items.Select(PyValue.From))), repr(sorted(items)));
        }
    }

    [Fact]
    public void BisectSearchesAnyListByAnyKey()
    {
        PyList<(string name, int year)> films = [("a", 1960), ("b", 1975)];
        bisect.insort(films, (name: "c", year: 1970), key: film => film.year);
        Assert.Equal((2, "c"), (bisect.bisect(films, 1970, key: film => film.year), films[1].name));
        Assert.Equal((1, 2, 2), (bisect.bisect_left(Numbers, 2), bisect.bisect_right(Numbers, 2), bisect.bisect(Numbers, 2.5)));
        Assert.Equal(4_000_000_000, bisect.bisect_left(range(1L << 40), 8_000_000_000, key: n => 2 * n));

        List<double> plain = [1, 3];
        bisect.insort(plain, 2);
        Assert.Equal([1, 2, 3], plain);
    }

    private static int Logged(List<int> log, int number)
    {
        log.Add(number);
        return number;
    }
}
