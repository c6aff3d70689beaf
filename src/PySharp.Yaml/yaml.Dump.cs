using System.Collections;

namespace PySharp;

public static partial class yaml
{
    /// <summary>Writes a value as a YAML document, exactly as PyYAML does. .NET's arrays, lists, dictionaries, sets, tuples and dates count as Python's.</summary>
    /// <exception cref="RepresenterError">A value is of another type.</exception>
    public static string safe_dump(
        object? data, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        Dumper.Text([PyValue.From(data)], new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys));

    /// <summary>Writes a value as a YAML document, and gives the bytes in an encoding.</summary>
    public static PyBytes safe_dump(
        object? data, string encoding, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        PyBytes.Own(Dumper.Bytes([PyValue.From(data)], new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys), encoding));

    /// <summary>Writes a value as a YAML document to a text file, and flushes it. The file's own encoding applies.</summary>
    public static void safe_dump(
        object? data, TextWriter stream, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null, string? encoding = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        Send(Require.Receiver(stream, "write"), Dumper.Text([PyValue.From(data)], new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys)));

    /// <summary>Writes a value as a YAML document to a binary stream, in UTF-8 by default, and flushes it.</summary>
    public static void safe_dump(
        object? data, Stream stream, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null, string? encoding = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        Send(Require.Receiver(stream, "write"), Dumper.Bytes([PyValue.From(data)], new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys), encoding));

    /// <summary>Writes each value as a YAML document, exactly as PyYAML does. .NET's arrays, lists, dictionaries, sets, tuples and dates count as Python's.</summary>
    /// <exception cref="RepresenterError">A value is of another type.</exception>
    public static string safe_dump_all(
        IEnumerable documents, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        Dumper.Text(PyValue.From(documents), new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys));

    /// <summary>Writes each value as a YAML document, and gives the bytes in an encoding.</summary>
    public static PyBytes safe_dump_all(
        IEnumerable documents, string encoding, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        PyBytes.Own(Dumper.Bytes(PyValue.From(documents), new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys), encoding));

    /// <summary>Writes each value as a YAML document to a text file, and flushes it. The file's own encoding applies.</summary>
    public static void safe_dump_all(
        IEnumerable documents, TextWriter stream, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null, string? encoding = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        Send(Require.Receiver(stream, "write"), Dumper.Text(PyValue.From(documents), new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys)));

    /// <summary>Writes each value as a YAML document to a binary stream, in UTF-8 by default, and flushes it.</summary>
    public static void safe_dump_all(
        IEnumerable documents, Stream stream, KeywordOnly _ = default, string? default_style = null, bool? default_flow_style = false, bool canonical = false,
        int? indent = null, double? width = null, bool allow_unicode = false, string? line_break = null, string? encoding = null,
        bool explicit_start = false, bool explicit_end = false, (int, int)? version = null, IReadOnlyDictionary<string, string>? tags = null, bool sort_keys = true) =>
        Send(Require.Receiver(stream, "write"), Dumper.Bytes(PyValue.From(documents), new(
            default_style, default_flow_style, canonical, indent, width, allow_unicode, line_break, explicit_start, explicit_end, version, tags, sort_keys), encoding));

    private static void Send(TextWriter stream, string text)
    {
        stream.Write(text);
        stream.Flush();
    }

    private static void Send(Stream stream, byte[] data)
    {
        stream.Write(data);
        stream.Flush();
    }
}
