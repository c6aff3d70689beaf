namespace PySharp.Conformance;

internal sealed class JsonOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["json.loads"] = c => json.loads(
            c.Get(0, "s"), object_hook: Hook<PyDict>(c, "object_hook"), parse_float: Hook<string>(c, "parse_float"),
            parse_int: Hook<string>(c, "parse_int"), parse_constant: Hook<string>(c, "parse_constant"),
            object_pairs_hook: Hook<PyList<(string, PyValue)>>(c, "object_pairs_hook"), strict: Flag(c, "strict", true));
        ops["json.dumps"] = c => json.dumps(
            c.Get(0, "obj"), skipkeys: Flag(c, "skipkeys"), ensure_ascii: Flag(c, "ensure_ascii", true),
            check_circular: Flag(c, "check_circular", true), allow_nan: Flag(c, "allow_nan", true), indent: c.Get(-1, "indent"),
            separators: Separators(c), @default: Hook<object>(c, "default"), sort_keys: Flag(c, "sort_keys"));
        ops["json.iterencode"] = c => list(Encoder(c).iterencode(c[0]));
        ops["json.dump"] = c =>
        {
            var file = new StringIO();
            json.dump(c[0], file, cls: Encoder(c));
            return file.getvalue();
        };
        ops["json.detect_encoding"] = c => json.detect_encoding((PyBytes)c.Get(0, "b"));
        ops["json.JSONDecodeError"] = c => new JSONDecodeError((string)c.Get(0, "msg"), (string)c.Get(1, "doc"), (long)c.Get(2, "pos"));
        ops["json.raw_decode"] = c => new JSONDecoder().raw_decode((string)c.Get(0, "text"), (long)c.Get(1, "idx"));
        ops["json.iterarray"] = c => list(json.iterarray(Trickle(c)));
        ops["json.iterload"] = c =>
        {
            PyList found = [];
            try
            {
                foreach (PyValue value in json.iterload(Trickle(c)))
                    found.append(value);
                return (found, None);
            }
            catch (JSONDecodeError error)
            {
                return (found, error.Message);
            }
        };
    }

    private static JSONEncoder Encoder(Call c) => new(
        skipkeys: Flag(c, "skipkeys"), ensure_ascii: Flag(c, "ensure_ascii", true), check_circular: Flag(c, "check_circular", true),
        allow_nan: Flag(c, "allow_nan", true), sort_keys: Flag(c, "sort_keys"), indent: c.Get(-1, "indent"),
        separators: Separators(c), @default: Hook<object>(c, "default"));

    private static bool Flag(Call c, string name, bool fallback = false) => (bool)c.Get(-1, name, fallback);

    private static Func<T, object?>? Hook<T>(Call c, string name) => c.Function(-1, name) is { } function ? x => function(PyValue.From(x)) : null;

    private static (string, string)? Separators(Call c)
    {
        if (c.Get(-1, "separators") is not { IsNone: false } pair)
            return null;
        var (item, key) = pair;
        return (item.IsNone ? null! : (string)item, key.IsNone ? null! : (string)key);
    }

    private static TrickleStream Trickle(Call c) => new([.. bytes((string)c.Get(0, "text"), "utf-8", "surrogatepass")], (int)c.Get(1, "chunk"));

    private sealed class TrickleStream(byte[] data, int chunk) : MemoryStream(data)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, chunk));
    }
}
