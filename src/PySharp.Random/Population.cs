namespace PySharp;

/// <summary>What a choice is drawn from. A range is indexed, never listed, so it may be longer than any array.</summary>
internal readonly struct Population<T>
{
    private readonly IReadOnlyList<T>? _list;
    private readonly IEnumerable<T> _source;

    public Population(IEnumerable<T> items)
    {
        _source = items;
        if (items is IReadOnlyList<T> list and not PyRange { LongCount: > int.MaxValue })
            _list = list;
        else if (items is PyIterator<T> || (items is not (PyValue or PyObject) && Source.Kind == PyKind.Object))
            _source = _list = items.ToArray();
        Count = _list?.Count ?? (Source.Reference is PyRange range ? range.LongCount : Builtins.len(Source));
    }

    public long Count { get; }

    private PyValue Source => _source is Characters characters ? characters.Text : PyValue.From(_source);

    /// <summary>The item, or the source's own error for an index that it lacks.</summary>
    public T this[long index] => _list is not null && index < Count ? _list[(int)index] : Source[index].As<T>();
}
