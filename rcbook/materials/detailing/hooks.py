"""Hooks at the end of a bar, and bends along it."""

import math

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_choice, require_positive
from rcbook.materials import grades
from rcbook.materials.detailing.editions import EDITIONS, listed_steel, require_diameter, rows_for
from rcbook.words import Words


def hook(*, d: float, steel: str, angle: float, edition: int, epoxy: bool = False) -> Calculation:
    """Return the smallest end hook of a bar in tension: inside diameter ``D``, tail ``l_tail`` and ``l_extra``.

    Zhang et al. (2004), table 1-2-3 and its note; JTG 3362-2018, table 9.1.5. ``l_extra`` is the length to cut
    beyond a dimension that runs to the outside of the hook.

    Args:
        angle: The turn, in degrees: 180 for a plain bar, and 90 or 135 for a ribbed one.
    """
    require_diameter(d)
    require_positive(angle=angle)
    require_choice("epoxy", epoxy, (True, False))
    bar, rules = listed_steel(steel, edition), EDITIONS[edition]
    shapes = {row.angle: row for row in rows_for("steel-hooks", bar.grade, edition)}
    if angle not in shapes:
        allowed = " or ".join(map(str, sorted(shapes)))
        raise InputError(f"angle = {angle:g} is not a hook for {bar.grade}; it must be {allowed} degrees")
    shape = shapes[angle]
    if shape.largest and d > shape.largest:
        raise InputError(f"d = {d:g} is not in {rules.hooks} for {bar.grade}; it must be at most {shape.largest} mm")

    title = Words("{angle:g}° hook: {d:g} mm {steel}, {year} edition", angle=angle, d=d, steel=bar.grade, year=edition)
    calc = Calculation(title, d=d)
    diameter, tail, notes = f"{shape.diameter}", f"{shape.tail}", ["Inside diameter", "Straight tail"]
    if epoxy:
        diameter, tail = f"max({diameter}, {rules.coated_hook if d <= 20 else 6})", f"max({tail}, 5)"
        notes = [Words("{size}: the larger of the table's and the coating's", size=note) for note in notes]
    calc.step(f"D = {diameter} * d", "mm", notes[0], rules.hooks)
    calc.step(f"l_tail = {tail} * d", "mm", notes[1], rules.hooks)
    calc.given("theta", math.radians(angle), "rad", "The turn")
    calc.step("l_extra = theta * (D + d) / 2 + l_tail - (D / 2 + d)", "mm", "Length to add for the hook")
    return calc


def bend(*, d: float, steel: str, angle: float) -> Calculation:
    """Return the tightest bend along a bar: inside diameter ``D``, length ``l_arc`` and bearing pressure ``p``.

    Zhang et al. (2004), table 1-2-3, and JTG 3362-2018, table 9.1.5, which agree. The pressure is the mean over the
    bar's width, in MPa, with the bar at its design strength.

    Args:
        angle: The turn, in degrees, up to 90.
    """
    require_diameter(d)
    require_positive(angle=angle)
    require_between(0, 90, "degrees", angle=angle)
    bar = grades.steel(steel)
    calc = Calculation(Words("{angle:g}° bend: {d:g} mm {steel}", angle=angle, d=d, steel=bar.grade), d=d, fsd=bar.fsd)
    calc.step("D = 20 * d", "mm", "Inside diameter", "tables 1-2-3 and 9.1.5")
    calc.given("theta", math.radians(angle), "rad", "The turn")
    calc.step("l_arc = theta * (D + d) / 2", "mm", "Length of the bar's axis in the bend")
    calc.step("p = pi * d * fsd / (2 * D)", "MPa", "Pressure on the concrete inside it")
    return calc
