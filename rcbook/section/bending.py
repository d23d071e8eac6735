"""Moment against curvature under a constant axial force."""

import numpy as np
from numpy.typing import NDArray

from rcbook.guards import InputError
from rcbook.section.integrate import View
from rcbook.section.results import Curve, State
from rcbook.section.roots import find_roots
from rcbook.section.slices import cut
from rcbook.section.ultimate import Failure


def bend(failure: Failure, view: View, N: float, curvature: NDArray, strain: float, last: State) -> Curve:
    """Return the states that carry N at curvatures up to that of the last one, from the top strain of the first."""

    def residual(top_strain: NDArray, which: NDArray) -> NDArray:
        return view.axial(top_strain, curvature[which], which) - N

    # Once it bends, the top is more compressed than the straight section was, and the bottom less.
    every = np.arange(len(curvature))
    low = np.full(len(curvature), strain)
    high = np.minimum(low + curvature * view.height, failure.model.law.eps_cu)
    tolerance = 2 * failure.tolerance  # the last point is the capacity, which has spent one tolerance already
    if failure.model.falls:
        # The force may have peaked and dropped below N again by then, so take the first strain that reaches it.
        tried = np.linspace(low, np.minimum(high, last.top_strain), 33)
        reached = residual(tried.ravel(), np.tile(every, len(tried))).reshape(tried.shape) >= -tolerance
        high = tried[reached.argmax(axis=0), every]
    top_strain = find_roots(residual, low, high, residual(low, every), residual(high, every), tolerance)
    return failure.curve(view, top_strain, curvature, curvature >= last.curvature)


def start(failure: Failure, view: View, N: float) -> tuple[float, float]:
    """Return the least curvature at which the section carries N, and the top strain then."""
    if failure.carries_straight(N):
        return 0, _uniform_strain(failure, view, N)
    _, stages = cut(failure, view.angles, N)
    failures = failure.at(view, stages)
    first = failures[int(failures.curvature.argmin())]
    return first.curvature, first.top_strain


def _uniform_strain(failure: Failure, view: View, N: float) -> float:
    def residual(strain: NDArray, which: NDArray) -> NDArray:
        return view.axial(strain, np.zeros(len(strain)), which) - N

    model, tolerance = failure.model, failure.tolerance
    stretched = -model.stretch_limits.min() if model.limited else -model.yield_strains.max(initial=0)
    scan = np.array([stretched, 0, model.law.eps0, failure.ends.top_strain[1]])
    values = residual(scan, np.arange(len(scan)))
    if failure.concrete.cracking_strain and values[1] > tolerance:
        raise InputError(f"with ft, N = {N:g} must not stretch the straight section; leave ft out for a tie")
    upper = max(int((values >= -tolerance).argmax()), 1)
    a, b = [upper - 1], [upper]
    return float(find_roots(residual, scan[a], scan[b], values[a], values[b], tolerance)[0])
