"""What a check and a design both verify, beyond the code's resistance in the plane of bending."""

import math

from rcbook.calculation import Calculation
from rcbook.jtg import _cage, _strain
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.axial import tied_resistance
from rcbook.jtg.compression import forces
from rcbook.jtg.compression.column import Column
from rcbook.jtg.slenderness import add_axial_in_plane
from rcbook.words import Case

_FAR, _NEAR = "at the far face", "at the near face"


class Governs(Case):
    """What can govern a column, other than the kind of its eccentricity."""

    FAR_FACE = "far face"
    OUT_OF_PLANE = "out of plane"
    AXIAL = "axial compression"
    MINIMUM = "minimum steel"
    STRAINS = "strain compatibility"
    TOO_SMALL = "section too small"


def verify_strains(calc: Calculation, column: Column) -> None:
    """Add the book's own conditions, if the column is one that the code can overrate."""
    if not _strain.is_worth_solving((calc.As + calc.As_prime + calc.Asw) / calc.A):
        return
    arm = calc.eta * calc.Md / calc.Nd  # the least eccentricity is the code's allowance, and no part of the load
    reaches_far_flange = calc.bf > calc.b and arm < calc.yc
    bars = calc.As, calc.As_prime, calc.Asw, round(calc.side_bars) if calc.Asw else 0
    if calc.Asw or reaches_far_flange or _strain.has_flattering_block(column.grades):
        _strain.verify_section(calc, column.section(*bars), ey=arm)
    if _strain.is_long(calc):
        _strain.follow_column(calc, column.section(*bars), column.grades.concrete.Ec)


def verify_member(calc: Calculation, column: Column) -> Governs | None:
    """Verify the column as an axial member, and the amount of its steel. Return the case, if one of these governs."""
    calc.step("As_total = As + As_prime" + (" + Asw" if calc.Asw else ""), "mm²", "All the steel")
    column.add_stability(calc)
    calc.step(*forces.out_of_plane_step(calc))
    calc.verify("N <= Nu_out", "kN", "Resistance out of plane", "5.3.10")
    capped = add_axial_in_plane(calc, column.phi_in, tied_resistance("As_total", calc.As_total / calc.A, "phi_in"))
    calc.verify(f"min(As, As_prime) / A >= {_cage.LEAST_SIDE}", "%", "Least steel at each face", "9.1.12")
    calc.verify(f"As_total / A >= {_cage.least_ratio(column.grades)}", "%", "Least steel in all", "9.1.12")
    calc.verify(f"As_total / A <= {_cage.MOST_TOTAL}", "%", "Most steel in all", "9.6.1")
    layers = zip((_FAR, _NEAR), (calc.As, calc.As_prime), (column.a_s, column.a_s_prime), column.rows, strict=True)
    for layer, area, depth, length in layers:
        most = _cage.room(length=length, depth=depth)
        _cage.verify_layer(calc, layer, area=area, fewest=_cage.bars_in_row(length), most=most)
    return Governs.AXIAL if capped else Governs.OUT_OF_PLANE if calc.Nu_out < calc.Nu else None


def verify_detailing(calc: Calculation, column: Column, side_bars: int | None = None) -> None:
    """Verify the cover and the materials, and list the rules that areas of steel cannot show."""
    _cage.verify_bars(calc, None, {})
    calc.skip("Ties", "9.6.1")
    if calc.Asw:
        limits = Calculation("", d=round(math.sqrt(2 * calc.Asw / (math.pi * calc.side_bars)), 1))
        limits.verify("d >= 10", "mm", "Least side bar", "9.6.3")
        if side_bars:
            pitch = calc.hsw / (side_bars + 1)
            thinnest = _cage.THINNEST if column.shape.box else limits.d  # a box's walls may each have two rows
            _cage.verify_gap(limits, "along the sides", pitch - limits.d, pitch - thinnest)
        calc.include(limits, quiet=True)
    elif calc.h >= 600:
        calc.skip("Side bars", "9.6.3")
    _cage.verify_cover(calc, _FAR, depth=column.a_s, edition=column.edition)
    _cage.verify_cover(calc, _NEAR, depth=column.a_s_prime, edition=column.edition)
    if column.l0_out is None:
        calc.skip("A greater effective length out of plane", "5.3.10")
    add_material_limits(calc, column.edition, column.grades.concrete, column.grades.steel)
