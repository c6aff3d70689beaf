using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>copy</c> module, for the library's objects, .NET's arrays, tuples and common collections, and any
/// <see cref="IPyCopyable"/>. Any other struct is copied as C# copies it. Any other class raises <see cref="TypeError"/>.
/// </summary>
public sealed class copy : CopyModuleBase
{
    private copy()
    {
    }

    /// <summary>A copy that shares nothing mutable with the original. Shared references and cycles keep their shape.</summary>
    /// <param name="x">The object to copy.</param>
    /// <param name="memo">What has been copied so far. Pass it on inside <see cref="IPyCopyable.__deepcopy__"/>.</param>
    public static T deepcopy<T>(T x, CopyMemo? memo = null) => IsAtom(x) ? x : Duplicate(x, memo ?? new CopyMemo());

    /// <summary>A shallow copy, or a deep one when there is a memo.</summary>
    internal static T Duplicate<T>(T x, CopyMemo? memo)
    {
        if (x is not PyValue value)
            return IsAtom(x) ? x : (T)DuplicateObject(x!, memo);
        return value.HasProtocol ? (T)(object)Foreign.Wrap(DuplicateObject(value.Reference!, memo)) : x;
    }

    private static bool IsAtom<T>(T x) => !RuntimeHelpers.IsReferenceOrContainsReferences<T>() || x is null or string or PyValue { HasProtocol: false };

    private static object DuplicateObject(object original, CopyMemo? memo)
    {
        if (memo?.Find(original) is { } known)
            return known;

        using Recursion.Scope scope = Recursion.Enter();
        object twin = original switch
        {
            IPyCopyable own => Checked(original, memo is null ? own.__copy__() : own.__deepcopy__(memo)),
            PyObject native => native.Copy(memo),
            Delegate or MemberInfo or Uri or Version or TimeZoneInfo => original,
            BaseException error => Shallow(error),
            _ => ForeignCopy.Of(original, memo),
        };

        // An immutable object in a cycle has been copied already, further down.
        return memo is null ? twin : memo.setdefault(original, twin);
    }

    /// <summary>A copy of an object's fields.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    internal static extern object Shallow(object original);

    private static object Checked(object original, object? twin) =>
        original.GetType().IsInstanceOfType(twin) ? twin : throw new TypeError($"a copy of '{Foreign.Wrap(original).TypeName}' must have that type, not '{Foreign.Wrap(twin).TypeName}'");
}

/// <summary>Lends <c>copy</c> its <c>copy</c>, since a C# class cannot declare a member with its own name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CopyModuleBase
{
    private protected CopyModuleBase()
    {
    }

    /// <summary>A new container that holds the same items. An immutable object is its own copy.</summary>
    public static T copy<T>(T x) => PySharp.copy.Duplicate(x, null);
}
