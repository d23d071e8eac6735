"""Refresh the notebooks that nbval holds the pages to: ``python -m tools.references [PAGE.md ...]``."""

import argparse
from pathlib import Path

import nbformat
from nbformat import NotebookNode, v4

from rcbook_tools.publish.execute import KERNEL, Run, Runner, code_of, read_page
from rcbook_tools.publish.sources import executed_folder

ROOT = Path(__file__).resolve().parent.parent
BOOK, REFERENCES = ROOT / "book", ROOT / "tests" / "reference"
UNSTORED = ("image/png", "text/html")  # pictures vary by machine, and the HTML only repeats the text


def pages_with_code() -> list[Path]:
    return [page for page in sorted(BOOK.rglob("*.md")) if "{code-cell}" in page.read_text(encoding="utf-8")]


def reference_path(page: Path) -> Path:
    return REFERENCES / ("-".join(page.resolve().relative_to(BOOK).with_suffix("").parts) + ".ipynb")


def code_cells(path: Path) -> list[str]:
    """Return the code of a page or of a notebook."""
    return list(code_of(read_page(path) if path.suffix == ".md" else nbformat.read(path, as_version=4)))


def require_same_cells(page: Path, reference: Path) -> None:
    """Raise unless the reference holds exactly the page's code."""
    if not reference.exists() or code_cells(page) != code_cells(reference):
        raise AssertionError(f"{page.name} has drifted from {reference.name}; run `make references`")


def reference_notebook(code: list[str], run: Run) -> NotebookNode:
    """Return a page's code and outputs as a notebook, without what varies from machine to machine."""
    cells = [v4.new_code_cell(source, id=f"cell-{index}") for index, source in enumerate(code)]
    notebook = run.fill(v4.new_notebook(cells=cells, metadata={"kernelspec": KERNEL}))
    for output in (output for cell in notebook.cells for output in cell.outputs if "data" in output):
        output.data = {kind: value for kind, value in output.data.items() if kind not in UNSTORED}
        output.metadata = {}
    return notebook


def refresh(path: Path, notebook: NotebookNode) -> str:
    text = nbformat.writes(notebook) + "\n"
    if path.exists() and path.read_text(encoding="utf-8") == text:
        return f"same     {path.name}"
    path.write_text(text, encoding="utf-8", newline="\n")
    return f"written  {path.name}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", type=Path, help="default: every page with code")
    pages = parser.parse_args().pages
    if not pages:
        pages = pages_with_code()
        for orphan in set(REFERENCES.glob("*.ipynb")) - set(map(reference_path, pages)):
            orphan.unlink()
    code = {str(page): code_cells(page) for page in pages}
    with Runner(executed_folder()) as runner:
        for page, run in runner.run_all(code):
            if run.faults:
                raise SystemExit(f"{page} does not run cleanly:\n{run.faults[0]}")
            print(refresh(reference_path(Path(page)), reference_notebook(code[page], run)), flush=True)


if __name__ == "__main__":
    main()
