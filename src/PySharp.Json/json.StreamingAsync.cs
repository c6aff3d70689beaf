using System.Runtime.CompilerServices;

namespace PySharp;

// The streaming functions with asynchronous reads.
public static partial class json
{
    /// <summary>Yields the values that stand back to back in a stream in UTF-8, UTF-16 or UTF-32, each as soon as it is complete.</summary>
    public static IAsyncEnumerable<PyValue> iterload_async(
        Stream fp, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true, CancellationToken cancellationToken = default) =>
        new DocumentStream(new TextWindow(fp), JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict))
            .IterateAsync(cancellationToken);

    /// <summary>Yields the values that stand back to back in a text file or a reader, each as soon as it is complete.</summary>
    [OverloadResolutionPriority(1)]
    public static IAsyncEnumerable<PyValue> iterload_async(
        TextReader fp, KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true, CancellationToken cancellationToken = default) =>
        new DocumentStream(new TextWindow(fp), JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict))
            .IterateAsync(cancellationToken);

    /// <summary>
    /// Yields the items of one array in a stream in UTF-8, UTF-16 or UTF-32, each as soon as it is complete. <paramref name="path"/> is the key,
    /// or the list of keys and indices, that leads to the array.
    /// </summary>
    public static IAsyncEnumerable<PyValue> iterarray_async(
        Stream fp, PyValue path = default,
        KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true, CancellationToken cancellationToken = default) =>
        new ArrayStream(new TextWindow(fp), path, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict))
            .IterateAsync(cancellationToken);

    /// <summary>
    /// Yields the items of one array in a text file or a reader, each as soon as it is complete. <paramref name="path"/> is the key,
    /// or the list of keys and indices, that leads to the array.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static IAsyncEnumerable<PyValue> iterarray_async(
        TextReader fp, PyValue path = default,
        KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true, CancellationToken cancellationToken = default) =>
        new ArrayStream(new TextWindow(fp), path, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict))
            .IterateAsync(cancellationToken);

    /// <summary>
    /// Yields the value on each line of a stream in UTF-8, UTF-16 or UTF-32. A bad line goes to <paramref name="on_error"/>
    /// and reading goes on; without that, it is raised.
    /// </summary>
    public static IAsyncEnumerable<PyValue> iterlines_async(
        Stream fp, Action<JSONDecodeError>? on_error = null,
        KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true, CancellationToken cancellationToken = default) =>
        new LineStream(new TextWindow(fp), on_error, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict))
            .IterateAsync(cancellationToken);

    /// <summary>
    /// Yields the value on each line of a text file or a reader. A bad line goes to <paramref name="on_error"/>
    /// and reading goes on; without that, it is raised.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static IAsyncEnumerable<PyValue> iterlines_async(
        TextReader fp, Action<JSONDecodeError>? on_error = null,
        KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true, CancellationToken cancellationToken = default) =>
        new LineStream(new TextWindow(fp), on_error, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict))
            .IterateAsync(cancellationToken);
}
