"""Runs the Python half of each `pysharp learn` lesson and records what it prints. Needs CPython 3.13, NumPy 2 and PyYAML.

    python3.13 tools/record_lessons.py
"""

import contextlib
import io
import json
import re
import textwrap
from pathlib import Path

FOLDER = Path(__file__).parent.parent / "src/PySharp.Cli/Learn"
RAW_STRING = re.compile(r'Python: ("{3,})\n(.*?)\n *\1,\n', re.DOTALL)


def printed_by(program):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        exec(program, {})
    return output.getvalue()


def main():
    sources = (path.read_text(encoding="utf-8") for path in sorted(FOLDER.glob("Lessons/*.cs")))
    programs = [textwrap.dedent(found[2]) for source in sources for found in RAW_STRING.finditer(source)]
    results = {program: printed_by(program) for program in programs}
    (FOLDER / "python-results.json").write_text(json.dumps(results, indent=2) + "\n")
    print(f"{len(results)} lessons recorded")


if __name__ == "__main__":
    main()
