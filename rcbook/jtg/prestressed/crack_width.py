"""Crack width in a statically determinate class B member, clauses 6.4.3 and 6.4.4."""

import math
from itertools import pairwise

from rcbook.calculation import OWN, Calculation
from rcbook.guards import require_within
from rcbook.jtg.cracks import crack_limit
from rcbook.jtg.cracks.width import add_width
from rcbook.jtg.durability import minimum_cover
from rcbook.jtg.editions import rules
from rcbook.jtg.prestressed._service import (
    add_least_bars,
    add_moments,
    add_uncracked_top,
    corner_heights,
    require_part,
    start,
)
from rcbook.jtg.prestressed.cracking import cracking_moment
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress
from rcbook.words import Words

__all__ = ["check_crack_width"]

_LEAST_LEVER = 0.3  # of h0; the fit falls to nothing soon after
_TURNING_LEVER = 0.58  # of h0; below it e / z, and so the stress, grows as the moment falls
_BROKEN = 2000  # MPa


def _strips(section: PrestressedSection, low: float, high: float) -> list[tuple[float, float]]:
    """Return the mean width and the thickness of each strip between two heights."""
    levels = [low, *(y for y in corner_heights(section) if low < y < high), high]
    return [(section.width((below + above) / 2), above - below) for below, above in pairwise(levels)]


def _overhangs(section: PrestressedSection, b: float, low: float, high: float) -> float:
    return math.fsum(max(width - b, 0) * thickness for width, thickness in _strips(section, low, high))


def _tension_flange(section: PrestressedSection, b: float, a: float) -> dict[str, float]:
    """Return the rectangular flange that has the width and the area of the real one, if there is one."""
    bf = max(width for width, _ in _strips(section, 0, a))
    if bf <= b:
        return {}
    hf = _overhangs(section, b, 0, section.gross.y_bottom) / (bf - b)
    return {"bf": bf, "hf": min(max(hf, 10), section.h)}


def _add_lever_arm(calc: Calculation, state: Prestress, source: str) -> None:
    section = state.section
    calc.values |= {name: state.values[name] for name in ("Ap", "a_p", "As", "a_s", "ep0")}
    calc.given("Np0", state.Np0, "kN", "Force in the steel when the concrete has no stress", "6.1.7")
    calc.step("a = (Ap * a_p + As * a_s) / (Ap + As)", "mm", "Height of the centroid of the tendons and bars")
    calc.step("h0 = h - a", "mm", "Effective depth")
    calc.step("ep = y0 - ep0 - a", "mm", "Height of the force above that centroid", source)
    calc.step("e = ep + Ms / Np0", "mm", "Height to which the moment lifts it", source)
    calc.given("b", section.width(section.gross.y_bottom), "mm", "Width of the web")
    overhangs = _overhangs(section, calc.b, calc.h - 0.2 * calc.h0, calc.h)
    calc.given("Af_prime", overhangs, "mm²", "Overhangs of the top flange, to a fifth of the effective depth")
    calc.step("gamma_f_prime = Af_prime / (b * h0)", "", "Flange over web", source)
    calc.values["z"] = 0
    if calc.e > 0:
        calc.step("z = min(0.87 - 0.12 * (1 - gamma_f_prime) * (h0 / e)**2, 0.87) * h0", "mm", "Lever arm", source)


def _end(calc: Calculation, width: float, governs: str) -> Calculation:
    """End where there is no width to compute: it is nothing, or it is not held at all."""
    calc.values = {"sigma_ss": width, **calc.values, "Wcr": width}
    calc.require(calc.W_lim > 0, "Class B with strand or wire is not allowed in this environment", "6.4.2")
    if calc.W_lim:
        calc.verify("Wcr <= W_lim", "mm", "Crack width", "6.4.2", quiet=True)
    calc.conclude(governs)
    return calc


def check_crack_width(
    *, state: Prestress, edition: int, environment: str, Ms: float, Ml: float, d: float, c: float,
    epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the width of the cracks at the soffit. The web and the flanges are read from the section's outline.

    Args:
        state: The section and its prestress after all losses.
        edition: 2004 or 2018.
        environment: That edition's class of environment.
        Ms: Sagging moment of the frequent combination, without impact, N mm.
        Ml: That of the quasi-permanent combination.
        d: Equivalent diameter of the bars and tendons, mm, from ``rcbook.jtg.cracks.equivalent_diameter``.
        c: Clear cover to the outermost of them, mm.
        epoxy: Whether the bars are coated with epoxy. Left out, the width must pass either way.

    Returns:
        A calculation with the steel's gain of stress ``sigma_ss``, the width ``Wcr`` and its limit ``W_lim``. The width
        is 0 while the soffit is compressed. It is infinite, and the check fails, if the section cracks and its steel
        is too high or too little for the formula.
    """
    calc = start(Words("Crack width in a class B member, {code}", code=rules(edition).code), state, edition)
    section, source = state.section, "6.4.4" if edition == 2018 else rules(edition).code
    strand = section.prestressing.kind != "threaded bar"
    calc.values["W_lim"] = crack_limit(edition=edition, environment=environment, strand=strand)
    add_moments(calc, section, Ms=Ms, Ml=Ml)
    require_part("Ms", Ms, Ml=Ml)
    require_within(4, 150, "mm", d=d)
    require_within(5, section.h / 2, "mm", c=c)
    # A factory and a short life both lower the cover, so this is the least that the environment could allow.
    calc.let(c=c, c_min=minimum_cover(edition=edition, environment=environment, life=30, precast=True))
    calc.verify("c >= c_min", "mm", "Cover for the environment", "9.1.1", quiet=True)
    add_uncracked_top(calc, "Ms")
    add_least_bars(calc, section)
    moments = cracking_moment(state=state)
    if Ml > moments.M0:
        calc.skip("No decompression under self-weight", "6.3.1")
    calc.given("M0", moments.M0, "kN·m", "Decompression moment")
    if Ms <= moments.M0:
        calc.remark("The frequent moment is no greater, so any crack is closed.")
        return _end(calc, 0.0, "soffit in compression")

    _add_lever_arm(calc, state, source)
    if calc.a >= calc.y0 or calc.z < _LEAST_LEVER * calc.h0:
        note = "The steel is too high for the formula, so the section must not crack"
        calc.given("Mcr", moments.Mcr_mech, "kN·m", note)
        whole = calc.verify("Ms <= Mcr", "kN·m", "The section does not crack", OWN)
        return _end(calc, 0.0, "uncracked") if whole else _end(calc, math.inf, "steel too high")
    calc.step("sigma_ss = max((Ms - Np0 * (z - ep)) / ((Ap + As) * z), 0)", "MPa", "Gain of stress at a crack", source)
    if calc.z < _TURNING_LEVER * calc.h0:
        calc.remark("The lever arm is too short for its fit: here a smaller moment would give a greater stress.")
    if calc.sigma_ss > _BROKEN:
        return _end(calc, math.inf, "too little steel")
    require_within(5, calc.a - 2, "mm, as the cover ends at the steel", c=c)
    calc.remark("From here on, the steel is the tendons and bars together, with the tendons' modulus.")
    calc.let(Es=section.prestressing.Ep, **_tension_flange(section, calc.b, calc.a))
    add_width(
        calc, edition=edition, environment=environment, steel=section.bar, d=d, c=c, strand=strand,
        epoxy=epoxy if section.As else False, area="(Ap + As)", height="a",
    )  # fmt: skip
    calc.conclude("decompressed")
    return calc
