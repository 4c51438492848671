"""The docs stay true: their commands are run, and their exercises built."""
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from support import LITTLEC, PATIENCE, ROOT, SANITIZED, Case, slow

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.S | re.M)


class Docs(Case):
    def test_each_command_prints_what_the_page_shows(self):
        sessions = [session for page in PAGES for session in blocks(page, "console")]
        self.assertGreater(len(sessions), 10)
        path = {**os.environ, "PATH": f"{Path(LITTLEC).parent}{os.pathsep}{os.environ['PATH']}"}
        for session in sessions:
            command, shown = session[len("$ "):].split("\n", 1)
            with self.subTest(command):
                done = subprocess.run(command, shell=True, cwd=ROOT, env=path, text=True,
                                      stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                      stderr=subprocess.STDOUT, timeout=PATIENCE)
                pieces = map(re.escape, re.split(r"^\.\.\.\n", shown, flags=re.M))
                self.assertRegex(done.stdout, r"\A" + r"(?:.*\n)+".join(pieces) + r"\Z")

    def test_links_and_file_names_lead_somewhere(self):
        for page in PAGES:
            text = page.read_text()
            for target in re.findall(r"\]\(([^)#]+)", text):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
            for name in re.findall(r"(?:samples|extensions|tests)/[\w/.-]*\w", text):
                self.assertTrue((ROOT / name).exists(), f"{page.name}: {name}")

    def test_the_man_page_has_every_option(self):
        manual = (ROOT / "docs/littlec.1").read_text().replace("\\-", "-")
        options = set(re.findall(r"^  (-[\w-]+)", self.littlec("--help").out, re.M))
        self.assertEqual(options, set(re.findall(r"(?<= )-[\w-]+", " ".join(
            re.findall(r"^\.TP\n(.*)", manual, re.M)))) - {"-"})

    def test_the_limits_page_has_every_limit(self):
        constants = r"\b(?:MAX|DEFAULT)_[A-Z_]+"
        self.assertEqual(*(set(re.findall(constants, (ROOT / name).read_text()))
                           for name in ("extensions/base/host/limits.h", "docs/limits.md")))

    @slow
    @unittest.skipIf(SANITIZED, "it builds its own binary, so once is enough")
    def test_the_exercises_work(self):
        page, copy = ROOT / "docs/exercises.md", self.folder / "copy"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build*", ".git"))
        for change in "".join(blocks(page, "diff")).split("--- ")[1:]:
            name, *lines = change.splitlines(keepends=True)
            before = "".join(line[1:] for line in lines if line[0] != "+")
            text = (copy / name.strip()).read_text()
            self.assertEqual(text.count(before), 1, before)
            (copy / name.strip()).write_text(text.replace(before, "".join(x[1:] for x in lines)))
        for command in (["-B", "build", "-DCMAKE_BUILD_TYPE=None"], ["--build", "build", "-j2"]):
            subprocess.run(["cmake", *command], cwd=copy, check=True, stdout=subprocess.DEVNULL)
        for flags in ([], ["--literal"]):
            done = subprocess.run([copy / "build/littlec", *flags, "-"], input=blocks(page, "c")[0],
                                  text=True, capture_output=True, timeout=PATIENCE)
            self.assertIn(f"This prints `{done.stdout.strip()}`.", page.read_text(), done.stderr)
