"""One loaded column of any shape: its guarded input, and the steps that every calculation opens with."""

from dataclasses import dataclass

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_nonnegative, require_number, require_positive
from rcbook.jtg._loads import is_next_to_nothing, require_in_scale
from rcbook.jtg.editions import rules
from rcbook.jtg.outline import FLANGES, Outline
from rcbook.jtg.slenderness import add_magnifier, stability_factor
from rcbook.jtg.strengths import Strengths
from rcbook.section import Section
from rcbook.words import Words


def column_outline(*, box: bool = False, **sizes: float) -> Outline:
    """Return a column's outline, having refused an impossible one. A flange that is not there has sizes of 0."""
    require_number(**sizes)
    shape = Outline(**sizes, box=box)
    require_between(50, 1e5, "mm", b=shape.b, h=shape.h)
    for width, thickness in FLANGES:
        if sizes.get(width) or sizes.get(thickness) or box:
            require_between(shape.b, 1e5, "mm (at least b)", **{width: sizes[width]})
            require_between(10, shape.h, "mm", **{thickness: sizes[thickness]})
    if shape.hf + shape.hf_prime >= shape.h:
        raise InputError(f"hf + hf_prime = {shape.hf + shape.hf_prime:g} must be less than h = {shape.h:g}")
    return shape


@dataclass(frozen=True, kw_only=True)
class Column:
    """Everything about a column but the areas of its steel."""

    shape: Outline
    a_s: float
    a_s_prime: float
    grades: Strengths
    Nd: float
    Md: float
    l0: float
    l0_out: float | None
    edition: int
    gamma0: float

    def __post_init__(self) -> None:
        shape, Nd, Md = self.shape, self.Nd, self.Md
        require_number(a_s=self.a_s, a_s_prime=self.a_s_prime, Nd=Nd, Md=Md, gamma0=self.gamma0)
        require_between(10, 0.9 * (shape.h - shape.yc), "mm (short of the centroid)", a_s=self.a_s)
        deepest = 0.9 * min(shape.yc, self.grades.beta * (shape.h - self.a_s) / 2)
        require_between(10, deepest, "mm (inside the compressed zone)", a_s_prime=self.a_s_prime)
        require_between(0.5, 2, gamma0=self.gamma0)
        require_positive(Nd=Nd)
        squash = self.grades.concrete.fcd * shape.area
        if not squash / 1000 <= Nd <= 100 * squash:
            raise InputError(
                f"Nd = {Nd:g} is out of scale with the {squash:.3g} N that crushes the concrete; "
                "it must be in N, and a member with almost no axial force is a beam"
            )
        if Md < 0:
            raise InputError(f"Md = {Md:g} is negative; give its size, with the primes on the face that it compresses")
        if is_next_to_nothing(Nd, squash) and Md < 10 * Nd:  # a heavy load in kN and kN m passes the other tests
            raise InputError(f"Nd = {Nd:g} and Md = {Md:g} are next to no load; they must be in N and N mm")
        require_in_scale(Nd=Nd, Md=Md, squash=squash)
        if self.l0_out is not None:
            require_number(l0_out=self.l0_out)
            require_between(100, 1e6, "mm", l0_out=self.l0_out)

    @property
    def clause(self) -> str:
        return "5.3.5" if self.shape.flanged else "5.3.4"

    @property
    def rows(self) -> tuple[float, float]:
        """The lengths between the corner bars of the far and the near layer, with the same cover at the sides."""
        shape = self.shape
        return (shape.bf or shape.b) - 2 * self.a_s, (shape.bf_prime or shape.b) - 2 * self.a_s_prime

    def section(self, As: float, As_prime: float, Asw: float, side_bars: int) -> Section:
        """Return the section with this steel, for the solver."""
        far, near = self.a_s, self.shape.h - self.a_s_prime
        web = [(0, far + (near - far) * (k + 1) / (side_bars + 1), Asw / side_bars) for k in range(side_bars)]
        return self.grades.section(self.shape.polygon(), [(0, far, As), (0, near, As_prime), *web])

    def open(self, titles: tuple[str, str, str], **areas: float) -> Calculation:
        """Return a calculation that has placed the force: its size N, and its distance e from the far steel.

        The titles are templates, for a rectangle, a flanged section and a box.
        """
        require_number(**areas)
        require_nonnegative(**areas)
        require_between(0, self.shape.area / 2, "mm² (half the section)", **areas)
        shape = self.shape
        sizes = {name: value for name, value in vars(shape).items() if name != "box"}
        calc = Calculation(
            Words(titles[shape.flanged + bool(shape.box)], code=rules(self.edition).code),
            **sizes, **areas, **self.grades.values,
            a_s=self.a_s, a_s_prime=self.a_s_prime, Nd=self.Nd, Md=self.Md, gamma0=self.gamma0,
        )  # fmt: skip
        if shape.flanged:
            calc.given("A", shape.area, "mm²", "Gross area")
            calc.given("yc", shape.yc, "mm", "Depth of its centroid")
            calc.given("i", shape.i, "mm", "Its radius of gyration")
        else:
            calc.let(A=shape.area, yc=shape.yc)
        calc.step("h0 = h - a_s", "mm", "Effective depth")
        calc.step("N = gamma0 * Nd", "kN", "Force to be carried")
        calc.step("e0 = Md / Nd", "mm", "Eccentricity from the centroid")
        add_magnifier(calc, e0=calc.e0, l0=self.l0, h=shape.h, h0=calc.h0, i=shape.i, edition=self.edition)
        arm = "h0 - yc" if shape.flanged else "h / 2 - a_s"
        calc.step(f"e = eta * e0 + {arm}", "mm", "From the force to the far steel", self.clause)
        return calc

    @property
    def phi_in(self) -> float:
        """The stability factor in the plane of bending."""
        shape = self.shape
        return stability_factor(l0=self.l0, i=shape.i) if shape.flanged else stability_factor(l0=self.l0, b=shape.h)

    def add_stability(self, calc: Calculation) -> None:
        """Add the stability factor across the plane of bending."""
        l0 = self.l0 if self.l0_out is None else self.l0_out
        name, size = ("i", self.shape.i_out) if self.shape.flanged else ("b", self.shape.b)
        note = Words("Stability factor out of plane, where l₀/{size} = {ratio:.3g}", size=name, ratio=l0 / size)
        calc.given("phi", stability_factor(l0=l0, **{name: size}), "", note, "table 5.3.1")
