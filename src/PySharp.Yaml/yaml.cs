namespace PySharp;

/// <summary>PyYAML's safe functions. They read and write plain data only, and never construct or run anything that a document names.</summary>
public static partial class yaml
{
    /// <summary>The value of the one document in text. None if there is no document.</summary>
    /// <exception cref="YAMLError">The input is not one document of plain data.</exception>
    public static PyValue safe_load(string stream) => DocumentReader.LoadOne(Source.Of(stream));

    /// <summary>The value of the one document in bytes, which are UTF-8 or, after a byte-order mark, UTF-16. None if there is no document.</summary>
    /// <exception cref="YAMLError">The input is not one document of plain data.</exception>
    public static PyValue safe_load(ReadOnlySpan<byte> stream) => DocumentReader.LoadOne(Source.Of(stream));

    /// <summary>The value of the one document in the rest of a text file. None if there is no document.</summary>
    /// <exception cref="YAMLError">The input is not one document of plain data.</exception>
    public static PyValue safe_load(TextReader stream) => DocumentReader.LoadOne(Source.Of(stream));

    /// <summary>The value of the one document in the rest of a binary file, which is UTF-8 or, after a byte-order mark, UTF-16. None if there is no document.</summary>
    /// <exception cref="YAMLError">The input is not one document of plain data.</exception>
    public static PyValue safe_load(Stream stream) => DocumentReader.LoadOne(Source.Of(stream));

    /// <summary>The value of each document in text. Each is parsed when it is asked for.</summary>
    public static PyIterator<PyValue> safe_load_all(string stream) => Documents(() => Source.Of(stream));

    /// <summary>The value of each document in bytes, which are UTF-8 or, after a byte-order mark, UTF-16. Each is parsed when it is asked for.</summary>
    public static PyIterator<PyValue> safe_load_all(ReadOnlySpan<byte> stream)
    {
        byte[] data = stream.ToArray();
        return Documents(() => Source.Of(data));
    }

    /// <summary>The value of each document in the rest of a text file. Each is parsed when it is asked for.</summary>
    public static PyIterator<PyValue> safe_load_all(TextReader stream) => Documents(() => Source.Of(stream));

    /// <summary>The value of each document in the rest of a binary file, which is UTF-8 or, after a byte-order mark, UTF-16. Each is parsed when it is asked for.</summary>
    public static PyIterator<PyValue> safe_load_all(Stream stream) => Documents(() => Source.Of(stream));

    private static PyIterator<PyValue> Documents(Func<Source> open) => new(DocumentReader.LoadAll(open), "generator");
}
