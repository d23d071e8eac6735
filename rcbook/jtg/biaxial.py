"""Columns loaded off both axes of symmetry: the reciprocal rule of clause 5.3.11."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_count, require_number, require_positive
from rcbook.jtg import _cage, _strain, axial
from rcbook.jtg._loads import require_millimetres
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.compression.check import in_plane
from rcbook.jtg.compression.column import Column
from rcbook.jtg.compression.forces import STRIP_FROM
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.outline import Outline
from rcbook.jtg.strengths import Strengths, strengths
from rcbook.materials import Concrete, Steel, bar_area
from rcbook.section import Section, shapes
from rcbook.words import Words

__all__ = ["check_rectangle", "reciprocal"]


def reciprocal(*, Nux: ArrayLike, Nuy: ArrayLike, Nu0: ArrayLike) -> Any:
    """Return the Nu of 1/Nu = 1/Nux + 1/Nuy − 1/Nu0, for numbers or arrays, in any one unit.

    ``Nux`` and ``Nuy`` are the resistances with the eccentricity along x or y alone, and ``Nu0`` with none.
    """
    require_positive(Nux=Nux, Nuy=Nuy, Nu0=Nu0)
    inverse = np.divide(1, Nux) + np.divide(1, Nuy) - np.divide(1, Nu0)
    if np.any(inverse <= 0):
        raise InputError("Nu0 is impossible beside Nux and Nuy, which far exceed it; give all three in one unit")
    return 1 / inverse


def _section(b: float, h: float, bars_b: int, bars_h: int, d: float, a_s: float, grades: Strengths) -> Section:
    xs, ys = (np.linspace(a_s - side / 2, side / 2 - a_s, count) for side, count in ((b, bars_b), (h, bars_h)))
    places = [(x, y) for x in xs for y in ys[[0, -1]]] + [(x, y) for x in xs[[0, -1]] for y in ys[1:-1]]
    return grades.section(shapes.rectangle(b=b, h=h), [(x, y, bar_area(d=d)) for x, y in places])


def check_rectangle(
    *,
    b: float,
    h: float,
    bars_b: int,
    bars_h: int,
    d: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float | None = None,
    e0x: float,
    e0y: float,
    l0x: float,
    l0y: float,
    edition: int,
    gamma0: float = GAMMA0,
    d_tie: float | None = None,
    s: float | None = None,
) -> Calculation:
    """Check a rectangle with equal bars round its edge. Its resistance is ``Nu``; x runs along b, and y along h.

    ``Nux`` and ``Nuy`` count every bar: those between the two faces by clause 5.3.7 where there are four or more to a
    side, and otherwise one by one. The rule's own result is ``Nuxy``. It can exceed the resistance about one axis,
    which is impossible, so ``Nu`` is held to those and to the resistance as a tied column.

    The rule can also exceed strain compatibility. So, as the book's own condition, the force may be at most 3 % over
    ``N_strain``, the section solver's. Each slender plane is checked as in ``compression.check_rectangle``.

    Args:
        bars_b: How many bars lie on each face of length b, the corners included.
        bars_h: The same for each face of length h.
        d: Their diameter, mm.
        a_s: From each face to their centres, mm.
        e0x: First-order eccentricity of the force along x, mm. The sign does not matter.
        e0y: The same along y, mm.
        l0x: Effective length for deflection along x, mm.
        l0y: The same along y, mm.
        d_tie: Diameter of the ties, mm.
        s: Their spacing, mm.
    """
    require_count(2, bars_b=bars_b, bars_h=bars_h)
    require_number(b=b, h=h, d=d, a_s=a_s, e0x=e0x, e0y=e0y, l0x=l0x, l0y=l0y, gamma0=gamma0)
    require_between(100, 1e5, "mm", b=b, h=h)
    require_between(100, 1e6, "mm", l0x=l0x, l0y=l0y)
    require_millimetres(e0x=e0x, e0y=e0y)
    bar, count = bar_area(d=d), 2 * (bars_b + bars_h) - 4
    if a_s <= d / 2:
        raise InputError(f"a_s = {a_s:g} leaves bars of d = {d:g} outside the concrete; it runs to their centres")
    _cage.require_sizes(d_tie=d_tie, s=s)
    grades = strengths(concrete=concrete, steel=steel)
    calc = Calculation(Words("Check of biaxial compression, {code}", code=rules(edition).code), Nd=Nd, gamma0=gamma0)
    force = Nd or grades.concrete.fcd * b * h / 10  # the resistances depend on the eccentricities alone
    solved = _strain.is_worth_solving(count * bar / (b * h))
    arms, gaps, slender = [], {}, Calculation("")
    for name, along, width, depth, face, side, e0, l0 in (
        ("x", "along x", h, b, bars_h, bars_b, e0x, l0x),
        ("y", "along y", b, h, bars_b, bars_h, e0y, l0y),
    ):
        gaps[along] = (depth - 2 * a_s) / (side - 1) - d
        if gaps[along] < 0:
            raise InputError(f"{side} bars of d = {d:g} do not fit on a face of {depth:g} mm")
        moment = force * abs(e0) if abs(e0) > 0.02 else 0  # a trace would be refused there, as a moment in kN m
        column = Column(
            shape=Outline(b=width, h=depth), a_s=a_s, a_s_prime=a_s, grades=grades,
            Nd=force, Md=moment, l0=l0, l0_out=None, edition=edition, gamma0=gamma0,
        )  # fmt: skip
        bars = (face * bar, face * bar, 2 * (side - 2) * bar, side - 2)
        plane = in_plane(column, *bars)[0]
        note = Words("Magnified eccentricity {along}", along=along)
        calc.given(f"e{name}", plane.eta * plane.e0, "mm", note, "5.3.9")
        note = Words("Resistance with that eccentricity alone, with ξ = {xi:.2f}", xi=plane.xi)
        calc.given(f"Nu{name}", plane.Nu, "kN", note, "5.3.7" if side - 2 >= STRIP_FROM else "5.3.4")
        arms.append(plane.eta * abs(e0))
        if Nd and solved and _strain.is_long(plane):
            _strain.follow_column(plane, column.section(*bars), grades.concrete.Ec)
        slender.include(plane, along, quiet=True)

    l0 = max(100, max(l0x / b, l0y / h) * min(b, h))
    tied = axial.check_tied(b=b, h=h, l0=l0, As_prime=count * bar, concrete=concrete, steel=steel, Nd=Nd)
    calc.given("Nu0", tied.Nu / tied.phi, "kN", "Resistance to a central force, with the 0.9 and without φ", "5.3.1")
    calc.step("Nuxy = 1 / (1 / Nux + 1 / Nuy - 1 / Nu0)", "kN", "The reciprocal rule", "5.3.11")
    calc.given("phi", tied.phi, "", "Stability factor in the more slender plane", "table 5.3.1")
    calc.step("Nu = min(Nuxy, Nux, Nuy, phi * Nu0)", "kN", "A second eccentricity cannot add strength")
    calc.verify("gamma0 * Nd <= Nu", "kN", "Resistance", "5.3.11")
    if solved:
        _strain.verify_section(calc, _section(b, h, bars_b, bars_h, d, a_s, grades), ex=arms[0], ey=arms[1])
    calc.include(slender, quiet=True)

    calc.let(rho=tied.rho, rho_face=min(bars_b, bars_h) * bar / (b * h))
    _cage.verify_ratio(calc, grades)
    calc.verify(f"rho_face >= {_cage.LEAST_SIDE}", "%", "Minimum steel on each face", "9.1.12")
    _cage.verify_bars(calc, d, gaps)
    _cage.verify_ties(calc, side=min(b, h), area=count * bar, rho=tied.rho, d=d, d_tie=d_tie, s=s)
    if (d_tie or s) and count > 4:
        calc.skip("Inner ties", "9.6.1")
    _cage.verify_cover(calc, "", depth=a_s, edition=edition, d=d, tie=d_tie)
    add_material_limits(calc, edition, concrete, steel)
    cases = {calc.Nux: "eccentricity along x", calc.Nuy: "eccentricity along y", calc.Nuxy: "reciprocal rule"}
    calc.conclude(cases.get(calc.Nu, "axial compression"))
    return calc
