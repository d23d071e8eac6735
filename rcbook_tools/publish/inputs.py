"""What a result was made from, so that it is used again only while all of that is the same.

A worker imports this before it runs a page, so it must not import ``rcbook``.
"""

import hashlib
import os
import platform
import sys
from collections.abc import Iterable
from functools import cache
from importlib.metadata import distributions
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
"""The folder that holds both packages."""

Inputs = dict[str, str | None]
"""A digest for each file or folder, by its path. One that was looked for and was not there has None."""


def digest(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()[:32]


def _state(path: Path) -> str | None:
    if path.is_dir():
        return digest(repr(sorted(set(os.listdir(path)) - {"__pycache__"})))
    return digest(path.read_bytes()) if path.is_file() else None


def snapshot(paths: Iterable[Path]) -> Inputs:
    """Return these as they are now. The project's own paths are relative, so that a copy of it looks at its own."""
    return {str(path.relative_to(ROOT) if path.is_relative_to(ROOT) else path): _state(path) for path in paths}


def unchanged(inputs: Inputs) -> bool:
    return all(_state(ROOT / name) == state for name, state in inputs.items())


@cache
def environment() -> str:
    """Return a digest of Python and every installed package: even one that is not imported may be looked for."""
    packages = {f"{about['Name']} {about['Version']}" for about in (each.metadata for each in distributions())}
    return digest(repr([sys.version, sys.platform, platform.machine(), sorted(packages)]))
