using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class Builtins
{
    /// <summary>A view of bytes, a bytearray or another view, which copies nothing.</summary>
    [OverloadResolutionPriority(1)]
    public static PyMemoryView memoryview(PyValue @object) => PyMemoryView.Of(@object);

    /// <summary>A writable view of the array, which copies nothing.</summary>
    public static PyMemoryView memoryview(byte[] @object) => PyMemoryView.Of(PyValue.From(@object));

    /// <summary>A copy of a view's bytes, which need not be contiguous.</summary>
    [OverloadResolutionPriority(3)]
    public static PyBytes bytes(PyMemoryView source) => bytes((PyValue)source);

    /// <inheritdoc cref="bytes(PyMemoryView)"/>
    [OverloadResolutionPriority(3)]
    public static PyByteArray bytearray(PyMemoryView source) => bytearray((PyValue)source);
}
