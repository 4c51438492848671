"""--class, the parts of a case, and --feedback."""
import csv
import os
import signal
import subprocess
import time

from support import LITTLEC, PATIENCE, in_main
from test_marking import DOUBLE, Marking

RIGHT = in_main(DOUBLE)
WRONG = in_main('puts("2");')
USES = '#include "twice.h"\n' + in_main('int n; scanf("%d", &n); printf("%d\\n", twice(n));')
DECLARES = "int twice(int n);\n"
DEFINES = "int twice(int n) { return 2 * n; }\n"
MOODLE = "_assignsubmission_file_"


class Classes(Marking):
    def hand_in(self, files, folder="class"):
        for name, text in files.items():
            self.write(f"{folder}/{name}", text)

    def students(self, files, *flags, folder="class", **options):
        """Each student's name, number and result on the last case."""
        self.hand_in(files, folder)
        self.marks = self.mark(f"--class={folder}", *flags, **options)
        return [(mark["student"], mark["number"], mark["results"][-1]["result"])
                for mark in self.marks]


class Exports(Classes):
    def test_moodle(self):
        (self.folder / f"class/Student F_106{MOODLE}").mkdir(parents=True)
        self.assertEqual(self.students({
            f"Student A_101{MOODLE}/my sum (1).c": RIGHT,
            "Student A_101_assignsubmission_onlinetext_/onlinetext.html": "<p>",
            f"Student A_99{MOODLE[:-1]}/sum.c": WRONG,
            f"Étudiant, B_102{MOODLE}/lab1/sum.c": RIGHT,
            f"Étudiant, B_102{MOODLE}/__MACOSX/lab1/._sum.c": "not C",
            f"Student C_103{MOODLE}/sum.c.txt": RIGHT,
            f"Student D_104{MOODLE}/Source.cpp": RIGHT,
            f"Student E_105{MOODLE}/lab1.ZIP": "PK",
            f"Student G_107{MOODLE}main.c": USES,
            f"Student G_107{MOODLE}twice.h": DECLARES,
            f"Student G_107{MOODLE}twice.c": DEFINES,
            f"Default group{MOODLE}/sum.c": RIGHT,
            "__MACOSX/._Student": "not C"}), [
            ("Default group", None, "ok"), ("Student A", "99", "wrong"),
            ("Student A", "101", "ok"), ("Student C", "103", "ok"), ("Student D", "104", "ok"),
            ("Student E", "105", "archive"), ("Student F", "106", "nothing"),
            ("Student G", "107", "ok"), ("Étudiant, B", "102", "ok")])
        self.assertEqual(self.result.status, 1)
        self.assertTrue(self.result.out.endswith("6 of 9 students passed every case\n"))

    def test_canvas(self):
        self.assertEqual(self.students({
            "a_1001_5001_sum.c": RIGHT, "a_1001_5002_report.pdf": "%PDF",
            "b_LATE_1002_5003_sum-1.c": RIGHT,
            "c_1003_5004_main-2.c": USES, "c_1003_5005_twice.c": DEFINES,
            "c_1003_5006_twice-2.h": DECLARES,
            "d_1004_5007_main.c": USES,
            "de_la_e_1005_text.html": "<p>",
            "f_1006_5008_lab.zip": "PK", "f_1006_5008_lab/lab/sum.c": RIGHT,
            "LATE_anon_x7Kq2_5009_sum.c": RIGHT}), [
            ("a", "1001", "ok"), ("anon", "x7Kq2", "ok"), ("b", "1002", "ok"), ("c", "1003", "ok"),
            ("d", "1004", "error"), ("de_la_e", "1005", "nothing"), ("f", "1006", "ok")])
        self.assertEqual([mark["student"] for mark in self.marks if mark["late"]], ["anon", "b"])

    def test_github_classroom(self):
        self.assertEqual(self.students({
            "lab1-a/sum.c": RIGHT, "lab1-a/.git/hooks/x.c": WRONG,
            "lab1-b/src/main.c": USES, "lab1-b/src/twice.c": DEFINES,
            "lab1-b/include/twice.h": DECLARES,
            "lab1-c/sum.c": RIGHT, "lab1-c/test_sum.c": WRONG,
            "lab1-d/README.md": "Write sum.c"}, folder="lab1-submissions"),
            [("a", None, "ok"), ("b", None, "ok"), ("c", None, "ok"), ("d", None, "nothing")])
        self.assertEqual(self.marks[1]["sources"],
                         [f"lab1-submissions/lab1-b/src/{name}.c" for name in ("main", "twice")])

    def test_a_plain_folder(self):
        self.assertEqual(self.students({
            "-Ivan.c": RIGHT, "j.lee.c.txt": RIGHT, "j.lee.pdf": "", "j.kim.tar.gz": "",
            "lab_1_2_ann.c": RIGHT, "lab_1_2_bob.c": WRONG, "s10/SUM.C": RIGHT, "s2.c": USES,
            "twice.h": DEFINES, "list.csv": ""},
            note="littlec: note: passed over 'class/list.csv', which is not a program\n"), [
            ("-Ivan", None, "ok"), ("j.kim", None, "archive"), ("j.lee", None, "ok"),
            ("lab_1_2_ann", None, "ok"), ("lab_1_2_bob", None, "wrong"), ("s2", None, "ok"),
            ("s10", None, "ok")])

    def test_the_teachers_own_folders_are_not_students(self):
        self.write("lib/twice.h", DEFINES)
        for _ in range(2):
            self.assertEqual(self.students({"a.c": USES}, "-Ilib", "--feedback=out", folder="."),
                             [("a", None, "ok")])

    def test_an_export_that_is_still_packed(self):
        self.assert_fails(self.littlec("--test=cases", "--class", self.write("all.zip", "PK")),
                          2, "unpack it first")

    def test_the_csv_gains_columns_only_at_its_end(self):
        self.write("cases/2.weight", "2.5")
        self.hand_in({f"=1+1_101{MOODLE}/a.c": RIGHT, "李_LATE_007_5001_a.c": WRONG})
        self.littlec("--test=cases", "--class=class", "--report=m.csv")
        with open(self.folder / "m.csv", encoding="utf-8-sig", newline="") as file:
            self.assertEqual([row[10:] for row in csv.reader(file)], [
                ["case 1", "case 2", "case 10", "student", "number", "late", "points", "out_of"],
                ["ok", "ok", "ok", "'=1+1", "101", "", "4.5", "4.5"],
                ["ok", "wrong", "wrong", "李", "'007", "late", "1", "4.5"]])


class Choosing(Classes):
    def test_which_files_are_the_program(self):
        parts = {"main.c": USES, "twice.h": DECLARES, "twice.c": DEFINES}
        for n, (files, sources) in enumerate((
                ({"a.c": RIGHT, "b.c": "/* int main(void) {} */"}, "a.c b.c"),
                ({"a.c": RIGHT, "b.c": "#if 0\nint main(void) {}\n#endif\nint b;"}, "a.c b.c"),
                ({"test.c": RIGHT}, "test.c"),
                ({"latest.c": RIGHT, "SumTest.c": WRONG, "tests/all.c": WRONG}, "latest.c"),
                ({"a.c": RIGHT, "test.c": '#define main its\n#include "a.c"\n#undef main\n'
                                          + WRONG}, "a.c"),
                ({"a.c": RIGHT, "a (1).c": RIGHT}, "a (1).c"),
                ({"a.c": RIGHT, "notes.c": "to do: all of it"}, "a.c"),
                ({"a.c": RIGHT, "build/CMakeFiles/Id/CMakeCCompilerId.c": WRONG}, "a.c"),
                ({"main.c": USES.replace("twice.h", "twice.c"), "twice.c": DEFINES,
                  "z.c": "int z;"}, "main.c z.c"),
                ({**parts, "old/twice.c": DEFINES}, "main.c twice.c"),
                ({"main.c": USES, "twice.h": DECLARES, "prime_test.c": DEFINES},
                 "main.c prime_test.c"),
                ({"src/main.c": USES.replace('"twice.h"', "<twice.h>"), "lib/twice.c": DEFINES,
                  "include/twice.h": DECLARES, "test/unity.c": "#error\n"},
                 "src/main.c lib/twice.c"))):
            with self.subTest(sources):
                self.hand_in(files, f"{n}/s")
                self.assertEqual(self.students({}, folder=str(n)), [("s", None, "ok")])
                self.assertEqual(" ".join(self.marks[0]["sources"]).replace(f"{n}/s/", ""), sources)

    def test_which_header_is_meant(self):
        code = "twice-0b9f3c1e-7a52-4d08-9c66-1f2e3d4c5b6a.h"
        self.assertEqual(self.students({
            "a/src/a.c": USES.replace("twice.h", "new/twice.h"),
            "a/include/a/twice.h": "#error", "a/include/new/twice.h": DEFINES,
            "b/a.c": '#include "math.h"\n' + USES, "b/math-add.h": "#error",
            "b/twice-1.h": "#error", "b/lib/Twice.H": DEFINES,
            "c/a.c.txt": USES, "c/twice.h.txt": DEFINES,
            "d_1_500_a.c": USES, f"d_1_501_{code}": DEFINES}),
            [("a", None, "ok"), ("b", None, "ok"), ("c", None, "ok"), ("d", "1", "ok")])

    def test_results_of_their_own(self):
        self.students({"a/one.c": RIGHT, "a/two.c": WRONG, "b/report.docx": "", "c/lab.rar": "",
                       **{f"d/{n}.c": "" for n in range(101)}})
        self.assertEqual([(mark["first_failure"]["cause"], mark["first_failure"]["message"])
                          for mark in self.marks], [
            ("two programs", "no way to choose between 'one.c' and 'two.c'"),
            ("nothing handed in", "there is no .c file, only 'report.docx'"),
            ("only an archive", "it cannot be marked until 'lab.rar' is unpacked"),
            ("two programs", "no way to choose among over 100 source files")])

    def test_a_broken_program_is_not_replaced_by_its_test(self):
        broken = [RIGHT.replace("n;", "n"), "#include <graphics.h>\n" + RIGHT, RIGHT[:-2],
                  "int f(void) {\n" + RIGHT]
        for n, text in enumerate(broken):
            self.hand_in({f"{n}/sum.c": text, f"{n}/test.c": WRONG})
        self.assertEqual([result for _, _, result in self.students({})], ["error"] * len(broken))

    def test_nobody_reaches_another_students_work(self):
        self.hand_in({"a/twice.h": DEFINES, "a/main.c": USES, "z_1_500_twice.h": DEFINES,
                      "b/main.c": USES.replace("twice.h", "../a/twice.h"), "c/main.c": USES,
                      "d/x": "", "e/x": "", "y_2_501_a.c": USES.replace("tw", "z_1_500_tw", 1)})
        for link, target in (("c/twice.h", "../a/twice.h"), ("d/main.c", "../a/main.c"),
                             ("e/src", "../a"), ("f", "a"), ("g.c", "a/main.c"), ("a/up", "..")):
            (self.folder / "class" / link).symlink_to(target)
        self.assertEqual([result for _, _, result in self.students({})],
                         ["ok", "limit", "limit"] + ["nothing"] * 4 + ["limit", "nothing"])

    def test_allowed_files_add_no_student(self):
        self.assertEqual(self.students({"a.c": in_main('fopen("class/b.c", "w");' + DOUBLE)},
                                       "--allow-files"), [("a", None, "limit")])


class Parts(Marking):
    def setUp(self):
        super().setUp()
        self.scratch = self.folder / "tmp"
        self.scratch.mkdir()
        self.environment = {**os.environ, "TMPDIR": str(self.scratch)}

    def littlec(self, *arguments, **options):
        return super().littlec(*arguments, env=self.environment, **options)

    def results(self, *bodies, **options):
        programs = [self.write(f"{i}.c", "#include <sys/stat.h>\n#include <unistd.h>\n"
                               "#include <string.h>\n" + in_main(body))
                    for i, body in enumerate(bodies)]
        self.marks = self.mark(*programs, cases="own", **options)
        self.assertEqual(list(self.scratch.iterdir()), [])
        return [" ".join(each["result"] for each in mark["results"]) for mark in self.marks]

    def test_arguments(self):
        self.write("own/1.args", '-n 3\r\n"two words" \'"\' "" é *\r\n'.encode("utf-16"))
        self.write("own/1.out", '[a.c][-n][3][two words]["][][é][*]')
        self.write("own/2.out", "[a.c]")
        self.write("a.c", 'int main(int c, char **v) { while (*v) printf("[%s]", *v++); }')
        self.assertEqual(self.causes("a.c", cases="own"), [None])

    def test_weights(self):
        self.write("cases/1.weight", "0.1\r\n".encode("utf-8-sig"))
        self.write("cases/2.weight", " 0.2 ")
        mark, = self.mark(self.program("a.c", DOUBLE + "if (n > 5) puts(\"big\");"))
        self.assertEqual([mark[key] for key in ("passed", "cases", "points", "out_of")],
                         [2, 3, 0.3, 1.3])
        self.assertRegex(self.result.out, r"Score  Points .*\n.* 2/3    0\.3 ")

    def test_slips_in_a_case_are_found_before_any_marking(self):
        self.program("a.c")
        for n, (name, text, phrase) in enumerate((
                ("1.weight", "2,5", "one number"), ("1.weight", "", "one number"),
                ("1.weight", "1 2", "one number"), ("1.weight", "-1", "one number"),
                ("1.args", "it's", "never closed"), ("1.files", "", "Not a directory"),
                ("2.writes/.keep", "", "is empty"))):
            self.write(f"{n}/1.out", "")
            self.write(f"{n}/{name}", text)
            result = self.littlec(f"--test={n}", "a.c")
            self.assert_fails(result, 2, name.split("/")[0], phrase)
            self.assertEqual(result.out, "")
        self.write("cases/1.files/data.txt", "")
        self.write("cases/3.args", "")
        self.assert_fails(self.littlec("--test=cases", "--no-files", "a.c"), 2, "--no-files",
                          "passed over 'cases/3.args'")
        self.scratch.rmdir()
        self.assert_fails(self.littlec("--test=cases", "a.c"), 2, "TMPDIR")

    def test_each_run_has_a_fresh_copy_of_the_files(self):
        for name, text in (("1.files/in/data.txt", "a"), ("1.out", "a"), ("2.out", "none"),
                           ("3.files/in/data.txt", "b"), ("3.out", "b")):
            self.write(f"own/{name}", text)
        body = ('FILE *f = fopen("in/data.txt", "r+"); if (fopen("left", "r")) return 0;'
                'fopen("left", "w"); if (!f) return puts("none"); putchar(getc(f)); rewind(f);'
                'fputs("spoilt", f);')
        self.assertEqual(self.results(body, body), ["ok ok ok"] * 2)
        self.assertEqual((self.folder / "own/1.files/in/data.txt").read_text(), "a")
        self.assertFalse((self.folder / "left").exists())

    def test_no_path_leaves_the_working_folder(self):
        self.write("own/1.files/data.txt", "")
        self.write("own/1.out", "")
        here = "char s[999]; getcwd(s, 900);"
        refused = ['fopen("../x", "w");', f'fopen("{self.folder}/own/1.out", "r");',
                   'mkdir("a", 0777); fopen("a/../../x", "w");', 'rename("data.txt", "../x");',
                   r'fopen("C:\\data.txt", "r");', 'chmod("..", 0);',
                   here + 'fopen(strcat(s, "/../x"), "w");', here + 'mkdir(strcat(s, "1"), 0777);',
                   "char s[9999] = {0}; memset(s, 'a', 9000); fopen(s, \"w\");"]
        allowed = [here + 'fclose(fopen(strcat(s, "/data.txt"), "r"));',
                   'fclose(fopen("./data.txt", "r")); fclose(tmpfile());',
                   'if (fopen("", "r") || fopen("own/1.out", "r") || fopen("0.c", "r")) puts("x");']
        self.assertEqual(self.results(*refused, *allowed),
                         ["limit"] * len(refused) + ["ok"] * len(allowed))

    def test_whatever_a_run_leaves_is_thrown_away(self):
        self.write("own/1.files/data.txt", "")
        self.write("own/1.out", "")
        self.assertEqual(self.results(
            'char a[201] = {0}, b[300] = "b/"; memset(a, 97, 200); strcat(b, a); mkdir(a, 0777);'
            'for (int i = 0; i < 50; i++) mkdir("b", 0777), rename(a, b), rename("b", a);',
            'mkdir("a", 0777); fopen("a/f", "w"); chmod("a", 0); chmod(".", 0);',
            'fclose(fopen("data.txt", "r"));'), ["ok"] * 3)

    def test_ctrl_c_leaves_no_folder_and_no_report(self):
        self.write("cases/1.files/data.txt", "")
        self.program("a.c", 'fopen("started", "w"); for (;;) ;')
        process = subprocess.Popen(
            [LITTLEC, "--test=cases", "--max-time=100", "--report=m.csv", "a.c"], cwd=self.folder,
            env=self.environment, stdout=subprocess.DEVNULL, start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        while not list(self.scratch.glob("*/*/started")) and process.poll() is None:
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
        self.assertEqual(process.wait(PATIENCE), -signal.SIGINT)
        self.assertEqual([*self.scratch.iterdir(), *self.folder.glob("m.csv")], [])

    def test_a_file_that_must_be_written(self):
        self.write("own/1.writes/sum.txt", "Sum\r\n5\r\n")
        start = 'puts("any output"); FILE *f = fopen("sum.txt", "w");'
        self.assertEqual(self.results(
            start + r'fputs("Sum\n5\n", f);', start + r'fputs("Sum\n6\n", f); fclose(f);', "",
            'mkdir("sum.txt", 0777);', start + 'fseek(f, 1L << 36, SEEK_SET); fputs("x", f);'),
            ["ok"] + ["wrong"] * 4)
        self.assertEqual([[mark["first_failure"][key] for key in ("file", "line", "message")]
                          for mark in self.marks[1:3]],
                         [["sum.txt", 2, 'expected "5", got "6"'],
                          ["sum.txt", None, "the program did not write 'sum.txt'"]])

    def test_a_file_of_records_must_match_in_every_byte(self):
        self.write("own/1.writes/n.dat", b"1\0\r\0\n\0 \0")
        self.assertEqual(self.results(*(f'fwrite("{text}", 1, 8, fopen("n.dat", "wb"));' for text in
                                        (r"1\0\r\0\n\0 \0", r"1\0\n\0\n\0 \0"))), ["ok", "wrong"])


class Feedback(Classes):
    def feedback(self):
        return {path.name: path.read_text() for path in (self.folder / "out").glob("*.txt")}

    def test_the_score_each_failure_and_then_the_advice(self):
        self.write("cases/2.weight", "3")
        self.write("cases/2.args", "-v\n")
        self.write("cases/2.files/data.txt", "x\ny\n")
        self.students({f"Ann_7{MOODLE}/lab/a.c": """\
#include <stdio.h>
#include <stdlib.h>
int main(void)
{
    int n, *a = calloc(5, sizeof *a);
    scanf("%d", &n);
    printf("%d\\n", n + 1 + a[n]);
}
"""}, "--feedback=out")
        alone = self.littlec("--leaks", "lab/a.c", cwd=self.folder / f"class/Ann_7{MOODLE}",
                             typed="1").err
        stopped = self.littlec("lab/a.c", cwd=self.folder / f"class/Ann_7{MOODLE}", typed="10").err
        self.assertIn("memory leak", alone)
        self.assertIn("a[n]", stopped)
        self.assertEqual(self.feedback(), {"Ann_7.txt": f"""\
Feedback for Ann (7)
Marked: lab/a.c
Score: 1 of 3 cases, 1 of 5 points

== Case 2: wrong output
Arguments:
    -v
Input:
    2
The file data.txt:
    x
    y
The first difference is in line 1 of the output:
    expected: 4
    got:      3

== Case 10: mistake
Input:
    10
{stopped}The first difference is in line 1 of the output:
    expected: 20
    got:      (the output has ended)

== Advice
{alone}"""})

    def test_errors_are_given_once_and_hold_nothing_of_anothers(self):
        self.students({"ann/a.c": in_main("first; second;"), "bob/secret.c": RIGHT,
                       "cy/a.c": '#include "../bob/secret.c"\n', "di/a.zip": ""}, "--feedback=out")
        files = self.feedback()
        self.assertEqual([files["ann.txt"].count(text) for text in ("==", "error:")], [1, 2])
        self.assertEqual(files["bob.txt"], "Feedback for bob\nMarked: secret.c\n"
                                           "Score: 3 of 3 cases\n")
        self.assertIn("== Every case: only an archive\nit cannot be marked", files["di.txt"])
        self.assertNotIn("scanf", files["cy.txt"])
        self.assertNotIn("bob", files["ann.txt"] + files["di.txt"])

    def test_every_program_has_a_file_of_its_own_inside_the_folder(self):
        names = ["in/a/main.c", "in/b/main.c", "in/x.c", "in/X.cpp", "in/.c:\033[2J?.c",
                 "in/" + "é" * 120 + ".c"]
        self.program("in/dir/main.c")
        self.mark("--feedback=out", *map(self.program, names), "in/dir/")
        self.assertEqual(set(os.listdir(self.folder / "out")), {
            ".littlec-checksums", "a_main.txt", "b_main.txt", "x.txt", "X-2.txt", "_c__[2J_.txt",
            "é" * 100 + ".txt", "dir.txt"})
        self.assertNotIn("\033", "".join(self.feedback().values()))

    def test_long_input_and_many_messages_are_cut(self):
        self.write("one/1.in", "9\n" * 100000)
        self.write("one/1.out", "x")
        errors = "".join(f"unknown{n} = 1;\n" for n in range(150))
        self.mark("--feedback=out", self.program("a.c"), self.program("b.c", errors),
                  cases="one")
        for text in self.feedback().values():
            self.assertIn("(and more)\n", text)
            self.assertLess(len(text), 10000)

    def test_feedback_is_replaced_unless_it_has_been_edited(self):
        for body, score in (('puts("2");', "1 of 3"), (DOUBLE, "3 of 3")):
            self.mark("--feedback=out", self.program("a.c", body))
            self.assertIn(score, self.feedback()["a.txt"])
        edited = self.feedback()["a.txt"] + "Well done.\n"
        self.write("out/a.txt", edited)
        self.write("out/b.txt", "My own notes")
        for program in ("a.c", self.program("b.c")):
            result = self.littlec("--test=cases", "--feedback=out", program)
            self.assert_fails(result, 2, "is not feedback as littlec left it")
        self.assertEqual(self.feedback(), {"a.txt": edited, "b.txt": "My own notes"})
