"""Read a page again whenever anything that it was made from differs. Sphinx alone goes by the dates of its files."""

from pathlib import Path
from typing import Any

from docutils import nodes
from myst_nb.ext.glue.utils import PendingGlueReference
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment

from rcbook_tools.publish.inputs import Inputs, digest, environment, snapshot, unchanged


def depend_on(env: BuildEnvironment, inputs: Inputs) -> None:
    """Tie the page that is being read to some inputs."""
    env.metadata[env.docname].setdefault("inputs", set()).update(inputs.items())


def _inputs(page: dict[str, Any]) -> set[tuple[str, str | None]]:
    return page.get("inputs", set())


def note_tools(app: Sphinx, config: Config) -> None:
    tools = snapshot(sorted(Path(__file__).resolve().parent.parent.rglob("*.py")))
    config.made_with = digest(repr([environment(), tools]))


def note_source(app: Sphinx, docname: str, source: list[str]) -> None:
    depend_on(app.env, snapshot([Path(app.env.doc2path(docname))]))


def outdated(app: Sphinx, env: BuildEnvironment, added: set[str], changed: set[str], removed: set[str]) -> list[str]:
    differing = {pair for pair in set().union(*map(_inputs, env.metadata.values())) if not unchanged(dict([pair]))}
    return [name for name, page in env.metadata.items() if _inputs(page) & differing]


def note_borrowed_numbers(app: Sphinx, doctree: nodes.document) -> None:
    if any(True for _ in doctree.findall(PendingGlueReference)):
        app.env.metadata[app.env.docname]["borrows"] = True


def borrowers(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Return the pages that quote another page's numbers, which are put in when a page is written."""
    return [name for name, page in env.metadata.items() if page.get("borrows")]


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_config_value("made_with", "", "env")
    app.connect("config-inited", note_tools)
    app.connect("source-read", note_source)
    app.connect("env-get-outdated", outdated)
    app.connect("doctree-read", note_borrowed_numbers)
    app.connect("env-updated", borrowers)
    return {"parallel_read_safe": True}
