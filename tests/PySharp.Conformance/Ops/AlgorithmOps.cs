using static PySharp.Conformance.CollectionsOps;
using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

/// <summary>itertools, heapq, bisect and functools.</summary>
internal sealed class AlgorithmOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["itertools"] = c => list(itertools.islice<PyValue>(Iterate((string)c[0], new Call(c[1], c[2])), 40));
        ops["heapq"] = c =>
        {
            var heap = (PyList)c[0];
            heapq.heapify(heap);
            return (list(c[1].Select(call => Answer(() => HeapFunction((string)call[0], new Call([heap, .. call[1]], new PyDict()))))), heap);
        };
        ops["heapq.merge"] = c => list(heapq.merge(Iterables(c), c.Function(-1, "key"), (bool)c.Get(-1, "reverse")));
        ops["heapq.nlargest"] = c => heapq.nlargest((long)c.Get(0, "n"), c.Get(1, "iterable"), c.Function(2, "key"));
        ops["heapq.nsmallest"] = c => heapq.nsmallest((long)c.Get(0, "n"), c.Get(1, "iterable"), c.Function(2, "key"));
        ops["functools.reduce"] = c => c.Has(2, "") ? functools.reduce(Binary(c[0])!, c[1], c[2]) : functools.reduce(Binary(c[0])!, c[1]);
        foreach (string name in new[] { "bisect", "bisect_left", "bisect_right", "insort", "insort_left", "insort_right" })
            ops["bisect." + name] = c => Bisect(name, c);
        ops["bisect.after"] = c => (Bisect((string)c[0], new Call(c.Args[1..], c.Kwargs)), c[1]);
    }

    private static IEnumerable<PyValue>[] Iterables(Call c) => [.. c.Args.Cast<IEnumerable<PyValue>>()];

    private static Func<PyValue, PyValue, PyValue>? Binary(PyValue function) => function.IsNone ? null : (x, y) => function.As<NamedFunction>().Invoke(x, y);

    private static Func<PyValue, bool> Test(Call c) => c.Function(0, "") is { } function ? item => (bool)function(item) : null!;

    private static object? HeapFunction(string name, Call c) => name switch
    {
        "heapify" => Do(() => heapq.heapify((PyList)c[0])),
        "heappush" => Do(() => heapq.heappush((PyList)c[0], c[1])),
        "heappop" => heapq.heappop((PyList)c[0]),
        "heapreplace" => heapq.heapreplace((PyList)c[0], c[1]),
        "heappushpop" => heapq.heappushpop((PyList)c[0], c[1]),
        "merge" => heapq.merge(Iterables(c)),
        _ => throw Unknown(name),
    };

    private static object? Bisect(string name, Call c)
    {
        (PyValue a, PyValue x, int lo, int? hi, var key) = (c.Get(0, "a"), c.Get(1, "x"), (int)c.Get(2, "lo", 0), (int?)Optional(c.Get(3, "hi")), c.Function(-1, "key"));
        IReadOnlyList<PyValue> items = a.TryGet(out IReadOnlyList<PyValue>? held) ? held : list(a);
        return name switch
        {
            "bisect" => bisect.bisect(items, x, lo, hi, key: key),
            "bisect_left" => bisect.bisect_left(items, x, lo, hi, key: key),
            "bisect_right" => bisect.bisect_right(items, x, lo, hi, key: key),
            "insort" => Do(() => bisect.insort((PyList)a, x, lo, hi, key: key)),
            "insort_left" => Do(() => bisect.insort_left((PyList)a, x, lo, hi, key: key)),
            _ => Do(() => bisect.insort_right((PyList)a, x, lo, hi, key: key)),
        };
    }

    private static PyValue Iterate(string name, Call c) => PyValue.From<object>(name switch
    {
        "accumulate" => itertools.accumulate(c.Get(0, "iterable"), Binary(c.Get(1, "func")), initial: c.Get(-1, "initial")),
        "batched" => itertools.batched(c.Get(0, "iterable"), (long)c.Get(1, "n"), strict: (bool)c.Get(-1, "strict")),
        "chain" => itertools.chain(iterables: Iterables(c)),
        "combinations" => itertools.combinations(c.Get(0, "iterable"), (long)c.Get(1, "r")),
        "combinations_with_replacement" => itertools.combinations_with_replacement(c.Get(0, "iterable"), (long)c.Get(1, "r")),
        "compress" => itertools.compress(c.Get(0, "data"), c.Get(1, "selectors")),
        "count" => itertools.count(c.Get(0, "start", 0), c.Get(1, "step", 1)),
        "cycle" => itertools.cycle(c[0]),
        "dropwhile" => itertools.dropwhile(Test(c), c[1]),
        "filterfalse" => itertools.filterfalse(Test(c), c[1]),
        "groupby" => itertools.groupby(c.Get(0, "iterable"), c.Function(1, "key")).Select(run => (run.key, list(run.group))),
        "islice" when c.Args.Count == 2 => itertools.islice(c[0], Optional(c[1])),
        "islice" => itertools.islice(c[0], Optional(c[1]), Optional(c[2]), Optional(c.Get(3, ""))),
        "pairwise" => itertools.pairwise(c[0]),
        "permutations" => itertools.permutations(c.Get(0, "iterable"), Optional(c.Get(1, "r"))),
        "product" => itertools.product(iterables: c.Args, repeat: (long)c.Get(-1, "repeat", 1)),
        "repeat" => itertools.repeat(c.Get(0, "object"), Optional(c.Get(1, "times"))),
        "starmap" => itertools.starmap(Binary(c[0])!, c[1]),
        "takewhile" => itertools.takewhile(Test(c), c[1]),
        "tee" => itertools.tee(c[0], (long)c.Get(1, "", 2)),
        "zip_longest" => itertools.zip_longest(c.Args, fillvalue: c.Get(-1, "fillvalue")),
        _ => throw Unknown(name),
    });
}
