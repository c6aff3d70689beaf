using System.Collections;
using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed class ConfigOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["configparser"] = c =>
        {
            RawConfigParser parser = Create(c, isRaw: false);
            parser.read_string((string)c[0]);
            string written = Written(parser);
            return (dict(parser.sections().Select(name => (name, dict(parser.items(name))))), written);
        };
        ops["configparser.steps"] = c =>
        {
            RawConfigParser parser = Create(c, isRaw: (bool)c[0]);
            return (Play((name, call) => ParserMethod(parser, name, call), c[1]), Written(parser, spaced: false));
        };
    }

    private static RawConfigParser Create(Call c, bool isRaw)
    {
        bool Flag(string name, bool fallback) => (bool)c.Get(-1, name, fallback);
        IEnumerable<string>? Texts(string name) => !c.Has(-1, name) ? null : c.Get(-1, name) is { IsNone: false } items ? items.Select(item => (string)item) : [];
        Omittable<Interpolation> hooks = !c.Has(-1, "interpolation") ? default(Omittable<Interpolation>)
            : c.Get(-1, "interpolation") == "extended" ? new ExtendedInterpolation() : (Interpolation?)null;
        string main = c.Text(-1, "default_section", configparser.DEFAULTSECT)!;
        (bool noValue, bool strict, bool emptyLines, bool unnamed) =
            (Flag("allow_no_value", false), Flag("strict", true), Flag("empty_lines_in_values", true), Flag("allow_unnamed_section", false));
        var (delimiters, comments, inline) = (Texts("delimiters"), Texts("comment_prefixes"), Texts("inline_comment_prefixes"));
        return isRaw
            ? new RawConfigParser(Mapping(c, -1, "defaults"), default, noValue, delimiters, comments, inline, strict, emptyLines, main, hooks, unnamed)
            : new ConfigParser(Mapping(c, -1, "defaults"), default, noValue, delimiters, comments, inline, strict, emptyLines, main, hooks, unnamed);
    }

    private static IEnumerable? Mapping(Call c, int position, string name) => (IEnumerable?)c.Get(position, name).ToObject();

    private static string Written(RawConfigParser parser, bool spaced = true)
    {
        var file = new StringIO();
        parser.write(file, spaced);
        return file.getvalue();
    }

    private static object? ParserMethod(RawConfigParser self, string name, Call c)
    {
        string Text(int position) => c.Text(position, "")!;
        (bool raw, IEnumerable? vars, bool fallsBack) = ((bool)c.Get(-1, "raw"), Mapping(c, -1, "vars"), c.Has(-1, "fallback"));
        PyValue fallback = c.Get(-1, "fallback");
        return name switch
        {
            "read_string" => Do(() => self.read_string(Text(0), c.Text(1, "source", "<string>")!)),
            "read_dict" => Do(() => self.read_dict(c[0])),
            "sections" => self.sections(),
            "defaults" => self.defaults(),
            "options" => self.options(Text(0)),
            "items" => self.items(Text(0), raw, vars),
            "has_section" => self.has_section(Text(0)),
            "has_option" => self.has_option(Text(0), Text(1)),
            "add_section" => Do(() => self.add_section(Text(0))),
            "remove_section" => self.remove_section(Text(0)),
            "remove_option" => self.remove_option(Text(0), Text(1)),
            "set" => Do(() => self.set(Text(0), Text(1), Text(2))),
            "get" => fallsBack ? self.get(Text(0), Text(1), c.Text(-1, "fallback"), raw: raw, vars: vars) : self.get(Text(0), Text(1), raw: raw, vars: vars),
            "getint" => fallsBack ? self.getint(Text(0), Text(1), fallback.As<long?>(), raw: raw, vars: vars) : self.getint(Text(0), Text(1), raw: raw, vars: vars),
            "getfloat" => fallsBack ? self.getfloat(Text(0), Text(1), fallback.As<double?>(), raw: raw, vars: vars) : self.getfloat(Text(0), Text(1), raw: raw, vars: vars),
            "getboolean" => fallsBack ? self.getboolean(Text(0), Text(1), fallback.As<bool?>(), raw: raw, vars: vars) : self.getboolean(Text(0), Text(1), raw: raw, vars: vars),
            "section" => SectionMethod(self[Text(0)], Text(1), new Call(c.Args[2..], c.Kwargs)),
            _ => MappingMethod(self, name, c),
        };
    }

    private static object? SectionMethod(SectionProxy self, string name, Call c) => name switch
    {
        "get" => self.get((string)c[0], c.Text(1, "fallback")),
        "getint" => self.getint((string)c[0], c.Get(1, "fallback").As<long?>()),
        "getfloat" => self.getfloat((string)c[0], c.Get(1, "fallback").As<double?>()),
        "getboolean" => self.getboolean((string)c[0], c.Get(1, "fallback").As<bool?>()),
        "setdefault" => self.setdefault((string)c[0], (string)c[1]),
        _ => MappingMethod(self, name, c),
    };

    private static object? MappingMethod<V>(ConfigMapping<V> self, string name, Call c) => name switch
    {
        "pop" => self.pop((string)c[0]),
        "popitem" => self.popitem(),
        "clear" => Do(self.clear),
        "update" => Do(() => self.update(c[0])),
        _ => Special(self, name, c),
    };
}
