using System.Buffers.Binary;
using System.Numerics;

namespace PySharp;

internal sealed record LoadOptions(bool FixImports, string Encoding, string Errors, IEnumerable<PyByteSequence>? Buffers, PickleAllowList? AllowList);

/// <summary>Runs one pickle's instructions. It is a loop over an explicit stack, so no depth of nesting can overflow the thread's.</summary>
internal sealed partial class PickleReader(LoadOptions options)
{
    private readonly PickleStack _stack = new();
    private readonly DictShapes _shapes = new();
    private readonly PyIterator<PyByteSequence>? _buffers = options.Buffers is null ? null : Builtins.iter(options.Buffers);
    private ulong _protocol;

    public PyValue Run(PickleInput input)
    {
        try
        {
            for (Opcode opcode; (opcode = input.TakeOpcode()) != Opcode.Stop;)
                Execute(opcode, ref input);
            return _stack.Pop();
        }
        catch (PyException error) when (error is TypeError or AttributeError or IndexError or KeyError or OverflowError or RecursionError)
        {
            // Python lets these escape from damaged data. Here callers need to catch only the format's own.
            throw new UnpicklingError(error.Message, error);
        }
    }

    private static string Utf8(ReadOnlySpan<byte> data) => Codecs.Utf8.Decode(data, "surrogatepass");

    private static UnpicklingError UnknownOpcode(int code) =>
        new(code is >= ' ' and <= '~' and not ('\'' or '\\') ? $"invalid load key, '{(char)code}'." : FormattableString.Invariant($"invalid load key, '\\x{code:x2}'."));

    private static ReadOnlySpan<PyValue> Paired(ReadOnlySpan<PyValue> items, string instruction) =>
        items.Length % 2 == 0 ? items : throw new UnpicklingError($"odd number of items for {instruction}");

    private static void Append(ReadOnlySpan<PyValue> items, PyValue target)
    {
        if (target.Reference is PyList list)
        {
            list.Splice(list.Count, 0, items);
            return;
        }

        foreach (PyValue item in items)
        {
            if (target.Kind == PyKind.Object && target.Reference is ICollection<PyValue> collection)
                collection.Add(item);
            else
                target.append(item);
        }
    }

    private static void AddMembers(ReadOnlySpan<PyValue> items, PyValue target)
    {
        foreach (PyValue item in items)
            (target.Reference as ISet<PyValue> ?? throw target.NoAttribute("add")).Add(KeyGuard.Check(item));
    }

    private PyValue SetItems(ReadOnlySpan<PyValue> keysAndValues, PyValue target)
    {
        if (target.Reference is PyDict dict && _shapes.TryFill(dict, keysAndValues))
            return target;
        for (int i = 0; i < keysAndValues.Length; i += 2)
        {
            // A list would copy whatever is assigned to a slice of it, even an endless range.
            PyValue key = keysAndValues[i];
            if (key.Kind == PyKind.Slice && target.Kind != PyKind.Dict)
                throw new UnpicklingError("a pickle cannot assign to a slice");
            target[KeyGuard.Check(key)] = keysAndValues[i + 1];
        }

        return target;
    }

    private void Execute(Opcode opcode, ref PickleInput input)
    {
        switch (opcode)
        {
            case Opcode.Protocol:
                if ((_protocol = input.TakeUnsigned(1)) > pickle.HIGHEST_PROTOCOL)
                    throw new ValueError($"unsupported pickle protocol: {Repr.Of(_protocol)}");
                break;
            case Opcode.Frame:
                input.Expect(input.TakeUnsigned(8));
                break;
            case Opcode.Mark:
                _stack.Mark();
                break;
            case Opcode.Pop:
                _stack.Drop();
                break;
            case Opcode.PopToMark:
                _stack.PopToMark();
                break;
            case Opcode.RememberNext:
                _stack.RememberNext();
                break;
            case Opcode.Remember1 or Opcode.Remember4:
                _stack.Remember(input.TakeUnsigned(opcode == Opcode.Remember1 ? 1 : 4));
                break;
            case Opcode.RememberLine:
                _stack.Remember(PickleLines.ReadIndex(input.TakeLine()));
                break;
            case Opcode.Append or Opcode.AppendMany:
                Append(opcode == Opcode.Append ? _stack.Pop(1) : _stack.PopToMark(), _stack.Top);
                break;
            case Opcode.SetItem or Opcode.SetMany:
                ReadOnlySpan<PyValue> items = opcode == Opcode.SetItem ? _stack.Pop(2) : _stack.PopToMark();
                PyValue target = _stack.Top;
                SetItems(Paired(items, "SETITEMS"), target);
                break;
            case Opcode.AddMany:
                AddMembers(_stack.PopToMark(), _stack.Top);
                break;
            case Opcode.SetState:
                SetState(_stack.Pop(), _stack.Top);
                break;
            default:
                _stack.Push(Produce(opcode, ref input));
                break;
        }
    }

    private PyValue Produce(Opcode opcode, ref PickleInput input) => opcode switch
    {
        Opcode.Recall1 => _stack.Recall(input.TakeUnsigned(1)),
        Opcode.Recall4 => _stack.Recall(input.TakeUnsigned(4)),
        Opcode.None => default(PyValue),
        Opcode.True => true,
        Opcode.False => false,
        Opcode.Int1 => input.TakeUnsigned(1),
        Opcode.Int2 => input.TakeUnsigned(2),
        Opcode.Int4 => (int)input.TakeUnsigned(4),
        Opcode.Float8 => BinaryPrimitives.ReadDoubleBigEndian(input.Take(8)),
        Opcode.Str1 => Utf8(input.TakeCounted(1)),
        Opcode.Str4 => Utf8(input.TakeCounted(4)),
        Opcode.EmptyList => new PyList(),
        Opcode.EmptyDict => new PyDict(),
        Opcode.OneTuple or Opcode.TwoTuple or Opcode.ThreeTuple => PyTuple.Own([.. _stack.Pop(opcode - Opcode.OneTuple + 1)]),
        _ => ProduceRare(opcode, ref input),
    };

    // Apart from Produce, so that the common instructions do not pay for clearing these ones' locals.
    private PyValue ProduceRare(Opcode opcode, ref PickleInput input) => opcode switch
    {
        Opcode.Duplicate => _stack.Top,
        Opcode.RecallLine => _stack.Recall(PickleLines.ReadIndex(input.TakeLine())),
        Opcode.IntLine => PickleLines.ReadInt(input.TakeLine()),
        Opcode.LongLine => PickleLines.ReadLong(input.TakeLine()),
        Opcode.Long1 => new BigInteger(input.TakeCounted(1)),
        Opcode.Long4 => new BigInteger(input.TakeSignCounted("LONG")),
        Opcode.FloatLine => PickleLines.ReadFloat(input.TakeLine()),
        Opcode.StrLine => PickleLines.ReadStr(input.TakeLine(mayBeEmpty: true)),
        Opcode.Str8 => Utf8(input.TakeCounted(8)),
        Opcode.OldStrLine => OldStr(PickleLines.ReadOldStr(input.TakeLine(mayBeEmpty: true))),
        Opcode.OldStr1 => OldStr(input.TakeCounted(1)),
        Opcode.OldStr4 => OldStr(input.TakeSignCounted("BINSTRING")),
        Opcode.Bytes1 => new PyBytes(input.TakeCounted(1)),
        Opcode.Bytes4 => new PyBytes(input.TakeCounted(4)),
        Opcode.Bytes8 => new PyBytes(input.TakeCounted(8)),
        Opcode.ByteArray8 => new PyByteArray(input.TakeCounted(8)),
        Opcode.NextBuffer => NextBuffer(),
        Opcode.ReadOnlyBuffer => _stack.Pop() is { Kind: PyKind.Bytes or PyKind.ByteArray } buffer ? Builtins.bytes(buffer) : throw new UnpicklingError("READONLY_BUFFER requires a buffer"),
        Opcode.EmptyTuple => PyTuple.Empty,
        Opcode.Tuple => PyTuple.Own([.. _stack.PopToMark()]),
        Opcode.List => PyList.Own([.. _stack.PopToMark()]),
        Opcode.Dict => SetItems(Paired(_stack.PopToMark(), "DICT"), new PyDict()),
        Opcode.EmptySet => new PySet<PyValue>(),
        Opcode.FrozenSet => new PyFrozenSet<PyValue>(_stack.PopToMark().ToArray().Select(KeyGuard.Check)),
        _ => ProduceObject(opcode, ref input),
    };

    private PyValue OldStr(ReadOnlySpan<byte> data) => options.Encoding == "bytes" ? new PyBytes(data) : (PyValue)Codecs.Decode(data, options.Encoding, options.Errors, "loads");

    private PyByteSequence NextBuffer() =>
        _buffers is null ? throw new UnpicklingError("pickle stream refers to out-of-band data but no *buffers* argument was given")
        : _buffers.TryNext(out PyByteSequence buffer) ? buffer
        : throw new UnpicklingError("not enough out-of-band buffers");
}
