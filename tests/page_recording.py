"""Reads the recording in a page, and plays its changes back as the page's scripts do.

With PAGE_PROGRAMS=FOLDER, the tests of the page's truth take their programs from that folder.
"""
import json
import os
import re
from pathlib import Path

from support import ROOT, SAMPLES
from test_programs import LANGUAGE, OTHERS, Program

PICTURES = sorted((ROOT / "tests" / "page" / "programs").glob("*.c"))
ANY_INPUT = "5\n3 9 4 1 7\n2 8 6\nhello world\n1\n2\n3\n0\n"
KINDS = ["plain", "true", "false", "call", "return", "end", "cut", "error"]
SENTENCE, CHANGES, MESSAGE = 7, 10, 11
GLOBALS, HEAP = -1, -2


def programs():
    """Each with its flags, its input and the steps to record."""
    if "PAGE_PROGRAMS" in os.environ:
        for path in sorted(Path(os.environ["PAGE_PROGRAMS"]).rglob("*.c")):
            yield path, ["--no-files", "--max-steps=5000"], ANY_INPUT, 300
        return
    for path in [*PICTURES, *sorted(SAMPLES.glob("**/*.c")), *LANGUAGE, *OTHERS]:
        program, typed = Program(path), path.with_suffix(".in")
        flags = [flag for flag in program.flags if not flag.startswith("--html")]
        yield (path, [*flags, "--max-steps=5000"],
               typed.read_text() if typed.exists() else program.input or ANY_INPUT,
               500 if path in PICTURES else 150)


def recording_in(page):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', page, re.S).group(1))


def sentences(recording):
    return [step[SENTENCE].replace("\n", "") for step in recording["steps"]]


def states(recording):
    """For each step, the names of the calls, and the boxes by key as (home, name, cells)."""
    phrases, calls, boxes = recording["phrases"], [], {}
    for step in recording["steps"]:
        for kind, *details in step[CHANGES]:
            if kind == "push":
                calls.append(phrases[recording["functions"][details[0]]["name"]])
            elif kind == "pop":
                calls.pop()
            elif kind == "+":
                boxes[details[0]] = (details[1], phrases[details[2]], {})
            elif kind == "-":
                del boxes[details[0]]
            elif kind == "=":
                for cell, value in enumerate(details[2:], details[1]):
                    boxes[details[0]][2][cell] = phrases[value] if isinstance(value, int) else value
        yield calls, boxes
