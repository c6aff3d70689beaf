"""The random module. Each case ends with a plain draw, which shows that the calls before it used up the same bits."""

import random
import re

import ops
from inputs import case, data, integer, real, small, text

SHAPES = {
    "gauss": 2, "normalvariate": 2, "lognormvariate": 2, "expovariate": 1, "paretovariate": 1, "weibullvariate": 2,
    "vonmisesvariate": 2, "gammavariate": 2, "betavariate": 2, "triangular": 3, "uniform": 2}


def portable(calls, replies):
    """Cuts short the floats that pass through a logarithm, a power or a sine: their last bit depends on the platform."""
    inexact = re.compile("variate|gauss|getstate|normal|randn|exponential|gamma|beta|chisquare")
    return [re.sub(r"(\.\d{8})\d+", r"\1", reply) if inexact.search(call[0]) else reply for call, reply in zip(calls, replies)]


@ops.op("random.Random")
def _(seed, calls):
    return portable(calls, ops.play(random.Random(seed), calls))


def seed(rng):
    value = rng.choice([small, integer, integer, text, data, real, lambda r: r.getrandbits(r.choice([32, 64, 96, 500]))])(rng)
    return value if value == value else 0


def population(rng, size):
    return rng.choice([list(range(size)), tuple(range(size)), range(size), ("ab😀" * size)[:size]])


def call(rng):
    size = rng.choice([0, 1, 2, 3, 5, 8, 21, 22])
    amounts = [rng.choice([0, 1, 1, 2, 7, -1 if rng.random() < 0.1 else 3]) for _ in range(size + (rng.random() < 0.05))]
    weights = [rng.choice([amount, amount / 3]) for amount in amounts]
    name = rng.choice(list(SHAPES))
    shape = [rng.choice([0.0, 0.3, 1.0, 1.0, 2.5, 40.0, rng.uniform(-0.5, 5)]) for _ in range(SHAPES[name])]
    bound = rng.choice([small, integer])
    return rng.choice([
        ["getrandbits", [rng.choice([-1, 0, 1, 31, 32, 33, 63, 64, 65, rng.randint(0, 200)])], {}],
        ["randbytes", [rng.randint(-1, 13)], {}],
        ["randint", sorted([bound(rng), bound(rng)], reverse=rng.random() < 0.1), {}],
        ["randrange", [bound(rng), rng.choice([bound(rng), bound(rng), None, 2.0]), small(rng)][:rng.randint(1, 3)], {}],
        ["choice", [rng.choice([population(rng, size), range(2**40), {1}, None, {0: "a"}])], {}],
        ["choices", [population(rng, size)], {"k": rng.randint(-1, 4)} | rng.choice([
            {}, {"weights": weights}, {"weights": amounts}, {"cum_weights": sorted(weights)}, {"weights": weights, "cum_weights": weights}])],
        ["sample", [population(rng, size), rng.randint(-1, size + 1)], rng.choice([{}, {"counts": amounts}])],
        ["sample", [range(rng.choice([21, 22, 85, 86, 277, 278, 2**40])), rng.choice([5, 6, 21, 22])], {}],
        ["sample", [rng.choice([{1}, {1: 2}, None, 3]), 1], {}],
        ["shuffle", [population(rng, size)], {}],
        ["binomialvariate", [rng.choice([-1, 0, 1, 5, 20, 21, 100, 10**4, 10**9]), rng.choice([0, 1, 0.5, 1.5, rng.random(), rng.random()])], {}],
        ["seed", [seed(rng), rng.choice([1, 2])], {}],
        [name, shape, {}], [name, shape, {}], [name, shape, {}],
    ])


def cases(rng, scale):
    for _ in range(300 * scale):
        yield case("random.Random", seed(rng), [call(rng) for _ in range(4)] + [["getrandbits", [20], {}]])
    for _ in range(20 * scale):
        yield case("random.shuffle", seed(rng), list(range(rng.randint(0, 40))))
    yield case("random.Random", "longer than the state " * 120, [["random", [], {}]])
    yield case("random.Random", 1, [["gauss", [], {}], ["getstate", [], {}]])
    yield case("random.Random", 1, [["shuffle", [list(range(1500))], {}], ["random", [], {}]])
    for state in [(4, (), None), (3, (), None), (3, [0] * 625, None), (3, (7,) * 624 + (700,), None), (3, (-1,) * 625, None), (3, (2**70,) * 625, None),
                  (3, (2**33 + 5,) * 624 + (3,), 0.5), (2, (-5,) * 624 + (624,), None), (3, ("a",) * 625, None), (3, 1)]:
        yield case("random.Random", 1, [["setstate", [state], {}], ["gauss", [], {}], ["random", [], {}]])
