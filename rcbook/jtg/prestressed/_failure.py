"""A prestressed section whose top is crushing: the steps that bending and eccentric compression share."""

import math

from rcbook import data, materials
from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_within
from rcbook.jtg.compression.forces import Step, Values
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress, section_of
from rcbook.jtg.strengths import strengths
from rcbook.materials import Concrete, Tendon

TOP_BARS = ("fsd_prime * As_prime", "a_s_prime")  # a push, and its depth
TOP_TENDONS = ("(fpd_prime - sigma_p0_prime) * Ap_prime", "a_p_prime")
Push = tuple[str, str]


def balanced_depth(*, concrete: str | Concrete, tendon: str | Tendon, sigma_p0: float | None = None) -> float:
    """Return ξb for tendons: the depth of the block, over h0, at which they yield as the concrete crushes.

    With ``sigma_p0``, their stress when the concrete beside them has none, this is the formula of clause 5.3.3, for
    columns. Without it, this is table 5.2.1, for beams, which has no threaded bars above C70.
    """
    grades = strengths(concrete=concrete, steel="HRB400")
    steel = materials.tendon(tendon)
    if sigma_p0 is not None:
        require_within(0, steel.fpk, "MPa", sigma_p0=sigma_p0)
        offset = 0 if steel.kind == "threaded bar" else 0.002
        strain = max(offset + (steel.fpd - sigma_p0) / steel.Ep, 0)
        return grades.beta / (1 + strain / grades.eps_cu)
    column = max(50, 10 * math.ceil(grades.concrete.fcuk / 10))
    rows = {row.kind: vars(row) for row in data.table("ultimate-balanced-depth")}
    xi_b = rows[require_choice("kind", steel.kind, rows)].get(f"C{column}")
    if xi_b is None:
        raise InputError(f"concrete = {grades.concrete.grade} is beyond table 5.2.1 for {steel.grade}")
    return xi_b


def start(title: str, state: Prestress, gamma0: float) -> Calculation:
    """Return a calculation that holds the section's sizes and strengths, and the depths ``hp`` and ``hs``."""
    section = section_of(state)
    require_within(0.8, 1.5, "", gamma0=gamma0)
    tendon = section.prestressing
    names = "h Ap a_p Ap_prime a_p_prime As a_s As_prime a_s_prime sigma_p0 sigma_p0_prime"
    calc = Calculation(title, gamma0=gamma0, fpd=tendon.fpd, fpd_prime=tendon.fpd_prime, Ep=tendon.Ep)
    calc.values |= {name: state.values[name] for name in names.split()}
    calc.values |= strengths(concrete=section.mix, steel=section.bar).values
    calc.values |= {"hp": calc.h - calc.a_p, "hs": calc.h - calc.a_s}
    return calc


def add_effective_depth(calc: Calculation, tendons: str = "fpd", bars: str = "fsd") -> None:
    """Add ``h0``, the depth of the resultant of the bottom steel at these stresses."""
    if calc.As:
        pulls = f"{tendons} * Ap", f"{bars} * As"
        mean = f"({pulls[0]} * a_p + {pulls[1]} * a_s) / ({pulls[0]} + {pulls[1]})"
        calc.step(f"a = {mean}", "mm", "Height of the resultant of the tendons and bars")
    calc.step(f"h0 = h - {'a' if calc.As else 'a_p'}", "mm", "Effective depth")


def block(section: PrestressedSection, x: float) -> tuple[float, float]:
    """Return the area of concrete within x of the top, and the depth of its centroid."""
    area, moment, _ = section._concrete_above(section.h - x)
    return (float(area), float(section.h - moment / area)) if area > 0 else (0.0, 0.0)


def plain_width(section: PrestressedSection, x: float) -> float | None:
    """Return the width of a block x deep if it is a rectangle."""
    b = section.width(section.h)
    return b if b >= 1 and (x <= 0 or math.isclose(block(section, x)[0], b * x, rel_tol=1e-6)) else None


def stress_steps(v: Values) -> list[Step]:
    """The stresses in the bottom steel by plane sections, with tension positive."""
    tendons = "sigma_p = max(sigma_p0 - fpd_prime, min(sigma_p0 + eps_cu * Ep * (beta * hp / x - 1), fpd))"
    bars = "sigma_s = max(-fsd_prime, min(eps_cu * Es * (beta * hs / x - 1), fsd))"
    steps: list[Step] = [(tendons, "MPa", "Stress in the tendons, tension positive", "5.1.5")]
    return steps + [(bars, "MPa", "Stress in the bars, tension positive", "5.1.5")] * bool(v.As)


def top_steel(v: Values) -> tuple[list[Push], list[Push]]:
    """Return the top steel that pushes, and that which still pulls, at the code's compressive strengths."""
    bars, tendons = [TOP_BARS] * bool(v.As_prime), [TOP_TENDONS] * bool(v.Ap_prime)
    return (bars + tendons, []) if v.fpd_prime > v.sigma_p0_prime else (bars, tendons)


def add_push_depth(calc: Calculation, pushing: list[Push]) -> None:
    """Add ``a_prime``, the depth of the resultant of some top steel."""
    moment = " + ".join(f"{force} * {depth}" for force, depth in pushing)
    mean = pushing[0][1] if len(pushing) == 1 else f"({moment}) / ({total(pushing)[3:]})"
    calc.step(f"a_prime = {mean}", "mm", "Depth of the top steel's resultant", "5.2.2")


def total(steel: list[Push], sign: str = "+") -> str:
    """Return the forces of some top steel, as terms to append to a sum."""
    return "".join(f" {sign} {force}" for force, _ in steel)


def moments(steel: list[Push], about: str = "h0") -> str:
    """Return their moments about a point at some depth, as terms to append to a sum."""
    return "".join(f" + {force} * ({about} - {depth})" for force, depth in steel)
