"""Published tables, as CSV files whose opening ``#`` lines give the credit."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from types import SimpleNamespace

import numpy as np
from numpy.typing import NDArray

from rcbook.guards import require_choice

__all__ = ["Dataset", "load", "names"]


@dataclass(frozen=True)
class Dataset:
    """A table. Iterate for its rows, whose cells are attributes, or index by a column's name for an array.

    Cells are numbers where they read as numbers, and None where empty.
    """

    credit: str
    columns: tuple[str, ...]
    rows: tuple[SimpleNamespace, ...]

    def __iter__(self) -> Iterator[SimpleNamespace]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, column: str) -> NDArray:
        require_choice("column", column, self.columns)
        return np.array([getattr(row, column) for row in self.rows])

    def __repr__(self) -> str:
        return f"{len(self)} rows of {', '.join(self.columns)}\n{self.credit}"


def names() -> list[str]:
    """Return the names of the tables."""
    found = (path.name for path in files(__name__).iterdir())
    return sorted(name.removesuffix(".csv") for name in found if name.endswith(".csv"))


def load(name: str) -> Dataset:
    """Return a table by name."""
    require_choice("name", name, names())
    lines = (files(__name__) / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    credit = " ".join(line.lstrip("# ") for line in lines if line.startswith("#"))
    columns, *records = csv.reader(line for line in lines if line and not line.startswith("#"))
    rows = (SimpleNamespace(**dict(zip(columns, map(_value, record), strict=True))) for record in records)
    return Dataset(credit, tuple(columns), tuple(rows))


# For the library's own reading. A cell calls ``load``, and may change its copy without changing the code's values.
table = cache(load)


def _value(cell: str) -> float | str | None:
    for kind in (int, float):
        try:
            return kind(cell)
        except ValueError:
            continue
    return cell or None
