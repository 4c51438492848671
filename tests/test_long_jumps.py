"""What goes wrong with longjmp and signals, and how the tools follow them."""
from support import Case

HEAD = "#include <setjmp.h>\n#include <signal.h>\njmp_buf env; int *kept;\n"
THROWS = HEAD + """\
void fail(int n) { int own = n; kept = &own; longjmp(env, n); }
int main(void) {
    if (setjmp(env) == 0)
        fail(4);
    return 0;
}
"""


class LongJumps(Case):
    def test_a_jump_to_a_call_that_has_returned_is_named(self):
        # Another call of the same function, at the same depth, is not that call.
        result = self.run_c(HEAD + "void f(int first) {\nif (first) setjmp(env);\n"
                            "else longjmp(env, 1); }\nmain() { f(1); f(0); }")
        self.assert_fails(result, 1, "p.c:6:6: error: longjmp: jump to a call that has returned",
                          "p.c:5:12: note: the jmp_buf was set here")

    def test_a_buffer_that_was_never_set_or_has_been_spoilt(self):
        for body in ("", "setjmp(env); env[0] = 99;", "setjmp(env); env[1] = -1;"):
            self.assert_fails(self.run_c(HEAD + f"main() {{ {body} longjmp(env, 1); }}"), 1,
                              "has not been set by setjmp")
        self.assert_fails(self.run_c(HEAD + "main() { longjmp(0, 1); }"), 1, "null pointer")

    def test_places_where_setjmp_cannot_stand(self):
        for body, text in (("for (;; setjmp(env));", "third part"), ("({ setjmp(env); });", "({")):
            self.assert_fails(self.run_c(HEAD + f"main() {{ {body} }}"), 1, text)
        self.assertIn("only inside a function", self.littlec("-i", typed=HEAD + "setjmp(env)").err)

    def test_what_a_jump_leaves_has_ended(self):
        self.assert_fails(self.run_c(THROWS.replace("return 0", "return *kept")), 1,
                          "use after return: 'own'")
        self.assert_fails(self.run_c(HEAD + "main() { if (!setjmp(env)) { int a[1] = {0}; kept = a;"
                                     " longjmp(env, 1); } return *kept; }"), 1, "end of scope")

    def test_jumping_takes_no_memory_for_good(self):
        source = HEAD + """\
int leave(const void *a, const void *b, ...) { char room[500]; longjmp(env, 1); }
main() {
    static int numbers[200], turns;
    setjmp(env);
    if (++turns < 20000) { int own[200]; qsort(numbers, 200, sizeof(int), (void *)leave); }
    print(turns);
}"""
        self.assert_prints(self.run_c(source, "--max-memory=100K", "--max-depth=5"), "20000 ")

    def test_an_error_or_an_exit_passes_through(self):
        self.assert_fails(self.run_c(HEAD + "main() { setjmp(env); 1 / 0; }"), 1, "by zero")
        self.assert_prints(self.run_c(HEAD + "main() { setjmp(env); exit(4); }"), "", 4)
        self.assert_fails(self.run_c(HEAD + "main() { setjmp(env); longjmp(env, 1); }",
                                     "--max-steps=10000"), 3, "--max-steps")

    def test_the_trace_comes_back_to_its_depth(self):
        lines = self.run_c(THROWS, "--trace=calls,statements,parser").err.splitlines()
        self.assertIn("   6 | longjmp from line 4 makes setjmp return 4", lines)
        self.assertEqual(lines[-1], "   8 | main returns 0")

    def test_finish_stops_where_the_jump_lands(self):
        out = self.run_c(THROWS, "--debug", typed="break fail\nc\nwatch n\nfinish\nbt\n").out
        self.assertRegex(out, r"(?s)Watchpoint 2 is deleted.*\n#0  main\(\) at p.c:6\n$")

    def test_an_effect_that_each_jump_would_repeat_is_warned_of(self):
        for test, warns in (("n++, setjmp(env)", True), ("abs(n) && setjmp(env)", True),
                            ("n && (n = setjmp((n++, env)))", False)):
            result = self.run_c(HEAD + f"main() {{ int n = abs(1); if ({test}) n++; }}")
            self.assertEqual("each longjmp will do it again" in result.err, warns, test)

    def test_a_handler_may_have_no_parameters_and_runs_for_a_failed_assertion(self):
        self.assert_prints(self.run_c(HEAD + "#include <assert.h>\nvoid h() { exit(5); }\n"
                                      "main() { signal(SIGABRT, h); assert(0); }"), "", 5)

    def test_a_signal_with_no_handler_ends_the_program(self):
        self.assert_fails(self.run_c(HEAD + "main() { raise(SIGTERM); }"), 1, "ended by SIGTERM")
