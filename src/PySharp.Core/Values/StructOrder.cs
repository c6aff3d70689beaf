using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>&lt;</c> on .NET tuples and generated records, which heaps and sorts are full of, without adapters.</summary>
internal static class StructOrder<T>
{
    private static readonly bool IsValueTuple = default(T) is ITuple && typeof(T).Assembly == typeof(ValueTuple).Assembly && typeof(T).IsGenericType;

    // .NET orders a tuple of integers as Python does, and a generated record's own order is Python's.
    private static readonly bool HasPythonsOrder = IsValueTuple ? IsOfIntegers(typeof(T)) : default(T) is IPyAdaptable and IComparable<T>;

    // The usual heap entry is a number and an object. All such pairs with one type of number have the same layout.
    private static readonly TypeCode NumberBeforeObject =
        IsValueTuple && typeof(T).GenericTypeArguments is [{ IsPrimitive: true } first, { IsValueType: false }] ? Type.GetTypeCode(first) : TypeCode.Empty;

    public static bool Applies => IsValueTuple || HasPythonsOrder;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Less(T left, T right) => HasPythonsOrder ? Comparer<T>.Default.Compare(left, right) < 0 : NumberBeforeObject switch
    {
        TypeCode.Int32 => LessByNumber<int>(left, right),
        TypeCode.Int64 => LessByNumber<long>(left, right),
        TypeCode.Double => LessByNumber<double>(left, right),
        _ => LessByItems((ITuple)left!, (ITuple)right!),
    };

    private static bool LessByNumber<TNumber>(T left, T right) where TNumber : struct, INumber<TNumber>
    {
        ((TNumber Number, object? Other) mine, (TNumber Number, object? Other) theirs) = (Unsafe.As<T, (TNumber, object?)>(ref left), Unsafe.As<T, (TNumber, object?)>(ref right));
        return mine.Number.Equals(theirs.Number) ? !Comparison.ItemsEqual(mine.Other, theirs.Other) && Comparison.Less(mine.Other, theirs.Other) : mine.Number < theirs.Number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool LessByItems(ITuple left, ITuple right)
    {
        for (int i = 0; i < left.Length; i++)
        {
            (PyValue mine, PyValue theirs) = (Item(left[i]), Item(right[i]));
            if (!Comparison.SameOrEqual(mine, theirs))
                return Comparison.Ordered(mine, theirs, OrderOp.Less);
        }

        return false;
    }

    private static PyValue Item(object? item) => item switch
    {
        int number => number,
        double number => number,
        long number => number,
        _ => Foreign.Wrap(item),
    };

    private static bool IsOfIntegers(Type type) =>
        type == typeof(int) || type == typeof(long) || (type.Name.StartsWith("ValueTuple`", StringComparison.Ordinal) && type.GenericTypeArguments.All(IsOfIntegers));
}
