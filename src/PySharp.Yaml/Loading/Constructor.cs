namespace PySharp;

/// <summary>
/// Turns one document's nodes into values. A collection is made empty and filled later, so that aliases share it,
/// even from inside it, and nothing here recurses.
/// </summary>
internal sealed class Constructor(Source source)
{
    public const string InMapping = "while constructing a mapping";

    private readonly Queue<Node> _unfilled = new();
    private readonly Dictionary<(Node, string), PyValue> _standIns = [];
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
        Tags.Map => Later(node, new PyDict()),
        Tags.Seq or Tags.OrderedMap or Tags.Pairs => Later(node, new PyList()),
        Tags.Set => Later(node, new PySet<PyValue>()),
        Tags.Str or Tags.Null or Tags.Bool or Tags.Int or Tags.Float or Tags.Timestamp or Tags.Binary => Scalar(node, node.Tag, node, 1),
        _ => throw Error(source, $"could not determine a constructor for the tag {Repr.Of(node.Tag)}", node),
    };

    private PyValue Later(Node node, PyObject empty)
    {
        _unfilled.Enqueue(node);
        return empty;
    }

    /// <summary>A mapping can stand for the scalar under its <c>=</c> key. That may be an alias, so the work is done only once.</summary>
    private PyValue Scalar(Node node, string tag, Node tagged, int depth)
    {
        if (depth > 1 && _standIns.TryGetValue((node, tag), out PyValue known))
            return known;
        PyValue value;
        if (node.Kind == NodeKind.Mapping && node.Entries.Find(entry => entry.Key.Tag == Tags.Value).Value is { } inner)
        {
            Recursion.Check(depth);
            value = Scalar(inner, tag, tagged, depth + 1);
        }
        else
        {
            value = ScalarValues.Read(tag, Expect(NodeKind.Scalar, node).Text, out string? problem);
            if (problem is not null)
                throw Error(source, problem, tagged);
        }

        return depth > 1 ? _standIns[(node, tag)] = value : value;
    }

    private Node Expect(NodeKind kind, Node node) =>
        node.Kind == kind ? node : throw Error(source, $"expected a {Node.NameOf(kind)} node, but found {node.KindName}", node);

    private void Fill(Node node, object target)
    {
        if (target is PyList list)
        {
            if (node.Tag != Tags.Seq)
                FillPairs(node, list);
            else
                Expect(NodeKind.Sequence, node).Items.ForEach(item => list.append(ValueOf(item)));
            return;
        }

        _merger.Apply(Expect(NodeKind.Mapping, node));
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
