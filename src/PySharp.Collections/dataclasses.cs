using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>dataclasses</c> module, for types marked <c>[DataClass]</c>.</summary>
public static class dataclasses
{
    /// <summary>The fields as a dict. Data classes inside it become dicts too, and everything else is copied deeply.</summary>
    public static PyDict asdict(object? obj) => (PyDict)Plain(PyValue.From(Instance(obj)), (layout, values) => layout.ToDict(values));

    /// <summary>The fields as a tuple. Data classes inside it become tuples too, and everything else is copied deeply.</summary>
    public static PyTuple astuple(object? obj) => (PyTuple)Plain(PyValue.From(Instance(obj)), (_, values) => PyTuple.Own(values));

    /// <summary>A new instance with other values for some fields. The type's own <c>replace(x: 5)</c> is checked at compile time.</summary>
    public static T replace<T>(T obj, params ReadOnlySpan<KeywordArgument> changes)
    {
        IGeneratedRecord record = Instance(obj);
        RecordShape shape = record.Shape;
        PyDict fields = RecordShape.ToDict(record);
        fields.update(PyTuple.Empty, changes);
        return PyValue.From(shape.Create(shape.Signature.Bind(Signature.Keywords(fields), new bool[shape.Layout.Count]))).As<T>();
    }

    /// <summary>Whether the object is an instance of a data class.</summary>
    public static bool is_dataclass(object? obj) => PyValue.From(obj).Reference is IGeneratedRecord and not ITuple;

    private static IGeneratedRecord Instance(object? obj, [CallerMemberName] string function = "") =>
        is_dataclass(obj) ? (IGeneratedRecord)PyValue.From(obj).Reference! : throw new TypeError($"{function}() should be called on dataclass instances");

    private static PyValue Plain(PyValue value, Func<FieldLayout, PyValue[], PyValue> fromFields)
    {
        if (!value.HasProtocol)
            return value;

        using Recursion.Scope scope = Recursion.Enter();
        return value.Reference switch
        {
            // A generated tuple's typed fields could not hold the converted values, so its run-time twin stands in.
            IGeneratedTuple tuple => new NamedTupleType(tuple.Shape.Layout, null, null).Own(Parts(value)),
            IGeneratedRecord record => fromFields(record.Shape.Layout, Parts(RecordShape.ValuesOf(record))),
            NamedTuple tuple => tuple.__class__.Own(Parts(tuple)),
            NamedRecord record => record.__class__.Own(Parts(record)),
            _ => value.Kind switch
            {
                PyKind.List => PyList.Own(Parts(value)),
                PyKind.Tuple => PyTuple.Own(Parts(value)),
                PyKind.Dict => Builtins.dict(Parts(value.keys()).Zip(Parts(value.values()))),
                _ => copy.deepcopy(value),
            },
        };

        PyValue[] Parts(IEnumerable<PyValue> items) => [.. items.Select(item => Plain(item, fromFields))];
    }
}

/// <summary>A field of a frozen data class was assigned at run time.</summary>
public class FrozenInstanceError(string? message = null, Exception? cause = null) : AttributeError(message, cause);
