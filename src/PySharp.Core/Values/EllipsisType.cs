using System.Text;

namespace PySharp;

/// <summary>The type of <see cref="Builtins.Ellipsis"/>, Python's <c>...</c>.</summary>
public sealed class EllipsisType : PyObject
{
    private EllipsisType()
    {
    }

    internal static EllipsisType Instance { get; } = new();

    internal override string TypeName => "ellipsis";

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text) => text.Append("Ellipsis");
}
