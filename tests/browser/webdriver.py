"""Firefox or WebKitGTK in Chromium's place, as ENGINE=firefox or ENGINE=webkit chooses.

They need geckodriver, or WebKitWebDriver and a display such as xvfb-run gives. WebDriver can do
only part of what Chromium's DevTools can; a test that needs more is skipped.
"""
import json
import os
import re
import socket
import subprocess
import time
import unittest
import urllib.error
import urllib.request

from support import PATIENCE

# Left to itself, geckodriver gives a page on disk more rights than a user's Firefox does.
FIREFOX = {"args": ["-headless"], "prefs": {"security.fileuri.strict_origin_policy": True}}
DRIVERS = {"firefox": ("geckodriver", {"moz:firefoxOptions": FIREFOX}),
           "webkit": ("WebKitWebDriver", {})}
KEYS = {"Enter": "\ue006", "Tab": "\ue004", "Backspace": "\ue003", "Escape": "\ue00c",
        "End": "\ue010", "F8": "\ue038"}
MODIFIERS = {2: "\ue009", 8: "\ue008"}


class OtherBrowser:
    session = None

    def __init__(self):
        driver, options = DRIVERS[os.environ["ENGINE"]]
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        self.process = subprocess.Popen([driver, f"--port={port}"], stdout=subprocess.DEVNULL,
                                        stderr=subprocess.DEVNULL)
        self.address = f"http://127.0.0.1:{port}/session"
        deadline = time.monotonic() + PATIENCE
        while True:
            try:
                session = self.send("", capabilities={"alwaysMatch": options})
                break
            except urllib.error.URLError:
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.1)
        self.address += "/" + session["sessionId"]

    def send(self, path, method="POST", **body):
        data = json.dumps(body).encode() if method == "POST" else None
        request = urllib.request.Request(self.address + path, data, method=method,
                                         headers={"Content-Type": "application/json"})
        try:
            with urllib.request.urlopen(request, timeout=PATIENCE) as answer:
                return json.load(answer)["value"]
        except urllib.error.HTTPError as refusal:
            raise RuntimeError(refusal.read().decode()) from None

    def act(self, kind, actions):
        self.send("/actions", actions=[{"type": kind, "id": kind, "actions": actions}])

    def evaluate(self, script):
        """The page forbids eval(), so only a script that is one expression gives a value."""
        try:
            return self.send("/execute/sync", script=f"return ({script})", args=[])
        except RuntimeError as error:
            if not re.search("SyntaxError|Unexpected (token|keyword)", str(error)):
                raise
            return self.send("/execute/sync", script=script, args=[])

    def ask(self, method, **params):
        """Does what the DevTools method of that name does."""
        if method == "Runtime.evaluate":
            return {"result": {"value": self.evaluate(params["expression"])}}
        if method == "Page.captureScreenshot":
            return {"data": self.send("/screenshot", "GET")}
        if method == "Emulation.setDeviceMetricsOverride" and not params["mobile"]:
            self.send("/window/rect", width=params["width"], height=params["height"])
        elif params.get("type") == "keyDown":
            keys = [key for bit, key in MODIFIERS.items() if params.get("modifiers", 0) & bit]
            keys.append(KEYS.get(params["key"], params["key"]))
            self.act("key", [{"type": "keyDown", "value": key} for key in keys] +
                     [{"type": "keyUp", "value": key} for key in reversed(keys)])
        elif params.get("type") == "mousePressed":
            self.act("pointer", [
                {"type": "pointerMove", "x": int(params["x"]), "y": int(params["y"])},
                {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}])
        elif params.get("type") not in ("keyUp", "mouseReleased"):
            raise unittest.SkipTest(f"WebDriver has no {method}")
        return {}

    def heard(self, method):
        return []

    def open(self, url):
        for address in ("about:blank", url):
            self.send("/url", url=address)

    def close(self):
        self.send("", "DELETE")
        self.process.terminate()
        self.process.wait(PATIENCE)
