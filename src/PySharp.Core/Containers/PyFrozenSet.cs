using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>frozenset</c>: an immutable, hashable set.</summary>
[CollectionBuilder(typeof(CollectionBuilders), nameof(CollectionBuilders.FrozenSet))]
public sealed class PyFrozenSet<T> : PyAbstractSet<T>
{
    /// <summary>A frozenset of the items.</summary>
    public PyFrozenSet(IEnumerable<T> iterable)
        : base(iterable)
    {
    }

    internal override PyKind Kind => PyKind.FrozenSet;

    /// <summary>Python's <c>|</c>: <see cref="union"/>.</summary>
    public static PyFrozenSet<T> operator |(PyFrozenSet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).union(right);

    /// <summary>Python's <c>&amp;</c>: <see cref="intersection"/>.</summary>
    public static PyFrozenSet<T> operator &(PyFrozenSet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).intersection(right);

    /// <summary>Python's <c>-</c>: <see cref="difference"/>.</summary>
    public static PyFrozenSet<T> operator -(PyFrozenSet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).difference(right);

    /// <summary>Python's <c>^</c>: <see cref="symmetric_difference"/>.</summary>
    public static PyFrozenSet<T> operator ^(PyFrozenSet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).symmetric_difference(right);

    /// <summary>The items of this set and of all the others.</summary>
    public PyFrozenSet<T> union(params IEnumerable<T>[] others) => new(new PySet<T>(this).union(others));

    /// <summary>The items that are also in all the others.</summary>
    public PyFrozenSet<T> intersection(params IEnumerable<T>[] others) => new(new PySet<T>(this).intersection(others));

    /// <summary>The items that are in none of the others.</summary>
    public PyFrozenSet<T> difference(params IEnumerable<T>[] others) => new(new PySet<T>(this).difference(others));

    /// <summary>The items that are in just one of the two.</summary>
    public PyFrozenSet<T> symmetric_difference(IEnumerable<T> other) => new(new PySet<T>(this).symmetric_difference(other));

    /// <summary>The set itself, since it cannot change.</summary>
    public PyFrozenSet<T> copy() => this;
}
