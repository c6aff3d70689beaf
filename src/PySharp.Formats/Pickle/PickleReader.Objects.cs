namespace PySharp;

// The instructions with which Python would import and call. Here they reach only what is allowed.
internal sealed partial class PickleReader
{
    private Dictionary<object, PickleGlobal>? _makers;

    private static UnpicklingError NoPersistentLoad() => new("A load persistent id instruction was encountered, but no persistent_load function was specified.");

    private static PyException NoExtension(int code) => code <= 0 ? new UnpicklingError("EXT specifies code <= 0") : new ValueError($"unregistered extension code {Repr.Of(code)}");

    private PyValue ProduceObject(Opcode opcode, ref PickleInput input) => opcode switch
    {
        Opcode.GlobalLines => FindGlobal(ref input),
        Opcode.Global => _stack.Pop(2) is [{ Reference: string module }, { Reference: string name }] ? FindGlobal(new(module, name)) : throw new UnpicklingError("STACK_GLOBAL requires str"),
        Opcode.Call => Call(_stack.Pop(2)),
        Opcode.New => New(_stack.Pop(2), "NEWOBJ"),
        Opcode.NewWithKeywords => New(_stack.Pop(3), "NEWOBJ_EX"),
        Opcode.OldInstanceLines => OldInstance(PyTuple.Own([.. _stack.PopToMark()]), ref input),
        Opcode.OldInstance => _stack.PopToMark() is [var type, .. var args] ? Call([type, PyTuple.Own([.. args])]) : throw _stack.Underflow(),
        Opcode.Extension1 or Opcode.Extension2 or Opcode.Extension4 => throw NoExtension((int)input.TakeUnsigned(1 << (opcode - Opcode.Extension1))),
        Opcode.Persistent or Opcode.PersistentLine => throw NoPersistentLoad(),
        _ => throw UnknownOpcode((int)opcode),
    };

    private PyValue FindGlobal(ref PickleInput input) => FindGlobal(new GlobalName(input.TakeLine().decode(), input.TakeLine().decode()));

    private PyValue FindGlobal(GlobalName name)
    {
        if (options.FixImports && _protocol < 3)
            name = name.FromPython2();
        return name == GlobalName.Ellipsis ? Builtins.Ellipsis : (PyValue)(options.AllowList?.Find(name) ?? PickleGlobal.FindBuiltIn(name) ?? throw PickleGlobal.Forbidden(name));
    }

    private PyValue OldInstance(PyTuple args, ref PickleInput input) => Call([FindGlobal(ref input), args]);

    private PyValue Call(ReadOnlySpan<PyValue> operands)
    {
        PyTuple args = operands[1].Reference as PyTuple ?? throw new UnpicklingError("argument list must be a tuple");
        PickleGlobal callee = operands[0].Reference as PickleGlobal ?? throw new UnpicklingError($"'{operands[0].TypeName}' object is not callable");
        if (callee.Name == GlobalName.Reconstructor && args is [{ Reference: PickleGlobal type }, { Reference: PickleGlobal }, var contents])
            return Construct(type, contents.IsNone ? [] : contents.Reference as PyTuple ?? [contents]);
        return Construct(callee, args);
    }

    private PyValue New(ReadOnlySpan<PyValue> operands, string instruction)
    {
        PickleGlobal type = operands[0].Reference as PickleGlobal ?? throw new UnpicklingError($"{instruction} class argument must be a type, not {operands[0].TypeName}");
        PyTuple args = operands[1].Reference as PyTuple ?? throw new UnpicklingError($"{instruction} args argument must be a tuple, not {operands[1].TypeName}");
        if (operands is not [_, _, var keywords])
            return Construct(type, args);
        if (keywords.Kind != PyKind.Dict)
            throw new UnpicklingError($"{instruction} kwargs argument must be a dict, not {keywords.TypeName}");
        return Construct(type, [.. args, .. keywords.items().Select(pair => Builtins.kw((string)pair.key, pair.value))]);
    }

    private PyValue Construct(PickleGlobal type, PyTuple args)
    {
        PyValue made = type.Construct(args);
        if (type.SetState is not null && made.HasProtocol)
            (_makers ??= new(ReferenceEqualityComparer.Instance))[made.Reference!] = type;
        return made;
    }

    private void SetState(PyValue state, PyValue target)
    {
        if (target.HasProtocol && _makers?.GetValueOrDefault(target.Reference!)?.SetState is { } setState)
            setState(target, state);
        else if (!state.IsNone)
            throw new UnpicklingError($"'{target.TypeName}' object is given state, but the allow-list has no setState for it");
    }
}
