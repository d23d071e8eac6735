"""Read a page as a notebook, and run its code in a fresh kernel."""

import os
import tempfile
from pathlib import Path

import nbformat
from myst_nb.core.read import read_myst_markdown_notebook
from nbclient import NotebookClient
from nbformat import NotebookNode
from traitlets.config import Config

from rcbook_tools.publish.sources import STATIC_OUTPUT

KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def read_page(page: Path) -> NotebookNode:
    """Return a MyST page as a notebook, cut into cells exactly as the build cuts it."""
    return read_myst_markdown_notebook(page.read_text(encoding="utf-8"), path=page)


def code_only(notebook: NotebookNode) -> NotebookNode:
    """Return a notebook's code, without prose, captions or tags, which can change without running it again."""
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    cells = [nbformat.v4.new_code_cell(source, id=f"cell-{index}") for index, source in enumerate(code)]
    return nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": notebook.metadata.get("kernelspec", KERNEL)})


def execute(notebook: NotebookNode) -> NotebookNode:
    """Run a notebook in place and return it. A failing cell raises nbclient's CellExecutionError."""
    # One thread each, since several kernels run side by side.
    environment = {**os.environ, **STATIC_OUTPUT, "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryDirectory() as folder:
        # Sockets in a private folder: kernels that start together can be handed the same TCP port.
        sockets = Config({"KernelManager": {"transport": "ipc", "ip": f"{folder}/k"}} if os.name == "posix" else {})
        client = NotebookClient(notebook, timeout=300, record_timing=False, shutdown_kernel="immediate", config=sockets)
        return client.execute(env=environment, cwd=folder)
