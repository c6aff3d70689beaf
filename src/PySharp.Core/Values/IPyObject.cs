namespace PySharp;

/// <summary>
/// Gives your own type a Python repr and type name. A type that also implements
/// <see cref="System.Runtime.CompilerServices.ITuple"/> is a tuple, and one that implements
/// <see cref="System.Collections.IDictionary"/> is a dict.
/// </summary>
public interface IPyObject
{
    /// <summary>The name that error messages use for the type.</summary>
    string TypeName => GetType().Name;

    /// <summary>Python's <c>__repr__</c>.</summary>
    string Repr();

    /// <summary>Python's <c>__str__</c>. The repr by default.</summary>
    string Str() => Repr();
}
