using static PySharp.collections;

namespace PySharp.Collections.Tests;

public class CopyTests
{
    private static readonly Dictionary<string, Func<PyValue, object>> Holders = new()
    {
        ["list"] = item => new PyList { item },
        ["typed list"] = item => new PyList<PyList> { (PyList)item },
        ["tuple"] = item => new PyTuple([item]),
        ["typed tuple"] = item => next(itertools.batched([item], 1)),
        ["dict"] = item => new PyDict { [0] = item },
        ["deque"] = item => deque([item], 3),
        ["defaultdict"] = item => new defaultdict(PyKind.List) { [0] = item },
        ["OrderedDict"] = item => new OrderedDict<int, PyValue> { [0] = item },
        ["ChainMap"] = item => new ChainMap<int, PyValue>(new Dictionary<int, PyValue> { [0] = item }),
        ["namedtuple"] = item => namedtuple("P", "x").New(item),
        ["namedrecord"] = item => namedrecord("P", "x").New(item),
        ["array"] = item => new[] { item },
        ["List"] = item => new List<PyList> { (PyList)item },
        ["Dictionary"] = item => new Dictionary<long, object> { [0] = item.ToObject() },
        ["ValueTuple"] = item => (item, 1, 2, 3, 4, 5, 6, 7, 8),
    };

    public static TheoryData<string> Kinds => [.. Holders.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AShallowCopySharesTheItemsAndADeepOneDoesNot(string kind)
    {
        PyList item = [1];
        object original = Holders[kind](item), shallow = copy.copy(original), deep = copy.deepcopy(original);
        Assert.All([shallow, deep], twin => Assert.Equal((original.GetType(), repr(original)), (twin.GetType(), repr(twin))));
        Assert.Same(item, PyValue.From(shallow)[0].ToObject());
        Assert.NotSame(item, PyValue.From(deep)[0].ToObject());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ACycleKeepsItsShape(string kind)
    {
        PyList item = [];
        object original = Holders[kind](item);
        item.extend([PyValue.From(original), PyValue.From(original)]);
        object twin = copy.deepcopy(original);
        Assert.NotSame(original, twin);
        Assert.All(PyValue.From(twin)[0], inner => Assert.Same(twin, inner.ToObject()));
    }

    [Fact]
    public void WhatCannotChangeIsItsOwnCopy()
    {
        foreach (object same in new object[] { "a", tuple([1, 2]), bytes("a"u8), range(3), Ellipsis, typeof(int), new Func<int>(() => 1), namedtuple("P", "x") })
            Assert.Same(same, copy.deepcopy(same));
        Assert.Equal((5, None, null), (copy.deepcopy(5), copy.deepcopy(None), copy.copy<string>(null)));
    }

    [Fact]
    public void ACopyChangesIndependently()
    {
        (PySet<int> set, PyByteArray data, Counter<string> counts, SimpleNamespace space) = ([1], [1], Counter("a"), new(kw("x", [1])));
        copy.copy(set).add(2);
        copy.deepcopy(set).add(2);
        copy.copy(data).append(2);
        copy.copy(counts).update("ab");
        copy.copy(space)["y"] = 1;
        copy.deepcopy(space)["x"].append(2);
        Check.Repr("({1}, bytearray(b'\\x01'), Counter({'a': 1}), namespace(x=[1]))", (set, data, counts, space));
    }

    [Fact]
    public void DotNetCollectionsKeepTheirComparersAndShapes()
    {
        Assert.Contains("A", copy.deepcopy(new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "a" }));
        Assert.Equal(1, copy.copy(new SortedDictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1 })["A"]);

        PyList shared = [];
        PyList[,] grid = copy.deepcopy(new[,] { { shared, [1] }, { [2], shared } });
        Check.Repr("[[[], [1]], [[2], []]]", grid);
        Assert.True(ReferenceEquals(grid[0, 0], grid[1, 1]) && !ReferenceEquals(grid[0, 0], shared));
    }

    [Fact]
    public void AUsersTypeTakesPart()
    {
        var node = new Node();
        node.Neighbours.Add(node);
        Node twin = copy.deepcopy(new PyList<Node> { node })[0];
        Assert.NotSame(node, twin);
        Assert.Same(twin, twin.Neighbours[0]);
        Assert.Same(node.Neighbours, copy.copy(node).Neighbours);
    }

    [Fact]
    public void WhatCannotBeCopiedSaysSo()
    {
        Check.Raises<TypeError>("cannot copy 'MemoryStream' object: it does not implement IPyCopyable", () => copy.deepcopy(new[] { new MemoryStream() }));
        Check.Raises<TypeError>("cannot pickle 'dict_keys' object", () => copy.copy(new PyDict().keys()));
    }

    [Fact]
    public void DeepNestingRaises()
    {
        object nested = null;
        for (int i = 0; i < 20_000; i++)
            nested = i % 2 == 0 ? new PyList<object> { nested } : new List<object> { nested };
        Check.RaisesRecursionError(() => copy.deepcopy(nested));
    }

    private sealed class Node : IPyCopyable
    {
        public List<Node> Neighbours { get; private set; } = [];

        public object __deepcopy__(CopyMemo memo)
        {
            Node twin = memo.setdefault(this, new Node());
            twin.Neighbours = copy.deepcopy(Neighbours, memo);
            return twin;
        }
    }
}
