"""A kink: what its sizes must satisfy, and its strain rate as it is pulled straight. Liu et al. (2022), eqs. 1 to 8."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, plain, require_between, require_finite

# Each size, the size that it must exceed, and why.
_ORDER = (
    ("h", "d", "the overall height includes the bar itself"),
    ("s", "d", "a kink is longer than the bar is thick"),
    ("L", "s", "the kink lies between the grips"),
)


def checked(**values: ArrayLike) -> list[NDArray[np.float64]]:
    """Return the values as arrays of one shape, in order, or raise if they cannot describe a kinked bar."""
    require_finite(**values)
    try:
        arrays = np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {np.shape(value)}" for name, value in values.items() if np.ndim(value))
        raise InputError(f"the arrays must have matching shapes, not {shapes}") from None
    named = dict(zip(values, arrays, strict=True))
    if "d" in named:
        require_between(2, 100, "mm", d=named["d"])
    if "v" in named:
        require_between(0, 1e6, "mm/s", v=named["v"])
    for name, least, reason in _ORDER:
        if name in named and least in named and (bad := named[name] <= named[least]).any():
            raise InputError(
                f"{name} = {named[name][bad][0]:g} is impossible; "
                f"it must be above {least} = {named[least][bad][0]:g} mm, since {reason}"
            )
    return list(arrays)


def equivalent_strain_rate(*, d: ArrayLike, h: ArrayLike, s: ArrayLike, v: ArrayLike, exact: bool = False) -> Any:
    """Return the strain rate in a kink's bends, averaged over the section, in 1/s.

    Liu et al. (2022), eq. 8, which takes the height of the bar's axis as h. The fits of the dynamic increase
    factor are in terms of that rate.

    Args:
        exact: Take the height of the axis as h - d, as eqs. 2 to 4 do.
    """
    d, h, s, v = checked(d=d, h=h, s=s, v=v)
    rise = h - d if exact else h
    return plain(s * d * v / (3 * np.pi * h**2 * rise))


def optimum_height(*, d: ArrayLike, s: ArrayLike, L: ArrayLike) -> Any:
    """Return the height at which the rate of eq. 8 equals that of a straight bar of length L, in mm.

    Liu et al. (2022), section 4.3, call this the optimum. It is a cube root, where the copy used prints a
    square root. It changes with the gauge length, so it describes a test and is not a rule for design.
    """
    d, s, L = checked(d=d, s=s, L=L)
    return plain(np.cbrt(s * d * L / (3 * np.pi)))
