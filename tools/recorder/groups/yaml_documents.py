"""PyYAML's safe_load and safe_dump, with their full error messages."""

import io
import re

import yaml

import ops
from inputs import case, data, integer, mutated, real, small, some, text

WORDS = """yes No ON off y n true FALSE ~ null Null nul = << 0 -0 +7 017 08 0o17 0x1F 0x_ 0b1_0 1_000 1:30 -1:30:59 1:60 0:30 1.5 1. .5 -.5 1e3 1.e+3
    1.0e3 1_0.0_1 1:30.5 .inf -.INF +.Inf .nan -.nan ._ 2001-12-14 2001-1-4 2001-13-01 2001-12-14t21:59:43.10-05:00 2001-1-4T1:02:03Z - -- --- ... ? :
    a:b a#b a,b a?b -a ?a :a [a a] it's %a @a `a !a &a *a |a >a key word http://example.com/a?b=c é 中文 😀""".split()
WORDS += ["2001-12-14 21:59:43.1234567 +5", "2001-12-14 21:59:43 -0:30", "2001-12-14  1:59:43.", "a: b", "a #b", "- a", "two words"]
TAGS = "! !!str !!int !!float !!bool !!null !!binary !!timestamp !!seq !!map !!omap !!pairs !local !e!x !<tag:yaml.org,2002:str> !!python/object:os.system !%41%ff".split()
FRAGMENTS = [
    *"-?:,[]{}#&*!|>'\"%@\\\t", *["\n", "\n", " ", " ", "  ", ": ", "- "] * 3, "? ", "\n  ", "\n- ", "\r\n", "\r", "\x85", "\u2028", "---", "\n---\n", "\n...\n",
    "a", "b", "1", "&a ", "&b ", "*a", "*b ", "<<: ", "!!str ", "|+\n", ">-\n ", "|2\n", " #c", "\\n", "\\x4", "\\u00e9", "é", "😀", "%YAML 1.1\n", "%TAG !e! x:\n"]
DOCUMENTS = [
    "base: &base {x: 1, y: 2}\nmore: &more\n  <<: *base\n  y: 3\nlast:\n  z: 0\n  <<: [*more, {w: 4, x: 5}, *base]\n",
    "&a {<<: *a, b: &b {<<: [*a, *b], c: 1}, <<: *b, =: 2}", "- &a [1, *a]\n- &k key\n- *k : 1\n  ? *k\n- {*k: 2}\n",
    "text: |+\n  one\n   two\n\nfolded: >-\n\n  a\n  b\n\n   c\n  d\n# end\nindented: |2\n    x\n  y\n",
    "a: 'it''s\n\n  two' # c\nb: \"\\t\\x41\\u00e9\\U0001F600 \\\n  \\ c\n\n d\"\nc: plain\n  goes on\n\n  and on\n",
    "list: [\n  a, b: c, ? d : e, ? ,\n[f], {g, h: , \"i\":j}\n]\n", "? [a]\n: b\n", "? a\n: - b\n  - c\n? |\n  d\ne:\n- f\n-\n- - g\n",
    "%YAML 1.1\n%TAG !e! tag:yaml.org,2002:\n%OTHER x\n--- !e!int 1\n...\n%YAML 1.2\n---\n--- >\n a\n...\n",
    "o: !!omap [a: 1, b: 2]\np: !!pairs\n- a: 1\n- a: 2\ns: !!set {only}\nv: !!int {=: 5}\n", "b: !!binary |\n  aGVs\n  bG8=\nc: !!binary YQ==YQ==\n",
    "- &d 2001-12-14\n- *d\n- {*d: 2001-12-14 21:59:43.1 -5}\n- !!set {1, 2, 3}\n", "k" * 1020 + ": [" + "😀, " * 12 + "x]: " + "long line " * 5]


@ops.op("yaml.reload")
def _(source, **options):
    return yaml.safe_dump_all(list(yaml.safe_load_all(source)), **options)


@ops.op("yaml.load_file")
def _(content):
    return yaml.safe_load(io.BytesIO(content))


def prose(rng):
    gaps = [" "] * 12 + rng.choice([[], [], ["  "], ["\n", "\n\n"], ["\n", "\n ", " \n", "\u2028", "\x85"], ["\t", ""]])
    words = rng.choice([["a", "word", "longer-word"], ["a", "word", "it's", "é", "😀", '"', "中文"], WORDS])
    body = "".join(rng.choice(words) + rng.choice(gaps) for _ in range(rng.choice([1, 3, 9, 30])))
    return rng.choice(["", "", "", " ", "\n"]) + rng.choice([body, body.rstrip(), body.rstrip()])


def scalar(rng):
    return rng.choice([lambda r: r.choice(WORDS)] * 4 + [prose, prose, text, small, integer, real, lambda r: data(r, r.choice([4, 70])),
                      lambda r: r.choice([None, True, False, "", "k" * r.randint(120, 125)])])(rng)


def tree(rng, depth=3):
    kind = rng.randrange(7) if depth else 0
    if kind < 2:
        return scalar(rng)
    items = some(rng, lambda r: tree(r, depth - 1), 3)
    if kind < 4:
        return rng.choice([list, list, tuple])(items)
    key = rng.choice([lambda r: r.choice(WORDS), lambda r: r.choice(WORDS), small, scalar, lambda r: tuple(some(r, small, 2))])
    return {name: item for item in items if (name := key(rng)) == name}


def options(rng):
    choices = {
        "default_style": ["", "'", '"', "|", ">"], "default_flow_style": [None, True], "canonical": [True, False, False], "indent": [1, 3, 4, 9, 10],
        "width": [4, 5, 10, 20, 40, float("inf")], "allow_unicode": [True], "line_break": ["\r\n", "\r", "x"], "explicit_start": [True],
        "explicit_end": [True], "sort_keys": [False], "version": [None] * 3 + [(1, 1), (1, 2), (2, 0)],
        "tags": [None] * 6 + [{"!e!": "tag:example.com,2000:"}, {"!y!": "tag:yaml.org,2002:", "!": "!my-"}, {"!s!": "tag:yaml.org,2002:s"}, {"e": "x"}, {"!a b!": "x"}]}
    return {name: rng.choice(values) for name, values in choices.items() if rng.random() < 0.25}


def written(rng):
    return yaml.safe_dump(tree(rng, 2), **options(rng) | {"version": None, "tags": None})


def cases(rng, scale):
    for source in DOCUMENTS + WORDS + ["[<<: ]", "{<<: }", "{a: ]", "<<:", "!x\n*a", "? [a] !e!x b", "! '&'", "&a &b c", "[&a !!str &b c]"]:
        yield case("yaml.safe_load_all", source)
    for value in frozenset([1]), range(2), {1, 2, 3}, {"a": set()}:
        yield case("yaml.safe_dump", value)
    for _ in range(250 * scale):
        yield case("yaml.safe_dump", tree(rng), **options(rng))
        yield case("yaml.safe_dump", rng.choice([prose(rng), [{"key": prose(rng)}]]), **options(rng))
        yield case("yaml.safe_load", mutated(rng, written(rng), FRAGMENTS))
        yield case("yaml.safe_load", rng.choice(["", "", rng.choice(TAGS) + " "]) + mutated(rng, rng.choice(WORDS), "0189_:.-+exb= "))
        for _ in range(3):
            yield case("yaml.safe_load_all", mutated(rng, rng.choice(DOCUMENTS), FRAGMENTS + [tag + " " for tag in TAGS]))
            yield case("yaml.safe_load_all", "".join(rng.choices(FRAGMENTS, k=rng.randint(1, 9))))
    for _ in range(60 * scale):
        yield case("yaml.safe_dump_all", some(rng, lambda r: tree(r, 1), 3), **options(rng), encoding=rng.choice([None, None, "utf-8", "utf-16-le", "utf-16-be"]))
        yield case("yaml.reload", mutated(rng, rng.choice(DOCUMENTS), FRAGMENTS), **options(rng) | {"sort_keys": True})
        content = (rng.choice(["", "\ufeff"]) + mutated(rng, "a: [é, 😀]\r\nb: c\n", FRAGMENTS + ["\0", "\x7f"])).encode(rng.choice(["utf-8", "utf-8", "utf-16-le", "utf-16-be"]))
        yield case("yaml.safe_load", content[:rng.randint(0, 60)])
        yield case("yaml.load_file", mutated(rng, "a: [é, 😀]\nb: c\n", FRAGMENTS).encode(rng.choice(["utf-8", "utf-16"])))


def keep(case, answer):
    """Drops the known differences: where PyYAML leaks an exception from its insides, and the order of a set of several strings."""
    leaked = re.match(r"raise (KeyError|IndexError|AttributeError|ValueError: chr|OverflowError: Python int)", answer)
    unordered = re.search(r"!!set \{(?!only\}|1, 2, 3\})", str(case["args"])) and not answer.startswith("raise")
    return not leaked and not unordered
