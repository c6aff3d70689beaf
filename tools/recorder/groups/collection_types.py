"""deque, Counter, OrderedDict, defaultdict, ChainMap, SimpleNamespace and copy."""

import operator
import pprint
import types

import ops
from inputs import case, key, small, some, value
from values import Fn

ops.op("SimpleNamespace")(types.SimpleNamespace)


@ops.op("collections.binary")
def _(method, left, right):
    """An operator between two containers, each given as [kind, arguments]."""
    return getattr(operator, method)(ops.KINDS[left[0]](*left[1]), ops.KINDS[right[0]](*right[1]))


@ops.op("collections.pformat")
def _(container, wrap, width):
    built = ops.KINDS[container[0]](*container[1])
    return pprint.pformat(types.SimpleNamespace(first=[1, 2], then=built) if wrap else built, width=width)


@ops.op("collections.inplace")
def _(method, left, right):
    return getattr(operator, method)(ops.KINDS["Counter"](left), ops.KINDS["Counter"](right))


def name(rng):
    return rng.choice(["a", "b", "c", "d", "a", "b", 1, 1.0, None, (1, 2)])


def digit(rng):
    return rng.randint(-2, 3)


def digits(rng):
    return some(rng, digit, 7)


def iterable(rng):
    return rng.choice([digits(rng)] * 4 + ["a😀b", {"k": 1}, 5])


def counts(rng):
    return {name(rng): digit(rng) for _ in range(rng.randint(0, 4))}


def tally(rng):
    return rng.choice([counts, counts, lambda r: some(r, name, 8), lambda r: r.choice(["abca", None, 5, [[1]]])])(rng)


def pairs(rng):
    return rng.choice([counts(rng), list(counts(rng).items())])


def flag(rng):
    return rng.random() < 0.5


MAPPING = [
    ("get", name), ("get", name, digit), ("pop", name), ("pop", name, digit), ("setdefault", name, digit), ("popitem",), ("keys",), ("values",),
    ("items",), ("copy",), ("__getitem__", name), ("__getitem__", name), ("__setitem__", name, digit), ("__setitem__", name, digit),
    ("__delitem__", name), ("__contains__", name), ("__len__",), ("__iter__",), ("fromkeys", digits)]
UPDATES = [("update", pairs), ("__ior__", pairs), ("__or__", counts), ("__ror__", counts), ("__eq__", counts), ("clear",)]
KINDS = {
    "deque": (lambda r: [digits(r), r.choice([None, None, 0, 1, 3, 5, 9, -1])], [
        ("append", key), ("appendleft", digit), ("extend", iterable), ("extendleft", iterable), ("insert", small, digit), ("pop",), ("popleft",),
        ("remove", digit), ("count", key), ("index", digit), ("index", digit, small, small), ("reverse",), ("rotate",), ("rotate", small), ("copy",),
        ("clear",), ("__getitem__", small), ("__setitem__", small, digit), ("__delitem__", small), ("__contains__", key),
        ("__iadd__", digits), ("__imul__", digit), ("__mul__", digit), ("__rmul__", digit), ("__add__", digits), ("__reversed__",), ("__len__",)]),
    "Counter": (lambda r: [tally(r)], MAPPING + [
        ("update", tally), ("subtract", tally), ("most_common",), ("most_common", digit), ("elements",), ("total",), ("__pos__",), ("__neg__",),
        ("__reversed__",), ("__ror__", counts)]),
    "OrderedDict": (lambda r: [pairs(r)], MAPPING + UPDATES + [("move_to_end", name), ("move_to_end", name, flag), ("popitem", flag), ("__reversed__",)] * 2),
    "defaultdict": (lambda r: [r.choice([None] + [Fn(kind) for kind in ("int", "list", "str", "float", "tuple")]), pairs(r)], MAPPING + UPDATES),
    "ChainMap": (lambda r: some(r, counts, 3), MAPPING + UPDATES + [("new_child",), ("new_child", counts), ("__bool__",)]),
}


def call(rng, methods):
    method, *makers = rng.choice(methods)
    takes_keywords = method in ("update", "subtract", "new_child") and rng.random() < 0.3
    return [method, [make(rng) for make in makers], {"a": digit(rng), "z": 1} if takes_keywords else {}]


def operand(rng, kind):
    if kind in ("deque", "list"):
        return [kind, [some(rng, lambda r: r.randint(0, 1), 2)] + ([rng.choice([None, 3])] if kind == "deque" else [])]
    items = {letter: rng.choice([1, 1, digit(rng)]) for letter in rng.sample("abc", rng.randint(0, 3))}
    return [kind, [Fn("int"), items] if kind == "defaultdict" else [items]]


def cases(rng, scale):
    for _ in range(130 * scale):
        for kind, (arguments, methods) in KINDS.items():
            yield case("steps", kind, arguments(rng), [call(rng, methods) for _ in range(8)])
        for kinds in ["deque"] * 4 + ["list"], ["Counter"], ["Counter"], ["dict", "Counter", "OrderedDict", "OrderedDict", "defaultdict", "ChainMap"]:
            for _ in range(2):
                method = rng.choice("eq eq ne lt le gt ge add sub or or and".split())
                yield case("collections.binary", f"__{method}__", operand(rng, rng.choice(kinds)), operand(rng, rng.choice(kinds)))
        yield case("collections.binary", rng.choice(["__getitem__", "__mul__"]), operand(rng, "deque"), operand(rng, "list"))
        yield case("collections.pformat", operand(rng, rng.choice(list(KINDS))), flag(rng), rng.randint(5, 45))
        yield case("collections.inplace", rng.choice(["__iadd__", "__isub__", "__ior__", "__iand__"]), counts(rng), counts(rng))
        yield case("SimpleNamespace", rng.choice([counts(rng), {"": 1, "a b": value(rng)}, [("x", 1)], 5]), **rng.choice([{}, {"a": small(rng)}]))
        yield case("copy", flag(rng), rng.choice([value, value, lambda r: (small(r), value(r)), lambda r: r.choice([{1}, frozenset({1}), bytearray(b"a")])])(rng))


def keep(case, answer):
    """CPython's OrderedDict loses the key None from some KeyErrors. Ours names it, as a dict does."""
    return "'raise KeyError: '" not in answer
