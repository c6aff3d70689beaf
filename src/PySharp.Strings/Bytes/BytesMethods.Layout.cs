using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class BytesMethods
{
    /// <summary>The data without any of <paramref name="bytes"/> at either end. By default, without whitespace.</summary>
    public static T strip<T>(this T self, BytesLike bytes = default) where T : PyByteSequence => Part(self, Strip(Self(self), bytes, Sides.Both));

    /// <summary>The data without any of <paramref name="bytes"/> at its start. By default, without whitespace.</summary>
    public static T lstrip<T>(this T self, BytesLike bytes = default) where T : PyByteSequence => Part(self, Strip(Self(self), bytes, Sides.Left));

    /// <summary>The data without any of <paramref name="bytes"/> at its end. By default, without whitespace.</summary>
    public static T rstrip<T>(this T self, BytesLike bytes = default) where T : PyByteSequence => Part(self, Strip(Self(self), bytes, Sides.Right));

    /// <summary>The bytes, padded on both sides to a width, by default with spaces.</summary>
    public static T center<T>(this T self, long width, BytesLike fillchar = default) where T : PyByteSequence =>
        Like(self, Padding.Pad(Self(self), width, Fill(fillchar), Sides.Both));

    /// <summary>The bytes, padded on the right to a width, by default with spaces.</summary>
    public static T ljust<T>(this T self, long width, BytesLike fillchar = default) where T : PyByteSequence =>
        Like(self, Padding.Pad(Self(self), width, Fill(fillchar), Sides.Right));

    /// <summary>The bytes, padded on the left to a width, by default with spaces.</summary>
    public static T rjust<T>(this T self, long width, BytesLike fillchar = default) where T : PyByteSequence =>
        Like(self, Padding.Pad(Self(self), width, Fill(fillchar), Sides.Left));

    /// <inheritdoc cref="StrMethods.zfill"/>
    public static T zfill<T>(this T self, long width) where T : PyByteSequence => Like(self, Padding.WithZeros(Self(self), width));

    /// <inheritdoc cref="StrMethods.expandtabs"/>
    public static T expandtabs<T>(this T self, int tabsize = 8) where T : PyByteSequence => Like(self, Padding.ExpandTabs(Self(self), tabsize));

    private static Range Strip(ReadOnlySpan<byte> data, BytesLike bytes, Sides sides) =>
        bytes.IsNone ? Stripping.Whitespace(data, sides) : Stripping.AnyOf(data, bytes.Span, sides);

    private static int Fill(BytesLike fillchar, [CallerMemberName] string method = "") =>
        fillchar.IsNone ? ' '
        : fillchar.TypeName is "bytes" or "bytearray" && fillchar.Span is [var fill] ? fill
        : throw new TypeError($"{method}() argument 2 must be a byte string of length 1, not {fillchar.TypeName}");
}
