"""Eccentric compression with bonded tendons: clauses 5.3.3 to 5.3.6, 5.3.9 and 5.3.10.

The top of the section is the near face, which the moment compresses, so its steel has the primes.
"""

import math

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_number, require_positive, require_within
from rcbook.jtg._loads import require_in_scale
from rcbook.jtg._strain import follow_column
from rcbook.jtg.compression.forces import Step, first, is_large, show, trial
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.prestressed import Prestress, PrestressedSection, _failure
from rcbook.jtg.prestressed._failure import Push, balanced_depth, block, moments, plain_width, total
from rcbook.jtg.prestressed._limits import add_state_limits
from rcbook.jtg.slenderness import add_axial_in_plane, add_magnifier, stability_factor
from rcbook.words import Words

__all__ = ["check_compression"]

_CLAUSE, _SHALLOW = "5.3.4", "5.3.6"
_DEEPEST = 4  # x/h beyond which all the steel is at its compressive strength
_MARGIN = 1.04  # the block gains nearly this in an ordinary pile, whose tendons use up part of its force
_FAR_BARS, _FAR_TENDONS = ("fsd_prime * As", "hs"), ("(fpd_prime - sigma_p0) * Ap", "hp")


def check_compression(
    *,
    state: Prestress,
    Nd: float,
    Md: float,
    l0: float,
    edition: int,
    gamma0: float = GAMMA0,
    l0_out: float | None = None,
) -> Calculation:
    """Check a prestressed column of any outline that is symmetric about the plane of bending.

    Each layer of far steel takes the stress of clause 5.1.5 at its own depth. The code's formula for an axial member
    has no tendons, so adding their net force to it, about either axis, is the book's reading. The least steel of a
    reinforced column is not asked for. The block can overrate plane sections, so by the book's own rule the force may
    be at most 4 % over the section solver's resistance, which is then shown as ``N_strain``. Unless the column is
    short, it is also held to ``N_column``, the greatest load that it reaches as it deflects, as a reinforced one is.

    Args:
        Nd: Design compression, N. The prestress is no part of it.
        Md: First-order design moment about the gross centroid, N mm, not negative.
        edition: 2004 or 2018. They differ in the magnifier and in the least eccentricity.
        l0_out: Effective length across that plane, mm, if it is not ``l0``.

    Returns:
        A calculation with the demand ``N``, in which ``gamma0`` is included, the resistances ``Nu`` at this
        eccentricity and ``Nu_out`` across the plane, and ``eta``, ``e``, ``x``, ``xi``, ``xi_b`` and ``sigma_p``
        (tension positive). Its ``governs`` is "large eccentricity", "small eccentricity", "x < 2a′", "far face",
        "out of plane" or "axial compression", which is clause 5.3.1 when the plane of bending is the more slender.
    """
    calc = _failure.start(Words("Check of a prestressed column, {code}", code=rules(edition).code), state, gamma0)
    section, gross = state.section, state.section.gross
    require_number(Nd=Nd, Md=Md)
    require_positive(Nd=Nd)
    if Md < 0:
        raise InputError(f"Md = {Md:g} is negative; give its size, with the top as the face that it compresses")
    require_in_scale(Nd=Nd, Md=Md, squash=calc.fcd * gross.area)
    require_within(0, min(calc.h / 2, gross.y_bottom) + 1e-6, "mm (on the far side of the centroid)", a_p=calc.a_p)
    require_within(0, calc.h / 2, "mm (in the far half)", a_s=calc.a_s)
    calc.values |= {"Nd": Nd, "Md": Md, "A": gross.area, "yc": gross.y_top}
    add_state_limits(calc, state, edition, in_service=False)

    _failure.add_effective_depth(calc)
    xi_b = balanced_depth(concrete=section.mix, tendon=section.prestressing, sigma_p0=calc.sigma_p0)
    calc.given("xi_b", min(xi_b, calc.xi_b) if calc.As else xi_b, "", "Balanced depth, for this prestress", "5.3.3")
    calc.step("N = gamma0 * Nd", "kN", "Force to be carried")
    calc.step("e0 = Md / Nd", "mm", "Eccentricity from the centroid")
    add_magnifier(calc, e0=calc.e0, l0=l0, h=calc.h, h0=calc.h0, i=math.sqrt(gross.Ix / gross.area), edition=edition)
    calc.step("e = eta * e0 + h0 - yc", "mm", "From the force to the far steel", _CLAUSE)

    pushing, pulling = _failure.top_steel(calc)
    calc.values["a_prime"] = calc.a_p_prime if pulling else 0.0
    if pushing:
        _failure.add_push_depth(calc, pushing)
    governs = _add_near_face(calc, section, pushing, pulling)
    far = [_FAR_BARS] * bool(calc.As) + [_FAR_TENDONS]
    if not is_large(calc, calc.x) and _add_far_face(calc, far + (pulling if pushing else [])):
        governs = "far face"
    calc.verify("N <= Nu", "kN", "Resistance in the plane of bending", _CLAUSE)
    # The solver is slow, and the block is out by half only if the tendons alone could break the section.
    if calc.Nu < 2 * calc.N or min(state.sigma_pc, state.sigma_pt) < 0:
        _add_plane_sections(calc, state)
    # Unequal tendons bow a column before its load comes, so it is followed at lengths that a reinforced one is not.
    if calc.Nu and calc.eta > 1 and (solver := state.for_solver()).resists():
        follow_column(calc, solver, section.mix.Ec)

    if l0_out is not None:
        require_within(100, 1e6, "mm", l0_out=l0_out)
    phi = stability_factor(l0=l0 if l0_out is None else l0_out, i=math.sqrt(gross.Iy / gross.area))
    calc.given("phi", phi, "", "Stability factor out of plane", "table 5.3.1")
    calc.let(rho=(calc.As + calc.As_prime) / calc.A)
    area = "(A - As - As_prime)" if calc.rho > 0.03 else "A"
    calc.step(f"Nu0 = fcd * {area}{total(far + pushing + pulling)}", "kN", "Squash load")
    calc.step("Nu_out = 0.9 * phi * max(Nu0, 0)", "kN", "Resistance out of plane, as an axial member", "5.3.10")
    calc.verify("N <= Nu_out", "kN", "Resistance out of plane", "5.3.10")
    if calc.Nu_out < calc.Nu:
        governs = "out of plane"
    if add_axial_in_plane(calc, stability_factor(l0=l0, i=calc.i), "0.9 * phi_in * max(Nu0, 0)"):
        governs = "axial compression"
    calc.verify("rho <= 0.05", "%", "Greatest ratio of bars", "9.6.1", quiet=True)
    calc.skip("Ties, and the size and spacing of the bars", "9.6.1, 9.6.3")
    calc.skip("Cover for the environment", "9.1.1")
    if l0_out is None:
        calc.skip("A greater effective length out of plane", "5.3.10")
    calc.conclude(governs)
    return calc


def _add_plane_sections(calc: Calculation, state: Prestress) -> None:
    solver = state.for_solver()
    arm = calc.eta * calc.Md / calc.Nd  # not the least eccentricity, which would relieve a far face
    N_strain = solver.eccentric_capacity(ey=arm).N if solver.resists() else 0
    if calc.Nu > _MARGIN * N_strain:
        calc.given("N_strain", N_strain, "kN", "The block overrates this section. By plane sections", "section solver")
        calc.verify(f"N <= {_MARGIN} * N_strain", "kN", "Resistance by strain compatibility", OWN)


def _far_moment(calc: Calculation, about: str) -> str:
    bars = f" + sigma_s * As * (hs - {about})" if calc.As else ""
    return f"sigma_p * Ap * (hp - {about}){bars}"


def _force_steps(calc: Calculation, top: list[Push]) -> list[Step]:
    """The force and its moment about the far steel, once the block's area and centroid are known."""
    force = f"Nu = fcd * Ac{total(top)} - sigma_p * Ap" + (" - sigma_s * As" if calc.As else "")
    # Two far layers have no moment about their resultant only while both yield.
    apart = f" + {_far_moment(calc, 'h0')}" if calc.As and calc.a_s != calc.a_p else ""
    moment = f"Mu = fcd * Ac * (h0 - zc){moments(top)}{apart}"
    return [
        *_failure.stress_steps(calc),
        (force, "kN", "Resistance", _CLAUSE),
        (moment, "kN·m", "Its moment about the far steel", _CLAUSE),
    ]


def _add_near_face(calc: Calculation, section: PrestressedSection, pushing: list[Push], pulling: list[Push]) -> str:
    steps = _force_steps(calc, pushing + pulling)

    def inside(x: float) -> bool:
        area, centre = block(section, x)
        forces = trial(calc, steps, x=x, Ac=area, zc=centre)
        return forces.Nu > 0 and forces.Mu <= forces.Nu * calc.e

    shallowest = 2 * calc.a_prime if pushing else 0
    if pushing and inside(shallowest) and calc.e > calc.h0 - calc.a_prime:
        calc.step("x = 2 * a_prime", "mm", "The block would be shallower, so its force is put at the near steel")
        show(calc, _failure.stress_steps(calc))
        calc.step("e_prime = e - h0 + a_prime", "mm", "From the force to the near steel", _SHALLOW)
        moment = _far_moment(calc, "a_prime") + moments(pulling, "a_prime")
        calc.step(f"Nu = max({moment}, 0) / e_prime", "kN", "Resistance, by moments about it", _SHALLOW)
        calc.values["xi"] = calc.x / calc.h0
        return "x < 2a′"

    x = first(inside, shallowest, _DEEPEST * calc.h)
    if x == _DEEPEST * calc.h:
        calc.given("x", x, "mm", "No depth brings the resultant as far back as the force, so all is compressed")
    else:
        calc.given("x", x, "mm", "Depth of the block at which the resultant passes through the force, by trial")
    large = is_large(calc, x)
    note = "Relative depth, at most the balanced one" if large else "Relative depth, above the balanced one"
    calc.step("xi = x / h0", "", note, "5.3.3")
    area, calc.values["zc"] = block(section, x)
    if width := plain_width(section, x):
        calc.values["b"] = width
        calc.step("Ac = b * x", "mm²", "Area of the block, whose centroid is at zc = x/2")
    else:
        calc.given("Ac", area, "mm²", "Area of the outline within that depth", "5.3.5")
        calc.given("zc", calc.zc, "mm", "Depth of its centroid")
    show(calc, steps)
    if calc.Nu < 0:
        calc.given("Nu", 0, "kN", "The tendons alone would crush the section")
    return "large eccentricity" if large else "small eccentricity"


def _add_far_face(calc: Calculation, steel: list[Push]) -> bool:
    """Add the check by moments about the near steel with the whole section compressed. Return whether it governs."""
    if calc.Md / calc.Nd >= calc.yc - calc.a_prime:
        return False
    calc.step("e_far = yc - Md / Nd - a_prime", "mm", "From the unmagnified force to the near steel", _CLAUSE)
    moment = "fcd * A * (yc - a_prime)" + "".join(f" + {force} * ({depth} - a_prime)" for force, depth in steel)
    calc.step(f"Nu_far = max({moment}, 0) / e_far", "kN", "Force that crushes the far face", _CLAUSE)
    if calc.Nu_far >= calc.Nu * (1 - 1e-9):
        return False
    calc.step("Nu = Nu_far", "kN", "The far face crushes first")
    return True
