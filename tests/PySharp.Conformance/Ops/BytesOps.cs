using static PySharp.Conformance.Driver;
using static PySharp.Conformance.StrOps;

namespace PySharp.Conformance;

internal sealed class BytesOps : IOps
{
    public void Register(OpTable ops)
    {
        foreach ((string name, Func<PyByteSequence, Call, object?> method) in Methods())
        {
            ops["bytes." + name] = c => method(c[0].As<PyByteSequence>(), c);
            ops["bytearray." + name] = c => method(c[0].As<PyByteSequence>(), c);
        }

        ops["bytes.fromhex"] = c => PyBytes.fromhex(c.Text(0, "string")!);
        ops["bytearray.fromhex"] = c => PyByteArray.fromhex(c.Text(0, "string")!);
        ops["bytes.maketrans"] = c => PyBytes.maketrans(c[0], c[1]);
        ops["memoryview"] = c => View(c[0], c[1]);
    }

    private static Dictionary<string, Func<PyByteSequence, Call, object?>> Methods() => new()
    {
        ["capitalize"] = (b, _) => b.capitalize(),
        ["center"] = (b, c) => b.center((long)c[1], c.Get(2, "fillchar")),
        ["count"] = (b, c) => b.count(c[1], Bound(c, 2), Bound(c, 3)),
        ["endswith"] = (b, c) => b.endswith(c[1], Bound(c, 2), Bound(c, 3)),
        ["expandtabs"] = (b, c) => b.expandtabs((int)c.Get(1, "tabsize", 8)),
        ["find"] = (b, c) => b.find(c[1], Bound(c, 2), Bound(c, 3)),
        ["hex"] = (b, c) => b.hex(c.Get(1, "sep"), (int)c.Get(2, "bytes_per_sep", 1)),
        ["index"] = (b, c) => b.index(c[1], Bound(c, 2), Bound(c, 3)),
        ["isalnum"] = (b, _) => b.isalnum(),
        ["isalpha"] = (b, _) => b.isalpha(),
        ["isascii"] = (b, _) => b.isascii(),
        ["isdigit"] = (b, _) => b.isdigit(),
        ["islower"] = (b, _) => b.islower(),
        ["isspace"] = (b, _) => b.isspace(),
        ["istitle"] = (b, _) => b.istitle(),
        ["isupper"] = (b, _) => b.isupper(),
        ["join"] = (b, c) => b.join(c[1]),
        ["ljust"] = (b, c) => b.ljust((long)c[1], c.Get(2, "fillchar")),
        ["lower"] = (b, _) => b.lower(),
        ["lstrip"] = (b, c) => b.lstrip(c.Get(1, "bytes")),
        ["partition"] = (b, c) => b.partition(c[1]),
        ["removeprefix"] = (b, c) => b.removeprefix(c[1]),
        ["removesuffix"] = (b, c) => b.removesuffix(c[1]),
        ["replace"] = (b, c) => b.replace(c[1], c[2], (long)c.Get(3, "count", -1)),
        ["rfind"] = (b, c) => b.rfind(c[1], Bound(c, 2), Bound(c, 3)),
        ["rindex"] = (b, c) => b.rindex(c[1], Bound(c, 2), Bound(c, 3)),
        ["rjust"] = (b, c) => b.rjust((long)c[1], c.Get(2, "fillchar")),
        ["rpartition"] = (b, c) => b.rpartition(c[1]),
        ["rsplit"] = (b, c) => b.rsplit(c.Get(1, "sep"), (long)c.Get(2, "maxsplit", -1)),
        ["rstrip"] = (b, c) => b.rstrip(c.Get(1, "bytes")),
        ["split"] = (b, c) => b.split(c.Get(1, "sep"), (long)c.Get(2, "maxsplit", -1)),
        ["splitlines"] = (b, c) => b.splitlines((bool)c.Get(1, "keepends")),
        ["startswith"] = (b, c) => b.startswith(c[1], Bound(c, 2), Bound(c, 3)),
        ["strip"] = (b, c) => b.strip(c.Get(1, "bytes")),
        ["swapcase"] = (b, _) => b.swapcase(),
        ["title"] = (b, _) => b.title(),
        ["translate"] = (b, c) => b.translate(c[1], c.Get(2, "delete")),
        ["upper"] = (b, _) => b.upper(),
        ["zfill"] = (b, c) => b.zfill((long)c[1]),
    };

    /// <summary>A call that gives a view makes it the present one, and answers with its description.</summary>
    private static (PyList<string>, PyValue) View(PyValue source, PyValue calls)
    {
        PyMemoryView view = memoryview(source);
        return (Play((name, c) => PyValue.From(ViewMethod(view, name, c)) is var result && result.ToObject() is PyMemoryView next ? Describe(view = next) : result, calls), source);
    }

    private static PyValue Describe(PyMemoryView view) =>
        [view.format, view.itemsize, view.ndim, view.nbytes, view.shape, view.strides, view.@readonly, view.c_contiguous, view.f_contiguous, view.tolist()];

    private static object? ViewMethod(PyMemoryView view, string name, Call c) => name switch
    {
        "cast" => view.cast((string)c[0], c.Has(1, "shape") ? c.Get(1, "shape").Select(length => (long)length) : null),
        "hex" => view.hex(c.Get(0, "sep"), (int)c.Get(1, "bytes_per_sep", 1)),
        "release" => Do(view.release),
        "tobytes" => view.tobytes(c.Text(0, "order", "C")),
        "tolist" => view.tolist(),
        "toreadonly" => view.toreadonly(),
        _ => Special(view, name, c),
    };
}
