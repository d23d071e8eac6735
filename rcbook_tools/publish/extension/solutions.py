"""With ``hide_solutions``, take the solutions out of each page's text before anything reads or publishes it."""

import re
from pathlib import Path

from markdown_it.renderer import RendererHTML
from myst_nb.core.read import read_myst_markdown_notebook
from myst_parser.config.main import MdParserConfig
from myst_parser.parsers.mdit import create_md_parser
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.errors import ExtensionError

from rcbook_tools.publish.notebooks import FOLDER

_DIRECTIVE = re.compile(r"\s*\{([\w-]+)\}")
_SOLUTION = re.compile(r"(```|~~~|:::)\s*\{solution")


def without_solutions(text: str, name: str, *, runnable: bool) -> str:
    """Return a page without its solutions.

    A ``runnable`` page keeps a solution's code as a removed cell, so that it runs as the full page does. Otherwise
    every removed cell goes too, since those compute the numbers that solutions quote.
    """
    parser = create_md_parser(MdParserConfig(enable_extensions={"colon_fence", "dollarmath"}), RendererHTML)
    lines = text.split("\n")
    kept: list[str] = []
    done, inside = 0, False
    for token in parser.parse(text):
        found = _DIRECTIVE.match(token.info) if token.type in ("fence", "colon_fence") else None
        if not (found and token.map):
            continue
        (start, end), directive = token.map, found[1]
        kept += [] if inside else lines[done:start]
        block, done = lines[start:end], end
        if directive in ("solution-start", "solution-end"):
            inside = directive == "solution-start"
        elif directive == "code-cell":
            [cell] = read_myst_markdown_notebook("\n".join(block)).cells
            if not (inside or {"remove-cell", "remove_cell"} & set(cell.metadata.get("tags", ()))):
                kept += block
            elif runnable:
                kept += ["", block[0], ":tags: [remove-cell]", "", cell.source, block[-1], ""]
        elif not inside and directive != "solution":
            kept += block
    page = "\n".join(kept + lines[done:])
    if inside or _SOLUTION.search(page):
        raise ExtensionError(
            f"{name} has a solution that cannot be left out: it has no end, or is in another directive"
        )
    return page


def page_as_built(env: BuildEnvironment, docname: str) -> NotebookNode:
    """Return a page as a notebook, with the very cells that this build reads."""
    path = Path(env.doc2path(docname))
    text = path.read_text(encoding="utf-8-sig")
    if env.config.hide_solutions:
        text = without_solutions(text, docname, runnable=True)
    return read_myst_markdown_notebook(text, path=path)


def filter_page(app: Sphinx, docname: str, source: list[str]) -> None:
    if app.config.hide_solutions:
        source[0] = without_solutions(source[0], docname, runnable=True)


def filter_downloads(app: Sphinx, exception: Exception | None) -> None:
    if app.config.hide_solutions:
        for path in (Path(app.outdir) / FOLDER).rglob("*.md"):
            text = without_solutions(path.read_text(encoding="utf-8-sig"), path.name, runnable=False)
            path.write_text(text, encoding="utf-8", newline="\n")


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("source-read", filter_page)
    app.connect("build-finished", filter_downloads)
    return {"parallel_read_safe": True}
