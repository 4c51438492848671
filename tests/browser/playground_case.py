"""What the tests of littlec.html share. PLAYGROUND names the page; it is opened as a file.

Run them from tests/: python3 -m unittest browser.test_playground browser.test_playground_runs
"""
import base64
import json
import os
import zlib
from pathlib import Path
from urllib.parse import quote, urlencode

from browser.page_case import PageCase
from support import ROOT

PAGE = Path(os.environ.get("PLAYGROUND", ROOT / "web" / "littlec.html")).resolve()
LAPTOP, PHONE = (1366, 768), (390, 800)
CTRL, SHIFT = 2, 8
KEY_CODES = {"Enter": 13, "Tab": 9, "Backspace": 8, "Escape": 27}


def link_to(code, **fields):
    return "#" + urlencode({"code": code, **fields}, quote_via=quote)


def short_link(record):
    packed = base64.urlsafe_b64encode(zlib.compress(json.dumps(record).encode()))
    return "#v=1&z=" + packed.decode().rstrip("=")


class PlaygroundCase(PageCase):
    def setUp(self):
        super().setUp()
        self.resize(LAPTOP)
        self.visit()
        self.addCleanup(self.value, "localStorage.clear(); sessionStorage.clear()")

    def tearDown(self):
        self.assertEqual(self.browser.heard("Runtime.exceptionThrown"), [])
        urls = [sent["request"]["url"] for sent in self.browser.heard("Network.requestWillBeSent")]
        self.assertEqual([url for url in urls if not url.startswith(("file:", "data:", "blob:"))],
                         [])

    def resize(self, size):
        self.browser.ask("Emulation.setDeviceMetricsOverride", width=size[0], height=size[1],
                         deviceScaleFactor=1, mobile=size == PHONE)

    def visit(self, link=""):
        self.browser.open(PAGE.as_uri() + link)
        self.until("verdict.textContent")

    def reload(self):
        self.visit(self.value("location.hash"))

    def follow(self, link):
        """Goes to a link without loading the page again."""
        self.value(f"code.value = ''; location.hash = ''; location.hash = {json.dumps(link)}")
        self.until("code.value")

    def load(self, code, **fields):
        self.follow(link_to(code, **fields))

    def until(self, expression):
        return self.eventually(
            lambda: self.value(expression),
            lambda: f"never true: {expression}\n{self.text('#status')}\n{self.console()}")

    def until_text(self, selector, part):
        self.until(f"document.querySelector('{selector}').textContent.includes({json.dumps(part)})")

    def key(self, key, modifiers=0):
        text = {"Enter": "\r"}.get(key, key if len(key) == 1 else "")
        for kind in ("keyDown", "keyUp"):
            self.browser.ask("Input.dispatchKeyEvent", type=kind, key=key, modifiers=modifiers,
                             text="" if modifiers & CTRL else text,
                             windowsVirtualKeyCode=KEY_CODES.get(key, 0))

    def type(self, text):
        for character in text:
            self.key({"\n": "Enter", "\t": "Tab"}.get(character, character))

    def choose(self, menu, value):
        self.value(f"{menu}.value = {json.dumps(value)}; {menu}.dispatchEvent(new Event('change'))")

    def open_sample(self, path):
        self.value("code.value = ''")
        self.choose("samples", path)
        self.until("code.value")

    def ending(self):
        self.until("document.querySelector('#stop').disabled")
        return self.text("#status")

    def run_to_end(self, button="#run"):
        self.click(button)
        return self.ending()

    def console(self, kind="span"):
        """The text on the console; or, for ".out" or ".err", the rows that have some of that."""
        return self.value(f"""
            [...document.querySelectorAll('#rows > div, #last-row > div')]
                .filter(row => !row.firstChild || row.querySelector('{kind}'))
                .map(row => [...row.querySelectorAll('{kind}')].map(e => e.textContent).join(''))
                .join('\\n')""")
