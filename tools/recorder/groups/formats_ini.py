"""configparser: files, interpolation, and sequences of calls."""

import configparser
import io

import ops
from inputs import case, mutated, some

SECTIONS = ["s", "s", "s", "t", "DEFAULT", "", "main"]
OPTIONS = ["a", "a", "A", "b", "c", "İ"]
VALUES = [
    "1", " 1_0 ", "2.5", "yes", "Off", "", "x y", "%%", "5%", "%(a)s", "%(B)s/%(c)s", "%(b)", "%()s", "$$", "$", "${a}", "${B}${c}", "${t:a}",
    "${DEFAULT:b}", "${s:a:b}z", "${", "x ; y", "x#y #z", "a=b:c", "é😀%", "x\ny"]
ODD_LINES = ["", "", "  ", "# note", "  ; note", "  more", "\tmore # x", "bare", "= 1", "[]", "[s] x]", "[t", " [t]", "\xa0a=1", "a b\x1c=\x851", "\ufeff[s]", "// c"]
CHOICES = {
    "allow_no_value": [True], "strict": [False], "empty_lines_in_values": [False], "default_section": ["main"],
    "delimiters": [("=",), (":", "="), (" ", "="), ("=>", "="), ()], "comment_prefixes": [("//",), (), None, "#;"],
    "inline_comment_prefixes": [(";",), ("#", ";"), "#"], "defaults": [{"A": "1", "c": "%(a)s"}, {"b": None}, {"a": "%"}],
    "interpolation": [None],
}


@ops.op("configparser.steps")
def _(is_raw, calls, **options):
    if options.get("interpolation"):
        options["interpolation"] = configparser.ExtendedInterpolation()
    parser, out = (configparser.RawConfigParser if is_raw else configparser.ConfigParser)(**options), io.StringIO()
    parser.section = lambda name, method, *args: ops.plain(getattr(parser[name], method)(*args))
    replies = ops.play(parser, calls)
    parser.write(out, space_around_delimiters=False)
    return replies, out.getvalue()


def options(rng):
    return {name: rng.choice(values) for name, values in CHOICES.items() if rng.random() < (0.5 if name == "strict" else 0.15)}


def document(rng, oddness):
    lines = []
    for section in rng.sample(["s", "t", "DEFAULT", "main", "s"], rng.randint(1, 3)):
        lines.append(f"[{section}]")
        lines += [rng.choice(["", "", " "]) * (oddness > 0) + name + rng.choice(["=", " = ", ": "]) + rng.choice(VALUES[:-1]) for name in rng.sample("aBc", rng.randint(0, 3))]
    for _ in range(rng.randint(0, oddness)):
        lines.insert(rng.randint(rng.random() > 0.1, len(lines)), rng.choice(ODD_LINES))
    return rng.choice(["\n", "\n", "\r\n"]).join(lines) + rng.choice(["", "\n"])


def call(rng):
    section, option, value = rng.choice(SECTIONS), rng.choice(OPTIONS), rng.choice(VALUES + [None])
    getter, fallback = rng.choice([("get", "z"), ("get", "z"), ("getint", 7), ("getfloat", 0.5), ("getboolean", True)])
    how = rng.choice([{}, {}, {"raw": True}, {"vars": {"B": "v", "new": "%(a)s"}}])
    mapping = {option: rng.choice([value, 3]), rng.choice(OPTIONS): "1"}
    return rng.choice([
        [getter, [section, option], how], [getter, [section, option], how], [getter, [section, option], how | {"fallback": rng.choice([fallback, None])}],
        ["items", [section], how], ["set", [section, option, value], {}], ["read_dict", [{section: mapping}], {}], ["__setitem__", [section, mapping], {}],
        [rng.choice(["has_option", "remove_option"]), [section, option], {}],
        [rng.choice("options has_section add_section remove_section __getitem__ __delitem__ __contains__ pop".split()), [section], {}],
        [rng.choice("sections defaults __len__ __iter__ popitem clear".split()), [], {}],
        ["section", [section, rng.choice([getter, "__getitem__", "__delitem__", "__contains__", "pop"]), option], {}],
        ["section", [section, *rng.choice([["__setitem__", option, value], ["setdefault", option, "1"], ["update", mapping], ["__iter__"], ["__len__"]])], {}],
    ])


def cases(rng, scale):
    for _ in range(350 * scale):
        yield case("configparser", mutated(rng, document(rng, 4), " \n=:[]#;%\r") if rng.random() < 0.3 else document(rng, 4), **options(rng))
        extended = {"interpolation": "extended"} if rng.random() < 0.4 else {}
        yield case("configparser.steps", rng.random() < 0.2, [["read_string", [document(rng, 0)], {}]] + some(rng, call, 6), **options(rng) | extended)
    for _ in range(20 * scale):
        calls = [["read_string", [rng.choice(["", "a=1\n", "\n# c\n"]) + document(rng, 1)], {}], ["__len__", [], {}]]
        yield case("configparser.steps", False, calls, allow_unnamed_section=True, strict=False)
    for depth in 9, 10, 11:
        for style, reference in [({}, "%%(k%d)s"), ({"interpolation": "extended"}, "${k%d}")]:
            chain = "[s]\nk0=end\n" + "".join(f"k{n + 1}={reference % n}\n" for n in range(depth))
            yield case("configparser.steps", False, [["read_string", [chain], {}], ["get", ["s", f"k{depth}"], {}]], **style)
