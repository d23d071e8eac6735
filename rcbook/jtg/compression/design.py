"""The steel that a column needs at its two faces."""

from types import SimpleNamespace

from rcbook.calculation import Calculation
from rcbook.guards import InputError
from rcbook.jtg import _cage, _strain
from rcbook.jtg.axial import gain_of_bars, left_for_bars
from rcbook.jtg.compression import forces
from rcbook.jtg.compression.check import add_relative_depth, branch
from rcbook.jtg.compression.column import Column, column_outline
from rcbook.jtg.compression.forces import Step, Values, first, show, trial
from rcbook.jtg.compression.limits import Governs, verify_detailing, verify_member, verify_strains
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

_TITLES = (
    "Design of a rectangular column, {code}", "Design of a flanged column, {code}", "Design of a box column, {code}"
)  # fmt: skip
_NEAR: Step = (
    "As_prime = (N * e - Mc) / (fsd_prime * (h0 - a_s_prime))", "mm²", "Near steel, by moments about the far steel", ""
)  # fmt: skip
_FAR: Step = ("As = (Nc + fsd_prime * As_prime - N) / sigma_s", "mm²", "Far steel, from the sum of the forces", "")
_ESTIMATE: Step = (
    "xi_estimate = xi_b + (N - xi_b * fcd * b * h0)"
    " / ((N * e - 0.43 * fcd * b * h0**2) / ((beta - xi_b) * (h0 - a_s_prime)) + fcd * b * h0)",
    "", "The code's estimate of the relative depth, for work by hand", "5.3.4",
)  # fmt: skip


def _state(v: Values, x: float) -> list[Step]:
    return [forces.stress_step(v, x), *forces.concrete_steps(v, x)]


def _balancing(v: Values, x: float) -> SimpleNamespace:
    """Return the values at a depth x, with the near steel that balances the moment there."""
    return trial(v, [*_state(v, x), _NEAR], x=x)


def _shallow(calc: Calculation) -> str:
    calc.remark("The block would be shallower than 2a′s, so the near steel does not yield.", "5.3.6")
    show(calc, forces.shallow_steps(calc)[:-1])
    calc.step("As = N * e_prime / (sigma_s * (h0 - a_s_prime))", "mm²", "Far steel, by moments about the near steel")
    return branch(calc, shallow=True)


def _symmetric(calc: Calculation, plain: bool) -> str:
    def enough(x: float) -> bool:
        v = _balancing(calc, x)
        return v.Nc + (v.fsd_prime - v.sigma_s) * max(v.As_prime, 0) >= v.N

    shallow = enough(2 * calc.a_s_prime)
    x = 2 * calc.a_s_prime if shallow else first(enough, 2 * calc.a_s_prime, forces.deepest(calc))
    by_hand = plain and calc.fsd == calc.fsd_prime
    if by_hand:
        calc.step("x = N / (fcd * b)", "mm", "Depth of the block if both layers yield, and so cancel")
        add_relative_depth(calc)
    if shallow:
        governs = _shallow(calc)
        calc.step("As_prime = As", "mm²", "The same at the near face")
        return governs
    if not (by_hand and forces.is_large(calc, x)):
        if by_hand and _balancing(calc, x).As_prime > 0:
            calc.step(*_ESTIMATE)
        calc.given("x", x, "mm", "Depth of the block, from the equations of equilibrium")
        calc.step("xi = x / h0", "", "Relative depth")
    show(calc, [*_state(calc, x), _NEAR, ("As = As_prime", "mm²", "The same at the far face", "")])
    return branch(calc, shallow=False)


def _with_near_steel_known(calc: Calculation, plain: bool, balanced: float) -> str:
    def enough(x: float) -> bool:
        return _balancing(calc, x).As_prime <= calc.As_prime

    if enough(2 * calc.a_s_prime):
        return _shallow(calc)
    if plain:
        root = "x = h0 - sqrt(h0**2 - 2 * (N * e - fsd_prime * As_prime * (h0 - a_s_prime)) / (fcd * b))"
        calc.step(root, "mm", "Depth of the block, by moments about the far steel")
    else:
        x = first(enough, 2 * calc.a_s_prime, balanced)
        calc.given("x", x, "mm", "Depth of the block, by moments about the far steel")
    show(calc, [*_state(calc, calc.x)[:-1], _FAR])
    return branch(calc, shallow=False)


def _unsymmetric(calc: Calculation, plain: bool, near_least: float) -> str:
    depth = "xi_b * h0" if forces.is_large(calc, 2 * calc.a_s_prime) else "2 * a_s_prime"
    choice: Step = (f"x = {depth}", "mm", "Try the deepest block at which the far steel yields", "5.3.3")
    balanced = trial(calc, [choice]).x
    tried = trial(_balancing(calc, balanced), [_FAR])
    if tried.As_prime <= near_least or tried.As >= calc.As_least:
        show(calc, [choice, *forces.concrete_steps(calc, balanced), _NEAR])
        if tried.As_prime <= near_least:
            calc.given("As_prime", near_least, "mm²", "More than that is there anyway, so use it and find x again")
            return _with_near_steel_known(calc, plain, balanced)
        show(calc, [forces.stress_step(calc, balanced), _FAR])
        return branch(calc, shallow=False)

    def enough(x: float) -> bool:
        v = _balancing(calc, x)
        return v.Nc + v.fsd_prime * v.As_prime - v.sigma_s * v.As >= v.N

    calc.step("As = As_least", "mm²", "The far steel cannot be used at yield, so give it the least")
    x = first(enough, balanced, forces.deepest(calc))
    calc.given("x", x, "mm", "Depth of the block, by moments about the near steel and by trial")
    show(calc, [*_state(calc, x), _NEAR])
    return branch(calc, shallow=False)


def _least_areas(calc: Calculation, column: Column) -> tuple[Governs, Governs]:
    """Add the least far steel and the least steel in all, and return what sets each."""
    far = total = Governs.MINIMUM
    calc.step(f"As_min = {_cage.LEAST_SIDE} * A", "mm²", "Least steel at each face", "9.1.12")
    if (thinnest := _cage.bars_in_row(max(column.rows)) * _cage.SMALLEST) > calc.As_min:
        calc.given("As_min", thinnest, "mm²", "Raised to what a face of 12 mm bars holds", "9.6.1")
    calc.let(As_least=calc.As_min)
    formula = f"As_least = (N * e_far - {forces.FAR_CONCRETE}) / (fsd_prime * (h0 - a_s_prime))"
    far_face = [forces.FAR_ARM, (formula, "mm²", "Far steel that keeps its own face from crushing", "5.3.4")]
    if trial(calc, far_face).As_least > calc.As_min:
        show(calc, far_face)
        far = Governs.FAR_FACE

    calc.step(f"As_total = {_cage.least_ratio(column.grades)} * A", "mm²", "Least steel in all", "9.1.12")
    column.add_stability(calc)
    axial, note, clause = Governs.OUT_OF_PLANE, "More is needed out of plane", "5.3.10"
    if column.phi_in < calc.phi:
        calc.given("phi", column.phi_in, "", "That in the plane of bending is less, and replaces it", "table 5.3.1")
        axial, note, clause = Governs.AXIAL, "More is needed for the same force without its moment", "5.3.1"
    left = left_for_bars("N")
    rho = trial(calc, [(f"Ns = {left}", "", "", "")]).Ns / (calc.fsd_prime * calc.A)
    out = (f"As_total = ({left}) / {gain_of_bars(rho)}", "mm²", note, clause)
    if trial(calc, [out]).As_total > calc.As_total:
        calc.step(*out)
        total = axial
    return far, total


def _as_axial(v: Values) -> float:
    v = trial(v, As_total=v.As + v.As_prime)
    return trial(v, [forces.out_of_plane_step(v)]).Nu_out


def _make_good(calc: Calculation, symmetric: bool) -> float:
    """Add steel if raising one layer to a limit has moved the resultant the wrong way, as it can by a little.

    Return the resistance in the plane of bending.
    """

    def with_more(extra: float) -> float:
        v = trial(calc, As=calc.As + extra * symmetric, As_prime=calc.As_prime + extra)
        return min(forces.in_plane(v), _as_axial(v))

    resistance = forces.in_plane(calc)
    if min(resistance, _as_axial(calc)) >= calc.N * (1 - 1e-10):
        return resistance
    if with_more(calc.A) < calc.N:
        symmetric = True  # near steel alone cannot do it
    extra = first(lambda extra: with_more(extra) >= calc.N, 0, calc.A)
    calc.given("As_prime", calc.As_prime + extra, "mm²", "Raised until the section passes its check")
    if symmetric:
        calc.given("As", calc.As + extra, "mm²", "Raised by as much")
    return forces.in_plane(calc)


def _design(column: Column, symmetric: bool, As_prime: float) -> Calculation:
    calc = column.open(_TITLES, As_prime=As_prime, Asw=0)
    if symmetric and As_prime:
        raise InputError(f"As_prime = {As_prime:g} cannot be given for a symmetric design, which finds it")
    far, total = _least_areas(calc, column)
    plain = not column.shape.flanged
    governs = _symmetric(calc, plain) if symmetric else _unsymmetric(calc, plain, max(As_prime, calc.As_min))

    if calc.As < calc.As_least or (far is Governs.FAR_FACE and calc.As == calc.As_least):
        governs = far
    if calc.As < calc.As_least:
        calc.given("As", calc.As_least, "mm²", Words("Far steel, raised to its least ({case})", case=far))
    near_least = calc.As if symmetric else max(As_prime, calc.As_min)
    if calc.As_prime < near_least:
        note = "Near steel, raised to match" if symmetric else "Near steel, raised to its least"
        calc.given("As_prime", near_least, "mm²", note)
        governs = governs if symmetric or governs is Governs.FAR_FACE else Governs.MINIMUM
    if calc.As + calc.As_prime < calc.As_total:
        note = Words("Make up the total ({case})", case=total)
        calc.step("As = max(As, min(As_total - As_prime, As_total / 2))", "mm²", note)
        calc.step("As_prime = max(As_prime, As_total - As)", "mm²", "The rest of it")
        governs = total
    resistance = _make_good(calc, symmetric)
    if _strain.raise_steel(calc, lambda tried: verify_strains(tried, column), calc.A, "As_prime", "As"):
        governs, resistance = Governs.STRAINS, forces.in_plane(calc)

    calc.let(As_total=calc.As + calc.As_prime, xi=calc.x / calc.h0)
    rest = Calculation("", **calc.values | {"Nu": resistance})
    verify_strains(rest, column)
    verify_member(rest, column)
    calc.given("Nu", rest.Nu, "kN", "Resistance with this steel, by the check")
    carried = calc.verify("N <= Nu", "kN", "Resistance in the plane of bending", column.clause)
    calc.conclude(governs if calc.include(rest, quiet=True) and carried else Governs.TOO_SMALL)
    verify_detailing(calc, column)
    return calc


def design_rectangle(
    *, b: float, h: float, a_s: float, a_s_prime: float,
    concrete: str | Concrete, steel: str | Steel, Nd: float, Md: float, l0: float, edition: int,
    gamma0: float = GAMMA0, l0_out: float | None = None, symmetric: bool = False, As_prime: float = 0,
) -> Calculation:  # fmt: skip
    """Find ``As`` and ``As_prime`` for a rectangular column. The other arguments are those of ``check_rectangle``.

    The areas pass every condition of the check, or ``ok`` is False. ``governs`` is one of the check's cases, "minimum
    steel", "strain compatibility" if the book's own conditions ask for more, or "section too small" when more than 5 %
    is needed or a layer has no room for its bars. ``x`` belongs to the areas before any limit raised them. Check the
    bars that you then choose.

    Args:
        symmetric: Whether both faces get the same steel.
        As_prime: Steel that the near face has already, mm². It is raised if it is too little.
    """
    return design_flanged(
        b=b, h=h, a_s=a_s, a_s_prime=a_s_prime, concrete=concrete, steel=steel, Nd=Nd, Md=Md, l0=l0, edition=edition,
        gamma0=gamma0, l0_out=l0_out, symmetric=symmetric, As_prime=As_prime,
    )  # fmt: skip


def design_flanged(
    *, b: float, h: float, bf_prime: float = 0, hf_prime: float = 0, bf: float = 0, hf: float = 0, box: bool = False,
    a_s: float, a_s_prime: float,
    concrete: str | Concrete, steel: str | Steel, Nd: float, Md: float, l0: float, edition: int,
    gamma0: float = GAMMA0, l0_out: float | None = None, symmetric: bool = False, As_prime: float = 0,
) -> Calculation:  # fmt: skip
    """Find ``As`` and ``As_prime`` as ``design_rectangle`` does, for a T, I or box given as in ``check_flanged``."""
    column = Column(
        shape=column_outline(b=b, h=h, bf_prime=bf_prime, hf_prime=hf_prime, bf=bf, hf=hf, box=box),
        a_s=a_s, a_s_prime=a_s_prime, grades=strengths(concrete=concrete, steel=steel),
        Nd=Nd, Md=Md, l0=l0, l0_out=l0_out, edition=edition, gamma0=gamma0,
    )  # fmt: skip
    return _design(column, symmetric, As_prime)
