namespace PySharp;

internal enum NodeKind
{
    Scalar,
    Sequence,
    Mapping,
}

/// <summary>A part of a document that has been parsed but is not yet a value. An alias is the same node again.</summary>
internal sealed class Node(NodeKind kind, string tag, int offset, string text = "")
{
    public NodeKind Kind => kind;

    public string Tag { get; set; } = tag;

    /// <summary>Where the node begins in the source.</summary>
    public int Offset => offset;

    /// <summary>A scalar's text.</summary>
    public string Text => text;

    /// <summary>A sequence's items.</summary>
    public List<Node> Items => field ??= [];

    /// <summary>A mapping's entries.</summary>
    public List<(Node Key, Node Value)> Entries => field ??= [];

    /// <summary>The value, once it is made.</summary>
    public PyValue? Value { get; set; }

    public string KindName => NameOf(kind);

    /// <summary>How PyYAML's messages name a kind.</summary>
    public static string NameOf(NodeKind kind) => kind == NodeKind.Scalar ? "scalar" : kind == NodeKind.Sequence ? "sequence" : "mapping";
}
