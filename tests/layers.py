#!/usr/bin/env python3
"""Usage: tests/layers.py BUILD_FOLDER [BOOK_FOLDER]

Holds the folders to their order by the symbols that each object file needs. Then links the
interpreter without advice/ and tools/, and runs the texts' programs on that."""
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Each may use itself and what comes before it.
ORDER = ["base/host", "base/lexicon", "base/types", "base/preprocessor", "base/memory", "library",
         "engine", "advice", "tools"]
CHAPTER = ["littlec.c", "parser.c", "lclib.c"]
# These two are compiled from copies that tell the page which line is running.
MARKED = {"littlec.c": "littlec.dir/marked_littlec.c.o",
          "parser.c": "interpreter.dir/marked_parser.c.o"}
DIALECTS = {"little-c": "littlec", "mini-cpp": "minicpp", "c-minus": "cminus",
            "crenshaw": "crenshaw"}


def words_of(header):
    text = re.sub(r"/\*.*?\*/", "", (ROOT / "extensions" / header).read_text(), flags=re.S)
    return set(re.findall(r"\w+", text))


# The ways upwards: main() calls the command line, and the library reaches a program by checked
# calls. The texts' own functions, in lclib.c, are part of the library too.
DOORS = {"littlec.c": {"follow_command_line"},
         "library": words_of("engine/run/checked_calls.h") | {"internal_func", "seed_random"}}


def objects_in(build):
    """For each source file, by its path within extensions/, its object file."""
    found = {re.sub("^extensions/", "", str(path.relative_to(ROOT))): path
             for path in [*ROOT.glob("*.c"), *ROOT.glob("extensions/**/*.c")]}
    targets = {name: build / "CMakeFiles" / MARKED.get(
        name, f"interpreter.dir/{path.relative_to(ROOT)}.o") for name, path in found.items()}
    return {name: path for name, path in targets.items()
            if path.exists() or not name.startswith(("base/host/system_", "tools/playground/"))}


def rank_of(source):
    return ORDER.index("engine" if source in CHAPTER else
                       next(layer for layer in ORDER if source.startswith(layer + "/")))


def symbols(path, which):
    listing = subprocess.check_output(["nm", "--extern-only", which, path], text=True)
    return {line.split()[-1] for line in listing.splitlines()}


def wrong_uses(objects):
    homes = {name: source for source, path in objects.items()
             for name in symbols(path, "--defined-only")}
    return [f"{source} uses {name}, from {homes[name]}"
            for source, path in objects.items()
            for name in sorted(symbols(path, "--undefined-only") & homes.keys())
            if rank_of(homes[name]) > rank_of(source)
            and name not in DOORS.get(source.split("/")[0], ())]


def run_bare(bare, folder):
    runs = 0
    for text, dialect in DIALECTS.items():
        for expected in sorted((folder / text).glob("*.out")):
            [program] = [path for path in expected.parent.glob(expected.stem + ".*")
                         if path.suffix not in (".in", ".out")]
            typed = expected.with_suffix(".in")
            out = subprocess.check_output([bare, dialect, program],
                                          input=typed.read_bytes() if typed.exists() else b"")
            if out != expected.read_bytes():
                sys.exit(f"Without advice/ and tools/, {program} prints something else.")
            runs += 1
    if runs == 0:
        sys.exit(f"There are no programs in {folder}.")
    return runs


def main(build, *books):
    objects = objects_in(build)
    wrong = wrong_uses(objects)
    if wrong:
        sys.exit("\n".join(wrong))
    lower = [path for source, path in objects.items() if rank_of(source) < ORDER.index("advice")]
    subprocess.run(["cc", f"-I{ROOT}", f"-I{ROOT}/extensions", ROOT / "tests/bare/command_line.c",
                    *lower, "-lm", "-pthread", "-o", build / "bare"], check=True)
    runs = sum(run_bare(build / "bare", folder) for folder in (ROOT / "samples", *books))
    print(f"{len(objects)} files keep to their layers, "
          f"and {len(lower)} of them run {runs} programs.")


if __name__ == "__main__":
    main(*(Path(word).resolve() for word in sys.argv[1:]))
