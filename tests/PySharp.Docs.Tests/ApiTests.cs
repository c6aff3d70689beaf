using System.Reflection;

namespace PySharp.Docs.Tests;

public class ApiTests
{
    /// <summary>The parameters that are PySharp's own.</summary>
    private static readonly PyDict<string, string> OwnParameters = new()
    {
        ["json.dump"] = "float_format",
        ["json.dumps"] = "float_format",
        ["json.JSONEncoder"] = "float_format",
        ["re.compile"] = "timeout",
        ["pickle.dump"] = "allowList",
        ["pickle.dumps"] = "allowList",
        ["pickle.load"] = "allowList",
        ["pickle.loads"] = "allowList",

        // Inherited from dict and from the file classes, where the name is Python's.
        ["collections.Counter.fromkeys"] = "value",
        ["io.BytesIO.readlines"] = "hint",
    };

    public static TheoryData<string> Packages => [.. PublicSurface.Packages.Select(package => package.GetName().Name)];

    /// <summary>Every line of these files is a promise. A change may add lines, but not alter or remove released ones.</summary>
    [Theory]
    [MemberData(nameof(Packages))]
    public void ThePublicSurfaceIsTheReviewedOne(string package) =>
        Repository.AssertCurrent($"src/{package}/PublicApi.txt", string.Concat(PublicSurface.Lines(Assembly.Load(package)).Select(line => line + "\n")));

    [Fact]
    public void ParametersHavePythonsNamesOrderAndDefaults()
    {
        string[] faults =
        [
            .. from owner in PythonApi.Recorded.items()
               from member in owner.value.items()
               where !member.value.IsNone
               from overload in PythonApi.Overloads((string)owner.key, (string)member.key)
               from fault in Faults($"{owner.key}.{member.key}", overload, [.. member.value.Select(parameter => (string)parameter)])
               select $"{owner.key}.{member.key}({", ".join(member.value)}): {fault}",
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults.Distinct()));
    }

    [Fact]
    public void TheCoveragePageIsCurrent()
    {
        var owners = PythonApi.Recorded.items().OrderBy(owner => (string)owner.key, StringComparer.Ordinal)
            .Select(owner => (Name: (string)owner.key, Names: owner.value.Select(name => (string)name).ToLookup(name => PythonApi.Has((string)owner.key, name))));
        Repository.AssertCurrent("docs/coverage.md", $"""
            # Coverage

            Which public names of each Python module and class exist in PySharp. The tests make this page by comparing the
            packages with the names in CPython 3.13, NumPy 2.2 and PyYAML 6. A name that exists may still lack a parameter:
            see [Differences and limits](differences.md).

            | Python | Exist | Names |
            | --- | ---: | --- |
            {string.Join('\n', owners.Select(owner => Row(owner.Name, [.. owner.Names[true]], [.. owner.Names[false]])))}

            """);
    }

    // The shorter list says as much as the longer.
    private static string Row(string owner, string[] present, string[] missing) =>
        $"| `{owner}` | {present.Length} of {present.Length + missing.Length} | "
        + (missing.Length == 0 ? "all" : missing.Length <= present.Length ? "all but " + Listed(missing) : "only " + Listed(present)) + " |";

    private static string Listed(string[] names) => string.Join(", ", names.Select(name => $"`{name}`"));

    private static IEnumerable<string> Faults(string function, MethodBase overload, string[] python)
    {
        string[] names = [.. python.Select(parameter => parameter.Split('=')[0].TrimStart('*'))];
        ParameterInfo[] ours = [.. overload.GetParameters().Skip(overload.IsExtension() ? 1 : 0).Where(parameter => parameter.ParameterType != typeof(KeywordOnly))];

        // What Python takes by position only, C# may spread over several parameters and name as it likes.
        bool hasUnnamed = python.Any(parameter => parameter is "/" or ['*', not '*', ..]);
        int last = -1;
        foreach (ParameterInfo parameter in ours)
        {
            int position = Array.IndexOf(names, parameter.Name);
            if (OwnParameters.get(function) == parameter.Name)
                continue;
            if (position < 0 && (parameter.IsOptional || !hasUnnamed))
                yield return $"{parameter.Name} is not Python's";
            if (position < 0)
                continue;
            bool isForwarded = python[position] is ['*', '*', ..];
            if (position < last && !isForwarded)
                yield return $"{parameter.Name} is out of order";
            if (parameter.HasDefaultValue && parameter.DefaultValue is { } value && python[position].Split('=', 2) is [_, var expected] && PyValue.From(value is Enum flag ? Convert.ToInt64(flag, null) : value) != ast.literal_eval(expected))
                yield return $"{parameter.Name} defaults to {repr(value)}";

            // C# puts a required parameter before the optional ones, even if it is a keyword in Python.
            if (!isForwarded && (parameter.IsOptional || !python[..position].Any(earlier => earlier.Contains('='))))
                last = position;
        }
    }
}
