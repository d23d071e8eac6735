"""Bond between a bar and concrete, and the length that anchors a bar. ``d`` is the bar's diameter, mm."""

import math
from typing import Literal

from rcbook import data
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_grade, require_positive
from rcbook.materials import grades
from rcbook.materials.detailing.editions import row_reached, rows_for
from rcbook.words import Words

__all__ = ["anchorage_length", "equilibrium_length", "mean_bond_stress"]

_SOURCES = {2004: "JTG D62-2004, unconfirmed", 2018: "JTG 3362-2018, table 9.1.4"}


def mean_bond_stress(*, P: float, d: float, L: float) -> float:
    """Return the mean bond stress in a pull-out test, MPa. Zhang et al. (2004), eq. 1-3-1.

    Args:
        P: Pull, N. The pull at which the bond fails gives the bond strength.
        L: Bonded length, mm.
    """
    require_positive(P=P)
    require_between(2, 100, "mm", d=d)
    require_between(5, 1e5, "mm", L=L)
    return P / (math.pi * d * L)


def equilibrium_length(*, d: float, fy: float, tau_u: float) -> float:
    """Return the embedment at which a bar yields as its bond fails, mm. Zhang et al. (2004), eq. 1-3-2.

    It holds no margin of safety; for design use ``anchorage_length``.

    Args:
        fy: Stress to be anchored, MPa.
        tau_u: Mean bond strength, MPa.
    """
    require_between(2, 100, "mm", d=d)
    require_between(1, 5000, "MPa", fy=fy)
    require_between(0.1, 100, "MPa", tau_u=tau_u)
    return fy * d / (4 * tau_u)


def anchorage_length(
    *,
    d: float,
    steel: str,
    concrete: str,
    edition: int,
    force: Literal["tension", "compression"] = "tension",
    hooked: bool = False,
    epoxy: bool = False,
    disturbed: bool = False,
) -> Calculation:
    """Return the code's least anchorage length for a single, fully stressed bar: ``la``, in mm.

    JTG 3362-2018, table 9.1.4 and its notes 3 and 4. The 2004 values are unconfirmed. That edition has no column
    for C35, which is read here as C30. Where both allowances apply, they are multiplied.

    Args:
        steel: Grade of the bar, such as "HRB400".
        concrete: Grade of the concrete, such as "C30".
        edition: 2004 or 2018.
        force: "tension" or "compression". In compression a hook and a coating make no difference.
        hooked: The bar ends in a standard hook.
        epoxy: The bar is coated with epoxy, which adds 25 % in tension.
        disturbed: The concrete may be disturbed as it sets, which adds 25 %.
    """
    require_between(2, 100, "mm", d=d)
    require_choice("edition", edition, _SOURCES)
    pulled = require_choice("force", force, ("tension", "compression")) == "tension"
    for name, flag in {"hooked": hooked, "epoxy": epoxy, "disturbed": disturbed}.items():
        require_choice(name, flag, (False, True))
    steels = [grade for row in data.table("bond-anchorage") if row.edition == edition for grade in row.steels.split()]
    steel = require_grade(f"in the {edition} edition, steel", steel, dict.fromkeys(steels))
    mix = grades.concrete(concrete)
    column = ("hooked" if hooked else "straight") if pulled else "compression"
    rows = {grades.concrete(row.concrete).fcuk: row for row in rows_for("bond-anchorage", steel, edition)}
    diameters = getattr(row_reached(rows, mix, steel, edition), column)
    if diameters is None:
        raise InputError(f"hooked = False is not allowed; {steel} is a plain bar, and in tension it needs a hook")

    title = Words("Anchorage in {force} of a {d:g} mm {steel} bar in {concrete}",
                  force=force, d=d, steel=steel, concrete=mix.grade)  # fmt: skip
    calc = Calculation(title, d=d)
    note = "Diameters for a hooked bar" if column == "hooked" else "Diameters for a straight bar"
    calc.given("n", diameters, "", note, _SOURCES[edition])
    allowances = [why for why, applies in (("epoxy", epoxy and pulled), ("disturbance", disturbed)) if applies]
    note = "Least length"
    for why in allowances:
        note = Words("{length}, and 25 % more for {why}", length=note, why=why)
    calc.step(f"la = {'1.25 * ' * len(allowances)}n * d", "mm", note)
    return calc
