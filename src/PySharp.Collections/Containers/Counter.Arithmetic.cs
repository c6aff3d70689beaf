namespace PySharp;

// Counters as multisets. Every result keeps only the counts above zero.
public sealed partial class Counter<T>
{
    /// <summary>The sums of the counts.</summary>
    public static Counter<T> operator +(Counter<T> left, Counter<T> right) => Combined(BinaryOp.Add, left, right);

    /// <summary>The differences of the counts.</summary>
    public static Counter<T> operator -(Counter<T> left, Counter<T> right) => Combined(BinaryOp.Subtract, left, right);

    /// <summary>The larger of each pair of counts.</summary>
    public static Counter<T> operator |(Counter<T> left, Counter<T> right) => Combined(BinaryOp.Or, left, right);

    /// <summary>The smaller of each pair of counts.</summary>
    public static Counter<T> operator &(Counter<T> left, Counter<T> right) => Combined(BinaryOp.And, left, right);

    /// <summary>The counts above zero.</summary>
    public static Counter<T> operator +(Counter<T> counter) => (+(PyValue)counter).As<Counter<T>>();

    /// <summary>The counts below zero, negated.</summary>
    public static Counter<T> operator -(Counter<T> counter) => (-(PyValue)counter).As<Counter<T>>();

    /// <summary>Python's <c>+=</c>, in place.</summary>
    public void operator +=(Counter<T> other) => Combine(BinaryOp.Add, other);

    /// <summary>Python's <c>-=</c>, in place.</summary>
    public void operator -=(Counter<T> other) => Combine(BinaryOp.Subtract, other);

    /// <summary>Python's <c>|=</c>, in place. It keeps the larger counts, where a dict's takes the other's.</summary>
    public new void operator |=(IEnumerable<KeyValuePair<T, long>> other) => Combine(BinaryOp.Or, other as Counter<T> ?? new(Require.Iterable(other)));

    /// <summary>Python's <c>&amp;=</c>, in place.</summary>
    public void operator &=(Counter<T> other) => Combine(BinaryOp.And, other);

    /// <summary>Whether no count of the left is higher, and one is lower.</summary>
    public static bool operator <(Counter<T> left, Counter<T> right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Whether no count of the left is higher.</summary>
    public static bool operator <=(Counter<T> left, Counter<T> right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Whether no count of the left is lower, and one is higher.</summary>
    public static bool operator >(Counter<T> left, Counter<T> right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Whether no count of the left is lower.</summary>
    public static bool operator >=(Counter<T> left, Counter<T> right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    internal override bool? EqualTo(PyValue other) => IsCounter(other) ? Signs(other).All(sign => sign == 0) : base.EqualTo(other);

    internal override bool? OrderedTo(PyValue other, OrderOp op) =>
        IsCounter(other) ? Signs(other).All(sign => sign == 0 || op.Holds(sign)) && (op.Holds(0) || Signs(other).Any(sign => sign != 0)) : null;

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected)
    {
        if (reflected || !IsCounter(other) || op is not (BinaryOp.Add or BinaryOp.Subtract or BinaryOp.Or or BinaryOp.And))
            return base.Apply(op, other, reflected);
        return (PyValue)(other.Reference is Counter<T> peer ? (PyObject)Combined(op, this, peer) : Counter<PyValue>.Combined(op, new((PyValue)this), new(other)));
    }

    internal override PyValue? Apply(UnaryOp op) =>
        op is UnaryOp.Plus or UnaryOp.Negate ? (PyValue)Combined(op == UnaryOp.Plus ? BinaryOp.Add : BinaryOp.Subtract, [], this) : default(PyValue?);

    private static Counter<T> Combined(BinaryOp op, Counter<T> left, Counter<T> right)
    {
        if (left is null || right is null)
            return Operators.Apply(op, left, right).As<Counter<T>>();
        Counter<T> result = left.copy();
        result.Combine(op, right);
        return result;
    }

    private bool IsCounter(PyValue other) => other.Reference is PyMapping peer && peer.TypeName == TypeName;

    /// <summary>How each count compares with the other counter's, whose item type may differ.</summary>
    private IEnumerable<int> Signs(PyValue other) => Iterate().Concat(other).Select(key => GetItem(key).RawLong.CompareTo(other[key].RawLong));

    private void Combine(BinaryOp op, Counter<T> other)
    {
        foreach (T key in (op == BinaryOp.And ? this : Require.Receiver(other, "items")).keys())
        {
            (long mine, long theirs) = (this[key], Require.Subscriptable(other)[key]);
            this[key] = op switch
            {
                BinaryOp.Add => Fit((Int128)mine + theirs),
                BinaryOp.Subtract => Fit((Int128)mine - theirs),
                BinaryOp.Or => Math.Max(mine, theirs),
                _ => Math.Min(mine, theirs),
            };
        }

        foreach (T key in items().Where(pair => pair.value <= 0).Select(pair => pair.key).ToArray())
            delitem(key);
    }
}
