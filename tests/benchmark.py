#!/usr/bin/env python3
"""Measures littlec against CPython, gcc -O0 and tcc, as ratios taken in turn in one run.

Usage: tests/benchmark.py [LITTLEC] [NAME...]
It checks every output, and exits with 1 if one is wrong. No timing makes it fail.
"""
import math
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
PYTHON = "/usr/bin/python3"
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


def speed(littlec, folder, names):
    print("| Program | Time / CPython | Time / gcc -O0 | Peak MB |\n|---|---|---|---|")
    ratios = []
    for source in sorted((HERE / "bench").glob("*.c")):
        if names and source.stem not in names:
            continue
        native = folder / source.stem
        header = write(folder, "texts.h", TEXTS_LIBRARY)
        subprocess.run(["gcc", "-O0", "-w", "-include", header, source, "-o", native], check=True)
        commands = [[littlec, source], [PYTHON, "-E", source.with_suffix(".py")], [native]]
        (ours, python, gcc), outputs = best_times(commands)
        expected = source.with_suffix(".out")
        if len(set(outputs + ([expected.read_bytes()] if expected.exists() else []))) != 1:
            sys.exit(f"{source.stem}: the outputs differ")
        ratios.append(ours / python)
        print(f"| {source.stem} | {ratios[-1]:.2f} | {ours / gcc:.0f} "
              f"| {peak_mb(commands[0]):.1f} |", flush=True)
    mean = math.exp(sum(map(math.log, ratios)) / len(ratios))
    print(f"\nGeometric mean {mean:.2f}; slowest {max(ratios):.2f}")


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


def main():
    littlec = Path(sys.argv[1]) if len(sys.argv) > 1 else HERE.parent / "build" / "littlec"
    names = sys.argv[2:]
    with tempfile.TemporaryDirectory() as folder:
        if names != ["marking"]:
            speed(littlec.resolve(), Path(folder), names)
        for measure in (start_up, memory, scale, many_files, marking):
            if not names or measure.__name__ in names:
                measure(littlec.resolve(), Path(folder))


if __name__ == "__main__":
    main()
