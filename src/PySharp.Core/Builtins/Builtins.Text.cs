using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class Builtins
{
    /// <summary>Python's <c>repr</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static string repr(PyValue obj) => Repr.Of(obj);

    /// <inheritdoc cref="repr(PyValue)"/>
    [OverloadResolutionPriority(2)]
    public static string repr<T>(T obj) => Repr.Of(PyValue.From(obj));

    /// <summary>Python's <c>str</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static string str(PyValue @object) => Repr.Str(@object);

    /// <inheritdoc cref="str(PyValue)"/>
    [OverloadResolutionPriority(2)]
    public static string str<T>(T @object) => Repr.Str(PyValue.From(@object));

    /// <summary>The repr, with everything outside ASCII escaped.</summary>
    [OverloadResolutionPriority(1)]
    public static string ascii(PyValue obj) => Quoting.EscapeNonAscii(Repr.Of(obj));

    /// <inheritdoc cref="ascii(PyValue)"/>
    public static string ascii(object? obj) => ascii(PyValue.From(obj));

    /// <summary>The value as text, by a Python format spec such as <c>&gt;10,.2f</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static string format(PyValue value, string format_spec = "") =>
        Formatter.Format(value, format_spec ?? throw new TypeError("format() argument 2 must be str, not None"));

    /// <inheritdoc cref="format(PyValue, string)"/>
    public static string format(object? value, string format_spec = "") => format(PyValue.From(value), format_spec);

    /// <summary>The character with this code point.</summary>
    public static string chr(long i) => i is >= 0 and <= Unicode.MaxCodePoint ? CodePoints.ToText((int)i) : throw new ValueError("chr() arg not in range(0x110000)");

    /// <summary>The code point of a one-character str, or the value of a single byte.</summary>
    public static int ord(PyValue c)
    {
        if (c.Kind is not (PyKind.Str or PyKind.Bytes or PyKind.ByteArray))
            throw new TypeError($"ord() expected string of length 1, but {c.TypeName} found");
        if (len(c) != 1)
            throw new TypeError($"ord() expected a character, but string of length {len(c)} found");
        return c.Kind == PyKind.Str ? CodePoints.At(c.RawString, 0) : (int)c[0];
    }
}
