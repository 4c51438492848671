import os

from support import Case


class Prompt(Case):
    def enter(self, text, *flags, **options):
        return self.littlec("-i", *flags, typed=text + "\n", **options)

    def test_an_expression_shows_its_value(self):
        self.assert_prints(
            self.enter('1 + 2\n7 / 2.0;\nint a[] = {1, 2}\na\n"hi"\nchar c = 65; c\n'
                       'printf("x")\n(void)0\nstrlen("abc") // three'),
            '3\n3.5\n{1, 2}\n"hi"\n65 \'A\'\nx\n3\n')

    def test_an_entry_may_take_several_lines(self):
        self.assert_prints(self.enter("""\
#include <math.h>
#define HALF(x) \\
    ((x) / 2)
struct point
{
    double x, y;
};
double length(struct point p)
{
    /* a comment
       with a } in it */
    return hypot(p.x,
                 p.y);
}
twice(int n)
{ return 2 * n; }
struct point p = {twice(3), 8};
HALF(length(p)) +
    1
for (int i = 0; i < 2; i++)
    print(i);
if (p.x > 9) {
    print("far");
}
else
    print("near");
do
    p.x--;
while (p.x > 2);
p"""), "6\n0 1 \nnear \n{x = 2, y = 8}\n")

    def test_an_entry_goes_on_wherever_the_prescan_wants_more(self):
        for text, shown in (("int x = 2\nif (x)\nprint(x);\nx + 1", "2 \n3\n"),
                            ("int f(int x)\n{\nreturn x;\n}\nf(4)", "4\n"),
                            ("do { print(1); }\nwhile (0);", "1 \n"),
                            ("(1 +\n2) *\n3", "9\n"),
                            ("1 ?\n2 :\n3", "2\n"),
                            ("struct s\n{ int n; };\nsizeof(struct s)", "4\n")):
            with self.subTest(text):
                self.assert_prints(self.enter(text), shown)

    def test_a_function_can_be_redefined_and_its_callers_follow(self):
        self.assert_prints(self.enter("int f(int n) { return n; }\nint g() { return f(2); }\ng()\n"
                                      "double f(double n) { return n / 4; }\nf(1)\n"
                                      "int f(int n) { return n * 5; }\ng()"), "2\n0.25\n10\n")

    def test_a_body_keeps_the_variable_or_function_that_its_name_meant(self):
        self.assert_prints(self.enter("""\
int x = 1
int old_x(void) { return x; }
int old_abs(void) { return abs(-2); }
int also_old(void) { return x; } double x = 2.5
double new_x(void) { return x; }
typedef int x
char x[] = "three"
int abs
int abs(int n) { return 40; }
old_x()
also_old()
new_x()
x
old_abs()
abs(-2)"""), '1\n1\n2.5\n"three"\n2\n40\n')

    def test_a_comment_ends_a_piped_if(self):
        result = self.enter('if (0) puts("a");\n// c\nelse puts("b");')
        self.assertIn("this else has no if", result.err)

    def test_a_stray_else_is_not_taken_for_part_of_the_if_before_it(self):
        for condition, shown in (("1", "1 \n"), ("0", "2 \n")):
            result = self.enter(f"if ({condition}) print(1); else print(2); else print(3);")
            self.assertEqual(result.out, shown)
            self.assertIn("error", result.err)

    def test_the_state_survives_every_kind_of_error(self):
        result = self.enter("""\
int n = 1; int f(void) { return 7; }
int f(void) { return oops; }
int broken = ;
n = 2; n = n / 0; n = 3;
int deep(int k) { int a[2]; return deep(k + 1); }
deep(0)
#include <nowhere.h>
return 1;
) (
int later(void); int early(void) { return later(); }
early()
int later(void) { return 5; } int broken = 4;
f() * 1000 + n * 100 + broken * 10 + early()""")
        self.assertEqual((result.out, result.status), ("2\n7245\n", 0))
        self.assertEqual(result.err.count(": error: "), 8, result.err)

    def test_a_structure_behind_a_null_pointer_is_not_shown(self):
        result = self.enter("struct p { int x; } *q;\n*q")
        self.assertEqual(result.out, "")
        self.assertIn("null pointer: 'q' is NULL", result.err)

    def test_load_run_and_vars(self):
        self.write("p.c", "#include <stdio.h>\nstruct s { int n; } v;\nint count;\n"
                          'int main(void) { printf("%d", ++count); return count; }')
        self.assert_prints(self.enter(":load p.c\n:run\n:vars\n:load\n:run\n:quit\n1"),
                           "1\n[exit status 1]\nstruct s v = {n = 0}\nint count = 1\n"
                           "1\n[exit status 1]\n")

    def test_edit_runs_the_editor_and_loads_again(self):
        name = self.write("a $(touch hacked); 'b'.c", "int f(void) { return 1; }")
        result = self.enter("f()\n:edit\nf()", name, env={**os.environ, "EDITOR": "sed -i s/1/2/"})
        self.assert_prints(result, "1\n2\n")
        self.assertEqual(os.listdir(self.folder), [name])

    def test_wrong_commands_and_help(self):
        result = self.enter(":nonsense\n:load\n:load absent.c\n:run\n:help\nexit(4)\n5")
        self.assertEqual((result.err.count(": error: "), result.status), (4, 4))
        self.assertTrue(result.out.endswith("the end of input\n"))

    def test_dialects(self):
        result = self.enter("int n;\nn = 5 % 2\nn = 5 / 2", "--dialect=cminus")
        self.assertEqual(result.out, "2\n")
        self.assertIn("not part of C-Minus", result.err)
        self.assert_prints(self.enter("a=6\nb=a*7\n!b", "--dialect=crenshaw"), "B -> 42\n")

    def test_help_quit_and_exit_give_way_to_the_users_names(self):
        self.assertIn(":load FILE", self.littlec("-i", typed="help\n").out)
        for word in ("quit", "exit"):
            self.assertEqual(self.littlec("-i", typed=f"1\n{word}\n2\n").out, "1\n")
        self.assertEqual(self.littlec("-i", typed="int quit = 7\nquit\n2\n").out, "7\n2\n")
        self.assertEqual(self.littlec("-i", typed="exit(4)\n").status, 4)
