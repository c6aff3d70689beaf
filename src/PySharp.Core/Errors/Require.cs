using System.Diagnostics.CodeAnalysis;

namespace PySharp;

/// <summary>Argument checks that give Python's exception for a null, which is Python's None, or for an absurd size.</summary>
internal static class Require
{
    /// <summary>The longest string that the runtime can allocate.</summary>
    public const int MaxStringLength = 0x3FFFFFDF;

    public static T Iterable<T>([NotNull] T? iterable) where T : class =>
        iterable ?? throw new TypeError("'NoneType' object is not iterable");

    public static T Callable<T>([NotNull] T? function) where T : Delegate =>
        function ?? throw new TypeError("'NoneType' object is not callable");

    public static T Subscriptable<T>([NotNull] T? sequence) where T : class =>
        sequence ?? throw new TypeError("'NoneType' object is not subscriptable");

    /// <summary>The receiver of an extension method.</summary>
    public static T Receiver<T>([NotNull] T? self, string attribute) where T : class =>
        self ?? throw new AttributeError($"'NoneType' object has no attribute '{attribute}'");

    public static int ArrayLength(Int128 length) => length <= Array.MaxLength ? (int)length : throw new MemoryError();

    public static int StringLength(long length) => length <= MaxStringLength ? (int)length : throw new MemoryError();

    public static int StringLength(Int128 length) => StringLength(long.CreateSaturating(length));
}
