"""The shear resistance of one inclined section, with its upper and lower limits: clauses 5.2.9 to 5.2.12."""

import math

import numpy as np

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_within
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.shear import _web
from rcbook.jtg.shear._web import DETAILING, RESISTANCE, Several, ShearCase, as_list
from rcbook.materials import Concrete, Steel


def check_shear(
    *,
    b: float,
    h: float,
    As: float,
    a_s: float,
    concrete: str | Concrete,
    steel: str | Steel,
    edition: int,
    Vd: float | None = None,
    gamma0: float = GAMMA0,
    Asv: float = 0,
    sv: float | None = None,
    stirrup_steel: str | Steel | None = None,
    Asb: Several = 0,
    theta_s: Several = math.pi / 4,
    alpha1: float | None = None,
    alpha2: float = 1.0,
    alpha3: float = 1.0,
    Vd_max: float | None = None,
    near_support: bool | None = None,
    slab: bool = False,
    Ap: float = 0,
    Apb: Several = 0,
    theta_p: Several | None = None,
    fpd: float | None = None,
    Apv: float = 0,
    sp: float | None = None,
    fpv: float | None = None,
    Aex: Several = 0,
    theta_ex: Several | None = None,
    sigma_pe_ex: float | None = None,
    dv: float | None = None,
    d: float | None = None,
    box: bool | None = None,
) -> Calculation:
    """Check an inclined section of a rectangle, T, I or box in shear.

    The stirrups' ratio, spacing and diameter are checked too. In a reinforced web, bent bars may take 40 % of the shear
    at most (clause 5.2.13). Any web with tendons is held to clause 9.4.1, which names T, I and box beams. The formulas
    are those of 2018; how 2004 differs is unconfirmed.

    Args:
        h: Overall depth at the compressed end of the inclined section, mm.
        As: Longitudinal tension bars that cross it, mm².
        a_s: From the tension face to the resultant of the longitudinal bars and tendons, mm.
        steel: The grade of the bent bars, and of the stirrups unless ``stirrup_steel`` is given.
        Vd: Design shear at the compressed end, N. Its sign is ignored.
        Asv: With none, the resistance is the lower limit.
        Asb: Bent bars that cross the section, mm²: one area, or one for each angle.
        theta_s: Their angle or angles to the beam's axis, rad.
        Vd_max: The greatest shear along the inclined section, N, for the upper and lower limits. Left out, they
            are tried on ``Vd`` alone.
        slab: A slab without stirrups, whose lower limit is a quarter higher.
        Ap: Longitudinal tendons in the tension zone, mm². In 2004, ``Apb`` is added to them in P.
        Apb: Bent internal tendons, mm²: one area, or one for each angle.
        theta_p: Their angle or angles, rad.
        fpd: Their design strength, MPa.
        Apv: Vertical tendons in one cross-section, mm². 2018 only.
        sp: Their spacing, mm.
        fpv: Their design strength, MPa.
        Aex: Bent external tendons, mm²: one area, or one for each angle. 2018 only.
        theta_ex: Their angle or angles, rad.
        sigma_pe_ex: Their effective prestress, MPa.

    Returns:
        A calculation with ``h0``, ``V_max``, ``V_min``, ``Vcs``, ``Vsb``, ``Vpb``, ``Vpb_ex`` and ``Vu``, and with
        stirrups ``P`` and ``rho_sv``. Its ``governs`` is "web crushing", "detailing of stirrups", "nominal stirrups",
        "shear-compression" or "no stirrups".
    """
    code = rules(edition)
    sizes = {"b": b, "h": h, "a_s": a_s, "As": As, "Ap": Ap, "Asv": Asv, "Vd": Vd, "gamma0": gamma0,
             "alpha1": alpha1, "alpha2": alpha2, "alpha3": alpha3}  # fmt: skip
    calc = _web.start("Check of an inclined section in shear", concrete, steel, sizes)
    calc.let(Vcs=0, Vsb=0, Vpb=0, Vpb_ex=0)
    _web.require_steel(b * h, Apv=Apv)
    _web.require_design_strength(**{name: f for name, f in (("fpd", fpd), ("fpv", fpv)) if f})
    inclined = {
        "Vsb": _inclined(calc, ("Asb", Asb), ("theta_s", theta_s), ("fsd", calc.fsd)),
        "Vpb": _inclined(calc, ("Apb", Apb), ("theta_p", theta_p), ("fpd", fpd)),
        "Vpb_ex": _inclined(calc, ("Aex", Aex), ("theta_ex", theta_ex), ("sigma_pe_ex", sigma_pe_ex)),
    }
    if (Apv or inclined["Vpb_ex"]) and not code.vertical_and_external_tendons:
        raise InputError(f"{'Apv' if Apv else 'Aex'} is not allowed; {code.code} has no term for such tendons")
    if require_choice("slab", slab, (False, True)) and Asv:
        raise InputError(f"slab = True with Asv = {Asv:g}; the higher limit is for a slab without stirrups")
    for name, value in (("sv", sv), ("dv", dv)):
        if value is not None and not Asv:
            raise InputError(f"{name} = {value!r} needs Asv, the area of a stirrup's legs")
    if Vd_max is not None:
        _web.require_shear(b * h, Vd_max=Vd_max)
        calc.let(Vd_max=max(abs(Vd_max), abs(Vd or 0)))
    elif Vd is not None:
        calc.skip("The upper limit where the shear is greatest", "5.2.11")
    tendons = bool(Ap or inclined["Vpb"] or inclined["Vpb_ex"])
    _web.add_member_rules(calc, edition, concrete, steel, stirrup_steel, tendons=tendons,
                          main_grade=bool(stirrup_steel or inclined["Vsb"] or not Asv),
                          vertical_tendons=bool(Apv))  # fmt: skip
    greatest = "Vd" if Vd_max is None else "Vd_max"
    fits = _web.add_upper_limit(calc, greatest)
    _web.add_lower_limit(calc, slab)

    if Asv:
        _take(calc, "Asv", 20, 5000, "mm", sv=sv)
        _web.add_stirrup_rules(calc, stirrup_steel or steel, edition, near_support, tendons)
        thick = _web.add_stirrup_size(calc, tendons, dv=dv, d=d, box=box)
        _web.add_stirrup_cover(calc)
        if Apv:
            _take(calc, "Apv", 20, 5000, "mm", sp=sp)
            _take(calc, "Apv", 100, 2500, "MPa", fpv=fpv)
            calc.verify("sp <= 1000", "mm", "Spacing of the vertical tendons", _web.PRESTRESSED, quiet=True)
        calc.let(Apv=Apv, Apb=float(np.sum(Apb)))
        _web.add_steel_percentage(calc, "Apb" if calc.Apb and code.bent_tendons_in_P else "")
        detailed = _web.add_stirrup_checks(calc, tendons) and thick
        governs = _with_stirrups(calc, {name: formula for name, formula in inclined.items() if formula}, detailed)
        if inclined["Vsb"] and not tendons and Vd is not None:
            share = f"{_web.LEAST_SHARE} * gamma0 * Vd <= Vcs"
            calc.verify(share, "kN", "Share of the concrete and stirrups", _web.DESIGN, quiet=True)
    else:
        calc.step("Vu = V_min", "kN", "With no stirrups the concrete is alone, and no other steel counts")
        if not slab:
            calc.verify("Asv >= 100", "mm²", "A beam has stirrups", DETAILING)
        governs = ShearCase.NO_STIRRUPS
    if inclined["Vsb"]:
        calc.skip(_web.BENT_BAR_RULES, "9.3.10")
    calc.verify(f"gamma0 * {'Vd' if Asv else greatest} <= Vu", "kN", "Strength", RESISTANCE)
    calc.conclude(governs if fits else ShearCase.CRUSHING)
    return calc


def _take(calc: Calculation, owner: str, low: float, high: float, unit: str, **values: float | None) -> None:
    """Keep the values without which the steel named ``owner`` cannot be counted."""
    for name, value in values.items():
        if value is None:
            raise InputError(f"{name} is missing; {owner} needs it")
        require_within(low, high, unit, **{name: value})
        calc.let(**{name: value})


def _inclined(
    calc: Calculation, area: tuple[str, Several], angle: tuple[str, Several | None], stress: tuple[str, float | None]
) -> str:
    """Return the formula for one kind of inclined steel, or "" if there is none. Each argument is (name, value)."""
    (A, areas), (theta, angles), (f, strength) = (area[0], as_list(area[1])), angle, stress
    for each in areas:
        _web.require_steel(calc.b * calc.h, **{A: each})
    if not any(areas):
        return ""
    _take(calc, A, 100, 2500, "MPa", **{f: strength})
    if angles is None:
        raise InputError(f"{theta} is missing; {A} needs it")
    slopes = as_list(angles)
    if len(slopes) not in (1, len(areas)):
        raise InputError(f"{theta} has {len(slopes)} angles for the {len(areas)} areas of {A}")
    terms = []
    for index, each in enumerate(areas):
        tag, slope = f"{index + 1}" if len(areas) > 1 else "", slopes[index % len(slopes)]
        require_within(0, math.pi / 2, "rad", **{theta: slope})
        calc.let(**{A + tag: each, theta + tag: slope})
        terms.append(f"{A}{tag} * sin({theta}{tag})")
    return f"{_web.INCLINED_SHARE} * {f} * " + (terms[0] if len(terms) == 1 else f"({' + '.join(terms)})")


def _with_stirrups(calc: Calculation, inclined: dict[str, str], detailed: bool) -> ShearCase:
    pull = "rho_sv * fsv"
    if calc.Apv:
        calc.step("rho_pv = Apv / (b * sp)", "%", "Ratio of vertical tendons", RESISTANCE)
        pull = f"({pull} + 0.6 * rho_pv * fpv)"
    calc.step(f"tau_cs = 0.45 * sqrt({_web.WEB_QUALITY} * {pull})", "MPa", "The fitted strength of the web", RESISTANCE)
    calc.step("Vcs = alpha1 * alpha2 * alpha3 * tau_cs * b * h0", "kN", "Concrete and stirrups together", RESISTANCE)
    notes = {"Vsb": "Bent bars", "Vpb": "Bent tendons", "Vpb_ex": "External tendons"}
    for name, formula in inclined.items():
        calc.step(f"{name} = {formula}", "kN", notes[name], RESISTANCE)
    calc.step(f"Vu = min({' + '.join(['Vcs', *inclined])}, V_max)", "kN", "Resistance, never above the upper limit")
    if not detailed:
        return ShearCase.DETAILING
    greatest = calc.values.get("Vd_max", calc.values.get("Vd", 0))
    if 0 < calc.gamma0 * greatest <= min(calc.V_min, calc.Vu):
        calc.remark("The shear is below the lower limit, so nominal stirrups suffice.", "5.2.12")
        return ShearCase.NOMINAL
    return ShearCase.CRUSHING if calc.Vu >= calc.V_max else ShearCase.SHEAR_COMPRESSION
