"""Cap beams of piers and abutments: clauses 8.4.3 to 8.4.6 and 8.4.8, and the stirrups' spacing of 9.6.5.

``l`` is the span between the columns' centres. The clauses are for 2.5 < l/h ≤ 5. Below 2.5 a check warns, and
outside 2 to 5 it refuses: a longer span is an ordinary beam, and a shorter one needs ``rcbook.jtg.strut_tie``. The
formulas are those of 2018. That 2004 had the same, but for one constant in the upper limit of shear, is unconfirmed.
The rest of clause 9.6.5 is left to the designer: the concrete's grade, the stirrups' size and the side bars.
Other arguments are as in ``rcbook.jtg.flexure``, ``rcbook.jtg.shear`` and ``rcbook.jtg.cracks``.
"""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_within, warn_outside
from rcbook.jtg.cracks.members import start_beam
from rcbook.jtg.editions import GAMMA0, rules
from rcbook.jtg.elastic_section import checked_sizes
from rcbook.jtg.flexure import check_rectangle, design_rectangle
from rcbook.jtg.shear import _web
from rcbook.materials import Concrete, Steel

__all__ = [
    "check_cap_cantilever", "check_cap_cracks", "check_cap_flexure", "check_cap_shear", "design_cap_flexure",
    "design_cap_stirrups",
]  # fmt: skip

_FLEXURE, _LIMIT, _SHEAR, _CANTILEVER = (f"clause 8.4.{number}" for number in (3, 4, 5, 6))
_CLOSEST = 50  # mm: no rule of the code, but concrete could hardly be placed through closer stirrups


def _require_short(l: float, h: float) -> None:
    require_within(40, 100_000, "mm", h=h)
    require_within(2 * h, 5 * h, "mm, that is 2h to 5h, for the rules of a cap beam", l=l)
    warn_outside(2.5, 5, "8.4.2", **{"l/h": l / h})


def _start_flexure(title: str, l: float, ordinary: Calculation) -> Calculation:
    """Begin from the calculation of an ordinary beam, which has guarded the section and its moment."""
    _require_short(l, ordinary.h)
    names = ("b", "h", "a_s", "h0", "xb", "fsd", "Md", "gamma0")
    calc = Calculation(title, l=l, **{name: ordinary.values[name] for name in names})
    calc.step("alpha_d = 0.75 + 0.05 * (l / h)", "", "Reduction of the lever arm", _FLEXURE)
    return calc


def check_cap_flexure(
    *, b: float, h: float, l: float, As: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Md: float,
    gamma0: float = GAMMA0, As_prime: float = 0, a_s_prime: float | None = None,
) -> Calculation:  # fmt: skip
    """Check a section of a cap beam in bending, clause 8.4.3. The result has ``x``, ``z`` and ``Mu``.

    The clause does not say what to do if x < 2a's or the section is over-reinforced. The resistance of an ordinary beam
    is then reduced by the same factor as the lever arm. ``governs`` is that of ``flexure.check_rectangle``.
    """
    ordinary = check_rectangle(b=b, h=h, As=As, a_s=a_s, concrete=concrete, steel=steel, Md=Md, gamma0=gamma0,
                               As_prime=As_prime, a_s_prime=a_s_prime)  # fmt: skip
    calc = _start_flexure("Cap beam in bending", l, ordinary)
    calc.values |= {"As": As, "rho": ordinary.rho, "rho_min": ordinary.rho_min}
    calc.given("x", ordinary.x, "mm", "Depth of the block, as in an ordinary beam", "5.2.2")
    if ordinary.governs == "over-reinforced":
        calc.require(False, "The tension bars yield", "5.2.2")
    if ordinary.governs == "over-reinforced" or "x1" in ordinary.values:
        calc.given("Mu0", ordinary.Mu, "kN·m", f"Resistance of an ordinary beam ({ordinary.governs})")
        calc.step("z = alpha_d * Mu0 / (fsd * As)", "mm", "Its lever arm, reduced")
    else:
        calc.step("z = alpha_d * (h0 - 0.5 * x)", "mm", "Lever arm", _FLEXURE)
    calc.step("Mu = fsd * As * z", "kN·m", "Resistance", _FLEXURE)
    calc.verify("rho >= rho_min", "%", "Minimum steel", "9.1.12")
    calc.verify("gamma0 * Md <= Mu", "kN·m", "Strength", _FLEXURE)
    calc.conclude(ordinary.governs)
    return calc


def design_cap_flexure(
    *, b: float, h: float, l: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Md: float,
    gamma0: float = GAMMA0,
) -> Calculation:  # fmt: skip
    """Find the tension bars, ``As``: those of an ordinary beam under the moment divided by the lever arm's reduction.

    ``governs`` is that of ``flexure.design_rectangle``. No compression bars are counted.
    """

    def ordinary(moment: float) -> Calculation:
        return design_rectangle(b=b, h=h, a_s=a_s, concrete=concrete, steel=steel, Md=moment, gamma0=gamma0)

    calc = _start_flexure("Tension bars of a cap beam", l, ordinary(Md))
    calc.step("Me = Md / alpha_d", "kN·m", "Design an ordinary beam with this as its Md")
    design = ordinary(calc.Me)
    own = dict(calc.values)
    calc.include(design)
    calc.values |= own
    calc.conclude(design.governs)
    return calc


def _start_shear(
    title: str, concrete: str | Concrete, steel: str | Steel, sizes: dict[str, float], edition: int, near_support: bool
) -> tuple[Calculation, bool]:
    """Return the steps that a check shares with a design, and whether the section is large enough."""
    code = rules(edition)
    _require_short(sizes["l"], sizes["h"])
    calc = _web.start(f"{title}, {code.code}", concrete, steel, sizes | {"Ap": 0, "alpha2": 1, "alpha3": 1})
    require_between(10, calc.b * _CLOSEST / 4, "mm²", Asv=calc.Asv)
    source = _LIMIT if edition == 2018 else f"{code.code}, unconfirmed"
    calc.given("k", code.cap_shear_constant, "", "Constant of the upper limit", source)
    calc.step("V_max = k * (l / h + 10.3) * sqrt(fcu_k) * b * h0", "kN", "Upper limit", source)
    fits = calc.verify("gamma0 * Vd <= V_max", "kN", "The web does not crush", source)
    _web.add_stirrup_rules(calc, steel, edition, near_support, tendons=False)
    if calc.s_max > 200:
        calc.given("s_max", 200, "mm", "A cap beam allows no more than this", "9.6.5")
    _web.add_steel_percentage(calc)
    calc.step("alpha = 0.05 * alpha1 * (14 - l / h)", "", "Factor for the short span", _SHEAR)
    return calc, fits


def check_cap_shear(
    *, b: float, h: float, l: float, As: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Vd: float,
    Asv: float, sv: float, edition: int, gamma0: float = GAMMA0, alpha1: float = 0.9, near_support: bool = False,
) -> Calculation:  # fmt: skip
    """Check a cap beam in shear, clauses 8.4.4 and 8.4.5. The formula has no term for bent bars.

    ``steel`` is the grade of the stirrups. ``alpha1`` is 0.9 near a joint of a frame or an inner support, and 1 near a
    simple end support. ``near_support`` applies the closer spacing that clause 9.3.12 asks for within h of a support.

    Returns:
        A calculation with ``V_max``, ``Vcs`` and ``Vu``. Its ``governs`` is "web crushing", "detailing of stirrups" or
        "concrete and stirrups".
    """
    sizes = {"b": b, "h": h, "l": l, "a_s": a_s, "As": As, "Asv": Asv, "Vd": Vd, "gamma0": gamma0, "alpha1": alpha1}
    calc, fits = _start_shear("Cap beam in shear", concrete, steel, sizes, edition, near_support)
    require_within(20, 5000, "mm", sv=sv)
    calc.values["sv"] = sv
    calc.step("rho_sv = Asv / (b * sv)", "%", "Stirrup ratio", _SHEAR)
    enough = calc.verify("rho_sv >= rho_sv_min", "%", "Minimum stirrups", _web.DETAILING)
    close = calc.verify("sv <= s_max", "mm", "Stirrup spacing")
    calc.step(f"tau = sqrt({_web.WEB_QUALITY} * rho_sv * fsv)", "MPa", "The fitted term of an ordinary web", _SHEAR)
    calc.step("Vcs = alpha * tau * b * h0", "kN", "Concrete and stirrups together", _SHEAR)
    calc.step("Vu = min(Vcs, V_max)", "kN", "Resistance, never above the upper limit")
    calc.verify("gamma0 * Vd <= Vu", "kN", "Strength", _SHEAR)
    crushes = not fits or calc.Vcs >= calc.V_max
    calc.conclude(
        "web crushing" if crushes else "concrete and stirrups" if enough and close else "detailing of stirrups"
    )
    return calc


def design_cap_stirrups(
    *, b: float, h: float, l: float, As: float, a_s: float, concrete: str | Concrete, steel: str | Steel, Vd: float,
    Asv: float, edition: int, gamma0: float = GAMMA0, alpha1: float = 0.9, near_support: bool = False,
) -> Calculation:  # fmt: skip
    """Find the widest spacing ``sv``, in whole centimetres. The arguments are those of :func:`check_cap_shear`.

    ``governs`` is "strength", "minimum stirrups" or "widest spacing"; or, when it is not ``ok``, "stirrups too small"
    or "section too small". The last has no ``sv``.
    """
    sizes = {"b": b, "h": h, "l": l, "a_s": a_s, "As": As, "Asv": Asv, "Vd": Vd, "gamma0": gamma0, "alpha1": alpha1}
    calc, fits = _start_shear("Stirrups of a cap beam", concrete, steel, sizes, edition, near_support)
    if not fits:
        calc.conclude("section too small")
        return calc
    calc.step("s_rho = Asv / (b * rho_sv_min)", "mm", "Spacing at the least ratio", _web.DETAILING)
    limits = {"s_max": "widest spacing", "s_rho": "minimum stirrups"}
    if calc.Vd >= 1:
        calc.step("tau = gamma0 * Vd / (alpha * b * h0)", "MPa", "What the fitted term must reach", _SHEAR)
        calc.step(f"s_V = {_web.WEB_QUALITY} * Asv * fsv / (b * tau**2)", "mm", "Spacing that strength needs", _SHEAR)
        limits["s_V"] = "strength"
    calc.step(f"sv = 10 * floor(min({', '.join(limits)}) / 10)", "mm", "The least of them, rounded down")
    buildable = calc.verify(f"sv >= {_CLOSEST}", "mm", "There is room to place the concrete")
    calc.conclude(limits[min(limits, key=calc.values.__getitem__)] if buildable else "stirrups too small")
    return calc


def check_cap_cantilever(
    *, h: float, x: float, bc: float, As: float, a_s: float, steel: str | Steel, Fd: float, gamma0: float = GAMMA0
) -> Calculation:
    """Check the top tie of a short cantilever, clause 8.4.6. Its strut is for ``strut_tie.check_strut``.

    Args:
        h: Depth at the column, mm.
        x: From the load to the column's face, mm. Beyond h the cantilever is an ordinary beam, and this refuses.
        bc: Width of the column, mm: for a round one, 0.8 of its diameter.
        As: Area of the top bars, mm².
        a_s: From the top face to their centroid, mm.
        steel: Their grade.
        Fd: Design load, N.
        gamma0: Importance factor.

    Returns:
        A calculation with the tie's force ``Td``, the area ``As_req`` that it needs, and its resistance ``Tu``.
    """
    require_within(100, 100_000, "mm", bc=bc)
    _web.require_section(b=bc, h=h, a_s=a_s, gamma0=gamma0)
    require_within(0, h, "mm; a longer cantilever is an ordinary beam", x=x)
    if 0 < x < 5:
        raise InputError(f"x = {x:g} is far too small; it must be 0, or in mm, as in {x:g} * m")
    require_within(1, h**2, "mm²", As=As)
    require_within(0, 1e10, "N", Fd=Fd)
    _web.require_shear(bc * h, Fd=Fd)
    sizes = {"h": h, "x": x, "bc": bc, "As": As, "a_s": a_s, "Fd": Fd, "gamma0": gamma0}
    calc = Calculation("Short cantilever of a cap beam", **sizes, fsd=_web.bar_grade(steel).fsd)
    calc.step("z = 0.9 * (h - a_s)", "mm", "Lever arm", _CANTILEVER)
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
    _require_short(l, h)
    sizes = checked_sizes(b=b, h=h, As=As, a_s=a_s) | {"l": l}
    check = start_beam("a cap beam", edition, environment, steel, sizes, d, c, Ms, Ml, welded, epoxy)
    check.calc.step("C3 = (0.4 * (l / h) + 1) / 3", "", "A cap beam has its own factor", "8.4.8")
    return check.finish(check.flanged_ratio())
