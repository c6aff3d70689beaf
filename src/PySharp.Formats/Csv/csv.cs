namespace PySharp;

/// <summary>Python's <c>csv</c> module. See also <see cref="DictReader"/>, <see cref="DictWriter"/> and <see cref="Sniffer"/>.</summary>
public static class csv
{
    /// <summary>Quote only the fields that need it.</summary>
    public const int QUOTE_MINIMAL = 0;

    /// <summary>Quote every field.</summary>
    public const int QUOTE_ALL = 1;

    /// <summary>Quote all but numbers. A reader turns unquoted fields into floats.</summary>
    public const int QUOTE_NONNUMERIC = 2;

    /// <summary>Never quote: escape instead. A reader takes quotes as ordinary characters.</summary>
    public const int QUOTE_NONE = 3;

    /// <summary>Always quote strs. A reader turns unquoted fields into floats, or None if empty.</summary>
    public const int QUOTE_STRINGS = 4;

    /// <summary>Quote all but None. A reader turns empty unquoted fields into None.</summary>
    public const int QUOTE_NOTNULL = 5;

    private static readonly Lock Gate = new();
    private static readonly PyDict<string, CsvFormat> Dialects = new() { ["excel"] = new(excel), ["excel-tab"] = new(excel_tab), ["unix"] = new(unix_dialect) };

    /// <summary>A new dialect with Excel's settings.</summary>
    public static Dialect excel => new();

    /// <summary>A new dialect with Excel's settings and tabs.</summary>
    public static Dialect excel_tab => new() { delimiter = "\t" };

    /// <summary>A new dialect that quotes every field and ends rows with LF.</summary>
    public static Dialect unix_dialect => new() { lineterminator = "\n", quoting = QUOTE_ALL };

    /// <summary>
    /// Reads rows of strings from lines that keep their endings, such as a file opened with <c>newline: ""</c>.
    /// Each keyword overrides that setting of the <see cref="Dialect"/>.
    /// </summary>
    public static CsvReader<string> reader(
        IEnumerable<string> csvfile, Dialect? dialect = null, KeywordOnly _ = default,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null) =>
        reader<string>(csvfile, dialect, _, delimiter, quotechar, escapechar, doublequote, skipinitialspace, lineterminator, quoting, strict);

    /// <summary>Reads rows of <see cref="PyValue"/> or <see cref="double"/>, for the quoting modes that turn fields into floats.</summary>
    public static CsvReader<T> reader<T>(
        IEnumerable<string> csvfile, Dialect? dialect = null, KeywordOnly _ = default,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null)
    {
        var format = new CsvFormat(dialect, delimiter, quotechar, escapechar, doublequote, skipinitialspace, lineterminator, quoting, strict);
        return typeof(T) == typeof(string) && format.ReadsNumbers
            ? throw new TypeError("this quoting mode reads floats: call csv.reader<PyValue>")
            : new CsvReader<T>(Require.Iterable(csvfile).GetEnumerator(), format);
    }

    /// <summary>Writes rows to a file opened with <c>newline: ""</c>. Each keyword overrides that setting of the <see cref="Dialect"/>.</summary>
    public static CsvWriter writer(
        TextWriter csvfile, Dialect? dialect = null, KeywordOnly _ = default,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null) =>
        new(csvfile, new CsvFormat(dialect, delimiter, quotechar, escapechar, doublequote, skipinitialspace, lineterminator, quoting, strict));

    /// <summary>Opens a file for a reader: with <c>newline: ""</c>, and in UTF-8, UTF-16 or UTF-32 as its first bytes show. A byte-order mark is dropped.</summary>
    public static TextIOWrapper OpenText(string path) => EncodingDetection.OpenText(path, newline: "");

    /// <summary>Like <see cref="OpenText(string)"/>, for a stream, which need not seek. Closing the result closes the stream.</summary>
    public static TextIOWrapper OpenText(Stream stream) => EncodingDetection.OpenText(stream, newline: "");

    /// <summary>Gives a dialect a name.</summary>
    public static void register_dialect(
        string name, Dialect? dialect = null, KeywordOnly _ = default,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null)
    {
        if (name is null)
            throw new TypeError("dialect name must be a string");
        var format = new CsvFormat(dialect, delimiter, quotechar, escapechar, doublequote, skipinitialspace, lineterminator, quoting, strict);
        lock (Gate)
            Dialects[name] = format;
    }

    /// <summary>Forgets a dialect's name.</summary>
    public static void unregister_dialect(string name)
    {
        lock (Gate)
        {
            if (!Dialects.TryRemove(name, out _))
                throw UnknownDialect();
        }
    }

    /// <summary>A copy of the dialect with a name.</summary>
    public static Dialect get_dialect(string name)
    {
        lock (Gate)
            return Dialects.get(name)?.ToDialect() ?? throw UnknownDialect();
    }

    /// <summary>The names of the dialects.</summary>
    public static PyList<string> list_dialects()
    {
        lock (Gate)
            return [.. Dialects.keys()];
    }

    /// <summary>The most characters that any reader takes in a field. Sets a new limit if one is given, and returns the old.</summary>
    public static long field_size_limit(long? new_limit = null)
    {
        lock (Gate)
        {
            long old = CsvScanner.FieldLimit;
            CsvScanner.FieldLimit = new_limit ?? old;
            return old;
        }
    }

    private static Error UnknownDialect() => new("unknown dialect");

    /// <summary>Text that cannot be read or written as CSV.</summary>
    public class Error(string? message = null, Exception? cause = null) : PyException(message, cause);
}
