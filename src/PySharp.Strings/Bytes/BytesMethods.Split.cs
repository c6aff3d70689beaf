using System.Runtime.CompilerServices;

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

    /// <inheritdoc cref="StrMethods.split"/>
    public static PyList<T> split<T>(this T self, BytesLike sep = default, long maxsplit = -1) where T : PyByteSequence => Split(self, sep, maxsplit, Sides.Left);

    /// <summary>Like <see cref="split"/>, but cuts from the right.</summary>
    public static PyList<T> rsplit<T>(this T self, BytesLike sep = default, long maxsplit = -1) where T : PyByteSequence => Split(self, sep, maxsplit, Sides.Right);

    /// <inheritdoc cref="StrMethods.partition"/>
    public static (T head, T sep, T tail) partition<T>(this T self, BytesLike sep) where T : PyByteSequence => Partition(self, sep, Sides.Left);

    /// <inheritdoc cref="StrMethods.rpartition"/>
    public static (T head, T sep, T tail) rpartition<T>(this T self, BytesLike sep) where T : PyByteSequence => Partition(self, sep, Sides.Right);

    /// <inheritdoc cref="StrMethods.replace"/>
    public static T replace<T>(this T self, BytesLike old, BytesLike @new, long count = -1) where T : PyByteSequence =>
        Like(self, Splitting.Replace(Self(self), old.Span, @new.Span, count));

    /// <summary>The bytes-like items, with these bytes between them.</summary>
    [OverloadResolutionPriority(1)]
    public static T join<T>(this T self, PyValue iterable_of_bytes) where T : PyByteSequence => self.join(iterable_of_bytes.TryIterate()!);

    /// <inheritdoc cref="join{T}(T, PyValue)"/>
    public static T join<T, TItem>(this T self, IEnumerable<TItem> iterable_of_bytes) where T : PyByteSequence
    {
        var result = new TextBuffer<byte>(Self(self).Length);
        int position = 0;
        foreach (PyValue item in (iterable_of_bytes ?? throw StrMethods.NotJoinable()).Select(PyValue.From))
        {
            if (!Buffers.TryGetSpan(item, out ReadOnlySpan<byte> part))
                throw new TypeError($"sequence item {position}: expected a bytes-like object, {item.TypeName} found");
            result.Append(position++ == 0 ? [] : self.AsSpan());
            result.Append(part);
        }

        return Like(self, result);
    }

    private static PyList<T> Split<T>(T self, BytesLike sep, long maxsplit, Sides from, [CallerMemberName] string method = "") where T : PyByteSequence
    {
        ReadOnlySpan<byte> data = Self(self, method);
        using Pieces pieces = sep.IsNone ? Splitting.AtWhitespace(data, maxsplit, from) : Splitting.AtSeparator(data, sep.Span, maxsplit, from);
        return pieces.Of(self);
    }

    private static (T, T, T) Partition<T>(T self, BytesLike sep, Sides from, [CallerMemberName] string method = "") where T : PyByteSequence
    {
        (int start, int end) = Splitting.Partition(Self(self, method), sep.Span, from);
        return (Part(self, ..start), Part(self, start..end), Part(self, end..));
    }
}
