using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Lets records share one key table. A pickle holds a repeated key once and refers back to it,
/// so the keys can be matched by reference, without hashing their text.
/// </summary>
internal sealed class DictShapes
{
    private const int MostKeys = 64;

    private PyDict?[]? _recent;

    /// <summary>Gives an empty dict these pairs, unless there are many or a key repeats.</summary>
    public bool TryFill(PyDict dict, ReadOnlySpan<PyValue> keysAndValues)
    {
        int count = keysAndValues.Length / 2;
        if (dict.Count > 0 || count is 0 or > MostKeys || keysAndValues[^2].Reference is not string lastKey)
            return false;
        ref PyDict? shape = ref (_recent ??= new PyDict?[128])[(RuntimeHelpers.GetHashCode(lastKey) + count) & 127];
        if (shape is null || !HasKeys(shape.Table, keysAndValues))
        {
            shape = new PyDict(new KeyTable<PyValue>(count), new PyValue[count]);
            for (int i = 0; i < count; i++)
                shape[KeyGuard.Check(keysAndValues[2 * i])] = default;
            if (shape.Count < count)
                return false;
        }

        PyValue[] values = shape.CopyInto(dict).Slots;
        for (int i = 0; i < count; i++)
            values[i] = keysAndValues[(2 * i) + 1];
        return true;
    }

    private static bool HasKeys(KeyTable<PyValue> table, ReadOnlySpan<PyValue> keysAndValues)
    {
        int same = 0;
        while (same < table.Count && 2 * same < keysAndValues.Length && table.KeyAt(same).IsSame(keysAndValues[2 * same]))
            same++;
        return same == table.Count && 2 * same == keysAndValues.Length;
    }
}
