namespace PySharp;

/// <summary>What <c>csv.reader</c> returns: an iterator of rows that reads only the lines it needs. It can go on after an error.</summary>
public sealed class CsvReader<T> : PyIterator<PyList<T>>
{
    private readonly CsvScanner _scanner;

    internal CsvReader(IEnumerator<string> lines, CsvFormat format)
        : this(new CsvScanner(lines, format), [], lines)
    {
    }

    private CsvReader(CsvScanner scanner, List<PyValue> fields, IDisposable lines)
        : base(new RowCursor<PyList<T>>(() => scanner.TryRead(fields) ? ToRow(fields) : null, lines), "_csv.reader") => _scanner = scanner;

    /// <summary>A copy of the settings in use.</summary>
    public Dialect dialect => _scanner.Format.ToDialect();

    /// <summary>How many lines have been read. A row may take several.</summary>
    public long line_num => _scanner.LinesRead;

    private static PyList<T> ToRow(List<PyValue> fields)
    {
        if (typeof(T) == typeof(string))
            return (PyList<T>)(object)ToStrings(fields);
        var row = new T[fields.Count];
        for (int i = 0; i < row.Length; i++)
            row[i] = fields[i].As<T>();
        return PyList<T>.Own(row);
    }

    private static PyList<string> ToStrings(List<PyValue> fields)
    {
        var row = new string[fields.Count];
        for (int i = 0; i < row.Length; i++)
            row[i] = fields[i].RawString;
        return PyList<string>.Own(row);
    }
}
