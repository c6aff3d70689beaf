namespace PySharp;

/// <summary><c>x[key]</c>, <c>in</c> and <c>len</c> for a value of any type.</summary>
internal static class Subscripts
{
    public static PyValue Get(PyValue target, PyValue key)
    {
        if (target.Reference is PyDict dict)
            return dict[key];
        if (target.HasProtocol)
            return target.Protocol.GetItem(key);
        if (target.Kind != PyKind.Str)
            throw NotSubscriptable(target.TypeName);
        if (key.Kind == PyKind.Slice)
            return target.RawString.getitem((Slice)key);
        return target.RawString.getitem(Indexing.TryIndex(key) ?? throw new TypeError($"string indices must be integers, not '{key.TypeName}'"));
    }

    public static void Set(PyValue target, PyValue key, PyValue value) =>
        (target.HasProtocol ? target.Protocol : throw NotAssignable(target.TypeName, key, target.Kind == PyKind.Str)).SetItem(key, value);

    public static void Delete(PyValue target, PyValue key) =>
        (target.HasProtocol ? target.Protocol : throw NotDeletable(target.TypeName, key, target.Kind == PyKind.Str)).DelItem(key);

    public static bool Contains(PyValue container, PyValue item)
    {
        if (container.HasProtocol)
            return container.Protocol.ContainsValue(item);
        if (container.Kind != PyKind.Str)
            throw NotAContainer(container.TypeName);
        if (item.Kind != PyKind.Str)
            throw new TypeError($"'in <string>' requires string as left operand, not {item.TypeName}");
        return CodePoints.IndexOf(container.RawString, item.RawString) >= 0;
    }

    public static int Length(PyValue value)
    {
        int length = value.Kind == PyKind.Str ? CodePoints.Length(value.RawString) : value.HasProtocol ? value.Protocol.Length : -1;
        return length >= 0 ? length : throw new TypeError($"object of type '{value.TypeName}' has no len()");
    }

    public static TypeError NotSubscriptable(string typeName) => new($"'{typeName}' object is not subscriptable");

    public static TypeError NotAssignable(string typeName) => new($"'{typeName}' object does not support item assignment");

    /// <summary>For something that has a length, Python checks the size of an int index first.</summary>
    public static PyException NotAssignable(string typeName, PyValue key, bool isSized) =>
        isSized && key.IsInteger && !key.FitsLong ? new IndexError(Indexing.TooLargeForAnIndex) : NotAssignable(typeName);

    /// <summary>Python words this differently for an int index into something that has a length.</summary>
    public static TypeError NotDeletable(string typeName, PyValue key, bool isSized) =>
        new($"'{typeName}' object {(isSized && Indexing.TryIndex(key) is not null ? "doesn't" : "does not")} support item deletion");

    public static TypeError NotAContainer(string typeName) => new($"argument of type '{typeName}' is not iterable");
}
