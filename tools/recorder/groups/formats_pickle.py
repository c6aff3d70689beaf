"""pickle: Python's output for every protocol, that output damaged, and our output compared byte for byte."""

import collections
import hashlib
import io
import pickle

import ops
from inputs import case, data, integer, key, real, small, some, text

# What we report as UnpicklingError.
LEAKS = ("TypeError", "AttributeError", "IndexError", "KeyError", "OverflowError", "MemoryError")
HANDWRITTEN = [
    b"", b".", b"N", b"\xff", b"'", b"z", b"\x80\x06", b"(.", b"I1", b"I\n.", b"I010\n.", b"I0x10\n.", b"I+1\n.", b"I-0\n.", b"I-7\n.", b"Ix\n.", b"I1\r\n.",
    b"L010\n.", b"L0x10L\n.", b"F1x\n.", b"Fnan\n.", b"S'a\\x41\\n\\101\\q\\\\'\n.", b'S"it\'s"\n.', b"Sa\n.", b"S'\\x4'\n.", b"S'a\\'\n.", b"T\xff\xff\xff\xff",
    b"X\xff\xff\xff\xff", b"\x8b\xff\xff\xff\xff", b"\x8a\x00.", b"V\\u12\n.", b"V\\\\u0041\\U00110000\n.", b"V\\\\u0041\\\n.", b"g1\n.", b"gx\n.", b"Np-1\n.", b"Np9\n0g9\n.",
    b"Nq\x05\x94h\x01.", b"(0N.", b"1", b"K\x012\x86.", b"}(Nu.", b"(Nd.", b"N(e.", b"NNb.", b"N)\x81.", b"NN\x93.", b"P1\n.", b"\x82\x01.", b"\x82\x00.", b"\x97.", b"(o.",
    b"(i__builtin__\nset\n.", b"(c__builtin__\nset\n]o.", b"c__builtin__\nset\n.", b"N.junk", b"\x8d\x01\0\0\0\0\0\0\0a.", b"\x8e\x01\0\0\0\0\0\0\0a.",
    b"ccollections\nOrderedDict\n(((Va\nI1\nlltR.", b"c__builtin__\nbytearray\n(Va\nS'latin-1'\ntR.",
]


@ops.op("pickle.load")
def _(pickled):
    file = io.BytesIO(pickled)
    return pickle.load(file), file.tell()


@ops.op("pickle.again")
def _(pickled, protocol):
    """Loading decides which objects are shared, so both sides then pickle the same graph."""
    return pickle.dumps(pickle.loads(pickled), protocol)


@ops.op("pickle.large")
def _(kind, protocol, size):
    pickled = pickle.dumps({
        "list": lambda: [str(n + 10) for n in range(size)], "dict": lambda: {n: n / 2 for n in range(size)}, "set": lambda: set(range(size)),
        "str": lambda: [1, "é" * size, 2], "bytes": lambda: [1, bytes(size), bytearray(size), 2]}[kind](), protocol)
    return len(pickled), hashlib.sha256(pickled).hexdigest()


def graph(rng, depth=3, made=None):
    """Data with shared references and cycles. A set has at most one member, since its order is not Python's."""
    made = [] if made is None else made
    kind = rng.randrange(12 if depth else 6)
    if kind < 6:
        other = rng.choice([range(small(rng)), slice(1, None), ..., bytearray(data(rng)), set(some(rng, key, 1)), frozenset(some(rng, key, 1)), 7**900])
        return [rng.choice(made or [None]), integer(rng), real(rng), text(rng, 3), rng.choice([data(rng), key(rng)]), other][kind]
    if kind < 8:
        result = tuple(some(rng, lambda r: graph(r, depth - 1, made)))
    else:
        result = [list, list, dict, collections.OrderedDict][kind - 8]()
        made.append(result)
        items = some(rng, lambda r: graph(r, depth - 1, made), 3)
        result.extend(items) if kind < 10 else result.update((key(rng), item) for item in items)
    made.append(result)
    return result


def damaged(rng, pickled):
    at = rng.randrange(len(pickled))
    return rng.choice([pickled[:at], pickled[:at] + pickled[at + 1:], pickled[:at] + bytes([rng.choice(b"(0.12)]}aestlN\x85\x86\x94\xff")]) + pickled[at + 1:]])


def cases(rng, scale):
    for _ in range(170 * scale):
        pickled = pickle.dumps(graph(rng), rng.randint(0, 5))
        yield case("pickle.again", pickled, rng.randint(0, 5))
        yield case(rng.choice(["pickle.loads", "pickle.load"]), pickled + b"N.")
        yield case("pickle.loads", pickled[:rng.randrange(len(pickled))])
        # Damage could make a pickle name other globals, which Python would import and call, or ask it for a huge memo.
        plain = pickle.dumps([small(rng), (text(rng, 2), real(rng)), {key(rng) and "k": [None, True]}, integer(rng)], rng.choice([0, 1, 3]))
        if not set(plain := damaged(rng, plain)) & set(b"ci\x93r"):
            yield case("pickle.loads", plain)
    for protocol in range(-1, 7):
        loop = ([],) + (1,) * rng.choice([0, 4])
        loop[0].append(loop)
        yield case("pickle.again", pickle.dumps(loop), protocol)
        yield case("pickle.dumps", [b"", range(2)], protocol, fix_imports=False)
        for kind in "list", "dict", "set", "str", "bytes":
            for size in 1000, 1001, 32768, 65536:
                yield case("pickle.large", kind, protocol, size)
    for pickled in HANDWRITTEN:
        yield case("pickle.loads", pickled)
    for encoding in "ASCII", "latin1", "bytes", "utf-8":
        yield case("pickle.loads", b"(S'\\xe9'\nU\x02\xc3\xa9t.", encoding=encoding, errors=rng.choice(["strict", "replace"]))
    yield case("pickle.loads", b"\x80\x05\x97\x97\x86.", buffers=[b"a", bytearray(b"b")])
    yield case("pickle.loads", b"\x80\x05\x97\x97\x86.", buffers=[b"a"])


def keep(case, answer):
    return not answer.startswith(tuple("raise " + name for name in LEAKS))
