using System.Buffers;
using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class json
{
    /// <summary>The JSON text of a value, exactly as Python writes it.</summary>
    /// <exception cref="TypeError">An object is of no JSON type, and <paramref name="default"/> gives none for it.</exception>
    [OverloadResolutionPriority(1)]
    public static string dumps(
        PyValue obj, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format).Dumps(obj);

    /// <summary>The JSON text of a .NET dictionary, sequence, tuple, number or other object, exactly as Python writes it.</summary>
    /// <exception cref="TypeError">An object is of no JSON type, and <paramref name="default"/> gives none for it.</exception>
    public static string dumps(
        object? obj, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format).Dumps(PyValue.From(obj));

    /// <summary>Writes a value to a text file or a writer, a few kilobytes at a time.</summary>
    [OverloadResolutionPriority(3)]
    public static void dump(
        PyValue obj, TextWriter fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format)
            .Dump(obj, Sinks.For(fp));

    /// <summary>Writes a .NET object to a text file or a writer, a few kilobytes at a time.</summary>
    [OverloadResolutionPriority(2)]
    public static void dump(
        object? obj, TextWriter fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format)
            .Dump(PyValue.From(obj), Sinks.For(fp));

    /// <summary>Writes a value to a binary file or a stream, in UTF-8, a few kilobytes at a time.</summary>
    [OverloadResolutionPriority(1)]
    public static void dump(
        PyValue obj, Stream fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format)
            .Dump(obj, Sinks.For(fp));

    /// <summary>Writes a .NET object to a binary file or a stream, in UTF-8, a few kilobytes at a time.</summary>
    public static void dump(
        object? obj, Stream fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format)
            .Dump(PyValue.From(obj), Sinks.For(fp));

    /// <summary>Writes a value to a buffer writer, in UTF-8, a few kilobytes at a time.</summary>
    [OverloadResolutionPriority(1)]
    public static void dump(
        PyValue obj, IBufferWriter<byte> fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format)
            .Dump(obj, Sinks.For(fp));

    /// <summary>Writes a .NET object to a buffer writer, in UTF-8, a few kilobytes at a time.</summary>
    public static void dump(
        object? obj, IBufferWriter<byte> fp, KeywordOnly _ = default, bool skipkeys = false, bool ensure_ascii = true,
        bool check_circular = true, bool allow_nan = true, JSONEncoder? cls = null, PyValue? indent = null,
        (string item, string key)? separators = null, Func<object, object?>? @default = null, bool sort_keys = false, string? float_format = null) =>
        JSONEncoder.From(cls, skipkeys, ensure_ascii, check_circular, allow_nan, indent, separators, @default, sort_keys, float_format)
            .Dump(PyValue.From(obj), Sinks.For(fp));
}
