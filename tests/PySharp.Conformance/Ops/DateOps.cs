namespace PySharp.Conformance;

internal sealed class DateOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["datetime"] = c => (Moment(c), Driver.Play((method, call) => Invoke(Moment(c), method, call), c.Get(2, "calls")));
        ops["datetime.add"] = c => Moment(c) + Delta(new Call(new PyList(), c.Kwargs));
        ops["timedelta"] = c => (Delta(c), str(Delta(c)), Delta(c).total_seconds());
        ops["datetime.strptime"] = c => datetime.strptime(c.Text(0, "")!, c.Text(1, "")!);
        ops["datetime.fromisoformat"] = c => datetime.fromisoformat(c.Text(0, "")!);
        ops["dates"] = c => Evaluate(c[0]);
    }

    /// <summary>A list is a call, [name, args, kwargs], whose arguments may be calls too. A method takes its object first.</summary>
    internal static PyValue Evaluate(PyValue term)
    {
        if (term.Kind != PyKind.List)
            return term;
        var call = new Call(new PyList(term[1].Select(Evaluate)), new PyDict(list(term[2].items().Select(pair => (pair.key, Evaluate(pair.value))))));
        return PyValue.From(Function((string)term[0], call));
    }

    private static datetime Moment(Call c) => NewDateTime(new Call(c[0], new PyDict
    {
        ["tzinfo"] = c[1].IsNone ? null : new timezone(new timedelta(minutes: c[1])),
    }));

    private static timedelta Delta(Call c) => new(
        Part(c, 0, "days"), Part(c, 1, "seconds"), Part(c, 2, "microseconds"), Part(c, 3, "milliseconds"),
        Part(c, 4, "minutes"), Part(c, 5, "hours"), Part(c, 6, "weeks"));

    private static PyValue Part(Call c, int position, string name) => c.Get(position, name, 0);

    private static int Int(Call c, int position, string name) => (int)Part(c, position, name);

    private static int? Maybe(Call c, int position, string name) => c.Has(position, name) ? Int(c, position, name) : null;

    private static tzinfo? Zone(Call c, int position, string name) => (tzinfo?)c.Get(position, name).ToObject();

    private static ZoneArgument MaybeZone(Call c, int position) => c.Has(position, "tzinfo") ? Zone(c, position, "tzinfo") : default(ZoneArgument);

    private static datetime NewDateTime(Call c) => new(
        Int(c, 0, "year"), Int(c, 1, "month"), Int(c, 2, "day"), Int(c, 3, "hour"), Int(c, 4, "minute"), Int(c, 5, "second"),
        Int(c, 6, "microsecond"), Zone(c, 7, "tzinfo"), fold: Int(c, -1, "fold"));

    private static object? Function(string name, Call c) => name switch
    {
        "date" => new date(Int(c, 0, "year"), Int(c, 1, "month"), Int(c, 2, "day")),
        "time" => new time(Int(c, 0, "hour"), Int(c, 1, "minute"), Int(c, 2, "second"), Int(c, 3, "microsecond"), Zone(c, 4, "tzinfo"), fold: Int(c, -1, "fold")),
        "datetime" => NewDateTime(c),
        "timedelta" => Delta(c),
        "timezone" => new timezone((timedelta)c.Get(0, "offset"), c.Text(1, "name")),
        "ZoneInfo" => new ZoneInfo((string)c[0]),
        "date.fromordinal" => date.fromordinal((int)c[0]),
        "date.fromisoformat" => date.fromisoformat((string)c[0]),
        "date.fromisocalendar" => date.fromisocalendar((int)c[0], (int)c[1], (int)c[2]),
        "time.fromisoformat" => time.fromisoformat((string)c[0]),
        "datetime.fromordinal" => datetime.fromordinal((int)c[0]),
        "datetime.fromisocalendar" => datetime.fromisocalendar((int)c[0], (int)c[1], (int)c[2]),
        "datetime.fromtimestamp" => datetime.fromtimestamp((double)c.Get(0, "timestamp"), Zone(c, 1, "tz")),
        "datetime.utcfromtimestamp" => datetime.utcfromtimestamp((double)c[0]),
        "datetime.combine" => datetime.combine((date)c.Get(0, "date"), (time)c.Get(1, "time"), MaybeZone(c, 2)),
        "truediv" => c[0] / c[1],
        "floordiv" => floordiv(c[0], c[1]),
        "mod" => c[0] % c[1],
        "divmod" => divmod(c[0], c[1]),
        "abs" => abs(c[0]),
        "distinct" => len(set(c.Args)),
        ['.', .. var method] => Invoke(c[0], method, new Call(c.Args[1..], c.Kwargs)),
        _ => Driver.Special(c[0], $"__{name}__", new Call(c.Args[1..], c.Kwargs)),
    };

    private static object? Invoke(PyValue self, string method, Call c) => (self.ToObject(), method) switch
    {
        (_, "__str__") => str(self),
        (_, "__format__") => format(self, (string)c[0]),
        (_, "__radd__") => c[0] + self,
        (_, "__rsub__") => c[0] - self,
        (datetime x, "date") => x.date(),
        (datetime x, "time") => x.time(),
        (datetime x, "timetz") => x.timetz(),
        (datetime x, "timestamp") => x.timestamp(),
        (datetime x, "astimezone") => x.astimezone(Zone(c, 0, "tz")),
        (datetime x, "utcoffset") => x.utcoffset(),
        (datetime x, "dst") => x.dst(),
        (datetime x, "tzname") => x.tzname(),
        (datetime x, "utctimetuple") => x.utctimetuple(),
        (datetime x, "isoformat") => x.isoformat(c.Text(0, "sep", "T")!, c.Text(1, "timespec", "auto")!),
        (datetime x, "replace") => x.replace(
            Maybe(c, 0, "year"), Maybe(c, 1, "month"), Maybe(c, 2, "day"), Maybe(c, 3, "hour"), Maybe(c, 4, "minute"), Maybe(c, 5, "second"),
            Maybe(c, 6, "microsecond"), MaybeZone(c, 7), fold: Maybe(c, -1, "fold")),
        (date x, "replace") => x.replace(Maybe(c, 0, "year"), Maybe(c, 1, "month"), Maybe(c, 2, "day")),
        (date x, "isoformat") => x.isoformat(),
        (date x, "isocalendar") => x.isocalendar(),
        (date x, "weekday") => x.weekday(),
        (date x, "isoweekday") => x.isoweekday(),
        (date x, "toordinal") => x.toordinal(),
        (date x, "timetuple") => x.timetuple(),
        (date x, "ctime") => x.ctime(),
        (date x, "strftime") => x.strftime(c.Text(0, "format")!),
        (time x, "replace") => x.replace(
            Maybe(c, 0, "hour"), Maybe(c, 1, "minute"), Maybe(c, 2, "second"), Maybe(c, 3, "microsecond"), MaybeZone(c, 4), fold: Maybe(c, -1, "fold")),
        (time x, "isoformat") => x.isoformat(c.Text(0, "timespec", "auto")!),
        (time x, "strftime") => x.strftime(c.Text(0, "format")!),
        (time x, "utcoffset") => x.utcoffset(),
        (time x, "dst") => x.dst(),
        (time x, "tzname") => x.tzname(),
        (timedelta x, "total_seconds") => x.total_seconds(),
        _ => Driver.Special(self, method, c),
    };
}
