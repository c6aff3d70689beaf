"""json: valid, mutated and badly encoded documents, every option, and streams."""

import io
import json
import math
import struct
from decimal import Decimal, localcontext

import ops
from inputs import case, data, integer, key, mutated, number, real, some, text
from values import Fn

ALPHABET = [*'[]{}:,"\\ \n\t-+.eE019utnNI/\'\0\x1f\x7fé😀', "\\u", "\\ud83d", "\ufeff", "null", "-Infinity", "\r\n"]
NAMES = ["a", "b", "id", "ab", "", 'a"', "a\\", "é", "\n", "name" * 5, "k" * 140]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]


@ops.op("json.iterencode")
def _(value, **options):
    return list(json.JSONEncoder(**options).iterencode(value))


@ops.op("json.dump")
def _(value, **options):
    json.dump(value, out := io.StringIO(), **options)
    return out.getvalue()


def digits(rng, most):
    return "".join(rng.choices("0123456789", k=rng.randint(1, most)))


def near_tie(rng):
    """A number at or beside the midpoint of two doubles, where rounding is hardest."""
    low = abs(struct.unpack("d", rng.randbytes(8))[0]) if rng.random() < 0.5 else rng.uniform(1, 2) * 2.0 ** rng.randint(48, 63)
    if not math.isfinite(low):
        return "1e400"
    with localcontext(prec=800):
        return format(Decimal(low) + Decimal(math.ulp(low)) / 2, f".{rng.choice([15, 16, 17, 18, 18, 19, 30])}e")


def numeral(rng):
    whole = rng.choice(["", "-"]) + str(int(digits(rng, rng.choice([1, 3, 10, 21]))))
    fraction = rng.choice(["", "." + digits(rng, rng.choice([2, 17, 25]))])
    exponent = rng.choice(["", "", rng.choice("eE") + rng.choice(["", "+", "-"]) + str(rng.choice([rng.randint(0, 30), rng.randint(280, 360), 10**20]))])
    return rng.choice([whole + fraction + exponent] * 3 + [near_tie(rng), json.dumps(real(rng)), str(integer(rng))])


def document(rng, depth=3):
    def spaced(part):
        return rng.choice(["", "", "", " ", "\r\n\t", "\n" + " " * 18]) + part + rng.choice(["", "", "", " "])

    def string(content):
        return json.dumps(content, ensure_ascii=rng.random() < 0.5)

    kind = rng.randrange(6 if depth else 3)
    if kind < 3:
        return [numeral(rng), string(text(rng, rng.choice([3, 12]))), rng.choice(["null", "true", "false", "NaN", "Infinity", "-Infinity", "7"])][kind]
    items = some(rng, lambda r: spaced(document(r, depth - 1)), 3)
    if kind == 3:
        return "[" + ",".join(items) + spaced("") + "]"
    return "{" + ",".join(spaced(string(rng.choice(NAMES))) + ":" + item for item in items) + spaced("") + "}"


def damaged(rng, original):
    return original[:rng.randint(0, len(original))] if rng.random() < 0.2 else mutated(rng, original, ALPHABET)


def tree(rng, depth=3):
    kind = rng.randrange(9 if depth else 5)
    if kind < 5:
        rare = rng.choice([data(rng), {1}, range(2), frozenset(), slice(1), ..., bytearray(b"a")])
        return rare if rng.random() < 0.06 else [number, real, text, lambda r: text(r, 14), lambda _: None][kind](rng)
    items = some(rng, lambda r: tree(r, depth - 1), 3)
    keys = rng.choice([text, text, key, number, lambda r: r.choice(NAMES)])
    return items if kind == 5 else tuple(items) if kind == 6 else {keys(rng): item for item in items}


def choose(rng, chance, **options):
    return {name: rng.choice(values) for name, values in options.items() if rng.random() < chance}


def cases(rng, scale):
    for _ in range(250 * scale):
        hooks = choose(
            rng, 0.25, object_hook=[Fn("tag"), Fn("len"), Fn("list")], object_pairs_hook=[Fn("list"), Fn("first"), Fn("tag")],
            parse_float=[Fn("str"), Fn("int")], parse_int=[Fn("tag"), Fn("float")], parse_constant=[Fn("tag"), Fn("int")], strict=[False])
        yield case("json.loads", document(rng), **hooks)
        yield case("json.loads", damaged(rng, document(rng)), **hooks)
        yield case("json.loads", damaged(rng, document(rng, 1)))
        yield case("json.loads", "[" + ",".join(some(rng, numeral, 8)) + "]")

        encoded = bytearray(damaged(rng, document(rng, 1)).encode(rng.choice(ENCODINGS), "surrogatepass"))
        if rng.random() < 0.3:
            at = rng.randint(0, len(encoded))
            encoded[at:at + rng.randint(0, 1)] = rng.choice([b"", b"\0", b"\xe9", b"\xdc", b"\xff"])
        yield case("json.loads", rng.choice([bytes, bytearray])(encoded))

        before = text(rng, 2)
        yield case("json.raw_decode", before + damaged(rng, document(rng, 1)) + text(rng, 1), len(before) + rng.choice([0, 0, 0, 1, -1, 50]))
        several = "".join(document(rng, 2) + rng.choice(["", " ", "\n", "\r\n\r\n"]) for _ in range(rng.randint(0, 3)))
        yield case("json.iterload", "  " + damaged(rng, several), rng.choice([1, 2, 3, 7, 4096]))
        yield case("json.iterarray", " [" + damaged(rng, ",".join(some(rng, lambda r: document(r, 1))) + "]\n"), rng.choice([1, 2, 5, 4096]))

        for name in ["dumps", "dumps", rng.choice(["dump", "iterencode"])]:
            yield case("json." + name, tree(rng), **choose(
                rng, 0.3, skipkeys=[True], ensure_ascii=[False], check_circular=[False], allow_nan=[False], sort_keys=[True],
                indent=[None, 0, 1, 3, -1, "\t", "", "é", True], separators=[(",", ":"), ("", ""), (" ; ", "=>")], default=[Fn("repr"), Fn("list")]))

    for _ in range(20):
        yield case("json.detect_encoding", bytes(rng.choices(b"\0\0001\xff\xfe\xef\xbb\xbf", k=rng.randint(0, 5))))
        yield case("json.JSONDecodeError", "Bad", text(rng, 9), rng.randint(-4, 12))
    for source in [None, 1, [], "\ufeff1", b"\xef\xbb\xbf" * 2 + b"1", "1" * 4301, "-" + "1" * 4301, "1" * 4301 + ".0", '"\\u1234', "0." + "0" * 400 + "1e401"]:
        yield case("json.loads", source)
    wide = "{" + ",".join(f'"k{n % 290}":{n}' for n in range(300)) + "}"
    yield case("json.loads", f"[{wide},{wide}]")
    yield case("json.loads", wide, object_pairs_hook=Fn("list"))
    for value in ["a", 1]:
        for options in [{"indent": 1.5}, {"separators": (None, ":")}, {"separators": (",", None)}]:
            yield case("json.dumps", value, **options)
    yield case("json.dumps", {(): 1}, skipkeys=True, indent=2)
