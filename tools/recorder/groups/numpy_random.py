"""np.random and RandomState. Each case ends with a plain draw, which shows that the calls before it used up the same bits."""

import math

import numpy as np

import ops
from groups.random_module import portable
from inputs import case
from values import Array

REALS = [0.0, 0.01, 0.4, 1, 1.0, 2.5, 12, 300.5, 0.4, 2.5, 12, -1.0]
DISTRIBUTIONS = {"uniform": 2, "normal": 2, "lognormal": 2, "exponential": 1, "gamma": 2, "beta": 2, "chisquare": 1, "poisson": 1}


@ops.op("np.RandomState")
def _(seed, calls):
    state = np.random.RandomState(seed)

    def run(name, args, kwargs):
        result = getattr(state, name)(*args, **kwargs)
        return result if name == "bytes" else ops.describe(np.asarray(args[0]) if name == "shuffle" else result)
    return portable(calls, [ops.answer(lambda: run(*call)) for call in calls])


def call(rng):
    size = rng.choice([None, None, 0, 1, 2, 2, 5, (), (2, 2), (3, 2), (2, 0), -1])
    # Where the size disagrees with array bounds, NumPy's randint returns whatever it reads first.
    fitting = rng.choice([None, 2, (3, 2)])
    name, dtype = rng.choice(list(DISTRIBUTIONS)), rng.choice("bool int8 uint8 int16 uint16 int32 uint32 int64 uint64 int64 float32".split())
    parameters = [rng.choice([rng.choice(REALS)] * 4 + [rng.choices(REALS, k=2), [[1.5], [2], [3]]]) for _ in range(DISTRIBUTIONS[name])]
    ends = [0, 0, 1, 2, 2, 7, 100, 128, 256, -5, -128, 2**16, 2**31, 2**32, 2**32 + 1, 2**40, 2**63, 2**64, -2**63]
    count = rng.choice([0, 1, 2, 5, 9])
    weights = [rng.choice([0, 1, 1, 5]) for _ in range(count + (rng.random() < 0.05))]
    chances = rng.choice([None, None, weights] + [[weight / (sum(weights) or 1) for weight in weights]] * 3)
    shape = rng.choice([(count,), (count,), (count, 2), (2, 0), ()])
    items = Array((rng.choice(["int16", "float64"]), shape, list(range(math.prod(shape)))))
    return rng.choice([
        [rng.choice(["rand", "randn"]), rng.choice([[], [3], [2, 2], [0], [-1]]), {}],
        [rng.choice(["random", "random_sample", "standard_normal"]), [size], {}],
        [name, parameters, {"size": size}], [name, parameters, {"size": size}],
        ["randint", sorted(rng.choices(ends, k=rng.randint(1, 2))), {"size": size, "dtype": dtype}],
        ["randint", [rng.choice([0, 1, [0, 1], [[0], [1], [-1]]]), rng.choice([[2, 2], [1, 90], [5, 2**40]])], {"size": fitting and (3, 2), "dtype": dtype}],
        ["choice", [rng.choice([count, items, [0.5] * count]), size, rng.random() < 0.5, chances], {}],
        ["permutation", [rng.choice([count, items, list(range(count)), -1, 1.5])], {}],
        ["shuffle", [rng.choice([items, list(range(count))])], {}],
        ["bytes", [count], {}],
        ["binomial", [rng.choice([0, 1, 10, 61, 1000, 10**7, -1, [5, 200]]), rng.choice([0, 1, 0.5, rng.random(), rng.random(), 1.5, [0.1, 0.9]])], {"size": size}],
    ])


def cases(rng, scale):
    for _ in range(250 * scale):
        seed = rng.choice([rng.getrandbits(32), rng.getrandbits(8), [rng.getrandbits(32) for _ in range(rng.randint(1, 3))]])
        yield case("np.RandomState", seed, [call(rng) for _ in range(4)] + [["randint", [1000], {}]])
    for _ in range(3 * scale):
        yield case("np.RandomState", rng.getrandbits(32), [["binomial", [rng.choice([200, 400, 5000]), rng.uniform(0.2, 0.8), 1000], {}]])
        yield case("np.RandomState", rng.getrandbits(32), [["poisson", [rng.uniform(10, 200), 500], {}]])
    for seed in -1, 2**32, 1.5, [], [[1, 2], [3, 4]], [-1], [1.5], True, Array(("int64", (1,), [7])):
        yield case("np.random", seed, [["rand", []]])
