"""Subscripts, views, assignment and the printing of arrays."""

import ast
import math

import numpy as np

import array_inputs as make
import ops
from inputs import case, mutated
from values import Array


def shown(result):
    """The description, with each array's type and the order of its axes in memory."""
    if isinstance(result, tuple):
        return [shown(item) for item in result]
    flags = np.asarray(result).flags
    return ops.describe(result), isinstance(result, np.ndarray), flags.c_contiguous, flags.f_contiguous, flags.writeable


@ops.op("np.layout")
def _(shape, chain):
    return shown(ops.follow(ops.counting(shape), chain))


@ops.op("np.shares")
def _(shape, first, second):
    whole = ops.counting(shape)
    return np.shares_memory(ops.follow(whole, first), ops.follow(whole, second))


@ops.op("np.assign")
def _(target, index, value):
    target[index] = value
    return target.tolist()


@ops.op("np.subscript")
def _(shape, text):
    try:
        code = compile(f"a[{text}]", "", "eval")
    except SyntaxError:
        raise ValueError(f"invalid subscript: {text!r}") from None
    return shown(eval(code, {"a": ops.counting(shape)}))


def real(value):
    """The value with its Array descriptions made into arrays."""
    if isinstance(value, Array):
        return np.array(value[2], value[0]).reshape(value[1])
    return type(value)(map(real, value)) if type(value) in (list, tuple) else value


def shape_after(dims, chain):
    try:
        return np.shape(ops.follow(ops.counting(dims), real(chain)))
    except Exception:
        return None


def chain(rng, dims, most=3):
    """Links, and the shape that they leave. Only the last may fail."""
    links, left = [], dims
    for _ in range(rng.randint(0, most)):
        links.append(make.link(rng, left))
        if (left := shape_after(dims, links)) is None:
            break
    return links, left


def assigned(rng, dims):
    own = rng.choice([(), (), (1,), (1, 1)]) + make.stretchable(rng, dims or ())
    value = make.array(rng, own, wild=0)
    return rng.choice([value, value, real(value).tolist(), make.scalar(rng)])


def printable(rng):
    dims = rng.choice([make.shape(rng), make.shape(rng), (rng.randint(5, 40),), (2, rng.randint(5, 20))])
    if rng.random() < 0.4:
        return make.array(rng, dims)
    low, digits = rng.choice([-45, -9, -5, -4, -2, 0, 0, 3, 6, 15, 99]), rng.choice([0, 1, 3, 17])
    spread = rng.choice([0, 1, 3, 5])
    numbers = [round(rng.uniform(-10, 10), digits) * 10.0 ** rng.randint(low, low + spread) for _ in range(math.prod(dims))]
    return Array((rng.choice(make.FLOATS), dims, numbers))


def cases(rng, scale):
    for _ in range(350 * scale):
        dims = make.shape(rng, 4)
        yield case("np.view", dims, "int16", chain(rng, dims)[0])
        yield case("np.layout", dims, chain(rng, dims)[0])
        links, left = chain(rng, dims, 1)
        if left is not None:
            index = make.subscript(rng, left)
            yield case("np.setitem", dims, links, index, assigned(rng, shape_after(dims, [*links, ["getitem", index]])))
        index = make.subscript(rng, dims[:2])
        yield case("np.assign", make.array(rng, dims[:2], wild=0), index, assigned(rng, shape_after(dims[:2], [["getitem", index]])))
        yield case("np.text", printable(rng))
    for _ in range(120 * scale):
        dims = (rng.randint(2, 6), rng.randint(2, 6))
        first, second = (tuple(slice(rng.choice([None, 1, 2]), rng.choice([None, None, -1]), rng.choice([1, 1, 2, 3, -1])) for _ in dims) for _ in "ab")
        yield case("np.shares", dims, [["getitem", first]], [rng.choice([["reshape", dims[::-1]], ["transpose"]]), ["getitem", second]])
        yield case("np.overlap", dims, rng.choice([first, make.subscript(rng, dims)]), rng.choice([second, first[::-1], 0]), rng.random() < 0.5)
        text = ", ".join(rng.choice(["1", "-1", ":", "1:", "::-1", ":2:", "...", "None", "[0, 1]", "(1, 0)", "[[0], [1]]", "True"]) for _ in range(rng.randint(1, 3)))
        yield case("np.subscript", (2, 3, 2), mutated(rng, text, ",:[]() 1"))
    for dims in [(1001,), (7, 150), (200, 6), (11, 10, 10)]:
        yield case("np.text", Array((rng.choice(make.INTS + make.FLOATS), dims, [n % 100 for n in range(math.prod(dims))])))


def keep(case, answer):
    """Drops text that Python reads as an expression, such as a call, where a subscript's text holds only literals."""
    if case["op"] != "np.subscript" or "invalid subscript" in answer:
        return True
    outer = ast.parse(f"a[{case['args'][1]}]", mode="eval").body
    is_one_subscript = isinstance(outer, ast.Subscript) and isinstance(outer.value, ast.Name)
    return is_one_subscript and not any(isinstance(node, (ast.Call, ast.Subscript, ast.BinOp, ast.Name, ast.Attribute)) for node in ast.walk(outer.slice))
