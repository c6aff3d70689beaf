using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PySharp.Benchmarks;

internal static class JsonWorkloads
{
    public static IEnumerable<Workload> All(Inputs inputs) =>
    [
        .. inputs.JsonFiles.Select(file => new Workload(
            $"loads {Path.GetFileName(file)}", Cost.Time, () => Loads(file),
            new("CPython", 0.5), new("JsonNode.Parse", 0.6, () => ParseNodes(file)), new("orjson", null))),
        .. inputs.JsonFiles.Select(file => new Workload(
            $"dumps {Path.GetFileName(file)}", Cost.Time, () => Dumps(file),
            new("CPython", 0.5), new("System.Text.Json", 1.0, () => Serialize(file)), new("orjson", null))),
        .. inputs.JsonFiles.Select(file => new Workload($"dump {Path.GetFileName(file)} to a reused buffer", Cost.Time, () => DumpBytes(file), new("CPython", null), new("orjson", null))),
        .. inputs.JsonFiles.Select(file => new Workload($"memory {Path.GetFileName(file)}", Cost.Held, () => Loads(file), new Peer("CPython", 1.0))),
        new("iterload", Cost.Time, () => Trial.Of(() => (object)SumIds(inputs.JsonLines), total => total), new("CPython", 0.33), new("orjson", null)),
    ];

    private static Trial Loads(string file)
    {
        byte[] data = File.ReadAllBytes(file);
        return Trial.Of(() => json.loads(data).ToObject(), tree => Tally.Of(PyValue.From(tree)));
    }

    private static Trial ParseNodes(string file)
    {
        byte[] data = File.ReadAllBytes(file);
        return Trial.Of(() => new Tally().Read(JsonNode.Parse(data)), tally => tally);
    }

    private static Trial Dumps(string file)
    {
        PyValue tree = json.loads(File.ReadAllBytes(file));
        return Trial.Of(() => json.dumps(tree, separators: (",", ":")), TallyText);
    }

    private static Trial DumpBytes(string file)
    {
        PyValue tree = json.loads(File.ReadAllBytes(file));
        var buffer = new ArrayBufferWriter<byte>();
        return Trial.Of(Dump, written => new Tally().Read(JsonNode.Parse(written.WrittenSpan)));

        ArrayBufferWriter<byte> Dump()
        {
            buffer.ResetWrittenCount();
            json.dump(tree, buffer, separators: (",", ":"));
            return buffer;
        }
    }

    private static Trial Serialize(string file)
    {
        object? tree = Plain(json.loads(File.ReadAllBytes(file)));
        return Trial.Of(() => JsonSerializer.Serialize(tree), TallyText);
    }

    private static Tally TallyText(string text) => new Tally().Read(JsonNode.Parse(text));

    private static object? Plain(PyValue value) => value.Kind switch
    {
        PyKind.Dict => value.items().ToDictionary(pair => (string)pair.key, pair => Plain(pair.value)),
        PyKind.List => value.Select(Plain).ToList(),
        _ => value.ToObject(),
    };

    private static long SumIds(string file)
    {
        using Stream stream = File.OpenRead(file);
        long total = 0;
        foreach (PyValue value in json.iterload(stream))
            total += (long)value["id"];
        return total;
    }

    /// <summary>A summary of a tree: its count of values, the UTF-16 length of its strings and the sum of its numbers.</summary>
    private sealed class Tally
    {
        private long _values, _characters;
        private double _numbers;

        public static Tally Of(PyValue value) => new Tally().Read(value);

        public Tally Read(JsonNode? node)
        {
            _values++;
            if (node is JsonObject members)
            {
                foreach ((string key, JsonNode? member) in members)
                    Read(member)._characters += key.Length;
            }
            else if (node is JsonArray items)
            {
                foreach (JsonNode? item in items)
                    Read(item);
            }
            else if (node?.GetValueKind() is { } kind)
            {
                _characters += kind == JsonValueKind.String ? node.GetValue<string>().Length : 0;
                _numbers += kind == JsonValueKind.Number ? node.GetValue<double>() : kind == JsonValueKind.True ? 1 : 0;
            }

            return this;
        }

        public override string ToString() => $"{_values} {_characters} {repr(_numbers)}";

        private Tally Read(PyValue value)
        {
            _values++;
            _characters += value.Kind == PyKind.Str ? ((string)value).Length : value.Kind == PyKind.Dict ? value.keys().Sum(key => ((string)key).Length) : 0;
            _numbers += value.Kind is PyKind.Int or PyKind.Float or PyKind.Bool ? (double)value : 0;
            foreach (PyValue part in value.Kind == PyKind.Dict ? value.values() : value.Kind == PyKind.List ? value : [])
                Read(part);
            return this;
        }
    }
}
