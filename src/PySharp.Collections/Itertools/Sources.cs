namespace PySharp;

/// <summary>Several open inputs, closed together.</summary>
internal sealed class Sources<T> : IDisposable
{
    private readonly List<IEnumerator<T>> _open = [];

    public int Count => _open.Count;

    public IEnumerator<T> this[int index] => _open[index];

    public IEnumerator<T> Open(IEnumerable<T> iterable)
    {
        _open.Add(Require.Iterable(iterable).GetEnumerator());
        return _open[^1];
    }

    public void Dispose() => _open.ForEach(source => source.Dispose());
}
