"""Note every module, file and folder that a page reads, as it reads it."""

import os
import site
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from stat import S_ISDIR
from types import CodeType, ModuleType
from typing import Any

from rcbook_tools.publish.inputs import ROOT, Inputs, snapshot

_stat = os.stat
_OURS = tuple(f"{ROOT / package}{os.sep}" for package in ("rcbook", "rcbook_tools"))
_VERSIONED = [*map(sysconfig.get_path, ("stdlib", "platstdlib")), *site.getsitepackages(), site.getusersitepackages()]
_INSTALLED = tuple(f"{name}{os.sep}" for folder in _VERSIONED for name in (folder, os.path.realpath(folder)))


def _is_watched(path: str) -> bool:
    """Python's own files and other packages' are not, since their versions stand for them."""
    return (path + os.sep).startswith(_OURS) or not (path + os.sep).startswith(_INSTALLED)


@cache
def _compiled(source: bytes, path: str) -> CodeType:
    return compile(source, path, "exec", dont_inherit=True)


def precompile() -> None:
    for path in (ROOT / "rcbook").rglob("*.py"):
        with suppress(SyntaxError, OSError):  # left for a page that imports it to report
            _compiled(path.read_bytes(), str(path))


def _code_from_source(loader: SourceFileLoader, name: str) -> CodeType | None:
    # A .pyc file passes for current after any edit that keeps the source's size and its time to the second.
    if _is_watched(loader.path):
        return _compiled(loader.get_data(loader.path), loader.path)
    return super(SourceFileLoader, loader).get_code(name)


class _Watcher:
    def __init__(self, scratch: Path) -> None:
        self.inputs: Inputs = {}
        self.seen: set[str] = set()
        self.scratch = scratch
        self.listening = True

    def note(self, name: object) -> None:
        if not isinstance(name, str | bytes | os.PathLike):  # a file that is already open
            return
        path = os.path.abspath(os.fsdecode(name))
        if self.listening and path not in self.seen:
            self.seen.add(path)
            if _is_watched(path) and not Path(path).is_relative_to(self.scratch):
                self.inputs |= snapshot([Path(path)])

    def hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            reads = not arguments[2] & os.O_WRONLY
        elif event in ("os.listdir", "os.scandir"):
            # An import lists its folder, but only the names that find_spec notes can matter to it.
            reads = not sys._getframe(1).f_code.co_filename.startswith("<frozen importlib")
        else:
            return
        if reads:
            self.note(arguments[0])

    def stat(self, path: Any, **options: Any) -> os.stat_result:
        """Note a file whose existence is asked about, for which Python has no audit event."""
        is_folder = False
        try:
            is_folder = S_ISDIR((status := _stat(path, **options)).st_mode)
            return status
        finally:
            if not is_folder:
                self.note(path)

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        """Note both places where a module could be, and leave the finding to Python."""
        for folder in path or ():
            stem = os.path.join(folder, name.rpartition(".")[2])
            self.note(f"{stem}.py")
            self.note(os.path.join(stem, "__init__.py"))
        return None


@contextmanager
def watch(scratch: Path) -> Iterator[Inputs]:
    """Yield the inputs of the block, outside ``scratch``. This changes the process for good."""
    watcher = _Watcher(scratch)
    SourceFileLoader.get_code = _code_from_source  # type: ignore[method-assign, assignment]
    sys.meta_path.insert(sys.meta_path.index(PathFinder), watcher)
    os.stat = watcher.stat  # type: ignore[assignment]
    sys.addaudithook(watcher.hear)
    yield watcher.inputs
    watcher.listening = False
