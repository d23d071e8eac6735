"""The forces of many strain planes at once, by integrating along the polygon's edges.

With z the depth below the most compressed fibre and u the distance along the neutral axis, Green's theorem turns
∫σ dA into −∮σ u dz. Each edge is cut where the law has a corner, and Gauss's rule on each piece is then exact for a
parabola.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import NDArray

from rcbook.section.model import Model

_FLAT = 1e-30  # stands in for zero curvature, which would put the law's corners at infinity
_BLOCK = 20_000  # planes times vertices in one pass: more would only leave the processor's cache
_NUDGE = 1e-9  # of a strain, to measure a law's slope


@cache
def _gauss(order: int) -> tuple[NDArray, NDArray]:
    nodes, weights = np.polynomial.legendre.leggauss(order)
    return (nodes[:, None] + 1) / 2, weights / 2


def _slope(law: Callable[[NDArray], NDArray], strain: NDArray) -> NDArray:
    return (law(strain) - law(strain - _NUDGE)) / _NUDGE


class Concrete:
    """The law as the integrator needs it. With ``ft`` it carries tension, at its initial slope, until it cracks."""

    def __init__(self, model: Model, ft: float = 0) -> None:
        law = model.law
        self._compression, self._modulus = law._intact, law.n * law.fc / law.eps0
        self.cracking_strain = ft / self._modulus
        self.corners = np.array([1.0, law.eps0, 0.0, -self.cracking_strain][: 4 if ft else 3])
        self.nodes, self.weights = _gauss(3 if law.n in (1, 2, 3) else 12)

    def uncracked(self, strain: NDArray) -> NDArray:
        """Return the stress at strains that are known to lie between the first and last corners."""
        if not self.cracking_strain:
            return self._compression(strain)
        return self._compression(np.maximum(strain, 0)) + self._modulus * np.minimum(strain, 0)

    def stress(self, strain: NDArray) -> NDArray:
        return np.where(strain < -self.cracking_strain, 0.0, self.uncracked(np.maximum(strain, -self.cracking_strain)))


class View:
    """A section seen along one neutral axis, or along a different one for each plane.

    Its arrays have a row for each angle, and a column for each vertex or bar.
    """

    def __init__(self, model: Model, concrete: Concrete, angles: NDArray) -> None:
        self.model, self.concrete, self.angles = model, concrete, angles
        self.cos, self.sin = np.cos(angles), np.sin(angles)
        along, down = np.array([self.cos, self.sin]).T, np.array([self.sin, -self.cos]).T
        u, z = along @ model.path.T, down @ model.path.T
        self.top = -z.min(axis=1)  # from the centroid to the most compressed fibre
        self.z = z + self.top[:, None]
        self.height = self.z.max(axis=1)
        rise = self.z[:, 1:] - self.z[:, :-1]
        rise[rise == 0] = 1  # a level edge adds nothing, whatever its slope is taken to be
        self._edges = np.array([self.z[:, :-1], u[:, :-1], (u[:, 1:] - u[:, :-1]) / rise]).reshape(3, -1)
        self.bar_u, self.bar_z = along @ model.bar_points.T, down @ model.bar_points.T + self.top[:, None]
        self._step = max(_BLOCK // (len(model.path) + len(model.areas)), 1)

    def pick(self, array: NDArray, rows: NDArray | slice) -> NDArray:
        """Return the rows of one of this view's arrays that belong to some planes."""
        return array if len(self.angles) == 1 else array[rows]

    def axial(self, top_strain: NDArray, curvature: NDArray, rows: NDArray) -> NDArray:
        """Return N for each plane. ``rows`` says which angle each plane has."""
        return self._sum(top_strain, curvature, rows, False)[0]

    def forces(self, top_strain: NDArray, curvature: NDArray, rows: NDArray) -> tuple[NDArray, NDArray, NDArray]:
        """Return N, Mx and My for each plane."""
        N, about_top, sideways = self._sum(top_strain, curvature, rows, True)
        bending = N * self.pick(self.top, rows) - about_top
        cos, sin = self.pick(self.cos, rows), self.pick(self.sin, rows)
        return N, bending * cos + sideways * sin, sideways * cos - bending * sin

    def stiffness(self, top_strain: NDArray, curvature: NDArray, rows: NDArray) -> NDArray:
        """Return ∫ Et p pᵀ dA for each plane, with Et the tangent modulus and p = (1, z, u)."""
        if len(rows) > self._step:
            return np.vstack([self.stiffness(top_strain[b], curvature[b], rows[b]) for b in self._blocks(rows)])
        bar_z, bar_u = self.pick(self.bar_z, rows), self.pick(self.bar_u, rows)
        bars = _slope(self._bar_stress, top_strain[:, None] - curvature[:, None] * bar_z) * self.model.areas
        plane, length, z, u, strain = self._pieces(top_strain, curvature, rows)
        strips = _slope(self.concrete.uncracked, strain) * u * -length

        def moment(of_strips: NDArray, of_bars: NDArray) -> NDArray:
            return np.bincount(plane, self.concrete.weights @ of_strips, len(rows)) + of_bars.sum(axis=1)

        by_z, by_u, bars_z, bars_u = strips * z, strips * u, bars * bar_z, bars * bar_u
        A, Z, U = moment(strips, bars), moment(by_z, bars_z), moment(by_u / 2, bars_u)
        ZZ, UU = moment(by_z * z, bars_z * bar_z), moment(by_u * u / 3, bars_u * bar_u)
        ZU = moment(by_z * u / 2, bars_z * bar_u)
        return np.array([[A, Z, U], [Z, ZZ, ZU], [U, ZU, UU]]).T

    def _blocks(self, rows: NDArray) -> list[slice]:
        return [slice(first, first + self._step) for first in range(0, len(rows), self._step)]

    def _bar_stress(self, beside: NDArray) -> NDArray:
        stress = self.model.steel_stress(beside - self.model.prestrains)
        return stress - self.concrete.stress(beside) if self.model.displace else stress

    def _sum(self, top_strain: NDArray, curvature: NDArray, rows: NDArray, moments: bool) -> list[NDArray]:
        if len(rows) > self._step:
            blocks = [self._sum(top_strain[b], curvature[b], rows[b], moments) for b in self._blocks(rows)]
            return list(np.hstack(blocks))
        bar_z = self.pick(self.bar_z, rows)
        stress = self._bar_stress(top_strain[:, None] - curvature[:, None] * bar_z)
        steel = [stress, stress * bar_z, stress * self.pick(self.bar_u, rows)] if moments else [stress]
        plane, length, z, u, strain = self._pieces(top_strain, curvature, rows)
        strips = self.concrete.uncracked(strain) * u
        integrands = [strips, strips * z, strips * u / 2] if moments else [strips]
        return [
            bars @ self.model.areas - np.bincount(plane, self.concrete.weights @ integrand * length, len(rows))
            for integrand, bars in zip(integrands, steel, strict=True)
        ]

    def _pieces(self, top_strain: NDArray, curvature: NDArray, rows: NDArray) -> tuple[NDArray, ...]:
        """Return each stressed piece of edge: its plane, its length in z, and z, u and strain at its Gauss points."""
        concrete, vertices = self.concrete, self.z.shape[1]
        depths = ((top_strain - concrete.corners[:, None]) / np.maximum(curvature, _FLAT))[:, :, None]
        # Pressing the path flat against a band's two depths leaves just the pieces of edge inside that band.
        pressed = np.minimum(np.maximum(self.pick(self.z, rows), depths[:-1]), depths[1:]).ravel()
        moves = pressed[1:] != pressed[:-1]
        moves[vertices - 1 :: vertices] = False  # from the end of one path to the start of the next
        (index,) = moves.nonzero()
        start = pressed.take(index)
        length = pressed[1:].take(index) - start
        path = index // vertices
        plane, edge = path - path // len(rows) * len(rows), index - path * vertices
        if len(self.angles) > 1:
            edge += rows.take(plane) * (vertices - 1)
        z0, u0, slope = self._edges.take(edge, axis=1)

        z = start + length * concrete.nodes
        return plane, length, z, u0 + slope * (z - z0), top_strain.take(plane) - curvature.take(plane) * z
