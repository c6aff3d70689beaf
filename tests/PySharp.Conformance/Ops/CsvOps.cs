using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed class CsvOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["csv.reader"] = c => list(Reader(Lines(c), new(c)));
        ops["csv.DictReader"] = c => list(DictReader(c, new(c)));
        ops["csv.writer"] = c => Written(file => Writer(file, new(c)).writerows(c[0]));
        ops["csv.DictWriter"] = c => Written(file =>
        {
            DictWriter writer = DictWriter(file, c, new(c));
            writer.writeheader();
            writer.writerows(c[1]);
        });
        ops["csv.line_num"] = c =>
        {
            CsvReader<PyValue> reader = Reader(c[0].Select(line => (string)line), new(c));
            return list(range(len(c[0]) + 1).Select(_ => (Answer(() => next(reader)), reader.line_num)));
        };
        ops["csv.sniff"] = c =>
        {
            Dialect found = new Sniffer().sniff((string)c[0], c.Text(1, "delimiters"));
            return (found.delimiter, found.quotechar, found.doublequote, found.skipinitialspace);
        };
        ops["csv.has_header"] = c => new Sniffer().has_header((string)c[0]);
    }

    private static StringIO Lines(Call c) => new((string)c[0], newline: "");

    private static string Written(Action<StringIO> write)
    {
        var file = new StringIO(newline: "");
        write(file);
        return file.getvalue();
    }

    private static IEnumerable<string>? Names(PyValue names) => names.IsNone ? null : names.Select(name => (string)name);

    private static CsvReader<PyValue> Reader(IEnumerable<string> lines, Options o) =>
        csv.reader<PyValue>(
            lines, o.Dialect, default, o.Text("delimiter"), o.Text("quotechar"), o.Text("escapechar"), o.Flag("doublequote"),
            o.Flag("skipinitialspace"), o.Text("lineterminator"), o.Quoting, o.Flag("strict"));

    private static CsvWriter Writer(StringIO file, Options o) =>
        csv.writer(
            file, o.Dialect, default, o.Text("delimiter"), o.Text("quotechar"), o.Text("escapechar"), o.Flag("doublequote"),
            o.Flag("skipinitialspace"), o.Text("lineterminator"), o.Quoting, o.Flag("strict"));

    private static DictReader DictReader(Call c, Options o) =>
        new(
            Lines(c), Names(c.Get(-1, "fieldnames")), c.Get(-1, "restkey"), c.Get(-1, "restval"),
            o.Dialect, default, o.Text("delimiter"), o.Text("quotechar"), o.Text("escapechar"), o.Flag("doublequote"),
            o.Flag("skipinitialspace"), o.Text("lineterminator"), o.Quoting, o.Flag("strict"));

    private static DictWriter DictWriter(StringIO file, Call c, Options o) =>
        new(
            file, Names(c[0])!, c.Get(-1, "restval", ""), c.Text(-1, "extrasaction", "raise")!,
            o.Dialect, default, o.Text("delimiter"), o.Text("quotechar"), o.Text("escapechar"), o.Flag("doublequote"),
            o.Flag("skipinitialspace"), o.Text("lineterminator"), o.Quoting, o.Flag("strict"));

    private sealed class Options(Call c)
    {
        public Dialect? Dialect => c.Text(-1, "dialect");

        public int? Quoting => c.Get(-1, "quoting").As<int?>();

        public Omittable<string> Text(string name) => c.Has(-1, name) ? c.Get(-1, name) : default(Omittable<string>);

        public bool? Flag(string name) => c.Has(-1, name) ? (bool)c.Get(-1, name) : null;
    }
}
