using System.Numerics;
using System.Text;

namespace PySharp;

/// <summary>What stands on the unpickler's stack for an allowed class or function.</summary>
internal sealed class PickleGlobal(GlobalName name, Func<PyTuple, PyValue>? construct, Action<PyValue, PyValue>? setState = null) : PyObject
{
    // Each takes only the forms that Python writes, so that a few bytes cannot ask for bytes(10**12) or set(range(10**12)).
    private static readonly Dictionary<GlobalName, PickleGlobal> BuiltIn = new PickleGlobal[]
    {
        new(GlobalName.Builtin("set"), args => new PySet<PyValue>(Members(args))),
        new(GlobalName.Builtin("frozenset"), args => new PyFrozenSet<PyValue>(Members(args))),
        new(GlobalName.Builtin("bytes"), args => PyBytes.Own(Octets(args))),
        new(GlobalName.Builtin("bytearray"), args => PyByteArray.Own(Octets(args))),
        new(GlobalName.Builtin("range"), args => ToRange(args)),
        new(GlobalName.Builtin("slice"), args => args is [var start, var stop, var step] ? new Slice(start, stop, step) : throw BadArguments()),
        new(GlobalName.Encode, args => PyBytes.Own(args.Count == 2 ? Octets(args) : throw BadArguments())),
        new(GlobalName.OrderedDict, args => new PickledOrderedDict(PyMapping.PairsOf(Items(args)).Select(pair => (KeyGuard.Check(pair.Key), pair.Value)))),

        // The unpickler handles the reconstructor itself, and these are the base classes that it is told.
        new(GlobalName.Reconstructor, null),
        new(GlobalName.Builtin("object"), null),
        new(GlobalName.Builtin("tuple"), null),
        new(GlobalName.Builtin("list"), null),
        new(GlobalName.Builtin("dict"), null),
    }.ToDictionary(global => global.Name);

    public GlobalName Name => name;

    public Action<PyValue, PyValue>? SetState => setState;

    internal override string TypeName => "type";

    public static PickleGlobal? FindBuiltIn(GlobalName name) => BuiltIn.GetValueOrDefault(name);

    public static UnpicklingError Forbidden(GlobalName name) => new($"global {Repr.Of(name.ToString())} is forbidden");

    public PyValue Construct(PyTuple args) => construct is null ? throw Forbidden(name) : construct(args);

    internal override void WriteRepr(StringBuilder text) => text.Append("<class '").Append(name.Module == "builtins" ? name.Name : name.ToString()).Append("'>");

    private static UnpicklingError BadArguments() => new("a built-in type is given arguments that Python never pickles");

    private static PyValue Items(PyTuple args) => args switch
    {
        [] => args,
        [{ Kind: PyKind.List or PyKind.Tuple or PyKind.Dict } items] => items,
        _ => throw BadArguments(),
    };

    private static IEnumerable<PyValue> Members(PyTuple args) => Items(args).Select(KeyGuard.Check);

    private static byte[] Octets(PyTuple args) => args switch
    {
        [] => [],
        [{ Kind: PyKind.Bytes or PyKind.ByteArray or PyKind.List } source] => PyByteSequence.Read(source, "bytes"),
        [{ Kind: PyKind.Str } text, { Reference: "latin1" or "latin-1" }] => Codecs.Lookup("latin-1").Encode(text.RawString),
        _ => throw BadArguments(),
    };

    private static PyRange ToRange(PyTuple args) => args switch
    {
        [{ FitsLong: true } start, { FitsLong: true } stop, { FitsLong: true } step] => Builtins.range(start.RawLong, stop.RawLong, step.RawLong),
        [var start, var stop, var step] => Builtins.range((BigInteger)start, (BigInteger)stop, (BigInteger)step),
        _ => throw BadArguments(),
    };
}
