"""At every step of many programs, the page has the frames and values that the interpreter had.

page/witness.c says what the interpreter had. It is built along with the unit tests.
"""
import ast
import json
import struct
import subprocess
import unittest
from pathlib import Path

from page_recording import GLOBALS, HEAP, KINDS, PICTURES, sentences, states
from support import LITTLEC, PATIENCE, SAMPLES, Case, slow
from test_programs import LANGUAGE, OTHERS, Program

WITNESS = Path(LITTLEC).parent / "tests" / "witness"


def agrees(shown, had):
    """Whether a cell of the page says what the witness saw."""
    kind, digits = had[0], had[1:]
    if kind == "?" or shown == "?":
        return shown == had
    if kind == "p":
        number, offset = map(int, digits.split(":"))
        if isinstance(shown, list):
            return shown == [number, offset]
        return (shown == "NULL") == ((number, offset) == (0, -2**30))
    if kind in "fd":
        return len({struct.pack(kind, float(text)) for text in (shown, digits)}) == 1
    if kind == "e" and shown.isidentifier():
        return True  # test_page.py checks the names
    number, quote, letter = shown.partition("'")  # 97, 'a' or 97 'a'
    return ((not quote or ast.literal_eval("b'" + letter)[0] == int(digits) % 256)
            and (not number or int(number) % 2**64 == int(digits)))


def testimonies(text):
    for block in text.split("step ")[1:]:
        number, *lines = [line.split() for line in block.splitlines()]
        yield (int(number[0]), [line[1] for line in lines if line[0] == "frame"],
               [(int(line[1]), line[2], line[3:]) for line in lines if line[0] == "box"])


@unittest.skipUnless(WITNESS.exists(), "needs the witness, which tests/run builds")
class Truth(Case):
    def check(self, path, most_steps):
        """Returns how many values it compared."""
        program = Program(path) if path.is_file() else None
        flags, typed = (program.flags, program.input) if program else ([], "")
        subprocess.run([WITNESS, *flags, f"--html-steps={most_steps}", path], cwd=self.folder,
                       input=typed.encode(), capture_output=True, timeout=PATIENCE, check=True)
        text, _, data = (self.folder / "witness.txt").read_text().partition("recording {")
        recording = json.loads("{" + data)
        had = {number: rest for number, *rest in testimonies(text)}
        said, count = sentences(recording), 0
        for number, (calls, boxes) in enumerate(states(recording)):
            kind = KINDS[recording["steps"][number][0]]
            if number in had and kind != "cut":
                where = f"step {number + 1}: {said[number]}"
                self.assertEqual(calls, had[number][0], where)
                count += self.compare(boxes, had[number][1], where,
                                      len(calls) - 1 if kind == "return" else None)
        return count

    def compare(self, boxes, had, where, returning):
        """A call that is returning shows its variables as they were before its blocks ended."""
        shown = sorted(((home, str(key) if home == HEAP else name, cells)
                        for key, (home, name, cells) in boxes.items()
                        if home >= HEAP and " (in " not in name), key=lambda box: box[:2])
        had = sorted(had, key=lambda box: box[:2])
        names = {box[:2] for box in shown}
        had = [box for box in had if box[0] != returning or box[:2] in names]
        self.assertEqual([box[:2] for box in shown if box[0] != returning],
                         [box[:2] for box in had if box[0] != returning], where)
        for home, name, values in had:
            candidates = [cells for *place, cells in shown if place == [home, name]]
            self.assertTrue(any(all(agrees(cells.get(i, "?"), value)
                                    for i, value in enumerate(values)) for cells in candidates),
                            f"{where}: {name} was {values}, and the page has {candidates}")
        return sum(len(values) for home, _, values in had if home != GLOBALS)

    def check_all(self, paths, most_steps):
        count = 0
        for path in paths:
            with self.subTest(path.name):
                count += self.check(path, most_steps)
        self.assertGreater(count, 10000)

    def test_the_pictures_and_the_samples(self):
        self.check_all([*PICTURES, *SAMPLES.glob("*.c"), SAMPLES / "several_files"], 200)

    @slow
    def test_every_program_of_the_tests(self):
        self.check_all(LANGUAGE + OTHERS, 300)
