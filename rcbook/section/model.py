"""A section as arrays about its gross centroid, checked once."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, require_between, require_finite
from rcbook.laws import ConcreteLaw, SteelLaw
from rcbook.section import polygon


@dataclass(frozen=True, kw_only=True)
class Bar:
    """A bonded bar or tendon, lumped at its centre (x, y), in mm and mm².

    Args:
        steel: Its law. An ultimate strain ``eps_su`` there limits the section's capacity.
        prestrain: Its tensile strain when the concrete beside it has none. The steel's ``fy_prime`` counts from there,
            as in the code's σp0 − f′pd.
    """

    x: float
    y: float
    area: float
    steel: SteelLaw
    prestrain: float = 0.0

    def __post_init__(self) -> None:
        require_finite(x=self.x, y=self.y)
        require_between(0.1, 1e6, "mm²", area=self.area)
        if not isinstance(self.steel, SteelLaw):
            raise InputError(f"steel = {self.steel!r} is not a steel law, such as ElasticPlastic(fy=330)")
        limit = min(0.02, 0.99 * (self.steel.eps_su or math.inf))
        require_between(0, limit, "(a strain, short of the steel's ultimate one)", prestrain=self.prestrain)


class Model:
    """What the analyses read. Nothing changes it after it is made."""

    def __init__(
        self, outline: ArrayLike, holes: Sequence[ArrayLike], concrete: ConcreteLaw, bars: Sequence[Bar], displace: bool
    ) -> None:
        if not isinstance(concrete, ConcreteLaw):
            raise InputError(f"concrete = {concrete!r} is not a concrete law, such as ParabolaRectangle(fc=18.4)")
        self.rings, self.law, self.displace = polygon.checked_rings(outline, holes), concrete, displace
        self.falls = bool(concrete.stress(concrete.eps_cu) < concrete.fc)
        path = polygon.single_path(self.rings)
        area, *first = polygon.moments(path - path[0])[0]
        self.area, self.centroid = float(area), path[0] + np.array(first) / area
        self.path = path - self.centroid
        self.size = float(np.ptp(path, axis=0).max())

        self.bar_points = self._placed(bars) - self.centroid
        self.areas = np.array([bar.area for bar in bars], dtype=float)
        if self.areas.sum() >= area:
            raise InputError(f"the bars' area, {self.areas.sum():g} mm², must be less than the section's, {area:g}")
        self.prestrains = np.array([bar.prestrain for bar in bars], dtype=float)
        self.moduli = np.array([bar.steel.Es for bar in bars], dtype=float)
        self.stretch_limits = np.array([bar.steel.eps_su or np.inf for bar in bars]) - self.prestrains
        self.limited = bool(np.isfinite(self.stretch_limits).any())
        self.yield_strains = np.array([bar.steel.fy / bar.steel.Es for bar in bars]) - self.prestrains
        squeezes = np.array([(bar.steel.fy_prime or np.inf) / bar.steel.Es for bar in bars])
        self._most_strains = squeezes - self.prestrains if np.isfinite(squeezes).any() else None
        members: dict[SteelLaw, list[int]] = {}
        for index, bar in enumerate(bars):
            members.setdefault(bar.steel, []).append(index)
        self._steels = [(np.array(indices), *law._corners()) for law, indices in members.items()]
        self.force_scale = concrete.fc * self.area + sum(bar.area * bar.steel.fy for bar in bars)

    def _placed(self, bars: Sequence[Bar]) -> NDArray:
        for index, bar in enumerate(bars):
            if not isinstance(bar, Bar):
                raise InputError(f"bars[{index}] = {bar!r} is not a Bar")
        points = np.array([(bar.x, bar.y) for bar in bars], dtype=float).reshape(-1, 2)
        for index in np.flatnonzero(~polygon.contains(self.rings, points))[:1]:
            where = "in a void" if polygon.contains(self.rings[:1], points[[index]])[0] else "outside the concrete"
            raise InputError(f"bars[{index}], at ({bars[index].x:g}, {bars[index].y:g}), lies {where}")
        return points

    def steel_stress(self, strains: NDArray) -> NDArray:
        """Return the bars' stresses from their own strains, which run along the last axis."""
        if self._most_strains is not None:
            strains = np.minimum(strains, self._most_strains)
        if len(self._steels) == 1:
            return np.interp(strains, *self._steels[0][1:])
        stresses = np.empty_like(strains)
        for indices, corner_strains, corner_stresses in self._steels:
            stresses[..., indices] = np.interp(strains[..., indices], corner_strains, corner_stresses)
        return stresses
