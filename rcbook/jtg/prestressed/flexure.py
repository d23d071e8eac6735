"""Bending strength with bonded tendons: clauses 5.2.1 to 5.2.4, and the minimum of 9.1.13.

The top is compressed, so turn a section over for a hogging moment. The stress block is laid over the real outline,
which gives the code's formulas for a rectangle and a T; draw a flange at its effective width. The formulas are those
of 2018, and that those of 2004 are the same is unconfirmed.
"""

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_choice, require_number
from rcbook.jtg._strain import BLOCK_MARGIN, STRENGTH_BY_STRAINS
from rcbook.jtg.compression.forces import first, show, trial
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.prestressed import Prestress, PrestressedSection, _failure
from rcbook.jtg.prestressed._failure import Push, balanced_depth, block, moments, plain_width, total
from rcbook.jtg.prestressed._limits import add_state_limits
from rcbook.jtg.prestressed._proportions import add_proportions
from rcbook.jtg.prestressed.cracking import cracking_moment
from rcbook.words import Case

__all__ = ["balanced_depth", "check_flexure"]

_RECTANGLE, _FLANGED, _SHALLOW, _MINIMUM = "5.2.2", "5.2.3", "5.2.4", "9.1.13"
_ROUNDING = 1e-9


class Bending(Case):
    RECTANGLE = "rectangular block"
    FLANGED = "flanged block"
    SHALLOW = "x < 2a′"
    TOP_IGNORED = "top steel ignored"
    ELASTIC_STEEL = "steel does not yield"
    OVER_REINFORCED = "over-reinforced"
    MINIMUM = "minimum steel"


def check_flexure(
    *, state: Prestress, member_class: str, Md: float | None = None, gamma0: float = GAMMA0, edition: int = 2018,
    vertical_prestress: bool = False, box: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check a prestressed section in sagging.

    An over-reinforced section is not ``ok``, and its ``x`` and ``Mu`` are at most those of the balanced depth. Bottom
    steel that is too near the neutral axis to yield takes the stress of clause 5.1.5, as the commentary advises, and
    the book's own rule is that some of it must yield. Another is that the moment be at most 3 % over the section
    solver's. Where x < 2a′, ``Mu`` is the larger of clause 5.2.4 and the strength without the steel that pushes. The
    outline is held to clause 9.3.2, so draw any haunches. Classes A and B need some ordinary bars.

    Args:
        vertical_prestress: Whether the web has vertical tendons, which let it be more slender.
        box: Whether a hollow section is a box girder, and not a slab. One that is deeper than it is wide is a box.

    Returns:
        A calculation with the demand ``M``, in which ``gamma0`` is included, and ``Mu``, ``Mcr``, ``h0``, ``x`` and
        ``xb``; and ``As_min`` in classes A and B. Its ``governs`` is "rectangular block", "flanged block",
        "x < 2a′", "top steel ignored", "steel does not yield", "over-reinforced" or "minimum steel".
    """
    calc = _failure.start("Check of a prestressed section in bending", state, gamma0)
    section = state.section
    require_choice("member_class", member_class, ("full", "A", "B"))
    require_choice("vertical_prestress", vertical_prestress, (False, True))
    require_choice("box", box, (None, False, True))
    if Md is not None:
        require_number(Md=Md)
        if Md <= -1:
            raise InputError(f"Md = {Md:g} is negative; turn the section over and give the size of the moment")
        if 1 <= Md < max(1e4, 2e-5 * calc.fpd * calc.Ap * calc.h):
            raise InputError(f"Md = {Md:g} is far too small for this section; it must be in N·mm, as in {Md:g} * kNm")
    calc.let(Md=Md and max(Md, 0.0))
    add_state_limits(calc, state, edition)
    add_proportions(calc, section, edition, vertical_prestress, box)
    xi_b = balanced_depth(concrete=section.mix, tendon=section.prestressing)
    calc.given("xi_b", min(xi_b, calc.xi_b) if calc.As else xi_b, "", "Balanced depth", "table 5.2.1")

    governs = _add_resistance(calc, section)
    if calc.Mu < 0:
        calc.given("Mu", 0, "kN·m", "The top tendons leave no strength in sagging")
    calc.given("Mcr", cracking_moment(state=state).Mcr, "kN·m", "Cracking moment", "6.5.2")
    enough = calc.verify("Mu >= Mcr", "kN·m", "Stronger cracked than uncracked", _MINIMUM)
    if member_class != "full":
        calc.given("b", section.web_width, "mm", "Width of the web")
        calc.step("As_min = 0.003 * b * h0", "mm²", "Least bars in a partly prestressed beam", _MINIMUM)
        enough &= calc.verify("As >= As_min", "mm²", "Minimum bars", _MINIMUM)
    calc.step("M = gamma0 * Md", "kN·m", "Moment to resist", "5.1.2")
    calc.verify("M <= Mu", "kN·m", "Strength", "5.1.2")
    if calc.Mu and governs is not Bending.OVER_REINFORCED:
        _add_plane_sections(calc, state)
    calc.skip("Cover for the environment, and gaps between the steel", "9.1.1, 9.4.4, 9.4.9")
    if not section.post_tensioned:
        calc.skip("Anchorage length, near an end", "5.1.6")
    if section.As_prime:
        calc.skip("Closed stirrups round the top bars", "9.3.12")
    calc.conclude(governs if enough or governs is Bending.OVER_REINFORCED else Bending.MINIMUM)
    return calc


def _add_plane_sections(calc: Calculation, state: Prestress) -> None:
    """Add the book's own condition near the balanced depth, where a thick flange makes the block too generous."""
    if calc.x > 0.75 * calc.xb and calc.Mu > BLOCK_MARGIN * (Mu_s := state.for_solver().capacity().Mx):
        calc.given("Mu_s", Mu_s, "kN·m", "The block overrates this section. By plane sections", "section solver")
        calc.verify(f"M <= {BLOCK_MARGIN} * Mu_s", "kN·m", STRENGTH_BY_STRAINS, OWN)


def _depth_for(section: PrestressedSection, area: float) -> float:
    top = section.width(section.h)
    if top >= 1 and plain_width(section, area / top):
        return area / top
    return first(lambda x: block(section, x)[0] >= area, 0, section.h) if area > 0 else 0


def _strained_depth(calc: Calculation, section: PrestressedSection, top: list[Push], most: float) -> float | None:
    """Return x by plane sections, if the bottom steel is not stretched enough to balance a block ``most`` deep."""
    bars = " + sigma_s * As" if calc.As else ""
    steps = [*_failure.stress_steps(calc), (f"C = sigma_p * Ap{bars}{total(top, '-')}", "", "", "")]

    def too_deep(x: float) -> bool:
        return calc.fcd * block(section, x)[0] * (1 - _ROUNDING) > trial(calc, steps, x=x).C

    return first(too_deep, 0, most) if most > 1 and too_deep(most) else None


def _add_depth(calc: Calculation, section: PrestressedSection, top: list[Push], mark: str = "") -> None:
    calc.step(f"Ac{mark} = (T{total(top, '-')}) / fcd", "mm²", "Area of concrete that balances the steel", _RECTANGLE)
    x = _depth_for(section, calc.values[f"Ac{mark}"])
    if width := plain_width(section, x):
        name = "b" if abs(width - section.web_width) < 1 else "bf_prime"
        calc.values[name] = width
        calc.step(f"x{mark} = Ac{mark} / {name}", "mm", "Depth of the block, which is a rectangle", _RECTANGLE)
    else:
        calc.given(f"x{mark}", x, "mm", "Depth within which the outline holds that area", _FLANGED)


def _add_moment(calc: Calculation, section: PrestressedSection, top: list[Push], mark: str = "") -> Bending:
    x = calc.values[f"x{mark}"]
    plain = plain_width(section, x)
    if not plain:
        calc.given(f"zc{mark}", block(section, x)[1], "mm", "Depth of the block's centroid", _FLANGED)
    formula = f"Mu{mark} = fcd * Ac{mark} * (h0 - {f'x{mark} / 2' if plain else f'zc{mark}'}){moments(top)}"
    calc.step(formula, "kN·m", "Resistance, by moments about the bottom steel", _RECTANGLE if plain else _FLANGED)
    return Bending.RECTANGLE if plain else Bending.FLANGED


def _add_limit(calc: Calculation, *stresses: str) -> None:
    _failure.add_effective_depth(calc, *stresses)
    calc.step("xb = xi_b * h0", "mm", "Deepest block allowed", _RECTANGLE)


def _add_yielding(calc: Calculation) -> None:
    depths = "beta * hp / (1 + (fpd - sigma_p0) / (Ep * eps_cu))"
    if calc.As:
        depths = f"max({depths}, beta * hs / (1 + fsd / (Es * eps_cu)))"
    calc.step(f"x_y = {depths}", "mm", "Deepest block at which some bottom steel yields", "5.1.5")
    calc.verify("x <= x_y", "mm", "Some steel yields before the concrete crushes", OWN)


def _add_resistance(calc: Calculation, section: PrestressedSection) -> Bending:
    _add_limit(calc)
    pushing, pulling = _failure.top_steel(calc)
    if pushing:
        _failure.add_push_depth(calc, pushing)
        if 2 * calc.a_prime > calc.xb:
            calc.remark("No allowed block is 2a′ deep, so the steel that pushes is not counted.", _RECTANGLE)
            pushing = []
    top = pushing + pulling

    tendons, bars = "fpd", "fsd"
    x = _depth_for(section, trial(calc, [(f"C = fpd * Ap + fsd * As{total(top, '-')}", "", "", "")]).C / calc.fcd)
    strained = _strained_depth(calc, section, top, min(x, calc.xb))
    if strained and x <= calc.xb:
        calc.given("x", strained, "mm", "Some steel is too near the axis to yield. Depth of the block, by trial")
        show(calc, _failure.stress_steps(calc))
        _add_yielding(calc)
        tendons, bars = "sigma_p", "sigma_s"
        _add_limit(calc, tendons, bars)
    calc.step(f"T = {tendons} * Ap" + (f" + {bars} * As" if calc.As else ""), "kN", "Pull of the bottom steel")
    _add_depth(calc, section, top)
    if not calc.verify("x <= xb", "mm", "The section is not over-reinforced", _RECTANGLE):
        calc.step("x = xb", "mm", "Count no more than the balanced block")
        if strained:
            calc.given("x", strained, "mm", "The steel is not stretched enough to balance even that", "5.1.5")
        calc.given("Ac", block(section, calc.x)[0], "mm²", "Its area")
        _add_moment(calc, section, top)
        return Bending.OVER_REINFORCED
    if pushing and calc.x < 2 * calc.a_prime * (1 - _ROUNDING):
        return _add_shallow_block(calc, section, pulling)
    if pushing:
        calc.remark("x ≥ 2a′, so the top steel reaches its strength.", _RECTANGLE)
    governs = _add_moment(calc, section, top)
    return Bending.ELASTIC_STEEL if strained else governs


def _add_shallow_block(calc: Calculation, section: PrestressedSection, pulling: list[Push]) -> Bending:
    calc.remark("x < 2a′, so the top steel may not reach its strength.", _SHALLOW)
    calc.step(f"Mu = T * (h0 - a_prime){moments(pulling, 'a_prime')}", "kN·m", "Moments about it", _SHALLOW)
    calc.remark("Now try the section without the steel that pushes.")
    _add_depth(calc, section, pulling, "1")
    if calc.x1 > calc.xb:
        calc.remark("It would be over-reinforced, so that steel is counted.")
        return Bending.SHALLOW
    _add_moment(calc, section, pulling, "1")
    governs = Bending.TOP_IGNORED if calc.Mu1 > calc.Mu else Bending.SHALLOW
    calc.step("Mu = max(Mu, Mu1)", "kN·m", "Both are safe, so take the larger")
    return governs
