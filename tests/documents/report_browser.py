"""Drives a headless Chromium through its DevTools pipe, which needs neither a driver nor a port."""

import json
import subprocess
import threading
from contextlib import contextmanager
from itertools import count

_FLAGS = (
    "--headless",
    "--no-sandbox",  # it cannot start as root with one, and it opens only our own page
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--remote-debugging-pipe",
)
_PATIENCE = 300  # seconds, after which a browser that hangs is ended and the test fails


class Tab:
    def __init__(self, process):
        self._process, self._ids, self._unread = process, count(1), b""
        self._events, self._session = [], {}
        target = self._call("Target.createTarget", url="about:blank")
        self._session = self._call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Network", "Log"):
            self._call(f"{domain}.enable")

    def _next(self):
        while b"\0" not in self._unread:
            chunk = self._process.stdout.read1()
            assert chunk, "Chromium has ended"
            self._unread += chunk
        message, _, self._unread = self._unread.partition(b"\0")
        self._events.append(json.loads(message))
        return self._events[-1]

    def _call(self, method, **params):
        request = {"id": next(self._ids), "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(request).encode() + b"\0")
        self._process.stdin.flush()
        while (answer := self._next()).get("id") != request["id"]:
            pass
        assert "error" not in answer, answer
        return answer["result"]

    def _seen(self, method):
        return [event["params"] for event in self._events if event.get("method") == method]

    @property
    def requests(self):
        return [sent["request"]["url"] for sent in self._seen("Network.requestWillBeSent")]

    @property
    def complaints(self):
        return [added["entry"]["text"] for added in self._seen("Log.entryAdded")]

    def open(self, url):
        self._events.clear()
        self._call("Page.navigate", url=url)
        while not self._seen("Page.loadEventFired"):
            self._next()

    def resize(self, width, height):
        size = {"width": width, "height": height}
        self._call("Emulation.setDeviceMetricsOverride", deviceScaleFactor=1, mobile=False, **size)

    def value(self, expression):
        found = self._call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in found, found
        return found["result"]["value"]

    def click(self, selector):
        """With the mouse, so a link that is hidden or covered does nothing."""
        x, y = self.value(
            f"""(link => {{
                link.scrollIntoView({{block: 'center'}});
                const box = link.getClientRects()[0];
                return [box.x + box.width / 2, box.y + box.height / 2];
            }})(document.querySelector("{selector}"))"""
        )
        for kind in ("mousePressed", "mouseReleased"):
            self._call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)


@contextmanager
def browser(executable, profile):
    # Chromium reads commands from descriptor 3 and answers on 4.
    shell = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh"]
    command = [*shell, executable, *_FLAGS, f"--user-data-dir={profile}"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        watchdog = threading.Timer(_PATIENCE, process.kill)
        watchdog.start()
        try:
            yield Tab(process)
        finally:
            watchdog.cancel()
            process.terminate()
