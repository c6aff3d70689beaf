using System.Text;

namespace PySharp;

/// <summary>An unpickled <c>OrderedDict</c>, for when the allow-list does not supply the one in PySharp.Collections. It prints and pickles as one.</summary>
internal sealed class PickledOrderedDict(IEnumerable<(PyValue, PyValue)> pairs) : PyDict<PyValue, PyValue>(pairs)
{
    internal override string TypeName => GlobalName.OrderedDictTypeName;

    internal override string CycleRepr => "...";

    internal override void WriteRepr(StringBuilder text)
    {
        text.Append(GlobalName.OrderedDict.Name).Append('(');
        if (Count > 0)
            base.WriteRepr(text);
        text.Append(')');
    }

    internal override bool? EqualTo(PyValue other) =>
        base.EqualTo(other) is var equal && equal == true && other.TypeName == TypeName ? Iterate().SequenceEqual(other) : equal;
}
