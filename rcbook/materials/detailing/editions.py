"""What the two editions of the code say differently about detailing, beyond their tables."""

from dataclasses import dataclass
from types import SimpleNamespace

from rcbook import data
from rcbook.guards import InputError, require_between, require_choice
from rcbook.materials import grades


@dataclass(frozen=True, kw_only=True)
class Edition:
    """Where an edition's rules are printed, and those of its numbers that no table holds."""

    laps: str
    lap_limits: str
    hooks: str
    coated_hook: float  # least inside diameter for an epoxy-coated bar up to 20 mm, in diameters
    coupled_steels: tuple[str, ...]
    couplers: dict[str, tuple[float, float]]  # the diameters that each kind joins, mm


EDITIONS = {
    2004: Edition(
        laps="table 1-2-2",
        lap_limits="§ 1-2",
        hooks="table 1-2-3",
        coated_hook=4,
        coupled_steels=("HRB335", "HRB400"),
        couplers={"swaged sleeve": (16, 40), "upset thread": (18, 40)},
    ),
    2018: Edition(
        laps="table 9.1.9",
        lap_limits="9.1.7",
        hooks="table 9.1.5",
        coated_hook=5,
        coupled_steels=("HRB400", "HRBF400", "RRB400", "HRB500"),
        couplers={"swaged sleeve": (6, 50), "upset thread": (6, 50)},  # clause 9.1.10 names no sizes
    ),
}


def require_diameter(d: float) -> None:
    """Raise unless bars are rolled in about this diameter."""
    require_between(6, 50, "mm", d=d)


def listed_steel(grade: str, edition: int) -> grades.Steel:
    """Return a grade of bar, or raise if the edition does not list it."""
    require_choice("edition", edition, EDITIONS)
    bar = grades.steel(grade)
    if edition not in bar.editions:
        listed = ", ".join(row.grade for row in data.table("steel-grades") if str(edition) in str(row.editions))
        raise InputError(f"steel = {bar.grade!r} is not in the {edition} edition; it must be one of {listed}")
    return bar


def rows_for(table: str, steel: str, edition: int) -> list[SimpleNamespace]:
    """Return the rows of a table that apply to a grade of steel in an edition."""
    return [row for row in data.table(table) if row.edition == edition and steel in row.steels.split()]


def row_reached(rows: dict[float, SimpleNamespace], mix: grades.Concrete, steel: str, edition: int) -> SimpleNamespace:
    """Return the last row that a concrete reaches, from rows by the least cube strength that each asks."""
    if mix.fcuk < min(rows):
        raise InputError(
            f"concrete = {mix.grade!r} is not allowed with {steel} in the {edition} edition; "
            f"it must be C{min(rows)} or stronger"
        )
    return rows[max(fcuk for fcuk in rows if fcuk <= mix.fcuk)]
