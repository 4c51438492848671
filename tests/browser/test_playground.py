"""The editor of littlec.html, its files, its links, its saved work, and Walk through."""
import json
import re

from browser.playground_case import CTRL, PAGE, PHONE, SHIFT, PlaygroundCase, link_to, short_link
from support import in_main

# Version 1 of each stored format. These must open for ever, so they are never to be regenerated.
PLAIN_LINK = ("#code=main()%7Bint%20n;scanf(%22%25d%22,%26n);n++;printf(%22%25d%22,n);%7D"
              "&input=41%0A")
SHORT_LINK = ("#v=1&z=eJw9jVsKwjAQRbciA0qDVSj4Ie0e3ID1IyaTMtBOQ5tKJWTvTnz93XMucyfCA6eZRoa6KoH1g"
              "FDDBdcAJVjSPZogwggR-yXnU9WyIK5eOrRihEYfZGP-gJ66b3LUo8Rr_C0PmviY1-7PkJu3KFQkDhtuZ"
              "qPZFS1sbQvljlXjJyn-hveValL-zWa0xJ3cL8EdzpBu6QVRID2h")
SAVED = ('{"version":1,"name":"Caf\\u00e9","dialect":"c","input":"","expected":"4 x\\n",'
         '"options":"-w","args":"x","files":[{"name":"a.c","encoding":"windows-1252","bytes":'
         '"main(int c,char**v){printf(\\"%d %s\\\\n\\",(int)strlen(\\"caf\\u00e9\\"),v[1]);}"}],'
         '"changed":1766577600000}')


class Editor(PlaygroundCase):
    def retype(self, text):
        self.value("code.focus(); code.select()")
        self.type(text)

    def test_the_page_is_one_small_file_and_runs_at_once(self):
        self.assertLess(PAGE.stat().st_size, 3_000_000)
        self.key("Enter", CTRL)
        self.assertEqual((self.ending(), self.console()), ("Finished", "Hello, world!\n"))

    def test_it_indents_colours_and_undoes(self):
        first = self.value("code.value")
        self.retype("int main() {\nif (1) {\nreturn 0;\n}\n}")
        typed = "int main() {\n    if (1) {\n        return 0;\n    }\n}"
        self.assertEqual(self.texts(".line .text"), typed.split("\n"))
        self.assertEqual(self.texts("#lines .keyword"), ["int", "if", "return"])
        self.value("code.select()")
        self.key("Tab", SHIFT)
        self.assertEqual(self.value("code.value"), typed.replace("\n    ", "\n"))
        self.key("z", CTRL)
        self.assertEqual(self.value("code.value"), typed)
        for _ in range(20):
            self.key("z", CTRL)
        self.assertEqual(self.value("code.value"), first)
        for _ in range(20):
            self.key("y", CTRL)
        self.assertEqual(self.value("code.value"), typed.replace("\n    ", "\n"))

    def test_errors_and_advice_come_as_you_type(self):
        self.retype("int main() {\nint count = 1;\nif (count = 2) return cuont;\n}")
        self.until_text("#problems", "did you mean 'count'?")
        self.assertEqual(self.texts(".line:nth-child(3).error .marked")[-1], "cuont")
        self.key("F8")
        self.assertEqual(self.value("code.value.slice(0, code.selectionStart).split('\\n').length"),
                         3)
        self.retype("int main() {\nint count = 1;\nif (count = 2) return count;\n}")
        self.until_text("#verdict", "1 warning")
        self.assertEqual(len(self.texts(".line.error")), 0)
        self.assertIn("==", self.text(".line:nth-child(3).warning .remark"))

    def test_a_program_of_several_files(self):
        self.retype('int twice(int); int main(int argc, char **argv) { return twice(argc); }')
        self.click("#add-file")
        self.type("main.c\n")
        self.until_text("#question-text", "already a file named main.c")
        self.type("twice.c\n")
        self.until("document.activeElement == code && !code.value")
        self.type("int twice(int n) { return 2 * n; }")
        self.assertEqual(self.run_to_end(), "Ended with status 2")

    def test_the_keyboard_can_leave_the_editor_and_each_control_has_a_name(self):
        self.key("Escape")
        self.key("Tab")
        self.assertNotEqual(self.value("document.activeElement.id"), "code")
        nodes = self.browser.ask("Accessibility.getFullAXTree")["nodes"]
        names = [node["name"]["value"] for node in nodes
                 if node.get("role", {}).get("value") in ("button", "textbox", "combobox")]
        self.assertGreater(len(names), 15)
        self.assertTrue(all(re.search(r"\w\w", name) for name in names), names)

    def test_it_fits_a_phone(self):
        self.resize(PHONE)
        self.open_sample("mistakes/off_by_one.c")
        self.run_to_end()
        self.assertEqual(self.value("document.documentElement.scrollWidth"), PHONE[0])
        for part in ("#run", "#console"):
            self.assertTrue(0 <= self.box(part)["top"] < self.box(part)["bottom"] <= PHONE[1])


class Files(PlaygroundCase):
    def drop(self, *names):
        data = {"items": [], "dragOperationsMask": 1,
                "files": [str(self.folder / name) for name in names]}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.browser.ask("Input.dispatchDragEvent", type=kind, x=300, y=300, data=data)

    def saved(self, name):
        folder = self.folder / "saved"
        self.browser.ask("Page.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.click("#save")
        return self.eventually(lambda: (folder / name).exists() and (folder / name).read_bytes(),
                               lambda: f"{name} was never saved")

    def test_each_encoding_is_shown_run_and_saved_as_it_came(self):
        for encoding, mark, words in [
                ("utf-8", "\ufeff", "ação"), ("utf-16-le", "\ufeff", "é😀"), ("utf-16-be", "", "é"),
                ("utf-32-le", "\ufeff", "é😀"), ("cp1252", "", "número, ação"), ("gbk", "", "请输入"),
                ("cp1251", "", "Введите число"), ("shift_jis", "", "こんにちは"),
                ("euc-kr", "", "안녕하세요")]:
            with self.subTest(encoding):
                text = f'{mark}int main() {{\r\nprintf("%d {words}", (int)sizeof "{words}"); }}'
                name = self.write(f"{encoding}.c", text.encode(encoding))
                self.drop(name)
                self.until_text("#files", name)
                self.value("code.focus(); code.setSelectionRange(999, 999)")
                self.type("\n")
                self.run_to_end()
                native_size = self.littlec(name).out.split()[0]
                self.assertEqual(self.console(".out"), f"{native_size} {words}")
                self.assertEqual(self.saved(name), f"{text}\r\n".encode(encoding))

    def test_a_file_with_no_main_joins_the_program_and_replaces_none_unasked(self):
        self.drop(self.write("data.bin", bytes([0, 1, 255])))
        self.until_text("#lines", "00 01 ff")
        self.drop(self.write("main.c", "int other;"))
        self.until("question.open")
        self.key("Escape")
        self.assertEqual(self.texts("#files button"), ["main.c", "data.bin"])
        self.assertEqual(self.run_to_end(), "Finished")


class StoredWork(PlaygroundCase):
    def test_work_survives_a_reload_a_link_and_a_sample(self):
        self.type("// mine\n")
        mine = self.value("code.value")
        self.reload()
        self.assertEqual(self.value("code.value"), mine)
        self.open_sample("factorial.c")
        self.visit(PLAIN_LINK)
        self.type("// theirs\n")
        self.reload()
        self.assertRegex(self.value("code.value"), r"^// theirs\nmain")
        self.assertEqual(self.value("localStorage.length"), 2)
        self.click("#show-programs")
        self.click("#program-list li:nth-child(2) .program")
        self.until_text("#lines", "// mine")
        self.reload()
        self.assertEqual(self.value("code.value"), mine)

    def test_version_1_of_each_format_opens(self):
        for link in (PLAIN_LINK, SHORT_LINK):
            self.visit(link)
            self.until("input.value")
            self.run_to_end()
            self.assertEqual(self.console(".out"), "42")
        self.value(f"localStorage['littlec.program.old'] = {json.dumps(SAVED)}")
        self.visit()
        self.assertIn("café", self.value("code.value"))
        self.assertEqual(self.run_to_end("#compare"), "The output is as expected")

    def test_share_makes_a_link_to_all_of_the_work(self):
        self.open_sample("class/handed-in/femi")
        self.click("#share")
        self.until("question.open")
        state = "[files.textContent, code.value, input.value, expected.value]"
        before, link = self.value(state), self.value("answer.value")
        self.assertTrue(link.startswith(PAGE.as_uri() + "#v=1&z="))
        self.visit(link[link.index("#"):])
        self.until("input.value")
        self.assertEqual(self.value(state), before)

    def test_two_tabs_do_not_undo_each_other(self):
        self.type("// one\n")
        first = self.browser.session
        tab = self.browser.ask("Target.createTarget", url=PAGE.as_uri())["targetId"]
        self.browser.session = self.browser.ask("Target.attachToTarget", targetId=tab, flatten=True)
        self.until("document.querySelector('#verdict')?.textContent")
        self.type("// two\n")
        self.browser.session = first
        self.until("code.value.startsWith('// two\\n// one')")
        self.browser.ask("Target.closeTarget", targetId=tab)

    def test_a_later_version_is_named_and_left_alone(self):
        later = '{"version":2,"changed":1766577600000}'
        self.value(f"localStorage['littlec.program.new'] = '{later}'")
        self.visit()
        self.assertIn("later version", self.text("#notice"))
        self.type("// edited\n")
        self.assertEqual(self.value("[localStorage['littlec.program.new'], localStorage.length]"),
                         [later, 2])

    def test_a_damaged_link_gets_a_message_and_changes_nothing(self):
        self.type("// mine\n")
        for link, message in [
                (SHORT_LINK[:-9], "cut short"), ("#code=%7", "cut short"), ("#z=!", "damaged"),
                ("#code=a&&b", "%26"), ("#v=2&z=abc", "later version"), ("#top", "no program"),
                ("#sample=none.c", "no such sample"), ("#code=a&dialect=go", "dialect"),
                (short_link({"version": 1, "files": [{"name": "../x", "bytes": ""}]}), "damaged"),
                (short_link({"version": 1, "input": " " * 9_000_000}), "damaged"),
                (short_link(None), "damaged")]:
            with self.subTest(link[:30]):
                self.visit(link)
                self.until_text("#notice", message)
                self.assertIn("// mine", self.value("code.value"))

    def test_full_storage_is_told_and_nothing_is_lost_unasked(self):
        self.value("for (let n = 1 << 23; n; n >>= 1)"
                   "    try { localStorage[n] = 'x'.repeat(n) } catch {}")
        self.type("// mine\n")
        self.assertIn("cannot keep your work", self.text("#notice"))
        self.choose("samples", "factorial.c")
        self.until("question.open")
        self.key("Escape")
        self.assertIn("// mine", self.value("code.value"))
        self.value("localStorage.clear(); code.focus()")
        self.type(" ")  # which saves it, so that the browser does not ask before leaving

    def test_text_never_becomes_markup(self):
        markup = "</script><img src=x onerror=alert(1)>"
        self.visit(link_to(in_main(f'puts("{markup}"); return *(int *)0; /* {markup} */'),
                           name=markup, input=markup))
        self.until("input.value")
        self.run_to_end()
        self.value("code.focus()")
        self.type(" ")
        self.click("#show-programs")
        self.assertIn(markup, self.text("#program-list"))
        self.assertEqual(self.console(".out").strip(), markup)
        self.assertEqual(self.value("document.images.length"), 0)


class WalkThrough(PlaygroundCase):
    def in_frame(self, expression):
        """The sandbox gives the frame a process of its own, which is asked apart."""
        self.until("walkthrough.open && document.activeElement.tagName == 'IFRAME'")
        [frame] = [each for each in self.browser.ask("Target.getTargets")["targetInfos"]
                   if each["type"] == "iframe"]
        page = self.browser.session
        self.browser.session = self.browser.ask("Target.attachToTarget", flatten=True,
                                                targetId=frame["targetId"])
        try:
            return self.value(expression)
        finally:
            self.browser.session = page

    def test_it_shows_the_very_run_that_was_made(self):
        self.load(in_main('struct timeval t; gettimeofday(&t, NULL); srand(t.tv_usec); '
                          'int c = getchar(); printf("%c%d", c, rand());',
                          "\n#include <sys/time.h>\n"))
        self.click("#run")
        self.until_text("#status", "Waiting")
        self.type("q\n")
        self.ending()
        self.click("#walk")
        self.assertEqual(self.in_frame("last.click(); output.textContent"), self.console(".out"))
        self.assertEqual(self.in_frame("origin"), "null")

    def test_it_runs_first_if_it_must_and_can_be_saved(self):
        self.open_sample("little-c/4_recursion.c")
        self.key("Enter", CTRL | SHIFT)
        self.assertIn("func_table", self.in_frame(
            "document.querySelector('#view-interpreter').click(); document.body.innerText"))
        self.browser.ask("Page.setDownloadBehavior", behavior="allow",
                         downloadPath=str(self.folder))
        self.click("#save-walk")
        while not any(each["state"] == "completed"
                      for each in self.browser.heard("Page.downloadProgress")):
            self.browser.receive()
        self.browser.open((self.folder / "4_recursion-walk.html").as_uri())
        self.press("End")
        self.assertEqual(self.text("#output").strip(), "10080")
