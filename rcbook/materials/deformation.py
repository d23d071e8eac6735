"""How concrete deforms under a short load: its design curve, the stress block, and the moduli."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rcbook.guards import plain, require_between, warn_outside
from rcbook.laws import Hognestad, ParabolaRectangle
from rcbook.materials.grades import concrete

__all__ = ["BlockFactors", "block_factors", "elastic_modulus", "gb50010_law", "shear_modulus"]


class BlockFactors(NamedTuple):
    """The resultant of the stress on a rectangular compression zone.

    Args:
        k1: Mean stress, as a share of the peak stress.
        k2: Depth of the resultant below the compressed face, as a share of the zone's depth.
    """

    k1: float
    k2: float


def gb50010_law(grade: str, *, fc: float | None = None) -> ParabolaRectangle:
    """Return the GB 50010 stress–strain law for a grade. Zhang et al. (2004), eqs. 1-1-18 to 1-1-22.

    Args:
        grade: Such as "C60". It sets the curve's shape, which is the same for all grades up to C50.
        fc: Peak stress, MPa. By default it is the bridge code's design strength of the grade.
    """
    mix = concrete(grade)
    above = max(mix.fcuk - 50, 0)
    return ParabolaRectangle(
        fc=mix.fcd if fc is None else fc,
        n=2 - above / 60,
        eps0=(200 + 0.5 * above) / 1e5,
        eps_cu=(330 - above) / 1e5,
    )


def block_factors(law: ParabolaRectangle | Hognestad, *, eps_top: float | None = None) -> BlockFactors:
    """Integrate a law over a rectangular zone whose strain falls linearly from ``eps_top`` to zero.

    Args:
        law: The concrete's stress–strain law.
        eps_top: Strain at the compressed face; by default the crushing strain.
    """
    top = law.eps_cu if eps_top is None else eps_top
    require_between(1e-9, law.eps_cu * (1 + 1e-9), "(a strain, up to crushing)", eps_top=top)
    # A Gauss rule on each branch, since the law has a corner at its peak.
    nodes, weights = np.polynomial.legendre.leggauss(32)
    edges = np.array([0, min(law.eps0 / top, 1), 1])
    halves = np.diff(edges)[:, None] / 2
    heights = edges[:-1, None] + halves * (nodes + 1)
    forces = law.stress(top * heights) / law.fc * halves * weights
    return BlockFactors(k1=float(forces.sum()), k2=float(1 - np.average(heights, weights=forces)))


def elastic_modulus(*, fcuk: ArrayLike) -> Any:
    """Return the modulus of elasticity, MPa, fitted to tests. Zhang et al. (2004), eq. 1-1-28.

    Design uses the code's table, ``concrete(grade).Ec``, which is this rounded to 500 MPa.

    Args:
        fcuk: Characteristic cube strength, MPa.
    """
    require_between(1, 300, "MPa", fcuk=fcuk)
    warn_outside(15, 80, "eq. 1-1-28 for the modulus", fcuk=fcuk)
    return plain(1e5 / (2.2 + 34.74 / np.asarray(fcuk, dtype=float)))


def shear_modulus(*, Ec: float, nu: float = 0.2) -> float:
    """Return the shear modulus of an isotropic solid, MPa. Zhang et al. (2004), eq. 1-1-29.

    JTG D62-2004 rounds the result for concrete to 0.4 Ec.

    Args:
        Ec: Modulus of elasticity, MPa.
        nu: Poisson's ratio.
    """
    require_between(1e3, 1e5, "MPa", Ec=Ec)
    require_between(0, 0.5, nu=nu)
    return Ec / (2 * (1 + nu))
