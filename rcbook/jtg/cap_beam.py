"""Cap beams of piers and abutments: clauses 8.4.3 to 8.4.6 and 8.4.8, and the detailing of 9.6.5.

``l`` is the span between the columns' centres. The clauses are for 2.5 < l/h ≤ 5. From 2 to 2.5 a check fails, and
outside 2 to 5 it refuses: a longer span is an ordinary beam, and a shorter one needs ``rcbook.jtg.strut_tie``. The
formulas are those of 2018. That 2004 had the same, but for one constant in the upper limit of shear, is unconfirmed.
Other arguments are as in ``rcbook.jtg.flexure``, ``rcbook.jtg.shear`` and ``rcbook.jtg.cracks``.
"""

import math
from collections.abc import Mapping

from rcbook import materials
from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_between, require_within, warn_outside
from rcbook.jtg._beam_detailing import CLOSEST_STIRRUPS, STRENGTH, add_least_cover
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg._strain import BLOCK_MARGIN, STRENGTH_BY_STRAINS
from rcbook.jtg.cracks.members import start_beam
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.elastic_section import checked_sizes, require_moments
from rcbook.jtg.flexure import FlexureCase, check_rectangle, design_rectangle
from rcbook.jtg.shear import _web
from rcbook.jtg.shear._web import ShearCase
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

__all__ = [
    "check_cap_cantilever", "check_cap_cracks", "check_cap_flexure", "check_cap_shear", "design_cap_flexure",
    "design_cap_stirrups",
]  # fmt: skip

_FLEXURE, _LIMIT, _SHEAR, _CANTILEVER = "8.4.3", "8.4.4", "8.4.5", "8.4.6"
_DETAILING = "9.6.5"


def _add_cap_rules(calc: Calculation, concrete: str | Concrete | None) -> None:
    """Refuse a span that these rules are not for, and verify what the inputs show of clause 9.6.5."""
    require_within(2 * calc.h, 5 * calc.h, "mm, that is 2h to 5h, for the rules of a cap beam", l=calc.l)
    warn_outside(2.5, 5, "clause 8.4.2", **{"l/h": calc.l / calc.h})
    calc.require(calc.l > 2.5 * calc.h, "The span is more than 2.5 depths, as these formulas need", "8.4.2")
    if concrete is not None:
        calc.let(fcu_k=materials.concrete(concrete).fcuk)
        calc.verify("fcu_k >= 25", "MPa", "Lowest grade for a cap beam", _DETAILING, quiet=True)
    calc.skip("Side bars of a cap beam", _DETAILING)


def _start_flexure(title: str, concrete: str | Concrete, l: float, Md: float | None, **section: float) -> Calculation:
    _web.require_section(**section)
    calc = Calculation(title, l=l, Md=Md, **section)
    if Md is not None:
        require_moments(calc, Md=Md)
    _add_cap_rules(calc, concrete)
    calc.step("alpha_d = 0.75 + 0.05 * (l / h)", "", "Reduction of the lever arm", _FLEXURE)
    return calc


def check_cap_flexure(
    *, b: float, h: float, l: float, As: float, a_s: float, concrete: str | Concrete, steel: str | Steel,
    Md: float | None = None, gamma0: float = GAMMA0, As_prime: float = 0, a_s_prime: float | None = None,
    edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check a section of a cap beam in bending, clause 8.4.3. The result has ``x``, ``z`` and ``Mu``.

    The clause does not say what to do if x < 2a's or the section is over-reinforced. The resistance of an ordinary beam
    is then reduced by the same factor as the lever arm. ``governs`` is that of ``flexure.check_rectangle``.
    """
    calc = _start_flexure("Cap beam in bending", concrete, l, Md, b=b, h=h, a_s=a_s, gamma0=gamma0)
    ordinary = check_rectangle(b=b, h=h, As=As, a_s=a_s, concrete=concrete, steel=steel, As_prime=As_prime,
                               a_s_prime=a_s_prime, edition=edition)  # fmt: skip
    calc.include(ordinary, quiet=True, settled=[STRENGTH, STRENGTH_BY_STRAINS])
    calc.let(**{name: ordinary.values[name] for name in ("As", "h0", "xb", "fsd", "rho", "rho_min")})
    calc.given("x", ordinary.x, "mm", "Depth of the block, as in an ordinary beam", "5.2.2")
    if ordinary.governs is FlexureCase.OVER_REINFORCED or "x1" in ordinary.values:
        calc.given("Mu0", ordinary.Mu, "kN·m", Words("Resistance of an ordinary beam ({case})", case=ordinary.governs))
        calc.step("z = alpha_d * Mu0 / (fsd * As)", "mm", "Its lever arm, reduced")
    else:
        calc.step("z = alpha_d * (h0 - 0.5 * x)", "mm", "Lever arm", _FLEXURE)
    calc.step("Mu = fsd * As * z", "kN·m", "Resistance", _FLEXURE)
    calc.verify("gamma0 * Md <= Mu", "kN·m", STRENGTH, _FLEXURE)
    if "Mu_s" in ordinary.values:
        calc.given("Mu_s", ordinary.Mu_s, "kN·m", "By strain compatibility, an ordinary beam gives less")
        calc.verify(f"gamma0 * Md <= {BLOCK_MARGIN} * alpha_d * Mu_s", "kN·m", STRENGTH_BY_STRAINS, OWN)
    calc.conclude(ordinary.governs)
    return calc


def design_cap_flexure(
    *, b: float, h: float, l: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Md: float,
    gamma0: float = GAMMA0, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Find the tension bars, ``As``: those of an ordinary beam under the moment divided by the lever arm's reduction.

    ``governs`` is that of ``flexure.design_rectangle``. No compression bars are counted.
    """
    calc = _start_flexure("Tension bars of a cap beam", concrete, l, Md, b=b, h=h, a_s=a_s, gamma0=gamma0)
    calc.step("Me = Md / alpha_d", "kN·m", "Design an ordinary beam with this as its Md")
    design = design_rectangle(b=b, h=h, a_s=a_s, concrete=concrete, steel=steel, Md=calc.Me, gamma0=gamma0,
                              edition=edition)  # fmt: skip
    calc.include(design)
    calc.let(Md=Md)  # the ordinary beam's Md is this one's Me
    calc.conclude(design.governs)
    return calc


def _start_shear(
    title: str, concrete: str | Concrete, steel: str | Steel, sizes: Mapping[str, float | None], edition: int,
    near_support: bool | None,
) -> tuple[Calculation, bool]:  # fmt: skip
    """Return the steps that a check shares with a design, and whether the section is large enough."""
    code = rules(edition)
    title = Words("{title}, {code}", title=title, code=code.code)
    calc = _web.start(title, concrete, steel, {**sizes, "Ap": 0, "alpha2": 1, "alpha3": 1})
    _add_cap_rules(calc, concrete)
    _web.add_member_rules(calc, edition, concrete, steel, tendons=False)
    require_between(10, calc.b * CLOSEST_STIRRUPS / 4, "mm²", Asv=calc.Asv)
    source = code.cite(_LIMIT)
    calc.given("k", code.cap_shear_constant, "", "Constant of the upper limit", source)
    calc.step("V_max = k * (l / h + 10.3) * sqrt(fcu_k) * b * h0", "kN", "Upper limit", source)
    fits = calc.verify("gamma0 * Vd <= V_max", "kN", "The web does not crush", source)
    _web.add_stirrup_rules(calc, steel, edition, near_support, tendons=False)
    if calc.s_max > 200:
        calc.given("s_max", 200, "mm", "A cap beam allows no more than this", _DETAILING)
    _web.add_steel_percentage(calc)
    calc.step("alpha = 0.05 * alpha1 * (14 - l / h)", "", "Factor for the short span", _SHEAR)
    return calc, fits


def check_cap_shear(
    *, b: float, h: float, l: float, As: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Asv: float,
    sv: float, edition: int, Vd: float | None = None, gamma0: float = GAMMA0, alpha1: float = 0.9,
    near_support: bool | None = None, dv: float | None = None, d: float | None = None,
) -> Calculation:  # fmt: skip
    """Check a cap beam in shear, clauses 8.4.4 and 8.4.5. The formula has no term for bent bars.

    ``steel`` is the grade of the stirrups. ``alpha1`` is 0.9 near a joint of a frame or an inner support, and 1 near a
    simple end support.

    Returns:
        A calculation with ``V_max``, ``Vcs`` and ``Vu``. Its ``governs`` is "web crushing", "detailing of stirrups" or
        "concrete and stirrups".
    """
    sizes = {"b": b, "h": h, "l": l, "a_s": a_s, "As": As, "Asv": Asv, "Vd": Vd, "gamma0": gamma0, "alpha1": alpha1}
    require_within(20, 5000, "mm", sv=sv)
    calc, fits = _start_shear("Cap beam in shear", concrete, steel, sizes | {"sv": sv}, edition, near_support)
    detailed = _web.add_stirrup_checks(calc) & _web.add_stirrup_size(calc, dv=dv, d=d)
    _web.add_stirrup_cover(calc)
    calc.step(f"tau = sqrt({_web.WEB_QUALITY} * rho_sv * fsv)", "MPa", "The fitted term of an ordinary web", _SHEAR)
    calc.step("Vcs = alpha * tau * b * h0", "kN", "Concrete and stirrups together", _SHEAR)
    calc.step("Vu = min(Vcs, V_max)", "kN", "Resistance, never above the upper limit")
    calc.verify("gamma0 * Vd <= Vu", "kN", "Strength", _SHEAR)
    if not fits or calc.Vcs >= calc.V_max:
        calc.conclude(ShearCase.CRUSHING)
    else:
        calc.conclude("concrete and stirrups" if detailed else ShearCase.DETAILING)
    return calc


def design_cap_stirrups(
    *, b: float, h: float, l: float, As: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Vd: float,
    Asv: float, edition: int, gamma0: float = GAMMA0, alpha1: float = 0.9, near_support: bool | None = None,
    dv: float | None = None, d: float | None = None,
) -> Calculation:  # fmt: skip
    """Find the widest spacing ``sv``, in whole centimetres. The arguments are those of :func:`check_cap_shear`.

    ``governs`` is "strength", "minimum stirrups" or "widest spacing"; or, when it is not ``ok``, "stirrups too small"
    or "section too small". The last has no ``sv``.
    """
    sizes = {"b": b, "h": h, "l": l, "a_s": a_s, "As": As, "Asv": Asv, "Vd": Vd, "gamma0": gamma0, "alpha1": alpha1}
    calc, fits = _start_shear("Stirrups of a cap beam", concrete, steel, sizes, edition, near_support)
    if not fits:
        calc.conclude(ShearCase.TOO_SMALL)
        return calc
    calc.step("s_rho = Asv / (b * rho_sv_min)", "mm", "Spacing at the least ratio", _web.DETAILING)
    if calc.Vd >= 1:
        calc.step("tau = gamma0 * Vd / (alpha * b * h0)", "MPa", "What the fitted term must reach", _SHEAR)
        calc.step(f"s_V = {_web.WEB_QUALITY} * Asv * fsv / (b * tau**2)", "mm", "Spacing that strength needs", _SHEAR)
    governs = _web.add_spacing(calc)
    thick = _web.add_stirrup_size(calc, dv=dv, d=d)
    _web.add_stirrup_cover(calc)
    calc.conclude(governs if thick else ShearCase.STIRRUPS_TOO_SMALL)
    return calc


def check_cap_cantilever(
    *, h: float, x: float, bc: float, a_s: float, steel: str | Steel, As: float | None = None,
    Fd: float | None = None, gamma0: float = GAMMA0, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check the top tie of a short cantilever, clause 8.4.6. Its strut is for ``strut_tie.check_strut``.

    Args:
        h: Depth at the column, mm.
        x: From the load to the column's face, mm. Beyond h the cantilever is an ordinary beam, and this refuses.
        bc: Width of the column, mm: for a round one, 0.8 of its diameter.
        a_s: From the top face to the top bars' centroid, mm.
        As: Their area, mm². Leave it out to find the area needed alone.
        Fd: Design load, N. Leave it out to find the resistance alone.

    Returns:
        A calculation with the tie's force ``Td``, the area ``As_req`` that it needs, and its resistance ``Tu``.
    """
    require_within(100, 100_000, "mm", bc=bc)
    _web.require_section(b=bc, h=h, a_s=a_s, gamma0=gamma0)
    require_within(0, h, "mm; a longer cantilever is an ordinary beam", x=x)
    if 0 < x < 5:
        raise InputError(f"x = {x:g} is far too small; it must be 0, or in mm, as in {x:g} * m")
    if As is not None:
        require_within(1, h**2, "mm²", As=As)
    if Fd is not None:
        require_within(0, 1e10, "N", Fd=Fd)
        _web.require_shear(bc * h, Fd=Fd)
    sizes = {"h": h, "x": x, "bc": bc, "As": As, "a_s": a_s, "Fd": Fd, "gamma0": gamma0}
    calc = Calculation("Short cantilever of a cap beam", **sizes, fsd=materials.steel(steel).fsd)
    calc.step("z = 0.9 * (h - a_s)", "mm", "Lever arm", _CANTILEVER)
    add_material_limits(calc, edition, None, steel)
    add_least_cover(calc)
    slope = math.tan(math.radians(25))
    calc.verify(f"z / (x + bc / 2) >= {slope:.4f}", "", "The strut rises at 25° or more", "B.2.3", quiet=True)
    calc.skip("Strength of the strut", "B.3.3")
    calc.skip("Minimum steel and anchorage of the top bars", "9.1.4, 9.1.12")
    calc.step("Td = Fd * (x + bc / 2) / z", "kN", "Force in the tie", _CANTILEVER)
    calc.step("As_req = gamma0 * Td / fsd", "mm²", "Area that it needs")
    calc.step("Tu = fsd * As", "kN", "Resistance of the top bars", _CANTILEVER)
    calc.verify("gamma0 * Td <= Tu", "kN", "Strength", _CANTILEVER)
    calc.conclude("tie")
    return calc


def check_cap_cracks(
    *, edition: int, environment: str, steel: str | Steel, b: float, h: float, l: float, As: float, a_s: float,
    d: float, c: float, Ms: float, Ml: float, welded: bool | None = None, epoxy: bool | None = None,
) -> Calculation:  # fmt: skip
    """Check the crack width as ``cracks.check_beam_cracks`` does, with C3 = (0.4 l/h + 1)/3 from clause 8.4.8."""
    sizes = checked_sizes(b=b, h=h, As=As, a_s=a_s) | {"l": l}
    check = start_beam("a cap beam", edition, environment, steel, sizes, d, c, Ms, Ml, welded, epoxy)
    _add_cap_rules(check.calc, None)
    check.calc.step("C3 = (0.4 * (l / h) + 1) / 3", "", "A cap beam has its own factor", "8.4.8")
    return check.finish(check.flanged_ratio())
