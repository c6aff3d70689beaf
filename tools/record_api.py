"""Records the public names of the Python modules and classes that PySharp follows, with their parameters.

The tests compare PySharp's parameter names with these and write docs/coverage.md from them.
Needs CPython 3.13, NumPy 2 and PyYAML.

    python3.13 tools/record_api.py
"""

import csv
import importlib
import inspect
import json
import pkgutil
import pprint
import re
import textwrap
import warnings
from pathlib import Path

import numpy
import yaml

OUTPUT = Path(__file__).parent.parent / "tests/PySharp.Docs.Tests/python-api.json"
MODULES = """builtins math operator copy io string textwrap pprint collections itertools heapq bisect functools json re
    csv configparser pickle datetime random ast inspect yaml numpy numpy.random""".split()
CLASSES = """builtins.str builtins.bytes builtins.bytearray builtins.memoryview builtins.list builtins.tuple builtins.dict
    builtins.set builtins.frozenset builtins.range builtins.slice io.StringIO io.BytesIO io.TextIOWrapper textwrap.TextWrapper
    collections.deque collections.Counter collections.OrderedDict collections.defaultdict collections.ChainMap
    json.JSONDecoder json.JSONEncoder re.Pattern re.Match csv.DictWriter csv.Sniffer configparser.ConfigParser
    datetime.date datetime.time datetime.datetime datetime.timedelta datetime.timezone random.Random
    numpy.ndarray numpy.random.RandomState""".split()
# The site module adds these for the interactive prompt.
PROMPT_ONLY = {"copyright", "credits", "exit", "help", "license", "quit"}


def parameters(function):
    """As in a def: "/" follows the positional-only ones, and a simple default follows "=". None if Python does not say."""
    if isinstance(function, numpy.ufunc):
        # A ufunc states its signature only in the first line of its docstring.
        return [*re.findall(r"\bx\d?\b", function.__doc__.split("\n")[0]), "/", "out", "where", "dtype"]
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):
        return None
    found = []
    for p in signature.parameters.values():
        stars = {p.VAR_POSITIONAL: "*", p.VAR_KEYWORD: "**"}.get(p.kind, "")
        default = f"={p.default!r}" if type(p.default) in (bool, int, float, str) else ""
        found.append(stars + p.name + default)
    if count := sum(p.kind == p.POSITIONAL_ONLY for p in signature.parameters.values()):
        found.insert(count, "/")
    return found[1:] if found[:1] == ["self"] else found


def forwarded(function):
    """The keywords that a function's ** parameter passes on."""
    for functions, keywords in [
        ([textwrap.wrap, textwrap.fill, textwrap.shorten], parameters(textwrap.TextWrapper)),
        ([pprint.pp], parameters(pprint.pprint)),
        ([json.load, json.loads], parameters(json.JSONDecoder)),
        ([yaml.safe_dump, yaml.safe_dump_all], parameters(yaml.SafeDumper)),
        ([csv.DictReader, csv.DictWriter], public(csv.reader([]).dialect)),
    ]:
        if any(function is known for known in functions):
            return ["**" + keyword for keyword in keywords]
    return []


def described(function):
    return (own := parameters(function)) and own + forwarded(function)


def members(owner, names):
    return {name: described(getattr(owner, name)) for name in sorted(names) if not inspect.ismodule(getattr(owner, name))}


def public(owner):
    return [name for name in getattr(owner, "__all__", dir(owner)) if not name.startswith("_") and name not in PROMPT_ONLY]


def main():
    warnings.simplefilter("ignore")
    owners = {name: importlib.import_module(name) for name in MODULES} | {name: pkgutil.resolve_name(name) for name in CLASSES}
    api = {name: members(owner, public(owner)) for name, owner in owners.items()}
    lines = ",\n".join(f"{json.dumps(name)}: {json.dumps(found)}" for name, found in api.items())
    OUTPUT.write_text(f"{{\n{lines}\n}}\n")


if __name__ == "__main__":
    main()
