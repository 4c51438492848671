"""Getting about in the page, and its two views."""
import re

from browser.page_case import PHONE, PROGRAMS, PageCase
from support import ROOT, SAMPLES


class GettingAbout(PageCase):
    def test_buttons_keys_slider_and_play(self):
        self.open(SAMPLES / "factorial.c")
        self.assertEqual(self.text("#counter"), "Step 1 of 15")
        for move, step in ((lambda: self.click("#next"), 2), (lambda: self.press("ArrowRight"), 3),
                           (lambda: self.click("#back"), 2), (lambda: self.press("End"), 15),
                           (lambda: self.press("ArrowLeft"), 14),
                           (lambda: self.click("#slider"), 8),
                           (lambda: self.click("#first"), 1)):
            move()
            self.assertEqual(self.text("#counter"), f"Step {step} of 15")
        self.click("#play")
        self.eventually(lambda: self.text("#counter") != "Step 1 of 15", lambda: "it never played")
        self.assertEqual(self.text("#play"), "Pause")

    def test_over_and_out(self):
        self.open(PROGRAMS / "recursion.c", link="#step=2")
        self.click("#over")
        self.assertEqual(self.text("#sentence"), 'printf writes "40320\\n".')
        self.step_to("fib(n = 4)")
        for sentence in ("fib returns 3 to line 11.", "fib returns 5 to line 16."):
            self.press("u")
            self.assertEqual(self.text("#sentence"), sentence)

    def test_a_line_a_value_and_output_lead_to_their_steps(self):
        self.open(SAMPLES / "sorting.c")
        self.click('.line[data-number="14"]')
        self.assertEqual(self.text("#sentence"), "numbers[0] becomes 7.")
        first = self.text("#counter")
        self.press("l", "Enter")
        self.assertEqual(self.text(".current").strip(), "a[j] = held;")
        self.assertNotEqual(self.text("#counter"), first)
        self.click('[data-name="numbers"] .cell')
        self.assertEqual(self.text("#counter"), first)
        self.press("c", "ArrowRight", "Enter")
        self.assertEqual(self.text("#sentence"), "numbers[1] becomes 42.")
        self.press("End", "p", "Home", "ArrowRight", "Enter")
        self.assertEqual(len(self.texts(".printed")), 2)
        self.click(".printed")
        self.assertEqual(self.texts(".printed"), self.texts("#output mark"))

    def test_speed_size_and_theme(self):
        self.open(SAMPLES / "factorial.c", scheme="dark")
        height, scale = self.box(".line")["height"], self.value("picture.getScreenCTM().a")
        self.assertTrue(self.value("document.documentElement.matches('.dark')"))
        self.press("]", ".", ".", "d")
        self.assertEqual(self.value("speed.value"), "2")
        self.assertGreater(self.box(".line")["height"], 1.15 * height)
        self.assertGreater(self.value("picture.getScreenCTM().a"), 1.15 * scale)
        self.assertFalse(self.value("document.documentElement.matches('.dark')"))

    def test_going_back_undoes_every_change(self):
        self.open(SAMPLES / "linked_list.c", size=PHONE)
        self.step_to("*link now points to")
        seen, link = self.value("picture.innerHTML"), self.value("location.hash")
        self.press("End")
        self.assertEqual(self.text("#output"), (SAMPLES / "linked_list.out").read_text())
        self.value(f"location.hash = '{link}'; dispatchEvent(new Event('hashchange'))")
        self.assertEqual((self.value("picture.innerHTML"), self.text("#output")), (seen, ""))

    def test_links_to_steps_and_tokens(self):
        for link, sentence in (("#step=7", "factorial(n = 1) starts"), ("#step=999", "has ended"),
                               ("#step=3&token=4", "get_token() reads the keyword int"),
                               ("#step=x&token=9", ""), ("#step=4&move=12", "")):
            self.open(SAMPLES / "factorial.c", link=link)
            self.assertIn(sentence, self.text("#sentence"))
            seen = self.value("document.body.innerText")
            self.open(SAMPLES / "factorial.c", link=self.value("location.hash"))
            self.assertEqual(self.value("document.body.innerText"), seen)

    def test_input_is_a_queue(self):
        self.open(PROGRAMS / "leftover_newline.c", typed="Ada\n19\n")
        self.assertEqual(self.texts("#taken, #waiting"), ["", "Ada\\n19\\n"])
        self.step_to('scanf takes "\\n19"')
        self.assertEqual(self.texts("#taken, #waiting"), ["Ada\\n19", "\\n"])

    def test_an_open_file_has_its_name_its_contents_and_its_position(self):
        self.open(PROGRAMS / "file.c")
        self.step_to('fprintf writes "Ada 71')
        self.assertEqual(self.text("#files h2"), "marks.txtwriting, position 14")
        self.step_to('fscanf takes "\\nBen 88" from marks.txt')
        self.assertEqual(self.texts("#files .behind, #files mark"), ["Ada␣71", "\\nBen␣88"])
        self.press("End")
        self.assertEqual(self.texts("#files h2"), ["marks.txtclosed"])

    def test_variables_have_types_and_waiting_calls_have_lines(self):
        self.open(PROGRAMS / "merge_sort.c")
        self.step_to("data[0] becomes 27")
        self.assertEqual(self.texts(".frame .remark"),
                         ["at line 27", "at line 20", "at line 20", "at line 22"])
        self.assertEqual(self.value("[...document.querySelectorAll('.waits')]"
                                    ".map(line => line.dataset.number)"), ["20", "22", "27"])
        self.assertEqual([self.texts(f'[data-name="{name}"] .remark')[0]
                          for name in ("data", "a", "k", "L")],
                         ["int[8]", "int *", "int", "int[1]"])

    def assert_arrows_are_whole(self, *panes):
        for pane in panes:
            rows = self.value(f"""[...document.querySelectorAll('{pane} span')]
                .filter(e => e.textContent == '->').map(e => e.getClientRects().length)""")
            self.assertEqual(set(rows), {1}, pane)

    def test_no_line_ends_inside_an_operator(self):
        self.write("p.c", "struct n { struct n *to; } n = {&n};\nmain() { " + "".join(
            f"if (n.to{'->to' * i}!=0||n.to) ; " for i in range(12)) + "}")
        self.open("p.c", size=PHONE, link="#step=14")
        self.assert_arrows_are_whole("#source", "#sentence")
        self.write("p.c", "struct n { struct n *to, *end; } n = {&n};\n"
                          f"main() {{ return !n.to{'->to' * 7}->end->to; }}")
        self.open("p.c", size=PHONE)
        self.press("End")
        self.assert_arrows_are_whole("#sentence", "#message")

    def test_text_stays_text_and_an_error_is_a_key_away(self):
        markup = "</script><img src=x onerror=alert(1)> é"
        self.write("<i>.c", f'main() {{ char s[9], *t = "{markup}"; gets(s); puts(t); s[9]++; }}')
        self.open("<i>.c", typed="<b>x</b>\n")
        for keys in ("e", "v"):
            self.press(keys)
            self.assertEqual(self.texts("#output, #taken"), [markup + "\n", "<b>x</b>\\n"])
            self.assertIn("index 9 is past the end of 's'", self.text("#message"))
            self.assertEqual(self.texts("img, b, i"), [])
        for pane in ("#source", "#buffer"):
            self.assertIn(markup, self.text(pane))

    def test_a_program_that_never_starts(self):
        for source in ("int n; main() { x; }", "", "#error no"):
            self.write("p.c", source)
            self.open("p.c")
            self.press("v", "End")
            self.assertIn("never starts", self.text("#sentence"))

    def test_a_long_run_says_where_recording_stopped(self):
        self.write("p.c", "f(int n) { int *p = malloc(4); return f(*p = n + 1); } main() { f(0); }")
        self.open("p.c", "--max-depth=5000", link="#step=10000")
        self.assertIn("only the first 10000 steps", self.text("#notice"))
        self.assertEqual(self.text("#counter"), "Step 10000 of 10002")
        self.assertIn("more calls", self.text("#picture"))


class Views(PageCase):
    def rows(self, table):
        return self.value(f"[...document.querySelectorAll('#{table} .row')]"
                          ".map(row => [...row.children].map(e => e.textContent).join(' ').trim())")

    def test_the_program_has_none_of_the_interpreters_names(self):
        self.open(SAMPLES / "sorting.c")
        text = self.value("Array.from({length: 200}, () => (next.click(), document.body.innerText))"
                          ".join()")
        self.assertEqual(re.findall(r"exec_|eval_|decl_|find_|_stack|_vars|_table|prescan|cursor|"
                                    r"token|call\(\)|\bprog\b", text, re.I), [])

    def test_the_prescan_fills_its_tables(self):
        self.write("p.c", "int a;\nint f(void) { return a; }\nint b;\nint main() { return f(); }")
        self.open("p.c")
        self.press("v")
        filled = []
        for _ in range(6):
            filled.append((len(self.rows("global_vars")), len(self.rows("func_table"))))
            self.press("ArrowRight")
        self.assertEqual(filled, [(1, 0), (1, 1), (1, 1), (2, 1), (2, 2), (2, 2)])
        self.assertEqual(self.rows("func_table")[0], "0 f 18")

    def test_the_token_the_descent_and_the_running_function(self):
        self.open(SAMPLES / "expression.c", link="#view=interpreter")
        panels = self.value("JSON.stringify(descent.getBoundingClientRect())")
        self.step_to("reads the number 2")
        self.assertEqual(self.texts("#tok, #token, #token_type, .cursor"),
                         ["2", "NUMERAL", "2", "NUMBER"])
        self.assertEqual(self.rows("descent")[-3:],
                         ["eval_exp2 10 -", "eval_exp3 3 *", "get_token"])
        self.step_to("eval_exp3() returns 6")
        self.assertIn(self.text("#own"), (ROOT / "parser.c").read_text())
        self.assertIn("static struct value eval_exp3(void)", self.text("#own"))
        self.assertEqual(self.value("JSON.stringify(descent.getBoundingClientRect())"), panels)
        self.picture("interpreter")

    def test_the_running_line_is_lit_and_what_the_book_lacks_is_dimmed(self):
        self.write("p.c", "main() { int n = 1; while (n) { n = n - 1; } }")
        self.open("p.c", link="#view=interpreter")
        for sentence, line in (("reads the delimiter =", "if (accept('='))"),
                               ("exec_while() is called by exec_statement()",
                                "static enum flow exec_while(void)"),
                               ("reads the delimiter (", "expect('(');"),
                               ("is 1, which is true", "while (condition(keyword)) {"),
                               ("eval_exp2() returns 0", "return leave(value);"),
                               ("n becomes 0", "frame[variable->slot].value = value;"),
                               ("exec_while() sets prog back", "prog = start;")):
            self.step_to(sentence)
            self.assertEqual(self.text("#own .running").strip(), line)
        self.assertEqual([text.strip() for text in self.texts("#own > .aside")],
                         ["notify(EVENT_AGAIN, keyword);"])
        self.click('.rung[data-routine="exec_statement"]')
        self.assertEqual(self.text("#own .running").strip(), "return observed(exec_while);")

    def test_at_every_move_each_function_of_the_descent_waits_at_its_call_of_the_next(self):
        self.write("p.c", "int g[2]; f(int n) { switch (n) { case 1: break; } do g[n]++; while (0);"
                   "for (int i = 0;; i++) if (!i) continue; else return n ? -n : n && 1; }\n"
                   "main() { int i = f(1) * (2 + 3); while (i < 0) i += 5; print(i); }")
        self.open("p.c", "--literal", link="#move=1")
        pairs = self.value("""(() => { const pairs = new Set();
            for (; !next.disabled; next.click()) {
                const rungs = [...document.querySelectorAll('.rung')].map(e => e.dataset);
                rungs.slice(1).forEach((callee, i) =>
                    pairs.add([rungs[i].routine, rungs[i].at, callee.routine].join(' ')));
            }
            return [...pairs]; })()""")
        lines = dict(enumerate((ROOT / "parser.c").read_text().split("\n"), 1))
        lines.update(enumerate((ROOT / "littlec.c").read_text().split("\n"), 5001))
        # Each of these is in extensions/, or reads a token, and calls on from there.
        ways = {"get_token": "accept expect peek pass_ step_over skip_operand begin_statement",
                "putback": "accept peek", "eval_item": "initialize", "locate_var": "step_by_one",
                "find_var": "step_by_one", "assign_var": "step_by_one"}
        wrong = [pair for pair in pairs for caller, at, callee in [pair.split(" ")]
                 if caller != "call_main" and not any(
                     word in lines[int(at)] for word in [callee, *ways.get(callee, "").split()])]
        self.assertEqual(wrong, [])
        self.assertGreater(len(pairs), 100)

    def test_every_function_that_runs_has_its_text(self):
        self.write("p.c", "int g; f(int n) { switch (n) { case 1: break; } do g++; while (0);\n"
                   "for (;;) if (n) return n; } main() { int i = f(1); while (i) i = 0; 1 / i; }")
        self.open("p.c", "--literal", link="#move=1")
        names = self.value("""(() => { const names = new Set();
            for (; !next.disabled; next.click())
                names.add(document.querySelector('#own-name').textContent);
            return [...names]; })()""")
        self.assertNotIn("", names)
        self.assertLessEqual({"look_up() in parser.c", "exec_do() in littlec.c"}, set(names))

    def test_the_stacks_and_a_search(self):
        self.write("p.c", "int g; f(int a, int b) { return g + a + b; }"
                   "main() { int m = 7; f(1, m); }")
        self.open("p.c", link="#view=interpreter")
        self.step_to("searches local_var_stack for g: it passes b, a, and does not find it")
        self.assertEqual(self.rows("local_var_stack"), ["2 b 7", "1 a 1", "0 m 7"])
        self.assertEqual(self.rows("call_stack"), ["1 f 1", "0 main 0"])
        self.assertEqual(self.texts(".passed"), ["2b7", "1a1"])
        self.press("ArrowRight")
        self.assertEqual(self.texts("#global_vars .found"), ["0g0"])

    def test_the_stack_greys_an_ended_local_and_shows_what_a_union_holds(self):
        self.write("p.c", "int g; f(int a) { return g + a; }\n"
                   "main() { union { int whole; double real; } c; c.whole = 1; c.real = 2.5;\n"
                   "{ int gone = 3; } f(4); }")
        self.open("p.c", link="#view=interpreter")
        self.step_to("searches local_var_stack for g")
        self.assertEqual(self.rows("local_var_stack"), ["2 a 4", "1 gone 3", "0 c {.real = 2.5}"])
        self.assertEqual(self.texts(".ended"), ["1gone3"])

    def test_several_files_and_a_longjmp(self):
        self.open(SAMPLES / "several_files")
        self.step_to("longjmp has left")
        self.assertEqual(self.texts(".frame:not(.globals) .title"), ["main", "show"])
        self.assertIn("setjmp", self.text(".current"))
        self.press("v")
        self.assertEqual(len(self.rows("call_stack")), 2)
