"""The ties in the end zone of a post-tensioned member: clauses 8.2.1 to 8.2.5, which are new in 2018."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rcbook import materials
from rcbook.calculation import OWN, Calculation
from rcbook.guards import InputError, require_within
from rcbook.jtg._materials import add_material_limits
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.prestressed._limits import most_used
from rcbook.materials import Steel
from rcbook.words import Words

__all__ = ["Anchor", "check_end_zone"]

_TIES = {"b": "Steel against bursting", "s": "Steel against spalling", "et": "Steel against edge tension"}


@dataclass(frozen=True, kw_only=True)
class Anchor:
    """One anchor on the end face.

    Args:
        y: Height of its centre above the soffit, mm.
        a: Height of its plate, mm.
        Pd: Design force, N: 1.2 times the jacking force.
        theta: Slope of its tendon, rad, positive when the tendon falls as it enters the member. Left out, it is taken
            as 0, and listed as not checked.
    """

    y: float
    a: float
    Pd: float
    theta: float | None = None

    def __post_init__(self) -> None:
        require_within(20, 5000, "mm", a=self.a)
        require_within(self.a / 2, 100_000, "mm, for the plate to lie on the face", y=self.y)
        require_within(20_000, 1e8, "N", Pd=self.Pd)
        if self.theta is not None:
            require_within(-0.6, 0.6, "rad", theta=self.theta)


class _Group(NamedTuple):
    """The resultant of some anchors, with the fields of one."""

    y: float
    a: float
    Pd: float
    theta: float


def _groups(anchors: Sequence[Anchor], reach: float = math.inf) -> list[_Group]:
    """Replace each run of anchors that are closer than two plates, and than ``reach``, by its resultant."""
    runs: list[list[Anchor]] = []
    for anchor in sorted(anchors, key=lambda each: each.y):
        if runs and anchor.y - runs[-1][-1].y < min(anchor.a + runs[-1][-1].a, reach):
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
        theta=math.asin(math.fsum(each.Pd * math.sin(each.theta or 0) for each in run) / force),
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
    sv: float | None = None,
) -> Calculation:
    """Check the three ties of an end zone, in the plane of the web, with all of these anchors stressed.

    Anchors whose centres are less than two plates apart burst the end as one. The edge tension is that of the
    resultant of them all, so check each stage of stressing too.

    Clause 8.2.2 suits one group of anchors in a rectangle. It can give far too little for several groups, or for
    anchors below the high centroid of a T. So the book's own rule also holds the stirrups to the clause with e from
    mid-depth, and to the statics of a level cut. Where the code's formula turns negative, that e is used in it.

    Args:
        As_b: All the legs of the stirrups that resist bursting, mm².
        As_s: The bars up the end face, which resist spalling, mm².
        As_et: The bars along the edge far from the resultant, mm².
        centroid: Height of the section's centroid above the soffit, mm; by default h/2.
        sv: Spacing of the stirrups that resist bursting, mm.

    Returns:
        A calculation with the design ties ``T_b``, ``T_s`` and ``T_et``, before ``gamma0``; their resistances
        ``Tu_b``, ``Tu_s`` and ``Tu_et``; ``d_b``, from the face to the bursting tie; and the book's own bursting
        forces ``T_web`` and ``T_cut``. Its ``governs`` is the most heavily used of "bursting", "spalling" and "edge
        tension".
    """
    require_within(100, 100_000, "mm", h=h)
    axis = h / 2 if centroid is None else centroid
    require_within(h / 10, 0.9 * h, "mm", centroid=axis)
    if sv is not None:
        require_within(20, 2000, "mm", sv=sv)
    require_within(0.8, 1.5, "", gamma0=gamma0)
    require_within(0, 1e6, "mm²", As_b=As_b, As_s=As_s, As_et=As_et)
    if not (isinstance(anchors, Sequence) and anchors and all(isinstance(each, Anchor) for each in anchors)):
        raise InputError(f"anchors = {anchors!r} is not a list of one Anchor or more")
    for anchor in anchors:
        require_within(0, h - anchor.a / 2, "mm, for the plate to lie on the face", y=anchor.y)
    areas = {"As_b": As_b, "As_s": As_s, "As_et": As_et}
    bar = materials.steel(steel)
    calc = Calculation("Check of an end zone, JTG 3362-2018", h=h, gamma0=gamma0, fsd=bar.fsd, sv=sv, **areas)
    add_material_limits(calc, 2018, None, bar, prestressed=True)

    groups = _groups(anchors)
    worst = max(groups, key=lambda group: _add_bursting(Calculation("", h=h), group, axis))
    if len(groups) > 1:
        apart = Words("The anchors form {n} separate groups. The worst is {y:.0f} mm high.", n=len(groups), y=worst.y)
        calc.remark(apart, "8.2.2")
    elif len(anchors) > 1:
        calc.remark("The anchors are less than two plates apart, so they burst the end as one.", "8.2.2")
    _add_bursting(calc, worst, axis)
    _add_spalling(calc, anchors)
    _add_edge_tension(calc, _resultant(anchors), axis)
    for tie, name in _TIES.items():
        calc.values[f"Tu_{tie}"] = calc.fsd * areas[f"As_{tie}"]
        if calc.values[f"T_{tie}"]:
            clause = "8.2.1, 8.2.3, 8.2.4" if tie == "s" else "8.2.1"
            calc.verify(f"gamma0 * T_{tie} <= fsd * As_{tie}", "kN", name, clause)
    _add_own_bursting(calc, anchors, axis)

    if not calc.T_b:
        calc.require(As_b > 0, "Closed stirrups behind the anchors", "9.4.18")
    calc.verify("sv <= 120", "mm", "Spacing of the closed stirrups", "9.4.18", quiet=True)
    calc.skip("Earlier stages of stressing, and bearing under each plate", "8.2.1")
    if any(anchor.theta is None for anchor in anchors):
        calc.skip("Any slope of the tendons", "8.2.2")
    if centroid is None:
        calc.skip("Any flange, which would move the centroid", "8.2.2")
    calc.conclude(most_used(calc, As_b="bursting", As_s="spalling", As_et="edge tension"))
    return calc


def _add_bursting(calc: Calculation, group: _Group, centroid: float) -> float:
    distance = "Its distance from the centroid"
    if 2 * abs(group.y - centroid) + group.a > calc.h + 1e-6:
        calc.remark("So far from the centroid the code's formula is negative, and the end is taken as a rectangle.")
        centroid, distance = calc.h / 2, "Its distance from mid-depth"
    calc.given("Pd", group.Pd, "kN", "Anchor force")
    calc.given("a", group.a, "mm", "Height of plate that it acts on")
    calc.given("e", abs(group.y - centroid), "mm", distance)
    towards = group.theta if group.y >= centroid else -group.theta
    calc.given("alpha", towards + 0.0, "rad", "Its slope, positive towards that level")
    calc.step("gamma = 2 * e / h", "", "Relative eccentricity", "8.2.2")
    spread = "1 - gamma - a / h" if calc.gamma + calc.a / calc.h < 1 - 1e-9 else "0"  # a plate at the very edge
    formula = f"T_b = 0.25 * Pd * (1 + gamma)**2 * ({spread}) + 0.5 * Pd * abs(sin(alpha))"
    calc.step(formula, "kN", "Bursting force", "8.2.2")
    calc.step("d_b = max(0.5 * (h - 2 * e) + e * sin(alpha), 0)", "mm", "Its distance from the face", "8.2.2")
    return calc.T_b


def _add_own_bursting(calc: Calculation, anchors: Sequence[Anchor], centroid: float) -> None:
    web = max(_add_bursting(Calculation("", h=calc.h), group, calc.h / 2) for group in _groups(anchors))
    whole = _resultant(anchors)
    cut = _moment_on_a_cut(calc.h, anchors, centroid) / (calc.h / 2) + 0.5 * whole.Pd * abs(math.sin(whole.theta))
    calc.let(T_web=web, T_cut=cut)
    if max(web, cut) > calc.T_b * (1 + 1e-6) + 1:
        calc.given("T_web", web, "kN", "Bursting force by the clause, for the web alone", OWN)
        calc.given("T_cut", cut, "kN", "And by the statics of a level cut", OWN)
        calc.verify("gamma0 * max(T_web, T_cut) <= fsd * As_b", "kN", "Steel against the greater of these", OWN)


def _moment_on_a_cut(h: float, anchors: Sequence[Anchor], centroid: float) -> float:
    """Return the greatest moment of the beam's stresses below a level cut, less that of the plates.

    The section is a web, with as much thin flange on one face as puts its centroid where it is.
    """
    y, a, P = np.transpose([(each.y, each.a, each.Pd) for each in anchors])
    if centroid < h / 2:
        y, centroid = h - y, h - centroid
    flange = 2 * centroid / h - 1  # its share of the area
    i_squared = (1 - flange) * (h**2 / 12 + (centroid - h / 2) ** 2) + flange * (h - centroid) ** 2
    cut = np.linspace(0, h, 401)
    bending = P @ (y - centroid) / i_squared * (cut**3 / 6 - centroid * cut**2 / 2)
    beam = (1 - flange) / h * (P.sum() * cut**2 / 2 + bending)
    past_foot, past_head = (np.maximum(cut[:, None] - edge, 0) for edge in (y - a / 2, y + a / 2))
    return float((beam - (past_foot**2 - past_head**2) @ (P / (2 * a))).max())


def _add_spalling(calc: Calculation, anchors: Sequence[Anchor]) -> None:
    calc.values["P_max"] = max(anchor.Pd for anchor in anchors)
    calc.step("T_s = 0.02 * P_max", "kN", "Spalling force beside the largest anchor", "8.2.3")
    # Large plates can be close enough to burst as one, and still be more than h/2 apart.
    neighbours = dict.fromkeys(pair for reach in (math.inf, calc.h / 2) for pair in pairwise(_groups(anchors, reach)))
    for lower, upper in neighbours:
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
