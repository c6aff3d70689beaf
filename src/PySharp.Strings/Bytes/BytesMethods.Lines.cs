namespace PySharp;

public static partial class BytesMethods
{
    /// <summary>The lines. They end at \n, \r or \r\n only.</summary>
    public static PyList<T> splitlines<T>(this T self, bool keepends = false) where T : PyByteSequence
    {
        using Pieces lines = Lines.Split(Self(self), keepends);
        return lines.Of(self);
    }

    /// <summary>The lines of <see cref="splitlines"/> as spans, without allocating.</summary>
    public static LineEnumerator<byte> EnumerateSplitLines(this ReadOnlySpan<byte> self, bool keepends = false) => new(self, keepends);

    /// <inheritdoc cref="EnumerateSplitLines(ReadOnlySpan{byte}, bool)"/>
    public static LineEnumerator<byte> EnumerateSplitLines(this PyByteSequence self, bool keepends = false) => new(Self(self), keepends);
}
