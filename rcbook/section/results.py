"""What the analyses return."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.section.model import Model


@dataclass(frozen=True, kw_only=True)
class Properties:
    """Area properties, in mm, with second moments about that area's centroid, which is at (xc, yc) in the outline.

    Args:
        area: Area, with any steel counted as concrete of the same stiffness.
        Ix: ∫(y − yc)² dA.
        Iy: ∫(x − xc)² dA.
        Ixy: ∫(x − xc)(y − yc) dA.
        y_top: From the centroid up to the top of the outline.
        y_bottom: From the centroid down to the bottom of the outline.
    """

    area: float
    xc: float
    yc: float
    Ix: float
    Iy: float
    Ixy: float
    y_top: float
    y_bottom: float


@dataclass(frozen=True, kw_only=True)
class State:
    """A plane of strain, and the forces that it is in equilibrium with.

    Args:
        Mx: Moment, N mm; positive when it compresses the top.
        My: Moment, N mm; positive when it compresses the right.
        angle: Of the neutral axis, in radians.
        curvature: 1/mm, never negative.
        top_strain: Of the most compressed fibre.
    """

    N: float
    Mx: float
    My: float
    angle: float
    curvature: float
    top_strain: float
    _model: Model = field(repr=False, compare=False)
    _concrete: Callable[[NDArray], NDArray] = field(repr=False, compare=False)
    _steel: Callable[[NDArray], NDArray] = field(repr=False, compare=False)
    _failed: bool = field(default=False, repr=False, compare=False)

    @property
    def depth(self) -> float:
        """From the most compressed fibre to the neutral axis, mm. It is infinite under uniform strain."""
        return self.top_strain / self.curvature if self.curvature else math.copysign(math.inf, self.top_strain)

    def strain(self, x: ArrayLike, y: ArrayLike) -> Any:
        """Return the concrete's strain at points in the outline's coordinates."""
        up = np.array([-math.sin(self.angle), math.cos(self.angle)])
        top = (self._model.rings[0] @ up).max()
        return self.top_strain - self.curvature * (top - np.multiply(x, up[0]) - np.multiply(y, up[1]))

    def stress(self, x: ArrayLike, y: ArrayLike) -> Any:
        """Return the concrete's stress, MPa, at points in the outline's coordinates."""
        return self._concrete(self.strain(x, y))[()]

    @property
    def top_stress(self) -> float:
        """The concrete's stress at the most compressed fibre, MPa."""
        return float(self._concrete(np.array(self.top_strain)))

    @property
    def bar_strains(self) -> NDArray:
        """Each bar's own strain, prestrain included. Tension is negative."""
        x, y = (self._model.bar_points + self._model.centroid).T
        return self.strain(x, y) - self._model.prestrains

    @property
    def bar_stresses(self) -> NDArray:
        """Each bar's stress, MPa. Tension is negative."""
        return self._steel(self.bar_strains)

    @property
    def governs(self) -> str | None:
        """Which material has failed: "concrete", "steel", or None."""
        model = self._model
        if math.isclose(self.top_strain, model.law.eps_cu, rel_tol=1e-6):
            return "concrete"
        if np.isclose(-self.bar_strains, model.stretch_limits + model.prestrains).any():
            return "steel"
        return "concrete" if self._failed else None


@dataclass(frozen=True, kw_only=True, eq=False)
class Curve:
    """A run of states, as arrays named like the fields of ``State``. ``curve[i]`` is one of them."""

    N: NDArray
    Mx: NDArray
    My: NDArray
    angle: NDArray
    curvature: NDArray
    top_strain: NDArray
    _model: Model = field(repr=False)
    _concrete: Callable[[NDArray], NDArray] = field(repr=False)
    _failed: NDArray | bool = field(repr=False)

    @property
    def depth(self) -> NDArray:
        """From the most compressed fibre to the neutral axis, mm. It is infinite under uniform strain."""
        uniform = np.copysign(np.inf, self.top_strain)
        return np.divide(self.top_strain, self.curvature, out=uniform, where=self.curvature > 0)

    def __len__(self) -> int:
        return len(self.N)

    def __getitem__(self, index: int) -> State:
        values = {name: float(array[index]) for name, array in vars(self).items() if not name.startswith("_")}
        model, failed = self._model, self._failed if isinstance(self._failed, bool) else bool(self._failed[index])
        return State(**values, _model=model, _concrete=self._concrete, _steel=model.steel_stress, _failed=failed)
