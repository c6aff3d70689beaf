using static PySharp.Conformance.ContainerOps;
using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed class CollectionsOps : IOps
{
    public void Register(OpTable ops)
    {
        ops.Kinds["deque"] = c => With(Deque(c), DequeMethod);
        ops.Kinds["Counter"] = c => With(new Counter<PyValue>(c.Get(0, "")), CounterMethod);
        ops.Kinds["OrderedDict"] = c => With(new OrderedDict<PyValue, PyValue>(dict(c.Get(0, "", []))), OrderedDictMethod);
        ops.Kinds["defaultdict"] = c => With(DefaultDict(c), DefaultDictMethod);
        ops.Kinds["ChainMap"] = c => With(Chain(c), ChainMapMethod);
        ops["collections.binary"] = c => Special(Build(c[1]), (string)c[0], new Call([Build(c[2])], new PyDict()));
        ops["collections.pformat"] = c => pprint.pformat(c[1] ? new SimpleNamespace(kw("first", [1, 2]), kw("then", Build(c[0]))) : Build(c[0]), width: (int)c[2]);
        ops["collections.inplace"] = c => InPlace((string)c[0], new Counter<PyValue>(c[1]), new Counter<PyValue>(c[2]));
        ops["SimpleNamespace"] = c => new SimpleNamespace(c.Get(0, "", []), c.Keywords);
        ops["copy"] = c =>
        {
            PyList original = [c[1], c[1]];
            original.append(original);
            PyList twin = c[0] ? copy.deepcopy(original) : copy.copy(original);
            return (twin, @operator.is_(twin[0], c[1]), @operator.is_(twin[0], twin[1]), @operator.is_(twin[2], twin));
        };

        PyValue Build(PyValue recipe) => PyValue.From(ops.Kinds[(string)recipe[0]](new Call(recipe[1], new PyDict())).Target);
    }

    public static long? Optional(PyValue number) => number.IsNone ? null : (long)number;

    private static deque<PyValue> Deque(Call c) => collections.deque(c.Get(0, "iterable", []), Optional(c.Get(1, "maxlen")));

    private static ChainMap<PyValue, PyValue> Chain(Call c) => new([.. c.Args.Select(map => (PyDict)map)]);

    private static defaultdict DefaultDict(Call c) => c.Get(0, "") is { IsNone: false } factory
        ? new defaultdict(factory.As<NamedFunction>().Invoke().Kind, c.Get(1, ""))
        : new defaultdict(null, c.Get(1, ""));

    private static PyDict Pairs(Call c) => dict(c.Get(0, "other", []), c.Keywords);

    private static Counter<PyValue> InPlace(string method, Counter<PyValue> self, Counter<PyValue> other) => method switch
    {
        "__iadd__" => self += other,
        "__isub__" => self -= other,
        "__ior__" => self |= other,
        _ => self &= other,
    };

    private static object? DequeMethod(deque<PyValue> self, string name, Call c) => name switch
    {
        "append" => Do(() => self.append(c[0])),
        "appendleft" => Do(() => self.appendleft(c[0])),
        "extend" => Do(() => self.extend(c[0])),
        "extendleft" => Do(() => self.extendleft(c[0])),
        "insert" => Do(() => self.insert((long)c[0], c[1])),
        "pop" => self.pop(),
        "popleft" => self.popleft(),
        "remove" => Do(() => self.remove(c[0])),
        "clear" => Do(self.clear),
        "index" => self.index(c[0], (long)c.Get(1, "start", 0), (long)c.Get(2, "stop", sys.maxsize)),
        "count" => self.count(c[0]),
        "reverse" => Do(self.reverse),
        "rotate" => Do(() => self.rotate((long)c.Get(0, "n", 1))),
        "copy" or "__copy__" => self.copy(),
        "__iadd__" => self += c[0],
        "__imul__" => self *= (long)c[0],
        _ => Special(self, name, c),
    };

    private static object? CounterMethod(Counter<PyValue> self, string name, Call c) => name switch
    {
        "update" => Do(() => self.update(c.Get(0, ""), c.Keywords)),
        "subtract" => Do(() => self.subtract(c.Get(0, ""), c.Keywords)),
        "most_common" => self.most_common(Optional(c.Get(0, "n"))),
        "elements" => self.elements(),
        "total" => self.total(),
        "fromkeys" => Counter<PyValue>.fromkeys(c[0]),
        "__iadd__" or "__isub__" or "__ior__" or "__iand__" => InPlace(name, self, new Counter<PyValue>(c[0])),
        _ => DictMethod(self, name, c),
    };

    private static object? OrderedDictMethod(OrderedDict<PyValue, PyValue> self, string name, Call c) => name switch
    {
        "move_to_end" => Do(() => self.move_to_end(c.Get(0, "key"), (bool)c.Get(1, "last", true))),
        "popitem" => self.popitem((bool)c.Get(0, "last", true)),
        "pop" => c.Has(1, "default") ? self.pop(c.Get(0, "key"), c.Get(1, "default")) : self.pop(c.Get(0, "key")),
        "setdefault" => self.setdefault(c.Get(0, "key"), c.Get(1, "default")),
        "fromkeys" => OrderedDict<PyValue, PyValue>.fromkeys(c.Get(0, "iterable"), c.Get(1, "value")),
        "update" => Do(() => self.update(Pairs(c))),
        "__ior__" => self |= Pairs(c),
        _ => DictMethod(self, name, c),
    };

    private static object? DefaultDictMethod(defaultdict self, string name, Call c) => name switch
    {
        "fromkeys" => defaultdict.fromkeys(c[0], c.Get(1, "value")),
        "update" => Do(() => self.update(Pairs(c))),
        "__ior__" => self |= Pairs(c),
        _ => DictMethod(self, name, c),
    };

    private static object? ChainMapMethod(ChainMap<PyValue, PyValue> self, string name, Call c) => name switch
    {
        "get" => self.get(c.Get(0, "key"), c.Get(1, "default")),
        "setdefault" => self.setdefault(c.Get(0, "key"), c.Get(1, "default")),
        "pop" => c.Has(1, "default") ? self.pop(c[0], c[1]) : self.pop(c[0]),
        "popitem" => self.popitem(),
        "update" => Do(() => self.update(Pairs(c))),
        "clear" => Do(self.clear),
        "copy" or "__copy__" => self.copy(),
        "keys" => self.keys(),
        "values" => self.values(),
        "items" => self.items(),
        "fromkeys" => ChainMap<PyValue, PyValue>.fromkeys(c[0], c.Get(1, "value")),
        "new_child" => self.new_child(c.Get(0, "m") is { IsNone: false } map ? (PyDict)map : null, [.. c.Keywords.Where(keyword => keyword.Name != "m")]),
        "__ior__" => self |= Pairs(c),
        _ => Special(self, name, c),
    };
}
