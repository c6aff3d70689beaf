using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// The text methods of Python's <c>bytes</c> and <c>bytearray</c>. Each gives a new object of the receiver's type.
/// Only ASCII bytes are letters, digits or whitespace.
/// </summary>
public static partial class BytesMethods
{
    private static ReadOnlySpan<byte> Self(PyByteSequence? self, [CallerMemberName] string method = "") => Require.Receiver(self, method).AsSpan();

    private static T Like<T>(T self, TextBuffer<byte> result) where T : PyByteSequence => (T)self.Like(result.ToArray());

    private static T Part<T>(T self, Range range) where T : PyByteSequence => (T)self.Like(self.AsSpan()[range].ToArray());
}
