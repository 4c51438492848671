"""The pictures of memory, measured as Chromium draws them."""
from pathlib import Path

from browser.page_case import LARGE, PHONE, PROGRAMS, PROJECTOR, PageCase
from page_recording import recording_in, states
from support import SAMPLES

GEOMETRY = (Path(__file__).parent / "geometry.js").read_text()


class Pictures(PageCase):
    def block(self, number):
        return self.box(f'[data-name="heap#{number}"]')

    def check_every_step(self, program, size):
        self.open(program, size=size, typed="Ada\n19\n")
        measured = self.value(GEOMETRY)
        self.assertEqual(measured["faults"][:5], [])
        self.assertEqual(len(set(measured["panels"])), 1)
        self.assertLessEqual(self.value("document.documentElement.scrollWidth"), size[0])
        recorded = states(recording_in((self.folder / "p.html").read_text()))
        for (titles, cells), (calls, boxes) in zip(measured["shown"], recorded, strict=True):
            self.assertEqual(titles, calls)
            for place, text in cells:
                key, cell, count, _ = map(int, place.split())
                value = boxes[key][2].get(cell, "?")
                if count == 1 and isinstance(value, str):
                    self.assertIn(text, (value, value[1:-1]))
        return measured

    def test_boxes_do_not_overlap_and_arrows_miss_the_values(self):
        arrows = 0
        for program in [*sorted(PROGRAMS.glob("*.c")), SAMPLES / "sorting.c",
                        SAMPLES / "linked_list.c"]:
            with self.subTest(program.name):
                measured = self.check_every_step(program, PROJECTOR)
                arrows += measured["arrows"]
                if program.stem not in ("avl", "rotation", "strings"):  # literals come and go
                    self.assertEqual(set(measured["moved"]) - {"literal"}, set())
        self.assertGreater(arrows, 5000)

    def test_other_sizes_of_screen(self):
        for size in (LARGE, PHONE):
            for name in ("doubly_linked.c", "strings.c", "records.c"):
                with self.subTest(name, size=size):
                    self.check_every_step(PROGRAMS / name, size)

    def test_the_whole_tree_is_legible_with_left_on_the_left(self):
        self.open(PROGRAMS / "tree.c")
        self.step_to("inorder(t → heap#1)")
        panel = self.box("#memory")
        for parent in range(1, 8):
            above, left, right = map(self.block, (parent, 2 * parent, 2 * parent + 1))
            self.assertTrue(left["x"] < above["x"] < right["x"])
            self.assertTrue(above["bottom"] < left["y"] == right["y"])
            self.assertTrue(right["right"] < panel["right"] and right["bottom"] < panel["bottom"])
        self.assertGreaterEqual(16 * self.value("picture.getScreenCTM().a"), 13)
        self.picture("tree")

    def test_a_doubly_linked_list_is_a_row(self):
        self.open(PROGRAMS / "doubly_linked.c")
        self.step_to("p is made")
        blocks = [self.block(number) for number in range(1, 7)]
        self.assertEqual(len({block["y"] for block in blocks}), 1)
        self.assertEqual(blocks, sorted(blocks, key=lambda block: block["x"]))

    def test_chains_run_out_from_their_buckets(self):
        self.open(PROGRAMS / "hash_table.c")
        self.step_to("printf writes")
        bucket = self.box('[data-name="table"] [data-place$=" 2 1 16"] rect')
        first, second = self.block(9), self.block(5)
        self.assertTrue(bucket["right"] < first["x"] < second["x"])
        self.assertTrue(bucket["y"] - 1 < first["y"] == second["y"] < bucket["bottom"])

    def test_text_tables_and_enums(self):
        self.open(PROGRAMS / "records.c")
        self.step_to("best now points to cls[2]")
        self.assertEqual(self.texts('[data-name="cls"] .value')[4:8],
                         ['"Bob"', "2", "2.9", "SECOND"])
        self.open(PROGRAMS / "strings.c")
        self.step_to("strcpy")
        self.assertEqual(self.text('[data-name="buf"] .value'), "hello, world\\0")
        self.assertIn("67 more", self.text('[data-name="buf"]'))
        self.assertEqual(self.texts('[data-name="w"] .value'), [])
        letter = self.box('[data-name="literal"] [data-place$=" 7 1 7"] rect')
        heads = self.value("[...document.querySelectorAll('polygon')]"
                           ".map(head => head.getBoundingClientRect().toJSON())")
        self.assertTrue(any(letter["x"] < head["x"] + head["width"] / 2 < letter["right"]
                            and abs(head["y"] - letter["y"]) < 2 * letter["height"]
                            for head in heads))

    def test_subscripts_are_marked_and_reads_are_lit(self):
        self.open(SAMPLES / "sorting.c")
        self.step_to("numbers[2] becomes 19")
        self.assertEqual(self.texts(".mark"), ["j↓", "i↓"])
        mark, cell = self.box(".mark"), self.box("#picture .changed rect")
        self.assertTrue(cell["x"] < mark["x"] < cell["right"])
        self.assertEqual(self.texts('[data-name="numbers"] .read .value'), ["19"])
        self.picture("sort")

    def test_only_blocks_that_nothing_leads_to_are_lost(self):
        self.open(PROGRAMS / "reversal.c")
        for sentence, lost in (("malloc gives", 0), ("list->next now points", 0),
                               ("free gives", 3)):
            self.step_to(sentence)
            self.assertEqual(len(self.texts(".lost")), lost)
        self.assertEqual(self.texts(".dangling"), ["dangling"])

    def test_the_member_of_a_union_that_was_written_stands_out(self):
        self.open(PROGRAMS / "union_member.c")
        self.step_to("c.real becomes")
        self.assertEqual((self.texts(".changed .value"), self.texts(".overlaid .value")),
                         (["2.5"], ["1075838976"]))

    def test_zooming_keeps_the_change_in_view(self):
        self.open(PROGRAMS / "tree.c")
        self.step_to("t->key becomes 93")
        before = self.block(1)["width"]
        self.press(*"++++")
        panel, cell = self.box("#memory"), self.box("#picture .changed")
        self.assertGreater(self.block(1)["width"], 2 * before)
        self.assertTrue(panel["x"] <= cell["x"] and cell["right"] <= panel["right"])
        self.assertTrue(panel["y"] <= cell["y"] and cell["bottom"] <= panel["bottom"])
        self.press("0")
        self.assertAlmostEqual(self.block(1)["width"], before, 1)
