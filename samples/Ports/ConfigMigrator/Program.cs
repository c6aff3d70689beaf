// Turns a flat INI file into nested, typed YAML, and reports what it changed.

using PySharp;
using static PySharp.Builtins;

PyDict<string, string> MOVES = new() { ["server.host"] = "server.bind", ["server.debug"] = "logging.verbose", ["server.legacy"] = "server.mode" };

static PyValue typed(SectionProxy section, string key)
{
    var text = section[key]!;
    if (text.lower() is "yes" or "no" or "on" or "off")
        return PyValue.From(section.getboolean(key));
    if (re.fullmatch(@"\d{4}-\d\d-\d\d", text))
        return date.fromisoformat(text);
    try
    {
        var value = ast.literal_eval(text);
        return value.Kind == PyKind.Tuple ? list(value) : value;
    }
    catch (PyException error) when (error is ValueError or SyntaxError)
    {
        if (text.Contains(", "))
            return next(csv.reader([text], skipinitialspace: true));
        return " ".join(text.split());
    }
}

static PyDict table(PyDict tree, string path)
{
    foreach (var part in path.split("."))
        tree = (PyDict)tree.setdefault(part, dict());
    return tree;
}

var parser = new ConfigParser();
parser.read(args[0], encoding: "utf-8");

PyDict old = [];
foreach (var name in parser.sections())
{
    foreach (var key in parser[name].keys())
    {
        if (!parser.defaults().ContainsKey(key))
            table(old, name)[key.replace("-", "_")] = typed(parser[name], key);
    }
}

var @new = copy.deepcopy(old);
foreach (var (source, target) in MOVES.items())
{
    var (source_path, _, source_key) = source.rpartition(".");
    var (target_path, _, target_key) = target.rpartition(".");
    PyValue value;
    try
    {
        value = table(@new, source_path).pop(source_key);
    }
    catch (KeyError error)
    {
        print(f($"# nothing to move: {error}"));
        continue;
    }

    table(@new, target_path)[target_key] = value;
    print("# {:<13} -> {:<16} {!r}".format(source, target, value));
}

var text = yaml.safe_dump(new PyDict { ["version"] = 2 } | @new, sort_keys: false, allow_unicode: true, width: 60);
print(text, end: "");
print("# reads back equal:", yaml.safe_load(text) == (@new | new PyDict { ["version"] = 2 }));
print("# to sign:", json.dumps(@new["shipping"], sort_keys: true, separators: (",", ":"), @default: str));
pprint.pprint(old["server"], width: 50);
