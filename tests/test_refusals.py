"""A dialect's refusal mentions the default dialect only when that is a way out."""
from support import Case

REFUSED = "void main(void) { int n; n = 7 % 2; output(n); }\n"
RULE = "'%' is not part of C-Minus: its only operators are = == != < <= > >= + - * / [ ]"


class Refusals(Case):
    def test_the_default_is_offered_when_it_accepts_the_program(self):
        for file, typed in ((self.write("p.cm", REFUSED), ""), ("-", REFUSED)):
            result = self.littlec("--dialect=cminus", file, typed=typed)
            self.assertEqual(result.messages(), [
                (1, "error", RULE + "; the default dialect accepts it")])
            self.assertEqual((result.out, result.status), ("", 1))

    def test_it_is_not_offered_when_it_would_fail_too(self):
        result = self.run_c(REFUSED.replace("(n)", "(m)"), "--dialect=cminus")
        self.assert_fails(result, 1, RULE + "\n")
        self.assertNotIn("default", result.err)
