"""Where the book's sources are, and what its pages depend on."""

import hashlib
from pathlib import Path

import rcbook

PACKAGE = Path(rcbook.__file__).resolve().parent
STATIC = Path(__file__).resolve().parent / "static"

STATIC_OUTPUT = {"RCBOOK_STATIC": "1"}
"""The environment of a kernel whose outputs are stored, not watched, so that it shows no widgets."""


def in_checkout() -> bool:
    """Whether rcbook runs from a clone of the project, and not from an installed copy."""
    return not (PACKAGE / "_book").is_dir()


def book_root() -> Path:
    """Return the folder that holds ``_config.yml``."""
    return PACKAGE.parent if in_checkout() else PACKAGE / "_book"


def library_files() -> list[Path]:
    """Return the code and data that a page's cells can use."""
    return sorted(
        path
        for path in PACKAGE.rglob("*")
        if path.suffix in {".py", ".csv"} and path.relative_to(PACKAGE).parts[0] != "_book"
    )


def library_digest() -> str:
    """Return a short hash that changes whenever one of ``library_files`` does."""
    digest = hashlib.sha256()
    for path in library_files():
        digest.update(path.relative_to(PACKAGE).as_posix().encode() + b"\0" + path.read_bytes() + b"\0")
    return digest.hexdigest()[:16]
