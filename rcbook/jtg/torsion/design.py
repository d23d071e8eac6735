"""The steel of one closed cage under torsion, shear and bending: clauses 5.5.1 to 5.5.6, and 9.3.13."""

from rcbook.calculation import OWN, Calculation
from rcbook.guards import require_number, require_within
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.shear._web import ShearCase, add_spacing
from rcbook.jtg.torsion._cage import (
    ADDING,
    DETAILING,
    LEAST_ZETA,
    MOST_ZETA,
    PURE,
    PURE_STIRRUPS,
    TRUSS,
    WIDEST_GAP,
    Cage,
)
from rcbook.jtg.torsion.shape import Shape
from rcbook.materials import Concrete, Steel


def design_torsion(
    *,
    shape: Shape,
    cover: float,
    stirrup: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Td: float,
    edition: int,
    gamma0: float = GAMMA0,
    part: str = "web",
    Vd: float = 0,
    Md: float | None = None,
    As: float = 0,
    a_s: float | None = None,
    legs: int = 2,
    stirrup_steel: str | Steel | None = None,
    alpha1: float | None = None,
    alpha3: float = 1.0,
    near_support: bool | None = None,
    zeta: float = 1.2,
    d: float | None = None,
) -> Calculation:
    """Find the steel for one part of a reinforced shape, with stirrups of a chosen diameter.

    ``zeta``, from 0.6 to 1.7, is the strength ratio to aim for. The bars for bending are found unless ``As`` is given,
    and then they are checked. The other arguments are those of :func:`check_torsion`.

    Returns:
        A calculation with the spacing ``sv`` in whole centimetres, and ``As`` and ``Ast``. ``Ast`` is shared out
        evenly as ``Ast_row``, in at least ``n_row`` bars along the top and again along the bottom, and ``Ast_side``,
        for each of the ``n_side`` bars on each side between them. The bottom needs ``As`` too. Its ``governs`` is
        "strength", "minimum stirrups" or "widest spacing"; or, when it is not ``ok``, "stirrups too small",
        "detailing", "walls too thin", "section too small" or "bending". The last three have no ``sv`` or ``Ast``.
    """
    require_number(Td=Td)
    sizes = {"cover": cover, "stirrup": stirrup, "legs": legs, "Td": Td, "Vd": Vd, "Md": Md, "As": As}
    sizes |= {"gamma0": gamma0, "alpha1": alpha1, "alpha2": 1.0, "alpha3": alpha3, "zeta": zeta, "Ap": 0}
    cage = Cage("Design of a {part} in {actions}", edition, shape, part, concrete, steel, a_s, sizes)
    calc = cage.calc
    require_within(LEAST_ZETA, MOST_ZETA, "", zeta=zeta)
    allowed = cage.add_rules(stirrup_steel, near_support, d)
    unusable = cage.add_limits()
    if unusable or (cage.bent and not cage.add_bending(design=not As) and (allowed or not calc.As)):
        cage.conclude(unusable or "bending")
        return calc
    cage.add_shares()

    if alone := cage.needs_pure_minima():
        calc.step(f"s_rho = n * Asv1 / (b * {PURE_STIRRUPS})", "mm", "Spacing at the least ratio with less shear", OWN)
    else:
        calc.step(f"s_rho = n * Asv1 / ({cage.thickness} * rho_sv_min)", "mm", "Spacing at the least ratio", DETAILING)
    if cage.nominal:
        calc.let(a_T=0)
        calc.step("Ast = Ast_min", "mm²", "Longitudinal steel for torsion", DETAILING)
    else:
        calc.step(f"a_T = max(T - Tc, 0) / ({TRUSS})", "", "Stirrups for torsion, in mm² per mm of one leg", PURE)
        calc.step("Ast = max(zeta * fsv * a_T * Ucor / fsd, Ast_min)", "mm²", "Longitudinal steel for torsion", PURE)
    if alone:
        calc.step(f"Ast = max(Ast, {cage.pure_bars})", "mm²", "At least the minimum with less shear", OWN)
    if not cage.nominal and calc.a_T + calc.a_V > 0:
        need = "a_T + a_V" if cage.sheared else "a_T"
        calc.step(f"s_T = Asv1 / ({need})", "mm", "Spacing that strength needs", ADDING if cage.sheared else PURE)
    governs = add_spacing(calc)
    buildable = governs is not ShearCase.STIRRUPS_TOO_SMALL
    if buildable and cage.needs_truss():
        _match_stirrups(cage)
    buildable &= cage.add_stirrup_size(d)
    _share_out(cage)
    cage.conclude(ShearCase.STIRRUPS_TOO_SMALL if not buildable else governs if allowed else "detailing")
    return calc


def _match_stirrups(cage: Cage) -> None:
    """Add bars if ζ, with none of the stirrup taken by shear, would fall below its range."""
    calc = cage.calc
    if calc.fsd * calc.Ast < LEAST_ZETA * calc.fsv * calc.Asv1 / calc.sv * calc.Ucor:
        calc.step(f"Ast = {LEAST_ZETA} * fsv * (Asv1 / sv) * Ucor / fsd", "mm²", "More bars, to match these stirrups",
                  OWN if cage.sheared else PURE)  # fmt: skip


def _share_out(cage: Cage) -> None:
    """Give each bar the steel of the length of perimeter that is nearest to it."""
    calc = cage.calc
    # A flange's core leaves out the web, but its rows of bars run across it.
    width = "bcor" if cage.in_web else f"(bcor + {'b_box' if cage.shape.t_web else 'b'})"
    calc.step(f"n_row = ceil({width} / {WIDEST_GAP}) + 1", "", "Fewest bars along the top, or the bottom", DETAILING)
    calc.step(f"n_side = ceil(hcor / {WIDEST_GAP}) - 1", "", "Bars on each side, between the corners", DETAILING)
    calc.let(Ast_side=0)
    if calc.n_side:
        calc.step("Ast_side = Ast * hcor / ((n_side + 1) * Ucor)", "mm²", "Each of them", ADDING)
    sides = " - n_side * Ast_side" if calc.n_side else ""
    calc.step(f"Ast_row = Ast / 2{sides}", "mm²", "Along the top, and again along the bottom", ADDING)
