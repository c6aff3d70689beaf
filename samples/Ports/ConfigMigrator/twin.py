"""Turns a flat INI file into nested, typed YAML, and reports what it changed."""

import ast
import configparser
import copy
import csv
import json
import pprint
import re
import sys
from datetime import date

import yaml

MOVES = {"server.host": "server.bind", "server.debug": "logging.verbose", "server.legacy": "server.mode"}


def typed(section, key):
    text = section[key]
    if text.lower() in ("yes", "no", "on", "off"):
        return section.getboolean(key)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return date.fromisoformat(text)
    try:
        value = ast.literal_eval(text)
        return list(value) if isinstance(value, tuple) else value
    except (ValueError, SyntaxError):
        if ", " in text:
            return next(csv.reader([text], skipinitialspace=True))
        return " ".join(text.split())


def table(tree, path):
    for part in path.split("."):
        tree = tree.setdefault(part, {})
    return tree


parser = configparser.ConfigParser()
parser.read(sys.argv[1], encoding="utf-8")

old = {}
for name in parser.sections():
    for key in parser[name]:
        if key not in parser.defaults():
            table(old, name)[key.replace("-", "_")] = typed(parser[name], key)

new = copy.deepcopy(old)
for source, target in MOVES.items():
    source_path, _, source_key = source.rpartition(".")
    target_path, _, target_key = target.rpartition(".")
    try:
        value = table(new, source_path).pop(source_key)
    except KeyError as error:
        print(f"# nothing to move: {error}")
        continue
    table(new, target_path)[target_key] = value
    print("# {:<13} -> {:<16} {!r}".format(source, target, value))

text = yaml.safe_dump({"version": 2} | new, sort_keys=False, allow_unicode=True, width=60)
print(text, end="")
print("# reads back equal:", yaml.safe_load(text) == new | {"version": 2})
print("# to sign:", json.dumps(new["shipping"], sort_keys=True, separators=(",", ":"), default=str))
pprint.pprint(old["server"], width=50)
