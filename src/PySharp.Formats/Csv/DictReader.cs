namespace PySharp;

/// <summary>An iterator of a CSV file's rows as dicts, keyed by the first row. It skips blank lines.</summary>
public sealed class DictReader : PyIterator<PyDict>
{
    private readonly Source _source;

    /// <summary>
    /// Reads lines that keep their endings. A long row's extra fields go in a list under <paramref name="restkey"/>,
    /// and a short row is filled with <paramref name="restval"/>. The other arguments are those of <c>csv.reader</c>.
    /// </summary>
    public DictReader(
        IEnumerable<string> f, IEnumerable<string>? fieldnames = null, PyValue restkey = default, PyValue restval = default, Dialect? dialect = null, KeywordOnly _ = default,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null)
        : this(
            Require.Iterable(f).GetEnumerator(), fieldnames, restkey, restval,
            new CsvFormat(dialect ?? csv.excel, delimiter, quotechar, escapechar, doublequote, skipinitialspace, lineterminator, quoting, strict))
    {
    }

    private DictReader(IEnumerator<string> lines, IEnumerable<string>? fieldnames, PyValue restkey, PyValue restval, CsvFormat format)
        : this(new Source(new CsvScanner(lines, format), restkey, restval), lines) => this.fieldnames = fieldnames is null ? null : [.. fieldnames];

    private DictReader(Source source, IDisposable lines)
        : base(new RowCursor<PyDict>(source.Read, lines), nameof(DictReader)) => _source = source;

    /// <summary>The keys, read from the first row if none were given. Null for an empty file. Assign a list to rename them.</summary>
    public PyList<string>? fieldnames
    {
        get => _source.Names;
        set => _source.Names = value;
    }

    /// <summary>How many lines have been read.</summary>
    public long line_num => _source.Scanner.LinesRead;

    private sealed class Source(CsvScanner scanner, PyValue restkey, PyValue restval)
    {
        private readonly List<PyValue> _fields = [];
        private PyList<string>? _names;

        // The keys as last seen, in a dict whose table every regular row shares. A header read under QUOTE_NONNUMERIC may hold floats.
        private string[] _seenNames = [];
        private PyValue[] _keys = [];
        private PyDict _template = [];

        public CsvScanner Scanner => scanner;

        public PyList<string>? Names
        {
            get
            {
                if (_names is null && scanner.TryRead(_fields))
                {
                    _names = [.. _fields.Select(name => name.IsNone ? null! : Repr.Str(name))];
                    UseKeys([.. _fields]);
                }

                return _names;
            }

            set => _names = value;
        }

        public PyDict? Read()
        {
            if (Names is not { } names)
                return null;
            if (!names.AsSpan().SequenceEqual(_seenNames))
                UseKeys([.. names.Select(PyValue.From)]);
            while (scanner.TryRead(_fields))
            {
                if (_fields.Count > 0)
                    return _fields.Count == _keys.Length && _keys.Length == _template.Count ? new PyDict(_template.Table, [.. _fields]) : IrregularRow();
            }

            return null;
        }

        private void UseKeys(PyValue[] keys)
        {
            (_seenNames, _keys, _template) = ([.. _names!], keys, new PyDict(new KeyTable<PyValue>(keys.Length), new PyValue[keys.Length]));
            _template.update(keys.Select(key => (key, PyValue.None)));
            _template.Table.IsShared = true;
        }

        private PyDict IrregularRow()
        {
            PyDict row = [];
            for (int i = 0; i < _keys.Length; i++)
                row[_keys[i]] = i < _fields.Count ? _fields[i] : restval;
            if (_fields.Count > _keys.Length)
                row[restkey] = new PyList(_fields.Skip(_keys.Length));
            return row;
        }
    }
}
