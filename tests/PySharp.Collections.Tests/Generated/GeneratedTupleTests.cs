using PySharp.Core.Tests;

namespace PySharp.Collections.Tests.Generated;

public class GeneratedTupleTests
{
    [Fact]
    public void HasPythonsMembers()
    {
        var p = new Point(1, 2);
        Assert.Equal(("Point(x=1, y=2)", "Point(x=1, y=2)", "[Point(x=1, y=2)]"), (p.ToString(), str(p), repr(new[] { p })));
        Check.Repr("(('x', 'y'), {'y': 0}, {'x': 1, 'y': 2})", (Point._fields, Point._field_defaults, p._asdict()));
        Assert.Equal([p, p, p], [Point._make([1, 2]), Point._make(range(1, 3)), Point._make(p)]);
        Check.Raises<TypeError>("Expected 2 arguments, got 1", () => Point._make([1]));
        Check.Raises<TypeError>("Point.y: expected Int32, not str", () => Point._make([1, "2"]));
    }

    [Fact]
    public void IsASequence()
    {
        var p = new Point3(1, 2, 2);
        Assert.Equal((1, 2, 2, 2, 3, 5, 2, 1), (p[0], p[-1], p[^2], p["z"], len(p), sum(p), p.count(2), p.index(2)));
        Check.Repr("((2, 2), (2, 2, 1), [1, 2, 2], (1, 2, 2, 0, 0))", (p[1..], p[slice(null, null, -1)], list(p), p + (0, 0)));
        Check.Repr("('a', None, 5)", (new Person("a")[0], new Person("a")[1], len(new Person("a"))));
        Check.Raises<IndexError>("tuple index out of range", () => p[3]);
        Check.Raises<AttributeError>("'Point3' object has no attribute 'w'", () => p["w"]);
        Check.Raises<TypeError>("'Point3' object does not support item assignment", () => ((PyValue)p).setitem(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => ((IReadOnlyList<int>)p)[-1]);
    }

    [Fact]
    public void ReplaceChangesOnlyWhatItNames()
    {
        var person = new Person("Ada", 36, "A", 1);
        Check.Repr("Person(name='Ada', age=None, nickname=None, extra=1, scores=None)", person._replace(nickname: null, age: null));
        Check.Repr("Person(name='Ada', age=36, nickname='A', extra=[1], scores=[2])", person._replace(extra: [1], scores: [2]));
        Assert.Equal((person, new Point(0, 2)), (person._replace(), new Point(1, 2)._replace(x: default)));

        dynamic late = 0;
        Assert.Throws<TypeError>(() => (object)new Point(1, 2)._replace(x: late));
    }

    [Fact]
    public void EqualsHashesAndSortsAsATuple()
    {
        var p = new Point(1, 2);
        Assert.True(p == (1, 2) && (1, 2) == p && p == (1.0, 2) && p == new Pair<long>(1, 2) && p == tuple([1, 2]) && p != (1, 2, 0));
        Assert.True(p < new Point(1, 3) && p <= new Point(1, 2) && p > (0, 9) && p >= new Point(1) && p < (1, 2, 0));
        Assert.Equal(hash((1, 2)), hash(p));
        Assert.Equal("found", new PyDict { [(1, 2)] = "found" }[p]);
        Assert.Equal([new(0, 5), new(1), p], sorted([p, new Point(1), new Point(0, 5)]));
        Assert.True(new Pair<string>("\uffff", "") < new Pair<string>("😀", ""));
        Assert.True(new Pair<int[]>([1], [2]) == new Pair<int[]>([1], [2]));
        Check.Raises<TypeError>("unhashable type: 'list'", () => new Pair<int[]>([1], [2]).GetHashCode());
        Check.Raises<TypeError>("'<' not supported between instances of 'NoneType' and 'int'", () => new Person("a") < new Person("a", 1));
    }

    [Fact]
    public void AStructAllocatesNothing()
    {
        Assert.Equal(0, Allocation.Of(() =>
        {
            Point p = new Point(1)._replace(y: 5);
            Person person = new Person("a", 1)._replace(age: null);
            Point flat = new Point3(p.x, p[1]);
            Assert.True(flat == p && p < flat._replace(x: 2) && person.age is null && p.GetHashCode() == flat.GetHashCode());
        }));
    }

    [Fact]
    public void AClassCanBeRecursive()
    {
        var tree = new Node(2, new Node(1));
        Check.Repr("Node(value=2, left=Node(value=1, left=None, right=None), right=None)", tree);
        Assert.True(tree == new Node(2, new Node(1)) && tree != tree._replace(left: null) && tree != null && tree < new Node(3));
        Assert.Single(new HashSet<Node> { tree, new(2, new(1)) });

        static Node Deep() => Enumerable.Range(0, 20_000).Aggregate(new Node(0), (inner, _) => new Node(0, inner));
        (Node first, Node second) = (Deep(), Deep());
        Assert.All(new Func<object>[] { first.ToString, () => first == second, () => first < second, () => first.GetHashCode(), () => copy.deepcopy(first) }, Check.RaisesRecursionError);
    }

    [Fact]
    public void AFactoryGivesEachInstanceItsOwnDefault()
    {
        Shape first = new("a"), second = Shape._fromdict(dict(kw("name", "b")));
        first.tags.append("x");
        Check.Repr("(Shape(name='a', tags=['x']), Shape(name='b', tags=[]), Shape(name='c', tags=[]))", (first, second, new Shape("c")));
        Assert.Equal((new Ticket().id + 1, 0), (new Ticket().id, new Ticket(0).id));
        Check.Repr("Ticket(id=0, price=-0.0, day=Friday)", new Ticket()._replace(id: 0));
    }

    [Fact]
    public void AnExtendedStructConvertsToItsBases()
    {
        static int Sum(Point p) => p.x + p.y;
        Assert.Equal((3, 3), (Sum(new Point3(1, 2, 9)), Sum(new Event(1, 2, 9, 0.5))));
        Assert.True(new Point(1, 2) != new Point3(1, 2) && new Point3(1, 2) != new Point(1, 2) && new Point(1, 2) < new Event(1, 2, 0, 0));
    }

    [Fact]
    public void AnExtendedClassKeepsItsFieldsBehindItsBase()
    {
        Shape shape = new Circle("c", null, 1.5);
        Check.Repr("Circle(name='d', tags=[], radius=1.5)", shape._replace(name: "d"));
        Check.Repr("(3, 1.5, {'name': 'c', 'tags': [], 'radius': 1.5}, ('name', 'tags', 'radius'))", (len(shape), shape[-1], shape._asdict(), Circle._fields));
        Assert.True(shape != new Shape("c") && new Shape("c") != shape && shape == new Circle("c", [], 1.5) && new Shape("c") < shape);
        Assert.True(new Pet("a", 4) == ("a", 4) && new Pet("a", 4)._replace(legs: 2) < new Pet("a", 3) && new Pet("a", 4) > new Named("a"));
    }

    [Fact]
    public void AMutableTupleIsAssignedInPlace()
    {
        var cursor = new Cursor(1, 1);
        cursor.line++;
        cursor[-1] = 5;
        cursor["column"] += 1;
        Check.Repr("Cursor(line=2, column=6)", cursor);
        cursor._update(line: 0);
        Assert.True(cursor == (0, 6));
        Check.Raises<TypeError>("unhashable type: 'Cursor'", () => hash(cursor));

        var link = new Link("a", new Link("b"));
        link._update(next: null);
        setattr(link, "label", "c");
        Check.Repr("Link(label='c', next=None)", link);
        Check.Raises<TypeError>("expected str, not int", () => link[0] = 1);
        link[1] = link;
        Check.Repr("Link(label='c', next=...)", link);
        Link twin = copy.deepcopy(link);
        Assert.True(ReferenceEquals(twin.next, twin) && !ReferenceEquals(twin, link));
    }

    [Fact]
    public void AFieldCanHaveAlmostAnyName()
    {
        var awkward = new Awkward(1, "a", 2, "b", 3, true, 4);
        Check.Repr("Awkward(count=1, Length='a', Count=2, Item='b', TypeName=3, class=False, Shape=4)", awkward._replace(@class: false));
        Check.Repr("(7, 4, 1, 'Awkward')", (len(awkward), awkward[^1], awkward.count, ((PyValue)awkward).TypeName));
    }

    [Fact]
    public void ADictBecomesATypedRecord()
    {
        PyDict fields = dict(kw("id", 1), kw("at", dict(kw("x", 1))), kw("path", [[1, 2], new Point(3)]), kw("sizes", dict(kw("a", [1, 2.5]))), kw("price", 0.1), kw("note", [1, "a"]));
        Check.Repr(
            "Order(id=1, at=Point(x=1, y=0), path=[Point(x=1, y=2), Point(x=3, y=0)], sizes={'a': [1.0, 2.5]}, price=Decimal('0.1'), note=(1, 'a'))", Order._fromdict(fields));
        Assert.IsType<Order>(Order._hook(Point._hook(fields)));
        Assert.Same(fields, Point._hook(fields));

        fields["at"].setitem("x", None);
        Check.Raises<TypeError>("Order.at: Point.x: expected Int32, not NoneType", () => Order._fromdict(fields));
        Check.Raises<TypeError>("Point.__new__() missing 1 required positional argument: 'x'", () => Point._fromdict(dict()));

        PyDict endless = dict(kw("value", 1));
        endless["left"] = endless;
        Check.RaisesRecursionError(() => Node._fromdict(endless));
    }
}
