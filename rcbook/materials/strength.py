"""The strengths of concrete: Zhang et al. (2004), eqs. 1-1-1 to 1-1-13.

These formulas explain the code's table. Design reads the table itself, with :func:`rcbook.materials.concrete`.
Stresses are in MPa, and each formula takes numbers or arrays. ``fcuk`` is the characteristic cube strength, ``fc``
the prism strength, and ``sigma_r`` an all-round side pressure, with compression positive.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook import data
from rcbook.guards import InputError, plain, require_between, require_choice, warn_caller, warn_outside
from rcbook.materials.grades import steel

__all__ = [
    "brittleness_factor",
    "characteristic_prism_strength",
    "characteristic_tensile_strength",
    "confined_strength",
    "confined_strength_cai",
    "cube_variation",
    "lowest_grade",
    "mean_tensile_strength",
    "prism_ratio",
    "splitting_strength",
]

_FRACTILE = 1.645  # standard deviations below the mean, as the code rounds it
_MEMBER = 0.88  # concrete in a member against concrete in a specimen


def _within(low: float, high: float, unit: str, /, **named: ArrayLike) -> NDArray[np.float64]:
    require_between(low, high, unit, **named)
    [value] = named.values()
    return np.asarray(value, dtype=float)


def _compressive(**named: ArrayLike) -> NDArray[np.float64]:
    return _within(1, 300, "MPa", **named)


def _graded(fcuk: ArrayLike) -> NDArray[np.float64]:
    strength = _compressive(fcuk=fcuk)
    warn_outside(20, 80, "the grades C20 to C80", fcuk=strength)
    return strength


def cube_variation(*, fcuk: ArrayLike) -> Any:
    """Return the coefficient of variation of cube strength, from table 1-1-1.

    It is interpolated between grades. The table ends at C60, and its last value serves up to C80.
    """
    table = data.table("strength-variation")
    return plain(np.interp(_graded(fcuk), table["fcuk"], table["delta"]))


def prism_ratio(*, fcuk: ArrayLike) -> Any:
    """Return α of eq. 1-1-2, prism strength over cube strength: 0.76 up to C50, rising to 0.82 at C80."""
    return plain(np.interp(_graded(fcuk), [50, 80], [0.76, 0.82]))


def brittleness_factor(*, fcuk: ArrayLike) -> Any:
    """Return the reduction β for brittle concrete: 1 up to C40, falling to 0.87 at C80."""
    return plain(np.interp(_graded(fcuk), [40, 80], [1, 0.87]))


def characteristic_prism_strength(*, fcuk: ArrayLike) -> Any:
    """Return fck of the concrete in a member, in MPa: eq. 1-1-4 times the brittleness factor."""
    return plain(_MEMBER * prism_ratio(fcuk=fcuk) * brittleness_factor(fcuk=fcuk) * np.asarray(fcuk))


def mean_tensile_strength(*, fcu: ArrayLike) -> Any:
    """Return the mean direct tensile strength of specimens, in MPa, by the fit of eq. 1-1-5.

    The source gives no range for the fit. This warns outside 15 to 100 MPa, which holds the means of C20 to C80.

    Args:
        fcu: Mean strength of 150 mm cubes, MPa.
    """
    mean = _compressive(fcu=fcu)
    warn_outside(15, 100, "the mean cube strengths for which eq. 1-1-5 is used", fcu=mean)
    return plain(0.395 * mean**0.55)


def characteristic_tensile_strength(*, fcuk: ArrayLike) -> Any:
    """Return ftk of the concrete in a member, in MPa: eq. 1-1-7 times the brittleness factor.

    The scatter is that of table 1-1-1.
    """
    ratio = 1 - _FRACTILE * cube_variation(fcuk=fcuk)
    mean = mean_tensile_strength(fcu=np.asarray(fcuk) / ratio)
    return plain(_MEMBER * mean * ratio * brittleness_factor(fcuk=fcuk))


def splitting_strength(*, P: ArrayLike, d: ArrayLike, L: ArrayLike) -> Any:
    """Return the tensile strength from a splitting test, in MPa, by eq. 1-1-8.

    Args:
        P: Load at failure, N.
        d: Diameter of the cylinder or side of the cube, mm.
        L: Length of the specimen, mm.
    """
    area = _within(10, 2000, "mm", d=d) * _within(10, 2000, "mm", L=L)
    stress = 2 * _within(1, 1e8, "N", P=P) / (np.pi * area)
    return plain(_within(0.05, 30, "MPa, with P in N and lengths in mm", **{"2P/(pi d L)": stress}))


def confined_strength(*, fc: ArrayLike, sigma_r: ArrayLike, K: ArrayLike = 4.1) -> Any:
    """Return the axial strength under an all-round side pressure, in MPa, by the straight line of eq. 1-1-12.

    Args:
        K: Gain per unit of pressure. Early tests gave 4.1, and later ones 4.5 to 7.
    """
    gain = _within(1, 20, "", K=K) * _within(0, 1000, "MPa", sigma_r=sigma_r)
    return plain(_compressive(fc=fc) + gain)


def confined_strength_cai(*, fc: ArrayLike, sigma_r: ArrayLike) -> Any:
    """Return the axial strength under an all-round side pressure, in MPa, by Cai Shaohuai's eq. 1-1-13.

    It was fitted chiefly to high pressures, over a range that the source does not give. This warns below
    0.09 ``fc``, where it implies a K above 7, the largest that the source reports.
    """
    unconfined = _compressive(fc=fc)
    ratio = np.asarray(_within(0, 1000, "MPa", sigma_r=sigma_r) / unconfined)
    low = (ratio > 0) & (ratio < 0.09 - 1e-9)
    if low.any():
        warn_caller(f"sigma_r/fc = {ratio[low].flat[0]:.3g} is below 0.09, where eq. 1-1-13 implies a K above 7")
    return plain(unconfined * (1 + 1.5 * np.sqrt(ratio) + 2 * ratio))


def lowest_grade(*, edition: int, bar: str, prestressed: bool = False) -> str:
    """Return the lowest grade of concrete that the code allows in a member. Durability may ask for more.

    Args:
        edition: 2004 or 2018.
        bar: Grade of the member's ordinary bars, such as "HRB400". That edition must list it.
        prestressed: Whether the member is prestressed.
    """
    bars = steel(bar)
    grade = lowest_grade_with(edition, bars.fsk, require_choice("prestressed", prestressed, (False, True)))
    if edition not in bars.editions:
        raise InputError(f"bar = {bar!r} is not in the {edition} edition; it is in that of {bars.editions[0]}")
    return grade


def lowest_grade_with(edition: int, fsk: float, prestressed: bool) -> str:
    rules = {row.edition: row for row in data.table("strength-lowest-grades")}
    rule = rules[require_choice("edition", edition, rules)]
    return str(rule.prestressed if prestressed else rule.strong_bars if fsk >= 400 else rule.reinforced)
