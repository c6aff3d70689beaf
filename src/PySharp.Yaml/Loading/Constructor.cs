namespace PySharp;

/// <summary>
/// Turns one document's nodes into values. A collection is made empty and filled later, so that aliases share it,
/// even from inside it, and nothing here recurses.
/// </summary>
internal sealed class Constructor(Source source)
{
    public const string InMapping = "while constructing a mapping";

    private readonly Queue<Node> _unfilled = new();
    private readonly Merger _merger = new(source);

    public static ConstructorError Error(Source source, string problem, Node at, string? context = null, Node? outer = null) =>
        new(context, outer is null ? null : source.MarkAt(outer.Offset), problem, source.MarkAt(at.Offset));

    public PyValue Build(Node root)
    {
        PyValue value = ValueOf(root);
        while (_unfilled.TryDequeue(out Node? node))
            Fill(node, node.Value!.Value.Reference!);
        return value;
    }

    private PyValue ValueOf(Node node) => node.Value ??= node.Tag switch
    {
        Tags.Str => TextOf(node),
        Tags.Map => Later(node, new PyDict()),
        Tags.Seq or Tags.OrderedMap or Tags.Pairs => Later(node, new PyList()),
        Tags.Set => Later(node, new PySet<PyValue>()),
        Tags.Null or Tags.Bool or Tags.Int or Tags.Float or Tags.Timestamp or Tags.Binary =>
            ScalarValues.Read(node.Tag, TextOf(node), out string? problem) is var value && problem is null ? value : throw Error(source, problem, node),
        _ => throw Error(source, $"could not determine a constructor for the tag {Repr.Of(node.Tag)}", node),
    };

    private PyValue Later(Node node, PyObject empty)
    {
        _unfilled.Enqueue(node);
        return empty;
    }

    /// <summary>A mapping can stand for the scalar under its <c>=</c> key.</summary>
    private string TextOf(Node node)
    {
        for (int depth = 1; node.Kind == NodeKind.Mapping && node.Entries.Find(entry => entry.Key.Tag == Tags.Value).Value is { } inner; node = inner)
            Recursion.Check(depth++);
        return Expect(NodeKind.Scalar, "scalar", node).Text;
    }

    private Node Expect(NodeKind kind, string name, Node node) =>
        node.Kind == kind ? node : throw Error(source, $"expected a {name} node, but found {node.KindName}", node);

    private void Fill(Node node, object target)
    {
        if (target is PyList list)
        {
            if (node.Tag != Tags.Seq)
                FillPairs(node, list);
            else
                Expect(NodeKind.Sequence, "sequence", node).Items.ForEach(item => list.append(ValueOf(item)));
            return;
        }

        _merger.Apply(Expect(NodeKind.Mapping, "mapping", node));
        foreach ((Node keyNode, Node valueNode) in node.Entries)
        {
            PyValue key = ValueOf(keyNode);
            if (key.Kind is PyKind.List or PyKind.Dict or PyKind.Set)
                throw Error(source, "found unhashable key", keyNode, InMapping, node);
            PyValue value = ValueOf(valueNode);
            if (target is PyDict dict)
                dict[key] = value;
            else
                ((PySet<PyValue>)target).add(key);
        }
    }

    private void FillPairs(Node node, PyList pairs)
    {
        string context = node.Tag == Tags.Pairs ? "while constructing pairs" : "while constructing an ordered map";
        if (node.Kind != NodeKind.Sequence)
            throw Error(source, $"expected a sequence, but found {node.KindName}", node, context, node);
        foreach (Node item in node.Items)
        {
            if (item.Kind != NodeKind.Mapping)
                throw Error(source, $"expected a mapping of length 1, but found {item.KindName}", item, context, node);
            if (item.Entries is not [var (key, value)])
                throw Error(source, $"expected a single mapping item, but found {item.Entries.Count} items", item, context, node);
            pairs.append(PyTuple.Own([ValueOf(key), ValueOf(value)]));
        }
    }
}
