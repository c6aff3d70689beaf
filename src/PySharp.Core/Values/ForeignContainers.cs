using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>A .NET array or list, seen as a Python list. An array of several dimensions is a list of rows.</summary>
internal sealed class ForeignList(IList target) : PySequence
{
    internal override PyKind Kind => PyKind.List;

    internal override string TypeName => (target as IPyObject)?.TypeName ?? "list";

    internal override object Identity => target;

    internal override int Length => target is Array array ? array.GetLength(0) : target.Count;

    internal override PyValue ItemAt(int index) => target is Array { Rank: > 1 } grid ? Row(grid, [index]) : Foreign.Wrap(target[index]);

    internal override void WriteRepr(StringBuilder text)
    {
        if (target is IPyObject custom)
            text.Append(custom.Repr());
        else
            base.WriteRepr(text);
    }

    internal override void SetItem(PyValue key, PyValue value)
    {
        if (target.IsReadOnly || target is Array { Rank: > 1 })
            throw Subscripts.NotAssignable(Foreign.NameOf(target.GetType()));
        if (key.Kind != PyKind.Slice)
        {
            int index = Position(key, "list assignment");
            ForeignElement.Store(value, item => target[index] = item);
            return;
        }

        PyList edited = [.. Iterate()];
        edited.SetItem(key, value);
        Replace(edited);
    }

    internal override void DelItem(PyValue key)
    {
        PyList edited = [.. Iterate()];
        edited.DelItem(key);
        Replace(edited);
    }

    private static PyValue Row(Array grid, int[] at) => at.Length == grid.Rank
        ? Foreign.Wrap(grid.GetValue(at))
        : new PyList(Enumerable.Range(0, grid.GetLength(at.Length)).Select(next => Row(grid, [.. at, next])));

    private void Replace(PyList items)
    {
        if (target.IsReadOnly || (target.IsFixedSize && items.Count != target.Count))
            throw new TypeError($"'{Foreign.NameOf(target.GetType())}' object cannot be resized");

        object?[] before = [.. target.Cast<object?>()];
        try
        {
            Fill(items.Count, (i, put) => ForeignElement.Store(items[i], put));
        }
        catch (TypeError)
        {
            Fill(before.Length, (i, put) => put(before[i]));
            throw;
        }
    }

    private void Fill(int count, Action<int, Action<object?>> store)
    {
        if (!target.IsFixedSize)
            target.Clear();
        for (int i = 0; i < count; i++)
            store(i, target.IsFixedSize ? item => target[i] = item : item => target.Add(item));
    }
}

/// <summary>A .NET tuple, seen as a Python tuple.</summary>
internal sealed class ForeignTuple(ITuple target) : PySequence
{
    internal override PyKind Kind => PyKind.Tuple;

    internal override string TypeName => (target as IPyObject)?.TypeName ?? "tuple";

    internal override object Identity => target;

    internal override int Length => target.Length;

    internal override string? CycleRepr => target is IPyObject ? null : base.CycleRepr;

    internal override PyValue ItemAt(int index) => Foreign.Wrap(target[index]);

    internal override void WriteRepr(StringBuilder text)
    {
        if (target is IPyObject custom)
            text.Append(custom.Repr());
        else
            base.WriteRepr(text);
    }
}

/// <summary>A .NET dictionary, seen as a Python dict. Keys are found by Python's equality.</summary>
internal sealed class ForeignDict(IEnumerable target) : PyMapping
{
    internal override string TypeName => (target as IPyObject)?.TypeName ?? "dict";

    internal override object Identity => target;

    internal override int Length => target is IDictionary table ? table.Count : Expando.Count;

    private IDictionary<string, object?> Expando => (IDictionary<string, object?>)target;

    internal override IEnumerable<KeyValuePair<PyValue, PyValue>> Pairs() =>
        Entries().Select(entry => KeyValuePair.Create(Foreign.Wrap(entry.Key), Foreign.Wrap(entry.Value)));

    internal override bool TryLookup(PyValue key, out PyValue value)
    {
        object? own = OwnKey(key);
        value = own is null ? default : Foreign.Wrap(target is IDictionary table ? table[own] : Expando[(string)own]);
        return own is not null;
    }

    internal override void SetItem(PyValue key, PyValue value)
    {
        if (target is not IDictionary table)
            Expando[(string)key] = value.ToObject();
        else if (table.IsReadOnly)
            throw Subscripts.NotAssignable(Foreign.NameOf(target.GetType()));
        else
            ForeignElement.Store(value, item => ForeignElement.Store(key, own => table[own!] = item));
    }

    internal override void DelItem(PyValue key)
    {
        object own = OwnKey(key) ?? throw new KeyError(key);
        if (target is not IDictionary table)
            Expando.Remove((string)own);
        else if (table.IsReadOnly)
            base.DelItem(key);
        else
            table.Remove(own);
    }

    internal override void WriteRepr(StringBuilder text)
    {
        if (target is IPyObject custom)
            text.Append(custom.Repr());
        else
            base.WriteRepr(text);
    }

    private IEnumerable<DictionaryEntry> Entries()
    {
        if (target is not IDictionary table)
        {
            foreach ((string key, object? value) in Expando)
                yield return new DictionaryEntry(key, value);
            yield break;
        }

        foreach (DictionaryEntry entry in table)
            yield return entry;
    }

    private object? OwnKey(PyValue key)
    {
        _ = Hashing.ForTable(key);
        if (target is not IDictionary table)
            return key.Kind == PyKind.Str && Expando.ContainsKey(key.RawString) ? key.RawString : null;
        return ForeignElement.Forms(key).FirstOrDefault(form => form is not null && table.Contains(form))
            ?? (key.Kind == PyKind.Str ? null : table.Keys.Cast<object>().FirstOrDefault(own => key.Equals(Foreign.Wrap(own))));
    }
}

/// <summary>A .NET set, seen as a Python set.</summary>
internal sealed class ForeignSet(IEnumerable target, PyKind kind) : PyAbstractSet
{
    private PySet<PyValue>? _items;

    internal override PyKind Kind => kind;

    internal override object Identity => target;

    internal override int Length => Items.Count;

    private PySet<PyValue> Items => _items ??= new(target.Cast<object?>().Select(Foreign.Wrap));

    internal override IEnumerable<PyValue> Iterate() => Items;

    internal override bool ContainsValue(PyValue item) => Items.Contains(item);
}

/// <summary>Stores a Python value in a .NET collection whose element type is not known here.</summary>
internal static class ForeignElement
{
    /// <summary>The .NET values that equal <paramref name="value"/>, the most natural first.</summary>
    public static IEnumerable<object?> Forms(PyValue value)
    {
        yield return value.ToObject();
        if (value.Kind == PyKind.Int && value.TryGet(out int small))
            yield return small;
        if (value.TryGet(out char character))
            yield return character;
        yield return value;
    }

    public static void Store(PyValue value, Action<object?> put)
    {
        foreach (object? form in value.IsSmallInt ? Forms(value).Append((double)value.RawLong) : Forms(value))
        {
            try
            {
                put(form);
                return;
            }
            catch (Exception error) when (error is ArgumentException or InvalidCastException or TypeError)
            {
                // The non-generic interfaces tell the element type only by refusing the wrong one.
            }
        }

        throw new TypeError($"the .NET collection cannot hold a value of type '{value.TypeName}'");
    }
}
