namespace PySharp.Collections.Tests.Generated;

[NamedTuple]
public readonly partial record struct Point(int x, int y = 0);

[NamedTuple, Extends(typeof(Point))]
public readonly partial record struct Point3(int x, int y, int z = 0);

[NamedTuple, Extends(typeof(Point3))]
public readonly partial record struct Event(int x, int y, int z, double t);

[NamedTuple]
public partial record struct Person(string name, int? age = null, string? nickname = "none", PyValue extra = default, IList<int>? scores = null);

[NamedTuple]
public sealed partial record Node(int value, Node? left = null, Node? right = null);

[NamedTuple]
public partial record Shape(string name, [DefaultFactory] PyList<string>? tags = null);

[NamedTuple]
public sealed partial record Circle(string name, PyList<string>? tags, double radius) : Shape(name, tags);

[NamedTuple]
public partial record Named(string name);

[NamedTuple]
public partial record Pet(string name, int legs) : Named(name);

[NamedTuple]
public readonly partial record struct Ticket([DefaultFactory(nameof(Ticket.Next))] int? id = null, double price = -0.0, DayOfWeek day = DayOfWeek.Friday)
{
    private static int s_issued;

    private static int Next() => Interlocked.Increment(ref s_issued);
}

[NamedTuple]
internal readonly partial record struct Pair<T>(T first, T second);

[NamedTuple]
internal readonly partial record struct Awkward(int count, string Length, int Count, string Item, int TypeName, bool @class, int Shape);

[NamedTuple(mutable: true)]
public partial record struct Cursor(int line, int column);

[NamedTuple(mutable: true)]
public sealed partial record Link(string label, Link? next = null);

[NamedTuple]
public sealed partial record Order(int id, Point at, List<Point> path, Dictionary<string, double[]> sizes, decimal price, (int, string)? note = null);

[DataClass]
public partial record Item(string name, double price = 0, [DefaultFactory] PyList<Item>? parts = null);

[DataClass]
public sealed partial record Gift(string name, double price, PyList<Item>? parts, Wrapping wrapping) : Item(name, price, parts);

[NamedTuple]
public sealed partial record Wrapping(Release paper, object ribbon);

[DataClass(frozen: true, order: true)]
public readonly partial record struct Release(int major, int minor = 0);

public static partial class Outer<TKey>
{
    [DataClass(frozen: true, order: true)]
    internal sealed partial record Entry<TValue>(TKey key, TValue value);
}

[DataClass]
public sealed partial record Account(int id, string secret)
{
    public string Repr() => $"<account {id}>";

    public bool Equals(Account? other) => id == other?.id;

    public override int GetHashCode() => id;
}
