"""At every step, children are on their own sides, arrows can be followed, and marks are in place.

STRUCTURES=N generates more structures. See page_recording.py for running this on other programs.
"""
import json
import os
from collections import Counter
from pathlib import Path

from browser.page_case import PHONE, PROJECTOR, PageCase
from page_recording import programs
from page_structures import structure

TRUTH = (Path(__file__).parent / "truth.js").read_text().rstrip(";\n")


class Truth(PageCase):
    def check(self, sides=("left", "right")):
        seen = self.value(f"({TRUTH})({json.dumps(sides)})")
        self.assertEqual(self.browser.heard("Runtime.exceptionThrown"), [])
        self.assertEqual(seen.pop("faults")[:3], [])
        return Counter(seen)

    def test_generated_structures(self):
        seen = Counter()
        for seed in range(int(os.environ.get("STRUCTURES", 18))):
            text, sides = structure(seed)
            with self.subTest(seed=seed):
                self.open(self.write("p.c", text), size=PHONE if seed % 4 == 3 else PROJECTOR)
                seen += self.check(sides or ())
                self.assertEqual(self.text("#sentence"), "The program has ended with status 0.")
        self.assertGreater(seen["children"], 5000)
        self.assertGreater(seen["arrows"], 10000)

    def test_programs(self):
        seen = Counter()
        for path, flags, typed, most_steps in programs():
            with self.subTest(str(path)):
                self.open(path, *flags, f"--html-steps={most_steps}", typed=typed)
                seen += self.check()
        self.assertGreater(seen["arrows"], 1000)
        self.assertGreater(seen["marks"], 10)
