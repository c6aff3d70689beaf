using System.Collections;

namespace PySharp;

/// <summary>Enumerates what a function returns until that is null. Unlike a C# iterator, it survives an exception, as Python's readers do.</summary>
internal sealed class RowCursor<TRow>(Func<TRow?> read, IDisposable source) : IEnumerator<TRow> where TRow : class
{
    private TRow? _row;

    public TRow Current => _row!;

    object IEnumerator.Current => Current;

    public bool MoveNext() => (_row = read()) is not null;

    public void Reset() => throw new NotSupportedException();

    public void Dispose() => source.Dispose();
}
