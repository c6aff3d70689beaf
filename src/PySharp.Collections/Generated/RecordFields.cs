using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>For generated code: an ordering operator.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum RecordRelation
{
    /// <summary><c>&lt;</c>.</summary>
    Less = OrderOp.Less,

    /// <summary><c>&lt;=</c>.</summary>
    LessOrEqual = OrderOp.LessOrEqual,

    /// <summary><c>&gt;</c>.</summary>
    Greater = OrderOp.Greater,

    /// <summary><c>&gt;=</c>.</summary>
    GreaterOrEqual = OrderOp.GreaterOrEqual,
}

/// <summary>For generated code: Python's rules on typed fields, without boxing them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RecordFields
{
    /// <summary>Equality of a tuple's items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal<T>(T left, T right) => MayNest<T>() ? GuardedEqual(left, right) : Comparison.ItemsEqual(left, right);

    /// <summary>Equality of a data class's fields, by which a NaN differs from itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StrictlyEqual<T>(T left, T right) =>
        left is double or float or PyValue { IsFloat: true } ? PyValue.From(left) == PyValue.From(right) : Equal(left, right);

    /// <summary>Whether two values stand in a relation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds<T>(T left, T right, RecordRelation relation) => relation switch
    {
        RecordRelation.Less => Comparison.Less(left, right),
        RecordRelation.Greater => Comparison.Greater(left, right),
        _ => Comparison.Ordered(PyValue.From(left), PyValue.From(right), (OrderOp)relation),
    };

    /// <summary>The hash of the fields so far and one more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash<T>(int earlier, T field) => ((int)BitOperations.RotateLeft((uint)earlier, 13) * 31) + (MayNest<T>() ? GuardedHash(field) : Hashing.ForKey(field));

    /// <summary>
    /// <c>_replace</c> learns from the compiler which arguments a call names. A call that is bound at run time gets no
    /// such help, and so no line number either.
    /// </summary>
    public static void RequireStaticCall(int callerLine)
    {
        if (callerLine == 0)
            ThrowDynamicCall();
    }

    /// <summary>A value as a field's type.</summary>
    public static T To<T>(PyValue value)
    {
        if (typeof(T) == typeof(decimal) && value.IsFloat && decimal.TryParse(Repr.Of(value), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact))
            return (T)(object)exact;
        return value.As<T>();
    }

    /// <summary>A value as a collection of typed items. One that has that type already is not copied.</summary>
    public static T ToItems<T, TItem>(PyValue value, Func<PyValue, TItem> convert, Func<IEnumerable<TItem>, T> collect) =>
        value.Reference is not T && value.Kind is PyKind.List or PyKind.Tuple or PyKind.Set or PyKind.FrozenSet or PyKind.Range or PyKind.Bytes
            ? collect(value.Select(convert))
            : value.As<T>();

    /// <summary>A value as a dictionary of typed pairs. One that has that type already is not copied.</summary>
    public static T ToPairs<T, K, V>(PyValue value, Func<PyValue, K> key, Func<PyValue, V> convert, Func<IEnumerable<KeyValuePair<K, V>>, T> collect) =>
        value.Reference is not T && value.Kind == PyKind.Dict
            ? collect(PyMapping.PairsOf(value).Select(pair => KeyValuePair.Create(key(pair.Key), convert(pair.Value))))
            : value.As<T>();

    /// <summary>A value as a .NET tuple of typed items.</summary>
    public static T ToTuple<T>(PyValue value, int length, Func<PyValue[], T> collect) =>
        value.Reference is not T && value.Kind is PyKind.List or PyKind.Tuple ? collect(value.Unpack(length)) : value.As<T>();

    // A struct's own Equals and GetHashCode pass no depth guard on their way to a record inside it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayNest<T>() => typeof(T).IsValueType && RuntimeHelpers.IsReferenceOrContainsReferences<T>() && typeof(T) != typeof(PyValue);

    private static bool GuardedEqual<T>(T left, T right)
    {
        using Recursion.Scope scope = Recursion.Enter(Recursion.InComparison);
        return Comparison.ItemsEqual(left, right);
    }

    private static int GuardedHash<T>(T field)
    {
        using Recursion.Scope scope = Recursion.Enter(Recursion.InHash);
        return Hashing.ForKey(field);
    }

    private static void ThrowDynamicCall() => throw new TypeError("fields cannot be replaced through a dynamic call: cast the record and the arguments to their types");
}
