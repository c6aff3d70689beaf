using System.Text;

namespace PySharp;

internal sealed class ChainKeys<K, V>(ChainMap<K, V> chain) : DictSetView<K>
{
    internal override string TypeName => "KeysView";

    internal override int Length => chain.Count;

    public override bool Contains(K item) => chain.ContainsKey(item);

    internal override bool ContainsValue(PyValue item) => chain.ContainsValue(item);

    internal override IEnumerator<K> Walk(bool backwards) => ChainView.Walk(this, chain.DistinctKeys(), backwards);

    internal override void WriteRepr(StringBuilder text) => ChainView.WriteRepr(text, this, chain);
}

internal sealed class ChainValues<K, V>(ChainMap<K, V> chain) : DictView<V>
{
    internal override string TypeName => "ValuesView";

    internal override int Length => chain.Count;

    public override bool Contains(V item) => this.Any(value => Comparison.ItemsEqual(value, item));

    internal override IEnumerator<V> Walk(bool backwards) => ChainView.Walk(this, chain.DistinctKeys().Select(key => chain[key]), backwards);

    internal override void WriteRepr(StringBuilder text) => ChainView.WriteRepr(text, this, chain);
}

internal sealed class ChainItems<K, V>(ChainMap<K, V> chain) : DictSetView<(K key, V value)>
{
    internal override string TypeName => "ItemsView";

    internal override int Length => chain.Count;

    public override bool Contains((K key, V value) item) => chain.HasPair(item.key, item.value);

    internal override IEnumerator<(K key, V value)> Walk(bool backwards) => ChainView.Walk(this, chain.DistinctKeys().Select(key => (key, chain[key])), backwards);

    internal override void WriteRepr(StringBuilder text) => ChainView.WriteRepr(text, this, chain);
}

/// <summary>What a chain's three views share.</summary>
internal static class ChainView
{
    public static IEnumerator<T> Walk<T>(PyObject view, IEnumerable<T> items, bool backwards) =>
        backwards ? throw new TypeError($"'{view.TypeName}' object is not reversible") : items.GetEnumerator();

    public static void WriteRepr(StringBuilder text, PyObject view, PyObject chain) => Repr.Write(text.Append(view.TypeName).Append('('), chain).Append(')');
}
