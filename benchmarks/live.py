"""Bytes and time from Run to the first result: ``python -m benchmarks.live``.

The sample book of the browser tests hosts its own runtime on the loopback, uncompressed, so the times are the
processor's share. Each row starts in a new browser profile, with nothing cached.
"""

import shutil
import tempfile
import time
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import Browser

from rcbook_tools.publish.runtime import host, read_release
from tests.browser.live_page import LivePage
from tests.browser.live_runtime import release
from tests.browser.live_sample import build_sample
from tools.browser import chromium, open_typeset, serve

FIGURE = "import sympy\nfrom rcbook import draw\ndraw.plot('x', 'y')[0]"
CASES = {
    "numpy and rcbook": "from rcbook.materials import concrete\nconcrete('C30').fck",
    "with sympy and matplotlib": FIGURE,
    "with scipy too": f"import scipy.optimize\n{FIGURE}",
}


def measure(browser: Browser, address: str, site: Path, code: str) -> tuple[int, float, float]:
    """Return the bytes fetched after Run, and the seconds that the first and the second run take."""
    with browser.new_context() as context:
        live = LivePage(context.new_page())
        open_typeset(live.page, f"{address}book/plain.html")
        # Stored as an edit, because the editor is among the things to be measured.
        live.page.evaluate(
            """code => { const {source} = JSON.parse(document.getElementById('rc-cells').textContent).cells[0];
                         const edits = [{original: source, occurrence: 0, code}];
                         localStorage['rcbook.cells.v1:/book/plain'] = JSON.stringify({version: 1, edits}); }""",
            code,
        )
        live.page.reload(wait_until="networkidle")
        fetched: list[str] = []
        context.on("request", lambda request: fetched.append(request.url))
        seconds = []
        for _ in range(2):
            started = time.perf_counter()
            live.run(0)
            seconds.append(time.perf_counter() - started)
            if "Cell 1 has run" not in (status := live.bar.text_content()):
                raise RuntimeError(status)
    size = sum((site / urlsplit(url).path[1:]).stat().st_size for url in fetched if url.startswith(address))
    return size, seconds[0], seconds[1]


def main() -> None:
    with tempfile.TemporaryDirectory() as work:
        site = shutil.copytree(build_sample(Path(work, "sample")), Path(work, "site"))
        host(site, read_release(release()))
        with serve(site) as address, chromium() as browser:
            rows = {name: measure(browser, address, site, code) for name, code in CASES.items()}
    lightest = next(iter(rows.values()))[1]
    print(f"{'':28}{'MB':>6}{'first, s':>10}{'ratio':>7}{'again, s':>10}")
    for name, (size, first, again) in rows.items():
        print(f"{name:28}{size / 1e6:6.1f}{first:10.1f}{first / lightest:7.1f}{again:10.1f}")


if __name__ == "__main__":
    main()
