using static PySharp.Builtins;

namespace PySharp.Cli.Learn;

internal static class DataLessons
{
    public static Lesson[] All =>
    [
        new(
            "hook-order",
            "Object hooks run from the inside out",
            "A hook is called when its object closes, so it sees its children already converted, and the outermost object comes last."
                + " Walking a parsed tree meets the outermost first.",
            Python: """
                import json
                def hook(d):
                    print(d)
                    return len(d)
                json.loads('{"outer": {"inner": {}}}', object_hook=hook)
                """,
            Obvious: new(() =>
            {
                static void Walk(System.Text.Json.Nodes.JsonNode node)
                {
                    Console.WriteLine(node.ToJsonString());
                    foreach (var (_, child) in node.AsObject())
                        Walk(child!);
                }
                Walk(System.Text.Json.Nodes.JsonNode.Parse("""{"outer": {"inner": {}}}""")!);
            }),
            Ported: new(() =>
            {
                static object? hook(PyDict d)
                {
                    print(d);
                    return len(d);
                }
                json.loads("""{"outer": {"inner": {}}}""", object_hook: hook);
            })),
        new(
            "extra-data",
            "\"Extra data\" means there is a second value",
            "loads reads one value and refuses anything after it, as System.Text.Json does. raw_decode says where a value ended, so "
                + "that a loop can go on from there. PySharp's iterload is that loop, on a stream of any size.",
            Python: """
                import json
                text = '{"id": 1} {"id": 2}'
                try:
                    json.loads(text)
                except json.JSONDecodeError as error:
                    print(error)
                first, end = json.JSONDecoder().raw_decode(text)
                print([first, json.loads(text[end:])])
                """,
            Obvious: new(() =>
            {
                try { System.Text.Json.JsonDocument.Parse("""{"id": 1} {"id": 2}"""); }
                catch (System.Text.Json.JsonException error) { Console.WriteLine($"JsonException at byte {error.BytePositionInLine}"); }
            }),
            Ported: new(() =>
            {
                string text = """{"id": 1} {"id": 2}""";
                try { json.loads(text); }
                catch (JSONDecodeError error) { print(error); }
                print(list(json.iterload(new StringReader(text))));
            })),
        new(
            "single-quotes",
            "Single quotes are not JSON",
            "print(d) writes a Python literal, which only looks like JSON. Swapping the quotes breaks on True, None, tuples and "
                + "apostrophes. ast.literal_eval reads it, and runs nothing.",
            Python: """"
                import ast, json
                text = """{'ok': True, 'note': "it's"}"""
                try:
                    json.loads(text)
                except json.JSONDecodeError as error:
                    print(error)
                print(json.dumps(ast.literal_eval(text)))
                """",
            Obvious: new(() =>
            {
                Console.WriteLine("""{'ok': True, 'note': "it's"}""".Replace('\'', '"'));
            }),
            Ported: new(() =>
            {
                string text = """{'ok': True, 'note': "it's"}""";
                try { json.loads(text); }
                catch (JSONDecodeError error) { print(error); }
                print(json.dumps(ast.literal_eval(text)));
            })),
        new(
            "yaml-no",
            "In PyYAML, no is False",
            "PyYAML follows YAML 1.1: no, off and yes are bools, a leading zero means octal, and 1e3 is a string. YamlDotNet leaves "
                + "such scalars as text, so the same file gives other values. Quote a scalar to keep it a string.",
            Python: """
                import yaml
                print(yaml.safe_load("[se, no, 'no', 017, 1e3]"))
                """,
            Obvious: new(() =>
            {
                var items = new YamlDotNet.Serialization.Deserializer().Deserialize<List<object>>("[se, no, 'no', 017, 1e3]");
                Console.WriteLine(repr(items));
            }),
            Ported: new(() =>
            {
                print(yaml.safe_load("[se, no, 'no', 017, 1e3]"));
            })),
    ];
}
