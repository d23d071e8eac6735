"""Ties, clause 5.4.1, and the rules that draw a straight line from a tie to a beam, clauses 5.4.3 and 5.4.4."""

import math

from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_between, require_number
from rcbook.jtg import _cage, circular
from rcbook.jtg._beam_detailing import add_least_ratio
from rcbook.jtg._loads import require_in_scale, require_millimetres
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.strengths import Strengths, strengths
from rcbook.materials import Concrete, Steel

CAP = 330  # MPa, where the cracks run right through the section
_THINNEST = 8  # mm, the least main bar that the code has anywhere


def start(title: str, values: Strengths, Nd: float | None, gamma0: float, **givens: float) -> Calculation:
    require_number(gamma0=gamma0, **givens)
    if Nd is not None:
        require_number(Nd=Nd)
        if Nd < 0 or (Nd == 0 and "Md" in givens):
            raise InputError(f"Nd = {Nd:g} is impossible; in these checks a tension is above 0")
    require_between(0.5, 2, gamma0=gamma0)
    return Calculation(title, **values.values, **givens, Nd=Nd, gamma0=gamma0)


def add_strength(calc: Calculation, *, capped: bool) -> None:
    if capped and calc.fsd > CAP:
        calc.step(f"fsd = min(fsd, {CAP})", "MPa", "Cracked right through, so the strength is capped")
    add_least_ratio(calc, "Least steel on a side in tension")


def verify_room(calc: Calculation, bars: str, gross: str) -> bool:
    """Return whether the bars take at most a quarter of the section: no rule of the code, but more cannot be built."""
    return calc.verify(f"{bars} <= {gross} / 4", "mm²", "Room for the bars", OWN, quiet=True)


def verify_layer(
    calc: Calculation, layer: str, *, area: float, length: float, depth: float, closed: bool = False
) -> None:
    """Verify that a row or a ring has room for its area, with the cover of a member that has no ties."""
    limits = Calculation("", As=area, As_max=_cage.room(length=length, depth=depth, closed=closed, edge=5))
    limits.verify("As <= As_max", "mm²", "Room for the layer", "9.3.3")
    calc.include(limits, layer, quiet=True)


def verify_detailing(calc: Calculation, values: Strengths, edition: int, depths: dict[str, float]) -> None:
    """Verify the materials, and the cover of each layer, whose depth is keyed by words for where it is."""
    for layer, depth in depths.items():
        _cage.verify_cover(calc, layer, depth=depth, edition=edition, d=_THINNEST, tie=0)
    if not depths:
        calc.skip("Cover", "9.1.1")
    calc.skip("Gaps between the bars", "9.3.3")
    calc.skip("Splices", "9.1.7")
    add_material_limits(calc, edition, values.concrete, values.steel)


def _require_area(calc: Calculation) -> None:
    require_between(2500, 1e10, "mm²", A=calc.A)
    if calc.values.get("Nd"):
        require_in_scale(Nd=calc.Nd, Md=calc.values.get("Md", 0), squash=calc.fcd * calc.A)


def _add_axial(calc: Calculation, name: str) -> None:
    _require_area(calc)
    require_between(1, calc.A / 2, "mm² (half the section)", As=calc.As)
    add_strength(calc, capped=True)
    calc.verify("As / 2 >= rho_min * A", "mm²", "Minimum steel, with half the bars on each side", "9.1.12")
    calc.step(f"{name} = fsd * As", "kN", "The bars alone carry a central pull", "5.4.1")
    verify_room(calc, "As", "A")


def conclude(calc: Calculation, governs: str, clause: str) -> Calculation:
    calc.verify("gamma0 * Nd <= Nu", "kN", "Resistance", clause)
    calc.conclude(governs)
    return calc


def check_axial(
    *, A: float, As: float, concrete: str | Concrete, steel: str | Steel, Nd: float | None = None,
    gamma0: float = GAMMA0, edition: int = 2018,
) -> Calculation:  # fmt: skip
    """Check a tie of gross area ``A``, whose bars together have the area ``As``, in mm². Its resistance is ``Nu``."""
    values = strengths(concrete=concrete, steel=steel)
    calc = start("Check of a tie", values, Nd, gamma0, A=A, As=As)
    _add_axial(calc, "Nu")
    verify_detailing(calc, values, edition, {})
    return conclude(calc, "axial tension", "5.4.1")


def design_axial(
    *, A: float, concrete: str | Concrete, steel: str | Steel, Nd: float, gamma0: float = GAMMA0, edition: int = 2018
) -> Calculation:
    """Find the area ``As`` of all the bars of a tie of gross area ``A``, in mm²."""
    values = strengths(concrete=concrete, steel=steel)
    calc = start("Design of a tie", values, Nd, gamma0, A=A)
    _require_area(calc)
    add_strength(calc, capped=True)
    calc.step("As_req = gamma0 * Nd / fsd", "mm²", "Steel for strength", "5.4.1")
    calc.step("As = max(As_req, 2 * rho_min * A)", "mm²", "Steel to provide, on two sides", "9.1.12")
    calc.verify("gamma0 * Nd <= fsd * As", "kN", "Resistance", "5.4.1")
    governs = "minimum steel" if calc.As > calc.As_req else "strength"
    calc.conclude(governs if verify_room(calc, "As", "A") else "section too small")
    verify_detailing(calc, values, edition, {})
    return calc


def check_circle(
    *,
    r: float,
    rs: float,
    As: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float,
    Md: float,
    gamma0: float = GAMMA0,
    edition: int = 2018,
) -> Calculation:
    """Check a round member in eccentric tension, clause 5.4.4 of 2018. Its resistance is ``Nu``.

    The arguments are those of ``circular.check_circle``. The edition sets only the materials and the cover.
    """
    circular.require_ring(r, rs, As)
    values = strengths(concrete=concrete, steel=steel)
    calc = start("Check of a circle in eccentric tension", values, Nd, gamma0, r=r, rs=rs, As=As, Md=Md)
    calc.step("e0 = abs(Md) / Nd", "mm", "Eccentricity")
    circular.add_resistance(calc, values, 2018, angle=math.pi / 2, force="")
    _add_axial(calc, "Nud")
    calc.step("Nu = 1 / (1 / Nud + e0 / Mu)", "kN", "A straight line from pure tension to pure bending", "5.4.4")
    verify_layer(calc, "", area=As, length=2 * math.pi * rs, depth=r - rs, closed=True)
    calc.skip("Eight bars or more", "5.3.8")
    verify_detailing(calc, values, edition, {"": r - rs})
    return conclude(calc, "eccentric tension", "5.4.4")


def check_biaxial(
    *,
    A: float,
    As: float,
    Mux: float,
    Muy: float,
    concrete: str | Concrete,
    steel: str | Steel,
    Nd: float | None = None,
    e0x: float,
    e0y: float,
    gamma0: float = GAMMA0,
    edition: int = 2018,
) -> Calculation:
    """Check a symmetrically reinforced rectangle pulled off both axes, clause 5.4.3 of 2018. Its resistance is ``Nu``.

    Args:
        A: Gross area, mm².
        As: Area of all the bars, mm².
        Mux: Resistance in pure bending to the moment that ``e0x`` causes, N mm.
        Muy: The same for ``e0y``, N mm.
        e0x: Eccentricity of the force along x, mm.
        e0y: The same along y, mm.
    """
    values = strengths(concrete=concrete, steel=steel)
    calc = start("Check of biaxial tension", values, Nd, gamma0, A=A, As=As, Mux=Mux, Muy=Muy, e0x=e0x, e0y=e0y)
    require_between(1e5, 1e14, "N mm", Mux=Mux, Muy=Muy)
    require_millimetres(e0x=e0x, e0y=e0y)
    _add_axial(calc, "Nud")
    calc.step("Nu = 1 / (1 / Nud + sqrt((e0x / Mux)**2 + (e0y / Muy)**2))", "kN", "Resistance", "5.4.3")
    verify_detailing(calc, values, edition, {})
    return conclude(calc, "biaxial tension", "5.4.3")
