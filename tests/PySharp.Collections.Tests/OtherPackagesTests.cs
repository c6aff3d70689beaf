using PySharp.Collections.Tests.Generated;
using static PySharp.collections;

namespace PySharp.Collections.Tests;

/// <summary>The packages that know these types only through Core.</summary>
public class OtherPackagesTests
{
    [Fact]
    public void JsonDumpsTuplesAsArraysAndDictsAsObjects()
    {
        Assert.Equal("[[1, 2], [2, [1, null, null], null], [3, 4]]", json.dumps((new Point(1, 2), new Node(2, new Node(1)), new Cursor(3, 4))));
        Assert.Equal("""[[1], [2], {"a": 2}, {"b": 1}]""", json.dumps((namedtuple("P", "x").New(1), namedrecord("R", "x").New(2), Counter("aa"), new OrderedDict<string, int> { ["b"] = 1 })));
        Assert.Equal("""[{"major": 1, "minor": 0}]""", json.dumps(new[] { new Release(1) }, @default: value => dataclasses.asdict(value)));
        Check.Raises<TypeError>("Object of type Release is not JSON serializable", () => json.dumps(new Release(1)));
        Check.Raises<TypeError>("Object of type deque is not JSON serializable", () => json.dumps(deque([1])));
        Check.Raises<TypeError>("Object of type ChainMap is not JSON serializable", () => json.dumps(new ChainMap<int, int>()));
    }

    [Fact]
    public void AnObjectHookTakesOneLine()
    {
        const string Text = """{"path": [{"x": 1}, {"y": 3, "x": 2}]}""";
        Check.Repr("{'path': [Point(x=1, y=0), Point(x=2, y=3)]}", json.loads(Text, object_hook: Point._hook));
        Check.Repr("namespace(path=[namespace(x=1), namespace(y=3, x=2)])", json.loads(Text, object_hook: d => new SimpleNamespace(d)));
        Assert.Equal(new Node(2, new Node(1)), Node._make(json.loads(json.dumps(new Node(2, new Node(1))))));
    }

    [Fact]
    public void ACopyOfAnArrayHasItsOwnMemoryInTheSameOrder()
    {
        NDArray array = np.array(new long[] { 0, 1, 2, 3, 4, 5 }).reshape(2, 3).T;
        PyList<NDArray> twins = copy.deepcopy<PyList<NDArray>>([array, array]);
        Assert.Same(twins[0], twins[1]);
        Assert.All([twins[0], copy.copy(array)], twin => Assert.Equal((repr(array), "(8, 24)", false), (repr(twin), repr(twin.strides), np.shares_memory(twin, array))));
    }

    [Fact]
    public void DatesAndPatternsAreTheirOwnCopies()
    {
        PyList values = [new date(2020, 1, 2), new datetime(2020, 1, 2), new time(3), new timedelta(1), timezone.utc, re.compile("a"), re.match("a", "a")];
        Assert.All(zip(values, copy.deepcopy(values)), pair => Assert.Same(pair.Item1.ToObject(), pair.Item2.ToObject()));
    }

    [Fact]
    public void ACopyOfAGeneratorGoesOnIndependently()
    {
        (random.Random plain, RandomState legacy) = (new(1), new(1));
        _ = (plain.gauss(), legacy.standard_normal());
        var (plainTwin, legacyTwin) = copy.deepcopy((plain, legacy));
        Assert.Equal((plain.gauss(), plain.random()), (plainTwin.gauss(), plainTwin.random()));
        Assert.Equal((legacy.standard_normal(), legacy.rand()), (legacyTwin.standard_normal(), legacyTwin.rand()));
    }

    [Fact]
    public void FormattingReadsFields()
    {
        Assert.Equal("1 2 3 4 a", "{0.x} {0[1]} {1.x} {2.x} {3.name}".format(new Point(1, 2), namedtuple("P", "x").New(3), new SimpleNamespace(kw("x", 4)), new Item("a")));
        Assert.Equal("1,2", "%d,%d" % new Point(1, 2));
        Assert.Equal("Item(name='box',\n     price=0.0,\n     parts=[Item(name='lid',\n                 price=0.0,\n                 parts=[])])", pprint.pformat(new Item("box", 0, [new("lid")]), width: 30));
    }
}
