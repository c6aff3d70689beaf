"""NumPy's functions on arrays of every dtype and layout, and .npy files."""

import io

import numpy as np

import array_inputs as make
import ops
from groups.indexing import chain, real, shown
from inputs import case, mutated

TESTS = "equal not_equal less less_equal greater greater_equal logical_and logical_or logical_xor".split()
BINARY = [
    *"add subtract multiply divide floor_divide remainder fmod maximum minimum copysign".split(), *TESTS,
    *"bitwise_and bitwise_or bitwise_xor left_shift right_shift".split()]
UNARY = """negative positive abs fabs sign square sqrt floor ceil trunc rint logical_not invert isnan isinf isfinite signbit
nonzero argwhere flatnonzero zeros_like ones_like""".split()
# Their last bit depends on the platform, so they are asked only where the answer is exact or special.
INEXACT = "exp exp2 expm1 log log2 log10 log1p sin cos tan arcsin arctan sinh cosh tanh arcsinh arctanh cbrt degrees radians".split()
REDUCTIONS = "sum prod mean std var min max any all".split()


@ops.op("np.on_views")
def _(name, args, kwargs):
    return shown(getattr(np, name)(*(ops.follow(arg["of"], arg["chain"]) if isinstance(arg, dict) else arg for arg in args), **kwargs))


@ops.op("np.long_sum")
def _(name, shape, dtype, links, kwargs):
    """The first results of a reduction over many numbers that do not add up exactly."""
    numbers = ((ops.counting(shape) * 7919 % 1009 - 400) / 7).astype(dtype)
    return np.ravel(getattr(np, name)(ops.follow(numbers, links), **kwargs))[:8].tolist()


def call(name, *args, **kwargs):
    return case("np.on_views", name, list(args), kwargs)


def sometimes(rng, chance=0.3, **options):
    return {name: value for name, value in options.items() if rng.random() < chance}


def elementwise(rng):
    dims = rng.choice([make.shape(rng)] * 9 + [(rng.randint(30, 70),)])

    def operand():
        own = make.stretchable(rng, dims)
        # NumPy 2.2 crashes when it compares with an int that does not fit the dtype and has to cast the result.
        number = rng.choice([3, 2.5, True]) if out else make.scalar(rng)
        return rng.choice([make.view(rng, own)] * 5 + [number, real(make.array(rng, own, wild=0)).tolist() if own else number])

    out = {"out": make.array(rng, dims, wild=0)} if rng.random() < 0.15 else {}
    if out and rng.random() < 0.5:
        out["where"] = make.array(rng, make.stretchable(rng, dims), "bool")
    for _ in range(4):
        yield call(rng.choice(BINARY), operand(), operand(), **out)
    yield call(rng.choice(UNARY), make.view(rng, dims))
    yield call(rng.choice(UNARY[:17]), operand(), **out)
    yield call(rng.choice(BINARY[:6]), make.view(rng, dims, wild=0), make.view(rng, dims, wild=0), dtype=rng.choice(make.DTYPES))
    yield call("power", make.view(rng, dims, wild=0), rng.choice([0, 1, 2, 2, -1 if dims == () else 2, make.array(rng, dims, "bool")]))
    yield call("where", operand(), operand(), operand())
    yield call("clip", make.view(rng, dims), *(rng.choice([None, operand(), rng.randint(1, 5)]) for _ in "ab"))
    yield call("round", make.view(rng, dims), rng.choice([0, 1, 2, 5, -1, -2, 25]))
    yield call(rng.choice(["isclose", "allclose", "array_equal"]), operand(), operand(), **sometimes(rng, equal_nan=True))


def along_axes(rng):
    dims = make.shape(rng)
    a, axis = make.view(rng, dims), make.axis(rng, dims)
    maybe = rng.choice([None, axis, axis])
    for name in rng.sample(REDUCTIONS, 3):
        extra = sometimes(rng, 0.15, where=make.array(rng, dims[rng.randint(0, len(dims)):], "bool"))
        extra |= sometimes(rng, 0.2, initial=rng.randint(-1, 5)) if name in ("sum", "prod", "min", "max") else {}
        extra |= sometimes(rng, 0.15, dtype=rng.choice(["float32", "float64"])) if name in REDUCTIONS[:5] else {}
        extra |= sometimes(rng, ddof=rng.randint(1, 2)) if name in ("std", "var") else {}
        yield call(name, a, axis=make.axes(rng, dims), **sometimes(rng, keepdims=True), **extra)
    yield call(rng.choice(["sum", "prod", "cumsum", "mean"]), make.view(rng, dims, wild=0), maybe, rng.choice(["bool", "int8", "int32"]))
    yield call(rng.choice(["argmax", "argmin", "count_nonzero", "median", "ptp"]), a, axis=maybe, **sometimes(rng, keepdims=True))
    yield call(rng.choice(["cumsum", "cumprod"]), a, maybe)
    yield call(rng.choice(["sort", "argsort"]), a, maybe, kind="stable")
    yield call("diff", a, rng.randint(0, 3), axis)
    yield call("unique", make.view(rng, dims, wild=0), **sometimes(rng, return_index=True, return_inverse=True, return_counts=True, axis=axis))
    picks = make.array(rng, make.shape(rng, 2), rng.choice(["int64", "int8", "uint64", "bool"]), 0)
    yield call("take", a, rng.choice([picks, rng.randint(-2, 2), [0, -1]]), maybe, mode=rng.choice(["raise", "wrap", "clip"]) if 0 not in dims else "raise")
    yield call("repeat", a, rng.choice([rng.randint(-1, 3), [rng.randint(0, 2) for _ in range(dims[0] if dims else 1)]]), rng.choice([0, maybe]))
    yield call("tile", a, rng.choice([rng.randint(0, 2), make.shape(rng, 2)]))


def combining(rng):
    dims = make.shape(rng)
    parts = [make.array(rng, rng.choice([dims] * 9 + [make.shape(rng)])) for _ in range(rng.choice([0, 1, 2, 2, 2, 3, 3]))]
    yield call(rng.choice(["concatenate", "stack"]), parts, make.axis(rng, dims), **sometimes(rng, 0.15, dtype=rng.choice(make.DTYPES)))
    yield call(rng.choice(["hstack", "vstack", "column_stack"]), tuple(parts))
    yield call("append", make.view(rng, dims), make.view(rng, dims), rng.choice([None, make.axis(rng, dims)]))
    yield call(rng.choice(["isin", "isin", "intersect1d", "union1d", "setdiff1d"]), make.view(rng, wild=0), make.view(rng, wild=0))
    yield call("intersect1d", make.view(rng, wild=0), make.view(rng, wild=0), return_indices=True)
    yield call("searchsorted", sorted(rng.randint(-3, 9) / 2 for _ in range(rng.randint(0, 6))), make.view(rng), rng.choice(["left", "right"]))
    depth, stack = rng.choice([0, 1, 2, 3, 3, 33]), make.shape(rng, 2 if rng.random() < 0.3 else 0)
    left = rng.choice([(depth,), (*stack, 2, depth), (*stack, 2, depth), make.shape(rng)])
    right = rng.choice([(depth,), (*make.stretchable(rng, stack), depth, rng.randint(1, 3))])
    # Only float64 and the integers hold every partial sum exactly, whatever the order.
    yield call(rng.choice(["matmul", "matmul", "dot"]), *(make.view(rng, own, rng.choice(["bool", "int8", "uint8", "int64", "float32", "float64"]), 0) for own in (left, right)))


def creating(rng):
    def number():
        return rng.choice([rng.randint(-5, 12), rng.randint(-5, 12), round(rng.uniform(-3, 9), 1)])

    def nested(dims):
        if rng.random() < 0.04:
            return nested(make.shape(rng, 2))
        if rng.random() < 0.1:
            return make.array(rng, dims, wild=0)
        return rng.choice([list, list, tuple])(nested(dims[1:]) for _ in range(dims[0])) if dims else rng.choice([number(), number(), make.scalar(rng)])

    dtype = sometimes(rng, dtype=rng.choice(make.DTYPES))
    yield call("array", nested(make.shape(rng)), **dtype, **sometimes(rng, 0.1, ndmin=2, order="F"))
    yield call("array", make.view(rng, wild=0), rng.choice(make.DTYPES[:6] + make.DTYPES[7:]), order=rng.choice("CFAK"))
    yield call("arange", *(number() for _ in range(rng.randint(1, 3))), **dtype)
    yield call("linspace", number(), rng.choice([number(), number(), [1, 2.5]]), rng.randint(-1, 7), **sometimes(rng, endpoint=False, retstep=True, dtype="int16"))
    yield call("full", make.shape(rng), rng.choice([number(), True, 300, [1, 2]]), **dtype, **sometimes(rng, order="F"))
    yield call(rng.choice(["zeros", "ones"]), rng.choice([make.shape(rng), rng.randint(-1, 3), (2**40, 2**40), (2**62, 0)]), **dtype)
    yield call("full_like", make.view(rng), number(), **sometimes(rng, order=rng.choice("CFA"), shape=make.shape(rng)))
    yield call("eye", rng.randint(0, 3), rng.choice([None, rng.randint(0, 4)]), rng.randint(-3, 3), **dtype)


def files(rng):
    dims = make.shape(rng)
    stored = make.array(rng, dims)
    yield case("np.save", stored, chain(rng, dims, 2)[0])
    out, numbers = io.BytesIO(), real(stored)
    numbers = numbers.astype(numbers.dtype.newbyteorder(rng.choice("<>")), order=rng.choice("CF"))
    np.lib.format.write_array(out, numbers, version=rng.choice([(1, 0), (2, 0), (3, 0)]))
    data = out.getvalue()
    yield case("np.load", rng.choice([data, data[:rng.randint(0, len(data))]]))
    header = mutated(rng, "{'descr': '<i2', 'fortran_order': False, 'shape': (2, 1), }", " ,:'()[]{}1L-").encode()
    yield case("np.load", b"\x93NUMPY\x01\x00" + len(header).to_bytes(2, "little") + header + b"abcdefgh")


def long_sums(rng):
    dims = rng.choice([(rng.randint(1, 300),), (rng.randint(8000, 40000),), (rng.randint(2, 200), rng.randint(2, 200)), (3, rng.randint(2, 60), rng.randint(2, 200))])
    links = rng.choice([[], [], [["transpose"]], [["getitem", (..., slice(1, None))]], [["getitem", slice(None, None, rng.choice([2, -1]))]]])
    axis = rng.choice([None, None, 0, -1, (-2, -1) if len(dims) > 1 else 0])
    yield case("np.long_sum", rng.choice(["sum", "sum", "mean", "std"]), dims, rng.choice(["float64", "float64", "float32", "int32"]), links, {"axis": axis})


def cases(rng, scale):
    for _ in range(70 * scale):
        for family in (elementwise, along_axes, combining, creating, files, long_sums):
            yield from family(rng)
    for dtype in make.FLOATS:
        zeros, others = (make.Array((dtype, (2,), pair)) for pair in ([0.0, -0.0], [-0.0, 0.0]))
        yield from (call("maximum", zeros, others), call("minimum", zeros, others), call("clip", zeros, others, 1), call("clip", zeros, 0, 1))
    yield case("np.assign", make.Array(("bool", (1,), [True])), 0, make.Array(("int64", (2,), [1, 2])))
    for name in INEXACT:
        for dtype in ("bool", "int16", "float32", "float64"):
            yield call(name, make.Array((dtype, (1,), [0])))
        yield call(name, [-0.0, float("nan")])


def keep(case, answer):
    """Drops two known differences: how a header's syntax error is worded, and logic on an int that overflows a C long."""
    if case["op"] == "np.load":
        return not any(word in answer for word in ("TokenError", "malformed node", "SyntaxError")) and not ("Cannot parse" in answer and "L" in case["args"][0]["$bytes"])
    return not ("C long" in answer and case["args"][0] in [*TESTS, "logical_not"])
