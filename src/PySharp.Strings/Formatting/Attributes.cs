using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace PySharp;

/// <summary>Python's <c>getattr</c> for data: a named tuple's fields, the parts of a number, and public properties and fields. It calls no method.</summary>
internal static class Attributes
{
    private const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;

    public static PyValue Get(PyValue target, string name) => Find(target, name) ?? throw target.NoAttribute(name);

    public static PyValue? Find(PyValue target, string name)
    {
        if (target.IsNumber)
            return OfNumber(Operators.Apply(UnaryOp.Plus, target), name);
        if (target.Reference is Slice slice)
            return name switch { "start" => slice.start, "stop" => slice.stop, "step" => slice.step, _ => (PyValue?)null };
        if (!target.HasProtocol)
            return null;
        return target.Protocol.FindAttribute(name) ?? Member(target.Reference!, name);
    }

    private static PyValue? OfNumber(PyValue number, string name) => name switch
    {
        "real" => number,
        "imag" => number.IsFloat ? (PyValue)0.0 : 0,
        "numerator" when number.IsInteger => number,
        "denominator" when number.IsInteger => (PyValue)1,
        _ => (PyValue?)null,
    };

    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "PyObject keeps its heirs' properties. A member trimmed from a user's type is an AttributeError, as documented.")]
    private static PyValue? Member(object target, string name) =>
        target is PyObject native ? Member(TypeOf(native), target, name) : Member(target.GetType(), target, name);

    // The AOT compiler applies the annotation on PyObject only where it sees GetType called on that very type.
    [return: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
    private static Type TypeOf(PyObject native) => native.GetType();

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field trimmed from a user's type is an AttributeError, as documented.")]
    private static PyValue? Member([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] Type type, object target, string name)
    {
        if (Array.Find(type.GetProperties(Visible), property => property.Name == name && IsReadable(property)) is { } found)
            return PyValue.From(found.GetValue(target, BindingFlags.DoNotWrapExceptions, null, null, null));
        return type.GetField(name, Visible) is { } field ? PyValue.From(field.GetValue(target)) : (PyValue?)null;
    }

    private static bool IsReadable(PropertyInfo property) => property.GetGetMethod() is { ReturnType.IsByRefLike: false } getter && getter.GetParameters().Length == 0;
}
