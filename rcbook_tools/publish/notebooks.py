"""Copy the pages' notebooks out of the built site, without ever replacing a file."""

from collections.abc import Iterator
from pathlib import Path

from rcbook.guards import InputError
from rcbook_tools.publish.site import BuildError, built_site

FOLDER = "_sources"
"""Where the site keeps them, which is where the theme's download button looks."""


def write_notebooks(out: Path, *, solutions: bool = True) -> None:
    """Build the book, write its notebooks under ``out``, and print what became of each."""
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file; the notebooks need a folder")
    if not solutions and (solved := next(filter(_has_solutions, sorted(out.rglob("*.ipynb"))), None)):
        raise InputError(f"{solved} holds solutions, and no notebook is ever replaced; choose another folder")
    out.mkdir(parents=True, exist_ok=True)
    print("Building the book, which runs its pages and may take a few minutes.", flush=True)
    outcomes = []
    with built_site(solutions=solutions) as site:
        for outcome, path in copy_notebooks(site, out):
            print(f"{outcome:<8}{path}", flush=True)
            outcomes.append(outcome)
    written, same, kept = map(outcomes.count, ("written", "same", "kept"))
    print(f"Notebooks in {out}: {written} written, {same} already there, {kept} kept.")
    if kept:
        print("A kept file differs from the book's and was not touched. For a fresh one, rename it and run this again.")


def _has_solutions(notebook: Path) -> bool:
    return notebook.is_file() and b"<summary>Solution</summary>" in notebook.read_bytes()


def copy_notebooks(site: Path, out: Path) -> Iterator[tuple[str, Path]]:
    """Copy each notebook, and yield its new path after ``written``, ``same`` or ``kept``."""
    folder = site / FOLDER / "book"
    if not (notebooks := sorted(folder.rglob("*.ipynb"))):
        raise BuildError(f"the site in {site} has no notebooks")
    for notebook in notebooks:
        path = out / notebook.relative_to(folder)
        yield _create(path, notebook.read_bytes()), path


def _create(path: Path, content: bytes) -> str:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("xb")
    except FileExistsError:
        return "same" if path.is_file() and path.read_bytes() == content else "kept"
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()  # or the next run would keep half a notebook as the student's work
        raise
    return "written"
