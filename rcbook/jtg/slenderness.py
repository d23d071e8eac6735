"""What a column's length costs: its effective length, its stability factor and its moment magnifier."""

import math
from functools import cache

import numpy as np
from numpy.typing import NDArray

from rcbook.calculation import OWN, Calculation
from rcbook.data import load
from rcbook.guards import InputError, require_between, require_nonnegative, require_number, warn_outside
from rcbook.jtg.editions import rules
from rcbook.words import Words

__all__ = ["add_magnifier", "effective_length_factor", "magnifier", "stability_factor"]

_SHORT = 17.5  # l0/i up to which the deflection is ignored
_VANISHING = 1e-3  # mm


@cache
def _table_column(name: str) -> NDArray:
    return load("eccentric-stability")[name]


def _read_table(l0: float, name: str, size: float) -> float:
    require_number(l0=l0, **{name: size})
    require_between(100, 1e6, "mm", l0=l0)
    require_between(10, 1e5, "mm", **{name: size})
    ratios = _table_column(f"l0_{name}")
    if l0 / size > ratios[-1]:
        raise InputError(
            f"l0 = {l0:g} is too long for {name} = {size:g}: l0/{name} = {l0 / size:.4g}, "
            f"and table 5.3.1 ends at {ratios[-1]:g}"
        )
    return float(np.interp(l0 / size, ratios, _table_column("phi")))


def stability_factor(*, l0: float, b: float | None = None, d: float | None = None, i: float | None = None) -> float:
    """Return the stability factor φ of table 5.3.1, interpolated. Give exactly one of the three sizes.

    Args:
        l0: Effective length, mm. A member beyond the end of the table is refused.
        b: Shorter side of a rectangle, mm.
        d: Diameter of a circle, mm.
        i: Least radius of gyration of any section, mm.
    """
    sizes = {name: size for name, size in {"b": b, "d": d, "i": i}.items() if size is not None}
    if len(sizes) != 1:
        raise InputError(f"give exactly one of b, d and i; got {' and '.join(sizes) or 'none'}")
    return _read_table(l0, *sizes.popitem())


def effective_length_factor(*, kt: float, kF: float) -> float:
    """Return l0/l for a pier with a fixed base and springs at its top, by the fits of appendix E (2018).

    With ``kt=0`` this is the appendix's formula for a lateral spring alone. The two fits do not quite meet there.

    Args:
        kt: Rotational stiffness of the top, Kt l/EI. ``math.inf`` is a top that cannot turn.
        kF: Lateral stiffness of the top, KF l³/EI. ``math.inf`` is a top that cannot sway.
    """
    kt, kF = (1e30 if stiffness == math.inf else stiffness for stiffness in (kt, kF))
    require_number(kt=kt, kF=kF)
    require_nonnegative(kt=kt, kF=kF)
    if kt == 0:
        return 2 - 1.3 * kF**1.5 / (9.5 + kF**1.5)
    both = 0.35 / ((1 + 0.75 * kt) * (1 + 1.15 * kF))
    return 0.5 * math.exp(0.35 / (1 + 0.6 * kt) + 0.7 / (1 + 0.01 * kF**2) + both)


def add_magnifier(calc: Calculation, *, e0: float, l0: float, h: float, h0: float, i: float, edition: int) -> None:
    """Add the steps of ``magnifier`` to a calculation of your own.

    It then holds ``e0`` (after any floor) and ``eta``, and ``l0``, ``h``, ``h0`` and ``i`` as given here.
    """
    code = rules(edition)
    require_number(e0=e0, h=h, h0=h0)
    require_nonnegative(e0=e0)
    require_between(50, 1e5, "mm", h=h)
    require_between(h / 2, h, "mm (h/2 to h)", h0=h0)
    _read_table(l0, "i", i)  # the formula is not meant for members that the code's table leaves out
    require_between(h / 20, h / 2, "mm (h/20 to h/2)", i=i)
    calc.let(e0=e0, l0=l0, h=h, h0=h0, i=i)
    clause = "5.3.9" if edition == 2018 else "5.3.10 of 2004"
    if code.least_eccentricity and e0 < max(20, h / 30):
        calc.step("e0 = max(20, h / 30)", "mm", "The least eccentricity is greater, and replaces it", clause)
    calc.step("lam = l0 / i", "", "Slenderness in the plane of bending", clause)
    if calc.lam <= _SHORT:
        calc.given("eta", 1, "", "At most 17.5: a short column, whose deflection is ignored", clause)
        return
    warn_outside(0, 30, "the moment magnifier, beyond which a column fails by instability", **{"l0/h": l0 / h})
    calc.verify("l0 / h <= 30", "", "Within the range of the magnifier", OWN, quiet=True)
    if calc.e0 < _VANISHING:
        calc.given("e0", _VANISHING, "mm", "In place of zero: the magnifier has no limit there, but its product has")
    calc.step("zeta1 = min(0.2 + 2.7 * e0 / h0, 1)", "", "Less curvature at a small eccentricity", clause)
    calc.step("zeta2 = min(1.15 - 0.01 * l0 / h, 1)", "", "Less curvature in a very slender column", clause)
    formula = f"eta = 1 + (l0 / h)**2 * zeta1 * zeta2 / ({code.curvature_constant} * e0 / h0)"
    calc.step(formula, "", "Moment magnifier", clause)


def magnifier(*, e0: float, l0: float, h: float, h0: float, i: float, edition: int) -> Calculation:
    """Return the moment magnifier of clause 5.3.9 as ``eta``, with the eccentricity that it multiplies as ``e0``.

    The 2018 edition raises e0 to at least 20 mm and h/30. That is applied to short columns too. Beyond l0/h = 30,
    the limit that the commentary gives, this warns, and a condition fails.

    Args:
        e0: First-order eccentricity Md/Nd, mm.
        l0: Effective length in the plane of bending, mm.
        h: Depth of the section in that plane, mm; 2r for a circle.
        h0: Effective depth, mm; r + rs for a circle.
        i: Radius of gyration of the gross section in that plane, mm.
    """
    calc = Calculation(Words("Moment magnifier, {code}", code=rules(edition).code))
    add_magnifier(calc, e0=e0, l0=l0, h=h, h0=h0, i=i, edition=edition)
    calc.governs = "short column" if calc.lam <= _SHORT else "slender column"
    return calc


def add_axial_in_plane(calc: Calculation, phi_in: float, resistance: str) -> bool:
    """Hold an eccentric column to clause 5.3.1 about its weaker axis, and return whether that lowered its ``Nu``.

    The calculation holds ``N``, ``Nu``, and the ``phi`` and ``Nu_out`` across the plane of bending. It gains
    ``N_axial``, which is the formula ``resistance`` if ``phi_in`` in that plane is the lesser factor.
    """
    if phi_in >= calc.phi:
        calc.let(N_axial=calc.Nu_out)
        return False
    calc.given("phi_in", phi_in, "", "Stability factor in the plane of bending, which is the weaker", "table 5.3.1")
    calc.step(f"N_axial = {resistance}", "kN", "Resistance in that plane, as an axial member", "5.3.1")
    calc.verify("N <= N_axial", "kN", "The same force without its moment", "5.3.1")
    if calc.N_axial >= calc.Nu:
        return False
    calc.step("Nu = N_axial", "kN", "A moment cannot add strength")
    return True
