"""A change that means nothing in C changes no result and no warning. The seeds are fixed;
REWRITE_SEEDS=N tries more of them."""
import os
import random
import re

import rewrites
import test_advice
import test_enter_key
import test_mistakes
import test_programs
import test_run_warnings
from support import ROOT, Case, in_main

SEEDS = range(int(os.environ.get("REWRITE_SEEDS", 2)))

# Each rewrite, and the warnings that are about the very thing that it changes.
REWRITES = {
    rewrites.add_brackets: {"parentheses", "logical-not-parentheses", "reversed-assignment"},
    rewrites.swap_equalities: {"logical-not-parentheses"},
    rewrites.name_constants: {"octal-constant", "xor-used-as-pow"},
    rewrites.add_statements: {"unreachable-code", "misleading-indentation", "empty-body",
                              "dangling-else"},
    rewrites.reword_strings: {"slash-n"},
}


def programs():
    """Each as its text, its input and its flags."""
    for mistakes, near_misses in test_advice.KINDS.values():
        for case in mistakes + near_misses:
            yield test_advice.program(case), "", ["--check", "g.c"]
    for body in test_enter_key.FOR_DOS + test_enter_key.FOR_OTHERS:
        yield test_enter_key.program(body), "\n\n", []
    runs = [case[::2] for cases in test_run_warnings.PROVOKED.values() for case in cases]
    for case in runs + test_run_warnings.NEAR_MISSES:
        yield test_run_warnings.HEADERS + in_main(*case), "5\nyes\n", []
    for case in test_mistakes.ERRORS:
        yield in_main(*case[::2]), "lengthy line\n", []
    for body, _, _, *before in test_mistakes.WARNINGS:
        yield in_main(body, *before), "", []
    for path in test_programs.LANGUAGE + sorted(ROOT.glob("tests/quiet/*.c")):
        program = test_programs.Program(path)
        if path.suffix == ".c" and path.stem not in test_programs.LONG_RUNS \
                and not re.search("<[:%]", program.text):  # the rewriter knows no digraphs
            yield program.text, program.input, [f"-I{path.parent}", *program.flags]


class Rewrites(Case):
    def outcome(self, text, typed, flags, rewrite):
        result = self.run_c(text, *flags, typed=typed)
        messages = [(line, re.search(r"\[-W(.*)\]$", words)[1] if kind == "warning" else kind)
                    for line, kind, words in result.messages()]
        is_reworded = rewrite is rewrites.reword_strings
        out = re.sub("[a-zA-Z]", "a", result.out) if is_reworded else result.out
        return result.status, out, sorted(messages)

    def assert_alike(self, before, after, rewrite, text):
        """A line that draws a warning about what was changed is left out."""
        lines = {line for line, name in before[2] + after[2] if name in REWRITES[rewrite]}
        before, after = [(status, out, [each for each in messages if each[0] not in lines])
                         for status, out, messages in (before, after)]
        self.assertEqual(after, before, text)

    def check(self, rewrite, at_least):
        self.write("g.c", "int g() { return 0; }\n")
        changed = 0
        for text, typed, flags in programs():
            tried, before = {text}, None
            for seed in SEEDS:
                source, dice = rewrites.Source(text), random.Random(f"{seed}{text}")
                more = rewrite(source, lambda _: seed == 0 or dice.random() < 0.4)
                if source.text() in tried:
                    continue
                tried.add(source.text())
                before = before or self.outcome(text, typed, flags, rewrite)
                with self.subTest(seed=seed):
                    after = self.outcome(source.text(), typed, more + flags, rewrite)
                    self.assert_alike(before, after, rewrite, source.text())
            changed += before is not None
        self.assertGreater(changed, at_least)

    def test_spare_brackets(self):
        self.check(rewrites.add_brackets, 700)

    def test_swapped_operands(self):
        self.check(rewrites.swap_equalities, 100)

    def test_a_macro_for_a_constant(self):
        self.check(rewrites.name_constants, 400)

    def test_an_unrelated_statement(self):
        self.check(rewrites.add_statements, 700)

    def test_other_words_in_strings(self):
        self.check(rewrites.reword_strings, 20)
