using System.Numerics;

namespace PySharp;

public sealed partial class timedelta
{
    /// <summary>The sum.</summary>
    public static timedelta operator +(timedelta left, timedelta right) => (timedelta)Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>The difference.</summary>
    public static timedelta operator -(timedelta left, timedelta right) => (timedelta)Operators.Apply(BinaryOp.Subtract, left, right);

    /// <summary>The opposite duration.</summary>
    public static timedelta operator -(timedelta value) => (timedelta)Operators.Apply(UnaryOp.Negate, value);

    /// <summary>The same duration.</summary>
    public static timedelta operator +(timedelta value) => (timedelta)Operators.Apply(UnaryOp.Plus, value);

    /// <summary>The exact product.</summary>
    public static timedelta operator *(timedelta left, long right) => (timedelta)Operators.Apply(BinaryOp.Multiply, left, right);

    /// <summary>The exact product.</summary>
    public static timedelta operator *(long left, timedelta right) => (timedelta)Operators.Apply(BinaryOp.Multiply, left, right);

    /// <summary>The product, to the nearest microsecond.</summary>
    public static timedelta operator *(timedelta left, double right) => (timedelta)Operators.Apply(BinaryOp.Multiply, left, right);

    /// <summary>The product, to the nearest microsecond.</summary>
    public static timedelta operator *(double left, timedelta right) => (timedelta)Operators.Apply(BinaryOp.Multiply, left, right);

    /// <summary>The quotient, to the nearest microsecond.</summary>
    public static timedelta operator /(timedelta left, long right) => (timedelta)Operators.Apply(BinaryOp.Divide, left, right);

    /// <summary>The quotient, to the nearest microsecond.</summary>
    public static timedelta operator /(timedelta left, double right) => (timedelta)Operators.Apply(BinaryOp.Divide, left, right);

    /// <summary>The ratio of two durations.</summary>
    public static double operator /(timedelta left, timedelta right) => (double)Operators.Apply(BinaryOp.Divide, left, right);

    /// <summary>The remainder, which has the divisor's sign.</summary>
    public static timedelta operator %(timedelta left, timedelta right) => (timedelta)Operators.Apply(BinaryOp.Modulo, left, right);

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(timedelta? left, timedelta? right) => (PyObject?)left == right;

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(timedelta? left, timedelta? right) => !(left == right);

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(timedelta left, timedelta right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(timedelta left, timedelta right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(timedelta left, timedelta right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(timedelta left, timedelta right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>Orders by Python's <c>&lt;</c>. A null comes first.</summary>
    public int CompareTo(timedelta? other) => other is null ? 1 : ((PyValue)this).CompareTo(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => base.Equals(obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    internal override PyValue? Apply(UnaryOp op) => op switch
    {
        UnaryOp.Negate => Of(-Total),
        UnaryOp.Abs => Of(Int128.Abs(Total)),
        UnaryOp.Plus => this,
        _ => default(PyValue?),
    };

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected)
    {
        if (other.Reference is timedelta peer && !reflected)
            return Combine(op, peer.Total);
        if (op == BinaryOp.FloorDivide && other.IsInteger && !reflected)
            return OfAnySize(Integers.DivMod(Total, other.RawBigInteger).Quotient);
        if (!other.IsNumber || !(op == BinaryOp.Multiply || (op == BinaryOp.Divide && !reflected)))
            return default;
        if (op == BinaryOp.Multiply && other.FitsLong && Total == (long)Total)
            return Of(Math.BigMul((long)Total, other.RawLong));

        (BigInteger top, BigInteger bottom) = other.IsFloat ? other.RawDouble.as_integer_ratio() : (other.RawBigInteger, BigInteger.One);
        if (op == BinaryOp.Divide)
            (top, bottom) = (bottom * top.Sign, BigInteger.Abs(top));
        return OfAnySize(bottom.IsZero ? throw new ZeroDivisionError("integer division or modulo by zero") : Integers.DivideToNearest(Total * top, bottom));
    }

    private static timedelta OfAnySize(BigInteger microseconds) => Of(Int128.CreateSaturating(microseconds));

    private PyValue? Combine(BinaryOp op, Int128 other)
    {
        switch (op)
        {
            case BinaryOp.Add:
                return Of(Total + other);
            case BinaryOp.Subtract:
                return Of(Total - other);
            case BinaryOp.Divide or BinaryOp.FloorDivide:
                return Integers.Apply(op, (BigInteger)Total, (BigInteger)other);
            case BinaryOp.Modulo:
                return Of(Integers.DivMod(Total, other, op).Remainder);
            case BinaryOp.DivMod:
                (Int128 quotient, Int128 remainder) = Integers.DivMod(Total, other);
                return PyTuple.Own([(BigInteger)quotient, Of(remainder)]);
            default:
                return default;
        }
    }
}
