using static PySharp.collections;

namespace PySharp.Collections.Tests;

public class NamedTupleTests
{
    private static readonly NamedTupleType Point = namedtuple("Point", "x y", defaults: [0]);

    [Fact]
    public void ReadsAsThePythonDoes()
    {
        var Price = namedtuple("Price", "amount audience seat currency", defaults: ["EUR"]);
        PyList<NamedTuple> prices = [];
        prices.append(Price.New(90, 3, kw("seat", 7)));

        Assert.Equal("[Price(amount=90, audience=3, seat=7, currency='EUR')]", repr(prices));
        Assert.Equal("{'amount': 90, 'audience': 3, 'seat': 7, 'currency': 'USD'}", repr(prices[-1]._replace(kw("currency", "USD"))._asdict()));
        Assert.Equal([90L], prices[..16].Select(p => (long)p["amount"]));
        Assert.Equal("(90, 'EUR', 7, (3, 7))", repr((prices[0][0], prices[0][-1], prices[0][^2], prices[0][1..3])));
        Assert.Equal("<class '__main__.Price'>", repr(Price));
    }

    [Fact]
    public void EqualsHashesAndSortsAsATuple()
    {
        Assert.True(Point.New(1, 2) == [1, 2.0]);
        Assert.Equal(hash((1, 2)), hash(Point.New(1, 2)));
        Assert.Equal("found", new PyDict { [(1, 2)] = "found" }[Point.New(1, 2)]);
        Assert.Equal("[Point(x=1, y=5), Point(x=2, y=0)]", repr(sorted([Point.New(2), Point.New(1, 5)])));
    }

    [Fact]
    public void OneArgumentIsNeverSpread()
    {
        Assert.Equal("Point(x=[1, 2], y=0)", repr(Point.New([1, 2])));
        Assert.Equal("Point(x=['a', 'b'], y=0)", repr(Point.New(new[] { "a", "b" })));
        Assert.Equal("Point(x=None, y=0)", repr(Point.New(null)));
        Assert.Equal("Point(x=[1], y=2)", repr(Point.New(new List<int> { 1 }, kw("y", 2))));
    }

    [Fact]
    public void TakesNamesAndItemsFromAnyCollection()
    {
        Assert.Equal("('x', 'y', 'z')", repr(namedtuple("Point3", Point._fields + ["z"])._fields));
        Assert.Equal("('a', '_1')", repr(namedtuple("Row", new List<string> { "a", "a" }, rename: true)._fields));
        Assert.Equal("Point(x=1, y='b')", repr(Point._make([1, "b"])));
        Assert.Equal("Point(x='a', y='b')", repr(Point._make("a,b".Split(','))));
        Assert.Equal("Point(x='a', y='😀')", repr(Point._make("a😀")));
        Assert.Equal("Point(x=1, y=2)", repr(Point._fromdict(dict(kw("y", 2), kw("x", 1)))));
    }

    [Fact]
    public void ChangingTheDictLeavesTheTupleAndItsTypeAlone()
    {
        NamedTuple p = Point.New(1, 2);
        PyDict fields = p._asdict();
        fields.pop("x");
        fields["y"] = fields["z"] = 9;
        Assert.Equal("{'x': 1, 'y': 2}", repr(p._asdict()));
    }

    [Fact]
    public void ACycleEndsAtTheList()
    {
        PyList items = [];
        items.append(Point.New(items));
        Assert.Equal("Point(x=[Point(x=[...], y=0)], y=0)", repr(items[0]));
    }

    [Fact]
    public void BadCallsRaise()
    {
        Assert.Equal("positional argument follows keyword argument", Assert.Throws<TypeError>(() => Point.New(kw("y", 1), 2)).Message);
        Assert.Equal("keywords must be strings", Assert.Throws<TypeError>(() => Point._fromdict(new PyDict { [1] = 2 })).Message);
        Assert.Equal("'NoneType' object is not iterable", Assert.Throws<TypeError>(() => namedtuple("P", null)).Message);
    }
}
