namespace PySharp;

/// <summary>Matches a call's arguments to a record's fields, with the errors of a call to a Python function.</summary>
/// <param name="layout">The parameters.</param>
/// <param name="method">The constructor's name in errors.</param>
/// <param name="receiver">The name of Python's implicit first parameter, which its errors count and suggest.</param>
/// <param name="isOptional">For each parameter, whether it has a default.</param>
internal sealed class Signature(FieldLayout layout, string method, string receiver, bool[] isOptional)
{
    /// <summary>Python's <c>**mapping</c>.</summary>
    public static PyValue[] Keywords(PyValue mapping) => mapping.HasProtocol && mapping.Protocol is PyMapping pairs
        ? [.. pairs.Pairs().Select(pair => (PyValue)new KeywordArgument((pair.Key.Reference as string)!, pair.Value))]
        : throw new TypeError($"argument after ** must be a mapping, not {mapping.TypeName}");

    /// <summary>The value of each field. <paramref name="given"/>, all false at first, is told which ones the call set.</summary>
    public PyValue[] Bind(ReadOnlySpan<PyValue> args, Span<bool> given)
    {
        var values = new PyValue[layout.Count];
        int positional = 0;
        for (; positional < args.Length && args[positional].Reference is not KeywordArgument; positional++)
        {
            if (positional < values.Length)
                (values[positional], given[positional]) = (args[positional], true);
        }

        foreach (PyValue argument in args[positional..])
        {
            KeywordArgument keyword = argument.Reference as KeywordArgument ?? throw new TypeError("positional argument follows keyword argument");
            int at = layout.Find(keyword.Name);
            if (at < 0 && keyword.Name != receiver)
                throw Error($"got an unexpected keyword argument '{keyword.Name}'{Spelling.Hint(keyword.Name, [receiver, .. layout.Names])}");
            if (at < 0 || given[at])
                throw Error($"got multiple values for argument '{keyword.Name}'");
            (values[at], given[at]) = (keyword.Value, true);
        }

        if (positional > values.Length)
            throw TooMany(positional);
        for (int i = positional; i < values.Length; i++)
        {
            if (!given[i] && !isOptional[i])
                throw Missing(given.ToArray());
        }

        return values;
    }

    private TypeError TooMany(int positional)
    {
        int least = isOptional.Count(optional => !optional) + 1, most = layout.Count + 1;
        string expected = least < most ? $"from {least} to {most}" : $"{most}";
        return Error($"takes {expected} positional argument{(most == 1 ? "" : "s")} but {positional + 1} were given");
    }

    private TypeError Missing(bool[] given)
    {
        string[] names = [.. layout.Names.Where((_, i) => !given[i] && !isOptional[i]).Select(name => Repr.Of(name))];
        string listed = names.Length <= 2 ? string.Join(" and ", names) : $"{string.Join(", ", names[..^1])}, and {names[^1]}";
        return Error($"missing {names.Length} required positional argument{(names.Length == 1 ? "" : "s")}: {listed}");
    }

    private TypeError Error(string problem) => new($"{layout.TypeName}.{method}() {problem}");
}
