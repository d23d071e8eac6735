"""The book's own conditions on a member, by strain compatibility, for where the code promises too much."""

from collections.abc import Callable
from dataclasses import replace
from typing import cast

import numpy as np
from numpy.typing import NDArray

from rcbook.calculation import OWN, Calculation
from rcbook.jtg._cage import MOST_TOTAL
from rcbook.jtg.strengths import Strengths
from rcbook.laws import ParabolaRectangle
from rcbook.section import Section
from rcbook.section.roots import find_roots

STRENGTH_BY_STRAINS = "Strength by strain compatibility"
BLOCK_MARGIN = 1.03  # up to C60 the stress block is about 1.5 % generous for a rectangular beam, 2 to 3 % for a column
CIRCLE_MARGIN = 1.05  # and 4 to 5 % for an ordinary circle
_COLUMN_MARGIN = 1.05  # a design curve is softer than real concrete, which makes a followed column harsher still
_PIER_MARGIN = 1.1  # a lightly reinforced pier's force moves this much for a few per cent of its arm
_CREEP = 1.25  # on the concrete's strains, as in the commentary on the magnifier
_SLENDER, _VERY_SLENDER = 15, 20  # l0/h
_OFF_THE_AXIS = 0.003  # e0/h; a perfectly straight column never starts to buckle
_HOPELESS = 15  # a column that holds less than a sixteenth of its section's load is given none
_STEPS = 12  # along half the column


def is_worth_solving(rho: float) -> bool:
    """Whether a steel ratio is anywhere near the code's limits. Far outside them a column fails on that alone."""
    return 0.001 < rho < 0.15


def has_flattering_block(grades: Strengths) -> bool:
    """Whether the concrete is above C50, where its curve is less full and the block keeps its whole stress."""
    return grades.concrete.fcuk > 50


def verify_section(
    calc: Calculation, section: Section, *, ex: float = 0, ey: float, margin: float = BLOCK_MARGIN
) -> None:
    """Verify a calculation's ``Nd`` against the section's resistance by plane sections, which is ``N_strain``."""
    note = "Resistance by strain compatibility, since the code's formulas can overrate this section"
    calc.given("N_strain", section.eccentric_capacity(ex=ex, ey=ey).N, "kN", note, "section solver")
    calc.verify(f"gamma0 * Nd <= {margin} * N_strain", "kN", "Resistance by strain compatibility", OWN)


def is_long(calc: Calculation) -> bool:
    """Whether to follow a reinforced column. The eccentricity has no say, or a change of load could escape it."""
    return calc.l0 / calc.h > _SLENDER


def follow_column(calc: Calculation, section: Section, Ec: float) -> None:
    """Verify a slender column against ``N_column``, the most that it carries when it is followed as it deflects.

    The calculation holds the load and the magnifier's sizes. The design curve's softness would fail sound piers, so
    short of a very slender column the curve starts at the concrete's true modulus ``Ec``.
    """
    margin = _COLUMN_MARGIN
    if calc.l0 / calc.h <= _VERY_SLENDER:
        law = cast(ParabolaRectangle, section.concrete)
        stiff = replace(law, n=min(Ec * law.eps0 / law.fc, 4))  # the law allows no more
        section, margin = replace(section, concrete=stiff), _PIER_MARGIN
    e0 = max(calc.Md / calc.Nd, _OFF_THE_AXIS * calc.h)
    note = "Greatest load of the deflecting column, since the magnifier can overrate it"
    calc.given("N_column", _greatest_load(section, e0, calc.l0), "kN", note, "section solver")
    calc.verify(f"gamma0 * Nd <= {margin} * N_column", "kN", "Stability of the deflecting column", OWN)


def _greatest_end_arm(section: Section, N: float, l0: float, way: int) -> float:
    response = section.moment_curvature(N=N, points=40, angle=0 if way > 0 else np.pi)
    arms, dz = way * response.Mx / N, l0 / 2 / _STEPS
    arm, slope = arms, -response.curvature * dz / 2
    for _ in range(_STEPS):
        arm = arm + slope * dz
        slope = slope - np.interp(arm, arms, response.curvature) * dz
    return float(arm.max())


def _greatest_load(section: Section, e0: float, l0: float) -> float:
    """Return the most that a pinned column carries at a positive end eccentricity, with the magnifier's creep.

    It may also bow towards the force, as unequal steel can make it do.
    """
    law = cast(ParabolaRectangle, section.concrete)
    crept = replace(section, concrete=replace(law, eps0=_CREEP * law.eps0, eps_cu=_CREEP * law.eps_cu))

    def bowing(way: int, most: float) -> float:
        # The arm that a column can hold is nearly straight in 1/N, so the search is quick in that.
        def reserve(loss: float) -> float:
            return 1 - way + _greatest_end_arm(crept, most / (1 + loss), l0, way) / e0

        loss = least_that_suffices(reserve, _HOPELESS)
        return most / (1 + loss) if loss < _HOPELESS else 0

    forwards = bowing(1, 0.999 * crept.eccentric_capacity(ey=e0).N)
    return bowing(-1, forwards) if forwards else 0


def least_that_suffices(reserve: Callable[[float], float], most: float, tolerance: float = 1e-4) -> float:
    """Return the least amount, from 0 to ``most``, whose ``reserve`` reaches 1; or ``most`` if that falls short too."""
    aim = 1 + 2 * tolerance  # just above, so that the search ends on the safe side
    if (at_none := reserve(0)) >= 1:
        return 0
    if (at_most := reserve(most)) <= aim:
        return most

    def excess(amounts: NDArray, _: NDArray) -> NDArray:
        return np.array([reserve(float(amounts[0])) - aim])

    low, high, short, over = np.array([[0], [most], [at_none - aim], [at_most - aim]], dtype=float)
    return float(find_roots(excess, low, high, short, over, tolerance)[0])


def raise_steel(calc: Calculation, verify: Callable[[Calculation], None], gross: float, *layers: str) -> bool:
    """Add the same area to each named layer until the conditions of ``verify`` hold. Return whether any was needed."""

    def reserve(extra: float) -> float:
        tried = Calculation("", **calc.values | {layer: calc.values[layer] + extra for layer in layers})
        verify(tried)
        return min((condition.limit / condition.demand for condition in tried.conditions), default=1)

    most = MOST_TOTAL * gross
    if sum(calc.values[layer] for layer in layers) > most:
        return False
    if extra := least_that_suffices(reserve, most / len(layers), 1e-3):
        note = "Raised, since strain compatibility gives this column less than the code does"
        calc.given(layers[0], calc.values[layers[0]] + extra, "mm²", note, OWN)
        for layer in layers[1:]:
            calc.given(layer, calc.values[layer] + extra, "mm²", "Raised by as much")
    return bool(extra)
