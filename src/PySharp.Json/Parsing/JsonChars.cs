using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>
/// Finds the ends of runs of whitespace and of plain string content. The runs are short, so these inlined loops
/// beat a call to <see cref="System.Buffers.SearchValues"/>.
/// </summary>
internal static class JsonChars
{
    public const int BlockLength = 16;

    /// <summary>The char at an offset, or NUL past the end. NUL is valid nowhere outside a string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char Peek(ReadOnlySpan<char> text, int at) => (uint)at < (uint)text.Length ? text[at] : '\0';

    public static bool IsWhitespace(char c) => c is ' ' or '\n' or '\r' or '\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipWhitespace(ReadOnlySpan<char> text, int at)
    {
        char c = Peek(text, at);
        return c > ' ' ? at : c == ' ' && Peek(text, at + 1) > ' ' ? at + 1 : SkipWhitespaceRun(text, at);
    }

    /// <summary>The offset of the next quote, backslash or control character, or the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipPlain(ReadOnlySpan<char> text, int at)
    {
        for (; HasBlock(text, at); at += BlockLength)
        {
            uint found = Special(Block(text, at)).ExtractMostSignificantBits();
            if (found != 0)
                return at + BitOperations.TrailingZeroCount(found);
        }

        while (Peek(text, at) is >= ' ' and not ('"' or '\\'))
            at++;
        return at;
    }

    /// <summary>Like <see cref="SkipPlain"/>, but it also stops at DEL and beyond.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipPlainAscii(ReadOnlySpan<char> text, int at)
    {
        for (; HasBlock(text, at); at += BlockLength)
        {
            Vector128<byte> block = Block(text, at);
            uint found = (Special(block) | Vector128.GreaterThan(block, Vector128.Create((byte)'~'))).ExtractMostSignificantBits();
            if (found != 0)
                return at + BitOperations.TrailingZeroCount(found);
        }

        while (Peek(text, at) is >= ' ' and <= '~' and not ('"' or '\\'))
            at++;
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasBlock(ReadOnlySpan<char> text, int at) =>
        Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian && at <= text.Length - BlockLength;

    /// <summary>Sixteen chars as bytes, with 255 for any above that. <see cref="HasBlock"/> must hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Block(ReadOnlySpan<char> text, int at)
    {
        ref ushort first = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
        return Vector128.NarrowWithSaturation(Vector128.LoadUnsafe(ref first, (uint)at), Vector128.LoadUnsafe(ref first, (uint)at + 8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Special(Vector128<byte> block) =>
        Is(block, '"') | Is(block, '\\') | Vector128.LessThan(block, Vector128.Create((byte)' '));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Is(Vector128<byte> block, char c) => Vector128.Equals(block, Vector128.Create((byte)c));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SkipWhitespaceRun(ReadOnlySpan<char> text, int at)
    {
        for (; HasBlock(text, at); at += BlockLength)
        {
            Vector128<byte> block = Block(text, at);
            uint blank = (Is(block, ' ') | Is(block, '\n') | Is(block, '\r') | Is(block, '\t')).ExtractMostSignificantBits();
            if (blank != 0xFFFF)
                return at + BitOperations.TrailingZeroCount(~blank);
        }

        while (IsWhitespace(Peek(text, at)))
            at++;
        return at;
    }
}
