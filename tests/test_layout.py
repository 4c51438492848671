"""Includes run one way. layers.py checks the same of the symbols that the files need."""
import re
import unittest

from support import ROOT

CHAPTER = ["mccommon.h", "littlec.c", "parser.c", "lclib.c"]
ENGINE = ["base/", "library/", "engine/", *CHAPTER]
MAY_INCLUDE = {"base": ["base/"],
               "library": ["base/", "library/", "engine/run/checked_calls.h"],
               "engine": ENGINE,
               "advice": [*ENGINE, "advice/"],
               "tools": [*ENGINE, "advice/advice.h", "tools/"],
               **{name: ENGINE for name in CHAPTER},
               "littlec.c": [*ENGINE, "tools/cli/command_line.h"]}
SOURCES = [*ROOT.glob("*.[ch]"), *ROOT.glob("extensions/**/*.[ch]")]


def includes(path):
    return re.findall(r'^#include "(.*?)"', path.read_text(), re.M)


class Layout(unittest.TestCase):
    def test_includes_run_one_way(self):
        self.assertGreater(len(SOURCES), 100)
        for path in SOURCES:
            parts = path.relative_to(ROOT).parts
            allowed = tuple(MAY_INCLUDE[parts[0] if len(parts) == 1 else parts[1]])
            with self.subTest("/".join(parts)):
                self.assertEqual([each for each in includes(path) if not each.startswith(allowed)],
                                 [])

    def test_the_library_learns_nothing_of_the_interpreter_from_its_one_door(self):
        door = ROOT / "extensions/engine/run/checked_calls.h"
        self.assertEqual({name.split("/")[0] for name in includes(door)}, {"base"})

    def test_advice_and_the_tools_ask_and_do_not_read_the_notes(self):
        self.assertEqual([path.name for path in SOURCES
                          if {"advice", "tools"} & set(path.parts[-3:])
                          and "engine/queries/outline.h" in includes(path)], [])

    def test_no_two_files_share_a_name(self):
        names = [path.name for path in SOURCES]
        self.assertEqual(sorted(name for name in names if names.count(name) > 1), [])
