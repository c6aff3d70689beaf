using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>deque</c>, as a ring buffer: both ends and any index take constant time. It equals another deque with
/// equal items, is unhashable, and is not thread-safe.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ItemsDebugView))]
public sealed partial class deque<T> : PySequence
{
    private const int MaxCapacity = 1 << 30;

    private readonly long _limit = long.MaxValue;

    // The length is zero or a power of two, so that a mask wraps a position.
    private T[] _ring = [];
    private int _head;
    private int _version;

    /// <summary>An empty deque without a limit.</summary>
    public deque()
    {
    }

    /// <summary>A deque of the items. Once it holds <paramref name="maxlen"/>, adding at one end drops from the other.</summary>
    public deque(IEnumerable<T>? iterable = null, long? maxlen = null)
    {
        this.maxlen = maxlen < 0 ? throw new ValueError("maxlen must be non-negative") : maxlen;
        _limit = maxlen ?? long.MaxValue;
        extend(iterable ?? []);
    }

    /// <summary>Python's <c>len</c>.</summary>
    public int Count { get; private set; }

    /// <summary>The most items that the deque keeps, or null for no limit.</summary>
    public long? maxlen { get; }

    /// <summary>The item at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public T this[long index]
    {
        get => At(Indexing.Resolve(index, Count, "deque"));
        set => At(Indexing.Resolve(index, Count, "deque")) = value;
    }

    /// <summary>The item at an index such as <c>^1</c>.</summary>
    public T this[Index index]
    {
        get => this[Indexing.FromIndex(index)];
        set => this[Indexing.FromIndex(index)] = value;
    }

    /// <summary>Python's <c>+</c>. The result has the left side's limit.</summary>
    public static deque<T> operator +(deque<T> left, deque<T> right) => Operators.Apply(BinaryOp.Add, left, right).As<deque<T>>();

    /// <summary>Python's <c>*</c>.</summary>
    public static deque<T> operator *(deque<T> items, long count) => Operators.Apply(BinaryOp.Multiply, items, count).As<deque<T>>();

    /// <summary>Python's <c>*</c>.</summary>
    public static deque<T> operator *(long count, deque<T> items) => items * count;

    /// <summary>Python's <c>+=</c>, in place.</summary>
    public void operator +=(IEnumerable<T> iterable) => extend(iterable);

    /// <summary>Python's <c>*=</c>, in place.</summary>
    public void operator *=(long count)
    {
        // Only the last repeats outlast the limit, but a total past any size is an error all the same.
        if (maxlen is { } limit && Count > 0 && (Int128)Count * count <= long.MaxValue)
            count = (long)Int128.Min(count, (Int128)(limit / Count) + 1);
        T[] repeated = Operators.Repeat<T>([.. this], count);
        clear();
        extend(repeated);
    }

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(deque<T> left, deque<T> right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(deque<T> left, deque<T> right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(deque<T> left, deque<T> right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(deque<T> left, deque<T> right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>Adds an item at the right.</summary>
    public void append(T item)
    {
        Reserve();
        At(Count++) = item;
        if (Count > _limit)
            popleft();
    }

    /// <summary>Adds an item at the left.</summary>
    public void appendleft(T item)
    {
        Reserve();
        (_head, Count) = (Wrap(-1), Count + 1);
        _ring[_head] = item;
        if (Count > _limit)
            pop();
    }

    /// <summary>Removes and returns the rightmost item.</summary>
    public T pop()
    {
        RequireAnItem();
        return Take(ref At(--Count));
    }

    /// <summary>Removes and returns the leftmost item.</summary>
    public T popleft()
    {
        RequireAnItem();
        T item = Take(ref _ring[_head]);
        (_head, Count) = (Wrap(1), Count - 1);
        return item;
    }

    /// <summary>Adds the items at the right.</summary>
    public void extend(IEnumerable<T> iterable)
    {
        foreach (T item in Detached(iterable))
            append(item);
    }

    /// <summary>Adds the items at the left one by one, which reverses them.</summary>
    public void extendleft(IEnumerable<T> iterable)
    {
        foreach (T item in Detached(iterable))
            appendleft(item);
    }

    /// <summary>Inserts an item before an index. An index out of range means the nearer end.</summary>
    public void insert(long index, T value)
    {
        if (Count == _limit)
            throw new IndexError("deque already at its maximum size");
        int at = Indexing.Clamp(index, Count);
        bool nearLeft = at < Count / 2;
        if (nearLeft)
            appendleft(value);
        else
            append(value);
        Move(nearLeft ? 0 : Count - 1, at);
    }

    /// <summary>Python's <c>del d[index]</c>.</summary>
    public void delitem(long index)
    {
        int at = Indexing.Resolve(index, Count, "deque");
        bool nearLeft = at < Count / 2;
        Move(at, nearLeft ? 0 : Count - 1);
        _ = nearLeft ? popleft() : pop();
    }

    /// <summary>Removes the first item that equals the value.</summary>
    public void remove(T value) => delitem(index(value));

    /// <summary>The index of the first item that equals the value, within the bounds.</summary>
    public int index(T value, long start = 0, long stop = sys.maxsize) =>
        Find(value, Indexing.Clamp(start, Count), Indexing.Clamp(stop, Count)) is >= 0 and var at
            ? at
            : throw new ValueError($"{Repr.Of(PyValue.From(value))} is not in deque");

    /// <summary>How many items equal the value.</summary>
    public int count(T value) => this.Count(item => Comparison.ItemsEqual(item, value));

    /// <summary>Moves the last <paramref name="n"/> items to the left end. A negative number turns the other way.</summary>
    public void rotate(long n = 1)
    {
        if (Count <= 1)
            return;
        _version++;
        int right = (int)(((n % Count) + Count) % Count), left = Count - right;
        for (int i = 0; right <= left && i < right; i++)
            appendleft(pop());
        for (int i = 0; right > left && i < left; i++)
            append(popleft());
    }

    /// <summary>Reverses the items in place.</summary>
    public void reverse()
    {
        for (int low = 0, high = Count - 1; low < high; low++, high--)
            (At(low), At(high)) = (At(high), At(low));
    }

    /// <summary>Removes every item.</summary>
    public void clear() => (_version, _ring, _head, Count) = (Count > 0 ? _version + 1 : _version, [], 0, 0);

    /// <summary>A shallow copy with the same limit.</summary>
    public deque<T> copy() => (deque<T>)Copy(null);

    private int Wrap(int position) => (_head + position) & (_ring.Length - 1);

    private ref T At(int position) => ref _ring[Wrap(position)];

    private T Take(ref T slot)
    {
        T item = slot;
        slot = default!;
        _version++;
        return item;
    }

    private void RequireAnItem()
    {
        if (Count == 0)
            throw new IndexError("pop from an empty deque");
    }

    private void Reserve()
    {
        _version++;
        if (Count == _ring.Length)
            Grow();
    }

    private void Grow()
    {
        T[] larger = Count < MaxCapacity ? new T[Math.Max(4, Count * 2)] : throw new MemoryError();
        Array.Copy(_ring, _head, larger, 0, Count - _head);
        Array.Copy(_ring, 0, larger, Count - _head, _head);
        (_ring, _head) = (larger, 0);
    }

    /// <summary>Moves one item, and shifts those that it passes.</summary>
    private void Move(int from, int to)
    {
        T item = At(from);
        for (int step = Math.Sign(to - from); from != to; from += step)
            At(from) = At(from + step);
        At(to) = item;
    }

    private int Find(T value, int from, int to)
    {
        for (int i = from, version = _version; i < to; i++)
        {
            bool found = Comparison.ItemsEqual(At(i), value);
            RequireUnchanged(version);
            if (found)
                return i;
        }

        return -1;
    }

    private void RequireUnchanged(int version)
    {
        if (version != _version)
            throw new RuntimeError("deque mutated during iteration");
    }

    // A deque can be extended by itself.
    private IEnumerable<T> Detached(IEnumerable<T> iterable) =>
        ReferenceEquals(iterable is PyValue value ? value.Reference : iterable, this) ? [.. this] : Require.Iterable(iterable);
}
