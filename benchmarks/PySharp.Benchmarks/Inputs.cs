namespace PySharp.Benchmarks;

/// <summary>A scratch folder of input files, which the .NET and the Python contestants all read.</summary>
internal sealed record Inputs(string Folder)
{
    private static readonly string[] Words = ["the", "of", "value", "string", "parser", "window", "quick", "brown", "measurement", "a", "list", "index"];
    private static readonly string[] WideWords = [.. Words, "naïve", "東京", "こんにちは", "😀", "\"quoted\"", "line\n"];

    public IEnumerable<string> JsonFiles => Directory.GetFiles(Folder, "*.json").Order(StringComparer.Ordinal);

    public string JsonLines => Path.Combine(Folder, "events.jsonl");

    public string Text => Path.Combine(Folder, "text.txt");

    public string Doubles => Path.Combine(Folder, "doubles.bin");

    /// <summary>Makes the inputs. The JSON files come from <paramref name="data"/> if it is given.</summary>
    public static Inputs Create(string? data)
    {
        var inputs = new Inputs(Directory.CreateTempSubdirectory("pysharp-benchmarks").FullName);
        var random = new System.Random(1);
        File.WriteAllText(inputs.Text, string.Concat(range(25_000).Select(_ => Sentence(random, Words) + "\n"))[..1_000_000]);
        File.WriteAllText(inputs.JsonLines, string.Concat(range(20_000).Select(id => json.dumps(Event(random, id)) + "\n")));
        File.WriteAllBytes(inputs.Doubles, [.. range(200_000).SelectMany(_ => BitConverter.GetBytes((random.NextDouble() - 0.5) * 1e6))]);

        foreach (string file in data is null ? [] : Directory.GetFiles(data, "*.json"))
            File.Copy(file, Path.Combine(inputs.Folder, Path.GetFileName(file)));
        if (data is null)
        {
            inputs.Write("points.json", range(50_000).Select(_ => (PyValue)new PyList([random.NextDouble() * -180, random.NextDouble() * 90])), indent: null);
            inputs.Write("records.json", range(6_000).Select(id => Event(random, id)), indent: 4);
            inputs.Write("posts.json", range(2_000).Select(id => (PyValue)dict(Event(random, id), kw("text", Sentence(random, WideWords) + Sentence(random, WideWords)))), indent: 2);
        }

        return inputs;
    }

    private static string Sentence(System.Random random, string[] words) => string.Join(' ', random.GetItems(words, random.Next(4, 16)));

    private static PyValue Event(System.Random random, int id) => new PyDict
    {
        ["id"] = id,
        ["user"] = "user" + str(random.Next(5000)),
        ["score"] = round(random.NextDouble() * 100, 2),
        ["active"] = random.Next(2) == 0,
        ["tags"] = [.. random.GetItems(Words, random.Next(4))],
        ["place"] = new PyDict { ["row"] = random.Next(1000), ["seat"] = random.Next(100_000), ["note"] = None },
    };

    private void Write(string name, IEnumerable<PyValue> items, int? indent) =>
        File.WriteAllText(Path.Combine(Folder, name), json.dumps(list(items), ensure_ascii: false, indent: indent));
}
