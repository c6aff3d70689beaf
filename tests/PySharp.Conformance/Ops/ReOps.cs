using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed class ReOps : IOps
{
    public void Register(OpTable ops)
    {
        foreach (string name in new[] { "match", "fullmatch", "search", "findall", "split", "sub", "subn" })
            ops["re." + name] = c => c.Get(0, "pattern").Kind == PyKind.Bytes ? OnBytes(name, c) : OnString(name, c);
        ops["re.compile"] = c => Compile(c.Get(0, "pattern"), Flags(c, 1));
        ops["re.escape"] = c => c.Get(0, "pattern").TryGet(out PyBytes? data) ? re.escape(data) : re.escape(c.Text(0, "pattern")!);
        ops["re.find"] = c => Find((string)c[0], new Call(c.Args[1..], c.Kwargs));
        ops["re.finditer"] = c => c[0].Kind == PyKind.Bytes
            ? list(re.finditer((PyBytes)c[0], (PyBytes)c[1], Flags(c, 2)).Select(m => m.span()))
            : list(re.finditer((string)c[0], (string)c[1], Flags(c, 2)).Select(m => m.span()));
        ops["re.Pattern"] = c => Compile(c[0], Flags(c, 1)) is var compiled && compiled is Pattern pattern
            ? Play((name, call) => Method(pattern, name, call), c[2])
            : Play((name, call) => Method((BytesPattern)compiled, name, call), c[2]);
    }

    private static RegexFlag Flags(Call c, int position) => (RegexFlag)(int)c.Get(position, "flags", 0);

    private static long Limit(Call c, int position, string name) => (long)c.Get(position, name, 0);

    private static T Text<T>(PyValue value) => value.IsNone ? default! : value.As<T>();

    private static Func<PyObject, T?>? Callback<T>(PyValue repl) => repl.TryGet(out NamedFunction? function) ? m => Text<T>(function.Invoke(m)) : null;

    private static PyObject Compile(PyValue pattern, RegexFlag flags) =>
        pattern.Kind == PyKind.Bytes ? re.compile((PyBytes)pattern, flags) : re.compile(Text<string>(pattern), flags);

    private static object? Find(string how, Call c) => c[0].Kind == PyKind.Bytes ? Summary((BytesMatch?)OnBytes(how, c)) : Summary((Match?)OnString(how, c));

    private static object? Summary<T, M>(Match<T, M>? m) where T : class where M : Match<T, M> => m is null ? null : (m.span(), m.groups(), m.groupdict(), m.lastindex);

    private static object? Details<T, M>(Match<T, M>? m) where T : class where M : Match<T, M> =>
        m is null ? null : (repr(m), m.regs, m.groups("-"), m.lastindex, m.lastgroup, m.pos, m.endpos);

    private static object? OnString(string name, Call c)
    {
        bool replaces = name is "sub" or "subn";
        (string pattern, string text) = (c.Text(0, "pattern")!, c.Text(replaces ? 2 : 1, "string")!);
        PyValue repl = c.Get(1, "repl");
        return name switch
        {
            "match" => re.match(pattern, text, Flags(c, 2)),
            "fullmatch" => re.fullmatch(pattern, text, Flags(c, 2)),
            "search" => re.search(pattern, text, Flags(c, 2)),
            "findall" => re.findall(pattern, text, Flags(c, 2)),
            "split" => re.split(pattern, text, Limit(c, 2, "maxsplit"), Flags(c, 3)),
            "sub" when Callback<string>(repl) is { } function => re.sub(pattern, function, text, Limit(c, 3, "count"), Flags(c, 4)),
            "sub" => re.sub(pattern, Text<string>(repl), text, Limit(c, 3, "count"), Flags(c, 4)),
            _ when Callback<string>(repl) is { } function => re.subn(pattern, function, text, Limit(c, 3, "count"), Flags(c, 4)),
            _ => re.subn(pattern, Text<string>(repl), text, Limit(c, 3, "count"), Flags(c, 4)),
        };
    }

    private static object? OnBytes(string name, Call c)
    {
        (PyBytes pattern, PyBytes data) = ((PyBytes)c.Get(0, "pattern"), Text<PyBytes>(c.Get(name is "sub" or "subn" ? 2 : 1, "string")));
        return name switch
        {
            "match" => re.match(pattern, data, Flags(c, 2)),
            "fullmatch" => re.fullmatch(pattern, data, Flags(c, 2)),
            "search" => re.search(pattern, data, Flags(c, 2)),
            "findall" => re.findall(pattern, data, Flags(c, 2)),
            "split" => re.split(pattern, data, Limit(c, 2, "maxsplit"), Flags(c, 3)),
            "sub" => re.sub(pattern, Text<PyBytes>(c.Get(1, "repl")), data, Limit(c, 3, "count"), Flags(c, 4)),
            _ => re.subn(pattern, Text<PyBytes>(c.Get(1, "repl")), data, Limit(c, 3, "count"), Flags(c, 4)),
        };
    }

    private static object? Method<T, M>(Pattern<T, M> self, string name, Call c) where T : class where M : Match<T, M>
    {
        (T text, long pos, long endpos) = (c[0].As<T>(), Limit(c, -1, "pos"), (long)c.Get(-1, "endpos", sys.maxsize));
        return name switch
        {
            "match" => Details(self.match(text, pos, endpos)),
            "fullmatch" => Details(self.fullmatch(text, pos, endpos)),
            "search" => Details(self.search(text, pos, endpos)),
            "finditer" => list(self.finditer(text, pos, endpos).Select(Details)),
            "findall" => self.findall(text, pos, endpos),
            "expand" => self.search(text)?.expand(c[1].As<T>()),
            "group" => self.search(text) is { } m ? (m.group(c[1]), m.start(c[1]), m.end(c[1]), m.group(0, c[1])) : null,
            "describe" => (repr(self), (int)self.flags, self.groups, self.groupindex),
            _ => throw Unknown(name),
        };
    }
}
