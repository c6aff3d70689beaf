"""Regular expressions: generated patterns, mutated ones, templates, and the methods of Pattern and Match."""

import re

import ops
from inputs import case, mutated, some, text
from values import Fn

LETTERS = ["a", "a", "a", "b", "b", "c", "A", " ", "\n", "1", "_", "-"]
WIDER = ["é", "É", "ſ", "K", "k", "İ", "i", "ς", "Σ", "٣", "²", "\u0301", "\x1c", "\u203f", "\u1c89"]
WIDEST = ["😀", "😀", "😎", "𐐀", "𐐨", "𝟗", "\ud83dx", "x\ude00"]
CLASSES = [".", ".", r"\w", r"\W", r"\d", r"\D", r"\s", r"\S"]
ANCHORS = ["^", "$", r"\b", r"\b", r"\B", r"\A", r"\Z"]
ESCAPES = [r"\n", r"\x61", r"\141", r"\0", r"\u00e9", r"\U0001f600", r"\ud83d", r"\ude00", r"\N{DIGIT ONE}", r"\-", r"\ "]
RANGES = ["a-c", "A-Z", "0-9", "à-ÿ", "😀-😎", r"\x00-\uffff", r"b-\U0001f600", r"\ud800-\udfff", r"\b", "["]
COUNTS = ["*", "*", "+", "+", "?", "?", "{2}", "{,2}", "{1,2}", "{2,}", "{0}", "{,}", "{2,3}"]
OPENERS = ["(", "(", "(", "(?:", "(?:", "(?>", "(?=", "(?!", "(?i:", "(?s:", "(?-i:", "(?m:", "(?x:"]
SYNTAX = [*"()[]{}?*+|^$\\.-,:=!<>#P \n0189aixuLNUg", "(?", "(?P", "(?P<", "(?(", "\\x", "\\u", "\\N{", "é", "😀", "99999999999", "\\400"]
TEMPLATE = ["x", "é", "😀", r"\1", r"\2", r"\g<0>", r"\g<1>", r"\g<n1>", r"\n", r"\\", r"\.", r"\0", r"\101", r"\b"]
FLAGS = [0, 0, 0, 0, re.I, re.M, re.S, re.X, re.A, re.I | re.A, re.M | re.S]


def details(m):
    return m and (repr(m), m.regs, m.groups("-"), m.lastindex, m.lastgroup, m.pos, m.endpos)


@ops.op("re.Pattern")
def _(pattern, flags, calls):
    compiled = re.compile(pattern, flags)

    def call(name, subject, *args, **kwargs):
        if name == "describe":
            return repr(compiled), compiled.flags, compiled.groups, dict(compiled.groupindex)
        if name in ("expand", "group"):
            m = compiled.search(subject)
            return m and (m.expand(*args) if name == "expand" else (m.group(*args), m.start(*args), m.end(*args), m.group(0, *args)))
        found = getattr(compiled, name)(subject, **kwargs)
        return found if name == "findall" else list(map(details, found)) if name == "finditer" else details(found)

    return [ops.answer(lambda: call(name, *args, **kwargs)) for name, args, kwargs in calls]


class Writer:
    """Writes one mostly valid pattern, and texts from the same few characters so that it often matches."""

    def __init__(self, rng):
        self.rng, self.opened, self.closed = rng, 0, []
        self.letters = rng.sample(LETTERS, 3) + rng.choice([[], [], rng.sample(WIDER, 2), rng.sample(WIDEST, 2)])

    def subject(self):
        return "".join(self.rng.choices(self.letters * 5 + self.rng.choice([[], LETTERS, WIDER, WIDEST]), k=self.rng.randint(0, 7)))

    def single(self):
        rng = self.rng
        members = "".join(rng.choices(RANGES + CLASSES + self.letters * 3, k=rng.randint(1, 3)))
        return rng.choice([rng.choice(self.letters)] * 8 + [rng.choice(CLASSES)] * 3 + [f"[{members}]", f"[^{members}]", rng.choice(ESCAPES)])

    def group(self, opener, body):
        if opener != "(":
            return f"{opener}{body()})"
        number = self.opened = self.opened + 1
        written = f"{self.rng.choice(['(', '(', f'(?P<n{number}>'])}{body()})"
        self.closed.append(number)
        return written

    def fixed_width(self):
        rng = self.rng
        return "".join(rng.choice([
            self.single, self.single, lambda: rng.choice(ANCHORS), lambda: self.group("(", self.single) + rng.choice(["", "{2}"]),
            lambda: f"(?:{self.single()}|{self.single()})"])() for _ in range(rng.randint(1, 2)))

    def item(self, depth):
        rng, kind = self.rng, self.rng.random()
        if kind < 0.1:
            return rng.choice(ANCHORS)
        if kind < 0.15:
            atom = self.group(rng.choice(["(?<=", "(?<!"]), self.fixed_width)
        elif kind < 0.25 and self.closed:
            number = rng.choice(self.closed)
            atom = f"(?:\\{number})" if rng.random() < 0.5 else f"(?({number}){self.sequence(0)}|{self.sequence(0)})"
        else:
            atom = self.group(rng.choice(OPENERS), lambda: self.choice(depth - 1)) if kind < 0.6 and depth else self.single()
        return atom + (rng.choice(COUNTS) + rng.choice(["", "", "", "?", "?", "+"]) if rng.random() < 0.45 else "")

    def sequence(self, depth):
        return "".join(self.item(depth) for _ in range(self.rng.choice([0, 1, 1, 1, 2, 2, 2, 3])))

    def choice(self, depth):
        return "|".join(self.sequence(depth) for _ in range(self.rng.choice([1, 1, 1, 2, 2, 3])))

    def pattern(self):
        return self.rng.choice([""] * 9 + ["(?i)", "(?x) ", "(?ms)", "(?a)", "(?#c)"]) + self.choice(self.rng.randint(1, 3))


def template(rng):
    written = "".join(some(rng, lambda r: r.choice(TEMPLATE), 3))
    return mutated(rng, written, SYNTAX) if rng.random() < 0.4 else written


def round_of_cases(rng):
    writer, flags = Writer(rng), int(rng.choice(FLAGS))
    pattern = writer.pattern()
    typed = (lambda s: s.encode("latin-1", "ignore")) if rng.random() < 0.1 else str

    def subject():
        return typed(writer.subject())

    def bounds():
        pos = rng.randint(-1, 4)
        return rng.choice([{}, {}, {"pos": pos}, {"endpos": pos + 2}, {"pos": pos, "endpos": pos + rng.randint(0, 4)}])

    calls = [(name, [subject()], bounds()) for name in ("match", "fullmatch", "finditer", rng.choice(["search", "findall"]))]
    calls.append(rng.choice([
        ("describe", [subject()], {}), ("expand", [subject(), typed(template(rng))], {}),
        ("group", [subject(), rng.choice([0, 1, 2, -1, True, "n1", "x", 1.0, 2**70])], {})]))
    yield case("re.Pattern", typed(pattern), flags, calls)
    replacement = Fn("repr") if typed is str and rng.random() < 0.1 else typed(template(rng))
    yield rng.choice([
        case("re.find", rng.choice(["match", "search", "fullmatch"]), typed(pattern), subject(), flags),
        case("re.findall", typed(pattern), subject(), flags=flags),
        case("re.split", typed(pattern), subject(), maxsplit=rng.choice([0, 0, 1, 2, -1]), flags=flags),
        case(rng.choice(["re.sub", "re.subn"]), typed(pattern), replacement, subject(), count=rng.choice([0, 0, 1, 2, -1]), flags=flags)])
    yield case("re.compile", typed(mutated(rng, mutated(rng, pattern, SYNTAX), SYNTAX)), rng.choice([flags] * 9 + [4, 32, 260, 288, 1024]))
    yield case("re.search", typed("".join(rng.choices(SYNTAX, k=rng.randint(1, 6)))), typed("a{,-1"))


def cases(rng, scale):
    for _ in range(1100 * scale):
        yield from round_of_cases(rng)
    for _ in range(20):
        yield case("re.escape", text(rng) + "".join(rng.choices(SYNTAX, k=5)))
    yield case("re.escape", bytes(range(256)))


def keep(case, answer):
    """A high surrogate followed by a low one is one character in C#."""
    return not re.search(r"\\ud[89ab]..\\+ud[c-f]", answer)
