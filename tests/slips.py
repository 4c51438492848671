#!/usr/bin/env python3
"""Makes one slip in each of many correct programs, and compares littlec's errors with clang's.

Usage: tests/slips.py FOLDER [COUNT [LITTLEC]]
A slip deletes, replaces or adds one mark of punctuation. Nothing is run.
"""
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

WORD = re.compile(r"""^[ \t]*#.*$|/\*[\s\S]*?\*/|//.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
                  r"|\d[\w.]*|\w+|(->|\+\+|--|&&|\|\||[<>=!+\-*/%]=|\S)", re.M)
CLANG = ["clang", "-fsyntax-only", "-w", "-std=gnu11"]


def error_lines(command, text, folder):
    """None if the program passes."""
    (folder / "p.c").write_text(text)
    done = subprocess.run([*command, "p.c"], cwd=folder, capture_output=True, text=True,
                          errors="replace")
    lines = [int(line) for line in re.findall(r"(?m)^p\.c:(\d+):\d+: error", done.stderr)]
    return lines if done.returncode != 0 else None


def with_slip(text, chance):
    mark = chance.choice([word for word in WORD.finditer(text) if word[1]])
    other = chance.choice(";;,,(){}[].:*=")
    typed = chance.choices(["", other, mark[0] + other], [55, 25, 20])[0]
    return text[:mark.start()] + typed + text[mark.end():], text.count("\n", 0, mark.start()) + 1


def main():
    defaults = [".", "1000", Path(__file__).resolve().parent.parent / "build" / "littlec"]
    source, count, littlec = sys.argv[1:] + defaults[len(sys.argv) - 1:]
    checkers = {"littlec": [Path(littlec).resolve(), "--check"], "clang": CLANG}
    texts = sorted({path.read_text(errors="replace") for path in Path(source).rglob("*.c")
                    if path.is_file()})
    chance, results = random.Random(1), []
    chance.shuffle(texts)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for text in texts:
            if len(results) == int(count):
                break
            if any(error_lines(each, text, folder) is not None for each in checkers.values()):
                continue
            text, line = with_slip(text, chance)
            found = [error_lines(each, text, folder) for each in checkers.values()]
            if found[1] is not None:
                results.append((line, [lines or [] for lines in found]))
    print(f"| Of {len(results)} slips | First error at the slip's line | One error | Both |")
    print("|---|---|---|---|")
    for i, name in enumerate(checkers):
        rows = [(found[i][:1] == [line], len(found[i]) == 1, found[i] == [line])
                for line, found in results]
        print(f"| {name} |", " | ".join(f"{sum(each) / len(rows):.0%}" for each in zip(*rows)), "|")


if __name__ == "__main__":
    main()
