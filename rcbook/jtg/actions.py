"""Actions on a highway bridge, and their characteristic effects at any section of a simple span.

``edition=2018`` means the loading code JTG D60-2015, whose clauses are cited, and ``edition=2004`` means JTG D60-2004,
whose values are unconfirmed. No effect here holds impact, a partial factor or γ0.

``L`` is the span between bearings, up to 150 m, and ``x`` is the section's distance from the left one, both in mm.
Sagging moment is positive, and so is the shear beside the left bearing.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.calculation import Calculation
from rcbook.guards import (
    InputError,
    require_between,
    require_choice,
    require_count,
    require_finite,
    require_grade,
    require_number,
    require_within,
)
from rcbook.jtg.editions import rules
from rcbook.units import kN, m
from rcbook.words import Words

__all__ = [
    "crowd_effects", "impact_factor", "influence_line", "lane_effects", "lane_factor", "lane_load",
    "natural_frequency", "permanent_effects", "vehicle_effects",
]  # fmt: skip

_AXLES = np.array([30, 120, 120, 140, 140]) * kN
_AXLE_POSITIONS = np.cumsum([0, 3000, 1400, 7000, 1400])
_LANE_FACTORS = (1.00, 0.78, 0.67, 0.60, 0.55, 0.52, 0.50)  # from two lanes
_GRAVITY = 9.81 * m


def loading_clause(edition: int, clause: str) -> str:
    """Return how to cite a clause of JTG D60-2015 under either edition."""
    clause = clause if edition == 2018 else "unconfirmed"
    return Words("{code}, {clause}", code=rules(edition).loading_code, clause=clause)


def _require_span(L: float) -> None:
    require_within(0.5 * m, 150 * m, "mm", L=L)


def _section(L: float, x: float) -> float:
    """Return ``x``, put back on the bearing if rounding has carried it just past one, as with ``16.1 * m``."""
    _require_span(L)
    require_number(x=x)
    on_span = min(max(x, 0), L)
    if abs(x - on_span) > 1e-9 * L:
        require_between(0, L, "mm", x=x)
    return on_span


def influence_line(*, L: float, x: float, at: ArrayLike, effect: str = "moment") -> NDArray:
    """Return the ``"moment"`` (mm) or ``"shear"`` at section ``x`` under a unit load at each position ``at``.

    A load off the span gives zero. A load on the section counts as just to its right.
    """
    x = _section(L, x)
    require_finite(at=at)
    require_choice("effect", effect, ("moment", "shear"))
    a = np.asarray(at, dtype=float)
    reaction = 1 - a / L
    ordinate = reaction * x - np.maximum(x - a, 0) if effect == "moment" else reaction - (a < x)
    return np.where((a >= 0) & (a <= L), ordinate, 0.0)


def _add_areas(calc: Calculation) -> None:
    calc.step("Omega_M = x * (L - x) / 2", "m²", "Area of the moment's influence line")
    calc.step("Omega_pos = (L - x)**2 / (2 * L)", "m", "Positive area of the shear's influence line")
    calc.step("Omega_neg = -x**2 / (2 * L)", "m", "Its negative area")


def permanent_effects(*, L: float, x: float, g: float) -> Calculation:
    """Return the moment ``M`` and shear ``V`` under a weight of ``g`` N/mm (kN/m) on the whole span."""
    x = _section(L, x)
    require_within(0, 2000, "N/mm", g=g)
    calc = Calculation("Effects of a permanent load", L=L, x=x, g=g)
    _add_areas(calc)
    calc.step("M = g * Omega_M", "kN·m", "Moment")
    calc.step("V = g * (Omega_pos + Omega_neg)", "kN", "Shear: the weight lies on both areas")
    return calc


def _add_lane_load(calc: Calculation, edition: int, load_class: str) -> None:
    code, source = rules(edition), loading_clause(edition, "4.3.1")
    load_class = require_grade("load_class", load_class, ("I", "II"))
    scale = {"I": 1, "II": 0.75}[load_class]
    short, long, span = scale * code.Pk_short, scale * 360 * kN, calc.L
    calc.given("qk", scale * 10.5, "kN/m", Words("Uniform load of one Highway-{kind} lane", kind=load_class), source)
    if 5 * m < span < 50 * m:
        formula = f"Pk = {short:g} + {long - short:g} * (L - 5000) / 45000"
        calc.step(formula, "kN", "Its point load, which grows with spans from 5 to 50 m", source)
    else:
        calc.given("Pk", short if span <= 5 * m else long, "kN", "Its point load", source)


def lane_load(*, L: float, edition: int, load_class: str = "I") -> Calculation:
    """Return ``qk`` (N/mm) and ``Pk`` (N) of one lane of Highway-I or Highway-II load. For shear, use 1.2 ``Pk``."""
    _require_span(L)
    calc = Calculation("Lane load", L=L)
    _add_lane_load(calc, edition, load_class)
    return calc


def lane_effects(*, L: float, x: float, edition: int, load_class: str = "I", share: float = 1.0) -> Calculation:
    """Return the greatest moment ``M`` and the extreme shears ``V_max`` and ``V_min`` under the lane load.

    Each has its own placing of the load, so they do not occur together. None holds impact.

    ``share`` is how many lanes' load the member carries, with ``lane_factor`` already in it. For one girder of a deck
    this is its transverse distribution factor, taken as constant along the span.
    """
    x = _section(L, x)
    require_within(0, 8, "lanes", share=share)
    calc = Calculation("Effects of the lane load, without impact", L=L, x=x)
    _add_lane_load(calc, edition, load_class)
    calc.given("m", share, "", "Lanes carried by this member")
    _add_areas(calc)
    calc.step("M = m * (qk * Omega_M + Pk * x * (L - x) / L)", "kN·m", "Moment, with the point load on the section")
    calc.step(
        "V_max = m * (qk * Omega_pos + 1.2 * Pk * (L - x) / L)", "kN", "Shear, loaded to the right of the section"
    )
    calc.step("V_min = m * (qk * Omega_neg - 1.2 * Pk * x / L)", "kN", "Shear, loaded to its left")
    return calc


def vehicle_effects(*, L: float, x: float, share: float = 1.0) -> Calculation:
    """Return ``M``, ``V_max`` and ``V_min`` under ``share`` of the 550 kN vehicle, driven either way, without impact.

    The vehicle is for local loading and culverts. It is never added to the lane load.
    """
    x = _section(L, x)
    require_within(0, 8, "vehicles", share=share)
    # The lines are straight on each side of the section, so an extreme has an axle on it.
    offsets = _AXLE_POSITIONS - _AXLE_POSITIONS[:, None]
    offsets = np.concatenate([offsets, -offsets])

    def greatest(section: float, effect: str) -> float:
        return share * (influence_line(L=L, x=section, at=section + offsets, effect=effect) @ _AXLES).max()

    calc = Calculation("Effects of the vehicle load, without impact", L=L, x=x)
    source = "JTG D60-2015, 4.3.1"
    calc.given("M", greatest(x, "moment"), "kN·m", "Greatest moment, trying each axle on the section", source)
    calc.given("V_max", greatest(x, "shear"), "kN", "Greatest shear")
    calc.given("V_min", -greatest(L - x, "shear"), "kN", "Least shear")
    return calc


def crowd_effects(*, L: float, x: float, width: float) -> Calculation:
    """Return ``M``, ``V_max`` and ``V_min`` under the crowd on the ``width`` mm of footway that the member carries.

    For a busy footway the code takes 1.15 times as much.
    """
    x = _section(L, x)
    require_number(width=width)
    if width != 0:
        require_between(20, 20 * m, "mm, or 0", width=width)
    calc = Calculation("Effects of the crowd", L=L, x=x, b=width)
    pressure = "0.003" if 50 * m >= L else "(3.25 - 0.005 * L / 1000) / 1000"
    calc.step(
        f"q = {pressure} * b", "kN/m", "Crowd: 3.0 kN/m² up to 50 m, falling to 2.5 at 150 m", "JTG D60-2015, 4.3.6"
    )
    _add_areas(calc)
    calc.step("M = q * Omega_M", "kN·m", "Moment")
    calc.step("V_max = q * Omega_pos", "kN", "Shear, loaded to the right of the section")
    calc.step("V_min = q * Omega_neg", "kN", "Shear, loaded to its left")
    return calc


def lane_factor(*, lanes: int, edition: int) -> float:
    """Return the factor on each lane's load when 1 to 8 lanes are loaded, table 4.3.1-5.

    Try each number of lanes on a girder: more lanes may never be taken to give less than two do.
    """
    require_count(1, lanes=lanes)
    require_between(1, 8, lanes=lanes)
    return (rules(edition).one_lane_factor, *_LANE_FACTORS)[lanes - 1]


def natural_frequency(*, L: float, EI: float, g: float) -> float:
    """Return the lowest frequency of a simple span, in Hz, as in the commentary to clause 4.3.2.

    Args:
        EI: Bending stiffness at midspan, N mm².
        g: Permanent load that moves with that stiffness, as a weight in N/mm (kN/m).
    """
    _require_span(L)
    require_within(1e10, 1e21, "N mm²", EI=EI)
    require_within(0.1, 2000, "N/mm", g=g)
    if 5 * g * L**4 / (384 * EI) > L:
        raise InputError(f"EI = {EI:g} would let the girder sag by more than its span; it must be in N mm², not N m²")
    return math.pi / (2 * L**2) * math.sqrt(EI * _GRAVITY / g)


def impact_factor(*, f: float) -> float:
    """Return μ for a lowest frequency of ``f`` Hz, clause 4.3.2. Impact adds μ times the static effect.

    For local loading and for the cantilevers of a deck the code takes μ = 0.3 instead.
    """
    require_within(0.01, 1e5, "Hz", f=f)
    if f < 1.5:
        return 0.05
    return 0.45 if f > 14 else 0.1767 * math.log(f) - 0.0157
