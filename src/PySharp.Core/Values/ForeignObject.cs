using System.Collections;
using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>A .NET object that is none of Python's built-in types. Its own equality, order and text apply.</summary>
internal sealed class ForeignObject(object target) : PyObject
{
    internal override string TypeName => (target as IPyObject)?.TypeName ?? Foreign.SimpleName(target.GetType());

    internal override object Identity => target;

    internal override int Length => (target as ICollection)?.Count ?? -1;

    internal override bool IsTrue => target is decimal number ? number != 0 : base.IsTrue;

    internal override string? CycleRepr => "...";

    public override string ToString() => target switch
    {
        IPyObject custom => custom.Str(),
        Exception error => error.Message,
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => target.ToString() is { } text && text != target.GetType().ToString() ? text : $"<{TypeName} object>",
    };

    internal override void WriteRepr(StringBuilder text) => text.Append(target switch
    {
        IPyObject custom => custom.Repr(),
        decimal => $"Decimal('{this}')",
        Exception error => $"{TypeName}({Repr.Of(error.Message)})",
        _ => ToString(),
    });

    internal override string Format(string spec) => target switch
    {
        decimal number when spec.Length > 0 => DecimalFormatter.Format(number, spec),
        Enum => Formatter.Format(ToString(), spec),
        _ => base.Format(spec),
    };

    internal override IEnumerable<PyValue>? Iterate() => (target as IEnumerable)?.Cast<object?>().Select(Foreign.Wrap);

    internal override bool? EqualTo(PyValue other) =>
        target is decimal number && other.IsNumber ? Decimals.Compare(number, other) == 0
        : other.Kind == PyKind.Object && target.Equals(other.Reference) ? true
        : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op)
    {
        if (target is decimal number && other.IsNumber)
            return Decimals.Compare(number, other) is { } sign && op.Holds(sign);
        return target is IComparable comparable && other.Kind == PyKind.Object && other.Reference!.GetType() == target.GetType()
            ? op.Holds(comparable.CompareTo(other.Reference))
            : null;
    }

    internal override long Hash(HashFlavor flavor) => target is decimal number ? Decimals.Hash(number, flavor) : target.GetHashCode();
}
