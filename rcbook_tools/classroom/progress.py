"""Show how far a long job has come."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


def progress(label: str, items: Iterable[Item], total: int) -> Iterator[Item]:
    """Yield the items and count them on standard error: in place on a terminal, a line now and then in a log."""
    terminal = sys.stderr.isatty()
    interval, shown = (0.1 if terminal else 2.0), time.monotonic()
    for done, item in enumerate(items, 1):
        yield item
        if done == total or time.monotonic() - shown > interval:
            end = "\r" if terminal and done < total else "\n"
            print(f"{label} {done}/{total}", end=end, file=sys.stderr, flush=True)
            shown = time.monotonic()
