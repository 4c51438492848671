#!/usr/bin/env python3
"""Measures littlec against Lua, CPython, Valgrind, gcc -O0 and tcc, as ratios taken in one run.

Usage: [EARLIER=OTHER_LITTLEC] tests/benchmark.py [LITTLEC] [NAME...]
It checks every output, and exits with 1 if one is wrong. No timing makes it fail.
"""
import math
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
PYTHON = "/usr/bin/python3"
EARLIER = os.environ.get("EARLIER")
ROUNDS = 5
TEXTS_LIBRARY = '#include <stdio.h>\n#define print(n) printf("%d ", n)\n'


def timed(command):
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.PIPE, stdin=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start, done.stdout


def best_times(commands, rounds=ROUNDS):
    """The least time of each command, run in turn so that all meet the same conditions."""
    runs = [[timed(command) for command in commands] for _ in range(rounds)]
    return [min(run[i][0] for run in runs) for i in range(len(commands))], [r[1] for r in runs[0]]


def peak_mb(command):
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, check=True)
    return int(done.stderr.split()[-1]) / 1024


def write(folder, name, text):
    (folder / name).write_text(text)
    return folder / name


def instructions(command):
    """In millions. Unlike times, these hardly change from one x86-64 machine to the next."""
    done = subprocess.run(["valgrind", "--tool=cachegrind", "--cache-sim=no",
                           "--cachegrind-out-file=/dev/null", *command], check=True, text=True,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    return int(re.search(r"I +refs: +([\d,]+)", done.stderr)[1].replace(",", "")) / 1e6


def figures_of(littlec, folder, source):
    native = folder / source.stem
    header = write(folder, "texts.h", TEXTS_LIBRARY)
    subprocess.run(["gcc", "-O0", "-w", "-include", header, source, "-o", native], check=True)
    ours = [littlec, source]
    rivals = {"Lua": ["lua5.4", source.with_suffix(".lua")],
              "CPython": [PYTHON, "-E", source.with_suffix(".py")],
              "gcc -O0": [native],
              **({"earlier": [EARLIER, source]} if EARLIER else {})}
    (time_taken, *times), outputs = best_times([ours, *rivals.values()])
    expected = source.with_suffix(".out")
    if len(set(outputs + ([expected.read_bytes()] if expected.exists() else []))) != 1:
        sys.exit(f"{source.stem}: the outputs differ")
    count = instructions(ours)
    return {**{f"Time / {name}": time_taken / theirs for name, theirs in zip(rivals, times)},
            "Time / Valgrind": time_taken / timed(["valgrind", "-q", native])[0],
            "Million instructions": count,
            **{f"Instructions / {name}": count / instructions(rivals[name])
               for name in ("Lua", "CPython", "earlier") if name in rivals},
            "Peak MB": peak_mb(ours)}


def print_row(name, figures):
    cells = (f"{figure:.{2 if figure < 2.5 else 1 if figure < 20 else 0}f}" for figure in figures)
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def speed(littlec, folder, names):
    rows = []
    for source in sorted((HERE / "bench").glob("*.c")):
        if not names or source.stem in names or "speed" in names:
            figures = figures_of(littlec, folder, source)
            if not rows:
                print(f"| Program | {' | '.join(figures)} |\n|---|{'---|' * len(figures)}")
            rows.append(figures.values())
            print_row(source.stem, figures.values())
    if rows:
        print_row("**Geometric mean**",
                  (math.exp(sum(map(math.log, column)) / len(column)) for column in zip(*rows)))


def itself(littlec, folder):
    """A large program of many files: Little C's own source, which then runs a smaller sort.c."""
    sources = [path for path in (*HERE.parent.glob("*.c"), *HERE.parent.glob("extensions/**/*.c"),
                                 littlec.parent / "page_files.c")
               if not path.name.startswith(("system_posix", "system_w", "web_"))]
    inner = write(folder, "inner.c", (HERE / "bench/sort.c").read_text()
                  .replace("150000", "3000").replace("149999", "2999"))
    words = ["-w", f"-I{HERE.parent}", f"-I{HERE.parent / 'extensions'}",
             '-DLITTLEC_VERSION="inner"', *sorted(sources), "--", inner]
    commands = [[each, *words] for each in (littlec, EARLIER) if each]
    times, outputs = best_times(commands)
    if set(outputs) != {timed([littlec, inner])[1]}:
        sys.exit("itself: the outputs differ")
    counts = [instructions(command) for command in commands]
    print(f"\nLittle C under Little C, from {len(sources)} files: {times[0]:.1f} s, "
          f"{counts[0]:.0f} million instructions")
    if EARLIER:
        print(f"Against the earlier build: time {times[0] / times[1]:.2f}, "
              f"instructions {counts[0] / counts[1]:.2f}")


def start_up(littlec, folder):
    hello = write(folder, "hello.c", '#include <stdio.h>\nint main(void) { puts("hello"); }\n')
    print(f"\nHello, world: {peak_mb([littlec, hello]):.1f} MB", end="")
    if shutil.which("tcc"):
        (ours, tcc), _ = best_times([[littlec, hello], ["tcc", "-run", hello]], rounds=100)
        print(f"; time / tcc -run {ours / tcc:.2f}", end="")
    print()


def memory(littlec, folder):
    fill = "for (int i = 0; i < N; i++) a[i] = i; return a[N - 1] != N - 1; }"
    arrays = {
        "global": "int a[N]; int main(void) { " + fill,
        "local": "int main(void) { int a[N]; " + fill,
        "heap": "int main(void) { int *a = malloc(N * sizeof *a); " + fill,
    }
    print("\n| Array of 64 MB | Peak MB |\n|---|---|")
    for name, text in arrays.items():
        print(f"| {name} | {peak_mb([littlec, '-DN=16777216', write(folder, 'a.c', text)]):.1f} |")
    bodies = {"calls": "f(i);", "declares arrays": "int a[50]; a[0] = i;",
              "allocates and frees": "free(malloc(50));"}
    print("\n| A loop that | Peak MB, 300,000 turns | 3,000,000 turns |\n|---|---|---|")
    for name, body in bodies.items():
        source = write(folder, "a.c", "int f(int n) { int *p = &n; return *p; }\n"
                       f"int main(void) {{ for (int i = 0; i < N; i++) {{ {body} }} }}")
        peaks = [peak_mb([littlec, f"-DN={turns}", source]) for turns in (300000, 3000000)]
        print(f"| {name} | {peaks[0]:.1f} | {peaks[1]:.1f} |")


def large_program(kind, n):
    """A program with n of something, whose loop always does the same work with the last of them."""
    each = range(n)
    before, body = {
        "statements": ("void unused(int x) {" + "x = x * 3 + 1;\n" * n + "}", "s += 1;"),
        "functions": ("".join(f"int f{i}(int x) {{ return x + {i % 7}; }}\n" for i in each),
                      f"s = f{n - 1}(0);"),
        "globals": ("".join(f"int g{i} = {i % 7};\n" for i in each), f"s = g{n - 1};"),
        "cases": ("int pick(int x) { switch (x) {"
                  + "".join(f"case {i * 3}: return 1;\n" for i in each) + "} return 0; }",
                  f"s = pick({(n - 1) * 3});"),
    }[kind]
    return f"{before}\nint main(void) {{ int s = 0; for (int i = 0; i < 30000000; i++) {body} }}\n"


def scale(littlec, folder):
    print("\n| 100,000 in place of 10,000 | Load time | Time per step |\n|---|---|---|")
    for kind in ("statements", "functions", "globals", "cases"):
        sources = [write(folder, f"{n}.c", large_program(kind, n)) for n in (10000, 100000)]
        times, _ = best_times([[littlec, "-w", *flags, source]
                               for flags in (["--check"], []) for source in sources], rounds=5)
        step = (times[3] - times[1]) / (times[2] - times[0])
        print(f"| {kind} | {times[1] / times[0]:.1f} | {step:.2f} |", flush=True)


def module(number):
    """A file of 1,000 lines: 71 functions, each of which calls one in the next file."""
    lines = ["#include <stdio.h>", "#include <stdlib.h>", "#include <string.h>",
             '#include "all.h"', "static int calls;",
             "int main(void) { return 0; }" if number == 0 else ""]
    for i in range(71):
        lines += f"""\
int f{number}_{i}(struct item *list, int n)
{{
    int total = {i};
    for (struct item *each = list; each != NULL && n > 0; each = each->next) {{
        if (strcmp(each->name, "item {i}") == 0)
            total += each->count * n--;
        else if (each->count % {i + 2} == 1)
            printf("%s: %d\\n", each->name, each->count);
        else
            total -= f{(number + 1) % 30}_{i}(each->next, n / 2);
    }}
    calls++;
    return abs(total);
}}""".splitlines()
    return "\n".join(lines) + "\n"


def many_files(littlec, folder):
    write(folder, "all.h", "struct item { char name[20]; int count; struct item *next; };\n")
    files = []
    for n in range(30):
        write(folder, f"m{n}.h", "".join(f"int f{n}_{i}(struct item *, int);\n" for i in range(71)))
        files.append(write(folder, f"m{n}.c", module(n).replace(
            "static int calls;", f'#include "m{(n + 1) % 30}.h"\nstatic int calls;')))
    (ours, gcc), _ = best_times([[littlec, "--check", *files], ["gcc", "-fsyntax-only", *files]])
    print(f"\n30,000 lines in 30 files: load time / gcc -fsyntax-only {ours / gcc:.2f}")


def marking(littlec, folder):
    """Each submission is the sample class's right answer under other names."""
    answer = (HERE.parent / "samples/class/handed-in/ada.c").read_text()
    programs = [write(folder, f"student{n}.c", answer.replace("largest", f"largest{n}"))
                for n in range(200)]
    (folder / "cases").mkdir()
    for n in range(1, 11):
        numbers = [i * 37 % 101 - 50 for i in range(10 * n)]
        write(folder, f"cases/{n}.in", f"{len(numbers)}\n{' '.join(map(str, numbers))}\n")
        write(folder, f"cases/{n}.out", f"Sum: {sum(numbers)}\nLargest: {max(numbers)}\n")
    compile_each = ["sh", "-ec", 'for each; do gcc "$each" -o "$0"; done', folder / "a.out"]
    (ours, gcc), _ = best_times([[littlec, f"--test={folder / 'cases'}", *programs],
                                 [*compile_each, *programs]], rounds=1)
    print("\n| Marking | Seconds | Time / gcc compiling them |\n|---|---|---|")
    print(f"| 200 submissions on 10 cases | {ours:.1f} | {ours / gcc:.2f} |")


def processor_time(command):
    """With that of the processes that it starts. Other work on the machine changes it little."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    timed(command)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def class_size(littlec, folder):
    """A Moodle export. Each program has a header; with files, it reads one and writes another."""
    source = ('#include <stdio.h>\n#include "sum.h"\nint main(void) { int a, b; FILE *in = IN;\n'
              'fscanf(in, "%d%d", &a, &b); fprintf(OUT, "%d\\n", a + b); }\n')
    ways = {"No files": ("stdin", "stdout", {"in": "2 3", "out": "5"}),
            "`NAME.files` and `NAME.writes`": ('fopen("a.txt", "r")', 'fopen("b.txt", "w")',
                                               {"files/a.txt": "2 3", "writes/b.txt": "5"}),
            "`--allow-files`": (f'fopen("{write(folder, "a.txt", "2 3")}", "r")', "stdout",
                                {"out": "5"})}
    print("\n| Five cases, with feedback | 100 students | 1,000 | Ratio |\n|---|---|---|---|")
    for way, (name, (reads, writes, parts)) in enumerate(ways.items()):
        home = folder / f"class{way}"
        files = {f"cases/{n}.{part}": text for n in range(5) for part, text in parts.items()}
        for size, n in ((size, n) for size in (100, 1000) for n in range(size)):
            own = f"{size}/Student {n}_{n}_assignsubmission_file_"
            files[f"{own}/sum.c"] = source
            files[f"{own}/sum.h"] = f"#define IN {reads}\n#define OUT {writes}\n"
        for path, text in files.items():
            (home / path).parent.mkdir(parents=True, exist_ok=True)
            write(home, path, text)
        commands = [[littlec, f"--test={home}/cases", f"--class={home}/{size}",
                     f"--feedback={home}/feedback{size}",
                     *(["--allow-files"] if "--allow" in name else [])] for size in (100, 1000)]
        few, many = map(min, zip(*(map(processor_time, commands) for _ in range(3))))
        print(f"| {name} | {few:.2f} s | {many:.1f} s | {many / few:.1f} |", flush=True)


def main():
    littlec = Path(sys.argv[1]) if len(sys.argv) > 1 else HERE.parent / "build" / "littlec"
    names = sys.argv[2:]
    with tempfile.TemporaryDirectory() as folder:
        speed(littlec.resolve(), Path(folder), names)
        for measure in (itself, start_up, memory, scale, many_files, marking, class_size):
            if not names or measure.__name__ in names:
                measure(littlec.resolve(), Path(folder))


if __name__ == "__main__":
    main()
