#!/usr/bin/env python3
"""Takes each check out of the quick path in turn, in a copy of the source, and sees that a test
then fails. Exits with 1 if any such mutant passes.

Usage: tests/mutants.py [FILE_NAME...]
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ["speed/walk.h", "speed/operand_ways.c", "speed/operator_ways.c", "speed/assignment_ways.c",
         "run/designators.h", "run/variables.h", "run/calls.h"]
SUITES = ["test_quick_copy", "test_several_files"]
# What stands in for a call that checks or converts, from its arguments.
UNCHECKED = {"warn_if_unset": "({1})", "convert": "({0})", "cast": "({0})",
             "designate_from": "designate({0}, ({1}).p + {2})",
             "move_pointer": "({0} + (uint64_t)({1}) * (uint64_t)({2}))"}


def pieces(text, start, separator):
    """The spans between `start` and the bracket that closes there, parted by `separator`."""
    spans, depth, at = [], 0, start
    while depth > 0 or text[at] != ")":
        depth += (text[at] == "(") - (text[at] == ")")
        if depth == 0 and text.startswith(separator, at):
            spans.append((start, at))
            start = at + len(separator)
        at += 1
    return [*spans, (start, at)]


def mutations(text):
    """Each as (start, end, replacement)."""
    for call in re.finditer(r"(?<!struct value )(?<!define )\b(\w+)\(", text):
        name, start = call[1], call.end()
        if name == "usually" and text[start:].split(")")[0] != "is_usual":
            yield from ((first, last, "true") for first, last in pieces(text, start, "&&")
                        if text[first:last].strip() != "recalls()")  # that changes no result
        elif name == "rarely":
            yield from ((*span, "false") for span in pieces(text, start, "||"))
        elif name == "FORMULA":
            first, last = pieces(text, start, ",")[1]
            if text[first:last].strip() not in ("true", "false"):
                yield from ((*span, "true") for span in pieces(text[:last] + ")", first, "&&"))
        elif name in UNCHECKED:
            spans = pieces(text, start, ",")
            yield (call.start(), spans[-1][1] + 1,
                   UNCHECKED[name].format(*(text[first:last] for first, last in spans)))


def passes(copy):
    subprocess.run(["cmake", "--build", "build", "-j2"], cwd=copy, check=True, capture_output=True)
    return subprocess.run([sys.executable, "-B", "-m", "unittest", "-f", *SUITES],
                          cwd=ROOT / "tests", capture_output=True,
                          env={**os.environ, "LITTLEC": copy / "build/littlec"}).returncode == 0


def main():
    count = survivors = 0
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "copy"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build*", ".git"))
        subprocess.run(["cmake", "-B", "build", "-DCMAKE_BUILD_TYPE=None"], cwd=copy, check=True,
                       capture_output=True)
        if not passes(copy):
            sys.exit("The tests fail as things stand.")
        for path in (copy / "extensions/engine" / name for name in FILES
                     if Path(name).name in sys.argv or not sys.argv[1:]):
            text = path.read_text()
            for start, end, new in mutations(text):
                path.write_text(text[:start] + new + text[end:])
                count += 1
                if passes(copy):
                    survivors += 1
                    line = text.count("\n", 0, start) + 1
                    print(f"{path.name}:{line}: no test needs {text[start:end]}", flush=True)
            path.write_text(text)
    print(f"{count - survivors} of {count} mutants are caught.")
    sys.exit(survivors > 0)


if __name__ == "__main__":
    main()
