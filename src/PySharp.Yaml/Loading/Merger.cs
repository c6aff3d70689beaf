namespace PySharp;

/// <summary>
/// Replaces a mapping's <c>&lt;&lt;</c> keys with the entries that they name. Those go first, so that the mapping's own win.
/// Merging copies entries where an alias only shares them, so the copying is kept in proportion to the text.
/// </summary>
internal sealed class Merger(Source source)
{
    private const int EntriesAlwaysAllowed = 1_000_000;
    private const int EntriesPerCharacter = 10;

    // A mapping that merges itself finds its remaining merges here.
    private readonly Dictionary<Node, Queue<Node>> _pending = [];
    private long _allowance = EntriesAlwaysAllowed + ((long)EntriesPerCharacter * source.Text.Length);

    public void Apply(Node mapping, int depth = 1)
    {
        Recursion.Check(depth);
        if (TakeMerges(mapping) is not { } merges)
            return;

        List<(Node, Node)> inherited = [];
        while (merges.TryDequeue(out Node? named))
        {
            List<Node> parents = named.Kind == NodeKind.Sequence ? named.Items : [named];
            foreach (Node parent in parents)
            {
                string expected = parent == named ? "a mapping or list of mappings" : "a mapping";
                if (parent.Kind != NodeKind.Mapping)
                    throw Constructor.Error(source, $"expected {expected} for merging, but found {parent.KindName}", parent, Constructor.InMapping, mapping);
                Apply(parent, depth + 1);
                if ((_allowance -= parent.Entries.Count + 1) < 0)
                    throw Constructor.Error(source, "merge keys copy too many entries for a document of this size", named, Constructor.InMapping, mapping);
            }

            // Of a list of mappings, the first wins.
            for (int at = parents.Count - 1; at >= 0; at--)
                inherited.AddRange(parents[at].Entries);
        }

        _pending.Remove(mapping);
        mapping.Entries.InsertRange(0, WithoutMiddleRepeats(inherited));
    }

    /// <summary>Of an entry's repeats, the first fixes its key's place and the last its value. The others would only multiply.</summary>
    private static List<(Node, Node)> WithoutMiddleRepeats(List<(Node, Node)> entries)
    {
        Dictionary<(Node, Node), (int First, int Last)> places = new(entries.Count);
        for (int at = 0; at < entries.Count; at++)
            places[entries[at]] = (places.TryGetValue(entries[at], out var known) ? known.First : at, at);
        return places.Count == entries.Count ? entries : [.. entries.Where((entry, at) => places[entry].First == at || places[entry].Last == at)];
    }

    private Queue<Node>? TakeMerges(Node mapping)
    {
        Queue<Node>? merges = null;
        foreach ((Node key, Node value) in mapping.Entries)
        {
            if (key.Tag == Tags.Merge)
                (merges ??= new()).Enqueue(value);
            else if (key.Tag == Tags.Value)
                key.Tag = Tags.Str;
        }

        if (merges is null)
            return _pending.GetValueOrDefault(mapping);
        mapping.Entries.RemoveAll(entry => entry.Key.Tag == Tags.Merge);
        return _pending[mapping] = merges;
    }
}
