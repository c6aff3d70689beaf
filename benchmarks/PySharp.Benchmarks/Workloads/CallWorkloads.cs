namespace PySharp.Benchmarks;

/// <summary>Everyday calls, each made on a thousand short lines. peers.py has the same calls under the same names.</summary>
internal static class CallWorkloads
{
    private const int LineCount = 1000;

    private static readonly PyDict Table = string.maketrans("aeo", "430", "k");
    private static readonly Pattern TwoWords = re.compile(@"(\w+) (\w+)");

    private static readonly (string Name, Func<string, object?> Call)[] Calls =
    [
        ("%", line => "%s: %5d %.2f" % (line, line.Length, line.Length / 7.0)),
        ("str.format", line => "{}: {:5d} {:.2f}".format(line, line.Length, line.Length / 7.0)),
        ("f-string", line => f($"{line}: {line.Length:5d} {line.Length / 7.0:.2f}")),
        ("repr", line => repr(line)),
        ("translate", line => line.translate(Table)),
        ("upper", line => line.upper()),
        ("title", line => line.title()),
        ("strip", line => line.strip("theofa ")),
        ("split", line => line.split()),
        ("split and join", line => "-".join(line.split(" "))),
        ("partition", line => line.partition(" ").Item3),
        ("center", line => line.center(90, "*")),
        ("reverse", line => line.getitem(slice(null, null, -1))),
        ("list", line => list(line)),
        ("reversed", line => "".join(reversed(line))),
        ("enumerate", line => sum(enumerate(line).Where(pair => pair.item == " ").Select(pair => pair.index))),
        ("zip", line => list(zip(line, line.upper()))),
        ("chain", line => list(itertools.chain(line.split(), line.split()))),
        ("sorted", line => sorted(line.split())),
        ("encode and decode", line => line.encode().decode()),
        ("re.match", line => re.match(@"\w+ of", line) is not null),
        ("Pattern.match", line => TwoWords.match(line)!.group(2)),
        ("re.search", line => re.search(@"qu\w+", line)?.group()),
        ("re.findall", line => re.findall(@"\w+", line)),
        ("re.sub", line => re.sub(@"\s+", "_", line)),
        ("textwrap.fill", line => textwrap.fill(line, 30)),
    ];

    public static IEnumerable<Workload> All(Inputs inputs) =>
    [
        .. Calls.Select(each => new Workload($"call {each.Name}", Cost.Time, () => OnEachLine(inputs, each.Call), new Peer("CPython", null))),
        new("call sorted, all lines", Cost.Time, () => OnAllLines(inputs, lines => sorted(lines)), new Peer("CPython", null)),
    ];

    private static Trial OnEachLine(Inputs inputs, Func<string, object?> call) => OnAllLines(inputs, lines => Array.ConvertAll(lines, call.Invoke));

    private static Trial OnAllLines(Inputs inputs, Func<string[], object> work)
    {
        string[] lines = [.. File.ReadLines(inputs.Text).Take(LineCount)];
        return Trial.Of(() => work(lines), results => repr(results).Select((character, i) => (long)character * i).Sum());
    }
}
