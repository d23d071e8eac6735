"""Tables for a page, and the check table that raises when two numbers disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from html import escape
from numbers import Real

from rcbook.calculation.typeset import number
from rcbook.guards import InputError, require_finite, require_nonnegative


class Table:
    """Rows under headings. Numbers print to four significant digits; pass text to format one yourself.

    Text stays text, except that ``$...$`` is typeset as maths.
    """

    def __init__(self, headings: Sequence[str], rows: Iterable[Iterable[object]], caption: str = "") -> None:
        self.headings, self.caption = [str(heading) for heading in headings], caption
        self.rows = [[_cell(value) for value in row] for row in rows]
        for index, row in enumerate(self.rows, start=1):
            if len(row) != len(self.headings):
                raise InputError(f"row {index} has {len(row)} cells under {len(self.headings)} headings")

    def __repr__(self) -> str:
        lines = [" | ".join(row) for row in [self.headings, *self.rows]]
        return "\n".join([self.caption, *lines] if self.caption else lines)

    def _repr_html_(self) -> str:
        caption = f"<caption>{_html(self.caption)}</caption>" if self.caption else ""
        head = "".join(f'<th scope="col">{_html(heading)}</th>' for heading in self.headings)
        body = "".join(f"<tr>{''.join(f'<td>{_html(cell)}</td>' for cell in row)}</tr>" for row in self.rows)
        table = f"<table>{caption}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
        return f'<div class="rc-table" tabindex="0">{table}</div>'


def _cell(value: object) -> str:
    if value is None:
        return "–"
    return number(float(value)) if isinstance(value, Real) and not isinstance(value, bool) else str(value)


def _html(text: str) -> str:
    parts = escape(text).split("$")
    if len(parts) % 2 == 0:
        return escape(text)
    return "".join(rf'<span class="math">\({part}\)</span>' if i % 2 else part for i, part in enumerate(parts))


@dataclass(frozen=True)
class Check:
    """A computed number beside one from outside.

    Args:
        quantity: What is compared, with its unit.
        computed: The book's number.
        reference: The outside number.
        source: Where the reference comes from.
        tol: Largest allowed difference, in the quantity's unit. Give this or ``rel``.
        rel: Largest allowed difference, as a fraction of the reference.
        differs: The source is known not to reproduce, so it is agreement that would be the error.
    """

    quantity: str
    computed: float
    reference: float
    source: str
    _: KW_ONLY
    tol: float | None = None
    rel: float | None = None
    differs: bool = False

    def __post_init__(self) -> None:
        if (self.tol is None) == (self.rel is None):
            raise InputError(f"the check of {self.quantity!r} needs one of tol and rel")
        require_finite(computed=float(self.computed), reference=float(self.reference))
        require_nonnegative(tolerance=self.tol or self.rel or 0)

    @property
    def agrees(self) -> bool:
        """Whether the two numbers are within the tolerance."""
        allowed = self.tol if self.tol is not None else (self.rel or 0) * abs(float(self.reference))
        return abs(float(self.computed) - float(self.reference)) <= allowed * (1 + 1e-9)


def compare(*checks: Check, caption: str = "") -> Table:
    """Return the checks as a table. Raise AssertionError if one does not come out as it says."""
    if not checks:
        raise InputError("compare needs at least one check")
    rows, wrong = [], []
    for check in checks:
        tolerance = number(check.tol) if check.tol is not None else f"{number(100 * (check.rel or 0))} %"
        computed, reference = number(float(check.computed), 5), number(float(check.reference), 5)
        verdict = "agrees" if check.agrees else "differs"
        rows.append([check.quantity, computed, reference, check.source, f"±\u00a0{tolerance}", verdict])
        if check.agrees == check.differs:
            wrong.append(f"{check.quantity}: {computed} against {reference} ({check.source}), "
                         f"± {tolerance}, unexpectedly {verdict}")  # fmt: skip
    if wrong:
        raise AssertionError("\n".join(wrong))
    return Table(["Quantity", "Computed", "Reference", "Source", "Tolerance", "Result"], rows, caption)
