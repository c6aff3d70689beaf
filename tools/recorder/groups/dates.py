"""datetime and zoneinfo. No case depends on the machine's own time zone."""

import datetime as dt
import operator
import re
import zoneinfo

import ops
from inputs import case, integer, mutated, real, small, some

NAMES = vars(operator) | vars(dt) | {"ZoneInfo": zoneinfo.ZoneInfo, "divmod": divmod, "bool": bool, "distinct": lambda *x: len(set(x))}
# Places whose rules from 1990 to 2022 are settled, so that any release of the zone database agrees.
PLACES = ["Europe/Paris", "America/New_York", "Australia/Lord_Howe", "Asia/Kolkata", "America/Sao_Paulo", "UTC"]
CHANGES = [(2021, 3, 28), (2021, 10, 31), (2021, 3, 14), (2021, 11, 7), (2021, 4, 4), (2021, 10, 3), (2018, 2, 17), (2018, 11, 4)]
UNITS = "days seconds microseconds milliseconds minutes hours weeks".split()
TIMESPECS = "auto hours minutes seconds milliseconds microseconds nanoseconds".split()
FORMATS = [
    "%Y-%m-%d", "%Y-%m-%dT%H:%M:%S.%f%z", "%d/%b/%Y:%H:%M:%S %z", "%A, %B %d, %y %I:%M %p", "%Y%m%d%H%M%S", "%c", "%x %X",
    "%Y %U %w", "%Y %W %a", "%G-W%V-%u", "%Y%j", "%m%d", "%H%M %Z %z", "%I%p", "%b  %d '%y", "(%Y) [%m] 100%%", "%Od.%Om %OI%p %OS"]


@ops.op("dates")
def evaluate(term):
    """A list is a call, [name, args, kwargs], whose arguments may be calls too. A method takes its object first."""
    if not isinstance(term, list):
        return term
    name, args, kwargs = term[0], [evaluate(arg) for arg in term[1]], {key: evaluate(arg) for key, arg in term[2].items()}
    owner, _, member = name.partition(".")
    target = NAMES[owner] if owner else args.pop(0)
    return (getattr(target, member) if member else target)(*args, **kwargs)


def call(name, /, *args, **kwargs):
    return [name, list(args), kwargs]


def day_fields(rng):
    year = rng.choice([rng.randint(1965, 2040)] * 5 + [rng.randint(1, 9999), rng.randint(1, 120), 1, 9999])
    return [year, *rng.choice([(1, rng.randint(1, 7)), (12, rng.randint(25, 31)), (2, 28)] + [(rng.randint(1, 12), rng.randint(1, 28))] * 3)]


def clock_fields(rng):
    return [rng.choice([0, rng.randrange(limit), rng.randrange(limit), limit - 1]) for limit in (24, 60, 60, 10**6)]


def amount(rng):
    return rng.choice([small(rng), small(rng) / 2, rng.randint(-10**5, 10**5), rng.uniform(-99, 99), small(rng) * 5e-7] * 3 + [integer(rng), real(rng)])


def delta(rng):
    return call("timedelta", **{unit: amount(rng) for unit in rng.sample(UNITS, rng.randint(0, 3))})


def zone(rng):
    offset = call("timedelta", minutes=rng.choice([0, 0, 60, -210, 330, rng.randint(-1450, 1450)]), **rng.choice([{}] * 6 + [{"seconds": 7}, {"microseconds": -5}]))
    return call("timezone", offset, *rng.choice([[], [], [], ["CET"], ["5%d"]]))


def any_zone(rng):
    return rng.choice([None, zone(rng)])


def date(rng):
    return call("date", *day_fields(rng))


def time(rng):
    return call("time", *clock_fields(rng), any_zone(rng), fold=rng.choice([0, 0, 1]))


def moment(rng, tz=any_zone):
    return call("datetime", *day_fields(rng), *clock_fields(rng), tz(rng), fold=rng.choice([0, 0, 1]))


def place(rng):
    return call("ZoneInfo", rng.choice(PLACES))


def near_change(rng):
    day = rng.choice(CHANGES + [(rng.randint(1990, 2022), rng.randint(1, 12), rng.randint(1, 28))] * 3)
    return call("datetime", *day, rng.choice([0, 1, 1, 2, 2, 3, 6, 23]), rng.choice([0, 15, 30, 59]), tzinfo=place(rng), fold=rng.randint(0, 1))


def anything(rng):
    return rng.choice([date, time, moment, moment, delta, delta, zone, amount])(rng)


def code(rng):
    flags = rng.choice([""] * 9 + ["-", "-", "_", "0", "^", "#", "7", "_4", "-3", "012", "E", "O", "^#", ":"])
    return rng.choice(["%" + flags + rng.choice("aAbBcCdDeFfgGhHIjklmMnpPqrRStTuUVwWxXyYzZ%")] * 6 + ["%", " ", "é", "😀", "\0", "T"])


def sample(rng):
    offset = dt.timedelta(minutes=rng.choice([0, 0, 60, -210]), seconds=rng.choice([0, 0, 0, 5, 0.25]))
    return dt.datetime(*day_fields(rng), *clock_fields(rng), dt.timezone(offset))


def iso_date(rng):
    day = sample(rng).date()
    year, week, weekday = day.isocalendar()
    text = rng.choice([str(day), str(day), f"{year:04}-W{week:02}-{weekday}", f"{year:04}-W{week:02}"])
    return text.replace("-", rng.choice(["-", "-", ""]))


def iso_time(rng):
    def clock():
        text = "{:02}:{:02}:{:02}".format(*clock_fields(rng))[:rng.choice([2, 5, 8, 8])].replace(":", rng.choice([":", ":", ""]))
        return text + rng.choice(["", "", rng.choice(".,") + "0123456789"[:rng.randint(0, 9)]])
    return clock() + rng.choice(["", "", "Z", "+" + clock(), "-" + clock(), " +01:00"])


def damaged(rng, text):
    return mutated(rng, text, "0123456789-:+.,TWZz é٣") if rng.random() < 0.5 else text


def values(rng):
    yield rng.choice([date, time, moment, zone])(rng)
    yield call(rng.choice(["date", "datetime"]), rng.choice([0, 2023, 2024, 10000]), rng.randint(0, 13), rng.choice([0, 1, 29, 30, 31, 32]))
    yield call("time", *(rng.choice([0, 0, 1, -1, limit]) for limit in (24, 60, 60, 10**6)), fold=rng.randint(0, 2))
    yield call(".__str__", rng.choice([date, time, moment, delta, zone])(rng))
    yield call(rng.choice(["date", "datetime"]) + ".fromordinal", rng.choice([rng.randint(-1, 4 * 10**6), 0, 1, 3652059, 3652060]))
    yield call("date.fromisocalendar", rng.choice([day_fields(rng)[0]] * 6 + [0]), rng.choice([0, 1, 20, 52, 53, 53, 54]), rng.randint(0, 8))
    yield call("datetime.combine", rng.choice([date, moment])(rng), time(rng), *rng.choice([[], [any_zone(rng)]]))
    yield call("." + rng.choice("isocalendar weekday isoweekday toordinal timetuple ctime isoformat".split()), rng.choice([date, moment])(rng))
    yield call("." + rng.choice("date time timetz utcoffset dst tzname utctimetuple".split()), moment(rng))
    yield call(".isoformat", moment(rng), sep=rng.choice(["T", " ", "😀", ""]), timespec=rng.choice(TIMESPECS))
    yield call(".isoformat", time(rng), rng.choice(TIMESPECS))
    changes = {"hour": rng.randint(0, 25), "microsecond": 0, "tzinfo": any_zone(rng), "fold": 1}
    yield call(".replace", rng.choice([time, moment])(rng), **dict(rng.sample(list(changes.items()), 2)))
    yield call(".replace", rng.choice([date, moment])(rng), month=rng.randint(1, 13), day=rng.randint(27, 31))


def arithmetic(rng):
    yield call(rng.choice([".total_seconds", "neg", "abs", "bool"]), delta(rng))
    for _ in range(3):
        yield call(rng.choice("add sub mul truediv floordiv mod divmod".split()), delta(rng), rng.choice([delta, amount])(rng))
    yield call(rng.choice(["add", "sub"]), rng.choice([date, moment])(rng), delta(rng))
    yield call(rng.choice("add sub mul eq lt".split()), anything(rng), rng.choice([date, time, moment, delta])(rng))
    kind = rng.choice([date, time, moment, delta, zone])
    yield call(rng.choice("sub eq lt le gt ge".split()), kind(rng), kind(rng))


def instants(rng):
    stamp = rng.choice([rng.uniform(-4e9, 4e9), rng.randint(-10**12, 10**12), small(rng) * 5e-7, rng.uniform(-1e15, 1e15), 1e19, float("nan")])
    yield call("datetime.fromtimestamp", stamp, zone(rng))
    yield call(".timestamp", moment(rng, zone))
    yield call(".astimezone", moment(rng, zone), zone(rng))
    local = near_change(rng)
    yield call("." + rng.choice("utcoffset dst tzname timestamp isoformat timetuple".split()), local)
    yield call(".astimezone", local, place(rng))
    yield call(".astimezone", call(".astimezone", local, zone(rng)), local[2]["tzinfo"])
    yield call(rng.choice(["eq", "sub", "distinct"]), local, rng.choice([call(".astimezone", local, zone(rng)), call(".replace", local, fold=0), near_change(rng)]))


def cases(rng, scale):
    for _ in range(70 * scale):
        for term in [*values(rng), *arithmetic(rng), *instants(rng)]:
            yield case("dates", term)
    for _ in range(300 * scale):
        target = rng.choice([date, time, moment, moment])(rng)
        yield case("dates", call(rng.choice([".strftime", ".__format__"]), target, "".join(some(rng, code, 6))))
        yield case("datetime.fromisoformat", damaged(rng, iso_date(rng) + rng.choice(["", *(sep + iso_time(rng) for sep in "TTT -1😀")])))
        kind, text = rng.choice([("date", iso_date(rng)), ("time", rng.choice(["", "T"]) + iso_time(rng))])
        yield case("dates", call(kind + ".fromisoformat", damaged(rng, text)))
        for form in rng.choice(FORMATS), rng.choice(["", " ", "-"]).join("%" + c for c in rng.sample("aAbBdfGHIjmMpSuUVwWyYz", rng.randint(1, 5))):
            text = damaged(rng, rng.choice([str, str, str.upper, lambda t: re.sub(r"\b0", "", t)])(sample(rng).strftime(form)))
            yield case("datetime.strptime", text, mutated(rng, form, "% EOd.-é") if rng.random() < 0.1 else form)


def keep(case, answer):
    """A repeated strptime code raises ValueError here."""
    return not answer.startswith("raise PatternError")
