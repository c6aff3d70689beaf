using System.Runtime.InteropServices;

namespace PySharp.Benchmarks;

internal static partial class CoreWorkloads
{
    private static long s_total;

    public static IEnumerable<Workload> All(Inputs inputs) =>
    [
        new("splitlines 1 MB", Cost.Time, OnText(inputs, text => text.splitlines()), new("string.Split", 1.1, OnText(inputs, text => text.Split('\n'))), new("CPython", null)),
        new("split 1 MB", Cost.Time, OnText(inputs, text => text.split(" ")), new("string.Split", 1.1, OnText(inputs, text => text.Split(' '))), new("CPython", null)),
        new("whitespace split 1 MB", Cost.Time, OnText(inputs, text => text.split()),
            new("string.Split", 1.1, OnText(inputs, text => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))), new("CPython", null)),
        new("replace 1 MB", Cost.Time, OnText(inputs, text => [text.replace("value", "number")]),
            new("string.Replace", 1.1, OnText(inputs, text => [text.Replace("value", "number", StringComparison.Ordinal)])), new("CPython", null)),
        new("dict of 100,000", Cost.Time, OnKeys(FillPyDict), new("Dictionary", 1.0, OnKeys(FillDictionary)), new("CPython", null)),
        new("sorted 200,000", Cost.Time, OnDoubles(inputs, values => sorted(values)), new("List.Sort", 1.0, OnDoubles(inputs, SortCopy)), new("CPython", 0.5)),
        new("Slice.indices", Cost.Allocated, () => Counting(() => slice(-2, null, -3).indices(100).start)),
        new("generated named tuple", Cost.Allocated, () => Counting(() => new Point(1)._replace(y: 5).y)),
        new("span splitlines", Cost.Allocated, () => Counting(CountLines)),
    ];

    private static Func<Trial> OnText(Inputs inputs, Func<string, IReadOnlyList<string>> work) => () =>
    {
        string text = File.ReadAllText(inputs.Text).TrimEnd();
        return Trial.Of(() => work(text), parts => (parts.Count, parts.Sum(part => part.Length)));
    };

    private static Func<Trial> OnKeys(Func<string[], long> work) => () =>
    {
        string[] keys = [.. range(100_000).Select(i => "key" + str(i * 7919L % 1_000_003))];
        return Trial.Of(() => (object)work(keys), total => total);
    };

    private static Func<Trial> OnDoubles(Inputs inputs, Func<double[], IReadOnlyList<double>> work) => () =>
    {
        double[] values = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(inputs.Doubles)).ToArray();
        return Trial.Of(() => work(values), ordered => sum(ordered.Select((value, i) => value * i)));
    };

    private static Trial Counting(Func<long> work) => new(() => (s_total += work()) < 0 ? "" : null, () => str(work()));

    private static long FillPyDict(string[] keys)
    {
        PyDict<string, int> table = [];
        for (int i = 0; i < keys.Length; i++)
            table[keys[i]] = i;
        long total = 0;
        foreach (string key in keys)
            total += table[key];
        return total;
    }

    private static long FillDictionary(string[] keys)
    {
        Dictionary<string, int> table = [];
        for (int i = 0; i < keys.Length; i++)
            table[keys[i]] = i;
        long total = 0;
        foreach (string key in keys)
            total += table[key];
        return total;
    }

    private static List<double> SortCopy(double[] values)
    {
        List<double> copy = [.. values];
        copy.Sort();
        return copy;
    }

    private static long CountLines()
    {
        long count = 0;
        foreach (ReadOnlySpan<char> line in "one\r\ntwo\vthree".EnumerateSplitLines())
            count += line.Length;
        return count;
    }

    [NamedTuple]
    private readonly partial record struct Point(int x, int y = 0);
}
