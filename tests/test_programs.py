"""Runs the small programs that carry their own expectations, in comments:

    flags: ...      status: N      input: (lines)      output: (lines)
    error: TEXT     warning: TEXT  (on the line that the message must name)

A program must give exactly the messages that it lists, so a cascade fails it too.
"""
import re
import shutil
import subprocess
import unittest

from support import FLAGS, ROOT, SAMPLES, Case, Result, slow

LANGUAGE = sorted((ROOT / "tests" / "language").glob("*/*.c*"))
OTHERS = sorted(path for folder in (ROOT / "tests/errors", ROOT / "tests/dialects",
                                    ROOT / "tests/found", ROOT / "tests/courses",
                                    ROOT / "tests/quiet", SAMPLES / "mistakes")
                for path in folder.glob("*.c*"))
LONG_RUNS = ("calls", "endless_recursion", "strings")


class Program:
    def __init__(self, path):
        self.text = path.read_text(errors="replace")
        self.flags = self.field("flags: ", " ").split()
        self.input = self.field("input:\n", "")
        self.output = self.field("output:\n", "")
        self.messages = [
            (number - bool(above), severity, text.strip())
            for number, line in enumerate(self.text.split("\n"), 1)
            for severity, above, text in re.findall(
                r"/[/*] (error|warning)( above)?: (.*?)(?= /[/*] error| \*/|$)", line)]
        failing = any(severity == "error" for _, severity, _ in self.messages)
        self.status = int(self.field("status: ", " ") or failing)

    def field(self, opening, closing):
        found = re.search(rf"/\* {opening}(.*?){closing}\*/", self.text, re.S)
        return found.group(1) if found else ""


class Programs(Case):
    def check(self, path, *flags):
        program = Program(path)
        result = self.littlec(*program.flags, *flags, path, typed=program.input)
        given = result.messages()
        self.assertEqual([message[:2] for message in given],
                         [message[:2] for message in program.messages], result.err)
        for (_, _, text), (_, _, wanted) in zip(given, program.messages):
            self.assertIn(wanted, text)
        self.assertEqual((result.out, result.status), (program.output, program.status), result.err)
        return result

    def test_each_program_does_what_it_says(self):
        self.assertGreater(len(LANGUAGE), 20)
        for path in LANGUAGE + OTHERS:
            with self.subTest(path.name):
                result = self.check(path)
                self.assertEqual(bool(result.err), bool(result.messages()))

    @slow
    def test_tracing_never_changes_a_result(self):
        # A traced run also uses the careful copy of the interpreter, so this tests both copies.
        for path in LANGUAGE + OTHERS:
            with self.subTest(path.name):
                shown = ["--lines=1-1"] if path.stem in LONG_RUNS else []
                self.check(path, "--trace=statements,calls,vars,tokens,parser,search", *shown)

    @slow
    def test_recording_never_changes_a_result(self):
        for path in LANGUAGE + OTHERS:
            with self.subTest(path.name):
                self.check(path, "--html=page.html", "--html-steps=2000")

    @slow
    @unittest.skipIf(FLAGS, "no flag of littlec changes what gcc does")
    @unittest.skipUnless(shutil.which("gcc") and shutil.which("g++"), "needs gcc and g++")
    def test_gcc_agrees_with_the_expected_outputs(self):
        for path in LANGUAGE:
            with self.subTest(path.name):
                program = Program(path)
                compiler = "g++" if path.suffix == ".cpp" else "gcc"
                subprocess.run([compiler, "-w", path, "-o", self.folder / "native", "-lm"],
                               check=True)
                result = Result(subprocess.run([self.folder / "native"], cwd=self.folder,
                                               input=program.input.encode(), capture_output=True))
                self.assert_prints(result, program.output, program.status)
