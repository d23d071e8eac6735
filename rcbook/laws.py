"""Stress–strain laws. Each has ``stress(strain)``, which takes a number or an array.

Concrete laws count compression as positive and carry no tension. Steel laws are the same in tension and
compression, but for ``fy_prime``. Past its ultimate strain a material has failed and carries nothing.

Stresses are in MPa. Concrete peaks at the stress ``fc`` and the strain ``eps0``, and crushes at ``eps_cu``. Steel has
the modulus ``Es``, the yield strength ``fy`` and the ultimate strain ``eps_su``.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, plain, require_between, require_finite

__all__ = ["Bilinear", "ElasticPlastic", "Hognestad", "ParabolaRectangle", "Trilinear"]

_ROUNDING = 1 + 1e-9  # a strain computed to be exactly ultimate has not failed


def _strains(strain: ArrayLike) -> NDArray[np.float64]:
    require_finite(strain=strain)
    return np.asarray(strain, dtype=float)


def _until_failure(stress: NDArray, strain: NDArray, ultimate: float | None) -> Any:
    if ultimate is not None:
        stress = np.where(strain <= ultimate * _ROUNDING, stress, 0.0)
    return plain(stress)


def _mirrored(*corners: tuple[float, float]) -> tuple[NDArray, NDArray]:
    """Return the strains and stresses at the corners of a steel law, from tension through to compression."""
    strains, stresses = np.array([*(-np.array(corners[::-1])), *corners]).T
    return strains.copy(), stresses.copy()


def _steel_stress(law: "SteelLaw", strain: ArrayLike) -> Any:
    eps = _strains(strain)
    strains, stresses = law._corners()
    half = len(strains) // 2
    size = np.interp(abs(eps), [0, *strains[half:]], [0, *stresses[half:]])
    return _until_failure(np.minimum(np.sign(eps) * size, law.fy_prime or np.inf), abs(eps), law.eps_su)


def _require_rising(**values: float) -> None:
    for (low_name, low), (name, value) in pairwise(values.items()):
        if value < low:
            raise InputError(f"{name} = {value:g} is impossible; it must be at least {low_name} = {low:g}")


def _require_concrete(fc: float, eps0: float, eps_cu: float) -> None:
    require_between(1, 300, "MPa", fc=fc)
    require_between(1e-4, 0.05, "(a strain, not a percentage)", eps0=eps0, eps_cu=eps_cu)
    _require_rising(eps0=eps0, eps_cu=eps_cu)


def _require_steel(fy: float, Es: float, **strains: float) -> None:
    require_between(10, 5000, "MPa", fy=fy)
    require_between(1e4, 1e6, "MPa", Es=Es)
    require_between(0, 0.6, "(a strain, not a percentage)", **strains)
    _require_rising(**{"fy/Es": fy / Es}, **strains)


@dataclass(frozen=True, kw_only=True)
class ParabolaRectangle:
    """Concrete: a curve of degree n up to the peak, then a plateau.

    Zhang et al. (2004), eqs. 1-1-18 and 1-1-19 (GB 50010). With n = 2 it is Rüsch's law, eqs. 1-1-16
    and 1-1-17.

    Args:
        n: Exponent of the rising branch.
    """

    fc: float
    eps0: float = 0.002
    eps_cu: float = 0.0033
    n: float = 2

    def __post_init__(self) -> None:
        _require_concrete(self.fc, self.eps0, self.eps_cu)
        require_between(1, 4, n=self.n)

    def stress(self, strain: ArrayLike) -> Any:
        """Return the compressive stress, MPa."""
        eps = _strains(strain)
        return _until_failure(self._intact(np.maximum(eps, 0)), eps, self.eps_cu)

    def _intact(self, eps: NDArray) -> NDArray:
        return self.fc - self.fc * np.maximum(1 - eps / self.eps0, 0) ** self.n


@dataclass(frozen=True, kw_only=True)
class Hognestad:
    """Concrete: a parabola up to the peak, then a straight fall of 15 %.

    Zhang et al. (2004), eqs. 1-1-14 and 1-1-15.
    """

    fc: float
    eps0: float = 0.002
    eps_cu: float = 0.0038
    n: ClassVar[float] = 2

    def __post_init__(self) -> None:
        _require_concrete(self.fc, self.eps0, self.eps_cu)

    def stress(self, strain: ArrayLike) -> Any:
        """Return the compressive stress, MPa."""
        eps = _strains(strain)
        return _until_failure(self._intact(np.maximum(eps, 0)), eps, self.eps_cu)

    def _intact(self, eps: NDArray) -> NDArray:
        rise = np.minimum(eps / self.eps0, 1)
        fall = np.interp(eps, [self.eps0, self.eps_cu], [0, 0.15])
        return self.fc * (2 * rise - rise**2 - fall)


@dataclass(frozen=True, kw_only=True)
class ElasticPlastic:
    """Steel with a long yield plateau: elastic, then perfectly plastic. Zhang et al. (2004), eq. 1-2-1.

    Args:
        eps_su: Ultimate strain; None for a plateau without end.
        fy_prime: Strength in compression, MPa, if it is less than fy. Compression is then a positive strain.
    """

    fy: float
    Es: float = 2e5
    eps_su: float | None = None
    fy_prime: float | None = None

    def __post_init__(self) -> None:
        _require_steel(self.fy, self.Es, **({} if self.eps_su is None else {"eps_su": self.eps_su}))
        if self.fy_prime is not None:
            require_between(10, 5000, "MPa", fy_prime=self.fy_prime)

    def stress(self, strain: ArrayLike) -> Any:
        """Return the stress, MPa, with the sign of the strain."""
        return _steel_stress(self, strain)

    def _corners(self) -> tuple[NDArray, NDArray]:
        return _mirrored((self.fy / self.Es, self.fy))


@dataclass(frozen=True, kw_only=True)
class Trilinear:
    """Steel with a short plateau: elastic, plastic, then hardening. Zhang et al. (2004), eq. 1-2-2.

    Args:
        eps_sh: Strain at which hardening starts.
        hardening: Slope of the hardening branch, as a fraction of Es.
    """

    fy: float
    eps_sh: float
    eps_su: float
    Es: float = 2e5
    hardening: float = 0.01
    fy_prime: ClassVar[None] = None

    def __post_init__(self) -> None:
        _require_steel(self.fy, self.Es, eps_sh=self.eps_sh, eps_su=self.eps_su)
        require_between(0, 1, hardening=self.hardening)

    def stress(self, strain: ArrayLike) -> Any:
        """Return the stress, MPa, with the sign of the strain."""
        return _steel_stress(self, strain)

    def _corners(self) -> tuple[NDArray, NDArray]:
        fu = self.fy + self.hardening * self.Es * (self.eps_su - self.eps_sh)
        return _mirrored((self.fy / self.Es, self.fy), (self.eps_sh, self.fy), (self.eps_su, fu))


@dataclass(frozen=True, kw_only=True)
class Bilinear:
    """Wire and strand, with no plateau: two sloping lines. Zhang et al. (2004), eq. 1-2-3.

    Args:
        fy: Proof stress, MPa.
        fu: Tensile strength, MPa.
        eps_su: Strain at the tensile strength.
    """

    fy: float
    fu: float
    eps_su: float
    Es: float = 2e5
    fy_prime: ClassVar[None] = None

    def __post_init__(self) -> None:
        _require_steel(self.fy, self.Es, eps_su=self.eps_su)
        require_between(self.fy, 5000, "MPa", fu=self.fu)
        _require_rising(**{"fu/Es": self.fu / self.Es}, eps_su=self.eps_su)

    def stress(self, strain: ArrayLike) -> Any:
        """Return the stress, MPa, with the sign of the strain."""
        return _steel_stress(self, strain)

    def _corners(self) -> tuple[NDArray, NDArray]:
        return _mirrored((self.fy / self.Es, self.fy), (self.eps_su, self.fu))


ConcreteLaw = ParabolaRectangle | Hognestad
SteelLaw = ElasticPlastic | Trilinear | Bilinear
