"""littlec --test=CASES PROGRAM..., and --match."""
import csv
import json
import os
import pty
import re
import subprocess

from support import LITTLEC, PATIENCE, Case, in_main, slow

DOUBLE = 'int n; scanf("%d", &n); printf("%d\\n", 2 * n);'


class Marking(Case):
    def setUp(self):
        super().setUp()
        for n in (1, 2, 10):
            self.write(f"cases/{n}.in", f"{n}\n")
            self.write(f"cases/{n}.out", f"{2 * n}\n")

    def program(self, name, body=DOUBLE, before=""):
        return self.write(name, in_main(body, before))

    def mark(self, *arguments, cases="cases"):
        """The JSON report's object for each program."""
        self.result = self.littlec(f"--test={cases}", "--report=marks.json", *arguments)
        self.assertEqual(self.result.err, "")
        return json.loads((self.folder / "marks.json").read_text())["programs"]

    def causes(self, *arguments, **options):
        return [mark["first_failure"] and mark["first_failure"]["cause"]
                for mark in self.mark(*arguments, **options)]


class Table(Marking):
    def test_each_cause_of_failure(self):
        self.program("a.c")
        self.program("b.c", 'int n; scanf("%d", &n); printf("%d\\n", n * n);')
        self.program("c.c", DOUBLE + " n /= n - 10;")
        self.program("d/main.c", "twice();", "void twice(void);")
        self.write("d/twice.c", "void twice(void)\n{ for (;;) ; }")
        self.program("é.c", "nothing;")
        result = self.littlec("--test", "cases", "a.c", "b.c", "c.c", "d", "é.c", "--max-steps=99")
        self.assertEqual((result.err, result.status), ("", 1))
        expected = """\
Program  1        2        10       Score  Warnings  Leaks  First failure
a.c      ok       ok       ok       3/3    0         0
b.c      wrong    ok       wrong    1/3    0         0      1: wrong output at line 1: \
expected "2", got "1"
c.c      ok       ok       mistake  2/3    0         0      10: mistake at line 3: division by z...
d        limit    limit    limit    0/3    0         0      1: limit at line 2 of twice.c: stop...
é.c      error    error    error    0/3    0         0      does not compile at line 3: ...
1 of 5 programs passed every case
"""
        self.assertRegex(result.out, r"\A" + re.escape(expected).replace(r"\.\.\.", ".*") + r"\Z")

    def test_a_programs_own_status_is_not_a_failure(self):
        self.assertEqual(self.causes(self.program("a.c", DOUBLE + "exit(3);")), [None])
        self.assertEqual(self.result.status, 0)

    def test_warnings_advice_and_leaks_count_once_each(self):
        self.program("a.c", DOUBLE + "int unset, big = 2147483647; malloc(n); n = unset;"
                     "if (n = 0) ; malloc(1); big++;")
        alone = self.littlec("--leaks", "a.c", typed="1").messages()
        leaks = sum("memory leak" in text for _, _, text in alone)
        mark, = self.mark("a.c")
        self.assertGreaterEqual(len(alone) - leaks, 2)
        self.assertEqual((mark["passed"], mark["warnings"], mark["leaks"]),
                         (3, len(alone) - leaks, 2))

    def test_a_leak_fails_only_with_leaks_and_werror(self):
        self.program("a.c", DOUBLE + "char *kept = malloc(1); *kept = 0;")
        self.assertEqual([self.causes("a.c", *flags) for flags in
                          (["-Werror"], ["--leaks"], ["--leaks", "-Werror"])],
                         [[None], [None], ["mistake"]])

    def test_what_cannot_be_read_is_a_row(self):
        self.write("empty/notes.txt", "")
        self.write("binary.c", b"\x7fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0\1\0")
        os.mkfifo(self.folder / "pipe.c")
        self.assertEqual(self.causes("empty", "binary.c", "pipe.c", self.program("a.c")),
                         ["does not compile"] * 3 + [None])

    def test_cases_as_windows_saves_them(self):
        self.write("cases/1.in", "1\r\n".encode("utf-16"))
        self.write("cases/1.out", "2\r\n".encode("utf-16"))
        self.write("cases/2.out", "4 \r\n\r\n".encode("utf-8-sig"))
        self.write("cases/._1.out", b"\0\5\26\7")
        self.assertEqual(self.causes(self.program("a.c")), [None])

    def test_a_case_needs_its_output_but_not_its_input(self):
        self.write("few/a.out", "-1")
        self.write("few/b.in", "")
        result = self.littlec("--test=few", self.program("a.c", 'printf("%d", getchar());'),
                              typed="x")
        self.assert_fails(result, 0, "passed over 'few/b.in', which has no 'b.out'")

    def test_slips_are_found_before_any_marking(self):
        self.program("a.c")
        for words, phrase in (("--test=cases a.c a", "did you mean 'a.c'?"),
                              ("--test=nowhere a.c", "cannot find cases"),
                              ("--test=. a.c", "no NAME.out"),
                              ("--test=cases a.c --report=a.c", ".csv or .json"),
                              ("--test=cases a.c --report=no/m.csv", "cannot write"),
                              ("--test=cases --report=m.csv", "goes with marking"),
                              ("--test=cases a.c --match=some", "lines, words or numbers"),
                              ("--test=cases a.c --match=words --exact", "choose one"),
                              ("--match=words a.c", "goes with --expect")):
            result = self.littlec(*words.split())
            self.assert_fails(result, 2, phrase)
            self.assertEqual(result.out, "")

    def test_progress_shows_on_a_terminal_and_is_wiped(self):
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        words = ["--test=cases", self.program("a.c"), self.program("b.c")]
        subprocess.run([LITTLEC, *words], cwd=self.folder, stdout=line, stderr=line,
                       timeout=PATIENCE, check=True)
        shown = ""
        while "every case\r\n" not in shown:
            shown += os.read(screen, 4096).decode()
        self.assertIn("\rMarking program 2 of 2, case 3 of 3", shown)
        rows = []
        for row in shown.split("\r\n"):
            seen = ""
            for piece in row.split("\r"):
                seen = piece + seen[len(piece):]
            rows.append(seen.rstrip())
        self.assertEqual("\n".join(rows), self.littlec(*words).out)

    def test_progress_stays_out_of_the_way_of_a_pipe(self):
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        subprocess.run([LITTLEC, "--test=cases", self.program("a.c")], cwd=self.folder,
                       stdout=subprocess.PIPE, stderr=line, timeout=PATIENCE, check=True)
        os.write(line, b"end")
        self.assertEqual(os.read(screen, 4096), b"end")


class Isolation(Marking):
    def test_no_state_is_carried_over(self):
        """--test with no programs keeps to one process, as marking does on Windows."""
        look = ('printf("%d %d %d %d %d\\n", rand(), errno, optind, (int)sizeof(struct pair), '
                'signal(SIGINT, SIG_DFL) == SIG_DFL); printf("%d", getchar());')
        headers = "#include <errno.h>\n#include <signal.h>\n#include <getopt.h>\n"
        self.write("one/b.c", headers + in_main(look, "struct pair { char c; int n; };"))
        self.write("one/b.out", f"{self.run_c(in_main('print(rand());')).out}0 1 8 1\n-1")
        self.write("one/a.c", headers + "#pragma pack(1)\n#define rand() 5\n" + in_main(
            "srand(9); errno = 2; optind = 4; signal(SIGINT, SIG_IGN); atexit(abort);"
            "ungetc('x', stdin); close(1); close(0); *(int *)0 = 1;"))
        self.write("one/a.out", "")
        self.assertIn("ok    one/b.c", self.littlec("--test=one").out)
        self.assertEqual(self.mark("one/a.c", "one/b.c", cases="one")[1]["results"][1],
                         {"case": "b", "result": "ok"})

    def test_nothing_stalls_the_batch(self):
        self.write("one/1.out", "")
        bodies = ["for (;;) ;", "while (1) sleep(1);", "while (getchar() != 'q') ;",
                  'for (;;) puts("x");', 'for (;;) fputs("x", stderr);', "main();",
                  "for (;;) malloc(1000000);"]
        programs = [self.program(f"{i}.c", body) for i, body in enumerate(bodies)]
        self.assertEqual(self.causes("--max-time=0.2", "--max-memory=50M", *programs,
                                     cases="one"), ["limit"] * len(bodies))

    @slow
    def test_one_step_that_would_not_end(self):
        self.program("a.c", DOUBLE + "if (n == 2) " + "a = b, " * 4000 + "0;",
                     "struct { char bytes[100000000]; } a, b;")
        marks = self.mark("--max-time=1", "a.c", self.program("b.c"))
        self.assertEqual([[each["result"] for each in mark["results"]] for mark in marks],
                         [["ok", "limit", "ok"], ["ok"] * 3])
        self.assertIn("time limit of 1 second;", marks[0]["first_failure"]["message"])
        self.assert_fails(self.littlec("--max-time=0.5", "a.c", typed="2"), 3, "time limit")

    @slow
    def test_the_default_limits(self):
        self.write("one/1.out", "")
        marks = self.mark(self.program("a.c", "for (;;) ;"),
                          self.program("b.c", 'for (;;) printf("%9999d", 1);'), cases="one")
        self.assertIn("time limit of 2 seconds", marks[0]["first_failure"]["message"])
        self.assertIn("output limit of 1 MiB", marks[1]["first_failure"]["message"])

    def test_the_output_limit_leaves_room_for_what_is_expected(self):
        self.write("one/1.out", "1".rjust(3000000))
        self.assertEqual(self.causes(self.program("a.c", 'printf("%3000000d", 1);'), cases="one"),
                         [None])

    def test_files_are_off_unless_asked_for(self):
        self.write("data.txt", "")
        calls = ['fopen("data.txt", "r")', 'open("data.txt", 0)', 'opendir(".")', "tmpfile()",
                 'remove("data.txt")']
        programs = [self.write(f"{i}.c", "#include <dirent.h>\n" + in_main(f"{call}; {DOUBLE}"))
                    for i, call in enumerate(calls)]
        self.assertEqual(self.causes(*programs), ["limit"] * len(calls))
        self.assertIn("--allow-files", self.result.out)
        self.assertEqual(self.causes("--allow-files", *programs[:2]), [None, None])
        self.program("own.c", f'fclose(fopen("notes.txt", "w")); {DOUBLE}')
        self.assertEqual(self.causes("--allow-files", "own.c", programs[0]), [None, None])

    def test_allowed_files_are_not_the_cases_or_other_programs(self):
        calls = ['fopen("cases/1.out", "r")', 'open("b/../cases/2.out", 0)', 'fopen("a.c", "w")',
                 'remove("b/main.c")', 'rename("cases", "mine")', 'fopen("cases/1.in", "w")',
                 'fopen("b/new.c", "w")']
        programs = [self.program(f"{i}.c", f"{call}; {DOUBLE}") for i, call in enumerate(calls)]
        self.program("b/main.c")
        self.assertEqual(self.causes("--allow-files", *programs, self.program("a.c"), "b"),
                         ["limit"] * len(calls) + [None, None])

    def test_include_reaches_only_its_own_headers(self):
        for name in ("shared.h", "bob.h", "bob.c", "unlisted.c", "cy/main.c", "cy/cy.h",
                     "lib/given.h", "lib/given.inc"):
            self.write(name, "")
        (self.folder / "link.h").symlink_to("cases/1.out")
        allowed = ["shared.h", "given.h", "given.inc"]
        for name in allowed + ["cases/1.out", "link.h", "bob.c", "bob.h", "unlisted.c", "cy/cy.h",
                               "lib/../bob.c", "./" * 600 + "cy/cy.h", self.folder / "cases/2.out"]:
            with self.subTest(name):
                self.write("a.c", f'#include "{name}"\n' + in_main(DOUBLE))
                self.assertEqual(self.causes("-Ilib", "a.c", "bob.c", "cy")[0],
                                 None if name in allowed else "limit")

    def test_a_header_among_the_programs_is_not_one(self):
        self.write("a.c", '#include "a.h"\n' + in_main(DOUBLE))
        self.assertEqual(self.causes("a.c", self.write("a.h", "")), [None])

    def test_a_folder_that_holds_the_cases_and_another_program(self):
        self.write("own/part.inc", "")
        self.write("bob/main.c", "")
        self.write("bob/bob.h", "")
        for name, cause in (("own/part.inc", None), ("cases/1.out", "limit"),
                            ("bob/main.c", "limit"), ("bob/bob.h", "limit")):
            with self.subTest(name):
                self.write("a.c", f'#include "{name}"\n' + in_main(DOUBLE))
                self.assertEqual(self.causes(".", "bob")[0], cause)
                self.assertEqual(self.causes("-I.", "a.c", "bob")[0], cause)

    def test_a_link_to_another_program_is_not_a_program(self):
        (self.folder / "copy").mkdir()
        (self.folder / "copy/main.c").symlink_to("../" + self.program("a.c"))
        self.assertEqual(self.causes("a.c", "copy"), [None, "does not compile"])


class Reports(Marking):
    def rows(self, *programs):
        self.littlec("--test=cases", "--report=marks.csv", "--", *programs)
        with open(self.folder / "marks.csv", encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    def test_csv(self):
        self.rows(self.program("zoë.c"), self.program("b.c", 'puts("2");'))
        self.assertEqual((self.folder / "marks.csv").read_bytes().decode(), (
            "\ufeffprogram,passed,cases,warnings,leaks,cause,failed_case,file,line,message,"
            '"case 1","case 2","case 10"\r\n"zoë.c",3,3,0,0,,,,,,ok,ok,ok\r\n'
            '"b.c",1,3,0,0,wrong output,"case 2","",1,"expected ""4"", got ""2""",'
            "ok,wrong,wrong\r\n"))

    def test_json(self):
        self.mark(self.program("a.c", DOUBLE + "n /= n - 2;"))
        report = json.loads((self.folder / "marks.json").read_text())
        failure = {"case": "2", "result": "mistake", "cause": "mistake", "file": "a.c", "line": 3,
                   "message": self.littlec("a.c", typed="2").messages()[0][2]}
        self.assertEqual(report, {
            "format": "littlec-marks", "version": 1, "cases": ["1", "2", "10"], "programs": [{
                "program": "a.c", "passed": 2, "cases": 3, "warnings": 0, "leaks": 0,
                "first_failure": failure, "results": [
                    {"case": "1", "result": "ok"}, failure, {"case": "10", "result": "ok"}]}]})

    def test_names_stay_text_in_a_spreadsheet(self):
        guarded = ["=1+1.c", "+a.c", "-a.c", "@a.c", "\t=a.c", " =a.c", "'a.c", "3-4", "007"]
        plain = ['a,"b".c', "1st.c"]
        rows = self.rows(*map(self.program, guarded + plain))
        self.assertEqual([row[0] for row in rows[1:]], ["'" + name for name in guarded] + plain)
        self.assertEqual({len(row) for row in rows}, {13})

    def test_a_programs_text_stays_text(self):
        names = [self.write("a\n\033[2J.c", '#line 7 "=cmd"\n#error \033[2J "x",\n'),
                 self.program("b.c", r'puts("\033[2J\r\xff\"");')]
        rows = self.rows(*names)
        self.assertEqual((len(rows), rows[1][0], rows[1][7:9]), (3, "a??[2J.c", ["'=cmd", "7"]))
        self.assertEqual(self.mark(*names)[0]["program"], names[0])
        self.assertEqual(len(self.result.out.splitlines()), 4)
        self.assertNotIn("\033", self.result.raw.decode() + str(rows))

    def test_only_a_report_is_replaced(self):
        self.program("a.c")
        for name in ("marks.csv", "marks.JSON"):
            for _ in range(2):
                self.assertEqual(self.littlec("--test=cases", "a.c", "--report", name).status, 0)
            self.write(name, "name,grade\n")
            result = self.littlec("--test=cases", "a.c", "--report", name)
            self.assert_fails(result, 2, "is not a report")
            self.assertEqual((result.out, (self.folder / name).read_text()), ("", "name,grade\n"))

    def test_a_report_that_has_been_given_a_column_is_kept(self):
        command = ("--test=cases", self.program("a.c"), "--report=marks.csv")
        self.littlec(*command)
        report = self.folder / "marks.csv"
        annotated = report.read_bytes().replace(b"\r\n", b",remark\r\n")
        report.write_bytes(annotated)
        self.assert_fails(self.littlec(*command), 2, "is not a report")
        self.assertEqual(report.read_bytes(), annotated)


class Matching(Case):
    def assert_verdicts(self, match, expected, same, different):
        self.write("cases/1.out", expected)
        programs = [self.write(f"{i}.c", in_main(f"fputs({json.dumps(text, ensure_ascii=False)}, "
                                                 "stdout);"))
                    for i, text in enumerate(same + different)]
        rows = self.littlec("--test=cases", f"--match={match}", *programs).out.splitlines()[1:-1]
        self.assertEqual(dict(zip(same + different, (row.split()[1] for row in rows))),
                         {**dict.fromkeys(same, "ok"), **dict.fromkeys(different, "wrong")})

    def test_words(self):
        self.assert_verdicts("words", "Été Да: 1 23\n",
                             ["été да:1 23", "\n ÉTÉ\tДА :\n\n1\u00a023  "],
                             ["Été Да: 12 3", "Été Да 1 23", "Été Да: 1", "Été Да: 1 23 4", ""])

    def test_numbers(self):
        self.assert_verdicts("numbers", "Sum -10, mean 0.50\n",
                             ["Type a number-10 and .5", "-10.0 5e-1.", "--- -010 --- +0.5"],
                             ["10 0.5", "-10 0.51", "-10", "-10 0.5 0", "-100 0.5", "-10 5", ""])
        self.assert_verdicts("numbers", "3 4 0 9007199254740993",
                             ["3-4 -0.00 9007199254740993"], ["3 4 0 9007199254740992"])

    def test_the_excerpt_shows_where_the_pieces_differ(self):
        for match, printed, shown in (
                ("words", "Sum: 3.00", 'expected "Sum: 3", got "Sum: 3.00"'),
                ("words", "Sum", 'expected "Sum: 3", got "Sum"'),
                ("words", "Sum: 3\\nmore", 'expected nothing more, got "more"'),
                ("numbers", "Please type the first number, and then the second: Sum: 4", ': 4"')):
            self.write("one/1.out", "Sum: 3\n")
            result = self.littlec(f"--match={match}", "--test=one",
                                  self.write("p.c", in_main(f'puts("{printed}");')))
            self.assertIn(shown + "\n", result.out)

    def test_match_goes_with_expect_too(self):
        self.write("p.out", "one\nsum 5\n")
        source = in_main('printf("ONE\\n\\nSum %d\\n", N);')
        self.assert_prints(self.run_c(source, "-DN=5", "--expect=p.out", "--match=words"),
                           "ok    p.c\n")
        self.assert_prints(self.run_c(source, "-DN=6", "--expect=p.out", "--match=numbers"),
                           "FAIL  p.c: line 3 differs\n        expected: sum·5\n"
                           "        got:      Sum·6\n", 1)
