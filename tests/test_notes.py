"""--literal and --stats: the chapter's own work, and what the notes save of it."""
import re

from support import Case

COUNTING = """\
int first, total;
int twice(int n) { return 2 * n; }
int main()
{
    int i, unused;
    for (i = 0; i < TURNS; i = i + 1) {
        if (i < 0) { SKIPPED }
        total = twice(i);
    }
}
"""


class Stats(Case):
    def counts(self, *flags, turns=10, skipped="", source=COUNTING):
        result = self.run_c(source, "--stats", f"-DTURNS={turns}", f"-DSKIPPED={skipped}", *flags)
        rows = re.findall(r"^(\w+) \w+ +(\d+) +\d+$", result.err, re.M)
        self.assertEqual((len(rows), result.status), (4, 0), result.err)
        return {name: int(count) for name, count in rows}

    def test_a_small_program_is_counted_exactly(self):
        # It reads { a a a = 1 ; ; }, since a is put back twice and ; once.
        source = "int b, a; main() { a = 1; }"
        self.assertEqual(self.counts(source=source),
                         {"statements": 1, "tokens": 9, "characters": 0, "names": 2})
        self.assertEqual(self.counts("--literal", source=source)["characters"], 16)

    def test_with_notes_more_turns_read_no_more_characters_and_compare_no_more_names(self):
        few, many = self.counts(turns=10), self.counts(turns=1000)
        self.assertEqual((many["characters"], many["names"]), (0, few["names"]))
        self.assertGreater(few["names"], 0)

    def test_literal_does_the_same_statements_and_all_the_work_on_each_turn(self):
        runs = [self.counts("--literal", turns=turns) for turns in (10, 11, 12)]
        self.assertEqual(runs[0]["statements"], self.counts()["statements"])
        for kind in ("tokens", "characters", "names"):
            self.assertEqual(runs[1][kind] - runs[0][kind], runs[2][kind] - runs[1][kind])
            self.assertGreater(runs[1][kind], runs[0][kind])

    def test_only_literal_reads_what_it_skips(self):
        # Ten turns skip the if's body, and the last test skips the loop's.
        for flags, more in (([], 0), (["--literal"], 11 * 4)):
            plain, longer = (self.counts(*flags, skipped=text) for text in ("", "{ 1; }"))
            self.assertEqual(longer["tokens"] - plain["tokens"], more)

    def test_the_counts_follow_an_error_and_keep_its_status(self):
        result = self.run_c("main() { print(1); 1 / 0; }", "--stats")
        self.assertRegex(result.err, r"(?s)division by zero.*statements run +2 ")
        self.assertEqual((result.out, result.status), ("1 ", 1))


class SearchTrace(Case):
    def searches(self, source, *flags):
        result = self.run_c(source, "--trace=search", "-DTURNS=2", "-DSKIPPED=", *flags)
        return [line.split("|   ")[1] for line in result.err.splitlines()]

    def test_each_use_searches_under_literal_and_only_the_first_with_notes(self):
        turn = ["search func_table for twice: twice found",
                "search local_var_stack for i: unused, i found",
                "search local_var_stack for total: unused, i, not there",
                "search global_vars for total: first, total found"]
        self.assertEqual(self.searches(COUNTING, "--lines=8"), turn)
        self.assertEqual(self.searches(COUNTING, "--lines=8", "--literal"), turn * 2)

    def test_a_search_stops_at_the_mark_of_its_call(self):
        source = "int n; f() { int own; return n; }\nmain() { int n; f(); }"
        self.assertEqual(self.searches(source, "--lines=1"), [
            "search local_var_stack for n: own, not there", "search global_vars for n: n found"])

    def test_the_library_comes_after_the_programs_own_functions(self):
        self.assertEqual(self.searches("main() { print(1); }"), [
            "search func_table for print: main, not there",
            "search intern_func for print: getche, putch, puts, print found"])

    def test_keywords_are_shown_along_with_tokens(self):
        result = self.run_c("main() { while (0) ; }", "--literal", "--trace=search,tokens")
        self.assertIn("search the keywords for while: if, else, for, do, while found", result.err)

    def test_a_very_large_program_is_spared_its_searches_unless_literal(self):
        source = "".join(f"int g{i};" for i in range(300)) + "main() { g299 = 1; }"
        self.assertEqual(self.searches(source), [])
        self.assertRegex(self.searches(source, "--literal")[0], r"g0, g1, .*\.\.\., g299 found$")
