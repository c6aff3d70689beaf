"""Arithmetic, conversions, format specs and math."""

from inputs import case, data, integer, mutated, number, real, small, some, text, value

OPERATORS = "add sub mul truediv floordiv mod and_ or_ xor eq lt le gt ge".split()
# The transcendental functions are asked only for their errors: their last bit depends on the platform.
DOMAIN_ONLY = "exp sin cos tan asin acos sinh cosh acosh atanh log log2 log10".split()


def spec(rng):
    def maybe(chance, *choices):
        return rng.choice(choices) if rng.random() < chance else ""
    parts = [
        maybe(0.35, "<", ">", "^", "=", "*<", "0>", "0=", "😀^", "{>"), maybe(0.25, *"+- "), maybe(0.1, "z"), maybe(0.2, "#"),
        maybe(0.25, "0"), maybe(0.6, *map(str, range(24))), maybe(0.25, ",", "_"), maybe(0.45, *(f".{n}" for n in [0, 1, 2, 3, 5, 17, 30])),
        maybe(0.75, *"ddffeeggsbcoxXnEFG%")]
    return mutated(rng, "".join(parts), ".,_é٣r ") if rng.random() < 0.1 else "".join(parts)


def cases(rng, scale):
    for _ in range(120 * scale):
        for name in OPERATORS:
            yield case("operator." + name, number(rng), number(rng))
        yield case("operator." + rng.choice(["lshift", "rshift"]), integer(rng), rng.randint(-1, 130))
        yield case("operator." + rng.choice(["neg", "pos", "invert", "abs", "index"]), rng.choice([number, value])(rng))
        yield case("builtins.divmod", number(rng), number(rng))
        yield case("builtins.pow", integer(rng), rng.randint(-3, 9))
        yield case("builtins.pow", rng.choice([0.0, -0.0, 2.0, -2.0, 0.5, 1.0]), rng.choice([small(rng), 2000, -2000, float("inf")]))
        yield case("builtins.pow", integer(rng), integer(rng), integer(rng))
        yield case("builtins.round", number(rng), rng.choice([None, small(rng), small(rng), rng.randint(-330, 330)]))
        yield case("builtins." + rng.choice(["bin", "oct", "hex", "int", "float", "round", "chr"]), rng.choice([small, real, value])(rng))
        if (x := number(rng)) == x:
            yield case("builtins.hash", rng.choice([x, (x, small(rng)), frozenset([x, 3]), slice(x, 1), range(small(rng), 5)]))
        for _ in range(4):
            yield case("builtins.repr", real(rng))
        for _ in range(16):
            yield case("builtins.format", rng.choice([number, number, number, real, text])(rng), spec(rng))

        digits = rng.choice([str, hex, oct, bin, "{:_}".format])(integer(rng))
        digits = mutated(rng, digits, "_ +-0xXbo.٣\u2003\n\0\x1cz")
        yield case("builtins.int", digits, rng.choice([0, 0, 2, 8, 10, 16, 36, 1]))
        yield case("builtins.int", rng.choice([digits, digits.encode(), data(rng)]))
        yield case("builtins.float", mutated(rng, rng.choice([repr(real(rng)), "Infinity", "1_0.5e1_0"]), "_ +-.eE٣\u2003\n\0\x1cN"))
        yield case("builtins.sum", some(rng, rng.choice([number, real, integer]), 8), *some(rng, rng.choice([number, value]), 1))
        yield from math_cases(rng)
    for size in 4300, 4301:
        yield case("builtins.int", "9" * size)
    for exponent in 14284, 14285:
        yield case("operator.lshift", 1, exponent)
    yield case("operator.truediv", 10**400, 3)
    yield case("operator.truediv", 3, 2**1076)
    yield case("operator.add", 10**400, 1.0)
    yield case("builtins.format", 5e-324, ".1200f")


def math_cases(rng):
    yield case("math." + rng.choice("floor ceil trunc fabs sqrt ulp frexp modf isnan isinf isfinite degrees radians".split()), number(rng))
    yield case("math." + rng.choice("copysign fmod remainder nextafter isclose hypot".split()), real(rng), real(rng))
    yield case("math." + rng.choice(DOMAIN_ONLY), real(rng))
    yield case("math.fma", real(rng), real(rng), real(rng))
    yield case("math.ldexp", real(rng), rng.choice([small(rng), rng.randint(-2100, 2100)]))
    yield case("math." + rng.choice(["fsum", "prod"]), some(rng, rng.choice([real, number]), 8))
    yield case("math." + rng.choice(["gcd", "lcm"]), *some(rng, integer))
    yield case("math.isqrt", integer(rng))
    yield case("math.factorial", rng.randint(-1, 40))
    yield case("math." + rng.choice(["comb", "perm"]), rng.randint(-1, 70), rng.randint(-1, 30))
    yield case("int." + rng.choice(["bit_length", "bit_count"]), integer(rng))
    yield case("int.to_bytes", integer(rng), rng.randint(1, 14), rng.choice(["big", "little"]), signed=rng.random() < 0.5)
    yield case("int.from_bytes", data(rng, 10), rng.choice(["big", "little"]), signed=rng.random() < 0.5)
    yield case("float." + rng.choice(["is_integer", "as_integer_ratio"]), real(rng))


def keep(case, answer):
    return case["op"].removeprefix("math.") not in DOMAIN_ONLY or answer.startswith("raise")
