"""Creep and shrinkage of concrete, and the stresses that they move into the bars.

The time functions are those of JTG 3362-2018, appendix C, for Portland cement without fly ash, near 20 °C.
Both editions of the code take them from the CEB-FIP Model Code 1990. Ages are in days since casting, and
shortening and compression are positive.

``fcuk`` is the characteristic cube strength in MPa, and ``RH`` the air's mean relative humidity, as a fraction. ``h``
is the notional size in mm: twice the section's area over the perimeter that dries. ``t`` is the age considered; the
code's final values are at 3650 days.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, plain, require_between, require_nonnegative, require_positive, warn_outside
from rcbook.materials.grades import concrete

__all__ = ["ColumnStresses", "column_stresses", "creep_coefficient", "shrinkage_strain", "table_factor"]


class ColumnStresses(NamedTuple):
    """The stresses in an axially loaded member, in MPa with compression positive.

    Args:
        concrete: Stress in the concrete.
        steel: Stress in the bars.
    """

    concrete: Any
    steel: Any


def _mean_strength(fcuk: float, RH: float, h: float) -> float:
    """Check the arguments that both time functions share, and return the mean cylinder strength."""
    require_between(5, 120, "MPa", fcuk=fcuk)
    require_between(0, 1, "(a fraction, not a percentage)", RH=RH)
    require_between(10, 10_000, "mm", h=h)
    warn_outside(25, 50, "the code's creep and shrinkage formulas (see table_factor)", fcuk=fcuk)
    warn_outside(0.4, 0.99, "the code's creep and shrinkage formulas", RH=RH)
    return 0.8 * fcuk + 8


def _elapsed(**ages: ArrayLike) -> NDArray[np.float64]:
    """Return the days from the first named age to the second, which cannot be the earlier."""
    require_positive(**ages)
    first, second = ages
    start, end = np.broadcast_arrays(*(np.asarray(age, dtype=float) for age in ages.values()))
    early = end < start
    if early.any():
        raise InputError(
            f"{second} = {end[early].flat[0]:g} is impossible; ages count from casting, "
            f"so it must be at least {first} = {start[early].flat[0]:g} days"
        )
    return end - start


def creep_coefficient(*, fcuk: float, RH: float, h: float, t0: ArrayLike, t: ArrayLike) -> Any:
    """Return the creep strain at age t as a multiple of the elastic strain. JTG 3362-2018, C.2.1.

    It holds for a stress below about 0.4 of the strength at loading.

    Args:
        t0: Age at loading, days.
    """
    fcm = _mean_strength(fcuk, RH, h)
    days = _elapsed(t0=t0, t=t)
    drying = 1 + (1 - RH) / (0.46 * (h / 100) ** (1 / 3))
    phi0 = drying * 5.3 / math.sqrt(fcm / 10) / (0.1 + np.asarray(t0, dtype=float) ** 0.2)
    beta_H = min(150 * (1 + (1.2 * RH) ** 18) * h / 100 + 250, 1500)
    return plain(phi0 * (days / (beta_H + days)) ** 0.3)


def shrinkage_strain(
    *, fcuk: float, RH: float, h: float, t: ArrayLike, t0: ArrayLike | None = None, ts: float = 7
) -> Any:
    """Return the free shrinkage between the ages t0 and t. JTG 3362-2018, C.1.1 and C.1.3.

    Args:
        t0: Age from which shrinkage is counted, days; by default ts.
        ts: Age at which curing ends and drying starts, days. The code allows 3 to 7.
    """
    fcm = _mean_strength(fcuk, RH, h)
    if t0 is not None:
        _elapsed(t0=t0, t=t)
    before = 0.0 if t0 is None else _elapsed(ts=ts, t0=t0)

    def progress(days: Any) -> Any:
        return np.sqrt(days / (350 * (h / 100) ** 2 + days))

    eps_cs0 = (160 + 50 * (9 - fcm / 10)) * 1e-6 * 1.55 * (1 - RH**3)
    return plain(eps_cs0 * (progress(_elapsed(ts=ts, t=t)) - progress(before)))


def table_factor(grade: str) -> float:
    """Return the factor for a grade on the code's tabulated creep and shrinkage, which are those of C40.

    It is 1 up to C50. Above C50, where the formulas stop, multiply their result for ``fcuk=40`` by it.
    JTG 3362-2018, notes to tables C.1.2 and C.2.2.
    """
    return min(math.sqrt(concrete("C50").fck / concrete(grade).fck), 1.0)


def column_stresses(
    *,
    N: float,
    Ac: float,
    As: float,
    Ec: float,
    Es: float = 2e5,
    phi: ArrayLike = 0,
    eps_cs: ArrayLike = 0,
    chi: float = 0.8,
) -> ColumnStresses:
    """Return the stresses in a symmetrically reinforced member after creep and shrinkage.

    The bars are elastic and bonded, creep is linear (Zhang et al. 2004, eq. 1-1-30), and the concrete is
    uncracked. Compare the results with the yield and tensile strengths.

    Args:
        N: Sustained compression, N; 0 for shrinkage alone.
        Ac: Net area of the concrete, mm².
        As: Area of the bars, mm².
        Ec: Modulus of the concrete, MPa.
        Es: Modulus of the bars, MPa.
        phi: Creep coefficient since loading.
        eps_cs: Free shrinkage since loading.
        chi: Ageing coefficient: the share of phi that a gradual change of stress undergoes.
    """
    require_nonnegative(N=N, As=As)
    require_between(100, 1e10, "mm²", Ac=Ac)
    require_between(1e3, 1e5, "MPa", Ec=Ec)
    require_between(1e4, 1e6, "MPa", Es=Es)
    require_between(0, 20, phi=phi)
    require_between(0, 0.005, "(a strain, not millionths)", eps_cs=eps_cs)
    require_between(0, 1, chi=chi)
    creep, shrinkage = np.asarray(phi, dtype=float), np.asarray(eps_cs, dtype=float)
    rho, alpha_E = As / Ac, Es / Ec
    initial = N / (Ac + alpha_E * As)
    gain = (alpha_E * creep * initial + Es * shrinkage) / (1 + alpha_E * rho * (1 + chi * creep))
    return ColumnStresses(concrete=plain(initial - rho * gain), steel=plain(alpha_E * initial + gain))
