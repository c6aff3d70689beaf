namespace PySharp;

/// <summary>
/// Makes a <c>partial record</c> or <c>partial record struct</c> a Python named tuple, whose fields are its parameters.
/// </summary>
/// <param name="mutable">Whether fields can be assigned, by name, by index and with <c>_update</c>. Such a type is unhashable.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NamedTupleAttribute(bool mutable = false) : Attribute
{
    /// <summary>Whether fields can be assigned.</summary>
    public bool mutable { get; } = mutable;
}

/// <summary>
/// Makes a <c>partial record</c> or <c>partial record struct</c> a Python data class, whose fields are its parameters.
/// It equals only instances of its own type.
/// </summary>
/// <param name="order">Whether instances are ordered, as tuples of their fields are.</param>
/// <param name="unsafe_hash">Whether instances are hashable although they can change.</param>
/// <param name="frozen">Whether fields cannot be assigned, which makes instances hashable.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DataClassAttribute(bool order = false, bool unsafe_hash = false, bool frozen = false) : Attribute
{
    /// <summary>Whether instances are ordered.</summary>
    public bool order { get; } = order;

    /// <summary>Whether instances are hashable although they can change.</summary>
    public bool unsafe_hash { get; } = unsafe_hash;

    /// <summary>Whether fields cannot be assigned.</summary>
    public bool frozen { get; } = frozen;
}

/// <summary>
/// Python's <c>default_factory</c>: where the argument is left out or null, each instance gets a fresh value.
/// Declare the field as <c>[DefaultFactory] PyList&lt;int&gt;? items = null</c>.
/// </summary>
/// <param name="method">The name of a static method of the type that makes the value. Without one, it is <c>new()</c>.</param>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class DefaultFactoryAttribute(string? method = null) : Attribute
{
    /// <summary>The name of the method that makes the value.</summary>
    public string? method { get; } = method;
}

/// <summary>
/// Says that a struct's fields begin with those of another, to which it then converts implicitly.
/// A record class extends another by inheritance instead.
/// </summary>
/// <param name="type">The named tuple or data class to extend.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class ExtendsAttribute(Type type) : Attribute
{
    /// <summary>The type that is extended.</summary>
    public Type type { get; } = type;
}
