"""Includes run one way: a folder may use only what the table allows it."""
import re
import unittest

from support import ROOT

# Each of these may use those before it, and nothing else. .ci/run links them by themselves.
FOUNDATION = ["host", "lexicon", "types", "preprocessor", "memory"]
# The chapter's files hand work to these, and are called back.
INTERPRETER = ["tokens", "prescan", "run", "diagnostics", "dialects", "interactive", "speed",
               "advice"]
CHAPTER = ["mccommon.h", "littlec.c", "parser.c", "lclib.c"]

MAY_INCLUDE = {
    **{name: FOUNDATION[:i + 1] for i, name in enumerate(FOUNDATION)},
    "memory": ["host", "types", "memory"],
    "library": ["host", "lexicon", "types", "library", "run/checked_calls.h"],
    **{name: FOUNDATION + INTERPRETER + CHAPTER + ["library"] for name in INTERPRETER + CHAPTER},
    "classroom": FOUNDATION + INTERPRETER + ["mccommon.h", "library", "classroom"],
}
MAY_INCLUDE["littlec.c"] += ["classroom/command_line.h"]  # for main()


def includes(path):
    return re.findall(r'^#include "(.*?)"', path.read_text(), re.M)


class Layout(unittest.TestCase):
    def test_includes_run_one_way(self):
        sources = [*ROOT.glob("*.[ch]"), *ROOT.glob("extensions/**/*.[ch]")]
        self.assertGreater(len(sources), 100)
        for path in sources:
            parts = path.relative_to(ROOT).parts
            allowed = MAY_INCLUDE[parts[0] if len(parts) == 1 else parts[1]]
            with self.subTest("/".join(parts)):
                self.assertEqual([name for name in includes(path)
                                  if name not in allowed and name.split("/")[0] not in allowed], [])

    def test_the_library_learns_nothing_of_the_interpreter_from_its_one_door(self):
        folders = {name.split("/")[0] for name in includes(ROOT / "extensions/run/checked_calls.h")}
        self.assertLessEqual(folders, {"host", "types"})
