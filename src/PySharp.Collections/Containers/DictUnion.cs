namespace PySharp;

/// <summary><c>|</c> for a dict subclass that gives its own type to the result, on whichever side it stands.</summary>
internal static class DictUnion
{
    public static PyValue? Of<K, V>(PyDict<K, V> self, BinaryOp op, PyValue other, bool reflected)
    {
        if (op != BinaryOp.Or || other.Kind != PyKind.Dict)
            return null;
        PyDict<K, V> merged = self.copy();
        merged.clear();
        foreach ((PyValue key, PyValue value) in PyMapping.PairsOf(reflected ? other : self).Concat(PyMapping.PairsOf(reflected ? self : other)))
            merged.SetItem(key, value);
        return (PyValue)merged;
    }
}
