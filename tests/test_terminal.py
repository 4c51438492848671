"""What only shows on a terminal, through a pseudo-terminal."""
import fcntl
import os
import pty
import select
import signal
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
