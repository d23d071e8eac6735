"""Round columns with eight or more evenly spaced bars, under an eccentric compression.

Both editions come to N = A r² fcd + C ρ r² fsd and M = B r³ fcd + D ρ g r³ fsd, with g = rs/r. They differ in how they
find A, B, C and D: clause 5.3.9 and appendix C of 2004, and clause 5.3.8 of 2018.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook import materials
from rcbook.calculation import Calculation
from rcbook.guards import require_between, require_nonnegative, require_number, require_positive, warn_outside
from rcbook.jtg import _cage, _strain, axial
from rcbook.jtg._loads import require_in_scale
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.slenderness import add_magnifier
from rcbook.jtg.strengths import Strengths, strengths
from rcbook.materials import Concrete, Steel
from rcbook.section import shapes
from rcbook.words import Words

__all__ = [
    "Coefficients", "check_circle", "coefficients_2004", "coefficients_2018", "design_circle", "relative_capacity",
]  # fmt: skip

_DEEPEST_XI = 10  # every bar has long since yielded in compression
_FEWEST = 8  # bars
_MOST_RHO = 0.2  # where a design gives up, far beyond what the code allows


class Coefficients(NamedTuple):
    """The concrete's force A and moment B, and the steel's force C and moment D. Each is a number or an array."""

    A: Any
    B: Any
    C: Any
    D: Any

    def forces(self, *, omega: ArrayLike, g: ArrayLike) -> tuple[Any, Any]:
        """Return N/(πr² fcd) and M/(πr³ fcd), for ``omega`` = ρ fsd/fcd and ``g`` = rs/r."""
        return (self.A + self.C * np.asarray(omega)) / np.pi, (self.B + self.D * np.multiply(omega, g)) / np.pi


def _segment(theta: NDArray) -> tuple[NDArray, NDArray]:
    return theta - np.sin(2 * theta) / 2, 2 / 3 * np.sin(theta) ** 3


def _by_depth(xi: NDArray, g: NDArray, bar: Steel) -> Coefficients:
    beta = 1.067 - 0.267 * np.clip(xi, 1, 2)
    A, B = _segment(np.arccos(np.maximum(1 - 2 * beta * xi, -1)))
    axis, pull = 1 - 2 * xi, bar.fsd / bar.fsd_prime
    reach = 2 * xi * bar.fsd_prime / (bar.Es * 0.0033)  # from the neutral axis to where the steel yields, over r
    # Clipping covers a ring that does not yield on one side, where the code's arc cosines have no value.
    top, bottom = (np.arccos(np.clip((axis + height) / g, -1, 1)) for height in (reach, -pull * reach))
    arc, rise = bottom - top, np.sin(bottom) - np.sin(top)
    elastic_moment = g * (arc / 2 + (np.sin(2 * bottom) - np.sin(2 * top)) / 4) - axis * rise
    C = top - pull * (np.pi - bottom) + (g * rise - axis * arc) / reach
    D = np.sin(top) + pull * np.sin(bottom) + elastic_moment / reach
    return Coefficients(A, B, C, D)


def _by_angle(alpha: NDArray) -> Coefficients:
    alpha_t = np.minimum(np.maximum(1.25 - 2 * alpha, 0), 1)  # np.clip is slow in a search
    A, B = _segment(np.pi * alpha)
    return Coefficients(A, B, np.pi * (alpha - alpha_t), np.sin(np.pi * alpha) + np.sin(np.pi * alpha_t))


def coefficients_2004(*, xi: ArrayLike, g: ArrayLike, steel: str | Steel) -> Coefficients:
    """Return the coefficients of appendix C of JTG D62-2004, which hold up to C50. C and D multiply f'sd.

    Args:
        xi: Depth of the neutral axis over the diameter. The code stops at 1.5; beyond, the block fills the circle.
        g: Radius of the ring of bars over that of the section.
        steel: Its grade, whose yield strain enters C and D.
    """
    require_positive(xi=xi)
    require_between(0.3, 1, g=g)
    depths, rings = np.broadcast_arrays(np.asarray(xi, dtype=float), np.asarray(g, dtype=float))
    return _by_depth(depths, rings, materials.steel(steel))


def coefficients_2018(*, alpha: ArrayLike) -> Coefficients:
    """Return clause 5.3.8 of JTG 3362-2018 in the form of 2004.

    Args:
        alpha: The angle that the stress block subtends at the centre, over 2π. Below 0.125 the code's share of steel
            in tension would pass 1, and is held there.
    """
    require_between(0, 1, alpha=alpha)
    return _by_angle(np.asarray(alpha, dtype=float))


def _failure(angle: ArrayLike, omega: ArrayLike, g: ArrayLike, bar: Steel, edition: int) -> tuple[Any, Any, Any]:
    """Return ξ or α, and the relative N and M, where the ray at an angle from the N axis meets the diagram."""
    angle, omega, g = np.broadcast_arrays(angle, omega, g)
    place, step = np.zeros(angle.shape), float(_DEEPEST_XI if edition == 2004 else 1)
    cos, sin = np.cos(angle), np.sin(angle)
    # Bisection needs no bracket, which the ends cannot give: M vanishes at both.
    for _ in range(52):
        step /= 2
        trial = place + step
        n, m = (_by_depth(trial, g, bar) if edition == 2004 else _by_angle(trial)).forces(omega=omega, g=g)
        place = np.where((n < 0) | (m * cos > n * sin), trial, place)
    return trial, np.maximum(n, 0), m


def relative_capacity(
    *, e_r: ArrayLike, omega: ArrayLike, g: ArrayLike, edition: int, steel: str | Steel = "HRB400"
) -> Any:
    """Return Nu/(πr² fcd). With ``g=0.9`` and ``edition=2018`` this is table F.0.1.

    Args:
        e_r: The magnified eccentricity over the radius, η e0/r.
        omega: The steel's share, ρ fsd/fcd.
        g: Radius of the ring of bars over that of the section.
        steel: Its grade, which matters only in 2004.
    """
    rules(edition)
    require_nonnegative(e_r=e_r)
    require_between(0, 10, omega=omega)
    require_between(0.3, 1, g=g)
    return _failure(np.arctan(e_r), omega, g, materials.steel(steel), edition)[1]


def _ring_strength(values: Strengths, edition: int) -> float:
    # Clause 5.3.8 has one strength for the whole ring. The commentary on appendix F takes the lower, 400, for HRB500.
    return values.steel.fsd_prime if edition == 2004 else min(values.steel.fsd, values.steel.fsd_prime)


def require_ring(r: float, rs: float, As: float = 0) -> None:
    """Raise unless a ring of bars fits its circle."""
    require_number(r=r, rs=rs, As=As)
    require_between(50, 1e4, "mm", r=r)
    require_between(0.3 * r, r - 5, "mm (the bars lie inside the section)", rs=rs)
    require_between(0, np.pi * r**2 / 2, "mm² (half the section)", As=As)


def add_resistance(calc: Calculation, values: Strengths, edition: int, *, angle: float, force: str = "Nu") -> None:
    """Add the steps for the force and for ``Mu``, on the ray at an angle from the N axis; π/2 is pure bending.

    The calculation must hold ``r``, ``rs`` and ``As``.
    """
    strength, area, g = _ring_strength(values, edition), np.pi * calc.r**2, calc.rs / calc.r
    place = float(_failure(angle, calc.As / area * strength / values.concrete.fcd, g, values.steel, edition)[0])
    found = "found by trial so that Mu/Nu is the eccentricity" if force else "found by trial so that the force is zero"
    if edition == 2004:
        calc.step("g = rs / r", "", "Relative radius of the ring of bars")
        calc.given("xi", place, "", Words("Depth of the neutral axis over the diameter, {found}", found=found))
        notes = ("Concrete's force", "Concrete's moment", "Steel's force", "Steel's moment")
        coefficients = _by_depth(np.array(place), np.array(g), values.steel)
        for name, value, note in zip("ABCD", coefficients, notes, strict=True):
            calc.given(name, round(float(value), 14), "", note, "appendix C of 2004")
        clause, push = "5.3.9 of 2004", "A * r**2 * fcd + C * rho * r**2 * fsd_prime"
        moment = "B * r**3 * fcd + D * rho * g * r**3 * fsd_prime"
    else:
        if strength < values.steel.fsd:
            calc.given("fsd", strength, "MPa", "The ring is taken at its strength in compression")
        calc.step("A = pi * r**2", "mm²", "Gross area")
        calc.given("alpha", place, "", Words("Share of the circumference in the stress block, {found}", found=found))
        share = "max(1.25 - 2 * alpha, 0)" if place >= 0.125 else "1"
        calc.step(f"alpha_t = {share}", "", "Share of the steel in tension", "5.3.8")
        clause = "5.3.8"
        segment = "alpha * fcd * A * (1 - sin(2 * pi * alpha) / (2 * pi * alpha))"
        calc.step(f"Nc = {segment}", "kN", "Concrete's force", clause)
        calc.step("Mc = 2 * fcd * A * r * sin(pi * alpha)**3 / (3 * pi)", "kN·m", "Concrete's moment", clause)
        push = "Nc + (alpha - alpha_t) * fsd * As"
        moment = "Mc + fsd * As * rs * (sin(pi * alpha) + sin(pi * alpha_t)) / pi"
    if force:
        calc.step(f"{force} = {push}", "kN", "Force at failure", clause)
        calc.values[force] = max(calc.values[force], 0)  # rounding, where plain concrete is loaded outside its edge
    calc.step(f"Mu = {moment}", "kN·m", "Moment at failure", clause)


def _start(
    title: str, values: Strengths, r: float, rs: float, l0: float, Nd: float, Md: float, gamma0: float, edition: int
) -> Calculation:
    title = Words(title, code=rules(edition).code)
    require_number(Nd=Nd, Md=Md, gamma0=gamma0)
    require_positive(Nd=Nd)
    require_in_scale(Nd=Nd, Md=Md, squash=values.concrete.fcd * np.pi * r**2)
    require_between(0.5, 2, gamma0=gamma0)
    if edition == 2004:
        warn_outside(15, 50, "the stress block of appendix C", fcuk=values.concrete.fcuk)
    calc = Calculation(title, **values.values, r=r, rs=rs, Nd=Nd, Md=abs(Md), gamma0=gamma0)
    calc.step("e0 = Md / Nd", "mm", "Eccentricity")
    add_magnifier(calc, e0=calc.e0, l0=l0, h=2 * r, h0=r + rs, i=r / 2, edition=edition)
    calc.step("e = eta * e0", "mm", "Magnified eccentricity")
    return calc


def _verify_strains(calc: Calculation, values: Strengths, edition: int) -> None:
    if not _strain.is_worth_solving(calc.As / (np.pi * calc.r**2)):
        return
    ring = shapes.circle(d=2 * calc.r), [(x, y, calc.As / 24) for x, y in shapes.ring(radius=calc.rs, count=24)]
    # The shares of steel in clause 5.3.8 suit a ring near the surface that yields no later than HRB400.
    odd_ring = edition == 2018 and (values.steel.fsd > 330 or calc.rs < 0.85 * calc.r)
    if odd_ring or _strain.has_flattering_block(values):
        arm = calc.eta * calc.Md / calc.Nd
        _strain.verify_section(calc, values.section(*ring), ey=arm, margin=_strain.CIRCLE_MARGIN)
    if _strain.is_long(calc):
        _strain.follow_column(calc, values.section(*ring), values.concrete.Ec)


def _finish(calc: Calculation, values: Strengths, edition: int) -> str:
    calc.step("rho = As / (pi * r**2)", "%", "Steel ratio")
    _cage.verify_ratio(calc, values)
    add_resistance(calc, values, edition, angle=np.arctan(calc.e / calc.r))
    calc.verify("gamma0 * Nd <= Nu", "kN", "Resistance", "5.3.8" if edition == 2018 else "5.3.9 of 2004")
    _verify_strains(calc, values, edition)
    central = axial.check_tied(d=2 * calc.r, l0=calc.l0, As_prime=calc.As, concrete=values.concrete, steel=values.steel)
    calc.given("N_axial", central.Nu, "kN", "Resistance as a tied column", "5.3.1")
    calc.verify("gamma0 * Nd <= N_axial", "kN", "The same force without its moment", "5.3.1")
    most = _cage.room(length=2 * np.pi * calc.rs, depth=calc.r - calc.rs, closed=True)
    _cage.verify_layer(calc, "", area=calc.As, fewest=_cage.bars_in_ring(calc.rs, _FEWEST), most=most)
    return "axial compression" if calc.N_axial < calc.Nu else "eccentric compression"


def _verify_detailing(calc: Calculation, values: Strengths, edition: int, d_bar: float | None) -> None:
    _cage.require_sizes(d_bar=d_bar)
    limits = Calculation("", n=_cage.bar_count(calc.As, d_bar) if d_bar else None)
    limits.verify(f"n >= {_FEWEST}", "", "Eight bars or more", "5.3.8")
    calc.include(limits, quiet=True)
    _cage.verify_ring_of_bars(calc, area=calc.As, radius=calc.rs, d=d_bar)
    calc.skip("Ties", "9.6.1")
    _cage.verify_cover(calc, "", depth=calc.r - calc.rs, edition=edition, d=d_bar)
    add_material_limits(calc, edition, values.concrete, values.steel)


def check_circle(
    *,
    r: float,
    rs: float,
    As: float,
    l0: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float,
    Md: float,
    edition: int,
    gamma0: float = GAMMA0,
    d_bar: float | None = None,
) -> Calculation:
    """Check a round column. ``Nu`` is its resistance at the magnified eccentricity ``e``.

    At a small eccentricity that exceeds ``N_axial``, the resistance as a tied column, so both are verified. The book's
    own conditions are those of ``compression.check_rectangle``, with a margin of 5 % on ``N_strain``. The formulas can
    pass that above C50, and in 2018 with HRB500 or with rs below 0.85r, so only then is it found.

    Args:
        r: Radius of the section, mm.
        rs: Radius of the circle through the bars' centres, mm.
        As: Area of all the bars, of which there must be at least eight, mm².
        Md: Design moment, N mm; the resultant, if there are two. Its sign does not matter.
        d_bar: Diameter of the bars, mm, which shows their number and their gaps.
    """
    require_ring(r, rs, As)
    values = strengths(concrete=concrete, steel=steel)
    calc = _start("Check of a round column, {code}", values, r, rs, l0, Nd, Md, gamma0, edition)
    calc.let(As=As)
    calc.conclude(_finish(calc, values, edition))
    _verify_detailing(calc, values, edition, d_bar)
    return calc


def _ratio_for_strength(calc: Calculation, values: Strengths, edition: int) -> float:
    load = calc.gamma0 * calc.Nd / (np.pi * calc.r**2 * calc.fcd)

    def reserve(rho: float) -> float:
        omega = rho * _ring_strength(values, edition) / calc.fcd
        return float(_failure(np.arctan(calc.e / calc.r), omega, calc.rs / calc.r, values.steel, edition)[1] / load)

    return _strain.least_that_suffices(reserve, _MOST_RHO, 5e-7)


def design_circle(
    *,
    r: float,
    rs: float,
    l0: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float,
    Md: float,
    edition: int,
    gamma0: float = GAMMA0,
) -> Calculation:
    """Find the area ``As`` of all the bars, and check it. The arguments are those of ``check_circle``.

    ``rho_req`` is the ratio that the eccentric force alone needs. The search gives up at 20 %. A design that needs more
    than the code's 5 %, or than its ring has room for, fails and is governed by "section too small".
    """
    require_ring(r, rs)
    values = strengths(concrete=concrete, steel=steel)
    calc = _start("Design of a round column, {code}", values, r, rs, l0, Nd, Md, gamma0, edition)
    central = axial.design_tied(d=2 * r, l0=l0, concrete=concrete, steel=steel, Nd=Nd, gamma0=gamma0)
    needs = {
        "eccentric compression": _ratio_for_strength(calc, values, edition),
        "axial compression": min(central.As_req / central.A, _MOST_RHO),
        "minimum steel": max(_cage.least_ratio(values), _cage.bars_in_ring(rs, _FEWEST) * _cage.SMALLEST / central.A),
    }
    calc.given("rho_req", needs["eccentric compression"], "%", "Steel for the eccentric force, by trial")
    calc.given("rho_axial", needs["axial compression"], "%", "Steel for the same force without its moment")
    calc.given("rho_min", needs["minimum steel"], "%", "Least steel")
    calc.step("As = max(rho_req, rho_axial, rho_min) * pi * r**2", "mm²", "Steel to provide")
    governs = max(needs, key=needs.__getitem__)
    if _strain.raise_steel(calc, lambda tried: _verify_strains(tried, values, edition), np.pi * r**2, "As"):
        governs = "strain compatibility"
    _finish(calc, values, edition)
    calc.conclude(governs if calc.ok else "section too small")
    _verify_detailing(calc, values, edition, None)
    return calc
