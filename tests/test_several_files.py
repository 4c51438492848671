"""Programs in several files: which files count, linkage, and the tools."""
import re
import shutil
import subprocess
import unittest

from support import SAMPLES, Case, slow

SAMPLE = SAMPLES / "several_files"
SAMPLE_OUTPUT = "34+2* is 14\n12? has a stray ?\n7 pushes\n"
SHOWS_ARGUMENTS = ("int main(int argc, char **argv) { USE; for (int i = 1; i <= argc; i++) "
                   'puts(i < argc ? argv[i] : "."); }')
LINKED = {
    "shared.h": """\
#pragma once
#include <stdio.h>
#include <string.h>
typedef struct node { struct point { int x, y; } at; struct node *next; } node;
typedef struct hidden hidden;
enum colour { RED, GREEN };
extern int counter, table[], *second;
extern const char *const names[2];
node moved(node n, enum colour by);
hidden *secret(void);
int tell(const hidden *h), sum(int n, ...), (*comparison(void))(const char *, const char *);
int output(int n);
static int calls(void) { static int n; return ++n; }
inline int twice(int n) { return 2 * n; }
""",
    "a.c": """\
#include "shared.h"
#define OWN 1
typedef char unit;
struct own { char c; };
static int name = 1;
static int step(void) { return 10; }
int later(), *first = table, (*shown)(int) = output;
int main(void)
{
    extern double only_here;
    node n = moved((node){{1, 2}, NULL}, GREEN), (*move)(node, enum colour) = moved;
    counter += 5;
    printf("%d %d %d %d %s %g\\n", n.at.x, move(n, GREEN).at.y, *first, *second, names[1],
           only_here);
    printf("%d %d %d %zu %zu\\n", OWN, name, step(), sizeof(unit), sizeof(struct own));
    calls();
    later(3, 0.5);
    printf("%d %d %d %d\\n", tell(secret()), sum(2, 3, 4), shown == output, shown(twice(2)));
    printf("%d %d\\n", comparison() == strcmp, calls());
}
""",
    "b.c": """\
#include <stdarg.h>
#include "shared.h"
#include "shared.h"
#ifndef OWN
#define OWN 2
#endif
typedef long unit;
struct own { int a, b; };
struct hidden { int value; };
int counter = 1, table[] = {7, 8}, *second = &table[1], name = 2;
const char *const names[2] = {"red", "green"};
double only_here = 2.5;
extern int twice(int n);
int step(void) { return 20; }
node moved(node n, enum colour by) { n.at.x += by; n.at.y += by; return n; }
hidden *secret(void) { static hidden h = {42}; return &h; }
int tell(const hidden *h) { return h->value; }
int output(int n) { return -n; }
int (*comparison(void))(const char *, const char *) { return strcmp; }
int sum(int n, ...) { va_list l; va_start(l, n); return va_arg(l, int) + va_arg(l, int); }
int later(int n, double half)
{
    printf("%d %d %d %zu %zu ", OWN, name, step(), sizeof(unit), sizeof(struct own));
    return printf("%d %d %g\\n", counter, calls(), n * half);
}
"""}
LINKED_OUTPUT = "2 4 7 8 green 2.5\n1 1 10 1 1\n2 2 20 8 8 6 1 1.5\n42 7 1 -4\n1 2\n"


class Files(Case):
    def write_all(self, **files):
        return [self.write(f"{name}.c", text) for name, text in files.items()]

    def link(self, *flags, **files):
        return self.littlec(*flags, *self.write_all(**files))


class CommandLine(Files):
    def arguments(self, use, *words, before=""):
        self.write_all(a=before + SHOWS_ARGUMENTS.replace("USE", use),
                       b="int f(void) { return 0; } int n; void putch(int c) { puts(\"own\"); }")
        result = self.littlec("a.c", *words)
        self.assertEqual((result.err, result.status), ("", 0))
        return result.out.split()[:-1]

    def test_a_whole_program_gets_every_argument(self):
        self.assertEqual(self.arguments("", "b.c", "--", "x.c"), ["b.c", "--", "x.c"])
        self.assertEqual(self.arguments("abs(1)", "b.c", before="int abs(int), f(void);"), ["b.c"])

    def test_a_part_takes_the_c_files_up_to_dashes_or_anything_else(self):
        for use, before in (("f()", "int f(void);"), ("n++", "extern int n;")):
            self.assertEqual(self.arguments(use, "b.c", "--", "x.c", before=before), ["x.c"])
            self.assertEqual(self.arguments(use, "b.c", "x", "y.c", before=before), ["x", "y.c"])

    def test_a_file_without_main_takes_them_too(self):
        self.assert_prints(self.link(a="int n = 4;", b="extern int n; main() { print(n); }"), "4 ")

    def test_a_function_that_is_declared_is_looked_for_there_before_the_library(self):
        self.assertEqual(self.arguments("putch(65)", "b.c", before="void putch(int);"), ["own"])

    def test_a_library_name_is_looked_for_there_unless_main_reads_its_arguments(self):
        own = 'void print(int n) { printf("[%d]", n); } itoa(n) { return n; }'
        self.assert_prints(self.link(a="main(int n, char **v) { print(5); }", b=own), "[5]")
        self.assert_prints(self.link(a="main() { return itoa(3); }", b=own), "", 3)
        self.assert_prints(self.link(a="main() { print(5); }", b=own + "main() { }"), "5 ")
        self.assert_prints(self.link(a="main(int n, char **v) { print(v[1]); }", b=own), "b.c ")

    def test_a_header_in_the_list_is_passed_over_only_if_more_is_needed(self):
        self.assertEqual(self.arguments("f()", "b.h", "b.c", "x.h", before="int f();"), ["x.h"])
        self.assertEqual(self.arguments("f()", "b.c", "x.h", "b.c", before="int f();"),
                         ["x.h", "b.c"])

    def test_cpp_files_go_together(self):
        self.assert_prints(self.littlec(self.write("a.cpp", "int f(); int main() { return f(); }"),
                                        self.write("b.cpp", "int f() { return 4; }")), "", 4)

    def test_so_is_one_that_only_an_initialiser_names(self):
        self.assertEqual(self.arguments("p()", "b.c", before="int f(void), (*p)(void) = f;"), [])

    def test_a_folder(self):
        shutil.copytree(SAMPLE, self.folder / "work")
        self.write("work/._main.c", b"\0\5\26\7")
        self.assert_prints(self.littlec("work"), SAMPLE_OUTPUT)
        self.write("one/a.c", SHOWS_ARGUMENTS.replace("USE", ""))
        self.assert_prints(self.littlec("one/", "--", "x.c"), "x.c\n.\n")
        self.write("none/notes.txt", "")
        self.assert_fails(self.littlec("none"), 2, "no .c file in it")

    def test_a_file_that_cannot_be_read(self):
        self.assert_fails(self.littlec(self.write("a.c", "int n;"), "lost.c"), 2, "'lost.c'")


class Linkage(Files):
    def setUp(self):
        super().setUp()
        for name, text in LINKED.items():
            self.write(name, text)

    def test_each_file_is_a_translation_unit_in_either_order(self):
        self.assert_prints(self.littlec("a.c", "b.c"), LINKED_OUTPUT)
        self.assert_prints(self.littlec("b.c", "a.c"), LINKED_OUTPUT)

    @slow
    @unittest.skipUnless(shutil.which("gcc"), "needs gcc")
    def test_gcc_agrees(self):
        subprocess.run(["gcc", "a.c", "b.c"], cwd=self.folder, check=True)
        self.assertEqual(subprocess.check_output(self.folder / "a.out", text=True), LINKED_OUTPUT)

    def assert_one_error(self, result, text):
        self.assertEqual(([message[1:] for message in result.messages()], result.status),
                         ([("error", text)], 1))

    def test_a_missing_definition_is_one_error(self):
        for declared, use, text in (
                ("int f(void);", "f()", "function undefined: 'f' is declared but has no body"),
                ("extern int f;", "f", "'f' is declared extern but never defined")):
            self.assert_one_error(self.link(a=f"{declared} main() {{ {use} + {use}; }}",
                                            b=f"{declared} g() {{ {use}; }}", c="static int f;"),
                                  text + " in a.c, b.c and c.c")
        self.assert_one_error(self.link(a="int a;", b="int b;"), "function undefined: there is no "
                              "'main' to start from in a.c and b.c")

    def test_a_doubled_definition_is_one_error(self):
        self.write("h.h", "int n;")
        self.assert_one_error(
            self.link(a='#include "h.h"', b='#include "h.h"\nmain() { }', c='#include "h.h"'),
            "duplicate variable name: 'n' is defined twice, in a.c and in b.c; write extern in the "
            "header, and define it in one file")
        result = self.link(a="f() { }", b="main() { }\nf() { }")
        self.assert_one_error(result,
                              "duplicate function name: 'f' is defined twice, in a.c and in b.c")
        self.assertRegex(result.err, r"(?s)^b\.c:2:1: error.*a\.c:1:1: note")

    def test_declarations_that_disagree_warn_with_both_places_and_run_on(self):
        for seen, use, real, out in (
                ("int f(int);", "print(f(3))", "double f(double x) { return x / 2; }", "1 "),
                ("void f(int, int);", "f(1, 2)", "int f(int n) { return print(n); }", "1 "),
                ("extern long f;", "f = -1", "char f;", ""),
                ("extern int f[9];", "print(f[1])", "int f[2] = {1, 2};", "2 "),
                ("extern struct s { int a; } f;", "print(f.a)", "struct s { int b; } f = {3};",
                 "3 ")):
            with self.subTest(seen):
                result = self.link(a=f"{seen} main() {{ {use}; }}", b=f"\n{real}")
                self.assertRegex(result.err, r"(?s)^a\.c:1:\d+: warning: the files disagree.*"
                                             r"\nb\.c:2:\d+: note: it is defined here\n$")
                self.assertEqual((result.out, result.status), (out, 0))

    def test_an_array_declared_as_a_pointer_is_warned_of_before_it_goes_wrong(self):
        result = self.link(a="extern int *t; main() { return t[0]; }", b="int t[] = {1, 2};")
        self.assert_fails(result, 1, "'int *t' here, and 'int t[2]' in b.c", "invalid pointer")

    def test_a_function_with_no_prototype_is_found_and_a_variable_is_not(self):
        result = self.link(a="main() { print(f(2) + f(3)); }", b="f(n) { return n; }")
        self.assertEqual((result.out, len(result.messages())), ("5 ", 1))
        self.assertIn("'f' is not declared in this file", result.err)
        self.assert_fails(self.link(a="int n;", b="main() { n; }"), 1, "declare it in this one")

    def test_a_static_in_another_file_is_pointed_to(self):
        for use in ("int f(); main() { f(); }", "main() { f(); }", "extern n; main() { n; }"):
            self.assertRegex(self.link(a=use, b="static int n;\nstatic f() { }").err,
                             r"b\.c:\d:\d+: note: it is static here")

    def test_a_file_that_is_both_included_and_listed(self):
        self.assert_fails(self.link(a="f() { }", b='#include "a.c"\nmain() { }'), 1,
                          "one of them #includes the other")

    def test_errors_in_every_file_come_in_order(self):
        result = self.link("--check", a="f() { x; }", b="main() { {", c="g() { y; }")
        self.assertEqual([line[:3] for line in result.err.splitlines() if "error" in line],
                         ["a.c", "b.c", "c.c"])


class Tools(Files):
    def test_the_trace_names_the_file(self):
        lines = self.littlec("--trace=vars", "--lines=stack.c:20", SAMPLE).err.splitlines()
        self.assertEqual(lines, [f"      stack.c:20 |   pushes = {n}" for n in range(1, 8)])

    def test_the_file_of_lines_must_be_the_programs(self):
        self.assertIn("pushes = 7",
                      self.littlec("--trace=vars", "--lines=./stack.c:20", SAMPLE).err)
        self.assert_fails(self.littlec("--trace", "--lines=nope.c:1", SAMPLE), 2, "'nope.c'")
        self.assertIn("s.h:1 |", self.with_twins("--trace", "--lines=s.h:1").err)

    def with_twins(self, *flags, typed=""):
        self.write("s.h", "static inline int twice(int n) { return 2 * n; }\n")
        files = self.write_all(
            a='#include "s.h"\nstatic int f(int k) {\nreturn twice(k); }\nint g(void);\n'
              "int main(void) {\nf(1);\ng();\nreturn 0; }",
            b='#include "s.h"\nstatic int sp = 4;\nstatic int f(int k) {\nreturn twice(k); }\n'
              "int g(void) {\nsp++;\nreturn f(2); }\nstatic int own(void) { return 9; }")
        return self.littlec(*flags, *files, typed=typed.replace("; ", "\n") + "\n")

    def test_a_breakpoint_is_in_every_copy(self):
        both = ["twice(n = 1) at s.h:1", "twice(n = 2) at s.h:1"]
        own = ["f(k = 1) at a.c:3", "f(k = 2) at b.c:4"]
        for commands, stops in (("b f", own), ("b twice", both), ("b s.h:1", both),
                                ("b b.c:f", own[1:]), ("b f if k == 2", own[1:]),
                                ("b s.h:1; start again", both), ("b b.c:f; start again", own[1:]),
                                ("tb f", []), ("b f; clear f", []), ("b a.c:g", [])):
            with self.subTest(commands):
                out = self.with_twins("--debug", typed=commands + "; c; c; c").out
                self.assertEqual(re.findall("Breakpoint 1, (.*)", out), stops)

    def test_list_takes_a_file(self):
        for commands, shown in (("list b.c:6,6", "\n6       sp++;\n"), ("list b.c:f", "sp++"),
                                ("list b.c:1,2; list", "sp++"), ("list s.h:1", "2 * n"),
                                ("list c.c:1", "no such file"), ("list a.c:sp", "no such line")):
            self.assertIn(shown, self.with_twins("--debug", typed=commands).out)

    def test_the_debugger_finds_another_files_static(self):
        for flags in ([], ["--literal"]):
            out = self.with_twins("--debug", *flags, typed="p sp; p own(); watch sp; c").out
            self.assertRegex(out, r"(?s)\$1 = 4\n\$2 = 9\n.*Old value = 4\nNew value = 5\n")

    def test_the_listings_cover_every_file(self):
        out = self.link("--tokens", "--prescan", a="int n;", b="main() { }").out
        self.assertRegex(out, r"(?s)a\.c:1:5 +identifier +n\n.*b\.c:1:1 +identifier +main\n"
                              r".*0 +b\.c:1 +int main\(\)\n.*0 +a\.c:1 +int n = 0\n$")

    def test_the_debugger_sees_what_each_file_sees(self):
        files = self.write_all(
            a="#define OWN 1\nstatic int n = 10;\nvoid f(void);\nmain() {\nf();\n}",
            b="#define OWN 2\nstatic int n = 20;\nint shared = 3;\nvoid f(void) {\nn++;\nn++;\n}")
        out = self.littlec("--debug", *files, typed="p n + OWN\np shared\nbreak b.c:6\nbreak f\n"
                           "c\nc\np n + OWN\nup\np n + OWN\nlist f\n").out
        self.assertRegex(out, r"(?s)\$1 = 11\n\$2 = 3\n.*Breakpoint 2, f\(\) at b\.c:5\n.*"
                              r"Breakpoint 1, f\(\) at b\.c:6\n.*\$3 = 23\n.*\$4 = 11\n.*shared")

    def test_the_page_has_every_file_and_replaces_none(self):
        shutil.copytree(SAMPLE, self.folder / "work")
        self.assert_prints(self.littlec("--html=p.html", "work"), SAMPLE_OUTPUT)
        page = (self.folder / "p.html").read_text()
        for text in ("work/stack.c", "line 15 of stack.c", "has left line 11 of main.c"):
            self.assertIn(text, page)
        self.assert_fails(self.littlec("--html=work/stack.c", "work"), 2, "program's own files")
