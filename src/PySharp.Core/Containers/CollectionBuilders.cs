using System.Collections;
using System.ComponentModel;
using System.Diagnostics;

namespace PySharp;

/// <summary>What the C# compiler calls for a collection expression such as <c>[1, 2]</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CollectionBuilders
{
    /// <summary>Builds a list inside a <see cref="PyValue"/>.</summary>
    public static PyValue Value(ReadOnlySpan<PyValue> items) => ValueList(items);

    /// <summary>Builds a list.</summary>
    public static PyList ValueList(ReadOnlySpan<PyValue> items) => PyList.Own(items.ToArray());

    /// <summary>Builds a typed list.</summary>
    public static PyList<T> List<T>(ReadOnlySpan<T> items) => PyList<T>.Own(items.ToArray());

    /// <summary>Builds a tuple.</summary>
    public static PyTuple Tuple(ReadOnlySpan<PyValue> items) => PyTuple.Own(items.ToArray());

    /// <summary>Builds a frozenset.</summary>
    public static PyFrozenSet<T> FrozenSet<T>(ReadOnlySpan<T> items) => new(items.ToArray());

    /// <summary>Builds a bytes object.</summary>
    public static PyBytes Bytes(ReadOnlySpan<byte> items) => new(items);
}

/// <summary>Makes a debugger show a container's items.</summary>
internal sealed class ItemsDebugView(IEnumerable container)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public object?[] Items => [.. container.Cast<object?>()];
}

/// <summary>The BCL's <c>CopyTo</c>, for containers that are not one array.</summary>
internal static class Copying
{
    public static void CopyTo<T>(IEnumerable<T> items, int count, T[] array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        if (array.Length - arrayIndex < count)
            throw new ArgumentException("The array is too small for the items.", nameof(array));
        foreach (T item in items)
            array[arrayIndex++] = item;
    }
}
