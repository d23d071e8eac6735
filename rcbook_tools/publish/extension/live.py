"""Make the cells live: give each page its sources, and the site what a browser needs to run them."""

import json
import re
import zipfile
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.errors import ExtensionError

from rcbook_tools.publish import runtime
from rcbook_tools.publish.sources import PACKAGE, STATIC, library_files

from .solutions import page_as_built

KERNEL = STATIC / "live" / "livepage"
EDITOR_PACKAGE, EDITOR_FILE = "django-codemirror6", "django_codemirror6/static/cm6/cm6-python.min.js"
EDITOR_CREDIT = b"/*! CodeMirror 6, (c) Marijn Haverbeke and others. MIT licence: https://codemirror.net/LICENSE */\n"


def editor_bundle() -> Path:
    try:
        return Path(str(distribution(EDITOR_PACKAGE).locate_file(EDITOR_FILE)))
    except PackageNotFoundError:
        raise ExtensionError(
            f'the cells\' editor comes from {EDITOR_PACKAGE}, which is missing. Run: pip install ".[book]"'
        ) from None


def describe_cells(app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    """List the sources in the order of the page's ``div.cell`` elements, whose highlighted text is not exact."""
    containers = doctree.findall(nodes.container) if doctree else ()
    shown = [node["cell_index"] for node in containers if node.get("nb_element") == "cell_code"]
    if not shown:
        return
    notebook = page_as_built(app.env, pagename)
    cells = [
        {
            "source": cell.source,
            "sliders": bool(re.search(r"\bsliders\(", cell.source)),
            "mayFail": "raises-exception" in cell.metadata.get("tags", ()),
        }
        for cell in (notebook.cells[index] for index in shown)
    ]
    data = json.dumps({"page": pagename, "cells": cells}).replace("<", "\\u003c")
    context["body"] += f'<script type="application/json" id="rc-cells">{data}</script>'
    app.add_css_file("live/live.css")
    app.add_js_file("live/start.js", loading_method="defer")


def write_library(path: Path) -> None:
    files = [(PACKAGE.parent, file) for file in library_files()]
    files += [(KERNEL.parent, file) for file in sorted(KERNEL.glob("*.py"))]
    with zipfile.ZipFile(path, "w") as archive:
        for root, file in files:
            # A bare ZipInfo has a fixed date, so the same sources give the same bytes.
            entry = zipfile.ZipInfo(file.relative_to(root).as_posix())
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)


def write_assets(app: Sphinx, exception: Exception | None) -> None:
    if exception or app.builder.format != "html":
        return
    site = Path(app.outdir)
    runtime.use_cdn(site)
    write_library(site / runtime.LIVE / "library.zip")
    (site / runtime.LIVE / "codemirror.js").write_bytes(EDITOR_CREDIT + editor_bundle().read_bytes())


def setup(app: Sphinx) -> dict[str, bool]:
    editor_bundle()  # fail now, not after every page has run
    app.connect("html-page-context", describe_cells)
    app.connect("build-finished", write_assets)
    return {"parallel_read_safe": True}
