using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Decides which Python type a .NET object is, and adapts it to that type's behaviour.</summary>
internal static class Foreign
{
    public static PyValue Wrap(object? value) => value switch
    {
        null => default(PyValue),
        string text => text,
        PyObject native => native,
        ValueType => WrapStruct(value),
        _ => WrapOther(value),
    };

    public static PyObject Adapt(object target, PyKind kind) => kind switch
    {
        PyKind.Bytes => PyBytes.Own((byte[])target),
        PyKind.List => new ForeignList((IList)target),
        PyKind.Tuple or PyKind.Object when target is IPyAdaptable own => own.Adapt(),
        PyKind.Tuple => new ForeignTuple((ITuple)target),
        PyKind.Dict => new ForeignDict((IEnumerable)target),
        PyKind.Set or PyKind.FrozenSet => new ForeignSet((IEnumerable)target, kind),
        PyKind.Slice => new SliceObject((Slice)target),
        _ => new ForeignObject(target),
    };

    /// <summary>A type's name in an error message: Python's where it has one.</summary>
    public static string NameOf(Type type) =>
        type == typeof(string) ? "str"
        : type == typeof(bool) ? "bool"
        : type == typeof(double) ? "float"
        : type == typeof(PyList) ? "list"
        : type == typeof(PyDict) ? "dict"
        : type == typeof(PyTuple) ? "tuple"
        : type == typeof(PyBytes) ? "bytes"
        : type == typeof(Slice) ? "slice"
        : DotNetName(type);

    /// <summary>A value's type in a failed cast, where "list" alone would not tell a <c>PyList&lt;int&gt;</c> from a <c>PyList</c>.</summary>
    public static string Describe(PyValue value) =>
        value.Kind is PyKind.List or PyKind.Dict or PyKind.Tuple ? NameOf(value.Reference!.GetType()) : value.TypeName;

    public static string SimpleName(Type type) => type.Name.Split('`')[0];

    private static string DotNetName(Type type) =>
        type.IsGenericType ? $"{SimpleName(type)}<{string.Join(", ", type.GenericTypeArguments.Select(DotNetName))}>" : type.Name;

    private static PyValue WrapStruct(object value) => value switch
    {
        PyValue same => same,
        int number => number,
        long number => number,
        double number => number,
        bool truth => truth,
        char character => character,
        float number => (double)number,
        Half number => (double)number,
        byte number => number,
        sbyte number => (long)number,
        short number => (long)number,
        ushort number => number,
        uint number => number,
        ulong number => number,
        nint number => (long)number,
        nuint number => (ulong)number,
        BigInteger number => number,
        Int128 number => (BigInteger)number,
        UInt128 number => (BigInteger)number,
        Slice => new PyValue(value, PyKind.Slice),
        Range range => range,
        Index index => index,
        _ => WrapOther(value),
    };

    private static PyValue WrapOther(object value) => new(value, value switch
    {
        ITuple => PyKind.Tuple,
        not IEnumerable => PyKind.Object,

        // The runtime lets an sbyte[] pass for a byte[], so the type test must be exact.
        _ when value.GetType() == typeof(byte[]) => PyKind.Bytes,
        IDictionary or IDictionary<string, object?> => PyKind.Dict,
        IList => PyKind.List,
        _ => KindOfCollection(value.GetType()),
    });

    // The BCL's sets share no non-generic interface, and asking a type for its interfaces is not safe under trimming.
    private static PyKind KindOfCollection(Type? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            if (!type.IsGenericType || type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) != true)
                continue;
            if (type.Name is "HashSet`1" or "SortedSet`1" or "ReadOnlySet`1")
                return PyKind.Set;
            if (type.Name is "FrozenSet`1" or "ImmutableHashSet`1" or "ImmutableSortedSet`1")
                return PyKind.FrozenSet;
        }

        return PyKind.Object;
    }
}
