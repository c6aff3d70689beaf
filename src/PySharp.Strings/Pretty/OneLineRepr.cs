using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>What pprint writes for a value that fits its line. It looks into plain lists, tuples and dicts; the rest have their repr.</summary>
internal sealed class OneLineRepr(PrettyOptions options)
{
    /// <summary>The containers that enclose the present value.</summary>
    public HashSet<object> Open { get; } = new(ReferenceEqualityComparer.Instance);

    public bool IsReadable { get; private set; } = true;

    public bool IsRecursive { get; private set; }

    public static string RecursionMarker(PyObject container) =>
        string.Create(CultureInfo.InvariantCulture, $"<Recursion on {container.TypeName} with id={RuntimeHelpers.GetHashCode(container.Identity)}>");

    public string Of(PyValue value, int level) => Write(new StringBuilder(), value, level).ToString();

    public (PyValue Key, PyValue Value)[] Entries(PyValue dict) => options.SortDicts ? AnyOrder.Sorted(dict.items(), entry => entry.key) : [.. dict.items()];

    private StringBuilder Write(StringBuilder text, PyValue value, int level)
    {
        if (value.Kind == PyKind.Int && options.UnderscoreNumbers)
            return text.Append(Formatter.Format(value, "_d"));
        if ((value.Kind, value.TypeName) is (PyKind.List, "list") or (PyKind.Tuple, "tuple") or (PyKind.Dict, "dict") && value.IsTrue)
            return WriteContainer(text, value, level);
        if (!value.HasProtocol)
            return Repr.Write(text, value);

        string repr = Repr.Of(value);
        IsReadable &= repr is [not '<', ..];
        return text.Append(repr);
    }

    private StringBuilder WriteContainer(StringBuilder text, PyValue value, int level)
    {
        PyObject container = value.Protocol;
        (char opening, string closing) = value.Kind == PyKind.Dict ? ('{', "}") : value.Kind == PyKind.List ? ('[', "]") : ('(', container.Length == 1 ? ",)" : ")");
        bool isCycle = Open.Contains(container.Identity);
        if (isCycle || level >= options.Depth)
        {
            IsReadable = false;
            IsRecursive |= isCycle;
            return level >= options.Depth ? text.Append(opening).Append("...").Append(closing) : text.Append(RecursionMarker(container));
        }

        using Recursion.Scope scope = Recursion.Enter();
        Open.Add(container.Identity);
        text.Append(opening);
        if (value.Kind == PyKind.Dict)
        {
            foreach ((PyValue key, PyValue item) in Entries(value))
                Write(Write(text, key, level + 1).Append(": "), item, level + 1).Append(", ");
        }
        else
        {
            foreach (PyValue item in value)
                Write(text, item, level + 1).Append(", ");
        }

        text.Length -= ", ".Length;
        Open.Remove(container.Identity);
        return text.Append(closing);
    }
}
