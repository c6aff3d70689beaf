namespace PySharp;

// These see data only: the fields of named tuples, records and data classes, and a namespace's attributes.
public static partial class Builtins
{
    /// <summary>Python's <c>x.name</c>, for the field of a named tuple, a record, a data class or a namespace.</summary>
    /// <exception cref="AttributeError">There is no such field.</exception>
    public static PyValue getattr(PyValue @object, string name) => FindAttribute(@object, name) ?? throw @object.NoAttribute(name);

    /// <summary>The field with this name, or the default if there is none.</summary>
    public static PyValue getattr(PyValue @object, string name, PyValue @default) => FindAttribute(@object, name) ?? @default;

    /// <summary>Whether there is a field with this name.</summary>
    public static bool hasattr(PyValue obj, string name) => FindAttribute(obj, name).HasValue;

    /// <summary>Python's <c>x.name = value</c>, for the field of a mutable record or a namespace.</summary>
    public static void setattr(PyValue obj, string name, PyValue value)
    {
        RequireAttributeName(name);
        if (!obj.HasProtocol || !obj.Protocol.TrySetAttribute(name, value))
            throw new AttributeError($"{obj.NoAttribute(name).Message} and no __dict__ for setting new attributes");
    }

    internal static string RequireAttributeName(string? name) => name ?? throw new TypeError("attribute name must be string, not 'NoneType'");

    private static PyValue? FindAttribute(PyValue target, string name)
    {
        RequireAttributeName(name);
        return target.HasProtocol ? target.Protocol.FindAttribute(name) : default(PyValue?);
    }
}
