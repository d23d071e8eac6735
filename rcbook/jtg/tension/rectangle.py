"""Rectangles in eccentric tension, clause 5.4.2."""

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_between
from rcbook.jtg._loads import require_in_scale
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.strengths import Strengths, strengths
from rcbook.jtg.tension.tie import CAP, add_strength, conclude, start, verify_detailing, verify_layer, verify_room
from rcbook.materials import Concrete, Steel

_BLOCK_MOMENT = "fcd * b * x_b * (h0 - x_b / 2)"
_NEARER, _FARTHER = "at the nearer face", "at the farther face"


def _locate(calc: Calculation) -> bool:
    """Add the lever arms of a rectangle, and return whether the force lies between the two layers of bars."""
    require_between(50, 1e5, "mm", b=calc.b, h=calc.h)
    require_between(5, 0.49 * calc.h, "mm (less than half the depth)", a_s=calc.a_s, a_s_prime=calc.a_s_prime)
    require_between(0, calc.b * calc.h / 2, "mm² (half the section)", As_prime=calc.As_prime)
    if calc.Md < 0:
        raise InputError(f"Md = {calc.Md:g} is negative; turn the section over, so that As is on the side it stretches")
    require_in_scale(Nd=calc.Nd, Md=calc.Md, squash=calc.fcd * calc.b * calc.h)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    calc.step("e0 = Md / Nd", "mm", "Eccentricity, which tension does not magnify")
    small = calc.e0 <= calc.h / 2 - calc.a_s
    if small:
        calc.step("e = h / 2 - a_s - e0", "mm", "The force lies between the layers, this far from the nearer")
    else:
        calc.step("e = e0 - (h / 2 - a_s)", "mm", "The force lies outside the layers, this far from the nearer")
    calc.step("e_prime = e0 + h / 2 - a_s_prime", "mm", "Its distance from the farther layer")
    add_strength(calc, capped=small)
    if not small:
        calc.step("x_b = xi_b * h0", "mm", "Deepest block at which the bars still yield", "table 5.2.1")
    return small


def _check_small(calc: Calculation) -> str:
    calc.verify("min(As, As_prime) >= rho_min * b * h", "mm²", "Minimum steel, on each side", "9.1.12")
    calc.step("N1 = fsd * As * (h0 - a_s_prime) / e_prime", "kN", "The nearer bars yield", "5.4.2")
    if calc.e > 0:
        calc.step("N2 = fsd * As_prime * (h0 - a_s_prime) / e", "kN", "The farther bars yield", "5.4.2")
    calc.step("Nu = min(N1, N2)" if calc.e > 0 else "Nu = N1", "kN", "Resistance")
    return "small eccentricity, nearer bars" if calc.Nu == calc.N1 else "small eccentricity, farther bars"


def _add_depth(calc: Calculation, *, doubly: bool) -> None:
    moment = "fsd * As * e - fsd_prime * As_prime * e_prime" if doubly else "fsd * As * e"
    note = "Moment of the bars about the force" if doubly else "Moment of the tension bars alone about the force"
    calc.step(f"Ms = {moment}", "kN·m", note)
    root = "(e + h0)**2 - 2 * Ms / (fcd * b)"
    if calc.Ms > calc.fcd * calc.b * (calc.e + calc.h0) ** 2 / 2:
        root = "0"  # no block is deep enough, which the limit on x then reports
    calc.step(f"x = e + h0 - sqrt({root})", "mm", "Depth of the block that balances it", "5.4.2")


def _check_large(calc: Calculation, *, doubly: bool) -> str:
    _add_depth(calc, doubly=doubly)
    if doubly and calc.x < 2 * calc.a_s_prime:
        formula = "Nu = fsd * As * (h0 - a_s_prime) / e_prime"
        calc.step(formula, "kN", "The compression bars do not yield, so take moments about them", "5.4.2")
        return "large eccentricity, x < 2a′s"
    if not calc.verify("x <= x_b", "mm", "The tension bars yield", "5.4.2"):
        bars = " + fsd_prime * As_prime * (h0 - a_s_prime)" if doubly else ""
        calc.step(f"Nu = ({_BLOCK_MOMENT}{bars}) / e", "kN", "Resistance with the block at its limit")
        return "large eccentricity, over-reinforced"
    bars = " - fsd_prime * As_prime" if doubly else ""
    calc.step(f"Nu = fsd * As{bars} - fcd * b * x", "kN", "Resistance", "5.4.2")
    return "large eccentricity" if doubly else "large eccentricity, without compression bars"


def _check(values: Strengths, Nd: float, gamma0: float, **section: float) -> Calculation:
    calc = start("Check of a rectangle in eccentric tension", values, Nd, gamma0, **section)
    small = _locate(calc)
    require_between(1, calc.b * calc.h / 2, "mm² (half the section)", As=calc.As)
    verify_room(calc, "As + As_prime", "b * h")
    for layer, area, depth in ((_NEARER, calc.As, calc.a_s), (_FARTHER, calc.As_prime, calc.a_s_prime)):
        verify_layer(calc, layer, area=area, length=calc.b - 2 * depth, depth=depth)
    if small:
        return conclude(calc, _check_small(calc), "5.4.2")
    calc.verify("As >= rho_min * b * h0", "mm²", "Minimum steel", "9.1.12")
    singly = Calculation("", **calc.values)
    conclude(singly, _check_large(singly, doubly=False), "5.4.2")
    doubly = calc.As_prime > 0 and 2 * calc.a_s_prime < min(singly.x, calc.x_b)
    if calc.As_prime > 0 and not doubly:
        calc.remark("The block cannot be deeper than 2a′s, so the compression bars are left out.")
    if doubly and not singly.ok:
        calc.verify("As_prime >= 0.002 * b * h", "mm²", "Minimum compression steel, since it is needed", "9.1.12")
    governs = _check_large(calc, doubly=doubly)
    if calc.fsd > CAP:
        calc.verify(f"gamma0 * Nd <= {CAP} * As", "kN", "No stronger than with the force on the bars", OWN)
    return conclude(calc, governs, "5.4.2")


def _verify_detailing(calc: Calculation, values: Strengths, edition: int) -> None:
    depths = {_NEARER: calc.a_s} | ({_FARTHER: calc.a_s_prime} if calc.As_prime else {})
    verify_detailing(calc, values, edition, depths)


def check_rectangle(
    *,
    b: float,
    h: float,
    As: float,
    As_prime: float,
    a_s: float,
    a_s_prime: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float,
    Md: float,
    gamma0: float = GAMMA0,
    edition: int = 2018,
) -> Calculation:
    """Check a rectangle in eccentric tension. ``Nu`` is its resistance at the eccentricity Md/Nd.

    Compression bars are left out where the section does better without them. The ceiling of 330 MPa lifts as the force
    crosses ``As``. As the book's own condition, the force may still not exceed what those bars carry at the ceiling.

    ``Md`` is about mid-depth. It stretches ``As``, the bars nearer the force, and ``As_prime`` are the farther ones.
    """
    values = strengths(concrete=concrete, steel=steel)
    calc = _check(values, Nd, gamma0, b=b, h=h, As=As, As_prime=As_prime, a_s=a_s, a_s_prime=a_s_prime, Md=Md)
    _verify_detailing(calc, values, edition)
    return calc


def _design_large(calc: Calculation) -> str:
    calc.step("Me = gamma0 * Nd * e", "kN·m", "Moment about the tension bars")
    calc.step(f"Mb = {_BLOCK_MOMENT}", "kN·m", "The most that the concrete can give")
    shallow = calc.fcd * calc.b * 2 * calc.a_s_prime * (calc.h0 - calc.a_s_prime)
    useful = 2 * calc.a_s_prime < calc.x_b and calc.Me > shallow
    if not (useful and (calc.Me > calc.Mb or calc.As_prime > 0)):
        calc.verify("Me <= Mb", "kN·m", "The concrete needs no compression bars", "5.4.2")
        if not calc.ok:
            calc.remark("Compression bars so deep would not yield. What follows is the most steel that can work.")
        moment = "Me" if calc.ok else "Mb"
        calc.step(f"x = h0 - sqrt(h0**2 - 2 * {moment} / (fcd * b))", "mm", "Depth of the block", "5.4.2")
        calc.step("As_req = (gamma0 * Nd + fcd * b * x) / fsd", "mm²", "Tension bars for strength", "5.4.2")
        return "large eccentricity, without compression bars"
    needed = "(Me - Mb) / (fsd_prime * (h0 - a_s_prime))"
    calc.step(f"As_prime = max({needed}, 0.002 * b * h, As_prime)", "mm²", "Compression bars", "5.4.2, 9.1.12")
    calc.step("Mc = Me - fsd_prime * As_prime * (h0 - a_s_prime)", "kN·m", "Moment left for the concrete")
    calc.step("x = h0 - sqrt(h0**2 - 2 * Mc / (fcd * b))", "mm", "Depth of the block", "5.4.2")
    if calc.x < 2 * calc.a_s_prime:
        _add_about_farther(calc, "The compression bars do not yield, so take moments about them")
        return "large eccentricity, x < 2a′s"
    formula = "As_req = (gamma0 * Nd + fsd_prime * As_prime + fcd * b * x) / fsd"
    calc.step(formula, "mm²", "Tension bars for strength", "5.4.2")
    return "large eccentricity"


def _add_about_farther(calc: Calculation, note: str) -> None:
    calc.step("As_req = gamma0 * Nd * e_prime / (fsd * (h0 - a_s_prime))", "mm²", note, "5.4.2")


def design_rectangle(
    *,
    b: float,
    h: float,
    a_s: float,
    a_s_prime: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float,
    Md: float,
    As_prime: float = 0,
    symmetric: bool = False,
    gamma0: float = GAMMA0,
    edition: int = 2018,
) -> Calculation:
    """Find ``As`` and ``As_prime`` for a rectangle in eccentric tension. See ``check_rectangle`` for the arguments.

    A given ``As_prime`` is steel that will be there anyway; it is raised if it is too little. With ``symmetric`` the
    two layers are made equal, by moments about the farther one, which is on the safe side. A design that cannot be
    built is governed by "section too small", and its areas are not to be used.
    """
    if symmetric and As_prime:
        raise InputError("give symmetric or As_prime, and not both")
    section = {"b": b, "h": h, "a_s": a_s, "a_s_prime": a_s_prime, "Md": Md}
    values = strengths(concrete=concrete, steel=steel)
    calc = start("Design of a rectangle in eccentric tension", values, Nd, gamma0, As_prime=As_prime, **section)
    small = _locate(calc)
    if small or symmetric:
        _add_about_farther(calc, "Nearer bars, from moments about the farther")
        governs = "small eccentricity" if small else "large eccentricity, x < 2a′s"
    else:
        governs = _design_large(calc)
    if not small and gamma0 * Nd / CAP > calc.As_req:
        calc.step(f"As_req = gamma0 * Nd / {CAP}", "mm²", "No less than with the force on the bars", OWN)
    calc.step(f"As = max(As_req, rho_min * b * {'h' if small else 'h0'})", "mm²", "Nearer bars to provide", "9.1.12")
    if calc.As > calc.As_req:
        governs = "minimum steel"
    if small:
        calc.step("As_req_prime = gamma0 * Nd * e / (fsd * (h0 - a_s_prime))", "mm²", "Farther bars", "5.4.2")
        least = "rho_min * b * h, As_prime" if As_prime else "rho_min * b * h"
        calc.step(f"As_prime = max(As_req_prime, {least})", "mm²", "Farther bars to provide", "9.1.12")
    if symmetric:
        if calc.As_prime > calc.As:  # unequal covers can put the "farther" bars nearer the force
            calc.step("As = As_prime", "mm²", "The layers are equal")
        calc.step("As_prime = As", "mm²", "The layers are equal")
    if calc.ok and calc.As + calc.As_prime <= b * h / 4:
        calc.include(_check(values, Nd, gamma0, **section, As=calc.As, As_prime=calc.As_prime), quiet=True)
    else:
        verify_room(calc, "As + As_prime", "b * h")
    calc.conclude(governs if calc.ok else "section too small")
    _verify_detailing(calc, values, edition)
    return calc
