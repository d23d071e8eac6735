"""The resistance of a column whose steel is known."""

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_count
from rcbook.jtg.compression import forces
from rcbook.jtg.compression.column import Column, column_outline
from rcbook.jtg.compression.limits import Governs, verify_detailing, verify_member, verify_strains
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

_TITLES = (
    "Check of a rectangular column, {code}", "Check of a flanged column, {code}", "Check of a box column, {code}"
)  # fmt: skip


def branch(calc: Calculation, *, shallow: bool) -> str:
    """Return the name of the case that a block of depth ``calc.x`` belongs to."""
    size = "large eccentricity" if forces.is_large(calc, calc.x) else "small eccentricity"
    zone = forces.Zone.SHALLOW if shallow else forces.zone(calc, calc.x)
    return Words("{size}, {zone}", size=size, zone=zone) if zone else size


def add_relative_depth(calc: Calculation) -> None:
    large = Words("Relative depth, at most the balanced {xi_b:g}", xi_b=calc.xi_b)
    small = Words("Relative depth, above the balanced {xi_b:g}", xi_b=calc.xi_b)
    calc.step("xi = x / h0", "", large if forces.is_large(calc, calc.x) else small, "5.3.3")


def _near_face(calc: Calculation, column: Column) -> str:
    x = forces.block_depth(calc)
    if x is None:
        calc.remark("Equilibrium needs a block shallower than 2a′s, so the near steel does not yield.", "5.3.6")
        forces.show(calc, forces.shallow_steps(calc))
        calc.let(xi=calc.x / calc.h0)
        return branch(calc, shallow=True)
    if forces.is_large(calc, x) and not (column.shape.flanged or calc.Asw) and x > 2 * calc.a_s_prime * (1 + 1e-9):
        calc.step(*forces.PRIME_ARM[:3])
        steel = "Ms = fsd * As * e - fsd_prime * As_prime * e_prime"
        calc.step(steel, "kN·m", "Moment of the steel about the force, if both layers yield")
        root = "x = h0 - e + sqrt((h0 - e)**2 + 2 * Ms / (fcd * b))"
        calc.step(root, "mm", "Depth of the block that balances it")
    elif x == forces.deepest(calc):
        calc.given("x", x, "mm", "No depth brings the resultant as far back as the force, so all is compressed")
    else:
        calc.given("x", x, "mm", "Depth of the block at which the resultant passes through the force, by trial")
    add_relative_depth(calc)
    forces.show(calc, forces.resistance_steps(calc, x))
    return branch(calc, shallow=False)


def in_plane(column: Column, As: float, As_prime: float, Asw: float, side_bars: int) -> tuple[Calculation, str]:
    """Return the working as far as ``Nu`` by clauses 5.3.4 to 5.3.7, and the case that governs it."""
    calc = column.open(_TITLES, As=As, As_prime=As_prime, Asw=Asw)
    if As == 0:
        raise InputError("As = 0 is impossible; a reinforced column has steel at its far face")
    if Asw:
        require_count(1, side_bars=side_bars)
        calc.let(side_bars=side_bars)
        calc.step("fsw = min(fsd, fsd_prime)", "MPa", "Strength of the web bars")
        calc.step("hsw = h0 - a_s_prime", "mm", "Depth over which they are spread", "5.3.7")
        calc.step("omega = hsw / h0", "", "Its share of the effective depth", "5.3.7")
    governs = _near_face(calc, column)
    if forces.far_face_applies(calc, calc.x):
        forces.show(calc, forces.far_face_steps(calc))
        if calc.Nu_far < calc.Nu:
            calc.step("Nu = Nu_far", "kN", "The far face crushes first")
            governs = Governs.FAR_FACE
    return calc, governs


def check_rectangle(
    *, b: float, h: float, As: float, As_prime: float, a_s: float, a_s_prime: float,
    concrete: str | Concrete, steel: str | Steel, Nd: float, Md: float, l0: float, edition: int,
    gamma0: float = GAMMA0, l0_out: float | None = None, Asw: float = 0, side_bars: int | None = None,
) -> Calculation:  # fmt: skip
    """Check a rectangular column under an eccentric compression, clauses 5.3.4, 5.3.6, 5.3.7 and 5.3.10.

    The result holds ``Nu``, the resistance in the plane of bending at this eccentricity, and ``Nu_out``, that of an
    axial member across it; also ``eta``, ``e``, ``x``, ``xi`` and ``sigma_s`` (tension positive). Where the block would
    be shallower than 2a′s, ``x`` is 2a′s. ``governs`` is "large eccentricity" or "small eccentricity", followed where
    it applies by ", x < 2a′s" or ", x > h"; or else "far face" or "out of plane". If the plane of bending is the more
    slender, ``Nu`` is at most ``N_axial``, the tied column's, and is then governed by "axial compression".

    The book adds two conditions of its own, which leave ``Nu`` as the code gives it. With web bars or concrete above
    C50, the force may be at most 3 % over ``N_strain``, the section solver's. Beyond l0/h = 15 it may be at most
    10 % over ``N_column``, the greatest load that the column reaches as it deflects, and beyond 20 at most 5 %.

    Args:
        l0_out: Effective length across the plane of bending, mm, if it is not ``l0``.
        Asw: All the bars spread evenly between the two layers, mm².
        side_bars: How many of those lie on each side. Below four they are taken one by one, and not as a strip.
            Left out, they are four, the worst that clause 5.3.7 allows, and their gaps are not checked.
    """
    return check_flanged(
        b=b, h=h, As=As, As_prime=As_prime, a_s=a_s, a_s_prime=a_s_prime, concrete=concrete, steel=steel,
        Nd=Nd, Md=Md, l0=l0, edition=edition, gamma0=gamma0, l0_out=l0_out, Asw=Asw, side_bars=side_bars,
    )  # fmt: skip


def check_flanged(
    *, b: float, h: float, bf_prime: float = 0, hf_prime: float = 0, bf: float = 0, hf: float = 0, box: bool = False,
    As: float, As_prime: float, a_s: float, a_s_prime: float,
    concrete: str | Concrete, steel: str | Steel, Nd: float, Md: float, l0: float, edition: int,
    gamma0: float = GAMMA0, l0_out: float | None = None, Asw: float = 0, side_bars: int | None = None,
) -> Calculation:  # fmt: skip
    """Check a T, I or box column, clause 5.3.5. The other arguments and the result are those of ``check_rectangle``.

    The eccentricity is measured from the gross centroid. ``governs`` also says where the block ends: ", block in the
    flange", "web" or "far flange". Partly inside a wide far flange the code's block is unsafe, so a section that
    has one, and is loaded within its depth, is held to ``N_strain`` too.

    Leave out a flange that is not there. ``box`` says that the web is two walls at the edges of the narrower flange,
    which matters only out of plane.
    """
    column = Column(
        shape=column_outline(b=b, h=h, bf_prime=bf_prime, hf_prime=hf_prime, bf=bf, hf=hf, box=box),
        a_s=a_s, a_s_prime=a_s_prime, grades=strengths(concrete=concrete, steel=steel),
        Nd=Nd, Md=Md, l0=l0, l0_out=l0_out, edition=edition, gamma0=gamma0,
    )  # fmt: skip
    calc, governs = in_plane(column, As, As_prime, Asw, forces.STRIP_FROM if side_bars is None else side_bars)
    calc.verify("N <= Nu", "kN", "Resistance in the plane of bending", column.clause)
    verify_strains(calc, column)
    governs = verify_member(calc, column) or governs
    verify_detailing(calc, column, side_bars)
    calc.conclude(governs)
    return calc
