namespace PySharp;

public static partial class itertools
{
    /// <summary>Each run of equal items. The groups share the input, so a group is empty once the next one is taken.</summary>
    public static PyIterator<(T key, PyIterator<T> group)> groupby<T>(IEnumerable<T> iterable) => groupby<T, T>(iterable, null);

    /// <summary>Each run of items with equal keys. The groups share the input, so a group is empty once the next one is taken.</summary>
    public static PyIterator<(TKey key, PyIterator<T> group)> groupby<T, TKey>(IEnumerable<T> iterable, Func<T, TKey>? key) =>
        Named(new Runs<T, TKey>(Builtins.iter(iterable), KeyFunction.OrIdentity(key)).Groups());

    private sealed class Runs<T, TKey>(PyIterator<T> source, Func<T, TKey> keyOf)
    {
        // The item that has been read but not yet given out.
        private (TKey Key, T Item) _next;
        private bool _hasNext;
        private long _currentRun;

        public IEnumerable<(TKey, PyIterator<T>)> Groups()
        {
            while (Peek())
            {
                TKey key = _next.Key;
                yield return (key, Named(Members(key, _currentRun), "_grouper"));
                _currentRun++;
                while (Continues(key))
                    _hasNext = false;
            }
        }

        private IEnumerable<T> Members(TKey key, long run)
        {
            while (run == _currentRun && Continues(key))
            {
                _hasNext = false;
                yield return _next.Item;
            }
        }

        private bool Continues(TKey key) => Peek() && Comparison.ItemsEqual(key, _next.Key);

        private bool Peek()
        {
            if (!_hasNext && source.TryNext(out T item))
                (_next, _hasNext) = ((keyOf(item), item), true);
            return _hasNext;
        }
    }
}
