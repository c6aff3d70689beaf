using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class Builtins
{
    /// <summary>The first of the smallest items.</summary>
    public static T min<T>(IEnumerable<T> iterable) => Extreme(iterable, item => item, false, out T found) ? found : throw Empty(nameof(min));

    /// <summary>The first of the smallest items, or the default if there is none.</summary>
    [OverloadResolutionPriority(-1)]
    public static T min<T>(IEnumerable<T> iterable, KeywordOnly _ = default, T @default = default!) =>
        Extreme(iterable, item => item, false, out T found) ? found : @default;

    /// <summary>The first of the items with the smallest key.</summary>
    public static T min<T, TKey>(IEnumerable<T> iterable, Func<T, TKey> key) => Extreme(iterable, key, false, out T found) ? found : throw Empty(nameof(min));

    /// <summary>The first of the items with the smallest key, or the default if there is none.</summary>
    public static T min<T, TKey>(IEnumerable<T> iterable, Func<T, TKey> key, T @default) => Extreme(iterable, key, false, out T found) ? found : @default;

    /// <summary>The smallest character.</summary>
    public static string min(string iterable) => min(CodePoints.Characters(iterable));

    /// <summary>The character for which the function is smallest.</summary>
    [OverloadResolutionPriority(1)]
    public static string min<TKey>(string iterable, Func<string, TKey> key) =>
        min(CodePoints.Characters(iterable), key);

    /// <summary>The smallest of a dict's keys.</summary>
    public static K min<K, V>(PyDict<K, V> iterable) => min(Keys(iterable));

    /// <summary>The dict key for which the function gives the smallest result.</summary>
    [OverloadResolutionPriority(1)]
    public static K min<K, V, TKey>(PyDict<K, V> iterable, Func<K, TKey> key) => min(Keys(iterable), key);

    /// <summary>The smallest key, or the default if there is none.</summary>
    public static K min<K, V>(PyDict<K, V> iterable, KeywordOnly _ = default, K @default = default!) =>
        min(Keys(iterable), @default: @default);

    /// <summary>The key for which the function is smallest, or the default if there is none.</summary>
    public static K min<K, V, TKey>(PyDict<K, V> iterable, Func<K, TKey> key, K @default) =>
        min(Keys(iterable), key, @default);

    /// <summary>The smaller of the two, or the first if they are equal.</summary>
    public static T min<T>(T arg1, T arg2) => Comparison.Less(arg2, arg1) ? arg2 : arg1;

    /// <summary>The first of the smallest arguments.</summary>
    public static T min<T>(T arg1, T arg2, T arg3, params ReadOnlySpan<T> args) => min<T>([arg1, arg2, arg3, .. args]);

    /// <summary>The one of the two with the smaller key.</summary>
    public static T min<T, TKey>(T arg1, T arg2, Func<T, TKey> key) => min([arg1, arg2], key);

    /// <summary>The first of the largest items.</summary>
    public static T max<T>(IEnumerable<T> iterable) => Extreme(iterable, item => item, true, out T found) ? found : throw Empty(nameof(max));

    /// <summary>The first of the largest items, or the default if there is none.</summary>
    [OverloadResolutionPriority(-1)]
    public static T max<T>(IEnumerable<T> iterable, KeywordOnly _ = default, T @default = default!) =>
        Extreme(iterable, item => item, true, out T found) ? found : @default;

    /// <summary>The first of the items with the largest key.</summary>
    public static T max<T, TKey>(IEnumerable<T> iterable, Func<T, TKey> key) => Extreme(iterable, key, true, out T found) ? found : throw Empty(nameof(max));

    /// <summary>The first of the items with the largest key, or the default if there is none.</summary>
    public static T max<T, TKey>(IEnumerable<T> iterable, Func<T, TKey> key, T @default) => Extreme(iterable, key, true, out T found) ? found : @default;

    /// <summary>The largest character.</summary>
    public static string max(string iterable) => max(CodePoints.Characters(iterable));

    /// <summary>The character for which the function is largest.</summary>
    [OverloadResolutionPriority(1)]
    public static string max<TKey>(string iterable, Func<string, TKey> key) =>
        max(CodePoints.Characters(iterable), key);

    /// <summary>The largest of a dict's keys.</summary>
    public static K max<K, V>(PyDict<K, V> iterable) => max(Keys(iterable));

    /// <summary>The dict key for which the function gives the largest result.</summary>
    [OverloadResolutionPriority(1)]
    public static K max<K, V, TKey>(PyDict<K, V> iterable, Func<K, TKey> key) => max(Keys(iterable), key);

    /// <summary>The largest key, or the default if there is none.</summary>
    public static K max<K, V>(PyDict<K, V> iterable, KeywordOnly _ = default, K @default = default!) =>
        max(Keys(iterable), @default: @default);

    /// <summary>The key for which the function is largest, or the default if there is none.</summary>
    public static K max<K, V, TKey>(PyDict<K, V> iterable, Func<K, TKey> key, K @default) =>
        max(Keys(iterable), key, @default);

    /// <summary>The larger of the two, or the first if they are equal.</summary>
    public static T max<T>(T arg1, T arg2) => Comparison.Greater(arg2, arg1) ? arg2 : arg1;

    /// <summary>The first of the largest arguments.</summary>
    public static T max<T>(T arg1, T arg2, T arg3, params ReadOnlySpan<T> args) => max<T>([arg1, arg2, arg3, .. args]);

    /// <summary>The one of the two with the larger key.</summary>
    public static T max<T, TKey>(T arg1, T arg2, Func<T, TKey> key) => max([arg1, arg2], key);

    private static ValueError Empty(string function) => new($"{function}() iterable argument is empty");

    private static bool Extreme<T, TKey>(IEnumerable<T> iterable, Func<T, TKey>? key, bool largest, out T best)
    {
        if (key is null)
            return Extreme(iterable, item => item, largest, out best);

        (best, TKey bestKey, bool any) = (default!, default!, false);
        foreach (T item in Require.Iterable(iterable))
        {
            TKey itemKey = key(item);
            if (!any || (largest ? Comparison.Greater(itemKey, bestKey) : Comparison.Less(itemKey, bestKey)))
                (best, bestKey, any) = (item, itemKey, true);
        }

        return any;
    }
}
