"""The guards and the steps that the check of a web shares with its design."""

import math

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_number, require_within
from rcbook.jtg.editions import rules
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel

RESISTANCE, DESIGN, DETAILING = "5.2.9", "5.2.13", "9.3.12"
WEB_QUALITY = "(2 + 0.6 * P) * sqrt(fcu_k)"
INCLINED_SHARE = 0.75  # of a bent bar's strength, since it may cross the crack where the crack is narrow
STIRRUP_CAP = 330  # MPa, by a note to table 3.2.3-1
_FACTORS = {"alpha1": (1.0, 0.9), "alpha2": (1.0, 1.25), "alpha3": (1.0, 1.1)}


def bar_grade(steel: str | Steel) -> Steel:
    return steel if isinstance(steel, Steel) else materials.steel(steel)


def require_slope(**angles: float) -> None:
    require_within(0, math.pi / 2, "rad", **angles)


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


def start(title: str, concrete: str | Concrete, steel: str | Steel, sizes: dict[str, float]) -> Calculation:
    """Guard what every web has, and return a calculation that has reached the effective depth."""
    require_number(**sizes)
    require_section(b=sizes["b"], h=sizes["h"], a_s=sizes["a_s"], gamma0=sizes["gamma0"])
    area = sizes["b"] * sizes["h"]
    require_steel(area, **{name: sizes[name] for name in ("As", "Ap", "Asv")})
    require_shear(area, Vd=sizes["Vd"])
    for name, allowed in _FACTORS.items():
        require_choice(name, sizes[name], allowed)
    grades = strengths(concrete=concrete, steel=steel)
    values = sizes | {"Vd": abs(sizes["Vd"]), "fcu_k": grades.concrete.fcuk}
    calc = Calculation(title, **values, ftd=grades.concrete.ftd, fsd=grades.steel.fsd)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    return calc


def add_limits(calc: Calculation, shear: str = "Vd", slab: bool = False) -> bool:
    """Add both limits, and return whether the web is large enough."""
    calc.step("V_max = 0.51 * sqrt(fcu_k) * b * h0", "kN", "Upper limit", "5.2.11")
    fits = calc.verify(f"gamma0 * {shear} <= V_max", "kN", "The web does not crush", "5.2.11")
    calc.step(f"V_min = {'1.25 * ' * slab}0.5 * alpha2 * ftd * b * h0", "kN", "Lower limit", "5.2.12")
    return fits


def add_steel_percentage(calc: Calculation, bent_tendons: str = "") -> None:
    area = " + ".join(filter(None, ("As", "Ap" if calc.Ap else "", bent_tendons)))
    calc.step(f"P = min(100 * ({area}) / (b * h0), 2.5)", "", "Longitudinal steel, in per cent", RESISTANCE)


def add_stirrup_rules(calc: Calculation, steel: str | Steel, edition: int, near_support: bool, tendons: bool) -> None:
    """Add the stirrups' strength ``fsv``, their least ratio and their widest spacing."""
    code, bar = rules(edition), bar_grade(steel)
    require_choice("near_support", near_support, (False, True))
    if edition not in bar.editions:
        raise InputError(f"stirrups of {bar.grade} are not in {code.code}; give a stirrup_steel that it lists")
    source = DETAILING if edition == 2018 else f"{code.code}, unconfirmed"
    if bar.fsd > STIRRUP_CAP:
        calc.given("fsv", STIRRUP_CAP, "MPa", f"Stirrups of {bar.grade} count for no more", "table 3.2.3-1")
    else:
        calc.given("fsv", bar.fsd, "MPa", f"Stirrups of {bar.grade}")
    calc.given("rho_sv_min", code.rho_sv_ribbed if bar.ribbed else code.rho_sv_plain, "%", "Least ratio", source)
    widest = (code.prestressed_stirrup_spacing if tendons else (400, 100))[bool(near_support)]
    if tendons and edition == 2018:
        source = "9.3.12, 9.4.1"
    note = "Widest spacing" + (", within h of the bearing" if near_support else "")
    calc.step(f"s_max = min(h / 2, {widest})", "mm", note, source if tendons else DETAILING)
