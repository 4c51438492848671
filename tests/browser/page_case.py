"""What the tests of the page in Chromium share.

Run them from tests/: python3 -m unittest browser.test_walkthrough browser.test_pictures
With SCREENSHOTS=FOLDER, they also save pictures of the page there.
"""
import base64
import os
import time
from pathlib import Path

from browser.chromium import Browser
from browser.webdriver import DRIVERS, OtherBrowser
from support import PATIENCE, ROOT, Case

PROGRAMS = ROOT / "tests" / "page" / "programs"
PROJECTOR, LARGE, PHONE = (1280, 720), (1920, 1080), (390, 800)


class PageCase(Case):
    @classmethod
    def setUpClass(cls):
        cls.browser = OtherBrowser() if os.environ.get("ENGINE") in DRIVERS else Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        self.assertEqual(self.browser.heard("Runtime.exceptionThrown"), [])
        urls = [sent["request"]["url"] for sent in self.browser.heard("Network.requestWillBeSent")]
        self.assertEqual([url for url in urls if not url.startswith(("file:", "data:"))], [])

    def open(self, program, *flags, link="", size=PROJECTOR, scheme="light", typed=""):
        self.littlec("--html=p.html", *flags, program, typed=typed)
        self.browser.ask("Emulation.setDeviceMetricsOverride", width=size[0], height=size[1],
                         deviceScaleFactor=1, mobile=size == PHONE)
        self.browser.ask("Emulation.setEmulatedMedia",
                         features=[{"name": "prefers-color-scheme", "value": scheme}])
        self.browser.open((self.folder / "p.html").as_uri() + link)

    def value(self, expression):
        answer = self.browser.ask("Runtime.evaluate", expression=expression, returnByValue=True)
        self.assertNotIn("exceptionDetails", answer)
        return answer["result"].get("value")

    def eventually(self, look, complaint):
        """Gives what look() gives, once that is true."""
        deadline = time.monotonic() + PATIENCE
        while not (seen := look()):
            if time.monotonic() > deadline:
                self.fail(complaint())
            time.sleep(0.01)
        return seen

    def texts(self, selector):
        return self.value(f"[...document.querySelectorAll('{selector}')].map(e => e.textContent)")

    def text(self, selector):
        return "".join(self.texts(selector))

    def press(self, *keys):
        for key in keys:
            self.browser.ask("Input.dispatchKeyEvent", type="keyDown", key=key)

    def box(self, selector):
        return self.value(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")

    def click(self, selector):
        box = self.box(selector)
        for kind in ("mousePressed", "mouseReleased"):
            self.browser.ask("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                             x=box["x"] + box["width"] / 2, y=box["y"] + box["height"] / 2)

    def step_to(self, sentence):
        for _ in range(600):
            self.press("ArrowRight")
            if sentence in self.text("#sentence"):
                return
        self.fail(f"no step says {sentence!r}")

    def picture(self, name):
        if "SCREENSHOTS" in os.environ:
            data = self.browser.ask("Page.captureScreenshot")["data"]
            Path(os.environ["SCREENSHOTS"], name + ".png").write_bytes(base64.b64decode(data))
