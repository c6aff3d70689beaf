using static PySharp.collections;

namespace PySharp.Collections.Tests;

/// <summary>The mutable record, the namespace, and access to attributes at run time.</summary>
public class RecordTests
{
    private static readonly NamedTupleType Point = namedtuple("Point", "x y", defaults: [0]);
    private static readonly NamedRecordType Cell = namedrecord("Cell", Point._fields + ["label"], defaults: [""]);

    [Fact]
    public void ARecordIsAssignedByNameAndByIndex()
    {
        NamedRecord cell = Cell.New(1, 2), before = cell._replace();
        cell["x"] += 10;
        cell[-1] = "a";
        cell._update(kw("y", 5));
        ((PyValue)cell).setitem(1, cell["y"] + 1);
        Check.Repr("(Cell(x=11, y=6, label='a'), Cell(x=1, y=2, label=''))", (cell, before));
        Assert.True((PyValue)cell == (11, 6, "a") && before < cell);
        Check.Raises<TypeError>("unhashable type: 'Cell'", () => hash(cell));
        Check.Raises<TypeError>("Got unexpected field names: ['z']", () => cell._update(kw("x", 0), kw("z", 0)));
        Check.Raises<AttributeError>("'Cell' object has no attribute 'z'", () => cell["z"] = 1);
        Assert.Equal(11, cell["x"]);
        cell["x"] = cell;
        Check.Repr("Cell(x=..., y=6, label='a')", cell);
    }

    [Fact]
    public void ANamespaceTakesAnyAttribute()
    {
        var space = new SimpleNamespace(kw("b", 1));
        space["a"] = new SimpleNamespace(dict(kw("deep", 2)));
        Check.Repr("namespace(b=1, a=namespace(deep=2))", space);
        Assert.Equal(2, space["a"]["deep"]);
        Assert.True(space == new SimpleNamespace(kw("a", space["a"]), kw("b", 1.0)));
        Check.Raises<AttributeError>("'types.SimpleNamespace' object has no attribute 'z'", () => space["z"]);
        space["a"] = space;
        Check.Repr("namespace(b=1, a=namespace(...))", space);
    }

    [Fact]
    public void AttributesAreReachedThroughAPyValue()
    {
        PyValue point = Point.New(1), cell = Cell.New(1, 2);
        setattr(cell, "x", 9);
        Check.Repr("(1, 9, None, True, False)", (getattr(point, "x"), getattr(cell, "x"), getattr(point, "z", None), hasattr(point, "y"), hasattr(5, "y")));
        Check.Raises<AttributeError>("can't set attribute", () => setattr(point, "x", 2));
        Check.Raises<AttributeError>("'Point' object has no attribute 'z' and no __dict__ for setting new attributes", () => setattr(point, "z", 2));
    }

    [Fact]
    public void DynamicReadsFieldsAndStillFindsMembers()
    {
        // One call site meets two types whose field is at different positions.
        Assert.Equal([1L, 4L], new[] { Point.New(1, 2), namedtuple("Other", "y x").New(3, 4) }.Select(p => (long)((dynamic)p).x));
        dynamic point = Point.New(1, Point.New("a")), counted = namedtuple("Counted", "Count").New(7);
        Check.Repr("(2, 'a', 7, 1, ('x', 'y'))", ((object)(point.x + 1), (object)point.y.x, (object)counted.Count, (object)point[0], (object)point._fields));
        Check.Repr("Point(x=5, y=None)", (object)point._replace(kw("y", None), x: 5));
        Check.Repr("{'Count': 7}", (object)counted._asdict());
        Check.Raises<AttributeError>("'Point' object has no attribute 'z'", () => (object)point.z);
        Check.Raises<AttributeError>("can't set attribute", () => (object)(point.x = 2));
    }

    [Fact]
    public void DynamicAssignsToRecordsAndNamespaces()
    {
        dynamic cell = Cell.New(1, 2), space = new SimpleNamespace();
        cell.x += 1;
        cell._update(label: "a");
        space.cell = cell;
        space.cell.y = new[] { 1 };
        space.items = new PyList { cell };
        space.items[0][-1] += "b";
        space.items[0]["x"] *= space["cell"].x;
        Check.Repr("Cell(x=4, y=[1], label='ab')", (object)space.cell);
    }
}
