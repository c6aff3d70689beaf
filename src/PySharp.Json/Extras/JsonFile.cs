namespace PySharp;

/// <summary>Whole JSON files by path.</summary>
internal static class JsonFile
{
    public static PyValue Load(string path, string? encoding, JSONDecoder options)
    {
        using BufferedIOBase file = Builtins.open(path, "rb"u8);
        return options.decode(Decode(file.read(), encoding));
    }

    public static void Save(PyValue value, string path, JSONEncoder options) => AtomicFile.Write(path, file => options.Dump(value, Sinks.For(file)));

    /// <summary>A file's text, without its byte-order mark and with plain line ends, as Python's text files give them.</summary>
    public static string Decode(ReadOnlySpan<byte> data, string? encoding)
    {
        try
        {
            string text = encoding is null ? EncodingDetection.Decode(data, "surrogatepass") : Codecs.Lookup(encoding).Decode(data);
            return Newlines.Translate(text.StartsWith('\uFEFF') ? text[1..] : text);
        }
        catch (UnicodeDecodeError error) when (encoding is null)
        {
            TextPlace place = TextPlace.Start.After(Codecs.Lookup(error.encoding).Decode(error.@object.AsSpan()[..error.start], "replace"));
            throw new UnicodeDecodeError(error.encoding, error.@object, error.start, error.end, error.reason) { OwnMessage = JsonFaults.BadBytes(error.Message, place) };
        }
    }
}
