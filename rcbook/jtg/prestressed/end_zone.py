"""The ties in the end zone of a post-tensioned member: clauses 8.2.1 to 8.2.5, which are new in 2018."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_within
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.shear._web import bar_grade
from rcbook.materials import Steel
from rcbook.units import kN

__all__ = ["Anchor", "check_end_zone"]

_TIES = {"b": "bursting", "s": "spalling", "et": "edge tension"}


@dataclass(frozen=True, kw_only=True)
class Anchor:
    """One anchor on the end face.

    Args:
        y: Height of its centre above the soffit, mm.
        a: Height of its plate, mm.
        Pd: Design force, N: 1.2 times the jacking force.
        theta: Slope of its tendon, rad, positive when the tendon falls as it enters the member.
    """

    y: float
    a: float
    Pd: float
    theta: float = 0

    def __post_init__(self) -> None:
        require_within(20, 5000, "mm", a=self.a)
        require_within(self.a / 2, 100_000, "mm, for the plate to lie on the face", y=self.y)
        require_within(20_000, 1e8, "N", Pd=self.Pd)
        require_within(-0.6, 0.6, "rad", theta=self.theta)


class _Group(NamedTuple):
    """The resultant of some anchors, with the fields of one."""

    y: float
    a: float
    Pd: float
    theta: float


def _groups(anchors: Sequence[Anchor]) -> list[_Group]:
    """Replace each run of anchors that are closer than two plates by its resultant, on one tall plate."""
    runs: list[list[Anchor]] = []
    for anchor in sorted(anchors, key=lambda each: each.y):
        if runs and anchor.y - runs[-1][-1].y < anchor.a + runs[-1][-1].a:
            runs[-1].append(anchor)
        else:
            runs.append([anchor])
    return [_resultant(run) for run in runs]


def _resultant(run: Sequence[Anchor]) -> _Group:
    force = math.fsum(each.Pd for each in run)
    return _Group(
        y=math.fsum(each.Pd * each.y for each in run) / force,
        a=max(each.y + each.a / 2 for each in run) - min(each.y - each.a / 2 for each in run),
        Pd=force,
        theta=math.asin(math.fsum(each.Pd * math.sin(each.theta) for each in run) / force),
    )


def check_end_zone(
    *,
    h: float,
    anchors: Sequence[Anchor],
    steel: str | Steel,
    As_b: float,
    As_s: float,
    As_et: float = 0,
    centroid: float | None = None,
    gamma0: float = GAMMA0,
) -> Calculation:
    """Check the three ties of an end zone, in the plane of the web, with all of these anchors stressed.

    Anchors whose centres are less than two plates apart act as one. The edge tension is that of the resultant of them
    all, so check each stage of stressing too. Clause 9.4.18 also wants the bursting stirrups closed, and at most
    120 mm apart, which is not checked.

    The formulas suit a rectangle. With anchors below the high centroid of a T, the bursting force can come out far
    too small, so a remark says when the stirrups would fail with e measured from mid-depth. Where the code's formula
    turns negative, that e is used. Both are the book's reading.

    Args:
        h: Depth of the end section, mm.
        anchors: The anchors.
        steel: The grade of the ties.
        As_b: All the legs of the stirrups that resist bursting, mm².
        As_s: The bars up the end face, which resist spalling, mm².
        As_et: The bars along the edge far from the resultant, mm².
        centroid: Height of the section's centroid above the soffit, mm; by default h/2.
        gamma0: Importance factor.

    Returns:
        A calculation with the design ties ``T_b``, ``T_s`` and ``T_et``, before ``gamma0``; their resistances
        ``Tu_b``, ``Tu_s`` and ``Tu_et``; and ``d_b``, from the face to the bursting tie. Its ``governs`` is the most
        heavily used of "bursting", "spalling" and "edge tension".
    """
    require_within(100, 100_000, "mm", h=h)
    centroid = h / 2 if centroid is None else centroid
    require_within(h / 10, 0.9 * h, "mm", centroid=centroid)
    require_within(0.8, 1.5, "", gamma0=gamma0)
    require_within(0, 1e6, "mm²", As_b=As_b, As_s=As_s, As_et=As_et)
    if not (isinstance(anchors, Sequence) and anchors and all(isinstance(each, Anchor) for each in anchors)):
        raise InputError(f"anchors = {anchors!r} is not a list of one Anchor or more")
    for anchor in anchors:
        require_within(0, h - anchor.a / 2, "mm, for the plate to lie on the face", y=anchor.y)
    areas = {"As_b": As_b, "As_s": As_s, "As_et": As_et}
    calc = Calculation("Check of an end zone, JTG 3362-2018", h=h, gamma0=gamma0, fsd=bar_grade(steel).fsd, **areas)

    groups = _groups(anchors)
    worst = max(groups, key=lambda group: _add_bursting(Calculation("", h=h), group, centroid))
    if len(groups) > 1:
        calc.remark(f"The anchors form {len(groups)} separate groups. The worst is {worst.y:.0f} mm high.", "8.2.2")
    elif len(anchors) > 1:
        calc.remark("The anchors are less than two plates apart, so they act as one.", "8.2.2")
    _add_bursting(calc, worst, centroid)
    as_rectangle = max(_add_bursting(Calculation("", h=h), group, h / 2) for group in groups)
    if gamma0 * calc.T_b <= calc.fsd * As_b < gamma0 * as_rectangle:
        calc.remark(f"Caution: with e from mid-depth that force is {as_rectangle / kN:.0f} kN, too much for As_b.")
    _add_spalling(calc, anchors, groups)
    _add_edge_tension(calc, _resultant(anchors), centroid)

    for tie, name in _TIES.items():
        calc.values[f"Tu_{tie}"] = calc.fsd * areas[f"As_{tie}"]
        if calc.values[f"T_{tie}"]:
            calc.verify(f"gamma0 * T_{tie} <= fsd * As_{tie}", "kN", f"Steel against {name}", "8.2.1")
    calc.conclude(_TIES[max(_TIES, key=lambda tie: calc.values[f"T_{tie}"] / (calc.values[f"Tu_{tie}"] or 1))])
    return calc


def _add_bursting(calc: Calculation, group: _Group, centroid: float) -> float:
    origin = "the centroid"
    if 2 * abs(group.y - centroid) + group.a > calc.h + 1e-6:
        calc.remark("So far from the centroid the code's formula is negative, and the end is taken as a rectangle.")
        centroid, origin = calc.h / 2, "mid-depth"
    calc.given("Pd", group.Pd, "kN", "Anchor force")
    calc.given("a", group.a, "mm", "Height of plate that it acts on")
    calc.given("e", abs(group.y - centroid), "mm", f"Its distance from {origin}")
    towards = group.theta if group.y >= centroid else -group.theta
    calc.given("alpha", towards + 0.0, "rad", f"Its slope, positive towards {origin}")
    calc.step("gamma = 2 * e / h", "", "Relative eccentricity", "8.2.2")
    spread = "1 - gamma - a / h" if calc.gamma + calc.a / calc.h < 1 - 1e-9 else "0"  # a plate at the very edge
    formula = f"T_b = 0.25 * Pd * (1 + gamma)**2 * ({spread}) + 0.5 * Pd * abs(sin(alpha))"
    calc.step(formula, "kN", "Bursting force", "8.2.2")
    calc.step("d_b = max(0.5 * (h - 2 * e) + e * sin(alpha), 0)", "mm", "Its distance from the face", "8.2.2")
    return calc.T_b


def _add_spalling(calc: Calculation, anchors: Sequence[Anchor], groups: Sequence[_Group]) -> None:
    calc.values["P_max"] = max(anchor.Pd for anchor in anchors)
    calc.step("T_s = 0.02 * P_max", "kN", "Spalling force beside the largest anchor", "8.2.3")
    for lower, upper in pairwise(groups):
        if upper.y - lower.y > calc.h / 2:
            calc.given("s", upper.y - lower.y, "mm", "Two anchors or groups are more than h/2 apart")
            calc.given("P_m", (lower.Pd + upper.Pd) / 2, "kN", "Their mean force")
            calc.step("T_s = max(0.45 * P_m * (2 * s / h - 1), T_s)", "kN", "Spalling force between them", "8.2.4")


def _add_edge_tension(calc: Calculation, resultant: _Group, centroid: float) -> None:
    calc.values |= {"P": resultant.Pd, "e_P": abs(resultant.y - centroid)}
    calc.step("gamma_P = 2 * e_P / h", "", "Relative eccentricity of all the anchors together", "8.2.5")
    if calc.gamma_P > 1 / 3:
        calc.step("T_et = (3 * gamma_P - 1)**2 * P / (12 * gamma_P)", "kN", "Edge tension", "8.2.5")
    else:
        calc.given("T_et", 0, "kN", "That is at most 1/3, so no edge is in tension", "8.2.5")
