"""The methods of str, bytes and bytearray, memoryview, % and str.format."""

import hashlib
import string

import ops
from groups.numbers import spec
from inputs import PIECES, any_slice, case, data, integer, mutated, number, small, some, text, value

ops.MODULES |= {"bytearray": bytearray, "string": string}

MORE_PIECES = PIECES + ["\r", "\v", "\f", "\x1d", "\x1e", "\x1f", "\u2029", "\u3000", "aa", "ǅ", "ŉ", "ᾳ", "ΑΣ", "\u0345", "ⅷ", "½", "+", "i", "I"]
SHARED_TESTS = "capitalize lower swapcase title upper isalnum isalpha isascii isdigit islower isspace istitle isupper".split()
STR_TESTS = "casefold isdecimal isidentifier isnumeric isprintable".split()
FIELD_NAMES = ["", "", "", "0", "1", "2", "7", "a", "b", "é", "٠", "00", " 0", "-1", "9" * 20]
FIELD_STEPS = ["[0]", "[1]", "[a]", "[-1]", "[]", "[:]", "[}]", ".real", ".imag", ".denominator", ".start", ".nope", ".", "x"]


@ops.op("str.classify")
def _(start, stop):
    """A digest of all that the Unicode tables say about a range of code points."""
    facts = []
    for c in map(chr, range(start, stop)):
        tests = [
            c.isalnum(), c.isalpha(), c.isdecimal(), c.isdigit(), c.isidentifier(), ("a" + c).isidentifier(), c.islower(), c.isnumeric(),
            c.isprintable(), c.isspace(), c.istitle(), c.isupper(), len(f"a{c}b".splitlines()) == 2, len(f"a{c}b".split()) == 2]
        facts += "".join(str(int(test)) for test in tests)
        facts += "|".join([c.lower(), c.upper(), c.casefold(), c.swapcase(), (c + "a").title(), (c + "Σ").lower(), f"aΣ{c}a".lower()])
    return hashlib.sha256("".join(facts).encode("utf-16-le", "surrogatepass")).hexdigest()[:16]


@ops.op("string.constants")
def _():
    names = "ascii_letters ascii_lowercase ascii_uppercase digits hexdigits octdigits printable punctuation whitespace"
    return [getattr(string, name) for name in names.split()]


@ops.op("memoryview")
def _(source, calls):
    """A call that gives a view makes it the present one, and answers with its description."""
    view = memoryview(source)

    def step(name, args):
        nonlocal view
        result = ops.plain(getattr(view, name)(*args))
        if not isinstance(result, memoryview):
            return result
        view = result
        return [getattr(view, fact) for fact in "format itemsize ndim nbytes shape strides readonly c_contiguous f_contiguous".split()] + [view.tolist()]

    return [ops.answer(lambda: step(name, args)) for name, args, _ in calls], source


def prose(rng, most=7):
    return "".join(rng.choices(rng.sample(MORE_PIECES, 5) + [" "], k=rng.randint(0, most)))


def raw(rng, most=9):
    return bytes(rng.choices(rng.sample(b"abAZz09+- \t\t\n\r\v\f\x1c\x85\xa0\xe9\xc9\0", 5), k=rng.randint(0, most)))


def method_cases(rng, kind, make, halves):
    """`halves` are arguments that must not match: half of a surrogate pair, or the wrong type."""
    subject = kind(make(rng, rng.choice([3, 7, 7, 24])))

    def part():
        at = rng.randint(0, len(subject))
        return rng.choice([subject[at:at + rng.randint(0, 2)]] * 5 + [subject[:at], subject[at:], make(rng, 1), rng.choice(halves)])

    def call(names, *args, **kwargs):
        return case(f"{kind.__name__}.{rng.choice(names.split())}", subject, *args, **kwargs)

    def bounds():
        return some(rng, lambda r: r.choice([None, small(r), small(r), len(subject), len(subject) + 1, integer(r)]), 2)

    for _ in range(3):
        yield call(" ".join(SHARED_TESTS + (STR_TESTS if kind is str else [])))
    yield call("find rfind index rindex count", part(), *bounds())
    yield call("startswith endswith", rng.choice([part(), part(), (part(), part())]), *bounds())
    yield call("split rsplit", rng.choice([None, part()]), maxsplit=rng.randint(-2, 3))
    yield call("splitlines", rng.random() < 0.5)
    yield call("partition rpartition removeprefix removesuffix", part())
    yield call("strip lstrip rstrip", rng.choice([None, part(), subject[:1] + subject[-2:], rng.choice(halves)]))
    yield call("replace", part(), make(rng, 2), *some(rng, small, 1))
    yield call("center center ljust rjust", rng.randint(-1, 14), *some(rng, lambda r: make(r, 1), 1))
    yield rng.choice([call("zfill", rng.randint(-1, 14)), call("expandtabs", small(rng))])
    yield call("join", rng.choice([some(rng, lambda r: make(r, 2))] * 3 + [value(rng)]))


def translation_cases(rng):
    subject = prose(rng) + "a"
    table = {ord(c): rng.choice([None, prose(rng, 2), rng.randint(-1, 300), 0x1F600, 0x110000, 1.0, True]) for c in rng.choices(subject, k=2)}
    yield case("str.translate", subject * rng.choice([1, 1, 1, 130]), rng.choice([table, table, table, "xyz" * 20, list(range(1, 60)), value(rng)]))
    yield case("str.maketrans", *rng.choice([[prose(rng, 2), prose(rng, 2)], ["ab😀", "😀éa", prose(rng)], [{text(rng, 1): 1, 7: None}], [value(rng)]]))
    yield case("bytes.translate", raw(rng), rng.choice([None, bytes(range(255, -1, -1)), b"a"]), delete=raw(rng))
    yield case("bytes.hex", *rng.choice([[raw(rng)], [raw(rng), rng.choice([":", b" ", "", "é", 1]), rng.randint(-4, 4)]]))
    yield case(rng.choice(["bytes.fromhex", "bytearray.fromhex"]), mutated(rng, raw(rng).hex(" ", 2), "gA \n\x1cé"))
    yield case("string.capwords", prose(rng), rng.choice([None, " ", "a"]))


def directive(rng):
    flags = "".join(rng.choices("-+ #00", k=rng.choice([0, 0, 1, 2, 3])))
    width, precision = rng.choice(["", "", "1", "6", "12", "*"]), rng.choice(["", "", "", ".", ".0", ".3", ".11", ".*"])
    return "%" + flags + width + precision + rng.choice([""] * 9 + ["l"]) + rng.choice("sssrraddiuoxXeEfFgGccb%")


def percent_cases(rng):
    template, values = "", []
    for _ in range(rng.choice([1, 1, 2])):
        template += rng.choice(["", "", "é ", "%%"]) + (field := directive(rng))
        likely = value if field[-1] in "srab" else (lambda r: r.choice([text(r, 1), data(r, 1), r.randint(-1, 300)])) if field[-1] == "c" else number
        values += [small(rng) for _ in range(field.count("*"))] + [rng.choice([likely] * 6 + [value])(rng)]
    named = f"{rng.choice(['', '%s '])}%({rng.choice(['a', 'a', '(a)', ''])}){directive(rng)[1:]}"
    mapping = {key: number(rng) for key in ("a", "(a)", b"a")}
    template, argument = rng.choice([(template, tuple(values))] * 5 + [(template, values[0]), (named, mapping), (rng.choice([named, "a"]), value(rng))])
    if rng.random() < 0.15:
        template = mutated(rng, template, "%()\n.é")
    yield case("operator.mod", rng.choice([template] * 4 + [template.encode(), bytearray(template.encode())]), argument)


def format_cases(rng):
    def field():
        path = rng.choice(FIELD_NAMES) + "".join(rng.choices(FIELD_STEPS, k=rng.choice([0, 0, 0, 1, 1, 2])))
        layout = rng.choice(["", "", ":", ":" + spec(rng), ":>7", ":{}", ":^{w}", ":{w:{w}}", ":{{}}"])
        return "{" + path + rng.choice(["", "", "", "!r", "!s", "!a"]) + layout + "}"
    template = "".join(rng.choice([field(), field(), field(), "{{", "}}", "é"]) for _ in range(rng.randint(1, 2)))
    template = mutated(rng, template, "{}[]!:. é") if rng.random() < 0.3 else template
    names = {"a": value(rng), "b": rng.choice([slice(1, 2), range(3), {"a": 1, "}": 2, 0: [3]}]), "w": 6}
    yield case("str.format", template, number(rng), rng.choice([small, value])(rng), [text(rng, 2), 1], **names) if rng.random() < 0.85 else case("str.format_map", template, names)


def view_call(rng):
    def key():
        index = rng.randint(-3, 3)
        return rng.choice([index, index, any_slice(rng, 4), slice(None, None, rng.choice([2, -1])), (index, rng.randint(-2, 2)), (), ..., "a", (slice(1),)])
    shape = rng.choice([[], [], [], [[2, 4]], [[2, 2]], [[8]], [[]], [[1, 2, 4]], [[0]]])
    name, *args = rng.choice([
        ("__getitem__", key()), ("__getitem__", key()), ("__setitem__", key(), rng.choice([small, number, raw, value])(rng)),
        ("__setitem__", slice(2, rng.choice([4, 6]), rng.choice([1, 2])), b"xy"), ("__delitem__", 0), ("__len__",), ("__iter__",),
        ("cast", rng.choice([*"BBBbc?hHiIlLqQnNPefd", "@i", "<i", "x"]), *shape), ("cast", rng.choice("Bhi"), *shape),
        ("tobytes", rng.choice("CFAx")), ("hex", ":"), ("__eq__", rng.choice([b"", b"abcdefgh"])), rng.choice([("toreadonly",), ("tolist",), ("release",)])])
    return [name, args, {}]


def cases(rng, scale):
    for _ in range(170 * scale):
        yield from method_cases(rng, str, prose, ["\ud83d", "\ude00", "\udc00", None])
        yield from method_cases(rng, rng.choice([bytes, bytes, bytearray]), raw, ["a", 97, 256, None])
        for _ in range(7):
            yield from percent_cases(rng)
        for _ in range(4):
            yield from format_cases(rng)
    for _ in range(60 * scale):
        yield from translation_cases(rng)
        for _ in range(3):
            source = rng.choice([bytearray, bytearray, bytes])(rng.choice([b"abcdefgh", rng.randbytes(8), raw(rng)]))
            yield case("memoryview", source, [view_call(rng) for _ in range(5)])
    for plane in range(17):
        yield case("str.classify", plane << 16, (plane + 1) << 16)
    yield case("string.constants")
    yield case("bytes.maketrans", b"ab", b"\xffa")
    for template in "%99999999999999999999d", "%.9999999999f", "%.2147483647d", "%9999999999999s":
        yield case("operator.mod", template, 1)


def keep(case, answer):
    """Drops a high surrogate before a low one, and the OverflowError that some bad directives in bytes get by accident."""
    return "\\ud83d\\ud" not in answer and "character argument not in range" not in answer
