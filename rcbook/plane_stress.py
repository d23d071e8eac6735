"""Elastic stresses in a rectangular wall that is loaded on its top and bottom edges, from an Airy series.

Compression is positive. x runs from the middle of the wall, and y up from its bottom edge. The stress function is a
sine series along the wall, which carries the loads, plus one up the wall, which frees the two ends of shear.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, require_between, require_choice, require_number

__all__ = ["Wall", "loaded_wall"]

Patch = tuple[float, float, float]

_WAVES = 480  # half waves along the wall in the last term
_POISSON = 0.2


def _decays(k: NDArray, length: float, t: ArrayLike, order: int) -> NDArray:
    """Return a derivative of the four solutions of f'''' - 2k²f'' + k⁴f = 0, as [term, point, solution].

    They die away from the two edges, and so do not overflow as sinh and cosh would.
    """
    k, t = k[:, None], np.asarray(t, dtype=float)
    sides = ((k * t, (-k) ** order), (k * (length - t), k**order))
    return np.stack([rate * power * np.exp(-s) for s, rate in sides for power in (1, s - order)], axis=-1)


def _profiles(k: NDArray, length: float, t: ArrayLike, order: int) -> NDArray:
    """Recombine those solutions so that their weights are f and then f'' at the two edges."""
    edges = np.concatenate([_decays(k, length, [0, length], n) / k[:, None, None] ** n for n in (0, 2)], axis=1)
    scale = np.stack([k**0, k**0, k**-2, k**-2], axis=-1)[:, None]
    return _decays(k, length, t, order) @ np.linalg.inv(edges) * scale


def _total(patches: Sequence[Patch]) -> float:
    return sum(force * (2 if centre else 1) for centre, _, force in patches)


class Wall:
    """A wall under vertical loads that are symmetric about its middle. Its two ends are free.

    A load is (centre, width, force), in mm and N, and is positive when it presses on its edge. One whose centre is
    not 0 has a twin on the other side. The edges of each load are blurred over about a 200th of the length.

    Args:
        L: Overall length, mm.
        h: Depth, mm.
        b: Thickness, mm.
        top: The loads on the top edge.
        bottom: Those on the bottom edge, with the reactions, which must balance the rest.
    """

    def __init__(self, *, L: float, h: float, b: float, top: Sequence[Patch], bottom: Sequence[Patch]) -> None:
        require_number(L=L, h=h, b=b)
        require_between(10, 1e6, "mm", h=h, b=b)
        require_between(0.4 * h, 50 * h, "mm", L=L)
        for centre, width, force in (*top, *bottom):
            require_number(centre=centre, width=width, force=force)
            require_between(L / 100, L, "mm", width=width)
            require_between(0, (L - width) / 2 + 1e-9 * L, "mm, to lie on the wall", centre=centre)
        if abs(_total(top) - _total(bottom)) > 1e-9 * sum(abs(patch[2]) for patch in (*top, *bottom)):
            raise InputError(
                f"top presses with {_total(top):g} N and bottom with {_total(bottom):g}; they must balance"
            )
        self.L, self.h, self.b, self.top, self.bottom = L, h, b, tuple(top), tuple(bottom)
        # Lengths are in depths from here on, which keeps the equations well scaled.
        self._length = L / h
        self._k = np.pi * np.arange(1, _WAVES, 2) / self._length
        self._beta = np.pi * np.arange(1, min(math.ceil(_WAVES / self._length), _WAVES) + 1)
        self._solve(np.stack([self._edge_values(bottom), self._edge_values(top)], axis=-1))

    def _edge_values(self, patches: Sequence[Patch]) -> NDArray:
        """Return the terms of the stress function on an edge: its second derivative there is the pressure."""
        k, pressure = self._k / self.h, np.zeros_like(self._k)
        for centre, width, force in patches:
            spread = np.sin(k * (self.L / 2 - centre)) * np.sinc(k * width / (2 * np.pi))
            pressure += 2 * _total([(centre, width, force)]) / (self.b * self.L) * spread
        blur = np.exp(-12 * (k / k[-1]) ** 2)  # damps the ripples beside a jump in the load
        # Blurring spills a little of a load off the end. Put it back as a push that has no moment about the corner.
        spilt = _total(patches) / self.b - 2 * (pressure * blur / k).sum()
        return -(pressure + spilt * k**3 / (2 * (k**2 * blur).sum())) * blur / self._k**2

    def _solve(self, edge: NDArray) -> None:
        """Find each term's f'' at the edges, so that no edge carries shear."""
        k, beta, length, n = self._k, self._beta, self._length, len(self._k)
        signs = np.stack([np.ones_like(beta), (-1.0) ** np.arange(1, len(beta) + 1)])  # cos(beta y) at y = 0 and h
        link = k[:, None] * beta / (k[:, None] ** 2 + beta**2) ** 2
        slopes = _profiles(k, 1, [0, 1], 1)
        # Project each series on the other's sines; integration by parts leaves only values at the edges.
        along = [[np.diag(slopes[:, i, 2]), np.diag(slopes[:, i, 3]), -4 / length * link * signs[i]] for i in (0, 1)]
        end_slopes = _profiles(beta, length, [0], 1)[:, 0, 2:].sum(axis=1)
        up = [-2 * link.T, 2 * (link * signs[1]).T, np.diag(end_slopes)]
        jump = edge[:, :1] - edge[:, 1:] * signs[1]
        unbalanced = 2 * (jump * (k[:, None] / beta - link * (beta**2 + 2 * k[:, None] ** 2))).sum(axis=0)
        known = [*(-(slopes[:, i, :2] * edge).sum(axis=1) for i in (0, 1)), unbalanced]
        found = np.linalg.solve(np.block([*along, up]), np.concatenate(known))
        fade = np.exp(-10 * (k[:, None] / k[-1]) ** 8)  # a series that stops short leaves a ripple on the edges
        self._along = fade * np.column_stack([edge, found[:n], found[n : 2 * n]])
        self._up = found[2 * n :, None] * [0, 0, 1, 1]

    def stresses(self, *, x: ArrayLike, y: ArrayLike) -> tuple[NDArray, NDArray, NDArray]:
        """Return σx, σy and τ in MPa on the grid of ``x`` and ``y``, each with a row for every y."""
        require_between(-self.L / 2, self.L / 2, "mm", x=x)
        require_between(0, self.h, "mm", y=y)
        xs, ys = (np.ravel(x) + self.L / 2) / self.h, np.ravel(y) / self.h

        def derivative(dx: int, dy: int) -> NDArray:
            f = np.einsum("npi,ni->pn", _profiles(self._k, 1, ys, dy), self._along)
            g = np.einsum("npi,ni->np", _profiles(self._beta, self._length, xs, dx), self._up)
            sine_x = self._k[:, None] ** dx * np.sin(np.outer(self._k, xs) + dx * np.pi / 2)
            sine_y = self._beta**dy * np.sin(np.outer(ys, self._beta) + dy * np.pi / 2)
            return f @ sine_x + sine_y @ g

        return derivative(0, 2), derivative(2, 0), -derivative(1, 1)

    def couple(self) -> tuple[float, float]:
        """Return the total tension across the middle, N, and its moment, N mm, which is positive when it sags."""
        y = (np.arange(400) + 0.5) * self.h / 400
        forces = self.stresses(x=0, y=y)[0][:, 0] * self.b * self.h / 400
        return float(-forces[forces < 0].sum()), float(forces @ (y - self.h / 2))


def _mutual_energy(first: Wall, second: Wall) -> float:
    """Return the work of one wall's stresses on the other's strains, but for a constant factor."""
    x, y = (np.arange(150) + 0.5) * first.L / 300, (np.arange(150) + 0.5) * first.h / 150
    (ax, ay, at), (bx, by, bt) = first.stresses(x=x, y=y), second.stresses(x=x, y=y)
    return float((ax * (bx - _POISSON * by) + ay * (by - _POISSON * bx) + 2 * (1 + _POISSON) * at * bt).sum())


def loaded_wall(*, l: float, h: float, b: float, q: float, c: float, spans: int = 1, hung: bool = False) -> Wall:
    """Return a wall on rigid supports, with a uniform load between the centres of the outer two.

    Each support presses evenly. Over two spans, the middle reaction is the one that stores the least energy, with a
    Poisson's ratio of 0.2. It is the force of ``bottom[1]``, and an end reaction is that of ``bottom[0]``.

    Args:
        l: Span between the centres of supports, mm.
        h: Depth, mm.
        b: Thickness, mm.
        q: Load, N/mm.
        c: Width of an end support, mm. A middle one is twice as wide.
        spans: 1 or 2.
        hung: The load hangs from the bottom edge, and does not stand on the top.
    """
    require_number(l=l, h=h, q=q, c=c)
    require_between(10, 1e6, "mm", h=h)
    require_between(0.4 * h, 20 * h, "mm", l=l)
    require_between(l / 40, l / 2, "mm", c=c)
    loaded = require_choice("spans", spans, (1, 2)) * l
    hung = require_choice("hung", hung, (False, True))

    def wall(load: float, middle: float) -> Wall:
        supports = [(loaded / 2, c, (load - middle) / 2), (0, 2 * c, middle)][: int(spans)]
        top, hanging = ([], [(0, loaded, -load)]) if hung else ([(0, loaded, load)], [])
        return Wall(L=loaded + c, h=h, b=b, top=top, bottom=[*supports, *hanging])

    released = wall(q * loaded, 0)
    if spans == 1:
        return released
    unit = wall(0, 1)
    return wall(q * loaded, -_mutual_energy(released, unit) / _mutual_energy(unit, unit))
