using System.Collections;
using System.Text;

namespace PySharp;

/// <summary>A live, read-only view of a dict's keys, values or pairs.</summary>
public abstract class DictView<T> : PyObject, ICollection<T>, IReadOnlyCollection<T>
{
    internal DictView()
    {
    }

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => Length;

    bool ICollection<T>.IsReadOnly => true;

    internal override string? CycleRepr => "...";

    /// <summary>Python's <c>item in view</c>.</summary>
    public abstract bool Contains(T item);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => Walk(backwards: false);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Copying.CopyTo(this, Count, array, arrayIndex);

    void ICollection<T>.Add(T item) => throw ReadOnly();

    void ICollection<T>.Clear() => throw ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ReadOnly();

    internal abstract IEnumerator<T> Walk(bool backwards);

    internal override IEnumerable<PyValue> Iterate() => this.Select(PyValue.From);

    internal override IEnumerable<PyValue> IterateBackwards() => new PyIterator<T>(Walk(backwards: true), TypeName).Select(PyValue.From);

    internal override void WriteRepr(StringBuilder text)
    {
        Repr.WriteItems(text.Append(TypeName).Append("(["), Iterate());
        text.Append("])");
    }

    private static NotSupportedException ReadOnly() => new("A dict view is read-only.");
}

/// <summary>A view that compares and combines as a set does.</summary>
public abstract class DictSetView<T> : DictView<T>
{
    internal DictSetView()
    {
    }

    /// <summary>The items that are also in the other.</summary>
    public static PySet<T> operator &(DictSetView<T> left, IEnumerable<T> right) => new PySet<T>(left).intersection(right);

    /// <summary>The items of both.</summary>
    public static PySet<T> operator |(DictSetView<T> left, IEnumerable<T> right) => new PySet<T>(left).union(right);

    /// <summary>The items that are not in the other.</summary>
    public static PySet<T> operator -(DictSetView<T> left, IEnumerable<T> right) => new PySet<T>(left).difference(right);

    /// <summary>The items that are in just one of the two.</summary>
    public static PySet<T> operator ^(DictSetView<T> left, IEnumerable<T> right) => new PySet<T>(left).symmetric_difference(right);

    /// <summary>Whether no item is also in the other.</summary>
    public bool isdisjoint(IEnumerable<T> other) => !Require.Iterable(other).Any(Contains);

    internal override bool IsSetLike => true;

    internal override bool? EqualTo(PyValue other) => SetRelations.Equal(this, other);

    internal override bool? OrderedTo(PyValue other, OrderOp op) => SetRelations.Ordered(this, other, op);

    internal override long Hash(HashFlavor flavor) => throw Hashing.Unhashable(TypeName);

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected) =>
        SetRelations.Combine(op, reflected ? other : this, reflected ? this : other, frozen: false);
}

/// <summary>What <c>dict.keys()</c> returns.</summary>
public sealed class DictKeys<K, V> : DictSetView<K>
{
    private readonly PyDict<K, V> _dict;

    internal DictKeys(PyDict<K, V> dict) => _dict = dict;

    internal override string TypeName => _dict.ViewPrefix + "_keys";

    internal override int Length => _dict.Count;

    /// <inheritdoc/>
    public override bool Contains(K item) => _dict.ContainsKey(item);

    internal override bool ContainsValue(PyValue item) => _dict.ContainsValue(item);

    internal override IEnumerator<K> Walk(bool backwards) => _dict.Walk((key, _) => key, backwards);
}

/// <summary>What <c>dict.values()</c> returns.</summary>
public sealed class DictValues<K, V> : DictView<V>
{
    private readonly PyDict<K, V> _dict;

    internal DictValues(PyDict<K, V> dict) => _dict = dict;

    internal override string TypeName => _dict.ViewPrefix + "_values";

    internal override int Length => _dict.Count;

    /// <inheritdoc/>
    public override bool Contains(V item) => this.Any(value => Comparison.ItemsEqual(value, item));

    internal override IEnumerator<V> Walk(bool backwards) => _dict.Walk((_, value) => value, backwards);
}

/// <summary>What <c>dict.items()</c> returns.</summary>
public sealed class DictItems<K, V> : DictSetView<(K key, V value)>
{
    private readonly PyDict<K, V> _dict;

    internal DictItems(PyDict<K, V> dict) => _dict = dict;

    internal override string TypeName => _dict.ViewPrefix + "_items";

    internal override int Length => _dict.Count;

    /// <inheritdoc/>
    public override bool Contains((K key, V value) item) => _dict.HasPair(item.key, item.value);

    internal override bool ContainsValue(PyValue item) =>
        item.Kind == PyKind.Tuple && item.Protocol.Length == 2 && _dict.TryLookup(item[0], out PyValue value) && value.Equals(item[1]);

    internal override IEnumerator<(K key, V value)> Walk(bool backwards) => _dict.Walk((key, value) => (key, value), backwards);
}
