using System.Text.Json;

namespace PySharp.Hardening.Tests;

public class DeepNestingTests
{
    private static readonly Dictionary<string, Func<PyValue, PyValue, object>> Operations = new()
    {
        ["deepcopy"] = (value, _) => copy.deepcopy(value),
        ["json.dumps"] = (value, _) => json.dumps(value),
        ["json.diff"] = (value, other) => json.diff(value, other).ToList(),
        ["JsonSerializer"] = (value, _) => JsonSerializer.Serialize(value, Options),
    };

    private static JsonSerializerOptions Options { get; } = new() { Converters = { new PyValueConverter() } };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void RaisesOnASmallStack(string name)
    {
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(() => Operations[name](Nested(1), Nested(2))), 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.IsType<RecursionError>(error);
    }

    private static PyValue Nested(PyValue value)
    {
        for (int level = 0; level < 100_000; level++)
        {
            PyList outer = [];
            outer.append(value);
            value = outer;
        }

        return value;
    }
}
