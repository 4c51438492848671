"""What the end-to-end tests share. LITTLEC names the binary under test, and
LITTLEC_EMULATOR any program, such as wine, that is needed to run it."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LITTLEC = str(Path(os.environ.get("LITTLEC", ROOT / "build" / "littlec")).resolve())
EMULATOR = os.environ.get("LITTLEC_EMULATOR", "").split()
SANITIZED = b"__asan_init" in Path(LITTLEC).read_bytes()
FLAGS = os.environ.get("LITTLEC_FLAGS", "").split()  # ctest runs most suites with --literal too
SAMPLES = ROOT / "samples"
PATIENCE = 120  # seconds; only there so that a hang ends

slow = unittest.skipUnless(os.environ.get("SLOW_TESTS"), "slow: SLOW_TESTS=1 runs it, as CI does")

# A sanitizer's report must not look like the status 1 of an error in the program.
os.environ["ASAN_OPTIONS"] = "exitcode=99:allocator_may_return_null=1"
os.environ["UBSAN_OPTIONS"] = "exitcode=99:print_stacktrace=1"


class Result:
    def __init__(self, done):
        self.status = done.returncode
        self.raw = done.stdout
        self.out = (done.stdout or b"").decode(errors="replace")
        self.err = done.stderr.decode(errors="replace")

    def messages(self):
        """Each error and warning, as (line, severity, text)."""
        found = re.findall(r"^[^\n|]*?:(\d+):\d+: (error|warning): (.*)$", self.err, re.M)
        return [(int(line), severity, text) for line, severity, text in found]


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return name

    def littlec(self, *arguments, typed="", **options):
        options = {"stdout": subprocess.PIPE, "cwd": self.folder, **options}
        return Result(subprocess.run(
            [*EMULATOR, LITTLEC, *FLAGS, *map(str, arguments)], stderr=subprocess.PIPE,
            input=typed if isinstance(typed, bytes) else typed.encode(), timeout=PATIENCE,
            **options))

    def run_c(self, source, *flags, **options):
        return self.littlec(*flags, self.write("p.c", source), **options)

    def assert_prints(self, result, out, status=0):
        self.assertEqual((result.err, result.out, result.status), ("", out, status))

    def assert_fails(self, result, status, *phrases):
        self.assertEqual(result.status, status, result.err)
        for phrase in phrases:
            self.assertIn(phrase, result.err)


def in_main(body, before=""):
    """A program whose `body` is on line 3."""
    return ("#include <stdio.h>\n#include <stdlib.h>\n"
            f"{before} int main(void) {{ {body} }}\n")
