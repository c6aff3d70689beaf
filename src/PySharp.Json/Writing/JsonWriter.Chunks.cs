namespace PySharp;

// The lazy form behind iterencode, which cuts the text where Python does.
internal sealed partial class JsonWriter
{
    public IEnumerable<string> Chunks(PyValue value) => UnwrappedChunks(Unwrap(value));

    private IEnumerable<string> UnwrappedChunks(PyValue value) =>
        TryWriteScalar(value) ? [Take()]
        : value.Kind == PyKind.Dict ? ObjectChunks(value)
        : ItemsOf(value) is { } items ? ArrayChunks(value, items)
        : StandInChunks(value);

    private IEnumerable<string> ArrayChunks(PyValue array, IEnumerable<PyValue> items)
    {
        bool any = Open(array.Reference!, '[');
        foreach (PyValue item in items.Select(Unwrap))
        {
            BeginItem(ref any);
            if (item.HasProtocol)
                yield return Take();
            foreach (string chunk in Chunks(item))
                yield return chunk;
        }

        foreach (string chunk in ClosingChunks(any, ']'))
            yield return chunk;
    }

    private IEnumerable<string> ObjectChunks(PyValue mapping)
    {
        bool any = Open(mapping.Reference!, '{');
        if (mapping.IsTrue)
            yield return Take();
        foreach ((PyValue key, PyValue value) in PairsOf(mapping))
        {
            if (KeyText(Unwrap(key)) is not { } text)
                continue;
            bool isSeparated = any || _indent is not null;
            BeginItem(ref any);
            if (isSeparated)
                yield return Take();
            WriteString(text);
            yield return Take();
            yield return _keySeparator;
            foreach (string chunk in Chunks(value))
                yield return chunk;
        }

        foreach (string chunk in ClosingChunks(any, '}'))
            yield return chunk;
    }

    private IEnumerable<string> StandInChunks(PyValue value)
    {
        foreach (string chunk in Chunks(EnterStandIn(value)))
            yield return chunk;
        _depth--;
    }

    private string[] ClosingChunks(bool any, char bracket)
    {
        Close(any, bracket);
        string text = Take();
        return any && _indent is not null ? [text[..^1], text[^1..]] : [text];
    }
}
