namespace PySharp;

public static partial class itertools
{
    /// <summary>Independent iterators over one input. It holds the items between the slowest and the fastest of them.</summary>
    public static PyTuple<PyIterator<T>> tee<T>(IEnumerable<T> iterable, long n = 2)
    {
        var readers = new PyIterator<T>[n >= 0 ? Require.ArrayLength(n) : throw new ValueError("n must be >= 0")];
        if (n > 0)
        {
            (TeeSource<T> source, Link<T> start) = (new(Builtins.iter(iterable)), new(default!));
            for (int i = 0; i < readers.Length; i++)
                readers[i] = new(new TeeReader<T>(source, start), "itertools._tee");
        }

        return new(readers);
    }

    /// <summary>An item that has been read. The collector frees the links that every reader has passed.</summary>
    private sealed class Link<T>(T item)
    {
        public T Item => item;

        public Link<T>? Next { get; set; }
    }

    private sealed class TeeSource<T>(PyIterator<T> items)
    {
        private bool _isReading;

        public Link<T>? Read()
        {
            if (_isReading)
                throw new RuntimeError("cannot re-enter the tee iterator");
            _isReading = true;
            try
            {
                return items.TryNext(out T item) ? new(item) : null;
            }
            finally
            {
                _isReading = false;
            }
        }
    }

    // By hand, because a compiled iterator keeps its first argument, and with it every link.
    private sealed class TeeReader<T>(TeeSource<T> source, Link<T> position) : IEnumerator<T>
    {
        public T Current => position.Item;

        object? System.Collections.IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if ((position.Next ??= source.Read()) is not { } next)
                return false;
            position = next;
            return true;
        }

        public void Reset() => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
