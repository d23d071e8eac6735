"""The failure surface: the forces of the planes at which a section fails. Every load inside it is resisted."""

import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rcbook.guards import InputError
from rcbook.section.crossing import Crossing, Mesh, crossings
from rcbook.section.integrate import Concrete, View
from rcbook.section.limits import SQUASH, Limits
from rcbook.section.results import Curve, State
from rcbook.section.roots import find_roots
from rcbook.units import kN

TOLERANCE = 1e-10  # of the squash load
_ON_SURFACE = 1e-7  # a load within this share of a failure is that failure


class Failure:
    """The failure surface of one section."""

    def __init__(self, limits: Limits, ft: float = 0) -> None:
        self.limits, self.model, self.concrete = limits, limits.model, Concrete(limits.model, ft)
        self.tolerance = TOLERANCE * self.model.force_scale
        self._units = self.model.force_scale * np.array([1, self.model.size, self.model.size])
        self._upright = View(self.model, self.concrete, np.zeros(1))
        self._scan = limits.stages(24)

    def view(self, angle: float) -> View:
        return self._upright if angle == 0 else View(self.model, self.concrete, np.array([angle], dtype=float))

    def curve(self, view: View, top_strain: NDArray, curvature: NDArray, failed: NDArray | bool) -> Curve:
        N, Mx, My = view.forces(top_strain, curvature, np.arange(len(curvature)))
        angle = view.angles + np.zeros(len(N))
        return Curve(N=N, Mx=Mx, My=My, angle=angle, curvature=curvature, top_strain=top_strain,
                     _model=self.model, _concrete=self.concrete.stress, _failed=failed)  # fmt: skip

    def at(self, view: View, stage: NDArray) -> Curve:
        return self.curve(view, *self.limits.planes(view, stage, np.arange(len(stage))), True)

    @cached_property
    def ends(self) -> Curve:
        """Uniform tension and uniform compression, which are the same at every angle."""
        return self.at(self._upright, np.array([self.limits.first, SQUASH]))

    @cached_property
    def stands(self) -> bool:
        """Whether the section holds with no load on it."""
        return self.resists(np.zeros(3))

    def under(self, view: View, N: float) -> Curve:
        """Return, for each angle of the view, the failure under an axial force."""

        def residual(stage: NDArray, rows: NDArray) -> NDArray:
            return view.axial(*self.limits.planes(view, stage, rows), rows) - N

        count, ends = len(view.angles), self.ends.N
        rows = np.arange(count)
        if not ends[0] - self.tolerance / 2 <= N <= ends[1] + self.tolerance / 2:
            a, b = self._extremes(view, N)
            return self.at(view, find_roots(residual, a, b, residual(a, rows), residual(b, rows), self.tolerance))
        # A scan costs little more than one plane does, and saves most of the steps. Many angles share a short one.
        scan = self._scan if count == 1 else self._scan[[0, 6, -1]]
        values = np.empty((count, len(scan)))
        values[:, 0], values[:, -1] = ends - N
        values[:, 1:-1] = residual(np.tile(scan[1:-1], count), rows.repeat(len(scan) - 2)).reshape(count, -1)
        upper = np.maximum((values >= -self.tolerance).argmax(axis=1), 1)
        low, high = values[rows, upper - 1], values[rows, upper]
        return self.at(view, find_roots(residual, scan[upper - 1], scan[upper], low, high, self.tolerance))

    def _extremes(self, view: View, N: float) -> tuple[NDArray, NDArray]:
        """Return each angle's stages of least and greatest axial force, or raise if N is not between them.

        A tilted plane can carry more than a uniform one, if the tilt strains steel that is still gaining stress.
        """
        count, first = len(view.angles), self.limits.first
        every, signs = np.arange(2 * count), np.repeat([-1, 1], count)
        stages = np.tile(np.linspace(first, SQUASH, 101), (2 * count, 1))
        rows = (every % count).repeat(101)
        for _ in range(7):
            forces = view.axial(*self.limits.planes(view, stages.ravel(), rows), rows).reshape(-1, 101)
            best = (forces * signs[:, None]).argmax(axis=1)
            found, reach = stages[every, best], stages[:, 1] - stages[:, 0]
            stages = np.linspace(np.maximum(found - reach, first), np.minimum(found + reach, SQUASH), 101, axis=1)
        low, high = forces[every, best][:count].max(), forces[every, best][count:].min()
        if not low - self.tolerance / 2 <= N <= high + self.tolerance / 2:
            low, high = round(low / kN, 2) + 0, round(high / kN, 2)
            where = "at this angle" if count == 1 else "at every angle"
            raise InputError(
                f"N = {N / kN:g} kN overloads the section; {where} it carries from {low:.2f} to {high:.2f} kN"
            )
        return found[:count], found[count:]

    def balanced_stage(self, view: View) -> float | None:
        """Return the stage at which the deepest bar yields just as the concrete fails, if there is one."""
        if not self.model.areas.size:
            return None
        deepest, eps_cu = view.bar_z[0].argmax(), self.model.law.eps_cu
        depth, stretch = view.bar_z[0, deepest], max(self.model.yield_strains[deepest], 0)
        crushing = depth / view.height * eps_cu / (eps_cu + stretch)
        if not self.limits.softens:
            return float(crushing[0])

        def to_yield(stage: NDArray, rows: NDArray) -> NDArray:
            top_strain, curvature = self.limits.planes(view, stage, rows)
            return top_strain - curvature * depth + stretch

        a, b, rows = self._scan[:1], self._scan[-1:], np.zeros(1, dtype=int)
        return float(find_roots(to_yield, a, b, np.minimum(to_yield(a, rows), 0), to_yield(b, rows), 1e-12)[0])

    def resists(self, load: NDArray) -> bool:
        """Return whether (N, Mx, My), grown from nothing, is inside the surface and has not yet left it."""
        distance = math.hypot(*load / self._units)
        margin = _ON_SURFACE * distance + TOLERANCE
        span = self._span(np.zeros(3), load if distance > TOLERANCE else np.array([1.0, 0, 0]))
        return span is not None and span[0] - margin <= distance <= span[1].distance + margin

    def reached(self, start: NDArray, direction: NDArray) -> State | None:
        """Return the failure at which a load that grows from ``start`` first leaves the surface, if it is ever in."""
        if (span := self._span(start, direction)) is None:
            return None
        _, _, angle, stage = span[1]
        square = round(angle / (math.pi / 2)) * (math.pi / 2)
        angle = square if abs(angle - square) < 1e-8 else angle  # as symmetry would have it
        state = self.at(self.view(angle % (2 * math.pi)), np.array([stage]))[0]
        # Many planes may carry the forces of the uniform one, which is then the one to show.
        end = self.ends[int(state.N > 0)]
        gap = np.array([end.N - state.N, end.Mx - state.Mx, end.My - state.My]) / self._units
        return end if abs(gap).max() < _ON_SURFACE * abs(end.N) / self._units[0] else state

    def _span(self, start: NDArray, direction: NDArray) -> tuple[float, Crossing] | None:
        """Return how far along a ray its first stretch inside the surface starts, and the crossing that ends it."""
        along = direction / self._units
        found = crossings(self._mesh, start / self._units, along / math.hypot(*along))
        found = [crossing for crossing in found if crossing.distance > TOLERANCE]
        # Far away the ray is outside. Where the surface overlaps itself, it can be inside more than once.
        depth, entry = sum(1 if crossing.outwards else -1 for crossing in found), 0.0
        for crossing in found:
            if depth == 1 and crossing.outwards:
                return entry, crossing
            entry = crossing.distance if depth == 0 else entry
            depth -= 1 if crossing.outwards else -1
        return None

    @cached_property
    def _mesh(self) -> Mesh:
        law = self.model.law
        angles = np.union1d(self.limits.angles, [0, 2 * math.pi])
        # A ray can slip past a mesh that cuts a sharp corner: near no load, at the plateau's edge, and near the end.
        plateau = 1 + law.eps0 / law.eps_cu
        corners = [1e-4, 1e-3, 1e-2, plateau - 0.04, plateau, 1.96]
        stages = np.union1d(self.limits.stages(16), [*np.linspace(self.limits.first, SQUASH, 13), *corners])
        return Mesh(self._surface, angles, stages, self._surface(angles, stages))

    def _surface(self, angles: NDArray, stages: NDArray) -> NDArray:
        view, rows = View(self.model, self.concrete, angles % (2 * math.pi)), np.arange(len(angles)).repeat(len(stages))
        forces = np.column_stack(view.forces(*self.limits.planes(view, np.tile(stages, len(angles)), rows), rows))
        forces = forces.reshape(len(angles), len(stages), 3)
        for stage, end in zip((self.limits.first, SQUASH), (self.ends[0], self.ends[1]), strict=True):
            forces[:, stages == stage] = end.N, end.Mx, end.My  # closes the mesh to the last bit
        return forces / self._units
