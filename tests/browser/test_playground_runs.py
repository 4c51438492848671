"""Programs in littlec.html: the native results, the console, Stop, and the browser's limits."""
import re
import shutil

from browser.playground_case import CTRL, PlaygroundCase, short_link
from support import SAMPLES, in_main
from test_programs import LANGUAGE, OTHERS, Program

DIALECTS = {"little-c": "littlec", "mini-cpp": "minicpp", "c-minus": "cminus",
            "crenshaw": "crenshaw"}


def squeezed(text):
    """On the console, tabs are spaces, and the two streams break into each other's lines."""
    return re.sub(r"[\s\0-\37]", "", text)


class NativeResults(PlaygroundCase):
    def native(self, *words, typed):
        return self.littlec("--max-depth=20000", *words, typed=typed)

    def assert_as_native(self, native):
        self.assertEqual(self.ending(),
                         f"Ended with status {native.status}" if native.status else "Finished")
        self.assertEqual(squeezed(self.console(".err")), squeezed(native.err))
        self.assertEqual(squeezed(self.console(".out")), squeezed(native.out))

    def assert_compares_well(self):
        self.click("[data-pane=expected]")
        self.assertEqual(self.run_to_end("#compare"), "The output is as expected", self.console())

    def load_test(self, path, *flags):
        """With the headers beside it, here and for the native run."""
        program = Program(path)
        files = {each.relative_to(path.parent).as_posix(): each.read_bytes()
                 for each in (path, *path.parent.rglob("*.h"))}
        flags = [*program.flags, *flags, *([] if program.input else ["--input=/dev/null"])]
        self.follow(short_link({
            "version": 1, "input": program.input, "expected": program.output,
            "options": " ".join(flags),
            "files": [{"name": self.write(name, content), "bytes": content.decode("latin-1")}
                      for name, content in files.items()]}))

    def test_the_language_tests(self):
        self.assertGreater(len(LANGUAGE), 20)
        for path in LANGUAGE + [path for path in OTHERS if path.parent.name != "found"]:
            with self.subTest(path.name):
                program = Program(path)
                # These draw and wait when they see a terminal, and the native run has none.
                if not re.search(r"<(conio|windows)\.h>", program.text, re.I):
                    self.load_test(path)
                    self.click("#run")
                    self.assert_as_native(
                        self.native(*program.flags, path.name, typed=program.input))
                if program.output and program.status == 0:
                    self.load_test(path, "--exact")
                    self.assert_compares_well()

    def test_every_sample_is_in_the_menu_and_runs_as_it_does_natively(self):
        paths = self.value("[...samples.options].map(option => option.value).slice(1)")
        programs = [path for path in SAMPLES.rglob("*") if path.suffix in (".c", ".cpp", ".cm")]
        self.assertEqual([path for path in programs if not any(
            path.is_relative_to(SAMPLES / each) for each in paths)], [])
        for path in paths:
            with self.subTest(path):
                self.open_sample(path)
                source, dialect = SAMPLES / path, DIALECTS.get(path.split("/")[0], "c")
                self.assertEqual(self.value("dialect.value"), dialect)
                files = sorted(source.glob("*.c"), key=lambda each: each.name == "main.c")
                for each in source.iterdir() if files else [source]:
                    shutil.copy(each, self.folder)
                self.click("#run")
                self.until("document.querySelector('#stop').disabled || "
                           "!!document.querySelector('#status.waiting')")
                self.key("d", CTRL)
                self.assert_as_native(self.native(
                    f"--dialect={dialect}", *(each.name for each in files or [source]),
                    typed=self.value("input.value")))
                if source.with_suffix(".out").exists():
                    self.assert_compares_well()

    def test_a_wrong_output_is_shown_beside_the_expected_one(self):
        self.load(in_main('int n; scanf("%d", &n); printf("%d\\n", n * 2);'), expected="43\n")
        self.click("#run")
        self.until_text("#status", "Waiting")
        self.type("21\n")
        self.ending()
        self.assertEqual(self.run_to_end("#compare"), "The output is not as expected")
        self.assertRegex(self.console(), r"expected: 43\n *got: +42")


class Console(PlaygroundCase):
    def start(self, body, before="", **fields):
        self.load(in_main(body, before), **fields)
        self.key("Enter", CTRL)

    def until_it_waits_after(self, text):
        """What is typed sooner is echoed sooner, as on a terminal."""
        self.eventually(lambda: self.console() == text, self.console)
        self.until_text("#status", "Waiting")

    def test_it_waits_for_lines_and_for_the_end_of_input(self):
        self.start('int n, sum = 0; while (printf("n? "), scanf("%d", &n) == 1) sum += n; '
                   'printf("sum %d", sum);')
        self.until_it_waits_after("n? ")
        self.type("19")
        self.key("Backspace")
        self.type("2\n")
        self.until_it_waits_after("n? 12\nn? ")
        self.type("30\n")
        self.until_it_waits_after("n? 12\nn? 30\nn? ")
        self.key("d", CTRL)
        self.assertEqual((self.ending(), self.console()), ("Finished", "n? 12\nn? 30\nn? sum 42"))

    def test_single_keys_need_no_enter(self):
        self.start('int a = getch(), b = getche(); while (!kbhit()); '
                   'printf(" %c%c%c", getch(), b, a);', "\n#include <conio.h>\n")
        self.until_text("#status", "Waiting for a key")
        self.type("ab")
        self.until_text("#console", "b")
        self.type("c")
        self.assertEqual((self.ending(), self.console()), ("Finished", "b cba"))

    def test_stop_says_where_the_program_was(self):
        ways = {"a loop": "for (;;)\n;", "a read": "\ngetchar();", "a sleep": "\nsleep(1000);",
                "endless output": 'for (;;)\nputs("again and again");',
                "a deaf program": "signal(SIGINT, SIG_IGN);\nfor (;;);"}
        for way, body in ways.items():
            with self.subTest(way):
                self.start(f'printf("begun"); {body}',
                           "\n#include <signal.h>\n#include <unistd.h>\n", options="-w")
                self.until_text("#console", "no longer shown" if "output" in way else "begun")
                self.assertEqual(self.run_to_end("#stop"), "Stopped")
                self.assertRegex(self.console(".err"), r"main.c:[67]:\d+: error: stopped here")
                self.assertIn("stopped here", self.text(".line.error"))

    def test_stop_ends_the_other_tools_too(self):
        for link, said in [("#sample=factorial.c&options=--debug", "(littlec)"),
                           ("#sample=crenshaw/calculator.txt&input=", "N?")]:
            self.follow(link)
            self.click("#run")
            self.until_text("#status", "Waiting")
            self.assertIn(said, self.console())
            self.assertEqual(self.run_to_end("#stop"), "Stopped")
            self.assertEqual(self.console(".remark").strip(), "")

    def test_ctrl_c_goes_to_a_handler(self):
        self.start('signal(SIGINT, on); getchar();',
                   '\n#include <signal.h>\nvoid on(int n) { printf("signal %d", n); exit(0); }')
        self.until_text("#status", "Waiting")
        self.key("c", CTRL)
        self.assertEqual((self.ending(), self.console()), ("Finished", "^Csignal 2"))

    def test_the_keyboard_goes_to_the_run_and_comes_back(self):
        self.start('puts("begun"); for (;;);', options="-w")
        self.until_text("#console", "begun")
        self.key("c", CTRL)
        self.assertEqual((self.ending(), self.value("document.activeElement.id")),
                         ("Stopped", "code"))

    def test_the_screen_obeys_conio(self):
        self.start('puts("gone"); clrscr(); gotoxy(3, 2); textcolor(RED); cprintf("red"); '
                   'gotoxy(1, 1); printf("ab\\bc\\tz");', "\n#include <conio.h>\n")
        self.ending()
        self.assertEqual(self.console(), "ac      z\n  red")
        self.assertIn("red", self.text("#console [style*=color]"))

    def test_recursion_goes_deep_and_can_wait_and_jump_there(self):
        self.start('if (setjmp(top) == 0) down(15000); printf("%d", sum(15000));',
                   "\n#include <setjmp.h>\n#include <string.h>\njmp_buf top;"
                   "void down(int n) { char a[2][2] = {0};"
                   "qsort(a, 2, 2, (int (*)(const void *, const void *))strcmp);"
                   "if (n) down(n - 1); putchar(getchar()); longjmp(top, 1); }"
                   "int sum(int n) { return n ? n + sum(n - 1) : 0; }")
        self.until_text("#status", "Waiting")
        self.type("x\n")
        self.assertEqual((self.ending(), self.console(".out")), ("Finished", "x112507500"))

    def test_past_each_limit_comes_the_usual_message(self):
        endless = "int f(int n) { return f(n + 1) + 1; }"
        for body, before, options, message in [
                ("f(0);", endless, "", "20000 calls are in progress"),
                ("f(0);", endless, "--max-depth=1M", "the host's stack is full after"),
                ("{" * 900 + "}" * 900, "", "", "blocks are nested too deeply"),
                (f"return {'abs(' * 900}0{')' * 900};", "", "", "calls are nested too deeply"),
                ("for (;;) malloc(1 << 24);", "", "", "--max-memory raises")]:
            with self.subTest(message):
                self.start(body, before, options=options)
                self.assertEqual(self.ending(), "Ended with status 3")
                self.assertIn(message, self.console(".err"))

    def test_a_programs_files_can_be_seen_and_are_there_next_time(self):
        self.start('FILE *f = fopen("log.txt", "a"); fputs("ran\\n", f); fclose(f);')
        self.ending()
        self.run_to_end()
        self.reload()
        self.click("#files :nth-child(2)")
        self.assertEqual((self.texts("#files button"), self.value("code.value")),
                         (["main.c", "log.txt"], "ran\nran\n"))

    def test_endless_writing_fills_the_disk_and_not_the_browser(self):
        self.start('static char b[1 << 20]; FILE *f = fopen("big", "w"); '
                   'while (fwrite(b, sizeof b, 1, f)); perror("big"); remove("big");')
        self.assertEqual((self.ending(), self.console()),
                         ("Finished", "big: No space left on device\n"))
