"""A compile error says what to change, once, at the line of the slip."""
import random
import re

from support import SAMPLES, Case

START = "#include <ctype.h>\n#include <stdio.h>\nint main(void)\n{\n    int a = 1, v[3] = {0};\n"

# A line with a slip, and what is said of it.
SLIPS = [
    ('scanf("%d" &a);', "',' is missing before '&'"),
    ('printf("%d" (a + 1));', "',' is missing before '('"),
    ('printf("%d; not supported" (a));', "',' is missing before '('"),
    ('printf("%d; and so on for long enough to be cut short in a message, twice over" (a));',
     "',' is missing before '('"),
    ('scanf("%d%d"; &a, v);', "this ';' should be ','"),
    ('printf("%d". a);', "this '.' should be ','"),
    ('printf{"%d", a};', "a call's arguments go in ( ), not in { }"),
    ("a = isdigit[v[1]];", "a call's arguments go in ( ), not in [ ]"),
    ("a = v(1);", "goes in [ ], not in ( )"),
    ("a = 2(a + 1);", "to multiply, write '*'"),
    ("a = 2:", "this ':' should be ';'"),
    ("for (int i = 0, i < 3, i++) a++;", "divided by ';', not by ','"),
    ("for (a = 0; a < 3; a++;) v[a] = 1;", "remove it"),
    ("if (a =< 3) a++;", "written '<='"),
    ("if (a ! = 3) a++;", "no space"),
    ("if (a > 0 and a < 3) a++;", "should be '&&'"),
    ("if (v[a) > 0) a++;", "this ')' should be ']'"),
    ('puts("say "no" twice");', 'is written \\"'),
    ("{ int v[a] = 2; }", "new declaration of 'v'"),
    ("{ if (a) }", "this if has no statement"),
    ('print("%d", a);', "write printf"),
    # A change of one mark would let these pass too, but is not what was meant.
    ("int *p = 5;", "type mismatch"),
    ("a = toupper(a, 2);", "takes 1 argument"),
    ("void b;", "cannot be void"),
    ("int inner(void) { return 1; }", "inside another"),
]


class Repairs(Case):
    def errors(self, source, *more):
        result = self.littlec("--check", *more, self.write("p.c", source))
        self.assertEqual(result.status, 1, result.err)
        self.assertEqual((self.folder / "p.c").read_text(), source)
        return [(line, text) for line, severity, text in result.messages() if severity == "error"]

    def test_each_slip_gets_one_error_that_names_it(self):
        for slip, phrase in SLIPS:
            with self.subTest(slip):
                found = self.errors(f"{START}    {slip}\n}}\n")
                self.assertEqual([line for line, _ in found], [6], found)
                self.assertIn(phrase, found[0][1])

    def test_several_slips_are_each_named(self):
        found = self.errors(START + "".join(f"    {slip}\n" for slip, _ in SLIPS[:8]) + "}\n")
        self.assertEqual([line for line, _ in found], list(range(6, 14)))
        for (_, text), (_, phrase) in zip(found, SLIPS):
            self.assertIn(phrase, text)

    def test_a_lost_brace_is_named_where_the_layout_disagrees(self):
        lines = (START + "    while (a < 3) {\n        if (a) {\n            v[a] = 1;\n"
                 "            v[0]++;\n        }\n        a++;\n    }\n    return a;\n}\n"
                 ).split("\n")
        for number, brace in ((4, "{"), (6, "{"), (7, "{"), (10, "}"), (12, "}"), (14, "}")):
            with self.subTest(number):
                found = self.errors("\n".join(line.replace(brace, "") if n == number else line
                                              for n, line in enumerate(lines, 1)))
                self.assertEqual([line for line, _ in found], [number], found)
                self.assertIn(f"'{brace}' is missing", found[0][1])

    def test_the_slip_may_be_in_any_of_the_files(self):
        self.write("f.c", "int f(int n) { return n; }\n")
        found = self.errors("int f(int);\nint main(void) { return f[1]; }\n", "f.c")
        self.assertIn("arguments go in ( )", found[0][1])

    def test_a_long_file_with_many_slips_still_gets_its_errors(self):
        body = "".join(f"int f{n}(int a)\n{{\n  if (a) {{\n    a = a {n};\n  return a;\n}}\n"
                       for n in range(90))
        padding = "".join(f"int g{n}(int a) {{ return a + {n}; }}\n" for n in range(3000))
        self.assertGreaterEqual(len(self.errors(body + padding + "int main(void) { }")), 90)

    def test_guessing_is_bounded_on_a_very_long_line(self):
        self.assertEqual(len(self.errors(f"{START}for ({'a, ' * 30000}a) ;\n}}\n")), 1)

    def test_a_repaired_program_is_never_run(self):
        result = self.run_c(START + '    printf("%d" (a));\n}\n')
        self.assertEqual((result.status, result.out), (1, ""))

    def test_most_random_slips_get_one_error_at_their_line(self):
        chance, tried, right = random.Random(1), 0, 0
        for name in ("sorting", "linked_list", "word_count", "factorial"):
            text = re.sub(r"(?s)/\*.*?\*/", "", (SAMPLES / f"{name}.c").read_text())
            marks = [found for found in re.finditer(r"""".*"|'.*'|#.*|([;,(){}\[\]])""", text)
                     if found[1]]
            for mark in chance.choices(marks, k=40):
                slip = chance.choice(["", "", *";,.:()[]{}"])
                result = self.run_c(text[:mark.start()] + slip + text[mark.end():], "--check")
                self.assertIn(result.status, (0, 1), result.err)
                lines = [line for line, severity, _ in result.messages() if severity == "error"]
                tried += bool(lines)
                right += lines == [text.count("\n", 0, mark.start()) + 1]
        self.assertGreater(right, 0.87 * tried)
        self.assertGreater(tried, 120)
