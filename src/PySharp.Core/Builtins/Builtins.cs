using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's built-in functions. Import them with <c>using static PySharp.Builtins;</c>. All are thread-safe.</summary>
public static partial class Builtins
{
    /// <summary>Python's <c>None</c>.</summary>
    public static PyValue None => default;

    /// <summary>Python's <c>...</c>.</summary>
    public static EllipsisType Ellipsis => EllipsisType.Instance;

    /// <summary>A keyword argument, for a function that takes <c>**kwargs</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static KeywordArgument kw(string name, PyValue value) => new(name, value);

    /// <inheritdoc cref="kw(string, PyValue)"/>
    public static KeywordArgument kw(string name, object? value) => new(name, PyValue.From(value));

    /// <summary>Python's <c>[:stop]</c>.</summary>
    public static Slice slice(PyValue stop) => new(default, stop);

    /// <summary>Python's <c>[start:stop:step]</c>. Pass null for a part that is left out.</summary>
    public static Slice slice(PyValue start, PyValue stop, PyValue step = default) => new(start, stop, step);

    /// <summary>The number of code points in a string, or of items in a container.</summary>
    [OverloadResolutionPriority(1)]
    public static int len(PyValue obj) => Subscripts.Length(obj);

    /// <inheritdoc cref="len(PyValue)"/>
    [OverloadResolutionPriority(2)]
    public static int len<T>(IReadOnlyCollection<T> obj) => obj?.Count ?? len(None);

    // A method group takes no user-defined conversion, so `key: len` on strings needs an overload of its own.

    /// <inheritdoc cref="len(PyValue)"/>
    [OverloadResolutionPriority(3)]
    public static int len(string? obj) => Subscripts.Length(obj);

    /// <inheritdoc cref="len(PyValue)"/>
    public static int len(object? obj) => Subscripts.Length(PyValue.From(obj));

    /// <summary>Python's truth test: false for None, zero and anything empty.</summary>
    [OverloadResolutionPriority(1)]
    public static bool @bool(PyValue @object = default) => @object.IsTrue;

    /// <inheritdoc cref="@bool(PyValue)"/>
    public static bool @bool([NotNullWhen(true)] object? @object) => PyValue.From(@object).IsTrue;

    /// <summary>Python's hash. That of a str or bytes differs between processes, as in Python.</summary>
    [OverloadResolutionPriority(1)]
    public static long hash(PyValue obj) => Hashing.Of(obj, HashFlavor.Python);

    /// <inheritdoc cref="hash(PyValue)"/>
    public static long hash(object? obj) => hash(PyValue.From(obj));

    /// <summary>The numbers from zero up to <paramref name="stop"/>, which is left out.</summary>
    public static PyRange<int> range(int stop) => new(0, stop, 1);

    /// <summary>The numbers from <paramref name="start"/> up to <paramref name="stop"/>, which is left out.</summary>
    public static PyRange<int> range(int start, int stop, int step = 1) => new(start, stop, step);

    /// <inheritdoc cref="range(int)"/>
    public static PyRange<long> range(long stop) => new(0, stop, 1);

    /// <inheritdoc cref="range(int, int, int)"/>
    public static PyRange<long> range(long start, long stop, long step = 1) => new(start, stop, step);

    /// <inheritdoc cref="range(int)"/>
    public static PyRange<BigInteger> range(BigInteger stop) => new(0, stop, 1);

    /// <inheritdoc cref="range(int, int, int)"/>
    public static PyRange<BigInteger> range(BigInteger start, BigInteger stop, BigInteger? step = null) => new(start, stop, step ?? 1);
}
