"""littlec --test=CASES PROGRAM..., and --match."""
import csv
import fcntl
import json
import os
import pty
import re
import shutil
import signal
import struct
import subprocess
import termios
import time

from support import LITTLEC, PATIENCE, Case, in_main, slow

DOUBLE = 'int n; scanf("%d", &n); printf("%d\\n", 2 * n);'


def limit_note(*cases):
    s = "s" if len(cases) > 1 else ""
    return (f"littlec: note: every program that ran met a limit on case{s} {', '.join(cases)}; "
            f"check the case{s} and the limits before you use these marks\n")


class Marking(Case):
    def setUp(self):
        super().setUp()
        for n in (1, 2, 10):
            self.write(f"cases/{n}.in", f"{n}\n")
            self.write(f"cases/{n}.out", f"{2 * n}\n")

    def program(self, name, body=DOUBLE, before=""):
        return self.write(name, in_main(body, before))

    def mark(self, *arguments, cases="cases", note=""):
        """The JSON report's object for each program."""
        self.result = self.littlec(f"--test={cases}", "--report=marks.json", *arguments)
        self.assertEqual(self.result.err, note)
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
                              ("--match=words a.c", "goes with --expect"),
                              ("--tolerance=1 a.c", "goes with --expect"),
                              ("--ignore-prompts a.c", "goes with --expect"),
                              ("--test=cases a.c --tolerance=0,1", "such as 0.01"),
                              ("--test=cases a.c --tolerance=-1", "such as 0.01"),
                              ("--test=cases a.c --tolerance=1 --exact", "choose one"),
                              ("--test=cases a.c --ignore-prompts --echo-input", "choose one"),
                              ("--test=cases --feedback=out", "goes with marking"),
                              ("--test=cases a.c --feedback=a.c", "cannot make the folder"),
                              ("--test=cases a.c --feedback=.", "a folder of its own"),
                              ("--class=.", "goes with --test"),
                              ("--test=cases --class=. a.c", "in place of any PROGRAM"),
                              ("--test=cases --class=nowhere", "cannot find a class")):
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

    def on_terminal(self, columns, *words):
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        fcntl.ioctl(line, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
        subprocess.run([LITTLEC, *words], cwd=self.folder, stdout=line, stderr=subprocess.DEVNULL,
                       timeout=PATIENCE)
        shown = b""
        while not shown.endswith(b"\n") or shown.count(b"\n") < 4 or b" of 2 " not in shown:
            shown += os.read(screen, 4096)
        return shown.decode().splitlines()

    def test_the_table_fits_a_terminal(self):
        for n in range(3, 10):
            self.write(f"cases/{n}.in", str(n))
            self.write(f"cases/{n}.out", str(2 * n))
        words = ["--test=cases", self.program("漢字.c"),
                 self.program("long/" * 20 + "b.c", DOUBLE + 'while (n-- > 8) printf("%99d", 1);')]
        self.assertEqual(self.on_terminal(80, *words), [
            "Program                                  Cases       Score  Warnings  Leaks",
            "漢字.c                                   ..........  10/10  0         0",
            "...ng/long/long/long/long/long/long/b.c  ........ww  8/10   0         0",
            '  9: wrong output at line 2: expected nothing more, got "                    ...',
            "Cases: . ok, w wrong, m mistake, l limit, e error; n, a, u: no program to run",
            "1 of 2 programs passed every case"])
        for columns in (40, 60, 200):
            lines = self.on_terminal(columns, *words)
            self.assertLessEqual(max(map(len, lines[:4])), columns)
            self.assertIn("8/10", lines[2])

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
                                     cases="one", note=limit_note("1")), ["limit"] * len(bodies))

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
                          self.program("b.c", 'for (;;) printf("%9999d", 1);'), cases="one",
                          note=limit_note("1"))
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
        self.assertEqual(self.causes(*programs, note=limit_note("1", "2", "10")),
                         ["limit"] * len(calls))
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

    def test_allowed_files_cannot_change_the_marking(self):
        self.write("in/b.c", '#include "b.h"\n#include "all.h"\n#include "t.inc"\n'
                   + in_main(DOUBLE))
        for name in ("in/b.h", "in/all.h", "lib/t.inc", "cases/1.weight"):
            self.write(name, "1" if "weight" in name else "\n")
        (self.folder / "in/a").mkdir()
        (self.folder / "in/a/new").symlink_to("../../cases/8.out")
        (self.folder / "in/a/old").symlink_to("../../cases/1.out")
        paths = ["in/b.h", "in/all.h", "in/stdio.h", "lib/t.inc", "cases/9.out", "cases/9.OUT",
                 "cases/1.args", "cases/1.weight", r"cases/a\\9.out", "in/a/new", "in/a/old",
                 f"{self.folder}/in/../cases/9.out", "marks.json", "notes/b.txt", "notes/new.txt",
                 ".littlec-checksums/marks.json"]
        calls = [f'fopen("{path}", "w")' for path in paths] + [
            'rename("lib", "x")', 'rename("in", "x")', 'mkdir("cases/9.writes/", 0777)']
        flags = ("--allow-files", "-Ilib", "--feedback=notes", "in/a", "in/b.c")
        for call in calls + ['fopen("in/a/own.h", "w")', 'fopen("cases/data.txt", "w")',
                             'fopen("no/such/folder", "w")', 'fopen("/dev/stderr", "w")']:
            with self.subTest(call):
                self.write("in/a/a.c", "#include <sys/stat.h>\n" + in_main(f"{call}; {DOUBLE}"))
                self.assertEqual(self.causes(*flags), ["limit" if call in calls else None, None])

    def test_a_file_costs_the_same_in_a_class_of_any_size(self):
        """With a look at every other program for each fopen, this ran into the time limit."""
        self.write("one/1.out", "")
        self.write("data.txt", "")
        self.program("a.c", 'for (int i = 0; i < 3000; i++) fclose(fopen("data.txt", "r"));')
        for n in range(1000):
            (self.folder / f"s{n}").mkdir()
        others = [f"s{n}" for n in range(1000)]
        self.assertIsNone(self.causes("--allow-files", "a.c", *others, cases="one")[0])

    def test_a_name_that_looks_like_an_option_is_still_a_program(self):
        names = ["-Ivan.c", "-Dan.c", "-Wno-a.c", "-Otto.c", "--report=x.c", "-"]
        self.program("-Ilse/main.c")
        self.write("-Ivan.h", "")
        marks = self.mark(*map(self.program, names), "-Ilse", "-Ivan.h", "-DX")
        self.assertEqual([(mark["program"], mark["passed"]) for mark in marks],
                         [(name, 3) for name in names + ["-Ilse"]])
        self.assert_prints(self.littlec("-Ivan.c", typed="4"), "8\n")

    def test_a_limit_that_every_program_meets_is_pointed_out(self):
        programs = [self.program(name, DOUBLE + "while (n == 2) ;") for name in ("a.c", "b.c")]
        self.mark("--max-steps=99", *programs, self.program("c.c", "x;"), note=limit_note("2"))
        self.mark("--max-steps=99", *programs, self.program("d.c"))

    def held_up(self, *flags):
        """The result of a program that is kept from the processor for longer than its limit."""
        self.write("one/1.out", "")
        self.program("a.c", 'fclose(fopen("started", "w")); while (!fopen("go", "r")) ;')
        process = subprocess.Popen([LITTLEC, "--test=one", "--allow-files", *flags, "a.c"],
                                   cwd=self.folder, stdout=subprocess.PIPE, text=True,
                                   start_new_session=True)
        while not (self.folder / "started").exists() and process.poll() is None:
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGSTOP)
        time.sleep(2.5)
        self.write("go", "")
        os.killpg(process.pid, signal.SIGCONT)
        return process.communicate(timeout=PATIENCE)[0].splitlines()[1].split()[1]

    @slow
    def test_the_default_limit_counts_only_work(self):
        self.assertEqual(self.held_up(), "ok")

    @slow
    def test_max_time_counts_by_the_clock(self):
        self.assertEqual(self.held_up("--max-time=2"), "limit")

    @slow
    def test_waiting_for_a_pipe_still_ends(self):
        self.write("one/1.out", "")
        os.mkfifo(self.folder / "pipe")
        mark, = self.mark("--allow-files", self.program("a.c", 'fopen("pipe", "r");'), cases="one")
        self.assertIn("time limit of 2 seconds", mark["first_failure"]["message"])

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

    def test_an_edited_report_is_kept(self):
        self.program("a.c")
        for name, before, after in (("m.csv", b",3,3,", b",2,3,"),
                                    ("m.csv", b"ok\r", b"ok,late by two days\r"),
                                    ("m.csv", b",,ok", b",see me,ok"),
                                    ("m.json", b'"passed": 3', b'"passed": 2')):
            with self.subTest(after):
                report = self.folder / name
                self.littlec("--test=cases", "a.c", "--report", name)
                edited = report.read_bytes().replace(before, after)
                report.write_bytes(edited)
                result = self.littlec("--test=cases", "a.c", "--report", name)
                self.assert_fails(result, 2, "is not a report as littlec left it")
                self.assertEqual((result.out, report.read_bytes()), ("", edited))
                report.unlink()


class ReleasedReports(Marking):
    """What Little C 1.0 wrote for these programs. It kept no checksum."""

    REPORTS = {"m.csv": (
        "\ufeffprogram,passed,cases,warnings,leaks,cause,failed_case,file,line,message,"
        '"case 1"\r\n"a.c",1,1,0,0,,,,,,ok\r\n'
        '"b,2.c",0,1,0,0,wrong output,"case 1","",1,"expected ""2"", got ""3""",wrong\r\n'),
        "m.json": r"""{
  "format": "littlec-marks",
  "version": 1,
  "cases": ["1"],
  "programs": [
    {
      "program": "b,2.c",
      "passed": 0,
      "cases": 1,
      "warnings": 0,
      "leaks": 0,
      "first_failure": FAILURE,
      "results": [
        FAILURE
      ]
    }
  ]
}
""".replace("FAILURE", r'{"case": "1", "result": "wrong", "cause": "wrong output", "file": null, '
                       r'"line": 1, "message": "expected \"2\", got \"3\""}')}

    def again(self, name):
        self.write("one/1.out", "2")
        programs = [self.program("a.c", 'puts("2");'), self.program("b,2.c", 'puts("3");')]
        return self.littlec("--test=one", f"--report={name}", *programs[name == "m.json":])

    def read(self, name):
        return (self.folder / name).read_bytes().decode()

    def test_the_same_bytes_are_written_and_they_replace_the_earlier(self):
        for name, released in self.REPORTS.items():
            self.again(name)
            self.assertEqual(self.read(name), released)
            shutil.rmtree(self.folder / ".littlec-checksums")
            result = self.again(name)
            self.assertEqual((result.status, result.err, self.read(name)), (1, "", released))
        self.assertEqual(list(self.folder.glob("m-*")), [])

    def test_one_that_could_have_been_edited_is_copied_first(self):
        for name, released in self.REPORTS.items():
            edited = released.replace("wrong output", "accepted on appeal")
            self.write(name, edited)
            self.write(name.replace(".", "-1."), "another")
            self.assert_fails(self.again(name), 1, f"kept as '{name.replace('.', '-2.')}'")
            self.assertEqual([self.read(name.replace(".", end)) for end in (".", "-1.", "-2.")],
                             [released, "another", edited])

    def test_one_with_a_comment_is_left_alone(self):
        for before, after in (("wrong\r", "wrong,late\r"), ("wrong\r\n", "wrong\r\nsee me\r\n")):
            edited = self.REPORTS["m.csv"].replace(before, after)
            self.write("m.csv", edited)
            self.assert_fails(self.again("m.csv"), 2, "is not a report")
            self.assertEqual(self.read("m.csv"), edited)


class Matching(Case):
    def assert_verdicts(self, match, expected, same, different, *flags):
        self.write("cases/1.out", expected)
        programs = [self.write(f"{i}.c", in_main(f"fputs({json.dumps(text, ensure_ascii=False)}, "
                                                 "stdout);"))
                    for i, text in enumerate(same + different)]
        result = self.littlec("--test=cases", f"--match={match}", *flags, *programs)
        rows = result.out.splitlines()[1:-1]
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

    def test_tolerance(self):
        near = ["Area: 3.15, -0.001", "Area: 3.13, 0", "Area: 314e-2, 0.01"]
        far = ["Area: 3.151, 0", "Area: -3.14, 0", "Area: 3.14,", "Area: nan, 0", "Area: 1e999, 0"]
        for match, same, different in (("lines", [], ["area: 3.14, 0", "Area:  3.14, 0"]),
                                       ("words", ["area:3.141 ,0"], ["Size: 3.14, 0"]),
                                       ("numbers", ["3.145 and 0"], ["3.14 0 0"])):
            self.assert_verdicts(match, "Area: 3.14, 0.00\n", near + same, far + different,
                                 "--tolerance=0.01")
        self.assert_verdicts("lines", "x 2.5", ["x 2.50"], ["x 2.5000001"], "--tolerance=0")

    def test_ignore_prompts(self):
        self.write("p.in", "2\n3\n")
        self.write("p.out", "Got 2\n5\n")
        first, second = 'scanf("%d", &a); puts("Got 2");', 'scanf("%d", &b);'
        for verdict, body in (
                ("ok", f'puts("Adder\\n"); printf("a? "); {first} printf("b? "); {second} @'),
                ("ok", f'{first} {second} printf("More? "); getchar(); printf("? "); getchar();'
                       'printf("? "); getchar(); @'),
                ("ok", f'{first} {second} @ printf("Press a key"); getch();'),
                ("ok", f'{first} {second} printf("5"); getch();'),
                ("FAIL", f'{first} puts("b?"); {second} @'),
                ("FAIL", f'{first} {second} printf("Sum: "); @'),
                ("FAIL", f'puts("Got 2"); scanf("%d", &a); {second} @')):
            with self.subTest(body):
                source = in_main("int a, b;" + body.replace("@", 'printf("%d\\n", a + b);'))
                result = self.run_c(source, "-w", "--ignore-prompts", "--expect=p.out",
                                    "--input=p.in")
                self.assertEqual(result.out.split()[0], verdict)
        self.write("q.out", "Hello\n")
        self.write("q.c", in_main('puts("Hello");'))
        self.assertIn("ok    ./q.c", self.littlec("--ignore-prompts", "--test=.").out)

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
