"""The Python contestants. `peers.py WORK PEER FOLDER` prints a cost and a summary of the result."""

import array
import itertools
import json
import math
import re
import sys
import textwrap
import time
import tracemalloc
from pathlib import Path

import numpy as np
import orjson

WARM_UP_SECONDS, MEASURED_SECONDS = 0.3, 1


def tally(tree):
    """The count of values, the UTF-16 length of the strings and the sum of the numbers."""
    values, characters, numbers, pending = 0, 0, 0.0, [tree]
    while pending:
        value = pending.pop()
        values += 1
        if isinstance(value, dict):
            characters += len("".join(value).encode("utf-16-le")) // 2
            pending += reversed(value.values())
        elif isinstance(value, list):
            pending += reversed(value)
        elif isinstance(value, str):
            characters += len(value.encode("utf-16-le")) // 2
        elif value is not None:
            numbers += value
    return f"{values} {characters} {numbers!r}"


def json_trial(work, peer, folder):
    verb, _, name = work.partition(" ")
    loads = orjson.loads if peer == "orjson" else json.loads
    if verb == "iterload":
        def sum_ids():
            with open(folder / "events.jsonl", "rb" if peer == "orjson" else "r") as lines:
                return sum(loads(line)["id"] for line in lines)
        return sum_ids, str

    data = (folder / name.removesuffix(" to a reused buffer")).read_bytes()
    if verb in ("loads", "memory"):
        return lambda: loads(data), tally
    tree = loads(data)
    dumps = (lambda: orjson.dumps(tree)) if peer == "orjson" else lambda: json.dumps(tree, separators=(",", ":"))
    return dumps, lambda text: tally(json.loads(text))


def core_trial(work, folder):
    if work == "dict of 100,000":
        keys = [f"key{i * 7919 % 1_000_003}" for i in range(100_000)]

        def fill():
            table = {key: i for i, key in enumerate(keys)}
            return sum(table[key] for key in keys)
        return fill, str
    if work == "sorted 200,000":
        values = array.array("d", (folder / "doubles.bin").read_bytes()).tolist()
        return lambda: sorted(values), lambda ordered: sum(value * i for i, value in enumerate(ordered))

    text = (folder / "text.txt").read_text().rstrip()
    run = {
        "splitlines 1 MB": text.splitlines, "split 1 MB": lambda: text.split(" "), "whitespace split 1 MB": text.split,
        "replace 1 MB": lambda: [text.replace("value", "number")]}[work]
    return run, lambda parts: (len(parts), sum(map(len, parts)))


def call_trial(name, folder):
    lines = (folder / "text.txt").read_text().splitlines()[:1000]
    table, two_words = str.maketrans("aeo", "430", "k"), re.compile(r"(\w+) (\w+)")
    run = {
        "%": lambda: ["%s: %5d %.2f" % (line, len(line), len(line) / 7) for line in lines],
        "str.format": lambda: ["{}: {:5d} {:.2f}".format(line, len(line), len(line) / 7) for line in lines],
        "f-string": lambda: [f"{line}: {len(line):5d} {len(line) / 7:.2f}" for line in lines],
        "repr": lambda: [repr(line) for line in lines],
        "translate": lambda: [line.translate(table) for line in lines],
        "upper": lambda: [line.upper() for line in lines],
        "title": lambda: [line.title() for line in lines],
        "strip": lambda: [line.strip("theofa ") for line in lines],
        "split": lambda: [line.split() for line in lines],
        "split and join": lambda: ["-".join(line.split(" ")) for line in lines],
        "partition": lambda: [line.partition(" ")[2] for line in lines],
        "center": lambda: [line.center(90, "*") for line in lines],
        "reverse": lambda: [line[::-1] for line in lines],
        "list": lambda: [list(line) for line in lines],
        "reversed": lambda: ["".join(reversed(line)) for line in lines],
        "enumerate": lambda: [sum(i for i, character in enumerate(line) if character == " ") for line in lines],
        "zip": lambda: [list(zip(line, line.upper())) for line in lines],
        "chain": lambda: [list(itertools.chain(line.split(), line.split())) for line in lines],
        "sorted": lambda: [sorted(line.split()) for line in lines],
        "encode and decode": lambda: [line.encode().decode() for line in lines],
        "re.match": lambda: [re.match(r"\w+ of", line) is not None for line in lines],
        "Pattern.match": lambda: [two_words.match(line).group(2) for line in lines],
        "re.search": lambda: [(found := re.search(r"qu\w+", line)) and found.group() for line in lines],
        "re.findall": lambda: [re.findall(r"\w+", line) for line in lines],
        "re.sub": lambda: [re.sub(r"\s+", "_", line) for line in lines],
        "textwrap.fill": lambda: [textwrap.fill(line, 30) for line in lines],
        "sorted, all lines": lambda: sorted(lines)}[name]
    return run, lambda results: sum(ord(character) * i for i, character in enumerate(repr(results)))


def array_trial(work):
    shape = {
        "view": (2000, 2000), "transposed copy": (2000, 2000), "add 1,000": (1000,), "sum(axis=0)": (1000, 1000),
        "matmul 512": (512, 512)}.get(work, (1_000_000,))
    scattered = np.arange(math.prod(shape)) ** 2 % 1_000_003 * 7919 % 1_000_003
    a = (scattered % 101).astype(float).reshape(shape)
    b, mask, positions = a.copy(), a > 50, scattered % 1_000_000
    run = {
        "view": lambda: a[1::2, 3:], "transposed copy": lambda: a.T.copy(), "add 1,000": lambda: a + a,
        "sum of a million": a.sum, "sum(axis=0)": lambda: a.sum(axis=0), "mask of a million": lambda: a[mask],
        "gather of a million": lambda: a[positions], "add a million": lambda: a + b, "matmul 512": lambda: a @ b}[work]
    return run, lambda result: (result.size, float((result.ravel() * (np.arange(result.size) % 7 + 1)).sum()))


def mean_seconds(run, seconds):
    start, calls = time.perf_counter(), 0
    while time.perf_counter() - start < seconds:
        batch = calls // 20 + 1
        for _ in range(batch):
            run()
        calls += batch
    return (time.perf_counter() - start) / calls


def bytes_held(run):
    tracemalloc.start()
    result = run()
    held, _ = tracemalloc.get_traced_memory()
    del result
    return held


def main(work, peer, folder):
    verb = work.split()[0]
    if verb in ("loads", "dump", "dumps", "memory", "iterload"):
        run, summarize = json_trial(work, peer, Path(folder))
    elif verb == "call":
        run, summarize = call_trial(work.removeprefix("call "), Path(folder))
    else:
        run, summarize = array_trial(work) if peer == "NumPy" else core_trial(work, Path(folder))
    summary = summarize(run())
    mean_seconds(run, WARM_UP_SECONDS)
    print(bytes_held(run) if verb == "memory" else mean_seconds(run, MEASURED_SECONDS), summary)


if __name__ == "__main__":
    if sys.argv[1:] == ["versions"]:
        print(f"CPython {sys.version.split()[0]}, NumPy {np.__version__}, orjson {orjson.__version__}")
    else:
        main(*sys.argv[1:])
