"""Find the packages that have to be downloaded: those that a cell names, and those that rcbook turns out to need."""

import ast
import sys
from collections.abc import Iterable, Mapping
from types import FrameType


class Missing(BaseException):
    """A package has to be downloaded first. Not an Exception, so that no cell swallows it."""

    def __init__(self, package: str) -> None:
        self.package = package


class Downloads:
    """The packages on offer and not yet asked for, by the names that import them. Also a ``sys.meta_path`` finder."""

    def __init__(self, offered: Mapping[str, str]) -> None:
        self.offered = dict(offered)

    def named_in(self, sources: Iterable[str]) -> list[str]:
        modules = {module for source in sources for module in _top_level_imports(source)}
        return sorted({self.offered[name] for name in modules if name in self.offered and name not in sys.modules})

    def arrived(self, packages: list[str]) -> None:
        self.offered = {module: package for module, package in self.offered.items() if package not in packages}
        # An import that was cut short leaves modules whose package is gone, and would never be bound to it again.
        for name in sorted(sys.modules):
            if name.startswith("rcbook.") and name.rpartition(".")[0] not in sys.modules:
                del sys.modules[name]

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        # Libraries try optional imports, as sympy does with scipy, and must go on without them.
        if name in self.offered and _importer(sys._getframe(1)) in ("__main__", "rcbook"):
            raise Missing(self.offered[name])


def _importer(frame: FrameType | None) -> str:
    while frame:
        package = str(frame.f_globals.get("__name__")).partition(".")[0]
        if "importlib" not in package:
            return package
        frame = frame.f_back
    return ""


def _top_level_imports(source: str) -> list[str]:
    try:
        statements = ast.parse(source).body
    except (SyntaxError, ValueError):
        return []
    names = []
    for statement in statements:
        if isinstance(statement, ast.Import):
            names += [alias.name for alias in statement.names]
        elif isinstance(statement, ast.ImportFrom) and statement.module:
            names.append(statement.module)
    return [name.partition(".")[0] for name in names]
