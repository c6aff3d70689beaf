"""namedtuple: the rules for names, the binding of arguments, and the methods."""

from inputs import any_slice, case, key, mutated, small, some, value

GOOD = ["x", "y", "z", "name", "Name", "names", "left", "value", "é", "中", "match", "cls", "self", "a1", "a_long_field_name", "w" * 45]
BAD = ["", "1", "_x", "_1", "class", "None", "a-b", "a b", "😀", "x\0", 7, None]
SEPARATORS = [" ", ", ", ",", "\t", " ,, ", "\n", "\x1c", "\u3000"]


def field_names(rng):
    names = rng.sample(GOOD, rng.randint(0, 5))
    for _ in range(rng.choice([0, 0, 0, 1, 2])):
        names.insert(rng.randint(0, len(names)), rng.choice(BAD + names))
    return names


def keywords(rng, names, count):
    def spelled(name):
        return name if rng.random() < 0.8 else mutated(rng, name, "axXNé_")
    return {spelled(str(name)): small(rng) for name in (names + ["_cls"] if rng.random() < 0.05 else names)[-count:] if count > 0}


def calls(rng, names):
    items = some(rng, small, 3)
    return rng.sample([
        ["_asdict", [], {}], ["_replace", [], keywords(rng, names, rng.randint(0, 3))],
        ["_make", [rng.choice([list(range(len(names))), "a😀c", {"k": 1}, 5, items])], {}],
        ["__getitem__", [rng.choice([small, any_slice, key])(rng)], {}], ["__getattribute__", [rng.choice(GOOD)], {}],
        ["__add__", [rng.choice([items, tuple(items)])], {}], ["__mul__", [rng.randint(-1, 2)], {}], ["__contains__", [key(rng)], {}],
        ["__eq__", [tuple(items)], {}], ["count", [key(rng)], {}], ["index", [key(rng)], {}], ["__len__", [], {}]], 4)


def cases(rng, scale):
    for _ in range(600 * scale):
        names = field_names(rng)
        options = rng.choice([{}, {"rename": True}]) | rng.choice([{}, {}, {"defaults": rng.choice([some(rng, key, 3), "ab", None])}])
        by_name = rng.randint(0, len(names))
        positional = max(0, len(names) - by_name + rng.choice([0, 0, 0, 0, 0, -1, -3, 1]))
        yield case(
            "namedtuple", rng.choice(["Point"] * 20 + ["_P", "9", "def", ""]),
            rng.choice([names, tuple(names), rng.choice(SEPARATORS).join(map(str, names))]), options,
            [rng.choice([small, small, value])(rng) for _ in range(positional)], keywords(rng, names, by_name), calls(rng, names))
