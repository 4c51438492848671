from support import SAMPLES, Case

PROGRAM = """\
struct point { int x, y; } corner = {1, 2};
int fact(int n)
{
    if (n < 2)
        return 1;
    return n * fact(n - 1);
}
int main(void)
{
    int total = 0, a[3] = {4, 5, 6};
    char *name = "Ada";
    for (int i = 0; i < 3; i++) {
        total += a[i];
    }
    total = fact(3);
    printf("%d\\n", total);
    return a[total];
}
"""


class Debugger(Case):
    def debug(self, commands, *flags, source=PROGRAM):
        return self.run_c(source, "--debug", *flags, typed=commands.replace("; ", "\n") + "\n")

    def stops(self, commands):
        lines = self.debug(commands).out.splitlines()
        return [int(line.split()[0]) for line in lines if line[:1].isdigit() and "   " in line]

    def values(self, commands):
        return [line.split(" = ", 1)[1] for line in self.debug(commands).out.splitlines()
                if line.startswith("$")]

    def test_next_goes_over_calls_and_step_into_them(self):
        self.assertEqual(self.stops("n; next; ; n; n 5; n"), [10, 11, 12, 13, 12, 15, 16])
        self.assertEqual(self.stops("b 15; c; s; step; s; n; n; n"), [10, 15, 4, 6, 4, 6, 16, 17])

    def test_breakpoints(self):
        self.assertEqual(self.stops("break 13; c; c; delete 1; b fact; c; c; d; b 14; c"),
                         [10, 13, 13, 4, 4, 17])
        self.assertEqual(self.values("b 13 if i == 2; b p.c:4 if n == 1; c; p total; c; p n"),
                         ["9", "1"])

    def test_finish_shows_the_result_in_the_callers_frame(self):
        out = self.debug("b fact if n == 2; c; finish; p n").out
        self.assertIn("Value returned is $1 = 2\n", out)
        self.assertIn("$2 = 3\n", out)

    def test_print_takes_any_expression(self):
        self.assertEqual(
            self.values("b 15; c; p a; p corner; print name; p a + 1; p *name; p total / 2.0; "
                        "p fact(4) + total; p total = 1; p total; p *&total; p sizeof a"),
            ["{4, 5, 6}", "{x = 1, y = 2}", '"Ada"', "&a[1]", "65 'A'", "7.5", "39", "1", "1",
             "1", "12"])

    def test_watch(self):
        out = self.debug("n; watch total; c; c").out
        self.assertIn("Old value = 0\nNew value = 4\n", out)
        self.assertIn("Old value = 4\nNew value = 9\n", out)

    def test_watch_sees_what_the_last_statement_of_a_call_or_a_block_changes(self):
        for body, watched in (("int t = *p;\n*p = t + 4;", "*p"), ("int t = 1;\nt = 5;", "t"),
                              ("int a[2] = {1, 1};\na[1] = 5;", "a[1]"),
                              ("{ int t = 1;\nt = 5; }\n*p = 0;", "t"),
                              ("{ int a[2] = {1, 1};\na[1] = 5; }\n*p = 0;", "a[1]"),
                              ("int a[2] = {1, 1};\nif ((a[1] = 5)) return;", "a[1]")):
            with self.subTest(body):
                out = self.debug(f"b 3; c; watch {watched}; c; c", source=f"void f(int *p) {{\n"
                                 f"{body}\n}}\nint main() {{ int n = 1; f(&n); }}").out
                self.assertEqual(out.count("Old value = 1\nNew value = 5\n"), 1, out)

    def test_condition_and_ignore(self):
        for commands, seen in (("b 13; condition 1 i == 2", "2"), ("b 13 if i > 5; cond 1", "0"),
                               ("b 13; ignore 1 1", "1"), ("b 13 if i > 0; ig 1 1", "2"),
                               ("b 13; ignore 1 2; ignore 1 0", "0"),
                               ("b 13 if i == 1; condition 1 nothing", "1"),
                               ("n; watch total if total > 4", "1"),
                               ("n; watch total; condition 1 total == 15", "2"),
                               ("n; watch total; ignore 1 1", "1")):
            with self.subTest(commands):
                self.assertEqual(self.values(commands + "; c; p i"), [seen])
        self.assertEqual(self.values("b 13; cond 1 i > 0; ignore 1 1; n; run; p i"), ["2"])
        out = self.debug("b 13; cond 1 i > 0; ignore 1 3; i b; cond; cond 7 1; ignore 1 x").out
        for said in ("Will ignore next 3 crossings of breakpoint 1.", "No breakpoint number 7.",
                     "1  break at p.c:13 if i > 0  (ignore next 3)\n", "Write: ignore N COUNT",
                     "Write the number of a breakpoint first"):
            self.assertIn(said, out)

    def test_bt_full_and_info_frame(self):
        out = self.debug("b 5; c; bt full; up; info frame").out
        self.assertIn("#2  fact(n = 3) at p.c:6\n        No locals.\n#3  main() at p.c:15\n"
                      "        total = 15\n        a = {4, 5, 6}\n", out)
        self.assertIn("Stack level 1, call_stack[2]: fact(n = 2) at p.c:6\n"
                      " called by frame 2, fact(n = 3) at p.c:6\n caller of frame 0, fact(n = 1)\n"
                      " 1 entry of local_var_stack, from 5\n Arguments:\n  n = 2\n", out)

    def test_backtrace_frames_and_locals(self):
        out = self.debug("b 5; c; bt; up; up; p n; frame 3; info locals; list").out
        self.assertIn("#0  fact(n = 1) at p.c:5\n#1  fact(n = 2) at p.c:6\n"
                      "#2  fact(n = 3) at p.c:6\n#3  main() at p.c:15\n", out)
        self.assertIn("$1 = 3\n", out)
        self.assertIn('total = 15\na = {4, 5, 6}\nname = "Ada"\n10   ', out)
        self.assertIn("15   =>     total = fact(3);\n", out)

    def test_stack_draws_the_marks(self):
        self.assertIn("""\
       +-- call_stack[0] = 0: main
     0 | total = 15
     1 | a = {4, 5, 6}
     2 | name = "Ada"
       +-- call_stack[1] = 4: fact
     4 | n = 3
       +-- lvartos = 5
""", self.debug("b fact; c; stack").out)

    def test_frame_draws_loudens_activation_record(self):
        source = ("int f(int x, int y)\n{ int z; int v[2]; int w;\nreturn x; }\n"
                  "void main(void)\n{ f(1, 2); }")
        self.assertIn("""\
     0 | old frame pointer: the record of main
    -1 | return address: line 5, in main
    -2 | x = 1  (parameter)
    -3 | y = 2  (parameter)
    -4 | z = 0
    -5 | v[1] = 0
    -6 | v[0] = 0
    -7 | w = 0
$1 = -1
""", self.debug("s; frame; p -x", "--dialect=cminus", source=source).out)

    def test_an_error_stops_with_everything_still_there(self):
        result = self.debug("c; p total; p a[2]; c")
        self.assert_fails(result, 1, "p.c:17:12: error: index 6")
        self.assertIn("$1 = 6\n$2 = 6\n", result.out)

    def test_a_mistyped_command_never_ends_the_run(self):
        result = self.debug("frobnicate; p nothing; p 1 +; p (; p 1 / 0; p a[99]; p exit(1); b; "
                            "b 999; b nowhere; b 4 if; delete 9; watch; info; frame 7; list 999; "
                            "finish; !?; help; b 16; c; p total = 0; c")
        self.assertIn('Unknown command "frobnicate"', result.out)
        self.assertTrue(result.out.endswith("0\n[the program ended with status 4]\n"), result.out)
        self.assertEqual(result.status, 4)

    def test_the_program_has_its_own_input(self):
        result = self.littlec("--debug", "--input", SAMPLES / "c-minus/gcd.in",
                              SAMPLES / "c-minus/gcd.cm", typed="next\nprint first\ncontinue\n")
        self.assertIn("$1 = 1071\n21\n", result.out)

    def test_quit_and_the_end_of_commands_end_the_run(self):
        for commands in ("quit; p 1", "next"):
            result = self.debug(commands, source="main() { for (;;) ; }")
            self.assertEqual((result.status, "$1" in result.out), (0, False))

    def test_the_calculator(self):
        result = self.debug("b 3; watch a; c; c; p a + b; bt; stack; info locals; c",
                            "--dialect=crenshaw", source="a=2\nb=3\n!b\n.")
        self.assertIn("New value = 2", result.out)
        self.assertIn("$1 = 5\n", result.out)
        self.assertEqual(result.status, 0)

    def test_addresses(self):
        first, second, argv = [
            line.split(" = ", 1)[1] for line in self.debug(
                "n; p &a[0]; p &a[1]; p argv",
                source="int main(int argc, char **argv) {\nint a[2] = {0};\nreturn *a; }"
            ).out.splitlines() if line.startswith("$")]
        self.assertRegex(first, r"^\(int \*\) 0x[0-9a-f]+$")
        self.assertEqual(int(second.split()[-1], 16) - int(first.split()[-1], 16), 4)
        self.assertRegex(argv, "^0x[0-9a-f]+$")

    def test_formats_and_artificial_arrays(self):
        self.assertEqual(
            self.values("b 15; c; p/x total; p/t total; p/o 8; p/c 65; p/x -1; p/d *name; p/u -1; "
                        "p/x a; p/x corner; p *a@2; p/x a[1]@total - 13; p *a@0; p/q 1; p '@'"),
            ["0xf", "1111", "010", "65 'A'", "0xffffffff", "65", "4294967295", "{0x4, 0x5, 0x6}",
             "{x = 0x1, y = 0x2}", "{4, 5}", "{0x5, 0x6}", "64"])

    def test_an_artificial_array_stops_at_the_end_of_its_object(self):
        self.assertEqual(self.values("b 15; c; p *a@3; p a[1]@7"),
                         ["{4, 5, 6}", "{5, 6} <the object ends after 2 of the 7>"])
        self.assertIn("cannot access memory", self.values("p *(int *)0@2")[0])

    def test_messages_quote_only_what_was_typed(self):
        result = self.debug("b 15; c; p *h@3; p *a@h; p 3@2; ptype h; p a[1 / (total - 15)]@2")
        quoted = [line.split("| ")[1] for line in result.err.splitlines() if "1 | " in line]
        self.assertEqual(quoted, ["*h", "h", "h", "a[1 / (total - 15)]"])
        self.assertIn("Only values in memory", result.out)

    def test_the_value_history(self):
        self.assertEqual(
            self.values("b 15; c; p total; p $1+1; p $ * 0.5; p $ + $1; p name; p $[1]; p $9"),
            ["15", "16", "8", "23", '"Ada"', "100 'd'"])
        self.assertEqual(self.values("b 15; c; s; fin; p $ + 1; p a; p $; start; p $1"),
                         ["7", "{4, 5, 6}"])

    def test_ptype_lists_enumerators(self):
        source = "enum { A }; enum col { RED, GREEN = 5, BLUE } *c; main() { return 0; }"
        self.assertIn("type = enum col {RED, GREEN = 5, BLUE}\n"
                      "type = enum col {RED, GREEN = 5, BLUE} *\ntype = enum col\n",
                      self.debug("ptype enum col; ptype c; whatis *c", source=source).out)

    def test_help_fits_80_columns(self):
        out = self.debug("help").out + self.littlec("-i", typed=":help\n").out
        self.assertEqual([line for line in out.splitlines() if len(line) > 80], [])

    def test_set_var_and_call(self):
        self.assertEqual(self.values("b 15; c; set var total = 2; set a[0] = 7; "
                                     "call fact(total) + a[0]"), ["9"])

    def test_ptype_runs_nothing(self):
        out = self.debug("n; ptype a; ptype &corner; whatis corner; ptype total++; p total").out
        self.assertRegex(out, r"type = int ?\[3\]\n")
        self.assertIn("type = struct point {\n    int x;\n    int y;\n} *\n"
                      "type = struct point\ntype = int\n$1 = 0\n", out)

    def test_x(self):
        out = self.debug("b 15; c; x/3dw a; x &total; x/s name; x/2cb name; x/4d a; x 0").out
        for shown in (":\t4\t5\t6\n", ":\t0x0000000f\n", ':\t"Ada"\n', ":\t65 'A'\t100 'd'\n",
                      "\t6\nCannot access memory", "Cannot access memory at address 0x0\n"):
            self.assertIn(shown, out)

    def test_display_shows_locals_only_where_they_exist(self):
        out = self.debug("b 13; c; display i; display/x total; c; undisplay 2; c; b 4; c").out
        self.assertEqual([line for line in out.splitlines() if line[1:2] == ":"],
                         ["1: i = 0", "2: /x total = 0x0", "1: i = 1", "2: /x total = 0x4",
                          "1: i = 2"])

    def test_a_display_s_number_is_never_taken_for_a_breakpoint_s(self):
        out = self.debug("b 13; c; display i; disable display 1; delete display 1; c").out
        self.assertEqual((out.count("Breakpoint 1, "), out.count("1: i = ")), (2, 1))

    def test_a_call_that_would_end_the_program_is_given_up(self):
        result = self.debug("call exit(2); p 6 * 7")
        self.assertIn("given up", result.err)
        self.assertIn("= 42", result.out)

    def test_until(self):
        self.assertEqual(self.stops("n 3; until; until; until"), [10, 13, 12, 15, 16])
        self.assertEqual(self.stops("until 15; s; until 16"), [10, 15, 4, 16])

    def test_tbreak_clear_disable_and_enable(self):
        self.assertEqual(self.stops("tbreak 13; b 16; c; c"), [10, 13, 16])
        self.assertEqual(self.stops("b 13; b fact; c; clear; c; clear fact; c"), [10, 13, 4, 17])
        self.assertEqual(self.stops("b 13; b 4; b 15; disable; enable 3; c; enable 2; c"),
                         [10, 15, 4])

    def test_run_and_start_begin_again_and_keep_the_points(self):
        self.assertEqual(self.stops("b main; run; n; start"), [10, 10, 11, 10])
        self.assertEqual(self.stops("b fact if n == 1; run; run; disable 1; run"), [10, 4, 4, 17])
        self.assertEqual(self.values("p corner.x = 9; n; start; p corner.x"), ["9", "1"])
        self.assertEqual(self.debug("b 15; r; display total; r").out.count("1: total = 15"), 2)

    def test_a_restart_has_new_arguments_and_the_same_input(self):
        source = "int main(int argc, char **argv) {\nint c = getchar();\nputs(argv[argc - 1]);\n}"
        out = self.debug("b 3; run; p c; run one 'two words'; p c; c",
                         "--input", self.write("in", "AB"), source=source).out
        self.assertIn("$1 = 65\n", out)
        self.assertIn("$2 = 65\ntwo words\n", out)
