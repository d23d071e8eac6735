"""Run the pages side by side, and hand their outputs to myst-nb, whose own cache looks only at a page's cells."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import myst_nb.sphinx_
from myst_nb.core.execute import NotebookClientBase
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from rcbook_tools.publish.execute import Run, Runner, code_cells, code_of

from .freshness import depend_on
from .solutions import page_as_built

logger = logging.getLogger(__name__)
LANGUAGE = {"name": "python", "pygments_lexer": "ipython3", "file_extension": ".py"}


class Runs:
    """The runs that one build needs."""

    def __init__(self, app: Sphinx) -> None:
        self.runner = Runner(Path(app.config.executed_folder or Path(app.outdir).parent / ".executed"))
        self.done: dict[tuple[str, ...], Run] = {}

    def prepare(self, jobs: Mapping[str, Sequence[str]], verb: str) -> None:
        waiting = {}
        for name, code in jobs.items():
            if run := self.runner.stored(code):
                self.done[tuple(code)] = run
            else:
                waiting[name] = code
        for count, (name, run) in enumerate(self.runner.run_all(waiting), start=1):
            logger.info(f"{verb} [{count}/{len(waiting)}] {name}")
            self.done[tuple(waiting[name])] = run

    def of(self, code: Sequence[str]) -> Run:
        return self.done.get(tuple(code)) or self.runner.run(code)


def runs(app: Sphinx) -> Runs:
    return vars(app)["rcbook_runs"]


def start(app: Sphinx) -> None:
    vars(app)["rcbook_runs"] = Runs(app)

    def client(notebook: NotebookNode, source: str, config: Any, page_logger: Any, *_: Any) -> NotebookClientBase:
        if code := code_of(notebook):
            run = runs(app).of(code)
            depend_on(app.env, run.inputs)
            run.fill(notebook).metadata["language_info"] = LANGUAGE
        made = NotebookClientBase(notebook, Path(source), config, page_logger)
        if error := first_error(notebook):
            page_logger.warning(error[1], line=made.cell_line(error[0]), subtype="exec")
        return made

    myst_nb.sphinx_.create_client = client  # type: ignore[assignment]  # it has no hook for this, and is pinned


def first_error(notebook: NotebookNode) -> tuple[int, str] | None:
    """Return the index and the traceback of the first cell that failed and was not meant to."""
    for cell in code_cells(notebook):
        for output in cell.outputs:
            if output.output_type == "error" and "raises-exception" not in cell.metadata.get("tags", ()):
                return notebook.cells.index(cell), "a cell failed:\n" + "\n".join(output.traceback)
    return None


def run_pages(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    runs(app).prepare({name: code for name in docnames if (code := code_of(page_as_built(env, name)))}, "executed")


def stop(app: Sphinx, exception: Exception | None) -> None:
    with runs(app).runner as runner:
        runner.drop_oldest()


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_config_value("executed_folder", "", "")  # lets builds in different folders share their runs
    app.connect("builder-inited", start)
    app.connect("env-before-read-docs", run_pages)
    app.connect("build-finished", stop, priority=800)
    return {"parallel_read_safe": True}
