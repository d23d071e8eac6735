"""Columns loaded off both axes of symmetry: the reciprocal rule of clause 5.3.11."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_count, require_number, require_positive
from rcbook.jtg import axial, compression
from rcbook.jtg._loads import require_millimetres
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel, bar_area

__all__ = ["check_rectangle", "reciprocal"]


def reciprocal(*, Nux: ArrayLike, Nuy: ArrayLike, Nu0: ArrayLike) -> Any:
    """Return the Nu of 1/Nu = 1/Nux + 1/Nuy − 1/Nu0, for numbers or arrays, in any one unit.

    Args:
        Nux: Resistance with the eccentricity along x alone.
        Nuy: Resistance with the eccentricity along y alone.
        Nu0: Resistance to a central force.
    """
    require_positive(Nux=Nux, Nuy=Nuy, Nu0=Nu0)
    inverse = np.divide(1, Nux) + np.divide(1, Nuy) - np.divide(1, Nu0)
    if np.any(inverse <= 0):
        raise InputError("Nu0 is impossible beside Nux and Nuy, which far exceed it; give all three in one unit")
    return 1 / inverse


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
    Nd: float,
    e0x: float,
    e0y: float,
    l0x: float,
    l0y: float,
    edition: int,
    gamma0: float = GAMMA0,
) -> Calculation:
    """Check a rectangle with equal bars round its edge. Its resistance is ``Nu``; x runs along b, and y along h.

    ``Nux`` and ``Nuy`` count the bars between the two faces by clause 5.3.7 where there are four or more to a side, and
    otherwise leave them out. The rule's own result is ``Nuxy``. It can exceed the resistance about one axis, which is
    impossible, so ``Nu`` is held to those and to the resistance as a tied column.

    Args:
        b: Side along x, mm.
        h: Side along y, mm.
        bars_b: How many bars lie on each face of length b, the corners included.
        bars_h: The same for each face of length h.
        d: Their diameter, mm.
        a_s: From each face to their centres, mm.
        concrete: Its grade.
        steel: Its grade.
        Nd: Design compression, N.
        e0x: Its first-order eccentricity along x, mm. The sign does not matter.
        e0y: The same along y, mm.
        l0x: Effective length for deflection along x, mm.
        l0y: The same along y, mm.
        edition: 2004 or 2018. They differ in the magnifier and in the least eccentricity.
        gamma0: Importance factor.
    """
    require_count(2, bars_b=bars_b, bars_h=bars_h)
    require_number(b=b, h=h, d=d, a_s=a_s, Nd=Nd, e0x=e0x, e0y=e0y, l0x=l0x, l0y=l0y, gamma0=gamma0)
    require_between(100, 1e5, "mm", b=b, h=h)
    require_between(100, 1e6, "mm", l0x=l0x, l0y=l0y)
    require_millimetres(e0x=e0x, e0y=e0y)
    bar, count = bar_area(d=d), 2 * (bars_b + bars_h) - 4
    if a_s <= d / 2:
        raise InputError(f"a_s = {a_s:g} leaves bars of d = {d:g} outside the concrete; it runs to their centres")
    calc = Calculation(f"Check of biaxial compression, {rules(edition).code}", Nd=Nd, gamma0=gamma0)
    across = []
    for name, width, depth, face, side, e0, l0 in (
        ("x", h, b, bars_h, bars_b, e0x, l0x),
        ("y", b, h, bars_b, bars_h, e0y, l0y),
    ):
        between = 2 * (side - 2) * bar if side - 2 >= 4 else 0
        moment = Nd * abs(e0) if abs(e0) > 0.02 else 0  # a trace would be refused there, as a moment in kN m
        plane = compression.check_rectangle(
            b=width, h=depth, As=face * bar, As_prime=face * bar, Asw=between, a_s=a_s, a_s_prime=a_s,
            concrete=concrete, steel=steel, Nd=Nd, Md=moment, l0=l0, l0_out=width, edition=edition, gamma0=gamma0,
        )  # fmt: skip
        if (depth - 2 * a_s) / (side - 1) < d:
            raise InputError(f"{side} bars of d = {d:g} do not fit on a face of {depth:g} mm")
        calc.given(f"e{name}", plane.eta * plane.e0, "mm", f"Magnified eccentricity along {name}", "5.3.9")
        note = f"Resistance with that eccentricity alone, with ξ = {plane.xi:.2f}"
        calc.given(f"Nu{name}", plane.Nu, "kN", note, "5.3.7" if between else "5.3.4")
        across.append(l0 / depth)

    column: dict[str, Any] = {"b": b, "h": h, "As_prime": count * bar, "concrete": concrete, "steel": steel, "Nd": Nd}
    tied = axial.check_tied(**column, l0=max(100, max(across) * min(b, h)))
    calc.given("Nu0", tied.Nu / tied.phi, "kN", "Resistance to a central force, with the 0.9 and without φ", "5.3.1")
    calc.step("Nuxy = 1 / (1 / Nux + 1 / Nuy - 1 / Nu0)", "kN", "The reciprocal rule", "5.3.11")
    calc.given("phi", tied.phi, "", "Stability factor in the more slender plane", "table 5.3.1")
    calc.step("Nu = min(Nuxy, Nux, Nuy, phi * Nu0)", "kN", "A second eccentricity cannot add strength")
    calc.verify("gamma0 * Nd <= Nu", "kN", "Resistance")
    calc.values.update(rho=tied.rho, rho_face=min(bars_b, bars_h) * bar / (b * h))
    axial.verify_ratio(calc, strengths(concrete=concrete, steel=steel))
    calc.verify("rho_face >= 0.002", "%", "Minimum steel on each face", "9.1.12")
    cases = {calc.Nux: "eccentricity along x", calc.Nuy: "eccentricity along y", calc.Nuxy: "reciprocal rule"}
    calc.conclude(cases.get(calc.Nu, "axial compression"))
    return calc
