namespace PySharp;

/// <summary>Python's <c>pprint</c>: a repr with sorted dicts, spread over lines to fit a width. All functions are thread-safe.</summary>
public sealed class pprint : PprintBase
{
    private pprint()
    {
    }

    /// <summary>The pretty form of a value. <see cref="PrettyPrinter"/> describes the options.</summary>
    public static string pformat(
        object? @object, int indent = 1, int width = 80, int? depth = null,
        KeywordOnly _ = default, bool compact = false, bool sort_dicts = true, bool underscore_numbers = false) =>
        new PrettyPrinter(indent, width, depth, null, _, compact, sort_dicts, underscore_numbers).pformat(@object);

    /// <summary>Prints the pretty form of a value, with dicts in their own order.</summary>
    public static void pp(
        object? @object, TextWriter? stream = null, int indent = 1, int width = 80, int? depth = null,
        KeywordOnly _ = default, bool compact = false, bool sort_dicts = false, bool underscore_numbers = false) =>
        new PrettyPrinter(indent, width, depth, stream, _, compact, sort_dicts, underscore_numbers).pprint(@object);

    /// <summary>The repr on one line, with sorted dicts, and a marker where a container holds itself.</summary>
    public static string saferepr(object? @object) => new PrettyPrinter().OneLine().Of(PyValue.From(@object), 0);

    /// <inheritdoc cref="PrettyPrinter.isreadable"/>
    public static bool isreadable(object? @object) => new PrettyPrinter().isreadable(@object);

    /// <inheritdoc cref="PrettyPrinter.isrecursive"/>
    public static bool isrecursive(object? @object) => new PrettyPrinter().isrecursive(@object);
}

/// <summary>Supplies <c>pprint.pprint</c> by inheritance, since C# lets no class declare a member of its own name.</summary>
public abstract class PprintBase
{
    private protected PprintBase()
    {
    }

    /// <summary>Prints the pretty form of a value. <see cref="PrettyPrinter"/> describes the options.</summary>
    public static void pprint(
        object? @object, TextWriter? stream = null, int indent = 1, int width = 80, int? depth = null,
        KeywordOnly _ = default, bool compact = false, bool sort_dicts = true, bool underscore_numbers = false) =>
        new PrettyPrinter(indent, width, depth, stream, _, compact, sort_dicts, underscore_numbers).pprint(@object);
}
