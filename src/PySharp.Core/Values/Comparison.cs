using System.Runtime.CompilerServices;

namespace PySharp;

internal enum OrderOp
{
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// <summary>Python's equality and ordering.</summary>
internal static class Comparison
{
    /// <summary>Whether the relation holds, given the sign of a three-way comparison.</summary>
    public static bool Holds(this OrderOp op, int sign) => op switch
    {
        OrderOp.Less => sign < 0,
        OrderOp.LessOrEqual => sign <= 0,
        OrderOp.Greater => sign > 0,
        _ => sign >= 0,
    };

    /// <summary>What containers use: an object is equal to itself without being asked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SameOrEqual(PyValue left, PyValue right) =>
        left.IsSame(right) || Equal(left, right) || (left.IsFloat && right.IsFloat && left.RawDouble.Equals(right.RawDouble));

    public static bool Equal(PyValue left, PyValue right)
    {
        if (left.HasProtocol || right.HasProtocol)
        {
            using Recursion.Scope scope = Recursion.Enter(Recursion.InComparison);
            return (left.HasProtocol ? left.Protocol.EqualTo(right) : null)
                ?? (right.HasProtocol ? right.Protocol.EqualTo(left) : null)
                ?? left.IsSame(right);
        }

        if (left.Kind == PyKind.Str)
            return right.Kind == PyKind.Str && left.RawString == right.RawString;
        return left.IsNumber && right.IsNumber ? CompareNumbers(left, right) == 0 : left.IsNone && right.IsNone;
    }

    public static bool Ordered(PyValue left, PyValue right, OrderOp op)
    {
        if (left.IsNumber && right.IsNumber)
            return CompareNumbers(left, right) is { } sign && op.Holds(sign);
        if (left.Kind == PyKind.Str && right.Kind == PyKind.Str)
            return op.Holds(CodePoints.Compare(left.RawString, right.RawString));

        using Recursion.Scope scope = Recursion.Enter(Recursion.InComparison);
        return (left.HasProtocol ? left.Protocol.OrderedTo(right, op) : null)
            ?? (right.HasProtocol ? right.Protocol.OrderedTo(left, Mirror(op)) : null)
            ?? throw new TypeError($"'{Symbol(op)}' not supported between instances of '{left.TypeName}' and '{right.TypeName}'");
    }

    /// <summary>Equality of a typed container's items, without boxing them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ItemsEqual<T>(T left, T right)
    {
        if (typeof(T).IsValueType)
            return EqualityComparer<T>.Default.Equals(left, right);
        if (left is string first && right is string second)
            return first == second;
        return SameOrEqual(Foreign.Wrap(left), Foreign.Wrap(right));
    }

    /// <summary>Python's <c>&lt;</c> on a typed container's items, without boxing the common ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Less<T>(T left, T right)
    {
        if (typeof(T) == typeof(int))
            return (int)(object)left! < (int)(object)right!;
        if (typeof(T) == typeof(long))
            return (long)(object)left! < (long)(object)right!;
        if (typeof(T) == typeof(double))
            return (double)(object)left! < (double)(object)right!;
        if (!typeof(T).IsValueType && left is string first && right is string second)
            return CodePoints.Compare(first, second) < 0;
        if (typeof(T).IsValueType && StructOrder<T>.Applies)
            return StructOrder<T>.Less(left, right);
        return Ordered(PyValue.From(left), PyValue.From(right), OrderOp.Less);
    }

    /// <summary>Python's <c>&gt;</c>. It differs from a swapped <see cref="Less"/> only in its error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Greater<T>(T left, T right) =>
        typeof(T).IsPrimitive ? Less(right, left) : Ordered(PyValue.From(left), PyValue.From(right), OrderOp.Greater);

    /// <summary>The exact sign of <c>left - right</c>, or null if either is NaN.</summary>
    private static int? CompareNumbers(PyValue left, PyValue right)
    {
        if (left.FitsLong && right.FitsLong)
            return left.RawLong.CompareTo(right.RawLong);
        if (!left.IsFloat)
            return right.IsFloat ? -Floats.CompareToInteger(right.RawDouble, left) : left.RawBigInteger.CompareTo(right.RawBigInteger);
        if (!right.IsFloat)
            return Floats.CompareToInteger(left.RawDouble, right);
        return double.IsNaN(left.RawDouble) || double.IsNaN(right.RawDouble) ? null : left.RawDouble.CompareTo(right.RawDouble);
    }

    private static OrderOp Mirror(OrderOp op) => op switch
    {
        OrderOp.Less => OrderOp.Greater,
        OrderOp.LessOrEqual => OrderOp.GreaterOrEqual,
        OrderOp.Greater => OrderOp.Less,
        _ => OrderOp.LessOrEqual,
    };

    private static string Symbol(OrderOp op) => op switch
    {
        OrderOp.Less => "<",
        OrderOp.LessOrEqual => "<=",
        OrderOp.Greater => ">",
        _ => ">=",
    };
}
