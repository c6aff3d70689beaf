"""Records Python's answers to the project's own inputs. Needs CPython 3.13, NumPy 2 and PyYAML.

Each module in groups/ has `cases(rng, scale)`, which yields `case(op, *args, **kwargs)`. The answers go to
tests/PySharp.Conformance.Tests/cases, where `dotnet test` replays them without Python.

    python3.13 tools/recorder/record.py              # every group
    python3.13 tools/recorder/record.py core slice   # some groups

To hunt for differences, record more cases with another seed into a scratch folder, and replay that:

    python3.13 tools/recorder/record.py core --seed 7 --scale 20 --out scratch
    PYSHARP_CASES=$PWD/scratch dotnet test tests/PySharp.Conformance.Tests
"""

import argparse
import gzip
import importlib
import json
import random
import warnings
from pathlib import Path

import ops

HERE = Path(__file__).parent
COMMITTED = HERE.parent.parent / "tests/PySharp.Conformance.Tests/cases"


def answered(module, rng, scale):
    """The group's distinct cases as lines. A group's `keep(case, answer)` can drop a known difference."""
    keep = getattr(module, "keep", lambda case, answer: True)
    for request in dict.fromkeys(json.dumps(case) for case in module.cases(rng, scale)):
        case, answer = json.loads(request), ops.run(request)
        if keep(case, answer):
            yield json.dumps(case | {"want": answer}, separators=(",", ":")) + "\n"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("groups", nargs="*", default=sorted(path.stem for path in (HERE / "groups").glob("*.py")))
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--scale", type=int, default=1, help="multiplies the number of random cases")
    parser.add_argument("--out", type=Path, default=COMMITTED)
    options = parser.parse_args()

    warnings.simplefilter("ignore")
    options.out.mkdir(parents=True, exist_ok=True)
    for group in options.groups:
        module = importlib.import_module("groups." + group)
        lines = list(answered(module, random.Random(f"{group} {options.seed}"), options.scale))
        packed = gzip.compress("".join(lines).encode(), mtime=0)
        (options.out / f"{group}.jsonl.gz").write_bytes(packed)
        print(f"{group}: {len(lines)} cases, {len(packed) // 1024} KB")


if __name__ == "__main__":
    main()
