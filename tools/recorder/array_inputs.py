"""Random arrays, subscripts and chains of views, for the groups about NumPy."""

import math

import numpy as np

from values import Array

INTS = "int8 uint8 int16 uint16 int32 uint32 int64 uint64".split()
FLOATS = "float16 float32 float64".split()
DTYPES = ["bool", *INTS, *FLOATS, "int64", "float64", "float64"]


def shape(rng, most=3, empty=0.04):
    return tuple(0 if rng.random() < empty else rng.randint(1, 4) for _ in range(rng.randint(0, most)))


def element(rng, dtype, wild):
    if dtype == "bool":
        return rng.random() < 0.5
    if dtype in INTS:
        limits = np.iinfo(dtype)
        return rng.choice([limits.min, limits.max, rng.randint(limits.min, limits.max)]) if wild else rng.randint(max(limits.min, -4), 9)
    if wild:
        return rng.choice([math.nan, math.inf, -math.inf, -0.0, round(rng.uniform(-1, 1), 4) * 10.0 ** rng.randint(-9, 9)])
    return rng.randint(-20, 20) / 4


def array(rng, dims=None, dtype=None, wild=None):
    dims = shape(rng) if dims is None else dims
    dtype = dtype or rng.choice(DTYPES)
    wild = rng.choice([0, 0, 0.3]) if wild is None else wild
    return Array((dtype, dims, [element(rng, dtype, rng.random() < wild) for _ in range(math.prod(dims))]))


def view(rng, dims=None, dtype=None, wild=None):
    """An array of this shape, often as a transposed, reversed or strided view: {"of": array, "chain": links}."""
    dims = shape(rng) if dims is None else dims
    if not dims or rng.random() < 0.5:
        return array(rng, dims, dtype, wild)
    order = rng.sample(range(len(dims)), len(dims))
    steps = [rng.choice([1, 1, 1, -1, 2]) for _ in dims]
    stored = tuple(dims[axis] * abs(step) for axis, step in zip(order, steps))
    chain = [["getitem", tuple(slice(None, None, step) for step in steps)], ["transpose", [order.index(axis) for axis in range(len(dims))]]]
    return {"of": array(rng, stored, dtype, wild), "chain": chain}


def stretchable(rng, dims):
    """A shape that nearly always broadcasts to this one."""
    if rng.random() < 0.06:
        return shape(rng)
    return tuple(rng.choice([n, n, 1]) for n in dims[rng.choice([0, 0, rng.randint(0, len(dims))]):])


def scalar(rng):
    return rng.choice([rng.randint(-3, 9), rng.randint(-3, 9), 2.5, -0.5, True, False, 300, -200, 2**40, 2**63, 1e30, math.nan])


def axis(rng, dims):
    return rng.randint(-len(dims), len(dims) - 1) if dims and rng.random() < 0.93 else rng.randint(-4, 4)


def axes(rng, dims):
    return rng.choice([None, axis(rng, dims), axis(rng, dims), tuple(axis(rng, dims) for _ in range(rng.randint(0, 2)))])


def position(rng, length):
    return rng.randint(-length, length - 1) if length and rng.random() < 0.97 else rng.randint(-6, 6)


def subscript(rng, dims):
    parts, at, picked = [], 0, shape(rng, 2)
    while rng.random() < (0.8 if at < len(dims) else 0.1):
        length, kind = dims[at] if at < len(dims) else 2, rng.randrange(20)
        at += 1
        if kind < 5:
            parts.append(slice(*(rng.choice([None, rng.randint(-5, 5)]) for _ in range(2)), rng.choice([None, None, -1, 2, -2, 2**62])))
        elif kind < 8:
            parts.append(position(rng, length))
        elif kind < 11:
            own = stretchable(rng, picked)
            dtype = rng.choice(["int64", "int8", "int32"])
            parts.append(Array((dtype, own, [position(rng, length) for _ in range(math.prod(own))])))
        elif kind < 13:
            parts.append(rng.choice([list, list, tuple])(position(rng, length) for _ in range(picked[-1] if picked else 1)))
        elif kind < 15:
            own = dims[at - 1:at + rng.randint(0, 2)] if rng.random() < 0.9 else shape(rng, 2, 0.3)
            parts.append(array(rng, own, "bool"))
            at += len(own) - 1
        elif kind < 19:
            parts.append(rng.choice([None, None, ..., ..., True, False]))
            at -= 1
        else:
            parts.append(rng.choice([1.0, [0.5], [[0], [0, 0]], [True, 0], [None], 2**63, 2**70, slice(0.5), array(rng, (1,), "float32"), [[]]]))
    return parts[0] if len(parts) == 1 and rng.random() < 0.5 else tuple(parts)


def new_shape(rng, size):
    dims = []
    while size > 1 and len(dims) < 3:
        dims.append(rng.choice([n for n in range(1, size + 1) if size % n == 0]))
        size //= dims[-1]
    dims = [*dims, size] if size != 1 or rng.random() < 0.3 else dims
    if dims and rng.random() < 0.3:
        dims[rng.randrange(len(dims))] = rng.choice([-1, -1, -1, 5])
    return tuple(dims)


def link(rng, dims):
    order = rng.choice("CCFAK")
    return rng.choice([["getitem", subscript(rng, dims)]] * 8 + [
        ["getitem", tuple(slice(None, None, rng.choice([1, 1, 2, -1])) for _ in dims)],
        ["reshape", new_shape(rng, math.prod(dims)), order], ["reshape", new_shape(rng, math.prod(dims))], ["ravel", order], ["copy", order],
        ["transpose"], ["transpose", rng.sample(range(len(dims)), len(dims))], ["transpose", [axis(rng, dims) for _ in dims]],
        ["squeeze", axes(rng, dims)], ["flip", axes(rng, dims)], ["expand_dims", axes(rng, (*dims, 1)) or 0], ["flatten"],
        ["swapaxes", axis(rng, dims), axis(rng, dims)], ["moveaxis", axis(rng, dims), axis(rng, dims)],
        ["diagonal", rng.randint(-3, 3), axis(rng, dims), axis(rng, dims)], ["ascontiguousarray"], ["asfortranarray"],
        ["broadcast_to", (*shape(rng, 1), *(rng.choice([n, 3 if n == 1 else n]) for n in dims))]])
