namespace PySharp.Conformance;

internal sealed class NamedTupleOps : IOps
{
    public void Register(OpTable ops) => ops["namedtuple"] = c =>
    {
        var options = new Call(new PyList(), c[2]);
        NamedTupleType type = collections.namedtuple(
            (string)c[0], c[1], rename: (bool)options.Get(-1, "rename"), defaults: options.Get(-1, "defaults"), module: options.Text(-1, "module"));
        PyValue[] arguments = [.. c[3], .. new Call(c[3], c[4]).Keywords];
        NamedTuple instance = type.New(arguments);
        return (instance, type._fields, type._field_defaults, Driver.Play((name, call) => Method(instance, name, call), c[5]));
    };

    private static object? Method(NamedTuple self, string name, Call c) => name switch
    {
        "_asdict" => self._asdict(),
        "_replace" or "__replace__" => self._replace(c.Keywords),
        "_make" => self.__class__._make(c.Get(0, "iterable")),
        "__getattribute__" => self[(string)c[0]],
        _ => ContainerOps.TupleMethod(self, name, c),
    };
}
