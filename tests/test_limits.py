"""Each limit holds up to its value, and is refused by name far beyond it."""
import os
import resource
import subprocess
import unittest

from support import LITTLEC, SANITIZED, Case, in_main, slow

NESTED = {
    "parentheses": lambda n: f"main() {{ return {'(' * n}0{')' * n}; }}",
    "operators": lambda n: f"main() {{ return {'!' * n}0; }}",
    "casts": lambda n: f"main() {{ return {'(int)' * n}0; }}",
    "assignments": lambda n: f"main() {{ int a; return {'a = ' * n}0; }}",
    "choices": lambda n: f"main() {{ return {'0 ? 1 : ' * n}0; }}",
    "calls": lambda n: f"main() {{ return {'abs(' * n}0{')' * n}; }}",
    "subscripts": lambda n: f"int a[1]; main() {{ return {'a[' * n}0{']' * n}; }}",
    "blocks": lambda n: f"main() {{ {'{' * n}{'}' * n} }}",
    "ifs": lambda n: f"main() {{ {'if (1) {' * n}{'}' * n} }}",
    "bare loops": lambda n: f"main() {{ {'while (0) ' * n}; }}",
    "declarators": lambda n: f"int {'(' * n}a{')' * n}; main() {{ }}",
    "pointers": lambda n: f"int {'*' * n}a; main() {{ }}",
    "arrays": lambda n: f"int a{'[1]' * n}; main() {{ }}",
    "initialisers": lambda n: f"int a = {'{' * n}0{'}' * n}; main() {{ }}",
    "structures": lambda n: f"{'struct {' * n} int a; {'} a;' * n} main() {{ }}",
    "macro calls": lambda n: f"#define F(x) x\nmain() {{ return {'F(' * n}0{')' * n}; }}",
    "#if": lambda n: f"#if {'(' * n}1{')' * n}\nmain() {{ }}\n#endif",
}
RECURSION = "int f(int n) { if (n == 0) return 0; return 1 + f(n - 1); } main() { print(f(N)); }"
needs_plain_build = unittest.skipIf(SANITIZED, "ASan needs more address space and a smaller stack")


def limited(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


IN_2_GB = {} if SANITIZED else {"preexec_fn": limited(resource.RLIMIT_AS, 2 * 10**9)}


class RunLimits(Case):
    def test_steps(self):
        for loop in ("while (1)\n;", "for (;;)\n{}", "do\n{} while (1);", "again:\ngoto again;"):
            with self.subTest(loop):
                result = self.run_c(f"main() {{ print(1);\n{loop} }}", "--max-steps=1000")
                self.assert_fails(result, 3, "p.c:3:", "--max-steps")
                self.assertEqual(result.out, "1 ")
        self.assert_prints(self.run_c("main() { 1; 2; 3; }", "--max-steps=4"), "")
        self.assert_fails(self.run_c("main() { 1; 2; 3; }", "--max-steps=3"), 3)

    def test_memory(self):
        for body in ("for (;;) malloc(1000);", "for (;;) malloc(0);", "char a[20000000];",
                     "static char a[20000000];", "char *p = 0; for (int n = 1;; n *= 2) "
                     "p = realloc(p, n);", "int a[1000]; main();"):
            with self.subTest(body):
                result = self.run_c(in_main(body), "--max-memory=16M")
                self.assert_fails(result, 3, "p.c:3:", "16 MiB", "--max-memory")
        source = in_main("for (int i = 0; i < 20; i++) free(malloc(10000000));")
        self.assert_prints(self.run_c(source, "--max-memory", "16M"), "")

    def test_an_object_too_large_for_any_limit(self):
        self.assert_fails(self.run_c("char a[1L << 40]; main() { }"), 3, "2 GiB")
        self.assert_fails(self.run_c("main() { long n = 1L << 62; int a[n][n]; }"), 3, "2 GiB")

    def test_depth(self):
        self.assert_prints(self.run_c(RECURSION, "-DN=49", "--max-depth=50"), "49 ")
        self.assert_fails(self.run_c(RECURSION, "-DN=50", "--max-depth=50"), 3, "--max-depth")

    @needs_plain_build
    @slow
    def test_recursion_to_the_default_depth(self):
        self.assert_prints(self.run_c(RECURSION, "-DN=99999"), "99999 ")
        self.assert_prints(self.run_c(RECURSION, "-DN=99999", "--trace", "--lines=9"), "99999 ")
        self.assert_prints(self.run_c(RECURSION, "-DN=999999", "--max-depth=1M"), "999999 ")

    def test_a_small_host_stack_never_ends_in_a_signal(self):
        small = {"preexec_fn": limited(resource.RLIMIT_STACK, 1024 * 1024)}
        deep = f"f(int n) {{ {'if (1) {' * 300} {'1 + (' * 300} f(n) {')' * 300}; {'}' * 300} }}"
        for source in ("main() { main(); }", deep + " main() { f(1); }"):
            self.assert_fails(self.run_c(source, **small), 3, "too many nested function calls")

    def test_output(self):
        result = self.run_c('main() { for (;;) print("abc"); }', "--max-output=10")
        self.assert_fails(result, 3, "--max-output")
        self.assertEqual(result.out, "abc abc ab")
        source = in_main("FILE *f = tmpfile(); for (;;) fputc(0, f);")
        self.assert_fails(self.run_c(source, "--max-output=1K"), 3, "--max-output")

    def test_a_field_too_wide(self):
        self.assert_fails(self.run_c('main() { printf("%*d", 2000000000, 1); }'), 3, "field limit")

    def test_no_files(self):
        self.write("kept", "text")
        for call in ('fopen("kept", "r")', 'fopen("new", "w")', 'remove("kept")', "tmpfile()",
                     'rename("kept", "new")', 'freopen("new", "w", stdout)'):
            with self.subTest(call):
                self.assert_fails(self.run_c(in_main(call + ";"), "--no-files"), 3, "--no-files")
                self.assertEqual(sorted(os.listdir(self.folder)), ["kept", "p.c"])

    def test_no_files_keeps_include_within_the_programs_folders(self):
        self.write("secret.h", "int secret_word;")
        self.write("work/own.h", "")
        self.write("lib/given.h", "")
        (self.folder / "work/link.h").symlink_to("../secret.h")
        for name, status in (("own.h", 0), ("given.h", 0), ("../secret.h", 3), ("link.h", 3),
                             (self.folder / "secret.h", 3), ("../lib/../secret.h", 3)):
            with self.subTest(name):
                self.write("work/p.c", f'#include "{name}"\nmain() {{ }}')
                result = self.littlec("--no-files", "-Ilib", "work/p.c")
                self.assertEqual(result.status, status, result.err)


class SourceLimits(Case):
    def test_nesting_up_to_the_limit_works(self):
        for name, make in NESTED.items():
            with self.subTest(name):
                self.assert_prints(self.run_c(make(1000)), "")

    @slow
    def test_nesting_far_past_the_limit_is_refused(self):
        for name, make in NESTED.items():
            with self.subTest(name):
                self.assert_fails(self.run_c(make(300000), **IN_2_GB), 3, "limit")

    def test_long_chains_are_not_nesting(self):
        chain = " else ".join(f"if (n == {i}) print({i});" for i in range(20000))
        self.assert_prints(self.run_c(f"main() {{ int n = 19999; {chain} }}"), "19999 ")
        self.assert_prints(self.run_c(f"main() {{ print({'1 + ' * 99999}1); }}"), "100000 ")
        self.assert_prints(self.run_c(f"main() {{ print({'1 && ' * 99999}1); }}"), "1 ")
        cases = "".join(f"case {i}: " for i in range(20000))
        self.assert_prints(self.run_c(f"main() {{ switch (7) {{ {cases} print(1); }} }}"), "1 ")

    def test_source_size(self):
        self.assert_prints(self.run_c("main() { }".ljust(16 * 2**20)), "")
        self.assert_fails(self.run_c("main() { }".ljust(16 * 2**20 + 1)), 3, "16 MiB")
        self.assert_fails(self.littlec("/dev/zero", **IN_2_GB), 3, "16 MiB")

    @slow
    def test_macros_that_multiply(self):
        for leaf in ("1 +", "", '"' + "x" * 1000 + '"'):
            with self.subTest(leaf[:5]):
                doubling = "".join(f"#define M{i + 1} M{i} M{i}\n" for i in range(60))
                source = f"#define M0 {leaf}\n{doubling}main() {{ M60 }}"
                self.assert_fails(self.run_c(source, **IN_2_GB), 3, "16 MiB")
        for macro in ("#define F(x) x x", "#define G(x) x##x\n#define F(x) G(x)",
                      "#define G(x) #x\n#define F(x) G(x)"):
            with self.subTest(macro):
                source = f"{macro}\n{'F(' * 60}a{')' * 60}"
                self.assert_fails(self.run_c(source, **IN_2_GB), 3, "16 MiB")

    def test_includes(self):
        for i in range(200):
            self.write(f"{i}.h", f'#include "{i + 1}.h"\n' if i < 199 else "main() { }")
        self.assert_prints(self.run_c('#include "0.h"'), "")
        self.assert_fails(self.run_c('#include "p.c"\n#include "p.c"'), 3, "200 levels")
        self.assert_fails(self.run_c('#include "/dev/zero"'), 1, "not an ordinary file")

    def test_errors_without_end_are_cut_short(self):
        result = self.run_c("@;\n" * 100000)
        self.assert_fails(result, 1, "stopping after 200 errors")


class HostFailures(Case):
    ENDLESS = 'main() { for (;;) puts("line"); }'

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full:
            for source in (self.ENDLESS, 'main() { puts("short"); }'):
                self.assert_fails(self.run_c(source, stdout=full), 2, "No space left")
        source = in_main('FILE *f = fopen("/dev/full", "w"); fputs("x", f); print(fclose(f));')
        self.assert_prints(self.run_c(source), "-1 ")

    def test_a_closed_pipe(self):
        with subprocess.Popen([LITTLEC, self.write("p.c", self.ENDLESS)], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            process.stdout.close()
            self.assertIn(b"cannot write the output", process.stderr.read())
        self.assertEqual(process.returncode, 2)

    @needs_plain_build
    def test_a_failed_allocation(self):
        result = self.run_c("main() { print(1); for (;;) malloc(1 << 20); }",
                            preexec_fn=limited(resource.RLIMIT_AS, 100 * 2**20))
        self.assert_fails(result, 3, "out of memory")
        self.assertEqual(result.out, "1 ")
