namespace PySharp.Conformance;

internal sealed class PickleOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["pickle.loads"] = c => pickle.loads(
            (PyBytes)c[0], fix_imports: (bool)c.Get(-1, "fix_imports", true), encoding: c.Text(-1, "encoding", "ASCII")!, errors: c.Text(-1, "errors", "strict")!,
            buffers: c.Get(-1, "buffers") is { IsNone: false } buffers ? buffers.Select(buffer => buffer.As<PyByteSequence>()) : null);
        ops["pickle.dumps"] = c => Dumps(c.Get(0, "obj"), c);
        ops["pickle.load"] = c =>
        {
            var file = new BytesIO((PyBytes)c[0]);
            return (pickle.load(file), file.tell());
        };
        ops["pickle.again"] = c => Dumps(pickle.loads((PyBytes)c[0]), c);
        ops["pickle.large"] = c =>
        {
            PyBytes data = Dumps(Large((string)c[0], (int)c[2]), c);
            return (len(data), Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(data)));
        };
    }

    private static PyBytes Dumps(PyValue value, Call c) => pickle.dumps(value, c.Get(1, "protocol").As<int?>(), fix_imports: (bool)c.Get(-1, "fix_imports", true));

    private static PyValue Large(string kind, int size) => kind switch
    {
        "list" => list(range(size).Select(n => str(n + 10))),
        "dict" => dict(range(size).Select(n => (n, n / 2.0))),
        "set" => set(range(size)),
        "str" => [1, new string('é', size), 2],
        _ => [1, bytes(size), bytearray(size), 2],
    };
}
