"""Local bearing on concrete that a mesh or a spiral confines, as under an anchor: clauses 5.7.1, 5.7.2 and 9.4.6.

The formulas are those of 2018, whose commentary says that their form is that of 2004.
"""

from dataclasses import dataclass

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_count, require_within
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.prestressed._limits import at_stressing
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Steel
from rcbook.words import Words

__all__ = ["Mesh", "Spiral", "check_bearing"]

_SIZE, _STRENGTH = "5.7.1", "5.7.2"


@dataclass(frozen=True, kw_only=True)
class Spiral:
    """A spiral under a plate, in mm.

    Args:
        d: Diameter of its bar.
        d_cor: Diameter of the core, inside the bar.
        s: Pitch.
        turns: How many.
    """

    d: float
    d_cor: float
    s: float
    turns: int

    def __post_init__(self) -> None:
        require_within(4, 40, "mm", d=self.d)
        require_within(40, 5000, "mm", d_cor=self.d_cor)
        require_within(self.d, 500, "mm", s=self.s)
        require_count(1, turns=self.turns)

    def _add_to(self, calc: Calculation) -> bool:
        calc.values |= {"d": self.d, "d_cor": self.d_cor, "s": self.s, "n": self.turns}
        calc.step("A_cor = pi * d_cor**2 / 4", "mm²", "Area of the core")
        calc.step("Ass1 = pi * d**2 / 4", "mm²", "Area of the spiral's bar")
        calc.step("rho_v = 4 * Ass1 / (d_cor * s)", "%", "Volume of steel over that of the core", _STRENGTH)
        room = "d_cor + 2 * d <= min(a + 2 * c_a, b + 2 * c_b)"
        fits = calc.verify(room, "mm", "The spiral fits in the plate's own concrete", OWN, quiet=True)
        return calc.verify("n >= 4", "", "Enough turns", _STRENGTH) and fits

    def _spans(self, a: float, b: float) -> bool:
        return self.d_cor >= max(a, b)


@dataclass(frozen=True, kw_only=True)
class Mesh:
    """Layers of square mesh under a plate, in mm. The core is l1 by l2.

    Args:
        d: Diameter of the bars.
        n1: How many bars of each layer run along l1.
        l1: Their length, inside the outer bars that cross them.
        n2: How many run along l2.
        l2: Their length.
        s: Spacing of the layers.
        layers: How many.
    """

    d: float
    n1: int
    l1: float
    n2: int
    l2: float
    s: float
    layers: int

    def __post_init__(self) -> None:
        require_within(4, 40, "mm", d=self.d)
        require_within(40, 10_000, "mm", l1=self.l1, l2=self.l2)
        require_within(2 * self.d, 500, "mm", s=self.s)
        require_count(2, n1=self.n1, n2=self.n2)
        require_count(1, layers=self.layers)
        for name, count, across in (("n1", self.n1, self.l2), ("n2", self.n2, self.l1)):
            if (count - 2) * self.d > across:
                raise InputError(f"{name} = {count} is impossible; so many bars do not fit in {across:g} mm")

    def _add_to(self, calc: Calculation) -> bool:
        calc.values |= {name: getattr(self, name) for name in ("d", "n1", "l1", "n2", "l2", "s")} | {"n": self.layers}
        calc.step("A_cor = l1 * l2", "mm²", "Area of the core")
        calc.step("As1 = pi * d**2 / 4", "mm²", "Area of one bar")
        ratio = "rho_v = (n1 * l1 + n2 * l2) * As1 / (A_cor * s)"
        calc.step(ratio, "%", "Volume of steel over that of the core", _STRENGTH)
        even = calc.verify("max(n1, n2) <= 1.5 * min(n1, n2)", "", "Much the same steel each way", _STRENGTH)
        return calc.verify("n >= 4", "", "Enough layers", _STRENGTH) and even

    def _spans(self, a: float, b: float) -> bool:
        return max(self.l1, self.l2) >= max(a, b) and min(self.l1, self.l2) >= min(a, b)


def check_bearing(
    *,
    a: float,
    b: float,
    c_a: float,
    c_b: float,
    indirect: Spiral | Mesh,
    concrete: str | Concrete,
    steel: str | Steel,
    Fld: float | None = None,
    gamma0: float = GAMMA0,
    ducts: float | None = None,
    fcu: float | None = None,
    edition: int = 2018,
) -> Calculation:
    """Check the concrete under a rectangular plate. One with ``ducts`` or ``fcu`` is a tendon's anchor.

    By the book's own rule, steel round a core that is narrower than the plate adds nothing.

    Args:
        a: One side of the loaded area, mm: the plate, as far as the load spreads through it at 45°.
        b: The other side, mm.
        c_a: Concrete beyond each end of side a, mm: to the nearer edge, or half way to the next plate if that is less.
        c_b: The same beyond each end of side b, mm.
        indirect: The confining steel.
        concrete: Its grade, which sets the factors for strong concrete.
        steel: The grade of the confining steel.
        Fld: Design force, N. For an anchor it is 1.2 times the greatest force in stressing. It may be left out.
        ducts: Area of the holes in the loaded area, mm².
        fcu: Cube strength at stressing, MPa, which sets the design strength. Left out under an anchor, it is the least
            that clause 7.2.3 allows.

    Returns:
        A calculation with the demand ``F``, in which ``gamma0`` is included, the upper limit ``F_max``, the confined
        strength ``F_cor`` and the lesser of them, ``Fu``; also ``beta`` and ``rho_v``. Its ``governs`` is "size of
        the plate", "confining steel" or "detailing".
    """
    grades = strengths(concrete=concrete, steel=steel)
    require_within(20, 10_000, "mm", a=a, b=b)
    for name, edge in (("c_a", c_a), ("c_b", c_b)):
        require_within(0 if edge == 0 else 1, 1e6, "mm, or 0", **{name: edge})
    if ducts is not None:
        require_within(0 if ducts == 0 else 200, 0.8 * a * b, "mm² (an area, not a diameter), or 0", ducts=ducts)
    require_within(0.8, 1.5, "", gamma0=gamma0)
    if Fld is not None:
        require_within(0, 1000 * a * b, "N", Fld=Fld)
        if 0 < Fld < 0.2 * a * b:
            raise InputError(f"Fld = {Fld:g} is far too small for this plate; it must be in N, as in {Fld:g} * kN")
    if not isinstance(indirect, Spiral | Mesh):
        raise InputError(f"indirect = {indirect!r} is not a Spiral or a Mesh")
    sizes = {"a": a, "b": b, "c_a": c_a, "c_b": c_b, "A_duct": ducts or 0, "Fld": Fld, "gamma0": gamma0}
    calc = Calculation("Check of local bearing", **sizes, fcd=grades.concrete.fcd, fsd=grades.steel.fsd)
    calc.values |= {"fcu_k": grades.concrete.fcuk, "eta_s": 1.0, "k": 2.0}
    anchor = bool(ducts) or fcu is not None
    add_material_limits(calc, edition, grades.concrete, grades.steel, prestressed=anchor)
    if anchor:
        young = at_stressing(calc, grades.concrete, edition, fcu=fcu)
        calc.given("fcd", young.fcd, "MPa", Words("Design strength at a cube strength of {fcu:g} MPa", fcu=young.fcuk),
                   _SIZE)  # fmt: skip
        calc.skip("A trumpet behind the plate, and a spiral as long as it", "9.4.6, 9.4.18")
    if ducts is None:
        calc.skip("The duct and the strength at stressing, if this is an anchor", _SIZE)
    calc.skip("Splitting of the concrete beyond the core", "8.2.1")
    if calc.fcu_k > 50:
        calc.step("eta_s = 1 - 0.008 * (fcu_k - 50)", "", "Strong concrete gains less from its surroundings", _SIZE)
        calc.step("k = 2 - (fcu_k - 50) / 100", "", "And less from the steel", "5.3.2")

    calc.step("F = gamma0 * Fld", "kN", "Force to be carried")
    calc.step("Al = a * b", "mm²", "Loaded area")
    calc.step("Aln = Al - A_duct", "mm²", "The same, less its holes")
    base = "Ab = (a + 2 * min(c_a, a, b)) * (b + 2 * min(c_b, a, b))"
    calc.step(base, "mm²", "Base area, concentric with the plate", "figure 5.7.1")
    calc.step("beta = sqrt(Ab / Al)", "", "Gain from the surrounding concrete", _SIZE)
    calc.step("F_max = 1.3 * eta_s * beta * fcd * Aln", "kN", "Upper limit", _SIZE)
    calc.verify("F <= F_max", "kN", "The plate is large enough", _SIZE)

    detailed = indirect._add_to(calc)
    detailed &= calc.verify("rho_v >= 0.005", "%", "Minimum confining steel", "9.4.6")
    calc.step("beta_cor = sqrt(min(A_cor, Ab) / Al)", "", "Gain from the core", _STRENGTH)
    strength = "F_cor = 0.9 * (eta_s * beta * fcd + k * rho_v * beta_cor * fsd) * Aln"
    calc.step(strength, "kN", "Strength of the confined concrete", _STRENGTH)
    calc.verify("F <= F_cor", "kN", "Strength", _STRENGTH)
    if not indirect._spans(a, b):
        note = "The core is narrower than the plate, so the concrete that crushes is not confined"
        calc.step("F_cor = 0.9 * eta_s * beta * fcd * Aln", "kN", note, OWN)
        calc.verify("F <= F_cor", "kN", "Strength without the confining steel", OWN)
    calc.values["Fu"] = min(calc.F_max, calc.F_cor)
    governs = "size of the plate" if calc.F_max < calc.F_cor else "confining steel"
    calc.conclude(governs if detailed else "detailing")
    return calc
