"""The planes of strain at which a section fails.

At each angle one number, the stage, runs through their shapes. From 0 to 1 the neutral axis goes down through the
section; from 1 to 2 it goes on to infinity, and the strain becomes uniform. Only a steel strain limit allows stages
from −1, uniform tension, to 0. A shape is scaled until the concrete crushes, a bar breaks, or the load peaks.
"""

import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rcbook.section.integrate import Concrete, View
from rcbook.section.model import Model

SQUASH = 2.0
_SLIVER = 1e-12  # the first stage without a steel limit: a neutral axis all but at the top
_PEAK_STAGES = np.linspace(0.04, SQUASH, 50)


class Limits:
    """Where each shape of strain ends. Without ``peaks``, a falling law is followed on until it crushes."""

    def __init__(self, model: Model, peaks: bool = True) -> None:
        self.model, self.softens = model, peaks and model.falls
        self.first = -1.0 if model.limited else _SLIVER
        self._even_strain = model.law.eps_cu if model.falls else _even_strain(model)
        # Only a peak, a prestress or steel that is still gaining stress can put one failure behind another.
        self.may_fold = bool(self.softens or model.prestrains.any() or _still_gains(model))

    def stages(self, count: int) -> NDArray:
        """Return stages from end to end, closest together where the forces change most."""
        shares, stages = [0, 0.78, 0.98, 1], [_SLIVER, 1, 1.6, SQUASH]
        if self.model.limited:
            shares, stages = [0, 0.02, 0.1, *shares[1:]], [-1, -0.2, 0, *stages[1:]]
        return np.interp(np.arange(count) / (count - 1), shares, stages)

    @cached_property
    def angles(self) -> NDArray:
        """About 48 angles from 0 to 2π. They crowd beside those of the long edges, where the forces change most."""
        edges = np.diff(self.model.rings[0], axis=0, append=self.model.rings[0][:1])
        lengths = np.hypot(*edges.T)
        dx, dy = edges[lengths > lengths.sum() / 49].T
        level = np.sort(np.arctan2(dy, dx) % math.pi) if len(dx) else np.zeros(1)
        half = [
            start + gap * np.sin(np.linspace(0, math.pi / 2, math.ceil(7.5 * gap - 1e-6), endpoint=False)) ** 2
            for start, gap in zip(level, np.diff(level, append=level[0] + math.pi), strict=True)
        ]
        return np.sort(np.add.outer([0, math.pi], np.concatenate(half)).ravel() % (2 * math.pi))

    def planes(self, view: View, stage: NDArray, rows: NDArray) -> tuple[NDArray, NDArray]:
        """Return the top strain and the curvature of each stage's failure."""
        model, law = self.model, self.model.law
        top, drop = _shape(stage)
        slope = drop / view.pick(view.height, rows)
        used = top / (self._peak_strain(view.pick(view.angles, rows), stage) if self.softens else law.eps_cu)
        if self._even_strain < law.eps_cu:
            # Once the bottom is past eps0, the planes turn about the fibre that has the even strain.
            pivot = (law.eps_cu - self._even_strain) / (law.eps_cu - law.eps0)
            used = np.maximum(used, (top - pivot * drop) / self._even_strain)
        if model.limited:
            stretch = slope[:, None] * view.pick(view.bar_z, rows) - top[:, None]
            used = np.maximum(used, (stretch / model.stretch_limits).max(axis=1))
        return top / used, slope / used

    def _peak_strain(self, angle: NDArray, stage: NDArray) -> NDArray:
        """Interpolate the top strain at the peak. The load is level there, so it hardly feels the error."""
        table, turn = self._peak_strains, 2 * math.pi
        i, across = _cell((angle - self.angles[0]) % turn, np.append(self.angles - self.angles[0], turn))
        j, along = _cell(stage, _PEAK_STAGES)
        near, far = (table[row, j] + along * (table[row, j + 1] - table[row, j]) for row in (i, i + 1))
        return near + across * (far - near)

    @cached_property
    def _peak_strains(self) -> NDArray:
        """By angle and stage, the top strain up to which the section is stiff against every further deformation."""
        law, view = self.model.law, View(self.model, Concrete(self.model), self.angles)
        rows = np.arange(len(view.angles)).repeat(len(_PEAK_STAGES))
        slope = np.tile(np.divide(*_shape(_PEAK_STAGES)[::-1]), len(view.angles)) / view.height[rows]

        def stable(top: NDArray, which: NDArray) -> NDArray:
            stiffness = view.stiffness(top, top * slope[which], rows[which])
            return np.all([np.linalg.det(stiffness[:, :n, :n]) > 0 for n in (1, 2, 3)], axis=0)

        top = np.full(len(rows), law.eps_cu)
        (falling,) = (~stable(top, np.arange(len(rows)))).nonzero()
        top[falling] = law.eps0
        for step in (law.eps_cu - law.eps0) / 2 ** np.arange(1, 15):
            top[falling] += step * stable(top[falling] + step, falling)
        table = top.reshape(len(view.angles), -1)
        return np.vstack([table, table[:1]])


def _shape(stage: NDArray) -> tuple[NDArray, NDArray]:
    """Return the strain at the top, and its drop to the bottom, to no scale."""
    return np.minimum(stage, 1), np.minimum(1.5 - abs(stage - 0.5), 1)


def _cell(values: NDArray, grid: NDArray) -> tuple[NDArray, NDArray]:
    place = np.interp(values, grid, np.arange(len(grid)))
    index = np.minimum(place.astype(int), len(grid) - 2)
    return index, place - index


def _still_gains(model: Model) -> bool:
    """Return whether any bar is off its plateau when the concrete is on its own, or when the first bar breaks."""
    breaking = model.stretch_limits.min(initial=1)
    strains = np.array([[model.law.eps0], [model.law.eps_cu], [-0.999 * breaking], [-1]]) - model.prestrains
    stresses = model.steel_stress(strains)
    return bool((stresses[::2] != stresses[1::2]).any())


def _even_strain(model: Model) -> float:
    """Return the uniform strain at failure, for a law with a plateau.

    On the plateau only the bars that are still elastic resist a tilt. If they lie on one line, the least eccentricity
    tilts the plane about that line until one side leaves the plateau and the other crushes. What the bars would gain
    beyond that, no real load can have.
    """
    law = model.law
    halfway, crushed = model.steel_stress(np.array([[(law.eps0 + law.eps_cu) / 2], [law.eps_cu]]) - model.prestrains)
    points = model.bar_points[crushed > halfway]
    if not len(points):
        return law.eps_cu
    dx, dy = max(points - points[0], key=np.linalg.norm)
    view = View(model, Concrete(model), math.atan2(dy, dx) + np.arange(72) * (math.pi / 36))
    depths = view.bar_z[:, crushed > halfway] / view.height[:, None]
    level = np.ptp(depths, axis=1) < 1e-6
    return law.eps_cu - (law.eps_cu - law.eps0) * float(depths[level].min()) if level.any() else law.eps_cu
