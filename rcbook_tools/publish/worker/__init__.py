"""A process that runs pages, each in a child of its own. It never imports ``rcbook``: each page does that afresh.

It reads a folder's name from each line of its input. The folder holds ``cells.json``, and gets ``run.json``.
"""

import gc
import json
import multiprocessing
import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from .shell import run_cells
from .watching import precompile, watch

TIMEOUT = 600  # seconds for a page
# macOS has fork too, but its system libraries do not survive it.
START = "fork" if sys.platform == "linux" else "spawn"
SHARED = ("sympy", "matplotlib.figure", "matplotlib.backends.backend_agg", "ipywidgets", "markdown_it")
NOT_AT_HOME = ("myst_nb", "sphinx", "docutils", "jupyter_book")


def run(folder: Path) -> None:
    cells = json.loads((folder / "cells.json").read_bytes())
    sys.modules.update(dict.fromkeys(NOT_AT_HOME))  # type: ignore[arg-type]  # a reader's notebook runs without them
    with watch(scratch=folder) as inputs:
        outputs = run_cells(cells, folder)
    (folder / "run.json").write_text(json.dumps({"outputs": outputs, "inputs": inputs}), encoding="ascii")


def warm_up() -> None:
    """Do once what every forked child would otherwise repeat."""
    for name in SHARED:
        with suppress(ImportError):
            import_module(name)
    import_module("matplotlib.mathtext").MathTextParser("path").parse("$x$")
    precompile()
    gc.freeze()


def serve() -> None:
    # On a new machine matplotlib lists the fonts, and if that is slow it says so on stderr, which would fail a page.
    import_module("matplotlib.font_manager")
    with suppress(KeyboardInterrupt):
        for count, line in enumerate(sys.stdin):
            if count == 1 and START == "fork":  # for one page alone it would not pay
                warm_up()
            child = multiprocessing.get_context(START).Process(target=run, args=[Path(json.loads(line))])  # type: ignore[attr-defined]
            child.start()
            try:
                child.join(TIMEOUT)
                late = child.is_alive()
            finally:
                child.kill()
                child.join()
            print(f"it took over {TIMEOUT} s" if late else f"Python ended with status {child.exitcode}", flush=True)
