"""The spacing of stirrups and the area of one row of bent bars: clause 5.2.13."""

import math

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_number, require_within
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.shear import _web
from rcbook.jtg.shear._web import DESIGN, ShearCase
from rcbook.materials import Concrete, Steel


def design_stirrups(
    *,
    b: float,
    h: float,
    As: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Vd: float,
    Asv: float,
    edition: int,
    gamma0: float = GAMMA0,
    xi: float = 1.0,
    alpha1: float | None = None,
    alpha2: float = 1.0,
    alpha3: float = 1.0,
    Ap: float = 0,
    near_support: bool | None = None,
    dv: float | None = None,
    d: float | None = None,
    box: bool | None = None,
) -> Calculation:
    """Find the widest spacing, in whole centimetres, for stirrups of grade ``steel`` whose legs have the area ``Asv``.

    ``xi``, from 0.6 to 1, is the share of the shear given to the concrete and stirrups; bent bars or tendons must take
    the rest. The other arguments are those of :func:`check_shear`. The clause is written for reinforced concrete, and
    with ``alpha2`` and ``Ap`` this is the same inversion of clause 5.2.9 for a prestressed beam.

    Returns:
        A calculation with ``sv``. Its ``governs`` is "strength", "minimum stirrups" or "widest spacing"; or, when it
        is not ``ok``, "stirrups too small" or "section too small". The last has no ``sv``. Nor is it ``ok`` if the
        grades or the section break the code.
    """
    require_number(Vd=Vd)
    sizes = {"b": b, "h": h, "a_s": a_s, "As": As, "Ap": Ap, "Asv": Asv, "Vd": Vd, "gamma0": gamma0,
             "alpha1": alpha1, "alpha2": alpha2, "alpha3": alpha3, "xi": xi}  # fmt: skip
    calc = _web.start("Design of stirrups", concrete, steel, sizes)
    require_within(_web.LEAST_SHARE, 1, "", xi=xi)
    require_within(10, b * h / 4, "mm²", Asv=Asv)
    _web.add_member_rules(calc, edition, concrete, steel, tendons=bool(Ap))
    fits = _web.add_upper_limit(calc)
    _web.add_lower_limit(calc)
    _web.add_stirrup_rules(calc, steel, edition, near_support, tendons=bool(Ap))
    thick = _web.add_stirrup_size(calc, bool(Ap), dv=dv, d=d, box=box)
    _web.add_stirrup_cover(calc)
    if xi < 1:
        calc.skip("Bent bars or tendons for the rest of the shear", DESIGN)
    if not fits:
        calc.conclude(ShearCase.TOO_SMALL)
        return calc
    calc.step("s_rho = Asv / (b * rho_sv_min)", "mm", "Spacing at the least ratio", _web.DETAILING)
    if gamma0 * calc.Vd <= calc.V_min:
        calc.remark("The shear is below the lower limit, so nominal stirrups suffice.", "5.2.12")
    if calc.Vd >= 1:
        _web.add_steel_percentage(calc)
        calc.step("Vcs = xi * gamma0 * Vd", "kN", "Share of the concrete and stirrups", DESIGN)
        calc.step("alpha = alpha1 * alpha2 * alpha3", "", "The three factors", _web.RESISTANCE)
        formula = f"0.2 * alpha**2 * {_web.WEB_QUALITY} * Asv * fsv * b * h0**2 / Vcs**2"
        calc.step(f"s_V = {formula}", "mm", "Spacing that strength needs", DESIGN)
    governs = _web.add_spacing(calc)
    calc.conclude(governs if thick else ShearCase.STIRRUPS_TOO_SMALL)
    return calc


def design_bent_bars(
    *, Vsb: float, steel: str | Steel, gamma0: float = GAMMA0, theta_s: float = math.pi / 4, edition: int = 2018
) -> Calculation:
    """Find the area ``Asb`` of one row of bars, bent at ``theta_s`` rad, that takes a design shear of ``Vsb`` N."""
    require_within(0, 1e8, "N", Vsb=Vsb)
    if 1 <= Vsb < 1000:
        raise InputError(f"Vsb = {Vsb:g} is far too small for a row of bars; it must be in N, as in {Vsb:g} * kN")
    require_within(0.8, 1.5, "", gamma0=gamma0)
    require_within(math.pi / 12, math.pi / 2, "rad", theta_s=theta_s)
    calc = size_row(Vsb, steel, gamma0, theta_s)
    add_material_limits(calc, edition, None, steel)
    calc.skip(_web.BENT_BAR_RULES, "9.3.10")
    return calc


def size_row(Vsb: float, steel: str | Steel, gamma0: float, theta_s: float = math.pi / 4) -> Calculation:
    """Size a row without guards: the last row of a layout may truly have almost nothing to carry."""
    calc = Calculation("Design of bent bars", Vsb=Vsb, gamma0=gamma0, theta_s=theta_s, fsd=materials.steel(steel).fsd)
    calc.step(f"Asb = gamma0 * Vsb / ({_web.INCLINED_SHARE} * fsd * sin(theta_s))", "mm²", "Area of the row", DESIGN)
    calc.conclude(ShearCase.STRENGTH)
    return calc
