using System.Text;

namespace PySharp;

/// <summary>A slice inside a <see cref="PyValue"/>. It compares as the tuple of its parts.</summary>
internal sealed class SliceObject(Slice slice) : PyObject
{
    internal override PyKind Kind => PyKind.Slice;

    internal override string TypeName => "slice";

    internal override void WriteRepr(StringBuilder text) => Parts(slice).WriteRepr(text.Append("slice"));

    internal override bool? EqualTo(PyValue other) => other.Kind == PyKind.Slice ? slice.Equals((Slice)other) : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) =>
        other.Kind == PyKind.Slice ? Parts(slice).OrderedTo(Parts((Slice)other), op) : null;

    internal override long Hash(HashFlavor flavor) => Hashing.OfItems(Parts(slice), flavor, countLength: false);

    private static PyTuple Parts(Slice slice) => [slice.start, slice.stop, slice.step];
}
