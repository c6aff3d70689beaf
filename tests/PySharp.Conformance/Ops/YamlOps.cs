using System.Collections;

namespace PySharp.Conformance;

internal sealed class YamlOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["yaml.safe_load"] = c => Load(c.Get(0, "stream"));
        ops["yaml.safe_load_all"] = c => list(c.Get(0, "stream") is { Kind: PyKind.Bytes } data ? yaml.safe_load_all((PyBytes)data) : yaml.safe_load_all(c.Text(0, "stream")!));
        ops["yaml.safe_dump"] = c => Dump(c.Get(0, "data"), c);
        ops["yaml.safe_dump_all"] = c => DumpAll(c.Get(0, "documents"), c);
        ops["yaml.reload"] = c => DumpAll(list(yaml.safe_load_all((string)c[0])), c);
        ops["yaml.load_file"] = c => yaml.safe_load(io.BytesIO((PyBytes)c[0]));
    }

    private static PyValue Load(PyValue input) => input.Kind == PyKind.Bytes ? yaml.safe_load((PyBytes)input) : yaml.safe_load((string)input.ToObject()!);

    private static object Dump(PyValue data, Call c) => new Options(c) is var o && o.Encoding is { } encoding
        ? yaml.safe_dump(data, encoding, default, o.Style, o.Flow, o.Canonical, o.Indent, o.Width, o.Unicode, o.Break, o.Start, o.End, o.Version, o.Tags, o.Sort)
        : yaml.safe_dump(data, default(KeywordOnly), o.Style, o.Flow, o.Canonical, o.Indent, o.Width, o.Unicode, o.Break, o.Start, o.End, o.Version, o.Tags, o.Sort);

    private static object DumpAll(IEnumerable all, Call c) => new Options(c) is var o && o.Encoding is { } encoding
        ? yaml.safe_dump_all(all, encoding, default, o.Style, o.Flow, o.Canonical, o.Indent, o.Width, o.Unicode, o.Break, o.Start, o.End, o.Version, o.Tags, o.Sort)
        : yaml.safe_dump_all(all, default(KeywordOnly), o.Style, o.Flow, o.Canonical, o.Indent, o.Width, o.Unicode, o.Break, o.Start, o.End, o.Version, o.Tags, o.Sort);

    private sealed class Options(Call c)
    {
        public string? Style => c.Text(-1, "default_style");
        public bool? Flow => c.Get(-1, "default_flow_style", false) is { IsNone: false } flow ? (bool)flow : null;
        public bool Canonical => (bool)c.Get(-1, "canonical");
        public int? Indent => c.Get(-1, "indent").As<int?>();
        public double? Width => c.Get(-1, "width").As<double?>();
        public bool Unicode => (bool)c.Get(-1, "allow_unicode");
        public string? Break => c.Text(-1, "line_break");
        public string? Encoding => c.Text(-1, "encoding");
        public bool Start => (bool)c.Get(-1, "explicit_start");
        public bool End => (bool)c.Get(-1, "explicit_end");
        public (int, int)? Version => c.Get(-1, "version") is { IsNone: false } version ? ((int)version[0], (int)version[1]) : null;
        public Dictionary<string, string>? Tags => c.Get(-1, "tags") is { IsNone: false } tags ? tags.items().ToDictionary(pair => (string)pair.key, pair => (string)pair.value) : null;
        public bool Sort => (bool)c.Get(-1, "sort_keys", true);
    }
}
