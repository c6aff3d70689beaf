using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class BytesMethods
{
    /// <inheritdoc cref="StrMethods.find"/>
    public static int find(this PyByteSequence self, BytesLike sub, long? start = null, long? end = null) =>
        Within(self, start, end).Find(Sought(sub));

    /// <inheritdoc cref="StrMethods.rfind"/>
    public static int rfind(this PyByteSequence self, BytesLike sub, long? start = null, long? end = null) =>
        Within(self, start, end).FindLast(Sought(sub));

    /// <summary>Like <see cref="find"/>, but raises <see cref="ValueError"/> if there is none.</summary>
    public static int index(this PyByteSequence self, BytesLike sub, long? start = null, long? end = null) =>
        Found(Within(self, start, end).Find(Sought(sub)));

    /// <summary>Like <see cref="rfind"/>, but raises <see cref="ValueError"/> if there is none.</summary>
    public static int rindex(this PyByteSequence self, BytesLike sub, long? start = null, long? end = null) =>
        Found(Within(self, start, end).FindLast(Sought(sub)));

    /// <inheritdoc cref="StrMethods.count"/>
    public static int count(this PyByteSequence self, BytesLike sub, long? start = null, long? end = null) =>
        Within(self, start, end).Count(Sought(sub));

    /// <summary>Whether <c>[start:end]</c> starts with the prefix.</summary>
    public static bool startswith(this PyByteSequence self, BytesLike prefix, long? start = null, long? end = null) =>
        HasAffix(Within(self, start, end), prefix, Sides.Left);

    /// <summary>Whether <c>[start:end]</c> starts with any of a tuple of prefixes.</summary>
    [OverloadResolutionPriority(1)]
    public static bool startswith(this PyByteSequence self, ITuple prefix, long? start = null, long? end = null) => self.startswith(PyValue.From(prefix), start, end);

    /// <summary>Whether <c>[start:end]</c> ends with the suffix.</summary>
    public static bool endswith(this PyByteSequence self, BytesLike suffix, long? start = null, long? end = null) =>
        HasAffix(Within(self, start, end), suffix, Sides.Right);

    /// <summary>Whether <c>[start:end]</c> ends with any of a tuple of suffixes.</summary>
    [OverloadResolutionPriority(1)]
    public static bool endswith(this PyByteSequence self, ITuple suffix, long? start = null, long? end = null) => self.endswith(PyValue.From(suffix), start, end);

    /// <summary>The bytes without the prefix, if they have it.</summary>
    public static T removeprefix<T>(this T self, BytesLike prefix) where T : PyByteSequence => Part(self, Self(self).StartsWith(prefix.Span) ? prefix.Span.Length.. : ..);

    /// <summary>The bytes without the suffix, if they have it.</summary>
    public static T removesuffix<T>(this T self, BytesLike suffix) where T : PyByteSequence => Part(self, Self(self).EndsWith(suffix.Span) ? ..^suffix.Span.Length : ..);

    private static Window<byte> Within(PyByteSequence self, long? start, long? end, [CallerMemberName] string method = "") =>
        new(Self(self, method), new CodePointMap(self.Count, []), start, end);

    private static int Found(int index) => index >= 0 ? index : throw new ValueError("subsection not found");

    private static ReadOnlySpan<byte> Sought(BytesLike sub) =>
        sub.IsBuffer ? sub.Span
        : Integers.TryIndex(sub.Value) is { } number ? EveryByte.AsSpan(PyByteSequence.ToByte(Integers.Saturate(number)), 1)
        : throw new TypeError($"argument should be integer or bytes-like object, not '{sub.TypeName}'");

    private static bool HasAffix(Window<byte> window, BytesLike affix, Sides side, [CallerMemberName] string method = "")
    {
        if (affix.IsBuffer)
            return window.HasAffix(affix.Span, side);
        if (affix.Value.Kind != PyKind.Tuple)
            throw new TypeError($"{method} first arg must be bytes or a tuple of bytes, not {affix.TypeName}");
        foreach (PyValue choice in affix.Value)
        {
            if (window.HasAffix(Buffers.SpanOf(choice), side))
                return true;
        }

        return false;
    }
}
