using System.Collections;

namespace PySharp;

// The list as PyValue and the BCL see it. The BCL's members keep the BCL's exceptions.
public partial class PyList<T> : IList<T>, IReadOnlyList<T>
{
    bool ICollection<T>.IsReadOnly => false;

    internal override PyKind Kind => PyKind.List;

    internal override string TypeName => "list";

    internal override int Length => _count;

    T IReadOnlyList<T>.this[int index] => _items[Indexing.CheckDotNet(index, _count)];

    T IList<T>.this[int index]
    {
        get => _items[Indexing.CheckDotNet(index, _count)];
        set => _items[Indexing.CheckDotNet(index, _count)] = value;
    }

    /// <summary>The same as <see cref="append"/>, for collection initializers.</summary>
    public void Add(T item) => append(item);

    /// <summary>Python's <c>item in xs</c>.</summary>
    public bool Contains(T item) => Search.IndexOf<T>(AsSpan(), item) >= 0;

    /// <summary>Iterates by position, as Python does.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<T>.Clear() => clear();

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Array.Copy(_items, 0, array, arrayIndex, _count);

    bool ICollection<T>.Remove(T item)
    {
        int at = Search.IndexOf<T>(AsSpan(), item);
        if (at >= 0)
            delitem(at);
        return at >= 0;
    }

    int IList<T>.IndexOf(T item) => Search.IndexOf<T>(AsSpan(), item);

    void IList<T>.Insert(int index, T item) => insert(Indexing.CheckDotNet(index, _count + 1), item);

    void IList<T>.RemoveAt(int index) => delitem(Indexing.CheckDotNet(index, _count));

    internal override PyValue ItemAt(int index) => PyValue.From(_items[index]);

    internal override PyValue SliceOf(SliceBounds bounds) => Own(bounds.Copy<T>(AsSpan()));

    internal override void SetItem(PyValue key, PyValue value)
    {
        if (key.Kind == PyKind.Slice)
            setitem((Slice)key, value.TryIterate()?.Select(item => item.As<T>())!);
        else
            _items[Position(key, "list assignment")] = value.As<T>();
    }

    internal override void DelItem(PyValue key)
    {
        if (key.Kind == PyKind.Slice)
            delitem((Slice)key);
        else
            delitem(Position(key, "list assignment"));
    }

    internal override PyObject Copy(CopyMemo? memo)
    {
        var twin = (PyList<T>)MemberwiseClone();
        twin._items = AsSpan().ToArray();
        memo?.CopyParts(this, twin, twin._items);
        return twin;
    }

    /// <summary>The list's enumerator.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly PyList<T> _list;
        private int _next;

        internal Enumerator(PyList<T> list) => (_list, Current) = (list, default!);

        /// <inheritdoc/>
        public T Current { readonly get; private set; }

        readonly object? IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            if (_next >= _list._count)
            {
                // A finished iterator stays finished, even if the list grows.
                _next = int.MaxValue;
                return false;
            }

            Current = _list._items[_next++];
            return true;
        }

        void IEnumerator.Reset() => _next = 0;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
