"""Remember the variables after each cell, so that a cell can run again from exactly where it first started."""

import pickle
import sys
import zlib
from types import FunctionType, GeneratorType, ModuleType
from typing import Any


class Checkpoint:
    """The names after a cell. The objects are not copied, so it is of no use once one of them has been changed."""

    def __init__(self, source: str, namespace: dict[str, Any]) -> None:
        self.source = source
        self.names = dict(namespace)
        self._fingerprints = self._fingerprint_all()

    def is_intact(self) -> bool:
        return self._fingerprints == self._fingerprint_all()

    def _fingerprint_all(self) -> list[object]:
        return [_fingerprint(value) for name, value in self.names.items() if not name.startswith("__")]


class _Checksum:
    value = 0

    def write(self, data: Any) -> None:
        self.value = zlib.crc32(data.raw() if isinstance(data, pickle.PickleBuffer) else data, self.value)


class _Pickler(pickle.Pickler):
    """Pickles what can change, and puts a number in place of what cannot or is too large to walk."""

    def reducer_override(self, value: Any) -> Any:
        if value is int:
            return NotImplemented
        if isinstance(value, ModuleType | FunctionType | type) or _is(value, "sympy", "Basic"):
            return int, (id(value),)
        if _is(value, "matplotlib.artist", "Artist"):
            axes = getattr(value.figure, "axes", ())
            return int, (sum(len(ax.get_children()) for ax in axes),)
        return NotImplemented


def _is(value: object, module: str, kind: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def _fingerprint(value: object) -> object:
    if isinstance(value, GeneratorType):
        return object()  # it may have been used up, and there is no telling
    checksum = _Checksum()
    try:
        _Pickler(checksum, protocol=5).dump(value)
    except Exception:
        return id(value)
    return checksum.value
