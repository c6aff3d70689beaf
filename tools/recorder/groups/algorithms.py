"""itertools, heapq, bisect and functools.reduce."""

import bisect
import functools
import heapq

import ops
from inputs import case, key, number, small, some
from values import Fn

ops.op("heapq.merge")(lambda *args, **kwargs: list(heapq.merge(*args, **kwargs)))
ops.op("heapq.nlargest")(heapq.nlargest)
ops.op("heapq.nsmallest")(heapq.nsmallest)
ops.op("functools.reduce")(functools.reduce)


@ops.op("bisect.after")
def _(name, items, *args, **kwargs):
    return getattr(bisect, name)(items, *args, **kwargs), items


def tied(rng):
    """Numbers that are often equal but print differently, so that the order of ties shows."""
    return rng.choice([int, int, float])(rng.randint(-3, 3))


def numbers(rng, most=7):
    return some(rng, tied, most)


def iterable(rng):
    return rng.choice([numbers(rng)] * 6 + [numbers(rng, 3), tuple(numbers(rng)), "aab😀", {"k": 1, "j": 2}, range(5), 5, None])


def size(rng):
    return rng.choice([-1, 0, 1, 1, 2, 2, 3, 4, 8])


def bound(rng):
    return rng.choice([None, None, -1, -2] + list(range(8)))


def maybe(rng, **options):
    return {name: option for name, option in options.items() if rng.random() < 0.5}


def itertools_calls(rng):
    test = Fn(rng.choice(["odd", "abs"]))
    return {
        "accumulate": ([rng.choice([numbers(rng), "ab", [[1], [2]], [1, "a"]])], maybe(rng, func=Fn("mul"), initial=rng.choice([None, 2]))),
        "batched": ([iterable(rng), size(rng)], maybe(rng, strict=True)),
        "chain": (some(rng, iterable, 3), {}),
        "combinations": ([iterable(rng), size(rng)], {}),
        "combinations_with_replacement": ([iterable(rng)], {"r": size(rng)}),
        "compress": ([iterable(rng), some(rng, key, 6)], {}),
        "count": ([], maybe(rng, start=rng.choice([number, key])(rng), step=rng.choice([small, number])(rng))),
        "cycle": ([iterable(rng)], {}),
        "dropwhile": ([test, numbers(rng)], {}),
        "takewhile": ([test, numbers(rng)], {}),
        "filterfalse": ([rng.choice([test, None]), numbers(rng)], {}),
        "groupby": ([sorted(numbers(rng)) + numbers(rng)], maybe(rng, key=rng.choice([test, None]))),
        "islice": ([iterable(rng)] + [bound(rng) for _ in range(rng.randint(1, 3))], {}),
        "pairwise": ([iterable(rng)], {}),
        "permutations": ([iterable(rng)], maybe(rng, r=size(rng))),
        "product": (some(rng, iterable, 3), maybe(rng, repeat=rng.randint(-1, 2))),
        "repeat": ([key(rng)], maybe(rng, times=size(rng))),
        "starmap": ([Fn("mul"), some(rng, lambda r: (r.choice([2, "ab"]), tied(r)))], {}),
        "zip_longest": (some(rng, iterable, 3), maybe(rng, fillvalue=key(rng))),
    }


def heap_case(rng):
    item = rng.choice([tied, tied, lambda r: (tied(r), r.choice("ab")), lambda r: r.choice([tied(r)] * 12 + ["x", float("nan")])])
    names = rng.choices(["heappush", "heappop", "heappop", "heapreplace", "heappushpop"], k=8)
    return case("heapq", some(rng, item, 14), [[name, [] if name == "heappop" else [item(rng)]] for name in names])


def cases(rng, scale):
    for _ in range(70 * scale):
        for name, (args, kwargs) in itertools_calls(rng).items():
            yield case("itertools", name, args, kwargs)
        for _ in range(2):
            yield heap_case(rng)
            options = maybe(rng, key=Fn("abs"))
            yield case("heapq." + rng.choice(["nlargest", "nsmallest"]), size(rng), rng.choice([numbers(rng, 14)] * 5 + ["hello", 5]), **options)
            yield case("heapq.merge", *some(rng, lambda r: r.choice([sorted, list])(numbers(r, 4))), **options, **maybe(rng, reverse=True))
            yield case(
                "bisect.after", rng.choice(["bisect", "insort"]) + rng.choice(["", "_left", "_right"]), sorted(numbers(rng, 10)),
                rng.choice([tied(rng)] * 9 + ["x"]), **options, **maybe(rng, lo=size(rng), hi=bound(rng)))
        yield case("functools.reduce", Fn("mul"), iterable(rng), *rng.choice([[], [2], [None]]))
