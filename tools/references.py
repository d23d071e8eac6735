"""Refresh the notebooks that nbval holds the pages to: ``python -m tools.references [PAGE.md ...]``."""

import argparse
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from rcbook_tools.publish.execute import code_only, execute, read_page

ROOT = Path(__file__).resolve().parent.parent
BOOK, REFERENCES = ROOT / "book", ROOT / "tests" / "reference"
UNSTORED = ("image/png", "text/html")  # pictures vary by machine, and the HTML only repeats the text


def pages_with_code() -> list[Path]:
    return [page for page in sorted(BOOK.rglob("*.md")) if "{code-cell}" in page.read_text(encoding="utf-8")]


def reference_path(page: Path) -> Path:
    return REFERENCES / ("-".join(page.resolve().relative_to(BOOK).with_suffix("").parts) + ".ipynb")


def code_cells(path: Path) -> list[str]:
    """Return the code of a page or of a notebook."""
    notebook = read_page(path) if path.suffix == ".md" else nbformat.read(path, as_version=4)
    return [cell.source for cell in code_only(notebook).cells]


def require_same_cells(page: Path, reference: Path) -> None:
    """Raise unless the reference holds exactly the page's code."""
    if not reference.exists() or code_cells(page) != code_cells(reference):
        raise AssertionError(f"{page.name} has drifted from {reference.name}; run `make references`")


def reference_notebook(page: Path) -> NotebookNode:
    """Run a page's code and return it as a notebook, without what varies from machine to machine."""
    notebook = execute(code_only(read_page(page)))
    notebook.metadata.pop("language_info", None)
    for output in (output for cell in notebook.cells for output in cell.outputs if "data" in output):
        output.data = {kind: value for kind, value in output.data.items() if kind not in UNSTORED}
        output.metadata = {}
    return notebook


def refresh(page: Path) -> str:
    path, text = reference_path(page), nbformat.writes(reference_notebook(page)) + "\n"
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
    with ProcessPoolExecutor() as pool:
        for line in pool.map(refresh, pages):
            print(line, flush=True)


if __name__ == "__main__":
    main()
