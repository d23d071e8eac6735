"""Execute the pages side by side, and again only when their code or rcbook changes."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor, as_completed
from importlib import import_module
from pathlib import Path

from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn, JupyterCacheAbstract
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from rcbook_tools.publish.execute import code_only, execute
from rcbook_tools.publish.sources import STATIC_OUTPUT, library_digest

from .solutions import page_as_built

logger = logging.getLogger(__name__)
MOST_KERNELS = 8


def key_cache_on_library(app: Sphinx, config: Config) -> None:
    # The cache looks only at a page's own cells, and would go on publishing a changed library's old numbers.
    cache = Path(config.executed_folder or Path(app.outdir).parent / ".executed") / library_digest()
    for other in cache.parent.glob("*"):
        if other != cache:
            shutil.rmtree(other)
    cache.parent.mkdir(parents=True, exist_ok=True)
    config.nb_execution_cache_path = str(cache)
    os.environ.update(STATIC_OUTPUT)


def lookup(cache: JupyterCacheAbstract, notebook: NotebookNode) -> NotebookNode | None:
    try:
        return cache.merge_match_into_notebook(notebook)[1]
    except KeyError:
        return None


def store(cache: JupyterCacheAbstract, name: str, page: NotebookNode, executed: NotebookNode) -> None:
    """Cache the outputs under the code alone, and under myst-nb's key, which also holds tags and captions."""
    for cell, result in zip((cell for cell in page.cells if cell.cell_type == "code"), executed.cells, strict=True):
        cell.update(outputs=result.outputs, execution_count=result.execution_count)
    page.metadata.update(executed.metadata)
    for notebook in (executed, page):
        cache.cache_notebook_bundle(CacheBundleIn(notebook, name), check_validity=False, overwrite=True)


def fill_cache(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    """Run what myst-nb would otherwise run one page at a time."""
    cache = get_cache(app.config.nb_execution_cache_path)
    stale = {}
    for name in docnames:
        page = page_as_built(env, name)
        code = code_only(page)
        if code.cells and lookup(cache, page) is None:
            if executed := lookup(cache, code):
                store(cache, name, page, executed)
            else:
                stale[name] = page
    if stale:
        # On a new machine matplotlib lists the fonts, and if that is slow it says so on stderr, which fails a page.
        import_module("matplotlib.font_manager")
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, MOST_KERNELS))
    try:
        running = {pool.submit(execute, code_only(page)): name for name, page in stale.items()}
        for count, future in enumerate(as_completed(running), start=1):
            name = running[future]
            logger.info(f"executed [{count}/{len(running)}] {name}")
            # myst-nb runs a failed page again, and reports the failure against its source.
            if not isinstance(future.exception(), CellExecutionError):
                store(cache, name, stale[name], future.result())
    finally:
        pool.shutdown(cancel_futures=True)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_config_value("executed_folder", "", "")  # lets builds in different folders share one cache
    app.connect("config-inited", key_cache_on_library)
    app.connect("env-before-read-docs", fill_cache)
    return {"parallel_read_safe": True}
