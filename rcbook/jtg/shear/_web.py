"""The guards and the steps that the check of a web shares with its design."""

import math
from collections.abc import Mapping, Sequence
from typing import cast

import numpy as np

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_number, require_within
from rcbook.jtg._beam_detailing import (
    LEAST_COVER,
    THINNEST_BAR,
    add_least_cover,
    add_least_ratio,
    add_least_web,
    add_room_to_pour,
)
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import rules
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Case, Words

Several = float | Sequence[float]

RESISTANCE, DESIGN, DETAILING, PRESTRESSED, BOTH = "5.2.9", "5.2.13", "9.3.12", "9.4.1", "9.3.12, 9.4.1"
BENT_BAR_RULES = "Positions and anchorage of the bent bars"
WEB_QUALITY = "(2 + 0.6 * P) * sqrt(fcu_k)"
INCLINED_SHARE = 0.75  # of a bent bar's strength, since it may cross the crack where the crack is narrow
LEAST_SHARE = 0.6  # of the shear, for the concrete and stirrups of a web with bent bars
STIRRUP_CAP = 330  # MPa, by a note to table 3.2.3-1
_THICKEST_BAR = 50
_FACTORS = {"alpha1": (1.0, 0.9), "alpha2": (1.0, 1.25), "alpha3": (1.0, 1.1)}


class ShearCase(Case):
    """What governs a check of a web, or the design of its stirrups."""

    CRUSHING = "web crushing"
    DETAILING = "detailing of stirrups"
    NOMINAL = "nominal stirrups"
    SHEAR_COMPRESSION = "shear-compression"
    NO_STIRRUPS = "no stirrups"
    STRENGTH = "strength"
    MINIMUM = "minimum stirrups"
    WIDEST = "widest spacing"
    STIRRUPS_TOO_SMALL = "stirrups too small"
    TOO_SMALL = "section too small"


def as_list(values: Several) -> list[float]:
    """Return one value or several as a list."""
    if isinstance(values, np.ndarray):
        values = values.tolist()
    return list(values) if isinstance(values, list | tuple) else [values]  # type: ignore[list-item]


def require_design_strength(**strengths: float) -> None:
    """Refuse a tendon's characteristic strength where its design strength belongs."""
    require_within(10, 1400, "MPa (the design strength, not fpk)", **strengths)


def require_section(*, b: float, h: float, a_s: float, gamma0: float) -> None:
    require_within(40, 100_000, "mm", b=b, h=h)
    require_within(5, h - 5, "mm", a_s=a_s)
    require_within(0.8, 1.5, "", gamma0=gamma0)


def looks_like_kilonewtons(shear: float, area: float) -> bool:
    # Read as kN this is 8 MPa, about twice the upper limit, so that an overloaded web is caught as well.
    return 1 <= abs(shear) < min(0.008 * area, 20_000)


def require_shear(area: float, /, **shears: float) -> None:
    require_number(**shears)
    for name, value in shears.items():
        if looks_like_kilonewtons(value, area):
            raise InputError(f"{name} = {value:g} is far too small for this web; it must be in N, as in {value:g} * kN")


def require_steel(area: float, /, **areas: float) -> None:
    require_within(0, area / 4, "mm²", **areas)
    for name, value in areas.items():
        if 0 < value < 0.1:
            raise InputError(f"{name} = {value:g} is far too small for steel; it must be 0, or in mm²")


def start(title: str, concrete: str | Concrete, steel: str | Steel, given: Mapping[str, float | None]) -> Calculation:
    """Guard what every web has, and return a calculation that has reached the effective depth.

    ``Vd`` may be None. So may ``alpha1``: it is then that of a simple span, and an inner support is not checked.
    """
    sizes = cast(dict[str, float], {**given, "Vd": 0 if given["Vd"] is None else given["Vd"]})
    if given["alpha1"] is None:
        sizes["alpha1"] = 1.0
    require_number(**sizes)
    require_section(b=sizes["b"], h=sizes["h"], a_s=sizes["a_s"], gamma0=sizes["gamma0"])
    area = sizes["b"] * sizes["h"]
    require_steel(area, **{name: sizes[name] for name in ("As", "Ap", "Asv")})
    require_shear(area, Vd=sizes["Vd"])
    for name, allowed in _FACTORS.items():
        require_choice(name, sizes[name], allowed)
    grades = strengths(concrete=concrete, steel=steel)
    values = sizes | {"Vd": None if given["Vd"] is None else abs(sizes["Vd"]), "fcu_k": grades.concrete.fcuk}
    calc = Calculation(title, **values, ftd=grades.concrete.ftd, fsd=grades.steel.fsd)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    if given["alpha1"] is None:
        calc.skip("The lower resistance near an inner support", RESISTANCE)
    return calc


def add_member_rules(
    calc: Calculation, edition: int, concrete: str | Concrete, *steels: str | Steel | None, tendons: bool,
    main_grade: bool = False, vertical_tendons: bool = False,
) -> None:  # fmt: skip
    """Add what a beam's inputs show, stirrups apart: its grades, cover, web, main bars, and its right to ``alpha2``.

    ``main_grade`` says that the calculation's ``fsd`` is that of the main bars, and not of the stirrups alone.
    """
    add_material_limits(calc, edition, concrete, *steels, prestressed=tendons or vertical_tendons)
    add_least_cover(calc)
    if calc.alpha3 > 1:
        add_least_web(calc, edition)
    if not tendons:
        # Bars of an unknown grade are taken as the strongest, which need the least.
        fsd = calc.fsd if main_grade else materials.steel("HRB500" if edition == 2018 else "HRB400").fsd
        least = Calculation("", As=calc.As, b=calc.b, h0=calc.h0, ftd=calc.ftd, fsd=fsd)
        add_least_ratio(least)
        least.verify("As >= rho_min * b * h0", "mm²", "Minimum longitudinal steel", "9.1.12")
        calc.include(least, quiet=True)
        if calc.alpha2 > 1:
            calc.given("alpha2", 1, "", "There are no tendons, so nothing is gained from prestress", RESISTANCE)


def add_upper_limit(calc: Calculation, shear: str = "Vd") -> bool:
    calc.step("V_max = 0.51 * sqrt(fcu_k) * b * h0", "kN", "Upper limit", "5.2.11")
    return calc.verify(f"gamma0 * {shear} <= V_max", "kN", "The web does not crush", "5.2.11")


def add_lower_limit(calc: Calculation, slab: bool = False) -> None:
    calc.step(f"V_min = {'1.25 * ' * slab}0.5 * alpha2 * ftd * b * h0", "kN", "Lower limit", "5.2.12")


def add_steel_percentage(calc: Calculation, bent_tendons: str = "") -> None:
    area = " + ".join(filter(None, ("As", "Ap" if calc.Ap else "", bent_tendons)))
    calc.step(f"P = min(100 * ({area}) / (b * h0), 2.5)", "", "Longitudinal steel, in per cent", RESISTANCE)


def add_stirrup_rules(
    calc: Calculation, steel: str | Steel, edition: int, near_support: bool | None, tendons: bool,
    least: str = "rho_sv_min",
) -> None:  # fmt: skip
    """Add the stirrups' strength ``fsv``, their least ratio under the symbol ``least``, and the widest spacing."""
    code, bar = rules(edition), materials.steel(steel)
    require_choice("near_support", near_support, (False, True, None))
    source = code.cite(DETAILING)
    note: str
    if bar.fsd > STIRRUP_CAP:
        note = Words("Stirrups of {grade} count for no more", grade=bar.grade)
        calc.given("fsv", STIRRUP_CAP, "MPa", note, "table 3.2.3-1")
    else:
        calc.given("fsv", bar.fsd, "MPa", Words("Stirrups of {grade}", grade=bar.grade))
    note = "Least ratio" if least == "rho_sv_min" else "Least ratio of stirrups in shear alone"
    calc.given(least, code.rho_sv_ribbed if bar.ribbed else code.rho_sv_plain, "%", note, source)
    in_span, at_bearing = code.prestressed_stirrup_spacing if tendons else (400, 100)
    if tendons:
        calc.require(bar.ribbed, "A prestressed web has ribbed stirrups", PRESTRESSED)
    if not tendons or edition == 2018:
        source = BOTH if tendons else DETAILING
    note = "Widest spacing, within h of the bearing" if near_support else "Widest spacing"
    calc.step(f"s_max = min(h / 2, {at_bearing if near_support else in_span})", "mm", note, source)
    if near_support is None and calc.values.get("sv", math.inf) > at_bearing:
        calc.skip("Closer stirrups within h of a bearing", PRESTRESSED if tendons else DETAILING)
    calc.skip("Closer stirrups at laps and round compression bars", DETAILING)


def add_stirrup_size(
    calc: Calculation, tendons: bool = False, *, dv: float | None = None, d: float | None = None,
    box: bool | None = None,
) -> bool:  # fmt: skip
    """Verify the stirrups' diameter ``dv``, beside main bars of diameter ``d``, and return False if it is too small.

    Without ``dv``, the calculation's ``Asv`` shows the most that it can be, since a stirrup has two legs or more.
    """
    require_choice("box", box, (False, True, None))
    require_within(4, 50, "mm", **{name: size for name, size in (("dv", dv), ("d", d)) if size is not None})
    least, clause = (12 if box else 10, PRESTRESSED) if tendons else (8, DETAILING)
    if dv is not None and dv > thickest_leg(2 * (Asv := calc.values.get("Asv", math.inf))):
        raise InputError(f"Asv = {Asv:g} is less than one leg of dv = {dv:g}; it must be all the legs of a stirrup")
    calc.let(dv=dv, d=d)
    limit = least if d is None else f"max({least}, d / 4)"
    if dv is None:
        calc.let(dv_max=thickest_leg(calc.Asv))
        calc.skip("Stirrup diameter", clause)
        return calc.verify(f"dv_max >= {limit}", "mm", "Stirrup diameter, if there are two legs", clause, quiet=True)
    if d is None and dv < _THICKEST_BAR / 4:
        calc.skip("Stirrups a quarter as thick as the main bars", DETAILING)
    if tendons and box is None and dv < 12:
        calc.skip("Stirrups of 12 mm in a box", PRESTRESSED)
    return calc.verify(f"dv >= {limit}", "mm", "Stirrup diameter", clause)


def add_stirrup_cover(calc: Calculation) -> None:
    """Verify that ``a_s`` leaves room for the cover, the stirrup and half a bar, after ``add_stirrup_size``."""
    dv, d = (name if name in calc.values else THINNEST_BAR for name in ("dv", "d"))
    room = f"max({LEAST_COVER} + {dv}, {d}) + {d} / 2"
    calc.verify(f"a_s >= {room}", "mm", "Room for the cover and the stirrups", "9.1.1", quiet=True)


def add_stirrup_checks(calc: Calculation, tendons: bool = False) -> bool:
    """Verify ``Asv`` at ``sv`` against the limits of ``add_stirrup_rules``, and return whether both hold."""
    calc.step("rho_sv = Asv / (b * sv)", "%", "Stirrup ratio", RESISTANCE)
    enough = calc.verify("rho_sv >= rho_sv_min", "%", "Minimum stirrups", DETAILING)
    return calc.verify("sv <= s_max", "mm", "Stirrup spacing", BOTH if tendons else DETAILING) and enough


def add_spacing(calc: Calculation) -> ShearCase:
    """Add ``sv``, the least of the spacings that a design has found, and return what governs it."""
    cases = {"s_max": ShearCase.WIDEST, "s_rho": ShearCase.MINIMUM}
    cases |= {name: ShearCase.STRENGTH for name in ("s_V", "s_T") if name in calc.values}
    calc.step(f"sv = 10 * floor(min({', '.join(cases)}) / 10)", "mm", "The least of them, rounded down")
    return cases[min(cases, key=calc.values.__getitem__)] if add_room_to_pour(calc) else ShearCase.STIRRUPS_TOO_SMALL


def thickest_leg(Asv: float) -> float:
    """Return the diameter of two legs of that area, rounded so that 100 mm² still means 8 mm."""
    return round(math.sqrt(2 * Asv / math.pi), 1)
