using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>
/// The base of the library's Python objects. <see cref="Equals(object)"/> is Python's <c>==</c>,
/// <see cref="ToString"/> is <c>str()</c>, and <see cref="GetHashCode"/> raises <see cref="TypeError"/>
/// for an unhashable object such as a list.
/// </summary>
[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] // str.format reads them by name.
public abstract class PyObject
{
    internal PyObject()
    {
    }

    // The internal virtual members are Python's special methods, as PyValue calls them.
    // Each default is what Python does for a class without that method.

    internal virtual PyKind Kind => PyKind.Object;

    internal abstract string TypeName { get; }

    /// <summary>What <c>is</c> and cycle detection look at. An adapter gives the object that it wraps.</summary>
    internal virtual object Identity => this;

    /// <summary><c>__len__</c>, or -1 for an object without one.</summary>
    internal virtual int Length => -1;

    internal virtual bool IsTrue => Length != 0;

    /// <summary>Whether the object compares as a set does, as the keys of a dict do too.</summary>
    internal virtual bool IsSetLike => false;

    /// <summary>Wraps the object. A null becomes None.</summary>
    public static implicit operator PyValue(PyObject? value) => value is null ? default : new PyValue(value, value.Kind);

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(PyObject? left, PyObject? right) =>
        left is null || right is null ? ReferenceEquals(left, right) : Comparison.Equal(left, right);

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(PyObject? left, PyObject? right) => !(left == right);

    /// <summary>Python's <c>==</c>.</summary>
    public override bool Equals(object? obj) => Comparison.SameOrEqual(this, PyValue.From(obj));

    /// <summary>A hash that agrees with <see cref="Equals(object)"/>.</summary>
    /// <exception cref="TypeError">The object is unhashable.</exception>
    public override int GetHashCode() => Hashing.ForTable(this);

    /// <summary>Python's <c>str()</c>.</summary>
    public override string ToString() => Repr.Of(this);

    /// <summary><c>__repr__</c>. <see cref="Repr"/> has already checked for depth and cycles.</summary>
    internal virtual void WriteRepr(StringBuilder text) => text.Append('<').Append(TypeName).Append(" object>");

    /// <summary>The repr of the object where it occurs inside itself, or null if it is to be written again.</summary>
    internal virtual string? CycleRepr => null;

    /// <summary><c>__format__</c>.</summary>
    internal virtual string Format(string spec) => spec.Length == 0 ? ToString() : throw Formatter.Unsupported(TypeName);

    /// <summary><c>__iter__</c>, or null for an object without one.</summary>
    internal virtual IEnumerable<PyValue>? Iterate() => null;

    /// <summary><c>__reversed__</c>, or null for an object without one.</summary>
    internal virtual IEnumerable<PyValue>? IterateBackwards() => null;

    internal virtual bool ContainsValue(PyValue item) =>
        (Iterate() ?? throw Subscripts.NotAContainer(TypeName)).Contains(item);

    internal virtual PyValue GetItem(PyValue key) => throw Subscripts.NotSubscriptable(TypeName);

    internal virtual void SetItem(PyValue key, PyValue value) => throw Subscripts.NotAssignable(TypeName, key, Length >= 0);

    internal virtual void DelItem(PyValue key) => throw Subscripts.NotDeletable(TypeName, key, Length >= 0);

    /// <summary>A data attribute, such as a record's field. Null if there is none.</summary>
    internal virtual PyValue? FindAttribute(string name) => null;

    /// <summary>For pprint: the name and fields of an object that it spreads as a call with keywords. Null for any other.</summary>
    internal virtual (string Name, PyDict Fields)? AsKeywordCall() => null;

    /// <summary><c>__setattr__</c>. False if the object has no such attribute and takes no new ones.</summary>
    internal virtual bool TrySetAttribute(string name, PyValue value) => false;

    /// <summary><c>__eq__</c>. Null is NotImplemented: the other operand is asked, and then identity decides.</summary>
    internal virtual bool? EqualTo(PyValue other) => null;

    /// <summary><c>__lt__</c> and its kin. Null is NotImplemented.</summary>
    internal virtual bool? OrderedTo(PyValue other, OrderOp op) => null;

    /// <summary><c>__hash__</c>. Pass <paramref name="flavor"/> on to <see cref="Hashing.Of"/> for the parts.</summary>
    internal virtual long Hash(HashFlavor flavor) => RuntimeHelpers.GetHashCode(Identity);

    /// <summary><c>__add__</c> and its kin, or <c>__radd__</c> when reflected. Null is NotImplemented.</summary>
    internal virtual PyValue? Apply(BinaryOp op, PyValue other, bool reflected) => null;

    /// <summary><c>__neg__</c> and its kin. Null is NotImplemented.</summary>
    internal virtual PyValue? Apply(UnaryOp op) => null;

    /// <summary>The bool, int or float that the object stands for, as a 0-d array does. Null if none.</summary>
    internal virtual PyValue? AsNumber() => null;

    /// <summary>
    /// <c>__copy__</c>, or <c>__deepcopy__</c> when there is a memo. An immutable object returns itself. One that can
    /// contain itself puts its copy in the memo before it copies its parts.
    /// </summary>
    internal virtual PyObject Copy(CopyMemo? memo) => throw new TypeError($"cannot pickle '{TypeName}' object");
}
