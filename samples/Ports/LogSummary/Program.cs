// Summarises a web server's log.

using PySharp;
using static PySharp.Builtins;
using static PySharp.collections;
using static PySharp.itertools;

var LINE = re.compile(@"(\S+) (?P<level>[A-Z]+) +(?P<route>\w+ \S+) (\d{3}) ([\d.]+)ms user=(\S+) ?(.*)");

PyList<Request> requests = [];
foreach (var (number, line) in enumerate(open(args[0], encoding: "utf-8").read().splitlines(), 1))
{
    if (!@bool(line.strip()))
        continue;
    var m = LINE.fullmatch(line);
    if (m is null)
    {
        print($"line {number}: skipped {repr(textwrap.shorten(line, 30))}");
        continue;
    }

    PyValue extra;
    try
    {
        extra = json.loads(m[7] is [_, ..] text ? text : "{}");
    }
    catch (JSONDecodeError error)
    {
        print($"line {number}: {error.msg} (column {m.start(7) + error.colno})");
        extra = dict();
    }

    var when = datetime.fromisoformat(m[1]!).astimezone(timezone.utc);
    var route = re.sub(@"/\d+", "/{id}", m["route"]!);
    requests.append(new Request(when, m["level"]!, route, (int)@int(m[4]), @float(m[5]), m[6]!, extra));
}

print("levels:", Counter(requests.Select(r => r.level)).most_common());
print("covers:", requests[-1].when - requests[0].when);
print("longest silence:", max(pairwise(requests).Select(pair => pair.Item2.when - pair.Item1.when)));

var times = new defaultdict<string, PyList<double>>(() => []);
foreach (var r in requests)
    times[r.route].append(r.ms);

print("route".ljust(18, "."), "count     mean   median");
foreach (var (route, ms) in sorted(times.items(), key: item => (-len(item.value), item.key)))
{
    var median = sorted(ms)[floordiv(len(ms), 2)];
    print(f($"{route:<18} {len(ms):>5} {sum(ms) / len(ms):>8,.2f} {round(median, 2):>8}"));
}

foreach (var (hour, group) in groupby(requests, key: r => r.when.strftime("%d %b %H:00")))
{
    var users = list(group.Select(r => r.user));
    print("%s %-6s %s" % (hour, "#" * len(users), ", ".join(sorted(set(users)))));
}

var failed = list(requests.Where(r => r.status >= 400));
print(f($"failed: {(double)len(failed) / len(requests):.1%}"));
foreach (var r in failed)
    print(r.user.center(8, "-"), r.status, json.dumps(r.extra, sort_keys: true).getitem(..48));
print(max(requests, key: r => r.ms)._replace(extra: None));

[NamedTuple]
internal readonly partial record struct Request(datetime when, string level, string route, int status, double ms, string user, PyValue extra);
