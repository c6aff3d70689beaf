using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed class FileOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["str.encode"] = c => ((string)c[0]).encode(c.Text(1, "encoding", "utf-8")!, c.Text(2, "errors", "strict")!);
        ops["bytes.decode"] = c => c[0].As<PyByteSequence>().decode(c.Text(1, "encoding", "utf-8")!, c.Text(2, "errors", "strict")!);
        ops["open"] = c => Wrap(c).readlines();
        ops["io.wrapper"] = c => Wrapper(c);
        ops["io.file"] = c => OnDisk(c);
        ops.Kinds["StringIO"] = c => Stateful(io.StringIO(c.Text(0, "initial_value", ""), c.Text(1, "newline", "\n")), TextMethod);
        ops.Kinds["BytesIO"] = c => Stateful(io.BytesIO((PyBytes)c.Get(0, "initial_bytes", PyBytes.Empty)), BinaryMethod);
        ops["io.BytesIO"] = c => Play(Stateful(io.BytesIO((PyBytes)c[0]), BinaryMethod).Invoke, c[1]);
    }

    private static Subject Stateful<T>(T file, Func<T, string, Call, object?> method) where T : notnull =>
        new(file, (name, call) => method(file, name, call), ShowsFinalState: false);

    private static TextIOWrapper Wrap(Call c) => io.TextIOWrapper(
        io.BytesIO((PyBytes)c[0]), c.Text(-1, "encoding"), c.Text(-1, "errors"), c.Text(-1, "newline"), (bool)c.Get(-1, "line_buffering"), (bool)c.Get(-1, "write_through"));

    private static (PyList<string>, PyBytes) Wrapper(Call c)
    {
        using TextIOWrapper file = Wrap(c);
        return (Play((name, call) => TextMethod(file, name, call), c[1]), ((BytesIO)file.detach()).getvalue());
    }

    private static (PyList<string>, PyBytes) OnDisk(Call c)
    {
        string path = Path.GetTempFileName(), mode = (string)c[1];
        try
        {
            File.WriteAllBytes(path, (PyBytes)c[0]);
            Subject file = mode.Contains('b')
                ? Stateful(open(path, mode.encode()), BinaryMethod)
                : Stateful(open(path, mode, encoding: c.Text(-1, "encoding"), errors: c.Text(-1, "errors"), newline: c.Text(-1, "newline")), TextMethod);
            PyList<string> replies;
            using ((IDisposable)file.Target)
                replies = Play(file.Invoke, c[2]);
            return (replies, bytes(File.ReadAllBytes(path)));
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static long? Size(Call c, string name) => c.Get(0, name) is { IsNone: false } size ? (long)size : null;

    private static object? TextMethod(TextIOBase self, string name, Call c) => name switch
    {
        "read" => self.read(Size(c, "size")),
        "readline" => self.readline(Size(c, "size")),
        "readlines" => self.readlines(Size(c, "hint")),
        "write" => self.write(c.Text(0, "text")!),
        "writelines" => Do(() => self.writelines(c[0].Select(line => (string)line))),
        "seek" => self.seek((long)c[0], (int)c.Get(1, "whence", 0)),
        "tell" => self.tell(),
        "truncate" => self.truncate(Size(c, "pos")),
        "flush" => Do(self.flush),
        "close" => Do(self.close),
        "readable" => self.readable(),
        "writable" => self.writable(),
        "seekable" => self.seekable(),
        "reconfigure" => Do(() => ((TextIOWrapper)self).reconfigure(
            encoding: c.Text(-1, "encoding"), errors: c.Text(-1, "errors"), newline: c.Text(-1, "newline", "..."), line_buffering: c.Has(-1, "line_buffering") ? true : null)),
        "getvalue" => ((StringIO)self).getvalue(),
        "__getattribute__" => (string)c[0] == "closed" ? self.closed : self.newlines,
        "__iter__" => list(self),
        "__next__" => next(self),
        _ => throw Unknown(name),
    };

    private static object? BinaryMethod(BufferedIOBase self, string name, Call c) => name switch
    {
        "read" => self.read(Size(c, "size")),
        "read1" => self.read1(Size(c, "size") ?? -1),
        "readinto" => self.readinto(c[0].As<PyByteArray>()),
        "readline" => self.readline(Size(c, "size")),
        "readlines" => self.readlines(Size(c, "hint")),
        "write" => self.write(c[0].As<PyByteSequence>()),
        "writelines" => Do(() => self.writelines(c[0].Select(line => line.As<PyByteSequence>()))),
        "seek" => self.seek((long)c[0], (int)c.Get(1, "whence", 0)),
        "tell" => self.tell(),
        "truncate" => self.truncate(Size(c, "size")),
        "flush" => Do(self.flush),
        "close" => Do(self.close),
        "readable" => self.readable(),
        "writable" => self.writable(),
        "seekable" => self.seekable(),
        "getvalue" => ((BytesIO)self).getvalue(),
        "__iter__" => list(self),
        "__next__" => next(self),
        _ => throw Unknown(name),
    };
}
