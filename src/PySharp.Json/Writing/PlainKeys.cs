namespace PySharp;

/// <summary>The quoted keys of a shared table whose keys are all strs that need no escape. Worked out once for all its dicts.</summary>
internal sealed class PlainKeys
{
    private const int MaxCount = 256;

    private static readonly object NotPlain = new();

    private PlainKeys((string Quoted, int Slot)[] keys) => InOrder = keys;

    public (string Quoted, int Slot)[] InOrder { get; }

    public (string Quoted, int Slot)[] Sorted => field ??= [.. InOrder.OrderBy(key => key.Quoted[1..^1], StringComparer.Ordinal)];

    public static PlainKeys? Of(KeyTable<PyValue> table) => table.IsShared ? (table.Memo ??= Examine(table)) as PlainKeys : null;

    private static object Examine(KeyTable<PyValue> table)
    {
        if (table.Count > MaxCount)
            return NotPlain;
        var keys = new (string, int)[table.Count];
        for (int slot = table.Start, count = 0; slot < table.End; slot++)
        {
            if (!table.IsLive(slot))
                continue;
            if (table.KeyAt(slot).Reference is not string key || JsonChars.SkipPlainAscii(key, 0) < key.Length)
                return NotPlain;
            keys[count++] = (string.Concat("\"", key, "\""), slot);
        }

        return new PlainKeys(keys);
    }
}
