namespace PySharp;

/// <summary>The lines of <c>splitlines</c> as spans of the original text or bytes. It allocates nothing.</summary>
/// <typeparam name="T"><see cref="char"/> or <see cref="byte"/>.</typeparam>
public ref struct LineEnumerator<T> where T : unmanaged
{
    private readonly bool _keepends;
    private ReadOnlySpan<T> _rest;

    internal LineEnumerator(ReadOnlySpan<T> text, bool keepends)
    {
        _rest = text;
        _keepends = keepends;
    }

    /// <summary>The present line.</summary>
    public ReadOnlySpan<T> Current { get; private set; }

    /// <summary>Itself, for <c>foreach</c>.</summary>
    public readonly LineEnumerator<T> GetEnumerator() => this;

    /// <summary>Moves to the next line, if there is one.</summary>
    public bool MoveNext()
    {
        if (_rest.IsEmpty)
            return false;
        (int end, int next) = Lines.Find(_rest, 0);
        Current = _rest[..(_keepends ? next : end)];
        _rest = _rest[next..];
        return true;
    }
}
