using System.Text.Json;
using System.Text.Json.Nodes;

namespace PySharp.Hardening.Tests;

/// <summary>A stack overflow would end the process, so these pass only if each walk stops itself.</summary>
public class DeepNestingTests
{
    private const int Depth = 100_000;

    private static readonly JsonSerializerOptions Options = new() { Converters = { new PyValueConverter() } };

    private static readonly Dictionary<string, (Func<object> Run, Type Error)> Operations = new()
    {
        ["json.loads"] = (() => json.loads(Nested("[", "]")), typeof(RecursionError)),
        ["json.iterload"] = (() => list(json.iterload(new StringReader(Nested("{\"a\":", "}")))), typeof(RecursionError)),
        ["json.iterarray"] = (() => list(json.iterarray(new StringReader(Nested("[", "]")))), typeof(RecursionError)),
        ["json.dumps"] = (() => json.dumps(Lists()), typeof(RecursionError)),
        ["iterencode"] = (() => list(new JSONEncoder().iterencode(Lists())), typeof(RecursionError)),
        ["json.diff"] = (() => json.diff(Lists(), Lists(2)), typeof(RecursionError)),
        ["JsonSerializer"] = (() => JsonSerializer.Serialize(Lists(), Options), typeof(RecursionError)),
        ["ToJsonNode"] = (() => Lists().ToJsonNode(), typeof(RecursionError)),
        ["ToJsonElement"] = (() => Lists().ToJsonElement(), typeof(RecursionError)),
        ["ToPyValue"] = (() => range(Depth).Aggregate(new JsonArray(), (inner, _) => new JsonArray(inner)).ToPyValue(), typeof(RecursionError)),
        ["deepcopy"] = (() => copy.deepcopy(Lists()), typeof(RecursionError)),
        ["pprint"] = (() => pprint.pformat(Lists()), typeof(RecursionError)),
        ["literal"] = (() => ast.literal_eval(Nested("(", ")")), typeof(PyException)),
        ["str.format"] = (() => Nested("{0:", "}").format(1), typeof(ValueError)),
        ["pattern"] = (() => re.compile(Nested("(", ")")), typeof(RecursionError)),
        ["subscript"] = (() => np.arange(3)[Nested("[", "]")], typeof(PyException)),
        ["np.array"] = (() => np.array(Lists()), typeof(ValueError)),
        ["yaml.safe_load"] = (() => yaml.safe_load(Nested("[", "]")), typeof(RecursionError)),
        ["yaml.safe_dump"] = (() => yaml.safe_dump(Lists()), typeof(RecursionError)),
        ["pickle.dumps"] = (() => pickle.dumps(Lists()), typeof(RecursionError)),
        ["csv.writer"] = (() => csv.writer(new StringWriter()).writerow(Lists()), typeof(RecursionError)),
    };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void RaisesOnASmallStack(string name)
    {
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(Operations[name].Run), 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.IsAssignableFrom(Operations[name].Error, error);
    }

    private static string Nested(string open, string close) => (open * Depth) + "1" + (close * Depth);

    private static PyValue Lists(int innermost = 1) => range(Depth).Aggregate((PyValue)innermost, (inner, _) => [inner]);
}
