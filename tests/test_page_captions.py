"""At every step of many programs, the caption names what the step did, and is true."""
import json
import os
import re
import shutil
import subprocess
from collections import Counter

from page_recording import CHANGES, KINDS, SENTENCE, programs, recording_in, states
from support import Case

CODE = r"\n([^\n]*)\n"
CLAUSE = rf"{CODE}(?: in {CODE})? (becomes|now points to) {CODE}"
FORMS = {"test": rf"{CODE} is (?:{CODE}, which is )?(true|false), so .*",
         "switch": rf"{CODE} is {CODE}, .*the switch .*",
         "made": rf"{CODE} is made, (with no value yet|with the value|pointing to|holding) ?(.*)\.",
         "changed": rf"{CLAUSE}(?:, and {CLAUSE})*\.",
         "call": r"\n(\w+)\(.*\)\n starts, in a new frame\.",
         "return": rf"{CODE} returns.*",
         "library": rf"{CODE} (gives|takes|writes|sets|changes|runs|opens|closes|moves|meets|"
                    r"is given).*",
         "jump": r"\n(break|continue|goto|longjmp)\n .*",
         "other": r"(The program|Recording) .*"}
LITERAL = r"'(?:\\[0-7]+|\\.|[^\\'])'|\d[\w.]*(?:(?<=e)[-+]\d+)?|NULL"


def scalars(shape, offset=0):
    """The offset and the kind of each cell."""
    if "members" in shape:
        return [cell for member in shape["members"]
                for cell in scalars(member["shape"], offset + member["offset"])]
    if "of" in shape:
        return [cell for i in range(shape["count"])
                for cell in scalars(shape["of"], offset + i * shape["of"]["size"])]
    return [(offset, shape["kind"])]


class Captions(Case):
    def setUp(self):
        super().setUp()
        self.seen, self.comparisons = Counter(), {}

    def check_change(self, clause, write, boxes):
        """The value in a caption is in the cell that was written, unless that has another type."""
        target, _, verb, value = clause
        _, key, offset, _ = write
        if key not in boxes or value[0] in '{"':
            return
        cells = [boxes[key][2].get(i) for i, (at, _) in enumerate(self.cells[key]) if at == offset]
        if any(isinstance(cell, list) for cell in cells) or verb == "now points to":
            self.assertTrue(not cells or verb == "now points to" or "dangling" in value or
                            len(cells) > 1)
        elif len(cells) == 1 and not self.is_packed[key] and (
                ("'" in value) == ("'" in cells[0]) or target.startswith(boxes[key][1])):
            self.seen["values"] += 1
            self.assertEqual(cells, [value])

    def check_step(self, step, calls, boxes, where):
        sentence, _, aside = step[SENTENCE].partition(" Meanwhile ")
        form, match = next(((form, match) for form, pattern in FORMS.items()
                            if (match := re.fullmatch(pattern, sentence, re.S))), (None, None))
        self.assertIsNotNone(form, "a caption of no known form")
        self.seen[form] += 1
        kind = KINDS[step[0]]
        writes = [change for change in step[CHANGES] if change[0] == "write"]
        clauses = re.findall(CLAUSE, aside) + re.findall(CLAUSE, sentence)
        self.assertEqual(len(clauses), len(writes), "a store is not told")
        for i, (clause, write) in enumerate(zip(clauses, writes)):
            if write[:3] not in [later[:3] for later in writes[i + 1:]] and kind != "return":
                self.check_change(clause, write, boxes)
        if form == "test":
            self.assertEqual(match[3], kind)
            self.comparisons.setdefault((match[2] or match[1], kind == "true"), where)
        elif form in ("call", "return"):
            self.assertEqual((kind, match[1]), (form, calls[-1]))
        elif form == "made":
            values = [cells.get(0, "?") for home, name, cells in boxes.values()
                      if (home, name) == (len(calls) - 1, match[1])]
            self.assertTrue(values or len(boxes) >= 200, "what is made is not drawn")
            if match[2] == "with the value" and values and not isinstance(values[-1], list):
                self.assertIn(match[3].strip("\n"), values)

    def check_characters(self, boxes):
        """A block that only a char * leads to is drawn as characters."""
        for key, (_, _, cells) in boxes.items():
            target = cells.get(0)
            if (self.types[key] in ("char *", "const char *") and isinstance(target, list)
                    and target[0] in boxes and boxes[target[0]][0] == -2):
                self.seen["strings"] += 1
                self.assertNotEqual(self.types[target[0]], "", "a string is drawn as numbers")

    def check(self, path, recording):
        self.cells, self.types, self.is_packed, phrases = {}, {}, {}, recording["phrases"]
        for number, (step, (calls, boxes)) in enumerate(zip(recording["steps"], states(recording))):
            for _, key, _, _, type_name, shape in (c for c in step[CHANGES] if c[0] == "+"):
                self.cells[key] = scalars(json.loads(phrases[shape]))
                self.types[key] = phrases[type_name]
                offsets = [offset for offset, _ in self.cells[key]]
                self.is_packed[key] = len(set(offsets)) < len(offsets)  # a union, or bit-fields
            where = f"{path}, step {number + 1}: {step[SENTENCE]!r}"
            try:
                self.check_step(step, calls, boxes, where)
                self.check_characters(boxes)
            except AssertionError as fault:
                self.fail(f"{where}: {fault}")

    def check_comparisons(self):
        """gcc reads each test as the caption shows it, if that is all values."""
        shown = [(text, holds, where) for (text, holds), where in self.comparisons.items()
                 if re.fullmatch(r"[-<>=!&|() ]*", re.sub(LITERAL, "", text))]
        self.write("oracle.c", "#include <stdio.h>\nint main(void) {\n" + "".join(
            f"putchar(({text.replace('NULL', '0')}) ? 'T' : 'F');\n" for text, _, _ in shown) + "}")
        subprocess.run(["gcc", "-w", "-o", "oracle", "oracle.c"], cwd=self.folder, check=True)
        results = subprocess.check_output([self.folder / "oracle"], text=True)
        self.assertEqual([where for (_, holds, where), result in zip(shown, results, strict=True)
                          if holds != (result == "T")], [])
        self.assertGreater(len(shown), 300)

    def test_every_step(self):
        for path, flags, typed, most_steps in programs():
            with self.subTest(str(path)):
                (self.folder / "p.html").unlink(missing_ok=True)
                self.littlec("--html=p.html", f"--html-steps={most_steps}", *flags, path,
                             typed=typed)
                self.check(path, recording_in((self.folder / "p.html").read_text()))
        if shutil.which("gcc"):
            self.check_comparisons()
        for what in ("test", "made", "changed", "call", "library", "values"):
            self.assertGreater(self.seen[what], 50, what)
        if "PAGE_PROGRAMS" not in os.environ:
            self.assertGreater(self.seen["strings"], 50)
