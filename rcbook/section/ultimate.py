"""The failure surface: the forces of the planes at which a section fails.

A load is resisted if it grows from nothing without leaving the surface. Where the surface folds, some of its planes lie
beyond an earlier failure; they are hidden, and no answer holds one.
"""

import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rcbook.guards import InputError
from rcbook.section.crossing import Crossing, Mesh, crossings, folds
from rcbook.section.integrate import Concrete, View
from rcbook.section.limits import SQUASH, Limits
from rcbook.section.results import Curve, State
from rcbook.section.roots import find_roots
from rcbook.units import kN

TOLERANCE = 1e-10  # of the squash load
_ON_SURFACE = 1e-7  # a load within this share of a failure is that failure
_SAME, _SAME_PEAK = 1e-5, 5e-4  # two failures on a ray are one within this share; a peak is interpolated, so rougher


class Failure:
    """The failure surface of one section."""

    def __init__(self, limits: Limits, ft: float = 0) -> None:
        self.limits, self.model, self.concrete = limits, limits.model, Concrete(limits.model, ft)
        self.tolerance = TOLERANCE * self.model.force_scale
        self.units = self.model.force_scale * np.array([1, self.model.size, self.model.size])
        self._upright = self.views(np.zeros(1))
        self._scan = limits.stages(24)

    def view(self, angle: float) -> View:
        return self._upright if angle == 0 else self.views(np.array([angle], dtype=float))

    def views(self, angles: NDArray) -> View:
        return View(self.model, self.concrete, angles)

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

    def carries_straight(self, N: float) -> bool:
        return bool(self.ends.N[0] - self.tolerance / 2 <= N <= self.ends.N[1] + self.tolerance / 2)

    def under(self, view: View, N: float) -> Curve:
        """Return, for each angle of the view, the failure under an axial force."""
        return self.at(view, self.stages_under(view, N))

    def stages_under(self, view: View, N: float) -> NDArray:
        def residual(stage: NDArray, rows: NDArray) -> NDArray:
            return view.axial(*self.limits.planes(view, stage, rows), rows) - N

        count, ends = len(view.angles), self.ends.N
        rows = np.arange(count)
        if not self.carries_straight(N):
            (a, b), (low, high) = self.extremes(view)
            where = "at this angle" if count == 1 else "at every angle"
            require_carried(N, low.max(), high.min(), self.tolerance, where)
            return find_roots(residual, a, b, residual(a, rows), residual(b, rows), self.tolerance)
        # A scan costs little more than one plane does, and saves most of the steps. Many angles share a short one.
        scan = self._scan if count == 1 else self._scan[[0, 6, -1]]
        values = np.empty((count, len(scan)))
        values[:, 0], values[:, -1] = ends - N
        values[:, 1:-1] = residual(np.tile(scan[1:-1], count), rows.repeat(len(scan) - 2)).reshape(count, -1)
        upper = np.maximum((values >= -self.tolerance).argmax(axis=1), 1)
        low, high = values[rows, upper - 1], values[rows, upper]
        return find_roots(residual, scan[upper - 1], scan[upper], low, high, self.tolerance)

    def extremes(self, view: View) -> tuple[NDArray, NDArray]:
        """Return each angle's stages of least and greatest axial force, and those forces, in two rows each.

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
        return found.reshape(2, -1), forces[every, best].reshape(2, -1)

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

    def sooner(self, curve: Curve | State) -> dict[int, State]:
        """Return, by the index of each hidden state, the failure that a load growing towards it meets instead."""
        if not self.limits.may_fold:
            return {}
        loads, (axes, cosines) = np.column_stack([curve.N, curve.Mx, curve.My]), self._folds
        same, found = _SAME_PEAK if self.limits.softens else _SAME, {}
        for index, load in enumerate(loads / self.units):
            distance = math.hypot(*load)
            if distance > _SAME and (axes @ load >= cosines * distance).any() and self.stands:
                span = self._span(np.zeros(3), loads[index])
                if span and abs(span[1].distance - distance) > same * distance:
                    found[index] = self._state(span[1])
        return found

    def diagram(self, view: View, stages: NDArray) -> Curve:
        """Return the failures at rising stages, with each hidden one replaced by the failure that hides it."""
        curve = self.at(view, stages)
        states = self.sooner(curve)
        edges = [(index, beside) for index in states for beside in (index - 1, index + 1) if beside not in states]
        for index, beside in edges:
            # One point moves to where the hiding begins, lest the diagram cut that corner. The ends stay.
            moved = index if 0 < index < len(stages) - 1 else beside
            if 0 <= beside < len(stages) and len(stages) > 3:
                shown, hidden = stages[beside], stages[index]
                for _ in range(6):
                    middle = (shown + hidden) / 2
                    state = self.at(view, np.array([middle]))[0]
                    if self.sooner(state):
                        hidden = middle
                    else:
                        shown, states[moved] = middle, state
        for index, state in states.items():
            for name in "N", "Mx", "My", "angle", "curvature", "top_strain":
                getattr(curve, name)[index] = getattr(state, name)
        return curve

    def resists(self, load: NDArray) -> bool:
        """Return whether (N, Mx, My), grown from nothing, is inside the surface and has not yet left it."""
        distance = math.hypot(*load / self.units)
        margin = _ON_SURFACE * distance + TOLERANCE
        span = self._span(np.zeros(3), load if distance > TOLERANCE else np.array([1.0, 0, 0]))
        return span is not None and span[0] - margin <= distance <= span[1].distance + margin

    def reached(self, start: NDArray, direction: NDArray, through: NDArray | None = None) -> State | None:
        """Return the failure at which a load that grows from ``start`` first leaves the surface, if it is ever in.

        ``through`` is a row of angles and a row of stages that the mesh must not cut off.
        """
        mesh = self._mesh
        if through is not None:
            mesh = self._meshed(np.union1d(mesh.u, through[0]), np.union1d(mesh.v, through[1]))
        span = self._span(start, direction, mesh)
        return None if span is None else self._state(span[1])

    def _state(self, crossing: Crossing) -> State:
        _, _, angle, stage = crossing
        square = round(angle / (math.pi / 2)) * (math.pi / 2)
        angle = square if abs(angle - square) < 1e-8 else angle  # as symmetry would have it
        state = self.at(self.view(angle % (2 * math.pi)), np.array([stage]))[0]
        # Many planes may carry the forces of the uniform one, which is then the one to show.
        end = self.ends[int(state.N > 0)]
        gap = np.array([end.N - state.N, end.Mx - state.Mx, end.My - state.My]) / self.units
        return end if abs(gap).max() < _ON_SURFACE * abs(end.N) / self.units[0] else state

    def _span(self, start: NDArray, direction: NDArray, mesh: Mesh | None = None) -> tuple[float, Crossing] | None:
        """Return how far along a ray its first stretch inside the surface starts, and the crossing that ends it."""
        along = direction / self.units
        found = crossings(mesh or self._mesh, start / self.units, along / math.hypot(*along))
        found = [crossing for crossing in found if crossing.distance > TOLERANCE]
        # Far away the ray is outside. Where the surface overlaps itself, it can be inside more than once.
        depth, entry = sum(1 if crossing.outwards else -1 for crossing in found), 0.0
        for crossing in found:
            # With a falling law the inner sheet is a loss of stiffness too, though a tilt may regain a little.
            if (depth == 1 and crossing.outwards) or (depth > 0 and self.limits.softens):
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
        if self.limits.may_fold:  # where folds begin
            corners += [0.02, 0.03, 0.07] if self.model.limited else []
            corners += [1.98, 1.995] if self.limits.softens else [plateau - gap for gap in (0.07, 0.03, 0.02, 0.01)]
        stages = np.union1d(self.limits.stages(16), [*np.linspace(self.limits.first, SQUASH, 13), *corners])
        return self._meshed(angles, stages)

    @cached_property
    def _folds(self) -> tuple[NDArray, NDArray]:
        return folds(self._mesh)

    def _meshed(self, angles: NDArray, stages: NDArray) -> Mesh:
        return Mesh(self._surface, angles, stages, self._surface(angles, stages))

    def _surface(self, angles: NDArray, stages: NDArray) -> NDArray:
        view, rows = self.views(angles % (2 * math.pi)), np.arange(len(angles)).repeat(len(stages))
        forces = np.column_stack(view.forces(*self.limits.planes(view, np.tile(stages, len(angles)), rows), rows))
        forces = forces.reshape(len(angles), len(stages), 3)
        for stage, end in zip((self.limits.first, SQUASH), (self.ends[0], self.ends[1]), strict=True):
            forces[:, stages == stage] = end.N, end.Mx, end.My  # closes the mesh to the last bit
        return forces / self.units


def require_carried(N: float, low: float, high: float, tolerance: float, where: str) -> None:
    if not low - tolerance / 2 <= N <= high + tolerance / 2:
        low, high = round(low / kN, 2) + 0, round(high / kN, 2)
        raise InputError(f"N = {N / kN:g} kN overloads the section; {where} it carries from {low:.2f} to {high:.2f} kN")
