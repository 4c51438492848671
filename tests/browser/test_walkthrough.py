"""Drives the walkthrough page in headless Chromium, over its DevTools pipe.

Run from tests/: python3 -m unittest browser.test_walkthrough
With SCREENSHOTS=FOLDER, it also saves pictures of the page there.
"""
import base64
import json
import os
import select
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from support import PATIENCE, SAMPLES, Case

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update", "--hide-scrollbars",
         "--remote-debugging-pipe"]
PROJECTOR, PHONE = (1280, 720), (390, 800)


class Browser:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        chromium = os.environ.get("CHROMIUM") or shutil.which("chromium") or "chromium"
        # Chromium reads commands from descriptor 3 and answers on 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", chromium, *FLAGS,
             *as_root, f"--user-data-dir={self.profile.name}"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0)
        self.unread, self.count, self.session, self.events = b"", 0, {}, []
        target = self.ask("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.ask("Target.attachToTarget", targetId=target, flatten=True)
        for domain in ("Runtime", "Network", "Page"):
            self.ask(domain + ".enable")

    def receive(self):
        while b"\0" not in self.unread:
            ready = select.select([self.process.stdout], [], [], PATIENCE)[0]
            more = self.process.stdout.read(1 << 20) if ready else b""
            if not more:
                raise RuntimeError("Chromium does not answer")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        self.events.append(json.loads(message))
        return self.events[-1]

    def ask(self, method, **params):
        self.count += 1
        request = {"id": self.count, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(request).encode() + b"\0")
        while (message := self.receive()).get("id") != self.count:
            pass
        return message["result"]

    def heard(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def open(self, url):
        for address in ("about:blank", url):
            self.events.clear()
            self.ask("Page.navigate", url=address)
            while not self.heard("Page.loadEventFired"):
                self.receive()

    def close(self):
        self.process.stdin.close()
        self.process.stdout.close()
        self.process.wait(PATIENCE)
        self.profile.cleanup()


class Walkthrough(Case):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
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

    def texts(self, selector):
        return self.value(f"[...document.querySelectorAll('{selector}')].map(e => e.textContent)")

    def text(self, selector):
        return "".join(self.texts(selector))

    def press(self, key):
        self.browser.ask("Input.dispatchKeyEvent", type="keyDown", key=key)

    def click(self, selector):
        box = self.value(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")
        for kind in ("mousePressed", "mouseReleased"):
            self.browser.ask("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                             x=box["x"] + box["width"] / 2, y=box["y"] + box["height"] / 2)

    def step_to(self, sentence):
        for _ in range(300):
            self.press("ArrowRight")
            if sentence in self.text("#sentence"):
                return
        self.fail(f"no step says {sentence!r}")

    def picture(self, name):
        if "SCREENSHOTS" in os.environ:
            data = self.browser.ask("Page.captureScreenshot")["data"]
            Path(os.environ["SCREENSHOTS"], name + ".png").write_bytes(base64.b64decode(data))

    def test_buttons_keys_slider_and_play(self):
        self.open(SAMPLES / "factorial.c")
        self.assertEqual(self.text("#counter"), "Step 1 of 15")
        for move, step in ((lambda: self.click("#next"), 2), (lambda: self.press("ArrowRight"), 3),
                           (lambda: self.click("#back"), 2), (lambda: self.press("End"), 15),
                           (lambda: self.press("ArrowLeft"), 14),
                           (lambda: self.click("#slider"), 8),
                           (lambda: self.click("#first"), 1)):
            move()
            self.assertEqual(self.text("#counter"), f"Step {step} of 15")
        self.click("#play")
        deadline = time.monotonic() + PATIENCE
        while self.text("#counter") == "Step 1 of 15":
            self.assertLess(time.monotonic(), deadline)
        self.assertEqual(self.text("#play"), "Pause")

    def test_token_steps_and_their_links(self):
        self.open(SAMPLES / "expression.c")
        self.click("#by-token")
        self.step_to("reads the number 3")
        self.assertEqual(self.text(".cursor"), "3")
        self.assertIn("call › interp_block › eval_exp › eval_exp0 › eval_exp0 › eval_exp1 › "
                      "eval_exp2", self.text("#routines"))
        self.picture("token")
        seen, link = self.value("document.body.innerText"), self.value("location.hash")
        self.open(SAMPLES / "expression.c", link=link)
        self.assertEqual(self.value("document.body.innerText"), seen)

    def test_recursion_shows_a_frame_for_each_call(self):
        self.open(SAMPLES / "factorial.c")
        self.step_to("factorial(n = 1)")
        self.assertEqual(self.texts(".frame h4"), ["main"] + ["factorial"] * 3)
        self.assertEqual(self.texts(".cell"), ["3", "2", "1"])
        self.assertEqual(self.texts(".changed"), ["1"])
        self.assertIn("int factorial(int n)", self.text("#functions .running"))
        self.picture("recursion")

    def test_going_back_undoes_every_change(self):
        self.open(SAMPLES / "sorting.c", scheme="dark")
        self.step_to("numbers[2] becomes 19")
        cells = self.texts(".cell")
        self.assertEqual(cells[:8], ["7", "19", "19", "42", "88", "25", "61", "14"])
        self.picture("sort")
        link = self.value("location.hash")
        self.press("End")
        self.assertEqual(self.text("#output"), (SAMPLES / "sorting.out").read_text())
        self.value(f"location.hash = '{link}'; dispatchEvent(new Event('hashchange'))")
        self.assertEqual((self.texts(".cell"), self.text("#output")), (cells, ""))

    def test_a_list_has_blocks_and_arrows(self):
        for size, scheme in ((PROJECTOR, "light"), (PHONE, "dark")):
            self.open(SAMPLES / "linked_list.c", size=size, scheme=scheme)
            self.step_to("insert(list = &heap#13, value = 20)")
            self.step_to("*link now points to")
            self.assertEqual(self.texts(".block .cell"), ["10", "●", "20", "●", "30", "NULL"])
            self.assertEqual(len(self.texts("#arrows path")), 6)
            self.assertLessEqual(self.value("document.documentElement.scrollWidth"), size[0])
            background = self.value("getComputedStyle(document.body).backgroundColor")
            self.assertEqual(int(background[4:].split(",")[0]) < 100, scheme == "dark")
            self.picture(f"list-{scheme}")

    def test_text_stays_text_and_an_error_is_last(self):
        markup = "</script><img src=x onerror=alert(1)> é"
        self.write("p.c", f'main() {{ char s[9]; gets(s); puts("{markup}"); return s[9]; }}')
        self.open("p.c", typed="<b>x</b>\n")
        self.press("End")
        self.assertEqual((self.text("#output"), self.text("#input")), (markup + "\n", "<b>x</b>\n"))
        self.assertIn(markup, self.text("#source"))
        self.assertIn("index 9 is past the end of 's'", self.text("#message"))
        self.assertEqual(self.texts("img, main b"), [])
        self.picture("error")

    def test_a_long_run_says_where_recording_stopped(self):
        self.write("p.c", "f(int n) { int *p = malloc(4); return f(*p = n + 1); } main() { f(0); }")
        self.open("p.c", "--max-depth=5000", link="#step=10000")
        self.assertIn("only the first 10000 steps", self.text("#notice"))
        self.assertEqual(self.text("#counter"), "Step 10000 of 10002")
        self.assertIn("more calls", self.text("#variables"))
        self.picture("long")
