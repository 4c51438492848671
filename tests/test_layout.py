"""Includes run one way: a folder may use only what the table allows it."""
import re
import unittest

from support import ROOT

MAY_INCLUDE = {"base": ["base"], "library": ["base", "library", "engine/run/checked_calls.h"],
               "engine": ["base", "library", "engine", "advice", "mccommon.h", "littlec.c", "parser.c"],
               "advice": ["base", "library", "engine", "advice", "mccommon.h"],
               "tools": ["base", "library", "engine", "advice", "tools", "mccommon.h"]}
for name in "mccommon.h", "littlec.c", "parser.c", "lclib.c":
    MAY_INCLUDE[name] = MAY_INCLUDE["engine"] + ["tools/cli/command_line.h"]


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
        folders = {name.split("/")[0] for name in includes(ROOT / "extensions/engine/run/checked_calls.h")}
        self.assertLessEqual(folders, {"base"})
