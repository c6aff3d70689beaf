"""csv: reading, writing and sniffing."""

import csv
import io

import ops
from inputs import case, mutated, real, small, some

PIECES = [*',,,,""""\\\\;\' \t\n\n\r', "\r\n", "a", "bc", "1", "2.5", "é", "😀", "😁", "\0", "|"]
CHOICES = {
    "dialect": ["excel", "excel-tab", "unix", "none"],
    "delimiter": [*";;\t| 😀\"\n", "", "ab", None, 1],
    "quotechar": [*"''|😁 ,\r", None, None, ""],
    "escapechar": [*"\\\\\\\\\\😁 \"", None],
    "lineterminator": ["\n", "\n", "|", "ab", "", "😀", None, 1],
    "quoting": [0, 1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 6],
    "doublequote": [False], "skipinitialspace": [True], "strict": [True],
}


@ops.op("csv.line_num")
def _(lines, **dialect):
    reader = csv.reader(lines, **dialect)
    return [(ops.answer(lambda: next(reader)), reader.line_num) for _ in range(len(lines) + 1)]


@ops.op("csv.DictWriter")
def _(fieldnames, rows, **options):
    out = io.StringIO(newline="")
    writer = csv.DictWriter(out, fieldnames, **options)
    writer.writeheader()
    writer.writerows(rows)
    return out.getvalue()


@ops.op("csv.sniff")
def _(sample, delimiters=None):
    found = csv.Sniffer().sniff(sample, delimiters)
    return found.delimiter, found.quotechar, found.doublequote, bool(found.skipinitialspace)


ops.OPS["csv.has_header"] = csv.Sniffer().has_header


def dialect(rng):
    return {name: rng.choice(values) for name, values in CHOICES.items() if rng.random() < (0.4 if name in ("quoting", "escapechar") else 0.15)}


def soup(rng, most=12):
    return "".join(rng.choices(PIECES, k=rng.randint(0, most)))


def field(rng):
    return rng.choice([soup(rng, 3), soup(rng, 3), "", None, small(rng), real(rng), True, b"a,", [1, "x"]])


def table(rng):
    """A plausible file, a little damaged."""
    numbers = ["1", "2.5", "-1e3", "1+2j", "(j)", "1e+2J", "nan", "1_0", " 7", "1+", "1 +j"]
    columns = [rng.choice([numbers[:3], numbers, ["ab", "cd"], ["ab", "x y", "it's", 'a "b"', "p,q", "", "12:30"]]) for _ in range(rng.randint(1, 3))]
    rows = [[rng.choice(column) for column in columns] for _ in range(rng.choice([1, 2, 3, 4, 12, 24]))]
    out = io.StringIO(newline="")
    writer = csv.writer(out, delimiter=rng.choice(",,;\t| :"), quotechar=rng.choice("\"\"'"), quoting=rng.choice([0, 0, 1]), lineterminator=rng.choice(["\n", "\r\n"]))
    writer.writerows([["name", "id", "x"][:len(columns)]] * rng.randint(0, 1) + rows)
    return mutated(rng, out.getvalue().replace(",", rng.choice([",", ", "])), PIECES)


def cases(rng, scale):
    for _ in range(260 * scale):
        yield case("csv.reader", soup(rng), **dialect(rng))
        yield case("csv.line_num", some(rng, lambda r: soup(r, 5)), **dialect(rng))
        yield case("csv.writer", some(rng, lambda r: r.choice([some(r, field, 3)] * 9 + [field(r)]), 2), **dialect(rng))
        yield case("csv.sniff", rng.choice([table, soup])(rng), *some(rng, lambda r: r.choice([",;", " |\t"]), 1))
    for _ in range(100 * scale):
        names = some(rng, lambda r: r.choice("abc"), 3)
        extra = rng.choice([{}, {}, {"fieldnames": names}, {"restkey": "a", "restval": 0}, {"restkey": "more"}])
        yield case("csv.DictReader", rng.choice(["", "a,b\n", "a,a,c\n", "1,2\n"]) + soup(rng), **extra, **dialect(rng))
        rows = some(rng, lambda r: {r.choice(names + ["a"]): field(r) for _ in range(2)}, 2)
        yield case("csv.DictWriter", names, rows, **rng.choice([{}, {"restval": None}, {"extrasaction": "Ignore"}, {"restval": "?"}]), **dialect(rng))
        yield case("csv.has_header", table(rng))
    for size in 131072, 131073:
        yield case("csv.reader", '"' + "😀" * (size - 1) + '""",x"', strict=True, quoting=csv.QUOTE_NONNUMERIC)


def keep(case, answer):
    # Python lists several unknown keys in the order of their hashes.
    return not (answer.startswith("raise ValueError: dict contains") and ", " in answer)
