namespace PySharp;

/// <summary>One place where two documents differ, from <see cref="json.diff"/>. It is immutable and compares by value.</summary>
/// <param name="path">The keys and indices that lead to the place: in the first document, or in the second for what is added.</param>
/// <param name="kind"><c>"changed"</c>, <c>"removed"</c> or <c>"added"</c>.</param>
/// <param name="a">The value in the first document, or None if it was added.</param>
/// <param name="b">The value in the second document, or None if it was removed.</param>
public sealed record JsonDifference(PyTuple path, string kind, PyValue a, PyValue b)
{
    /// <summary>The difference on one line, such as <c>root['tags'][0]: 1 -> 2</c>.</summary>
    public override string ToString() => $"root{Subscripts(path)}: " + kind switch
    {
        "added" => $"added {Repr.Of(b)}",
        "removed" => $"removed {Repr.Of(a)}",
        _ => $"{Repr.Of(a)} -> {Repr.Of(b)}",
    };

    internal static string Subscripts(IEnumerable<PyValue> path) => string.Concat(path.Select(step => $"[{Repr.Of(step)}]"));
}
