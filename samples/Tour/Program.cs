using PySharp;
using static PySharp.Builtins;
using static PySharp.collections;

// Shows PySharp's five core behaviours on the bundled file, or on the JSON or JSON Lines file given.
string path = args is [var given, ..] ? given : Path.Combine(AppContext.BaseDirectory, "planets.json");
PyList<PyDict> objects = [];
PyList<long> numbers = [];

try
{
    ShowJson();
    PyList<string> lines = ShowSplitlines();
    ShowSlices(lines);
    ShowNamedTuples();
    ShowViews();
    return 0;
}
catch (Exception error) when (error is PyException or IOException or UnauthorizedAccessException)
{
    print($"{path}: {error.Message}", file: sys.stderr);
    return 1;
}

void ShowJson()
{
    using Stream file = File.OpenRead(path);
    PyList<PyValue> documents = list(json.iterload(file, object_hook: Remember));

    print("JSON, with an object hook, streamed");
    Show("documents in the file", len(documents));
    Show("objects that the hook saw", len(objects));
    Show("the first that it saw, an innermost one", objects[..1]);
    Show("json.dumps(documents, sort_keys: true)", json.dumps(documents, sort_keys: true));
    Show("raw_decode(\"[1, 2] and more\")", new JSONDecoder().raw_decode("[1, 2] and more"));
    foreach (PyValue document in documents)
        CollectNumbers(document);
}

object? Remember(PyDict members)
{
    objects.append(members);
    return members;
}

void CollectNumbers(PyValue value)
{
    if (value.Kind is PyKind.Int or PyKind.Float && abs(value) < 1e15)
        numbers.append((long)round(value));
    foreach (PyValue part in value.Kind == PyKind.Dict ? value.values() : value.Kind == PyKind.List ? value : [])
        CollectNumbers(part);
}

PyList<string> ShowSplitlines()
{
    PyList<string> lines = File.ReadAllText(path).splitlines();
    print("\nstr.splitlines");
    Show("len(lines)", len(lines));
    Show("lines[..2]", lines[..2]);
    Show("every boundary, with keepends: true", "a\r\nb\vc\u2028d".splitlines(keepends: true));
    return lines;
}

void ShowSlices(PyList<string> lines)
{
    Slice backwards = Slice.Parse("-2::-3");
    print("\nslice");
    Show("Slice.Parse(\"-2::-3\")", backwards);
    Show("backwards.indices(len(lines))", backwards.indices(len(lines)));
    Show("range(len(lines))[backwards]", range(len(lines))[backwards]);
    Show("lines[backwards]", lines[backwards]);
}

void ShowNamedTuples()
{
    PyDict members = next(filter(null, objects), dict(kw("x", 1), kw("y", 2)));
    var Row = namedtuple("Row", list(members.keys().Select(key => (string)key)), rename: true);
    NamedTuple row = Row._make(members.values());

    print("\nnamedtuple, from the first object with members");
    Show("row", row);
    Show("row[-1]", row[-1]);
    Show("its first field replaced", row._replace(kw((string)Row._fields[0], None)));
    Show("row == tuple(members.values())", row == tuple(members.values()));
}

void ShowViews()
{
    // The file's first twelve numbers, rounded, and filled up by counting if it has fewer.
    NDArray grid = np.array(numbers.Concat(range(12L)).Take(12)).reshape(4, 3);
    NDArray view = grid["1::2, ::-1"], picked = grid[[1, 3]];

    print("\nndarray views and copies");
    print(repr(grid));
    Show("view = grid[\"1::2, ::-1\"]: strides, shares memory", (view.strides, np.shares_memory(view, grid)));
    Show("picked = grid[[1, 3]]: strides, shares memory", (picked.strides, np.shares_memory(picked, grid)));
    view[0, 0] = -1;
    picked[0, 0] = -2;
    print("After view[0, 0] = -1 and picked[0, 0] = -2, only the view has written through:");
    print(repr(grid));
}

static void Show(string label, object? value)
{
    string text = str(value);
    print(" ", format(label, "<50"), len(text) > 68 ? text.getitem(..65) + "..." : text);
}
