using System.Text;

namespace PySharp;

/// <summary>The base of dict and its kin. Mappings are equal when they have the same pairs, in any order.</summary>
public abstract class PyMapping : PyObject
{
    internal PyMapping()
    {
    }

    internal override PyKind Kind => PyKind.Dict;

    internal override string? CycleRepr => "{...}";

    /// <summary>Whether <c>dict | this</c> has this type. Python asks a subclass before its base.</summary>
    internal virtual bool OverridesUnion => false;

    internal abstract IEnumerable<KeyValuePair<PyValue, PyValue>> Pairs();

    /// <summary>Looks a key up without calling <c>__missing__</c>.</summary>
    internal abstract bool TryLookup(PyValue key, out PyValue value);

    internal override IEnumerable<PyValue> Iterate() => Pairs().Select(pair => pair.Key);

    internal override IEnumerable<PyValue> IterateBackwards() => Iterate().Reverse();

    internal override bool ContainsValue(PyValue item) => TryLookup(item, out _);

    internal override PyValue GetItem(PyValue key) => TryLookup(key, out PyValue value) ? value : throw new KeyError(key);

    internal override void WriteRepr(StringBuilder text) => Repr.WritePairs(text, Pairs());

    internal override long Hash(HashFlavor flavor) => throw Hashing.Unhashable(TypeName);

    internal override bool? EqualTo(PyValue other)
    {
        if (!other.HasProtocol || other.Protocol is not PyMapping peer)
            return null;
        if (Length != peer.Length)
            return false;
        foreach ((PyValue key, PyValue value) in Pairs())
        {
            if (!peer.TryLookup(key, out PyValue theirs) || !Comparison.SameOrEqual(value, theirs))
                return false;
        }

        return true;
    }

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected)
    {
        if (op != BinaryOp.Or || other.Kind != PyKind.Dict || other.Reference is PyMapping { OverridesUnion: true })
            return null;
        var merged = new PyDict(reflected ? other : this);
        merged.update(reflected ? this : other);
        return (PyValue)merged;
    }

    /// <summary>The pairs that <c>dict(source)</c> reads: a mapping's own, or those of an iterable of pairs.</summary>
    internal static IEnumerable<KeyValuePair<PyValue, PyValue>> PairsOf(PyValue source) =>
        source.HasProtocol && source.Protocol is PyMapping mapping ? mapping.Pairs() : source.Select(AsPair);

    private static KeyValuePair<PyValue, PyValue> AsPair(PyValue element, int position)
    {
        PyValue[] parts = [.. element.TryIterate() ?? throw new TypeError($"cannot convert dictionary update sequence element #{position} to a sequence")];
        return parts.Length == 2
            ? new(parts[0], parts[1])
            : throw new ValueError($"dictionary update sequence element #{position} has length {parts.Length}; 2 is required");
    }
}
