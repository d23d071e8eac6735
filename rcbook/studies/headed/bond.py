"""The local bond law: a curve of stress against slip, times a factor for the place along the bar."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.guards import InputError, plain, require_between, require_finite, require_positive, warn_outside

COVER_RATIOS = (1.0, 3.25)  # the range of c/d in the paper's tests and calculations


def require_single(**values: Any) -> None:
    """Raise unless every value is one finite number."""
    require_finite(**values)
    for name, value in values.items():
        if np.ndim(value):
            raise InputError(f"{name} holds {np.size(value)} values in a list or array; it must be a single number")


def require_bar(d: float, cover: float) -> None:
    """Raise unless a bar could have this diameter and clear cover."""
    require_single(d=d, cover=cover)
    require_between(2, 100, "mm", d=d)
    require_between(1, 2000, "mm", cover=cover)


@dataclass(frozen=True, kw_only=True)
class BondSlip:
    """Bond stress against slip for a ribbed bar: Xu Youlin's four points, as Zheng et al. (2018) quote them.

    The points mark first slip, splitting, the peak and the residual strength. They are joined by straight lines,
    which the paper does not specify, and the last strength is kept for any larger slip. The law is a fit, and warns
    outside the covers for which the paper uses it, 1 to 3.25 diameters.
    """

    d: float
    cover: float
    ft: float
    rho_sv: float

    def __post_init__(self) -> None:
        require_bar(self.d, self.cover)
        require_single(ft=self.ft, rho_sv=self.rho_sv)
        require_between(0.1, 15, "MPa", ft=self.ft)
        require_between(0, 0.1, "(a fraction, not a percentage)", rho_sv=self.rho_sv)
        warn_outside(*COVER_RATIOS, "the bond law in Zheng et al. (2018)", **{"cover/d": self.cover / self.d})

    @property
    def slips(self) -> tuple[float, ...]:
        """The slips at the four points, mm."""
        return tuple(ratio * float(self.d) for ratio in (0.0008, 0.024, 0.0368, 0.54))

    @property
    def strengths(self) -> tuple[float, ...]:
        """The bond stresses at the four points, MPa."""
        splitting = 1.6 + 0.7 * self.cover / self.d
        return tuple(float(ratio * self.ft) for ratio in (0.99, splitting, splitting + 20 * self.rho_sv, 0.98))

    def stress(self, slip: ArrayLike) -> Any:
        """Return the bond stress, MPa, with the sign of the slip, which is a number or an array in mm."""
        require_finite(slip=slip)
        s = np.asarray(slip, dtype=float)
        return plain(np.sign(s) * np.interp(abs(s), (0, *self.slips), (0, *self.strengths)))


def position_factor(*, x: ArrayLike, embedment: float) -> Any:
    """Return the position function ψ, which scales the bond stress and is zero at both ends of the bar.

    Args:
        x: Distance from the plate, mm: a number or an array.
    """
    require_single(embedment=embedment)
    require_positive(embedment=embedment)
    require_between(0, embedment * (1 + 1e-12), "mm", x=x)
    place = np.minimum(np.asarray(x, dtype=float) / embedment, 1)
    return plain((1 + place**4) * np.sin(np.pi * place))
