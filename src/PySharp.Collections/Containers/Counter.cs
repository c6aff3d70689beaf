using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>Counter</c>: a dict from items to counts, in which a missing item counts zero. Two counters are equal
/// when all their counts are. It is unhashable and not thread-safe.
/// </summary>
public sealed partial class Counter<T> : PyDict<T, long>, IHasMissing<T, long>
{
    /// <summary>An empty counter.</summary>
    public Counter()
    {
    }

    /// <summary>Counts the items.</summary>
    [OverloadResolutionPriority(2)]
    public Counter(IEnumerable<T>? iterable) => update(iterable);

    /// <summary>Starts from a mapping's counts.</summary>
    [OverloadResolutionPriority(1)]
    public Counter(IEnumerable<KeyValuePair<T, long>> iterable) => update(iterable);

    /// <summary>Counts the items of any iterable, or starts from the counts of any mapping and the keyword arguments.</summary>
    public Counter(PyValue iterable, params ReadOnlySpan<KeywordArgument> kwds) => update(iterable, kwds);

    internal override string TypeName => "Counter";

    /// <summary>Raises <see cref="NotImplementedError"/>, as in Python.</summary>
    public static new Counter<T> fromkeys(IEnumerable<T> iterable, long v = 0) =>
        throw new NotImplementedError("Counter.fromkeys() is undefined.  Use Counter(iterable) instead.");

    /// <summary>Counts the items too.</summary>
    [OverloadResolutionPriority(2)]
    public void update(IEnumerable<T>? iterable) => Tally(iterable, 1);

    /// <summary>Counts the items of any iterable, or adds the counts of any mapping and the keyword arguments.</summary>
    public void update(PyValue iterable, params ReadOnlySpan<KeywordArgument> kwds) => Tally(iterable, kwds, 1);

    /// <summary>Adds a mapping's counts.</summary>
    public void update(IEnumerable<KeyValuePair<T, int>> iterable) => Tally(Widened(iterable), 1);

    /// <summary>Adds a mapping's counts.</summary>
    public override void update(IEnumerable<KeyValuePair<T, long>> other) => Tally(other, 1);

    /// <summary>Adds each pair's count to its item.</summary>
    public override void update(IEnumerable<(T, long)> other) => Tally(Require.Iterable(other).Select(pair => KeyValuePair.Create(pair.Item1, pair.Item2)), 1);

    /// <summary>Takes one off for each item. Counts can fall below zero.</summary>
    [OverloadResolutionPriority(2)]
    public void subtract(IEnumerable<T>? iterable) => Tally(iterable, -1);

    /// <summary>Takes off the items of any iterable, or the counts of any mapping and the keyword arguments.</summary>
    public void subtract(PyValue iterable, params ReadOnlySpan<KeywordArgument> kwds) => Tally(iterable, kwds, -1);

    /// <summary>Takes off a mapping's counts.</summary>
    [OverloadResolutionPriority(1)]
    public void subtract(IEnumerable<KeyValuePair<T, long>> iterable) => Tally(iterable, -1);

    /// <summary>Takes off a mapping's counts.</summary>
    public void subtract(IEnumerable<KeyValuePair<T, int>> iterable) => Tally(Widened(iterable), -1);

    /// <summary>The <paramref name="n"/> highest counts, or all, from the highest. Equal counts keep their order.</summary>
    public PyList<(T key, long value)> most_common(long? n = null) => heapq.nlargest(n ?? Count, items(), pair => pair.value);

    /// <summary>Each item, as many times as its count.</summary>
    public PyIterator<T> elements() => itertools.chain_from_iterable(Builtins.iter(items()).Select(pair => itertools.repeat(pair.key, pair.value)));

    /// <summary>The sum of the counts.</summary>
    public long total() => Builtins.sum(values());

    /// <summary>Python's <c>del c[key]</c>, which ignores a missing key.</summary>
    public override void delitem(T key) => TryRemove(key, out _);

    /// <summary>A shallow copy.</summary>
    public override Counter<T> copy() => CopyInto(new Counter<T>());

    bool IHasMissing<T, long>.TryGetOrMake(T key, out long value)
    {
        value = this[key];
        return true;
    }

    internal static IEnumerable<KeyValuePair<T, long>> Widened(IEnumerable<KeyValuePair<T, int>> counts) =>
        Require.Iterable(counts).Select(pair => KeyValuePair.Create(pair.Key, (long)pair.Value));

    internal override long Missing(T key) => 0;

    internal override PyValue GetItem(PyValue key) => TryLookup(key, out PyValue count) ? count : 0;

    internal override void DelItem(PyValue key)
    {
        if (ContainsValue(key))
            base.DelItem(key);
    }

    internal override void WriteRepr(StringBuilder text)
    {
        text.Append("Counter(");
        if (Count > 0)
            Repr.WritePairs(text, most_common().Select(pair => KeyValuePair.Create(PyValue.From(pair.key), (PyValue)pair.value)));
        text.Append(')');
    }

    private static long Fit(Int128 count) => count == (long)count ? (long)count : throw new OverflowError("count does not fit a long");

    private void Tally(T item, Int128 change)
    {
        ref long count = ref SlotFor(item, out _);
        count = Fit(count + change);
    }

    private void Tally(IEnumerable<T>? items, int sign)
    {
        if (items is PyValue value)
        {
            Tally(value, [], sign);
            return;
        }

        foreach (T item in items ?? [])
            Tally(item, (Int128)sign);
    }

    private void Tally(IEnumerable<KeyValuePair<T, long>>? counts, int sign)
    {
        foreach ((T item, long count) in counts ?? [])
            Tally(item, (Int128)count * sign);
    }

    private void Tally(PyValue source, ReadOnlySpan<KeywordArgument> keywords, int sign)
    {
        if (source.Reference is KeywordArgument first)
            Tally(default, [first, .. keywords], sign);
        else if (source.Reference is PyDict<T, long> typed)
            Tally(typed, sign);
        else if (source.HasProtocol && source.Protocol is PyMapping mapping)
            Tally(mapping.Pairs().Select(pair => KeyValuePair.Create(pair.Key.As<T>(), (long)pair.Value)), sign);
        else if (!source.IsNone)
            Tally(source.Select(item => item.As<T>()), sign);

        if (source.Reference is not KeywordArgument && !keywords.IsEmpty)
            Tally(Builtins.dict(keywords), [], sign);
    }
}
