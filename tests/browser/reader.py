# mypy: allow-untyped-defs
"""One reader's tab, with what went wrong in it."""

from rcbook_tools.publish.runtime import CDN
from tests.browser.live_runtime import Cdn
from tools.browser import DESKTOP, open_typeset


class Reader:
    def __init__(self, browser, address, size=DESKTOP, **options):
        self.address, self.outside, self.errors = address, [], []
        self.allowed = (address, "data:", "blob:")
        self.context = browser.new_context(viewport={"width": size[0], "height": size[1]}, **options)
        self.context.set_default_timeout(60_000)
        self.context.on("request", lambda request: self._note(request.url))
        self.context.on("weberror", lambda event: self.errors.append(str(event.error)))
        self.context.on("console", lambda line: line.type == "error" and self.errors.append(line.text))
        self.page = self.context.new_page()

    def _note(self, url):
        if not url.startswith(self.allowed):
            self.outside.append(url)

    def open(self, name):
        open_typeset(self.page, f"{self.address}{name}.html")
        return self.page

    def reach_cdn(self, mirror, faults=()):
        """Let this tab fetch Pyodide. Until then, a request for it counts as an outside one."""
        self.allowed += (CDN, mirror)
        return Cdn(mirror, dict(faults)).attach(self.page)

    def close(self):
        self.context.close()
