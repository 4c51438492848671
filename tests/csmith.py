#!/usr/bin/env python3
"""Compares littlec with gcc on random programs. Needs Debian's csmith and libcsmith-dev.

Usage: tests/csmith.py [COUNT [FIRST_SEED [LITTLEC [CSMITH_OPTION...]]]]
Programs that run natively for over 0.1 s are left out, and do not count.
"""
import itertools
import subprocess
import sys
import tempfile
from pathlib import Path

HEADERS = "-I/usr/include/csmith"
NATIVE_SECONDS = 0.1


def run(command, folder, seconds=None):
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=seconds)


def compare(seed, littlec, options, folder):
    """True if both print the same checksum; None if the program is left out."""
    run(["csmith", "--seed", str(seed), "--no-packed-struct", *options, "-o", "p.c"], folder)
    run(["gcc", "-w", HEADERS, "p.c", "-o", "p"], folder).check_returncode()
    try:
        native = run(["./p"], folder, NATIVE_SECONDS)
    except subprocess.TimeoutExpired:
        return None
    ours = run([littlec, "-w", HEADERS, "p.c"], folder)
    same = "checksum" in native.stdout and (ours.returncode, ours.stdout) == (0, native.stdout)
    if not same:
        print(f"seed {seed}: gcc gives {native.stdout!r}, littlec {ours.stdout!r}\n"
              f"{ours.stderr[:600]}", flush=True)
    return same


def main():
    defaults = ["500", "1", Path(__file__).resolve().parent.parent / "build" / "littlec"]
    count, first, littlec, *options = sys.argv[1:] + defaults[len(sys.argv) - 1:]
    with tempfile.TemporaryDirectory() as folder:
        tried = (compare(seed, Path(littlec).resolve(), options, folder)
                 for seed in itertools.count(int(first)))
        results = list(itertools.islice((same for same in tried if same is not None), int(count)))
    print(f"{sum(results)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
