namespace PySharp;

/// <summary>A few hundred bytes can describe a tuple that holds another twice, sixty levels deep. Hashing it as a key would never end.</summary>
internal static class KeyGuard
{
    private const int MaxParts = 1 << 20;

    public static PyValue Check(PyValue key)
    {
        int budget = MaxParts;
        if (key.Kind > PyKind.Bytes)
            Spend(key, ref budget, 1);
        return key;
    }

    private static void Spend(PyValue part, ref int budget, int depth)
    {
        if (--budget < 0)
            throw new UnpicklingError("a dict key or set member is too large to hash");
        if (part.Kind is not (PyKind.Tuple or PyKind.FrozenSet or PyKind.Slice))
            return;
        Recursion.Check(depth, Recursion.InHash);
        foreach (PyValue inner in part.Reference is Slice slice ? [slice.start, slice.stop, slice.step] : part)
            Spend(inner, ref budget, depth + 1);
    }
}
