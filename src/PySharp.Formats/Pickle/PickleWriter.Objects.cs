using System.Text;

namespace PySharp;

internal sealed partial class PickleWriter
{
    private const int BatchSize = 1000;

    private void WriteObject(PyValue value)
    {
        PyObject self = value.Protocol;
        object identity = self is PyBytes { Count: <= 1 } ? Singleton(self) : self.Identity;
        if (TryRecall(identity))
            return;
        Recursion.Check(++_depth, " while pickling an object");
        if (allowList?.Reduce(self.Identity) is var (name, arguments))
            WriteCall(identity, name, arguments);
        else if (value.Kind is PyKind.Bytes or PyKind.ByteArray)
            WriteBytes(identity, (PyByteSequence)self);
        else if (value.Kind == PyKind.List)
            WriteList(identity, (PySequence)self);
        else if (value.Kind == PyKind.Tuple)
            WriteAnyTuple(identity, (PySequence)self);
        else if (value.Kind == PyKind.Dict)
            WriteMapping(identity, (PyMapping)self);
        else if (self is PyAbstractSet set)
            WriteSet(identity, set);
        else
            WriteOther(identity, value);
        _depth--;
    }

    private void WriteOther(object identity, PyValue value)
    {
        if (value.Reference is PyRange range)
            WriteCall(identity, GlobalName.Builtin("range"), [range.start, range.stop, range.step]);
        else if (value.Reference is Slice slice)
            WriteCall(identity, GlobalName.Builtin("slice"), [slice.start, slice.stop, slice.step]);
        else if (value.Reference is decimal)
            WriteCall(identity, new("decimal", "Decimal"), [Repr.Str(value)]);
        else if (value.Reference is PickleGlobal or EllipsisType)
            WriteGlobal((value.Reference as PickleGlobal)?.Name ?? GlobalName.Ellipsis);
        else
            throw new TypeError($"cannot pickle '{value.TypeName}' object");
    }

    private void WriteBytes(object identity, PyByteSequence data)
    {
        bool isMutable = data is PyByteArray;
        if (protocol >= (isMutable ? 5 : 3))
        {
            (Opcode opcode, int width) = isMutable ? (Opcode.ByteArray8, 8) : data.Count <= byte.MaxValue ? (Opcode.Bytes1, 1) : (Opcode.Bytes4, 4);
            _output.WriteCounted(opcode, data, width);
            Remember(identity);
        }
        else if (data.Count == 0 || isMutable)
        {
            WriteCall(identity, GlobalName.Builtin(data.TypeName), data.Count == 0 ? [] : [new PyBytes(data)]);
        }
        else
        {
            WriteCall(identity, GlobalName.Encode, [Encoding.Latin1.GetString(data.AsSpan()), "latin1"]);
        }
    }

    private void WriteList(object identity, PySequence list)
    {
        WriteEmpty(identity, Opcode.EmptyList, Opcode.List);
        int count = list.Length;
        for (int i = 0; i < count; i++)
        {
            OpenBatch(i, count);
            Write(list.ItemAt(i));
            CloseBatch(i, count, Opcode.Append, Opcode.AppendMany);
        }
    }

    private void WriteMapping(object identity, PyMapping mapping)
    {
        bool isOrdered = mapping.TypeName == GlobalName.OrderedDictTypeName;
        if (mapping.TypeName == "Counter")
        {
            WriteCall(identity, new("collections", "Counter"), [new PyDict(mapping)]);
            return;
        }

        if (isOrdered)
            WriteCall(identity, GlobalName.OrderedDict, []);
        else
            WriteEmpty(identity, Opcode.EmptyDict, Opcode.Dict);
        int count = mapping.Length, at = 0;
        foreach ((PyValue key, PyValue item) in mapping as PyDict<PyValue, PyValue> ?? new PyDict(mapping))
        {
            // An OrderedDict's last pair goes alone if it starts a batch.
            (int index, int total) = isOrdered && at == count - 1 && at % BatchSize == 0 ? (0, 1) : (at, count);
            OpenBatch(index, total);
            Write(key);
            Write(item);
            CloseBatch(index, total, Opcode.SetItem, Opcode.SetMany);
            at++;
        }

        if (!isOrdered)
            WriteTrailingBatch(count, Opcode.SetMany);
    }

    private void WriteSet(object identity, PyAbstractSet set)
    {
        if (protocol < 4)
        {
            WriteCall(identity, GlobalName.Builtin(set.TypeName), [new PyList(set.Iterate())]);
        }
        else if (set.Kind == PyKind.FrozenSet)
        {
            _output.Write(Opcode.Mark);
            WriteEach(set.Iterate());
            _output.Write(Opcode.FrozenSet);
            RememberMade(identity);
        }
        else
        {
            _output.Write(Opcode.EmptySet);
            Remember(identity);
            foreach (PyValue[] batch in set.Iterate().Chunk(BatchSize))
            {
                _output.Write(Opcode.Mark);
                WriteEach(batch);
                _output.Write(Opcode.AddMany);
            }

            WriteTrailingBatch(set.Length, Opcode.AddMany);
        }
    }

    /// <summary>A named tuple is written as a class of the main module, where a script defines it.</summary>
    private void WriteAnyTuple(object identity, PySequence tuple)
    {
        if (tuple.TypeName == "tuple")
        {
            WriteTuple(identity, tuple);
            return;
        }

        var type = new GlobalName("__main__", tuple.TypeName);
        var fields = new PyTuple(tuple.Iterate());
        if (protocol >= 2)
            WriteCall(identity, type, fields, Opcode.New);
        else
            WriteCall(identity, GlobalName.Reconstructor, [new PickleGlobal(type, null), PickleGlobal.FindBuiltIn(GlobalName.Builtin("tuple")), fields]);
    }

    private void WriteTuple(object identity, PySequence tuple)
    {
        int count = tuple.Length;
        bool isMarked = !IsBinary || count > (protocol >= 2 ? 3 : 0);
        if (isMarked)
            _output.Write(Opcode.Mark);
        for (int i = 0; i < count; i++)
            Write(tuple.ItemAt(i));
        if (!_memo.TryGetValue(new(identity), out int index))
        {
            _output.Write(isMarked ? Opcode.Tuple : count == 0 ? Opcode.EmptyTuple : Opcode.OneTuple + (byte)(count - 1));
            if (count > 0)
                Remember(identity);
            return;
        }

        // The tuple is in a cycle, and has been written inside its own items.
        bool dropsAtOnce = isMarked && IsBinary;
        for (int left = dropsAtOnce ? 1 : isMarked ? count + 1 : count; left > 0; left--)
            _output.Write(dropsAtOnce ? Opcode.PopToMark : Opcode.Pop);
        WriteRecall(index);
    }

    private void WriteCall(object identity, GlobalName callee, PyTuple arguments, Opcode call = Opcode.Call)
    {
        WriteGlobal(callee);
        _output.EndValue();
        WriteTuple(new object(), arguments);
        _output.Write(call);
        RememberMade(identity);
    }

    /// <summary>If a cycle has written the object inside its own parts, that copy replaces the one just made.</summary>
    private void RememberMade(object identity)
    {
        if (_memo.ContainsKey(new(identity)))
            _output.Write(Opcode.Pop);
        if (!TryRecall(identity))
            Remember(identity);
    }

    private void WriteEmpty(object identity, Opcode empty, Opcode fromMark)
    {
        if (!IsBinary)
            _output.Write(Opcode.Mark);
        _output.Write(IsBinary ? empty : fromMark);
        Remember(identity);
    }

    private void WriteEach(IEnumerable<PyValue> items)
    {
        foreach (PyValue item in items)
            Write(item);
    }

    private void OpenBatch(int index, int count)
    {
        if (IsBinary && count > 1 && index % BatchSize == 0)
            _output.Write(Opcode.Mark);
    }

    private void CloseBatch(int index, int count, Opcode one, Opcode many)
    {
        if (!IsBinary || count == 1)
            _output.Write(one);
        else if (index + 1 == count || (index + 1) % BatchSize == 0)
            _output.Write(many);
    }

    /// <summary>Python follows the last batch of a dict or a set with an empty one, if it was full.</summary>
    private void WriteTrailingBatch(int count, Opcode many)
    {
        if (IsBinary && count > 0 && count % BatchSize == 0)
        {
            _output.Write(Opcode.Mark);
            _output.Write(many);
        }
    }
}
