using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>For generated code: a type marked <c>[NamedTuple]</c> or <c>[DataClass]</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedRecord : IPyObject, IPyAdaptable
{
    /// <summary>The type's description.</summary>
    RecordShape Shape { get; }

    /// <summary>The field at a position that is in range.</summary>
    PyValue GetField(int position);

    /// <summary>Assigns the field at a position that is in range. Only a mutable type has this.</summary>
    void SetField(int position, PyValue value) => throw Subscripts.NotAssignable(TypeName);

    string IPyObject.Repr() => RecordShape.ReprOf(this);

    PyObject IPyAdaptable.Adapt() => this is ITuple ? new TupleAdapter(this) : new DataClassAdapter(this);
}

/// <summary>For generated code: a type marked <c>[NamedTuple]</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedTuple : IGeneratedRecord, ITuple
{
    object? ITuple.this[int index] => GetField(Indexing.CheckDotNet(index, Length)).ToObject();
}

/// <summary>A tuple's methods on a type marked <c>[NamedTuple]</c>. As in Python, a field can have the name of one.</summary>
public static class GeneratedTupleExtensions
{
    /// <inheritdoc cref="PyTuple.index"/>
    public static int index(this IGeneratedTuple self, PyValue value, long start = 0, long stop = sys.maxsize) =>
        PyTuple.Own(RecordShape.ValuesOf(Require.Receiver(self, nameof(index)))).index(value, start, stop);

    /// <inheritdoc cref="PyTuple.count"/>
    public static int count(this IGeneratedTuple self, PyValue value) => Search.Count(RecordShape.ValuesOf(Require.Receiver(self, nameof(count))), value);
}
