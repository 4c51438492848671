"""Visual Studio, Turbo C and CS50: their mistakes, and that their names give way.

What their functions do is tested by the programs in courses/, which test_programs.py runs.
"""
import re

from support import ROOT, Case, in_main

HEADERS = "".join(f"#include <{name}.h>\n" for name in (
    "stdio", "stdlib", "string", "conio", "locale", "dos", "windows", "tchar", "cs50"))

MISTAKES = [
    ('scanf_s("%s", s);', "scanf_s: the size for '%s' is missing"),
    ('scanf_s("%c%d", s, &n);', "the size for '%c' is missing"),
    ('scanf_s("%d", n);', "is & missing?"),
    ('scanf_s("%s", s, 99);', "past the end"),
    ("gets_s(s, 4);", "gets_s: the buffer is too small"),
    ("gets_s(s, 99);", "past the end"),
    ("gets_s(s);", "takes 2 arguments"),
    ('strcpy_s(s, 4, "four");', "too small: its size is given as 4, and it needs 5"),
    ('strcpy_s(s, 99, "four");', "past the end"),
    ('strcpy_s(NULL, 4, "");', "null pointer"),
    ('strcat_s(s, 4, "cd");', "it needs 5"),
    ('strncpy_s(s, 4, "abcdef", 4);', "it needs 5"),
    ('strncpy_s(s, 0, "a", _TRUNCATE);', "too small"),
    ('strncat_s(s, 2, "a", _TRUNCATE);', "too small"),
    ('sprintf_s(s, 4, "%d", 1000);', "it needs 5"),
    ('_snprintf_s(s, 0, _TRUNCATE, "a");', "too small"),
    ('memcpy_s(s, 4, "abcde", 5);', "it needs 5"),
    ("fread_s(s, 4, -1, 2, stdin);", "too small"),
    ("_itoa_s(1000, s, 4, 10);", "it needs 5"),
    ("long t = 0; ctime_s(s, 4, &t);", "it needs 26"),
    ('fopen_s(NULL, "f", "w");', "null pointer"),
    ("itoa(1000, s, 10);", "past the end"),
    ("itoa(1, s, 1);", "the base must be from 2 to 36"),
    ('strrev("abc");', "string literal"),
    ("_countof(n);", "not an array"),
    ("random(1.5);", "one integer"),
    ("get_int(5);", "the prompt must be a string"),
    ('get_int("%s");', "the argument for '%s' is missing"),
    ('free(get_string(""));', "get_string's result, which did not come from malloc"),
    ('system("cls & del p.c");', 'the command "del p.c" is refused'),
    ('system("title | more");', "refused"),
    ('system("colorize");', "refused"),
    ("n = RED;", "'RED' is not declared"),
]

# Each declares NAME, and gives an expression that is then 7.
OWN_MEANINGS = [
    ("static double NAME(double x) { return x; }", "NAME(3.5) * 2"),
    ("int NAME(void); int (*to_NAME)(void) = NAME; int NAME(void) { return 7; }", "to_NAME()"),
    ("double NAME = 3.5;", "NAME * 2"),
    ("typedef char NAME[7];", "sizeof(NAME)"),
    ("enum { NAME = 7 };", "NAME"),
    ("struct NAME { char bytes[7]; };", "sizeof(struct NAME)"),
    ("\n#define NAME 7\n", "NAME"),
]


def new_names():
    library = "".join(path.read_text() for path in ROOT.glob("extensions/library/**/*.c"))
    reserved_by_stdio = {"FILE", "SEEK_SET", "SEEK_CUR", "SEEK_END"}
    offered = set(re.findall(r"__offered_(\w+)", library)) - reserved_by_stdio
    return sorted({*offered, "itoa", "delay", "strrev", "Sleep", "gotoxy", "strcpy_s", "get_int",
                   "kbhit", "random", "window", "stricmp", "_countof"})


class CourseLibraries(Case):
    def test_each_mistake_is_named_at_its_line(self):
        for body, phrase in MISTAKES:
            with self.subTest(body):
                result = self.run_c(in_main(body, 'char s[4] = "ab"; int n;'), typed="longer\n")
                line, severity, text = result.messages()[-1]
                self.assertEqual((result.status, line, severity), (1, 3, "error"), result.err)
                self.assertIn(phrase, text)

    def test_each_name_gives_way_before_or_after_its_header(self):
        names = new_names()
        self.assertLessEqual({"RED", "string", "errno_t", "__int64", "DWORD", "lconv"}, set(names))
        for declaration, use in OWN_MEANINGS:
            own = "".join(declaration.replace("NAME", name) + "\n" for name in names)
            uses = "".join(f"putchar('0' + ({use.replace('NAME', name)}));" for name in names)
            for top in (HEADERS + own, own + HEADERS):
                with self.subTest(declaration, first=top[:8]):
                    self.assert_prints(self.run_c(f"{top} int main(void) {{ {uses} }}"),
                                       "7" * len(names))

    def test_a_header_of_the_programs_own_wins(self):
        self.write("cs50.h", "#define BESIDE 1\n")
        self.write("include/Windows.h", "#define FOUND 2\n")
        self.assert_prints(self.run_c('#include "cs50.h"\n#include <Windows.h>\n'
                                      "main() { output(BESIDE + FOUND); }", "-Iinclude"), "3\n")

    def test_an_own_header_is_found_as_windows_would_find_it(self):
        self.write("list.h", "#define BESIDE 1\n")
        self.write("lib/Deep.H", "#define BELOW 2\n")
        self.assert_prints(self.run_c('#include "List.h"\n#include "LIB\\deep.h"\n'
                                      "main() { output(BESIDE + BELOW); }"), "3\n")

    def test_getrusage_gives_the_time_used(self):
        self.assert_prints(self.run_c("""#include <sys/resource.h>
            long used(void) { struct rusage u; getrusage(RUSAGE_SELF, &u);
                return u.ru_utime.tv_sec * 1000000 + u.ru_utime.tv_usec + u.ru_stime.tv_sec; }
            main() { long start = used(); while (used() == start) { }
                     print(used() > start); print(getrusage(7, 0)); print(toascii(193)); }"""),
                           "1 -1 65 ")

    def test_a_header_is_read_once_however_it_is_spelt(self):
        self.assert_prints(self.run_c("#include <TIME.H>\n#include <time.h>\n"
                                      "#include <Sys\\Types.h>\nmain() { }"), "")

    def test_a_dialect_refuses_another_name_for_its_own_function(self):
        self.assert_fails(self.run_c("main() { _getche(); }", "--dialect=littlec"), 1, "_getche")

    def test_the_limits_hold(self):
        for body, flag, phrase in (
                ('FILE *f; fopen_s(&f, "made", "w");', "--no-files", "--no-files"),
                ('for (;;) cputs("x");', "--max-output=100", "output limit"),
                ('while (get_int("") > 8) ;', "--max-steps=1M", "after the end of input"),
                ("for (;;) kbhit();", "--max-steps=1M", "after the end of input")):
            with self.subTest(body):
                self.assert_fails(self.run_c(in_main(body), flag), 3, phrase)
        self.assertFalse((self.folder / "made").exists())
