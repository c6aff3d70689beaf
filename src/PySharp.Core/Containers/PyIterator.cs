using System.Collections;

namespace PySharp;

/// <summary>
/// A Python iterator: it gives each item once. A second <c>foreach</c> goes on where the first stopped.
/// The source is disposed when it runs out. It is not thread-safe.
/// </summary>
public class PyIterator<T> : PyObject, IEnumerable<T>
{
    private IEnumerator<T>? _source;

    internal PyIterator(IEnumerator<T> source, string typeName) => (_source, TypeName) = (source, typeName);

    internal PyIterator(IEnumerable<T> source, string typeName)
        : this(source.GetEnumerator(), typeName)
    {
    }

    internal override string TypeName { get; }

    /// <summary>Iterates the items that are left.</summary>
    public IEnumerator<T> GetEnumerator() => new Enumerator(this);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal bool TryNext(out T item)
    {
        // Iterators can be stacked without end, as by x = chain(x, more) in a loop.
        Recursion.Check(0);
        if (_source?.MoveNext() == true)
        {
            item = _source.Current;
            return true;
        }

        _source?.Dispose();
        _source = null;
        item = default!;
        return false;
    }

    internal override IEnumerable<PyValue> Iterate() => this.Select(PyValue.From);

    // Disposing it leaves the iterator open, so that a later loop can go on.
    private sealed class Enumerator(PyIterator<T> owner) : IEnumerator<T>
    {
        private T _current = default!;

        public T Current => _current;

        object? IEnumerator.Current => _current;

        public bool MoveNext() => owner.TryNext(out _current);

        public void Reset() => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
