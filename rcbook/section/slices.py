"""The failures under one axial force: a slice through the failure surface."""

import math

import numpy as np
from numpy.typing import NDArray

from rcbook.guards import InputError
from rcbook.section.integrate import View
from rcbook.section.limits import SQUASH
from rcbook.section.results import Curve, State
from rcbook.section.roots import find_roots
from rcbook.section.ultimate import Failure, require_carried
from rcbook.units import kN

_TOUCH = 1e-8  # a line that passes the slice within this, in the surface's units, touches it


def capacity(failure: Failure, view: View, N: float) -> State:
    """Return the failure under N at the view's angle or, if that one is hidden, the nearest under N that is not."""
    state = failure.under(view, N)[0]
    if not failure.sooner(state):
        return state
    angles, stages = _whole(failure, np.union1d(view.angles, failure.limits.angles), N)
    others = failure.at(failure.views(angles), stages)
    for index in np.hypot(others.Mx - state.Mx, others.My - state.My).argsort():
        if not failure.sooner(others[index]):
            return others[index]
    raise _hidden(failure, state)


def contour(failure: Failure, N: float, points: int) -> Curve:
    """Return failures all round the slice, at evenly spaced angles if each of those has one."""
    angles = np.arange(points) * (2 * math.pi / points)
    if failure.carries_straight(N):
        curve = failure.under(failure.views(angles), N)
        if not failure.sooner(curve):
            return curve
    angles, stages = _whole(failure, np.union1d(angles, failure.limits.angles), N)
    curve = failure.at(failure.views(angles), stages)
    shown = np.setdiff1d(np.arange(len(curve)), list(failure.sooner(curve)))
    if not len(shown):
        raise _hidden(failure, curve[0])
    Mx, My = curve.Mx[shown], curve.My[shown]
    shown = shown[(np.arctan2(My.mean() - My, Mx - Mx.mean()) % (2 * math.pi)).argsort()]
    shown = shown[np.arange(points) * len(shown) // points]
    return failure.at(failure.views(angles[shown]), stages[shown])


def along(failure: Failure, N: float, direction: float) -> State:
    """Return the failure under N and a moment that grows in one direction."""
    start, way = np.array([N, 0, 0]), np.array([0, math.cos(direction), math.sin(direction)])
    state = failure.reached(start, way)
    if state is None:
        # The mesh cuts corners off the slice, so a line that grazes the slice can miss the mesh.
        sides = np.array([_outermost(failure, N, direction + turn) for turn in (-math.pi / 2, math.pi / 2)]).T
        edges = failure.at(failure.views(sides[0]), sides[1])
        moments = (edges.Mx + 1j * edges.My) * np.exp(-1j * direction) / failure.units[1]
        (touched,) = ((abs(moments.imag) < _TOUCH) & (moments.real > _TOUCH)).nonzero()
        state = edges[touched[0]] if len(touched) else failure.reached(start, way, sides)
    if state is None:
        raise InputError(f"under N = {N:g} the section carries no moment in the direction {direction:g}")
    if failure.sooner(state):
        raise _hidden(failure, state)
    return state


def cut(failure: Failure, angles: NDArray, N: float) -> tuple[NDArray, NDArray]:
    """Return the angle and stage of each failure under N. If only a tilt carries N, an angle has two or none."""
    view, limits = failure.views(angles), failure.limits
    if failure.carries_straight(N):
        return angles, failure.stages_under(view, N)
    extremes, forces = failure.extremes(view)
    stages = np.vstack([np.full(len(angles), limits.first), *extremes, np.full(len(angles), SQUASH)])
    values = np.vstack([np.full(len(angles), failure.ends.N[0]), *forces, np.full(len(angles), failure.ends.N[1])]) - N
    values[abs(values) <= failure.tolerance] = 0
    part, rows = (values[:-1] * values[1:] <= 0).nonzero()

    def residual(stage: NDArray, which: NDArray) -> NDArray:
        return view.axial(*limits.planes(view, stage, rows[which]), rows[which]) - N

    a, b = (part, rows), (part + 1, rows)
    return angles[rows], find_roots(residual, stages[a], stages[b], values[a], values[b], failure.tolerance)


def _whole(failure: Failure, angles: NDArray, N: float) -> tuple[NDArray, NDArray]:
    """Return the cut at angles all round, or raise if it is empty."""
    found = cut(failure, angles, N)
    if not len(found[0]):
        _, (low, high) = failure.extremes(failure.views(angles))
        require_carried(N, low.min(), high.max(), failure.tolerance, "at best")
    return found


def _outermost(failure: Failure, N: float, direction: float) -> tuple[float, float]:
    """Return the angle and stage of the failure under N whose moment reaches furthest in a direction."""
    angles, stages = _whole(failure, failure.limits.angles, N)
    reach = 0.3
    for _ in range(7):
        curve = failure.at(failure.views(angles), stages)
        best = (curve.Mx * math.cos(direction) + curve.My * math.sin(direction)).argmax()
        found = angles[best] % (2 * math.pi), stages[best]
        angles, stages = cut(failure, angles[best] + reach * np.linspace(-1, 1, 17), N)
        reach /= 8
    return found


def _hidden(failure: Failure, state: State) -> InputError:
    N = failure.sooner(state)[0].N
    return InputError(
        f"N = {state.N / kN:g} kN overloads the section; at that eccentricity it fails at {N / kN:.2f} kN"
    )
