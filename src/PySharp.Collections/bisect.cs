using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>bisect</c> module: binary search by Python's <c>&lt;</c> in a sorted list, between <c>lo</c> and
/// <c>hi</c>. A <c>key</c> applies to the items; the searches take <c>x</c> as a key already.
/// </summary>
public sealed class bisect : BisectModuleBase
{
    private bisect()
    {
    }

    /// <summary>Where <paramref name="x"/> would go, before any equal items.</summary>
    public static int bisect_left<T, TKey>(IReadOnlyList<T> a, TKey x, int lo = 0, int? hi = null, KeywordOnly _ = default, Func<T, TKey>? key = null) =>
        (int)Locate(a, x, lo, hi, key, afterEqual: false);

    /// <summary>Where <paramref name="x"/> would go, after any equal items.</summary>
    public static int bisect_right<T, TKey>(IReadOnlyList<T> a, TKey x, int lo = 0, int? hi = null, KeywordOnly _ = default, Func<T, TKey>? key = null) =>
        (int)Locate(a, x, lo, hi, key, afterEqual: true);

    /// <summary>Where <paramref name="x"/> would go in a range of any length, before any equal items.</summary>
    [OverloadResolutionPriority(1)]
    public static long bisect_left<TKey>(PyRange<long> a, TKey x, long lo = 0, long? hi = null, KeywordOnly _ = default, Func<long, TKey>? key = null) =>
        Locate(a, x, lo, hi, key, afterEqual: false);

    /// <summary>Where <paramref name="x"/> would go in a range of any length, after any equal items.</summary>
    [OverloadResolutionPriority(1)]
    public static long bisect_right<TKey>(PyRange<long> a, TKey x, long lo = 0, long? hi = null, KeywordOnly _ = default, Func<long, TKey>? key = null) =>
        Locate(a, x, lo, hi, key, afterEqual: true);

    /// <summary>Inserts an item in its place, before any equal items.</summary>
    public static void insort_left<T>(IList<T> a, T x, int lo = 0, int? hi = null) => Insert<T, T>(a, x, lo, hi, null, afterEqual: false);

    /// <summary>Inserts an item in the place of its key, before any equal ones.</summary>
    public static void insort_left<T, TKey>(IList<T> a, T x, int lo = 0, int? hi = null, KeywordOnly _ = default, Func<T, TKey>? key = null) =>
        Insert(a, x, lo, hi, key, afterEqual: false);

    /// <summary>Inserts an item in its place, after any equal items.</summary>
    public static void insort_right<T>(IList<T> a, T x, int lo = 0, int? hi = null) => Insert<T, T>(a, x, lo, hi, null, afterEqual: true);

    /// <summary>Inserts an item in the place of its key, after any equal ones.</summary>
    public static void insort_right<T, TKey>(IList<T> a, T x, int lo = 0, int? hi = null, KeywordOnly _ = default, Func<T, TKey>? key = null) =>
        Insert(a, x, lo, hi, key, afterEqual: true);

    /// <inheritdoc cref="insort_right{T}"/>
    public static void insort<T>(IList<T> a, T x, int lo = 0, int? hi = null) => insort_right(a, x, lo, hi);

    /// <inheritdoc cref="insort_right{T, TKey}"/>
    public static void insort<T, TKey>(IList<T> a, T x, int lo = 0, int? hi = null, KeywordOnly _ = default, Func<T, TKey>? key = null) =>
        insort_right(a, x, lo, hi, key: key);

    private static void Insert<T, TKey>(IList<T> a, T x, int lo, int? hi, Func<T, TKey>? key, bool afterEqual)
    {
        IReadOnlyList<T>? items = a as IReadOnlyList<T> ?? a?.AsReadOnly();
        long at = key is null ? Locate<T, T>(items, x, lo, hi, null, afterEqual) : Locate(items, key(x), lo, hi, key, afterEqual);
        if (a is null || a.IsReadOnly)
            throw new AttributeError($"'{(a is null ? "NoneType" : Foreign.NameOf(a.GetType()))}' object has no attribute 'insert'");
        a.Insert(Indexing.Clamp(at, a.Count), x);
    }

    private static long Locate<T, TKey>(IReadOnlyList<T>? a, TKey x, long lo, long? hi, Func<T, TKey>? key, bool afterEqual)
    {
        if (lo < 0)
            throw new ValueError("lo must be non-negative");

        // Python also reads a hi of -1 as "to the end".
        long end = hi is { } given and not -1 ? given : a is PyRange range ? range.LongCount : Builtins.len(a!);
        while (lo < end)
        {
            long middle = lo + ((end - lo) / 2);
            T item = ItemAt(Require.Subscriptable(a), middle);
            if (key is not null ? GoesAfter(x, key(item), afterEqual) : GoesAfter(x, item, afterEqual))
                lo = middle + 1;
            else
                end = middle;
        }

        return lo;
    }

    private static bool GoesAfter<TKey, T>(TKey x, T item, bool afterEqual) =>
        typeof(T) == typeof(TKey) ? GoesAfterLike(x, Unsafe.As<T, TKey>(ref item), afterEqual) : GoesAfterLike(PyValue.From(x), PyValue.From(item), afterEqual);

    private static bool GoesAfterLike<T>(T x, T item, bool afterEqual) => afterEqual ? !Comparison.Less(x, item) : Comparison.Less(item, x);

    // Through PyValue, a position past the end gets the error of the sequence's own type.
    private static T ItemAt<T>(IReadOnlyList<T> a, long index) =>
        a is PyRange || (index >= a.Count && a is PyObject) ? PyValue.From(a)[index].As<T>() : a.getitem(index);
}

/// <summary>Lends <c>bisect</c> its <c>bisect</c>, since a C# class cannot declare a member with its own name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class BisectModuleBase
{
    private protected BisectModuleBase()
    {
    }

    /// <summary>The same as <c>bisect_right</c>.</summary>
    public static int bisect<T, TKey>(IReadOnlyList<T> a, TKey x, int lo = 0, int? hi = null, KeywordOnly _ = default, Func<T, TKey>? key = null) =>
        PySharp.bisect.bisect_right(a, x, lo, hi, key: key);
}
