"""Built-in containers, slices, and the functions and operators on values of any type."""

import ops
from inputs import any_slice, case, data, integer, key, number, real, small, some, text, value
from values import Fn

ops.op("enumerate")(lambda *args, **kwargs: list(enumerate(*args, **kwargs)))
ops.op("reversed")(lambda sequence: list(reversed(sequence)))
ops.op("zip")(lambda *args, **kwargs: list(zip(*args, **kwargs)))


def any_range(rng):
    return range(rng.choice([small, small, integer])(rng), rng.choice([small, small, integer])(rng), small(rng) or 1)


def sequence(rng):
    items = some(rng, small, 9)
    return rng.choice([items, tuple(items), text(rng, 8), data(rng), bytearray(data(rng)), range(small(rng), small(rng), small(rng) or 1)])


def subscript(rng):
    return rng.choice([small, small, any_slice, any_slice, any_slice, integer, key])(rng)


def numbers(rng):
    return some(rng, lambda r: r.choice([0, 1, 2, 3, 4, True, 1.0, 2.0, 2.5]))


def number_set(rng):
    return set(numbers(rng))


def pairs(rng):
    return rng.choice([dict, list])(some(rng, lambda r: (key(r), small(r))))


def maybe_key(rng):
    return key(rng) if rng.random() < 0.9 else [1]


METHODS = {
    "list": (lambda r: [some(r, small, 9)], {
        "append": [key], "extend": [sequence], "insert": [small, key], "pop": [small], "remove": [small], "count": [key],
        "index": [small, small, small], "reverse": [], "copy": [], "sort": [], "__getitem__": [subscript],
        "__setitem__": [subscript, lambda r: r.choice([sequence, small])(r)], "__delitem__": [subscript],
        "__iadd__": [sequence], "__imul__": [lambda r: r.randint(-1, 2)], "__reversed__": []}),
    "tuple": (lambda r: [some(r, key)], {"count": [key], "index": [key, small, small], "__contains__": [key], "__getitem__": [subscript]}),
    "dict": (lambda r: [pairs(r)], {
        "get": [maybe_key], "pop": [key], "setdefault": [maybe_key, small], "popitem": [], "update": [lambda r: r.choice([pairs, value])(r)],
        "keys": [], "values": [], "items": [], "copy": [], "__getitem__": [maybe_key], "__setitem__": [maybe_key, small],
        "__delitem__": [key], "__contains__": [maybe_key], "__reversed__": [], "__or__": [lambda r: dict(pairs(r))]}),
    "set": (lambda r: [numbers(r)], {
        "add": [small], "discard": [maybe_key], "remove": [maybe_key], "union": [numbers, number_set], "intersection": [number_set],
        "difference": [numbers, numbers], "symmetric_difference": [numbers], "update": [numbers], "intersection_update": [numbers, number_set],
        "difference_update": [numbers], "symmetric_difference_update": [number_set], "issubset": [numbers], "issuperset": [numbers],
        "isdisjoint": [numbers], "__and__": [number_set], "__or__": [number_set], "__xor__": [number_set], "__sub__": [number_set],
        "__lt__": [number_set], "__ge__": [number_set], "__contains__": [lambda r: r.choice([maybe_key, number_set])(r)]}),
    "bytearray": (lambda r: [data(r)], {
        "append": [small], "extend": [data], "insert": [small, small], "pop": [small], "remove": [small], "reverse": [],
        "__getitem__": [subscript], "__setitem__": [any_slice, lambda r: r.choice([data, value])(r)], "__delitem__": [subscript], "__contains__": [data]}),
    "range": (lambda r: [small(r), small(r), small(r)], {
        "index": [key], "count": [number], "__contains__": [small], "__getitem__": [subscript], "__reversed__": [], "__len__": [], "__eq__": [any_range]}),
}


def cases(rng, scale):
    for _ in range(150 * scale):
        for kind, (arguments, methods) in METHODS.items():
            names = rng.choices(list(methods), k=6)
            yield case("steps", kind, arguments(rng), [[name, [make(rng) for make in methods[name]], {}] for name in names])
        for _ in range(3):
            yield case("slice.indices", any_slice(rng), rng.choice([rng.randint(-1, 12)] * 5 + [abs(integer(rng))]))
            yield case("operator.getitem", rng.choice([sequence, sequence, sequence, any_range, value])(rng), subscript(rng))
            yield case("operator." + rng.choice("add sub or_ eq lt ge contains".split()), value(rng), value(rng))
        yield case("operator." + rng.choice(["add", "eq", "lt", "le", "contains"]), sequence(rng), sequence(rng))
        yield case("operator.lt", text(rng, 2), text(rng, 2))
        yield case("operator.mul", *rng.sample([sequence(rng), rng.choice([small, real, text])(rng)], 2))
        yield case("operator.delitem", value(rng), subscript(rng))
        yield case("operator.setitem", value(rng), subscript(rng), small(rng))
        yield case("builtins." + rng.choice("repr ascii str".split()), rng.choice([value, sequence, any_slice])(rng))
        yield case("builtins." + rng.choice("len bool any all list tuple dict ord".split()), value(rng))
        yield case("builtins." + rng.choice(["bytes", "bytearray"]), rng.choice([sequence, small, real])(rng))
        yield case("reversed", value(rng))
        yield case("enumerate", sequence(rng), small(rng))
        yield case("zip", *some(rng, sequence, 3), strict=rng.random() < 0.5)

        items = some(rng, rng.choice([real, number, text, key, value, numbers]), rng.choice([5, 5, 20]))
        options = rng.choice([{}, {}, {"key": Fn("repr")}, {"key": Fn("abs")}])
        yield case("builtins.sorted", items, reverse=rng.random() < 0.3, **options)
        yield case("builtins." + rng.choice(["min", "max"]), items, **options, **rng.choice([{}, {"default": None}]))
    for size in 63, 200, 1500:
        yield case("builtins.sorted", [small(rng) for _ in range(size)], key=Fn("abs"), reverse=True)
        yield case("builtins.sorted", [rng.choice([0.0, -0.0, small(rng) / 2]) for _ in range(size)])
