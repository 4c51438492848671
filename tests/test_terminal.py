"""What only shows on a terminal, through a pseudo-terminal."""
import fcntl
import os
import pty
import select
import signal
import struct
import subprocess
import termios
import time

from support import LITTLEC, PATIENCE, Case


class OnTerminal(Case):
    def start(self, *arguments, **environment):
        self.screen, self.line = pty.openpty()
        self.usual = termios.tcgetattr(self.line)
        self.shown = b""
        usual_environment = {k: v for k, v in os.environ.items() if k != "NO_COLOR"}
        self.process = subprocess.Popen(
            [LITTLEC, *arguments], cwd=self.folder, stdin=self.line, stdout=self.line,
            stderr=self.line, start_new_session=True,
            env={**usual_environment, "TERM": "xterm", **environment},
            preexec_fn=lambda: (signal.signal(signal.SIGINT, signal.SIG_DFL),
                                fcntl.ioctl(0, termios.TIOCSCTTY, 0)))
        self.addCleanup(os.close, self.screen)
        self.addCleanup(os.close, self.line)
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)

    def wait_for(self, text):
        """Returns what was shown before `text`."""
        while text.encode() not in self.shown:
            self.assertTrue(select.select([self.screen], [], [], PATIENCE)[0], self.shown)
            self.shown += os.read(self.screen, 4096)
        before, self.shown = self.shown.split(text.encode(), 1)
        return before.decode()

    def type(self, text):
        os.write(self.screen, text.encode())

    def wait_for_key_mode(self):
        deadline = time.monotonic() + PATIENCE
        while termios.tcgetattr(self.line)[3] & termios.ICANON:
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def assert_ends(self, status):
        self.assertEqual(self.process.wait(PATIENCE), status)
        self.assertEqual(termios.tcgetattr(self.line), self.usual)


class Terminal(OnTerminal):
    def test_getche_takes_a_key_without_enter_and_shows_it(self):
        self.start(self.write("p.c", 'main() { print("key?"); print(getche()); print(getch()); }'))
        self.wait_for("key? ")
        self.wait_for_key_mode()
        self.type("a")
        self.assertEqual(self.wait_for("97 "), "a")
        self.wait_for_key_mode()
        self.type("b")
        self.assertEqual(self.wait_for("98 "), "")
        self.assert_ends(0)

    def test_kbhit_sees_a_key_without_taking_it(self):
        self.start(self.write("p.c", 'main() { print(kbhit()); while (!kbhit()) delay(1);\n'
                                     'print(kbhit()); print(getch()); print(kbhit()); }'))
        self.wait_for("0 ")
        self.type("a")
        self.wait_for("1 97 0 ")
        self.assert_ends(0)

    def test_the_screen_is_acted_out_and_then_restored(self):
        self.start(self.write("p.c", """#include <conio.h>
            main() { gotoxy(5, 3); textcolor(YELLOW); textbackground(BLUE); cputs("a"); clreol();
                     system("color 4F"); _setcursortype(_NOCURSOR); }"""))
        self.assertEqual(self.wait_for("\x1b[?25h").split("\x1b[")[1:],
                         ["3;5H", "93;40m", "93;44ma", "K", "97;41m", "?25l", "0m"])
        self.assert_ends(0)

    def test_ctrl_c_gives_the_colours_and_the_cursor_back(self):
        for change in ("textcolor(RED); _setcursortype(_NOCURSOR);",
                       'printf("\\033[31m\\033[?25l");'):
            for wait in "for (;;) ;", "getch();", "getchar();", "sleep(999);":
                with self.subTest(change, wait=wait):
                    self.start(self.write("p.c", "#include <conio.h>\n#include <stdio.h>\n"
                                          f'main() {{ {change} puts("on"); {wait} }}'))
                    self.wait_for("on\r\n")
                    self.type("\x03")
                    self.wait_for("\x1b[0m\x1b[?25h")
                    self.assert_ends(-signal.SIGINT)

    def test_the_terminal_is_restored_on_every_way_out(self):
        self.write("p.c", "main() { return 1 / (getche() - 'a'); }")
        for leave, status in ((lambda: self.type("\x03"), -signal.SIGINT),
                              (lambda: self.process.terminate(), -signal.SIGTERM),
                              (lambda: self.type("a"), 1)):
            self.start("p.c")
            self.wait_for_key_mode()
            leave()
            self.assert_ends(status)

    def test_a_prompt_appears_before_the_program_waits(self):
        self.start(self.write("p.c", 'main() { int n; cout << "n? "; cin >> n; return n; }'))
        self.wait_for("n? ")
        self.type("6\n")
        self.assert_ends(6)

    def test_colour_unless_no_color(self):
        self.write("p.c", "main() { x; }")
        self.start("p.c")
        self.assertIn("\x1b[1;31merror:", self.wait_for("not a variable"))
        self.start("p.c", NO_COLOR="1")
        self.assertNotIn("\x1b", self.wait_for("^"))

    def test_the_prompt_survives_ctrl_c(self):
        self.start("-i")
        self.wait_for("c> ")
        self.type("int n = 41;\n")
        self.wait_for("c> ")
        self.type("int half_typed(\n")
        self.wait_for(".. ")
        self.type("\x03")
        self.wait_for("c> ")
        self.type("{ output(n * 2); for (;;) { } }\n")
        self.wait_for("82")
        self.type("\x03")
        self.wait_for("interrupted")
        self.wait_for("c> ")
        self.type("n + 1\n")
        self.wait_for("42\r\nc> ")
        self.type("\x04")
        self.assert_ends(0)

    def test_ctrl_c_pauses_the_debugger(self):
        self.start("--debug", self.write("p.c", "main() { int n = 5;\noutput(77); for (;;) ; }"))
        self.wait_for("(littlec) ")
        self.type("continue\n")
        self.wait_for("77")
        self.type("\x03")
        self.wait_for("Interrupted.")
        self.wait_for("(littlec) ")
        self.type("p n\n")
        self.wait_for("$1 = 5\r\n(littlec) ")
        self.type("q\n")
        self.assert_ends(0)

    def test_a_read_that_ctrl_c_breaks_off_goes_on_after_the_pause(self):
        for read in ('scanf("%d", &n);', 'char s[9]; n = atoi(fgets(s, 9, stdin));', "cin >> n;",
                     "n = getnum();", 'char s[9] = ""; read(0, s, 8); n = atoi(s);'):
            with self.subTest(read):
                self.start("--debug", self.write(
                    "p.c", "#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\n"
                    f'int main() {{ int n = -1; printf("ask"); {read} printf("<%d>", n); }}'))
                self.enter("continue\r", "\nask", "(littlec) ")
                self.type("\x03")
                self.wait_for("Interrupted while waiting for input.\r\nmain() at p.c:4")
                self.enter('p sscanf("7", "%x", &n)\r', "$1 = 1", "(littlec) ")
                self.enter("continue\r", "\n", "(littlec) ")
                self.type("42\n")
                self.wait_for("<42>")
                self.enter("q\r", "\n", "(littlec) ")
                self.assert_ends(0)

    def enter(self, keys, answer, cue="c> "):
        self.wait_for(cue)
        self.wait_for_key_mode()
        self.type(keys)
        self.wait_for(answer)

    def test_editing_and_history(self):
        self.start("-i")
        self.enter("12 + 4\x1b[D\x1b[D\x7f*\x01\x1b[3~\x055\r", "\n90\r\n")
        self.enter("junk\x157 * 6\r", "\n42\r\n")
        self.enter("\x1b[A\x1bOA + 1\r", "\n91\r\n")
        self.enter("8\x1b[A\x1b[B * 8\r", "\n64\r\n")
        self.enter('sizeof "é日本"\x1b[D\x7f\r', "\n6\r\n")
        self.enter("quit\r", "\n")
        self.assert_ends(0)

    def test_the_cursor_follows_wide_characters_over_rows(self):
        self.start("-i")
        fcntl.ioctl(self.line, termios.TIOCSWINSZ, struct.pack("4H", 24, 10, 0, 0))
        self.enter("日本語日本", "日本語日本")
        self.type("\x1b[D")
        self.wait_for("\r\x1b[2C")
        self.type("\x01")
        self.wait_for("\x1b[1A\r\x1b[Jc> 日本語日本\x1b[1A\r\x1b[3C")

    def test_tab_completes_names_members_and_commands(self):
        self.start("-i")
        self.enter("struct { int width; } window = {70}, winner;\r", "\n")
        self.enter("win\t", "window  winner")
        self.enter("d\t.w\t + strle\t(\"ab\")\r", "\n72\r\n")
        self.enter(":va\t\r", "{width = 70}")

    def test_pasted_blocks(self):
        block = 'int\tn = 0;\rif (n)\r\tputs("y" "es");\relse\r\tputs("n" "o");\r'
        for pasted in (block, "\x1b[200~" + block + "\x1b[201~"):
            self.start("-i")
            self.enter(pasted, "\nno\r\n")
            self.enter("\x04", "\n")
            self.assert_ends(0)

    def test_a_pasted_else_may_follow_comments(self):
        self.start("-i")
        for gap in ("// c\r", "/* c */ ", "/* c\rd */\r\r// e\r"):
            block = f'if (0) puts("y" "es");\r{gap}else puts("n" "o");\r'
            self.enter(block, "\nno\r\n")
            self.enter("\x1b[200~" + block + "\x1b[201~", "\nno\r\n")

    def test_a_blank_follows_a_completed_command(self):
        self.write("p.c", "int n = 6;\nmain() {\nreturn 0; }")
        self.start("-i")
        self.enter(":lo\tp.c\r", "\n")
        self.enter("n * 7\r", "\n42\r\n")
        self.start("--debug", "p.c")
        self.enter("disp\tn\r", "1: n = 6", "(littlec) ")

    def test_a_burst_of_tabs_lists_only_what_fits(self):
        self.start("--debug", self.write("p.c", "#include <stdlib.h>\nint size;\n"
                                                "sum() { } swap() { } main() { sum(); }"))
        self.enter("b s\t\t", "\nsum  swap  \r\n", "(littlec) ")
        self.type("\x15p zzz\t\t")
        self.assertNotIn("\n", self.wait_for("p zzz"))
        self.type("\x15p \t")
        self.assertNotIn("size", self.wait_for("\nmain  size  sum  swap  \r\n"))
        self.type("_\t")
        self.assertNotIn("__", self.wait_for("\r\n(littlec) p _"))

    def test_a_signal_at_the_prompt_restores_the_terminal(self):
        self.start("-i")
        self.enter("half", "half")
        self.process.terminate()
        self.assert_ends(-signal.SIGTERM)

    def test_a_dumb_terminal_is_sent_no_escapes(self):
        self.start("-i", TERM="dumb")
        self.type("6 * 7\n")
        self.assertNotIn("\x1b", self.wait_for("42\r\nc> "))

    def test_the_debugger_outlives_the_program(self):
        self.start("--debug", self.write("p.c", "int count;\nmain() {\ncount++;\nreturn 4; }"))
        for keys, answer in (("cont\t\r", "ended with status 4"), ("p cou\t\r", "$1 = 1"),
                             ("next\r", "not being run"), ("b 4\r", "Breakpoint 1 at"),
                             ("run\r", "Breakpoint 1, main"), ("\x10" * 4 + "\r", "$2 = 1"),
                             ("q\r", "\n")):
            self.enter(keys, answer, "(littlec) ")
        self.assert_ends(0)

    def test_the_debugger_outlives_a_restart_that_fails(self):
        source = "main() {\nint n = 1;\nreturn n; }\n"
        self.start("--debug", self.write("p.c", source))
        self.enter("b 3\rc\r", "Breakpoint 1, main", "(littlec) ")
        self.write("p.c", source + "int")
        for keys, answer in (("run\r", "error:"), ("p n\t\r", "has errors"), ("run\r", "error:")):
            self.enter(keys, answer, "(littlec) ")
        self.write("p.c", source)
        self.enter("run\r", "Breakpoint 1, main", "(littlec) ")

    def test_ctrl_c_ends_a_call_made_from_the_debugger(self):
        self.start("--debug", self.write("p.c", 'spin() { puts("on"); for (;;); }\nmain() { ; }'))
        self.enter("call spin()\r", "\non\r\n", "(littlec) ")
        self.type("\x03")
        self.wait_for("interrupted")
        self.enter("p 6 * 7\r", "= 42", "(littlec) ")

    def test_each_run_has_input_of_its_own(self):
        self.start("-i", self.write("p.c", """main() { int n, sum = 0; puts("go");
            while (scanf("%d", &n) == 1) sum += n; printf("sum %d\\n", sum); }"""))
        for typed, answer in (("1 2\n\x04", "sum 3"), ("4 quit\n", "sum 4"), ("5 .\n", "sum 5")):
            self.enter(":run\r", "go\r\n")
            self.type(typed)
            self.assertNotIn("error", self.wait_for(answer))

    def test_the_program_takes_a_line_typed_ahead_but_not_the_rest_of_a_paste(self):
        self.start("-i")
        self.enter('int n; scanf("%d", &n);\r20\rn + 1\r', "21\r\n")
        self.enter('\x1b[200~puts("g" "o"); scanf("%d", &n);\rn * 2\r\x1b[201~', "go\r\n")
        self.type("50\n")
        self.wait_for("100\r\n")
