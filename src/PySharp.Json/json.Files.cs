using System.Runtime.CompilerServices;

namespace PySharp;

// JSON Lines output and whole files by path, which Python does not have.
public static partial class json
{
    /// <summary>Writes each item as one line of JSON Lines to a text file or a writer. A failure leaves only whole lines.</summary>
    [OverloadResolutionPriority(1)]
    public static void dumplines<T>(
        IEnumerable<T> items, TextWriter fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, null, separators, @default, sort_keys, float_format)
            .DumpLines(items, Sinks.For(fp));

    /// <summary>Writes each item as one line of JSON Lines to a stream, in UTF-8. A failure leaves only whole lines.</summary>
    public static void dumplines<T>(
        IEnumerable<T> items, Stream fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, null, separators, @default, sort_keys, float_format)
            .DumpLines(items, Sinks.For(fp));

    /// <summary>Parses a file in UTF-8, UTF-16 or UTF-32, or else in the <paramref name="encoding"/> given.</summary>
    public static PyValue load_path(
        string path, string? encoding = null,
        KeywordOnly _ = default, JSONDecoder? cls = null, Func<PyDict, object?>? object_hook = null,
        Func<string, object?>? parse_float = null, Func<string, object?>? parse_int = null, Func<string, object?>? parse_constant = null,
        Func<PyList<(string key, PyValue value)>, object?>? object_pairs_hook = null, bool strict = true) =>
        JsonFile.Load(path, encoding, JSONDecoder.From(cls, object_hook, parse_float, parse_int, parse_constant, object_pairs_hook, strict));

    /// <summary>Saves a value as a UTF-8 file, atomically: a failure half-way leaves the old file whole.</summary>
    [OverloadResolutionPriority(1)]
    public static void dump_path(
        PyValue obj, string path, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JsonFile.Save(obj, path,
            JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format));

    /// <summary>Saves a value as a UTF-8 file, atomically: a failure half-way leaves the old file whole.</summary>
    public static void dump_path(
        object? obj, string path, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JsonFile.Save(PyValue.From(obj), path,
            JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format));
}
