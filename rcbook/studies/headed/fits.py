"""The two formulas that Zheng et al. (2018) fitted to the results of their program."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.guards import InputError, plain, require_between, require_nonnegative, warn_caller, warn_outside
from rcbook.studies.headed.bond import COVER_RATIOS, require_bar, require_single

_FIT = "the fits of Zheng et al. (2018)"
_STRENGTH_RATIOS = (137.8, 191.4)  # fy/ft, from 550 MPa in C60 to 660 MPa in C40, rounded outwards


def fitted_stable_length(*, d: float, cover: float, fy: float, ft: float, as_printed: bool = False) -> float:
    """Return the stable anchorage length, mm. It warns outside 1 ≤ cover/d ≤ 3.25 and 137.8 ≤ fy/ft ≤ 191.4.

    Args:
        as_printed: Use the printed first coefficient, −0.22, in place of −0.022. The result is then no length,
            and a warning says so.
    """
    require_bar(d, cover)
    require_single(fy=fy, ft=ft)
    require_between(100, 2500, "MPa", fy=fy)
    require_between(0.1, 15, "MPa", ft=ft)
    strengths, covers = fy / ft, cover / d
    warn_outside(*COVER_RATIOS, _FIT, **{"cover/d": covers})
    warn_outside(*_STRENGTH_RATIOS, _FIT, **{"fy/ft": strengths})
    if as_printed:
        warn_caller("the printed -0.22 gives negative lengths")
    first = -0.22 if as_printed else -0.022
    length = float(d * (first * strengths * covers + 0.16 * strengths + 0.31 * covers + 12.34))
    if length <= 0 and not as_printed:
        raise InputError(f"cover/d = {covers:g} is too far outside {_FIT} to give a length; they stop at 3.25")
    return length


def fitted_bond_share(*, d: float, embedment: ArrayLike, cover: float, fy: float, ft: float) -> Any:
    """Return fb/fy, the fraction of the yield force that bond carries, using the corrected stable length.

    The fit is not trimmed: it starts a little below 0 and ends near 1. Past the stable length, where the fit
    would fall again, the result is 1, with a warning. The embedment may be an array.
    """
    require_nonnegative(embedment=embedment)
    reach = np.asarray(embedment, dtype=float) / fitted_stable_length(d=d, cover=cover, fy=fy, ft=ft)
    warn_outside(0, 1, _FIT, **{"embedment/stable length": reach})
    covers = cover / d
    a0, a1, b1 = 0.432 - 0.0556 * covers, 0.0438 * covers - 0.434, 0.0861 * covers + 0.405
    w = -0.0115 * covers**2 + 0.0065 * covers + 2.163
    return plain(np.where(reach > 1 + 1e-9, 1.0, a0 + a1 * np.cos(w * reach) + b1 * np.sin(w * reach)))
