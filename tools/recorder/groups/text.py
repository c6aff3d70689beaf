"""textwrap, cleandoc, pprint and literal_eval."""

import ast
import pprint
import re

import ops
from inputs import case, data, integer, key, mutated, number, some, text, value
from values import Fn

WORDS = [
    "a", "I", "the", "quick", "end.", "Mr.", "why?", 'so!"', "supercalifragilistic", "well-known", "e-mail", "x-y-z-w", "12-34", "a_b-c_", "naïve-café",
    "--flag", "wait--no", "so,---é", "-", "--", "😀😀", "中文", "\xa0", "\u2003", "\x1c", "٣a-b٣", "²²-²²"]
GAPS = [" "] * 8 + ["", "", "  ", "     ", "\t", "\n", "\r\n", "\v", "-"]
SPELLINGS = [
    "0x_fF", "0o17", "0B1_0", "00", "0_0", "01", "1_000", "1e5", "1E-0_5", "1.", ".5", "01.5", "1e999", "-0.0", "+1", "- 2", "-(1)", "--1", "-True", "~1",
    "...", "None", "set()", "()", "(1,)", "((1))", "{}", "{1, 1.0}", "{[]}", "{(1, [2]): 3}", "{1: 2, True: 3,}", "'a' \"b\"", "b'a' B'\\xff'", "b'a' 'b'", "u'é'",
    "r'\\n\\''", "Rb'\\x'", "'''a\nb'c'''", '"""\r\n"""', "'a\\\nb'", "'\\a\\b\\f\\v\\0\\777\\8\\q'", "b'\\777\\u1234\\N'", "'\\x4'", "'\\u00e9\\U0001F600'",
    "'\\U00110000'", "'\\N{BULLET}\\N{line feed}'", "'\\N{HANGUL SYLLABLE GAG}\\N{CJK UNIFIED IDEOGRAPH-4E2D}'", "'\\N{nope}'", "b'é'", "f'a'",
    "x", "a.b", "f(1, k=2)", "x[1:2, ::3]", "1 + 2", "1 if x else 2", "not 1", "1 < 2", "a is not b", "lambda x, y=1: 0", "[x for x in y if z]", "{**a}", "[*a]", "(a := 1)"]
NOISE = [*"()[]{},,::'\"\\#.-+*=_ \t\n\n\f\r0189aexbé€\xa0", "\\\n", " if ", " in "]


@ops.op("ast.outcome")
def _(source):
    """The value with its sets in order, or the kind of error."""
    try:
        return pprint.pformat(ast.literal_eval(source), width=1, sort_dicts=False)
    except Exception as error:
        return "SyntaxError" if isinstance(error, SyntaxError) else type(error).__name__


@ops.op("pprint.collection")
def _(recipe, **options):
    kind, args = recipe
    return pprint.pformat([ops.KINDS[kind](*args), 0], **options)


def paragraph(rng, most=9):
    return rng.choice(["", "", "  "]) + "".join(rng.choice(WORDS) + rng.choice(GAPS) for _ in range(rng.randint(0, most)))


def few(rng, chance, **choices):
    return {name: rng.choice(values) for name, values in choices.items() if rng.random() < chance}


def wrap_cases(rng):
    width = rng.choice([rng.randint(0, 8), rng.randint(5, 30)])
    options = few(
        rng, 0.25, initial_indent=["* ", "😀", " " * 6], subsequent_indent=["  ", "> > > "], expand_tabs=[False], replace_whitespace=[False],
        fix_sentence_endings=[True], break_long_words=[False], drop_whitespace=[False], break_on_hyphens=[False], tabsize=[0, 3], placeholder=["", "…", "  ~"])
    if max(len(options.get(name, "")) for name in ("initial_indent", "subsequent_indent")) >= width:
        # Python can loop for ever on whitespace that it must keep and has no room for.
        options.pop("drop_whitespace", None)
        source = "a" + paragraph(rng)
    else:
        source = paragraph(rng)
    yield case(rng.choice(["textwrap.wrap", "textwrap.fill"]), source, width, **options, **few(rng, 0.3, max_lines=[0, 1, 2, 3]))
    if rng.random() < 0.3:
        yield case("textwrap.shorten", source, width, **options)


def indented(rng):
    return "".join(rng.choice(["", " ", "  ", "    ", "\t", "  \t", "\f", "\xa0"]) + rng.choice(["", "a", "b c "]) + rng.choice(["\n"] * 5 + ["\r\n", "\r", ""])
                   for _ in range(rng.randint(0, 5)))


def document(rng, depth=3):
    """Python's sets have no order of their own, so these hold small ints that it keeps sorted."""
    kind = rng.randrange(10 if depth else 5)
    if kind < 5:
        return [integer, key, paragraph, lambda r: r.choice([bytes, bytearray])(data(r, 21)), lambda r: r.choice([set, frozenset])(range(r.randint(0, 7)))][kind](rng)
    items = some(rng, lambda r: document(r, depth - 1), 4)
    keys = rng.choice([["a", "b", "Z", "😀", "\uffff"], [3, 1.5, True, None, "a", (1, 2), (0,)]])
    return items if kind < 7 else tuple(items) if kind == 7 else {rng.choice(keys): item for item in items}


def collection(rng):
    def mapping():
        return {rng.choice("abcd"): item for item in some(rng, lambda r: document(r, 1))}
    return rng.choice([
        ["OrderedDict", [mapping()]], ["defaultdict", [rng.choice([None, Fn("list")]), mapping()]], ["ChainMap", [mapping(), mapping()]],
        ["Counter", [text(rng, 8)]], ["deque", [list(mapping().values()), rng.choice([None, 3])]]])


def source(rng, depth=2):
    kind = rng.randrange(7 if depth else 3)
    if kind < 3:
        return rng.choice(SPELLINGS) if kind else repr(value(rng, 1))
    items = some(rng, lambda r: source(r, depth - 1), 3)
    if kind == 6:
        items = [f"{key(rng)!r}: {item}" for item in items]
    opening, closing = ["[]", "()", ("", ""), "{}"][kind - 3]
    return opening + rng.choice([", ", ",", " , ", ",\n ", ", # note\n"]).join(items) + rng.choice(["", "", ","]) + closing


def cases(rng, scale):
    for _ in range(900 * scale):
        yield from wrap_cases(rng)
        for _ in range(2):
            yield case("ast.outcome", mutated(rng, source(rng), NOISE))
    for _ in range(150 * scale):
        yield case(rng.choice(["textwrap.dedent", "inspect.cleandoc"]), indented(rng))
        yield case("textwrap.indent", indented(rng), text(rng, 1))
        yield case("pprint." + rng.choice(["saferepr", "isreadable"]), rng.choice([number, value])(rng))
        for _ in range(3):
            options = few(rng, 0.35, indent=[0, 2, 4], depth=[1, 2], compact=[True], sort_dicts=[False], underscore_numbers=[True])
            yield case("pprint.pformat", document(rng), width=rng.choice([-1, 1, *range(8, 60)]), **options)
        yield case("pprint.collection", collection(rng), width=rng.randint(1, 50), **options)
    for spelling in SPELLINGS + ["", "\n 1", "1\n2", "[1 2]", "[1,", "(1,\n]", "]", "'a", "'a\\'", "'''a\nb", "0b2", "1_", "{1: 2, 3}", "1\\", "€", "1\0", "9" * 4301]:
        yield case("ast.literal_eval", spelling)
    yield case("ast.literal_eval", "[" * 201 + "]" * 201)


def keep(case, answer):
    """Drops the messages that hold an address, and f-strings with fields, which are refused unread."""
    return " at 0x" not in answer and not (case["op"] == "ast.outcome" and re.search("fr?['\"][^']*[{}]", case["args"][0]))
