namespace PySharp;

public static partial class BytesMethods
{
    private const int ByteValues = 256;

    private static readonly byte[] EveryByte = [.. Enumerable.Range(0, ByteValues).Select(value => (byte)value)];

    /// <summary>The bytes that are not in <paramref name="delete"/>, each mapped through a table of 256. A null table maps none.</summary>
    public static T translate<T>(this T self, BytesLike table, BytesLike delete = default) where T : PyByteSequence
    {
        var result = new TextBuffer<byte>(Self(self).Length);
        ReadOnlySpan<byte> map = table.IsNone ? EveryByte : table.Span;
        if (map.Length != ByteValues)
            throw new ValueError("translation table must be 256 characters long");

        Span<bool> isDeleted = stackalloc bool[ByteValues];
        foreach (byte value in delete.IsNone ? [] : delete.Span)
            isDeleted[value] = true;
        foreach (byte value in self.AsSpan())
        {
            if (!isDeleted[value])
                result.Append(map[value]);
        }

        return Like(self, result);
    }

    extension(PyByteSequence)
    {
        /// <summary>A table for <c>translate</c> that maps each byte of <paramref name="frm"/> to its partner in <paramref name="to"/>.</summary>
        public static PyBytes maketrans(BytesLike frm, BytesLike to)
        {
            ReadOnlySpan<byte> sources = frm.Span, targets = to.Span;
            if (sources.Length != targets.Length)
                throw new ValueError("maketrans arguments must have same length");
            byte[] table = [.. EveryByte];
            for (int i = 0; i < sources.Length; i++)
                table[sources[i]] = targets[i];
            return PyBytes.Own(table);
        }
    }
}
