using System.Collections.Concurrent;

namespace PySharp.Patterns;

/// <summary>The most recently compiled patterns of one kind. Finding one takes no lock.</summary>
internal sealed class PatternCache<TSource, TPattern>(Func<TSource, RegexFlag, TimeSpan?, TPattern> create)
    where TSource : class
{
    public const int Capacity = 512;

    private readonly ConcurrentDictionary<Key, TPattern> _patterns = new();
    private readonly Queue<Key> _oldestFirst = new();

    public TPattern Get(TSource? source, RegexFlag flags, TimeSpan? timeout)
    {
        var key = new Key(source ?? throw new TypeError("first argument must be string or compiled pattern"), flags, timeout);
        if (_patterns.TryGetValue(key, out TPattern? pattern))
            return pattern;
        pattern = create(source, flags, timeout);
        lock (_oldestFirst)
        {
            if (_patterns.TryAdd(key, pattern))
                _oldestFirst.Enqueue(key);
            if (_oldestFirst.Count > Capacity)
                _patterns.TryRemove(_oldestFirst.Dequeue(), out _);
        }

        return pattern;
    }

    public void Clear()
    {
        lock (_oldestFirst)
        {
            _patterns.Clear();
            _oldestFirst.Clear();
        }
    }

    private readonly record struct Key(TSource Source, RegexFlag Flags, TimeSpan? Timeout);
}
