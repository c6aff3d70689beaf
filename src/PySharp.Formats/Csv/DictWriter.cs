using System.Collections;

namespace PySharp;

/// <summary>Writes dicts as CSV rows, in the order of the field names. It is not thread-safe.</summary>
public sealed class DictWriter
{
    private readonly CsvWriter _writer;
    private readonly PyValue _restval;
    private readonly bool _refusesExtras;

    /// <summary>
    /// A missing key is written as <paramref name="restval"/>, by default an empty str. An unknown key raises <see cref="ValueError"/>,
    /// unless <paramref name="extrasaction"/> is "ignore". The other arguments are those of <c>csv.writer</c>.
    /// </summary>
    public DictWriter(
        TextWriter f, IEnumerable<string> fieldnames, PyValue? restval = null, string extrasaction = "raise", Dialect? dialect = null, KeywordOnly _ = default,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null)
    {
        string action = extrasaction.lower();
        if (action is not ("raise" or "ignore"))
            throw new ValueError($"extrasaction ({action}) must be 'raise' or 'ignore'");
        _writer = new CsvWriter(f, new CsvFormat(dialect ?? csv.excel, delimiter, quotechar, escapechar, doublequote, skipinitialspace, lineterminator, quoting, strict));
        (this.fieldnames, _restval, _refusesExtras) = (fieldnames as PyList<string> ?? new(fieldnames), restval ?? "", action == "raise");
    }

    /// <summary>The keys, in the order of the columns.</summary>
    public PyList<string> fieldnames { get; }

    /// <summary>Writes the field names as a row.</summary>
    public int writeheader() => _writer.writerow(fieldnames);

    /// <summary>Writes a dict or a .NET dictionary, and returns the number of characters written.</summary>
    public int writerow(IEnumerable rowdict) => Write(PyValue.From(rowdict));

    /// <summary>Writes each dict.</summary>
    public void writerows(IEnumerable rowdicts)
    {
        foreach (PyValue row in PyValue.From(rowdicts))
            Write(row);
    }

    private int Write(PyValue row)
    {
        if (_refusesExtras)
        {
            // Keys that are the field names in order need no search.
            string[] extras = [.. row.keys().Where((key, at) => (at >= fieldnames.Count || key != fieldnames[at]) && !fieldnames.ContainsValue(key)).Select(Repr.Of)];
            if (extras.Length > 0)
                throw new ValueError("dict contains fields not in fieldnames: " + string.Join(", ", extras));
        }

        return _writer.writerow(PyList.Own([.. fieldnames.Select(name => row.get(name, _restval))]));
    }
}
