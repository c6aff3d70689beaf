namespace PySharp;

/// <summary>Python's bytes-like objects: bytes, bytearray and memoryview.</summary>
internal static class Buffers
{
    public static bool IsBuffer(PyValue value) => value.Kind is PyKind.Bytes or PyKind.ByteArray || value.Reference is PyMemoryView;

    /// <summary>Gets the bytes, not copied, if the value has them in one run.</summary>
    public static bool TryGetSpan(PyValue value, out ReadOnlySpan<byte> data)
    {
        bool hasRun = value.Reference is PyMemoryView view ? view.HasSpan : IsBuffer(value);
        data = hasRun ? SpanOf(value) : default;
        return hasRun;
    }

    /// <summary>The bytes, not copied, or Python's error.</summary>
    public static ReadOnlySpan<byte> SpanOf(PyValue value) =>
        value.Reference is PyMemoryView view ? view.AsSpan() : (PyByteSequence.Of(value) ?? throw NotABuffer(value)).AsSpan();

    public static TypeError NotABuffer(PyValue value, string prefix = "") => new($"{prefix}a bytes-like object is required, not '{value.TypeName}'");
}
