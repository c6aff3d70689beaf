using System.Numerics;
using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed class ContainerOps : IOps
{
    public void Register(OpTable ops)
    {
        ops.Kinds["list"] = c => With(new PyList(c.Get(0, "iterable", [])), ListMethod);
        ops.Kinds["tuple"] = c => With(tuple(c.Get(0, "iterable", [])), TupleMethod);
        ops.Kinds["dict"] = c => With(dict(c.Get(0, "iterable", [])), DictMethod);
        ops.Kinds["set"] = c => With(set(c.Get(0, "iterable", [])), SetMethod);
        ops.Kinds["bytearray"] = c => With(bytearray(c.Get(0, "source", 0)), ByteArrayMethod);
        ops.Kinds["range"] = c => With(c.Args.Count == 1 ? range((BigInteger)c[0]) : range((BigInteger)c[0], (BigInteger)c[1], (BigInteger)c.Get(2, "step", 1)), RangeMethod);
    }

    public static Subject With<T>(T target, Func<T, string, Call, object?> method) where T : notnull => new(target, (name, call) => method(target, name, call));

    public static object? TupleMethod(PyTuple self, string name, Call c) => name switch
    {
        "count" => self.count(c[0]),
        "index" => self.index(c[0], (long)c.Get(1, "start", 0), (long)c.Get(2, "stop", sys.maxsize)),
        _ => Special(self, name, c),
    };

    public static object? DictMethod<V>(PyDict<PyValue, V> self, string name, Call c) => name switch
    {
        "get" => ((PyValue)self).get(c[0], c.Get(1, "default")),
        "setdefault" => self.setdefault(c[0], c.Get(1, "default").As<V>()),
        "pop" => c.Has(1, "default") ? self.pop(c[0], c.Get(1, "default").As<V>()) : self.pop(c[0]),
        "popitem" => self.popitem(),
        "update" when self is PyDict plain => Do(() => plain.update(c.Get(0, "", []), c.Keywords)),
        "clear" => Do(self.clear),
        "copy" => self.copy(),
        "keys" => self.keys(),
        "values" => self.values(),
        "items" => self.items(),
        "fromkeys" => PyDict.fromkeys(c[0], c.Get(1, "value")),
        _ => Special(self, name, c),
    };

    private static object? ListMethod(PyList self, string name, Call c) => name switch
    {
        "append" => Do(() => self.append(c[0])),
        "extend" => Do(() => self.extend(c[0])),
        "insert" => Do(() => self.insert((long)c[0], c[1])),
        "pop" => self.pop((long)c.Get(0, "index", -1)),
        "remove" => Do(() => self.remove(c[0])),
        "clear" => Do(self.clear),
        "index" => self.index(c[0], (long)c.Get(1, "start", 0), (long)c.Get(2, "stop", sys.maxsize)),
        "count" => self.count(c[0]),
        "reverse" => Do(self.reverse),
        "copy" => self.copy(),
        "sort" => Do(() => self.sort(c.Function(-1, "key"), (bool)c.Get(-1, "reverse"))),
        "__iadd__" => self += c[0],
        "__imul__" => self *= (long)c[0],
        _ => Special(self, name, c),
    };

    private static object? SetMethod(PySet<PyValue> self, string name, Call c) => name switch
    {
        "add" => Do(() => self.add(c[0])),
        "discard" => Do(() => self.discard(c[0])),
        "remove" => Do(() => self.remove(c[0])),
        "pop" => self.pop(),
        "clear" => Do(self.clear),
        "copy" => self.copy(),
        "union" => self.union(Iterables(c)),
        "intersection" => self.intersection(Iterables(c)),
        "difference" => self.difference(Iterables(c)),
        "symmetric_difference" => self.symmetric_difference(c[0]),
        "update" => Do(() => self.update(Iterables(c))),
        "intersection_update" => Do(() => self.intersection_update(Iterables(c))),
        "difference_update" => Do(() => self.difference_update(Iterables(c))),
        "symmetric_difference_update" => Do(() => self.symmetric_difference_update(c[0])),
        "issubset" => self.issubset(c[0]),
        "issuperset" => self.issuperset(c[0]),
        "isdisjoint" => self.isdisjoint(c[0]),
        _ => Special(self, name, c),
    };

    private static object? ByteArrayMethod(PyByteArray self, string name, Call c) => name switch
    {
        "append" => Do(() => self.append((long)c[0])),
        "extend" => Do(() => self.extend(c[0].Select(item => (int)item))),
        "insert" => Do(() => self.insert((long)c[0], (long)c[1])),
        "pop" => self.pop((long)c.Get(0, "index", -1)),
        "remove" => Do(() => self.remove((long)c[0])),
        "clear" => Do(self.clear),
        "reverse" => Do(self.reverse),
        "copy" => self.copy(),
        _ => Special(self, name, c),
    };

    private static object? RangeMethod(PyRange self, string name, Call c) => name switch
    {
        "count" => self.count(c[0]),
        "index" => self.index(c[0]),
        "__len__" => self.LongCount,
        _ => Special(self, name, c),
    };

    private static IEnumerable<PyValue>[] Iterables(Call call) => [.. call.Args.Cast<IEnumerable<PyValue>>()];
}
