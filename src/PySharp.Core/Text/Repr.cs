using System.Text;

namespace PySharp;

/// <summary>Python's <c>repr</c> and <c>str</c>.</summary>
internal static class Repr
{
    // The objects being written on this thread. A user's Repr() calls repr() afresh, so they cannot be an argument.
    [ThreadStatic]
    private static List<object>? t_open;

    public static string Of(PyValue value) => value.Kind switch
    {
        PyKind.None => "None",
        PyKind.Bool => value.IsTrue ? "True" : "False",
        PyKind.Int => IntText.Repr(value),
        PyKind.Float => FloatText.Repr(value.RawDouble),
        PyKind.Str when Quoting.NeedsNoEscape(value.RawString) => string.Concat("'", value.RawString, "'"),
        _ => Write(new StringBuilder(), value).ToString(),
    };

    public static string Str(PyValue value) => value.Kind == PyKind.Str ? value.RawString : value.HasProtocol ? value.Protocol.ToString() : Of(value);

    public static StringBuilder Write(StringBuilder text, PyValue value)
    {
        if (value.HasProtocol)
            WriteObject(text, value.Protocol);
        else if (value.Kind == PyKind.Str)
            Quoting.WriteString(text, value.RawString);
        else
            text.Append(Of(value));
        return text;
    }

    /// <summary>Writes <c>a, b, c</c>.</summary>
    public static void WriteItems(StringBuilder text, IEnumerable<PyValue> items)
    {
        string separator = "";
        foreach (PyValue item in items)
        {
            Write(text.Append(separator), item);
            separator = ", ";
        }
    }

    /// <summary>Writes <c>{a: b, c: d}</c>.</summary>
    public static void WritePairs(StringBuilder text, IEnumerable<KeyValuePair<PyValue, PyValue>> pairs)
    {
        string separator = "";
        text.Append('{');
        foreach ((PyValue key, PyValue value) in pairs)
        {
            Write(Write(text.Append(separator), key).Append(": "), value);
            separator = ", ";
        }

        text.Append('}');
    }

    private static void WriteObject(StringBuilder text, PyObject value)
    {
        List<object> open = t_open ??= [];
        object identity = value.Identity;
        foreach (object outer in open)
        {
            if (ReferenceEquals(outer, identity) && value.CycleRepr is { } placeholder)
            {
                text.Append(placeholder);
                return;
            }
        }

        using Recursion.Scope scope = Recursion.Enter(Recursion.InRepr);
        open.Add(identity);
        try
        {
            value.WriteRepr(text);
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }
    }
}
