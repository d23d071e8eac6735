"""Where a line passes through a closed surface.

The surface is a mesh of triangles on a grid of its two parameters. Whole grid lines are added around each crossing
until it is exact, so the mesh never has a gap, and the crossings in and out always add up, however the surface folds.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_MOST_STEPS = 100
_PRECISION = 1e-9
_GLANCING = 0.02  # a triangle within this many radians of a ray may hide a fold that is finer than the mesh
_ASIDE = np.array([0.6e-12, 0.8e-12, 0])  # keeps the line off the corners and edges that symmetry puts in its way
_TRIANGLES = np.array([[[0, 0], [1, 0], [1, 1]], [[0, 0], [1, 1], [0, 1]]])
_CLOSER = np.array([-1 / 8, -1 / 128, 1 / 128, 1 / 8])  # new grid lines beside a crossing, in widths of its cell


class Mesh(NamedTuple):
    """``surface(u, v)`` gives points of about unit size, with a row for each u and a column for each v."""

    surface: Callable[[NDArray, NDArray], NDArray]
    u: NDArray
    v: NDArray
    points: NDArray


class Crossing(NamedTuple):
    distance: float
    outwards: bool
    u: float
    v: float


def crossings(mesh: Mesh, start: NDArray, direction: NDArray) -> list[Crossing]:
    """Return the crossings of the ray from ``start`` along a unit vector, nearest first."""
    side = np.cross(direction, np.eye(3)[abs(direction).argmin()])
    side /= np.linalg.norm(side)
    axes = np.column_stack([side, np.cross(direction, side), direction])

    def seen(points: NDArray) -> NDArray:
        """Return the points as they are seen along the ray, which is then the third axis."""
        return ((points - start)[..., None] * axes).sum(axis=-2) + _ASIDE

    u, v, points = mesh.u, mesh.v, seen(mesh.points)
    for _ in range(_MOST_STEPS):
        i, j, weights, outwards = _pierced(points)
        if not len(i):
            return []
        at_u, at_v = (weights * u[i]).sum(axis=1), (weights * v[j]).sum(axis=1)
        flat = (weights[..., None] * points[i, j]).sum(axis=1)
        exact = seen(mesh.surface(at_u, at_v)).diagonal().T
        rough = abs(exact - flat).max(axis=1) > _PRECISION * (abs(flat[:, 2]) + 0.02)
        if not rough.any():
            found = zip(flat[:, 2].tolist(), outwards.tolist(), at_u.tolist(), at_v.tolist(), strict=True)
            return sorted(Crossing(*crossing) for crossing in found)
        more_u, more_v = _lines(u, at_u[rough], i[rough, 0]), _lines(v, at_v[rough], j[rough, 0])
        points = np.insert(points, u.searchsorted(more_u), seen(mesh.surface(more_u, v)), axis=0)
        u = np.union1d(u, more_u)
        points = np.insert(points, v.searchsorted(more_v), seen(mesh.surface(u, more_v)), axis=1)
        v = np.union1d(v, more_v)
    raise ArithmeticError("the search for the section's failure did not converge")


def _lines(grid: NDArray, at: NDArray, cell: NDArray) -> NDArray:
    """Return new grid lines around the estimates, and down the middle of their cells lest an estimate creep."""
    low, high = grid[cell], grid[cell + 1]
    lines = np.append(at[:, None] + (high - low)[:, None] * _CLOSER, (low + high) / 2)
    return np.setdiff1d(lines.clip(grid[0], grid[-1]), grid)


def _pierced(points: NDArray) -> tuple[NDArray, NDArray, NDArray, NDArray]:
    """Return the triangles on the third axis: their corners' rows, columns and weights, and which way they face."""
    positive = points[..., :2] > 0
    first = positive[:-1, :-1]
    mixed = (first != positive[1:, :-1]) | (first != positive[1:, 1:]) | (first != positive[:-1, 1:])
    cells = np.argwhere(mixed[..., 0] & mixed[..., 1])
    i, j = (cells[:, None, None] + _TRIANGLES).reshape(-1, 3, 2).transpose(2, 0, 1)
    x, y, z = points[i, j].transpose(2, 0, 1)
    areas = x[:, [1, 2, 0]] * y[:, [2, 0, 1]] - x[:, [2, 0, 1]] * y[:, [1, 2, 0]]
    # Where the surface has shrunk to a point the areas are rounding noise, so the corners must surround the axis too.
    around = (positive[i, j].any(axis=1) & ~positive[i, j].all(axis=1)).all(axis=1)
    hit = around & ((areas > 0).all(axis=1) | (areas < 0).all(axis=1)) & (z.max(axis=1) > 0)
    return i[hit], j[hit], areas[hit] / areas[hit].sum(axis=1, keepdims=True), areas[hit, 0] < 0


def folds(mesh: Mesh) -> tuple[NDArray, NDArray]:
    """Return cones from the origin around the triangles that do not face away from it: their axes and least cosines.

    Only in these can a ray from the origin come back in through the surface.
    """
    cells = np.argwhere(np.ones((len(mesh.u) - 1, len(mesh.v) - 1)))
    corners = mesh.points[tuple((cells[:, None, None] + _TRIANGLES).reshape(-1, 3, 2).transpose(2, 0, 1))]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    rays = corners / (np.linalg.norm(corners, axis=2, keepdims=True) + 1e-300)
    rays = rays[(normals * rays[:, 0]).sum(axis=1) >= -_GLANCING * np.linalg.norm(normals, axis=1)]
    cosines = (rays * rays[:, :1]).sum(axis=2).min(axis=1)
    return rays[:, 0], 2 * cosines - 1 - _PRECISION  # wider than the triangles, since the surface bulges beyond them
