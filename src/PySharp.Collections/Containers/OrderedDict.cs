using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>OrderedDict</c>: a dict whose keys can be moved to either end in constant time. Two of them are equal
/// only in the same order; against any other mapping the order does not count.
/// </summary>
public class OrderedDict<K, V> : PyDict<K, V>
{
    private int _moves;

    /// <summary>An empty dict.</summary>
    public OrderedDict()
    {
    }

    /// <summary>A dict of a mapping's pairs.</summary>
    public OrderedDict(IEnumerable<KeyValuePair<K, V>> mapping)
        : base(mapping)
    {
    }

    /// <summary>A dict of the pairs.</summary>
    public OrderedDict(IEnumerable<(K, V)> iterable)
        : base(iterable)
    {
    }

    internal override string TypeName => "collections.OrderedDict";

    internal override string ViewPrefix => "odict";

    internal override string CycleRepr => "...";

    internal override bool OverridesUnion => true;

    /// <summary>Python's <c>|</c>: a new dict in which the right side's values win.</summary>
    public static OrderedDict<K, V> operator |(OrderedDict<K, V> left, PyDict<K, V> right) => (OrderedDict<K, V>)((PyDict<K, V>)left | right);

    /// <summary>A dict in which every key has the same value.</summary>
    public static new OrderedDict<K, V> fromkeys(IEnumerable<K> iterable, V value = default!) => new(PyDict<K, V>.fromkeys(iterable, value));

    /// <summary>Moves a key to the last place, or to the first.</summary>
    /// <exception cref="KeyError">The key is missing.</exception>
    public void move_to_end(K key, bool last = true)
    {
        int slot = Count > 0 ? Table.Find(key) : -1;
        if (slot < 0)
            throw new KeyError(PyValue.From(key));
        if (slot == EndSlot(last))
            return;

        _moves++;
        (K own, V value) = RemoveAt(slot);
        if (last)
            this[own] = value;
        else
            Prepend(own, value);
    }

    /// <summary>Removes and returns the last pair.</summary>
    public override (K key, V value) popitem() => popitem(last: true);

    /// <summary>Removes and returns the last pair, or the first.</summary>
    public (K key, V value) popitem(bool last) => Count > 0 ? RemoveAt(EndSlot(last)) : throw new KeyError("dictionary is empty");

    /// <summary>A shallow copy.</summary>
    public override OrderedDict<K, V> copy() => (OrderedDict<K, V>)Copy(null);

    // Unlike a dict, it does not mind a change made at the last key.
    internal override Func<bool> WatchPass()
    {
        (int count, int moves, int remaining) = (Count, _moves, Count);
        return () =>
        {
            if (remaining == 0)
                return false;
            remaining--;
            return Count == count && _moves == moves ? true : throw new RuntimeError("OrderedDict mutated during iteration");
        };
    }

    internal override bool? EqualTo(PyValue other) =>
        base.EqualTo(other) is not { } samePairs ? null : samePairs && (other.TypeName != TypeName || Iterate().SequenceEqual(other));

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected) => DictUnion.Of(this, op, other, reflected);

    internal override void WriteRepr(StringBuilder text)
    {
        text.Append("OrderedDict(");
        if (Count > 0)
            base.WriteRepr(text);
        text.Append(')');
    }

    private int EndSlot(bool last) => last ? Table.End - 1 : Table.Start;
}
