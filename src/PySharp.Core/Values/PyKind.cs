namespace PySharp;

/// <summary>Which of Python's built-in types a <see cref="PyValue"/> is, or derives from.</summary>
public enum PyKind
{
    /// <summary><c>None</c>, which is also .NET's null.</summary>
    None,

    /// <summary><c>bool</c>.</summary>
    Bool,

    /// <summary><c>int</c>, of any size.</summary>
    Int,

    /// <summary><c>float</c>.</summary>
    Float,

    /// <summary><c>str</c>.</summary>
    Str,

    /// <summary><c>bytes</c>, or a .NET byte array.</summary>
    Bytes,

    /// <summary><c>bytearray</c>.</summary>
    ByteArray,

    /// <summary><c>list</c>, or a .NET array or list.</summary>
    List,

    /// <summary><c>tuple</c>, a named tuple or a .NET tuple.</summary>
    Tuple,

    /// <summary><c>dict</c>, or a .NET dictionary.</summary>
    Dict,

    /// <summary><c>set</c>, or a .NET set.</summary>
    Set,

    /// <summary><c>frozenset</c>.</summary>
    FrozenSet,

    /// <summary><c>range</c>.</summary>
    Range,

    /// <summary><c>slice</c>.</summary>
    Slice,

    /// <summary>Any other object.</summary>
    Object,
}
