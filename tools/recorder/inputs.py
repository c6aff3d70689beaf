"""Random inputs that the groups share, weighted toward edges."""

import math
import struct

from values import tagged

PIECES = [
    "a", "b", "Z", "word", "Two Words", "0", "17", " ", "  ", "\t", "\n", "\r\n", "'", '"', "\\", ",", "_", "-", ".",
    "\0", "\x1c", "\x7f", "\x85", "\xa0", "\xad", "é", "ß", "İ", "Σ", "ς", "ǆ", "٣", "²", "中", "\u0301", "\u2028",
    "\ufb03", "\ue000", "\uffff", "😀", "𐐀", "\U000e0001", "\ud83dx", "x\udc00",
]
EDGE_FLOATS = [
    0.0, -0.0, 0.1, 0.5, 1.0, -1.0, 1.5, 2.5, 0.125, 2.675, 1e-5, 1e-4, 1e15, 1e16, 1e22, 1e23, 9.5, 99.5, 999999.5,
    2.0**53, 2.0**63, -2.0**63, 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308, math.inf, -math.inf, math.nan,
]


def case(op, /, *args, **kwargs):
    return {"op": op, "args": tagged(list(args))} | ({"kwargs": tagged(kwargs)} if kwargs else {})


def some(rng, make, most=4):
    return [make(rng) for _ in range(rng.randint(0, most))]


def text(rng, most=5):
    return "".join(rng.choices(PIECES, k=rng.randint(0, most)))


def data(rng, most=6):
    return bytes(rng.choices(b"ab \t\n\r\\'\"\0\x7f\x80\xff", k=rng.randint(0, most)))


def small(rng):
    return rng.randint(-9, 9)


def integer(rng):
    return rng.choice([
        small(rng), small(rng), rng.randint(-10**6, 10**6), rng.randint(-10**30, 10**30),
        rng.choice([1, -1]) * 2 ** rng.choice([31, 32, 53, 61, 63, 64, 100]) + rng.randint(-2, 2)])


def real(rng):
    any_bits = struct.unpack("d", rng.randbytes(8))[0]
    return rng.choice([
        rng.choice(EDGE_FLOATS), float(small(rng)), round(rng.uniform(-1000, 1000), rng.randint(0, 4)),
        rng.uniform(-1, 1) * 10.0 ** rng.randint(-20, 20), rng.randint(-999, 999) / 2 ** rng.randint(1, 6),
        math.nan if math.isnan(any_bits) else any_bits])


def number(rng):
    return rng.choice([integer, integer, real, real, lambda r: r.random() < 0.5])(rng)


def key(rng):
    """A hashable value, from a pool small enough for equal keys of different types to meet."""
    return rng.choice([0, 1, 2, True, False, 1.0, 0.0, 2.5, 2**64, 2.0**64, None, "", "a", "1", b"a", (), (1, 2), (1.0, 2)])


def value(rng, depth=2):
    kind = rng.randrange(9 if depth else 6)
    if kind < 6:
        return [number, small, text, key, data, key][kind](rng)
    items = some(rng, lambda r: value(r, depth - 1), 3)
    return items if kind == 6 else tuple(items) if kind == 7 else {key(rng): item for item in items}


def any_slice(rng, reach=12):
    def part():
        return rng.choice([None, None, integer(rng)] + [rng.randint(-reach, reach)] * 6)
    return slice(part(), part(), rng.choice([None, None, 1, -1, 2, -2, 3, part()]))


def mutated(rng, original, alphabet):
    """The text with up to two characters inserted, replaced or removed."""
    for _ in range(rng.randint(0, 2)):
        at = rng.randint(0, len(original))
        original = original[:at] + rng.choice(["", rng.choice(alphabet)]) + original[at + rng.randint(0, 1):]
    return original
