using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>json</c> module. The options are described on <see cref="JSONDecoder"/> and <see cref="JSONEncoder"/>.
/// Where Python takes a class as <c>cls</c>, pass an instance: the other arguments apply to a copy of it.
/// </summary>
public static partial class json
{
    /// <summary>Parses a text. Objects become <see cref="PyDict"/> and arrays <see cref="PyList"/>.</summary>
    /// <exception cref="JSONDecodeError">The text is not one JSON value.</exception>
    [OverloadResolutionPriority(3)]
    public static PyValue loads(
        string s, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        LoadText(s, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Parses bytes in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.</summary>
    /// <exception cref="JSONDecodeError">The text is not one JSON value.</exception>
    [OverloadResolutionPriority(2)]
    public static PyValue loads(
        byte[] s, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        LoadValue(PyValue.From(s), JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Parses bytes in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.</summary>
    /// <exception cref="JSONDecodeError">The text is not one JSON value.</exception>
    [OverloadResolutionPriority(1)]
    public static PyValue loads(
        ReadOnlySpan<byte> s, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        ByteDocument.Parse(s, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Parses a str, bytes or a bytearray.</summary>
    /// <exception cref="JSONDecodeError">The text is not one JSON value.</exception>
    public static PyValue loads(
        PyValue s, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        LoadValue(s, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Parses a str, bytes or a bytearray, with methods as hooks that return a struct such as <see cref="PyValue"/>.</summary>
    [OverloadResolutionPriority(-1)]
    public static PyValue loads<T>(
        PyValue s, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, T>? object_hook = null,
        Func<string, T>? parse_float = null, Func<string, T>? parse_int = null, Func<string, T>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, T>? object_pairs_hook = null, bool strict = true) =>
        LoadValue(s, JSONDecoder.From(cls, Boxed(object_hook), Boxed(parse_float), Boxed(parse_int), Boxed(parse_constant), Boxed(object_pairs_hook), strict));

    /// <summary>Parses the rest of a text file or a reader.</summary>
    /// <exception cref="JSONDecodeError">The text is not one JSON value.</exception>
    [OverloadResolutionPriority(1)]
    public static PyValue load(
        TextReader fp, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        LoadText(Require.Receiver(fp, "read").ReadToEnd(), JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Parses the rest of a binary file or a stream, in UTF-8, UTF-16 or UTF-32.</summary>
    /// <exception cref="JSONDecodeError">The text is not one JSON value.</exception>
    public static PyValue load(
        Stream fp, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        ByteDocument.Parse(ByteDocument.ReadRest(fp), JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Parses the rest of a text file or a reader, with methods as hooks that return a struct such as <see cref="PyValue"/>.</summary>
    [OverloadResolutionPriority(-1)]
    public static PyValue load<T>(
        TextReader fp, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, T>? object_hook = null,
        Func<string, T>? parse_float = null, Func<string, T>? parse_int = null, Func<string, T>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, T>? object_pairs_hook = null, bool strict = true) =>
        LoadText(Require.Receiver(fp, "read").ReadToEnd(), JSONDecoder.From(cls, Boxed(object_hook), Boxed(parse_float), Boxed(parse_int), Boxed(parse_constant), Boxed(object_pairs_hook), strict));

    /// <summary>Python's name for the encoding that <c>loads</c> takes bytes to be in.</summary>
    public static string detect_encoding(ReadOnlySpan<byte> b) => EncodingDetection.Detect(b);

    private static PyValue LoadText(string? text, JSONDecoder decoder) =>
        text is null ? throw NotText(PyValue.None)
        : text.StartsWith('\uFEFF') ? throw new JSONDecodeError(JsonFaults.ByteOrderMark, text, 0)
        : decoder.decode(text);

    private static PyValue LoadValue(PyValue source, JSONDecoder decoder) => source.Kind switch
    {
        PyKind.Str => LoadText(source.RawString, decoder),
        PyKind.Bytes or PyKind.ByteArray => ByteDocument.Parse(((PyByteSequence)source.Protocol).AsSpan(), decoder),
        _ => throw NotText(source),
    };

    private static TypeError NotText(PyValue source) => new($"the JSON object must be str, bytes or bytearray, not {source.TypeName}");

    private static Func<TArgument, object?>? Boxed<TArgument, T>(Func<TArgument, T>? hook) => hook is null ? null : argument => hook(argument);
}
