"""How far a bar must stretch so that it does not snap in a beam, after Wei et al. (2000).

Strains and elongations are fractions, with the steel's tension positive. Every function accepts arrays.

``fy`` is the steel's strength and ``Es`` its modulus, in MPa. ``rho`` is its area over b h0, with b the width of the
compressed face. ``fcm`` is the concrete's flexural compressive strength in MPa, and is not a mean strength. ``eps_c``
is the strain that the compressed face must reach: 0.002, or 0.0033 in a plastic hinge.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, plain, require_between, require_positive, warn_caller

__all__ = ["required_elongation", "required_tendon_elongation", "uniform_elongation"]

_BLOCK = 0.8  # depth of the stress block over that of the neutral axis


def uniform_elongation(*, l0: ArrayLike, l1: ArrayLike, sigma_b: ArrayLike, Es: ArrayLike = 2e5) -> Any:
    """Return the strain of a bar at its greatest force, measured on the broken bar. Eq. 1.

    Args:
        l0: Gauge length before the test, mm, at least two diameters clear of the neck.
        l1: The same length after the test, mm.
        sigma_b: Tensile strength, MPa.
    """
    require_positive(l0=l0, l1=l1)
    _require_steel(Es, sigma_b=sigma_b)
    l0, l1, sigma_b, Es = _arrays(l0=l0, l1=l1, sigma_b=sigma_b, Es=Es)
    if (bad := (l1 < l0) | (l1 > 2 * l0)).any():
        raise InputError(
            f"l1 = {l1[bad][0]:g} is impossible; it is the whole length after the test, "
            f"and must be from l0 = {l0[bad][0]:g} mm to twice that"
        )
    return plain((l1 - l0) / l0 + sigma_b / Es)


def required_elongation(
    *, fcm: ArrayLike, fy: ArrayLike, rho: ArrayLike, eps_c: ArrayLike = 0.002, Es: ArrayLike = 2e5
) -> Any:
    """Return the uniform elongation that the bars of a reinforced section need. Eq. 6.

    The equation assumes that the bars yield, and this warns if they would not. Only that depends on ``Es``.
    """
    return required_tendon_elongation(fcm=fcm, fy=fy, rho=rho, eps_c=eps_c, Es=Es, sigma_con=0, sigma_L=0)


def required_tendon_elongation(
    *,
    fcm: ArrayLike,
    fy: ArrayLike,
    rho: ArrayLike,
    sigma_con: ArrayLike,
    sigma_L: ArrayLike,
    eps_c: ArrayLike = 0.002,
    Es: ArrayLike = 2e5,
) -> Any:
    """Return the uniform elongation that a bonded, pretensioned tendon needs. Eq. 14.

    This is the equation, not the paper's table 4, which does not follow from it. It warns if the tendon would
    not reach ``fy``.

    Args:
        sigma_con: Jacking stress, MPa.
        sigma_L: Losses, MPa, without the elastic shortening of the concrete.
    """
    require_between(1, 300, "MPa", fcm=fcm)
    _require_steel(Es, fy=fy)
    require_between(1e-5, 0.1, "(a fraction, not a percentage)", rho=rho)
    require_between(1e-4, 0.05, "(a strain, not a percentage)", eps_c=eps_c)
    require_between(0, 5000, "MPa", sigma_con=sigma_con, sigma_L=sigma_L)
    fcm, fy, rho, eps_c, Es, sigma_con, sigma_L = _arrays(
        fcm=fcm, fy=fy, rho=rho, eps_c=eps_c, Es=Es, sigma_con=sigma_con, sigma_L=sigma_L
    )
    _require_at_most("sigma_con", sigma_con, "fy", fy)
    _require_at_most("sigma_L", sigma_L, "sigma_con", sigma_con)
    _require_at_most("rho", rho, "the ratio that compresses the whole depth, 0.8 fcm / fy", _BLOCK * fcm / fy)

    strain = (_BLOCK * fcm / (rho * fy) - 1) * eps_c + (sigma_con - sigma_L) / Es
    if (elastic := strain < fy / Es).any():
        warn_caller(
            f"rho = {rho[elastic][0]:g} is so large that the steel does not reach fy = {fy[elastic][0]:g} MPa, "
            "as the equation assumes; the concrete fails first"
        )
    return plain(strain)


def _require_steel(Es: ArrayLike, **strengths: ArrayLike) -> None:
    require_between(10, 5000, "MPa", **strengths)
    require_between(1e4, 1e6, "MPa", Es=Es)


def _require_at_most(name: str, value: NDArray, limit_name: str, limit: NDArray) -> None:
    if (bad := np.asarray(value > limit)).any():
        most = np.asarray(limit)[bad][0]
        raise InputError(f"{name} = {value[bad][0]:g} is impossible; it must be at most {limit_name} = {most:g}")


def _arrays(**values: ArrayLike) -> list[NDArray]:
    try:
        return list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values.values())))
    except ValueError:
        shapes = ", ".join(f"{name} {np.shape(value)}" for name, value in values.items() if np.ndim(value))
        raise InputError(f"the arrays' shapes do not match: {shapes}") from None
