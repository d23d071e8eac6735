"""Share a bar's pull between bond and its plate, by shooting from the plate to the loaded end.

With x from the plate, dσ/dx = 4 τ(s) ψ(x) / d and ds/dx = C σ, where s(0) = 0 and σ is given at the loaded end.
The plate's stress falls exponentially with the length, so the integration is of ln(σ/σp) and s/σ instead. These
stay of ordinary size for any length and any load.
"""

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.guards import InputError, require_between
from rcbook.materials import bar_area
from rcbook.studies.headed.bond import BondSlip, position_factor, require_single

_LONGEST = 1e5  # mm
_STEP_ERROR = 1e-9
_RESIDUAL = 1e-5  # the largest relative miss of the stress at the loaded end
_MOST_STEPS = 20_000
_PLACES = np.linspace(0, 1, 201)


@dataclass(frozen=True, kw_only=True)
class PullOut:
    """How a headed bar carries its pull. The four arrays run from the plate to the loaded end.

    Args:
        plate_force: Force on the plate, N.
        bond_force: Force passed to the concrete by bond, N.
        slip: Slip at the loaded end, mm.
        plate_share: The plate's fraction of the pull; with no pull, its limit for a small one.
        x: Distances from the plate, mm.
        bar_stresses: Tension in the bar there, MPa.
        bond_stresses: Bond stress there, MPa.
        slips: Slip there, mm.
    """

    plate_force: float
    bond_force: float
    slip: float
    plate_share: float
    x: NDArray[np.float64] = field(repr=False, compare=False)
    bar_stresses: NDArray[np.float64] = field(repr=False, compare=False)
    bond_stresses: NDArray[np.float64] = field(repr=False, compare=False)
    slips: NDArray[np.float64] = field(repr=False, compare=False)


def pull_out(
    *,
    d: float,
    embedment: float,
    cover: float,
    ft: float,
    Ec: float,
    Ac: float,
    rho_sv: float,
    stress: float,
    Es: float = 2e5,
    uniform: bool = False,
) -> PullOut:
    """Solve the model of Zheng et al. (2018) for an elastic bar whose plate does not move.

    The concrete bears on the loaded face, so it is in compression, and its strain at the bar is twice its mean
    strain. The result is a sharing of the load, not a strength: nothing here checks that the bar or the block holds.

    Args:
        uniform: Take the position function as 1 everywhere.

    Raises:
        RuntimeError: The solution missed the stress at the loaded end.
    """
    law = BondSlip(d=d, cover=cover, ft=ft, rho_sv=rho_sv)
    compliance = _compliance(d, Ec, Ac, Es)
    require_single(embedment=embedment, stress=stress)
    require_between(2, _LONGEST, "mm", embedment=embedment)  # anything shorter was given in metres
    require_between(0, 2500, "MPa", stress=stress)
    length, stress = float(embedment), float(stress)

    def miss(decay: float) -> float:
        return float(_march(law, compliance, length, stress, decay, uniform)[0][-1] - decay)

    decay = _root(miss, start=1.0)  # ln(stress / plate stress)
    growth, slip_ratio = _march(law, compliance, length, stress, decay, uniform, _PLACES)
    _require_converged(growth[-1] - decay)

    x = _PLACES * length
    bar_stresses = stress * np.exp(growth - growth[-1])
    slips = slip_ratio * compliance * length * bar_stresses
    pull, share = stress * bar_area(d=float(d)), math.exp(-growth[-1])
    return PullOut(
        plate_force=pull * share,
        bond_force=pull * -math.expm1(-growth[-1]),
        slip=float(slips[-1]),
        plate_share=share,
        x=x,
        bar_stresses=bar_stresses,
        bond_stresses=law.stress(slips) * (1 if uniform else position_factor(x=x, embedment=length)),
        slips=slips,
    )


def stable_length(
    *,
    share: float,
    d: float,
    cover: float,
    ft: float,
    Ec: float,
    Ac: float,
    rho_sv: float,
    stress: float,
    Es: float = 2e5,
) -> float:
    """Return the embedment, in mm, at which the plate is left a stated fraction of the pull.

    Zheng et al. (2018) ask for a share of zero, which a bond law that starts as a straight line never reaches. For
    ``stress`` they take the yield strength.

    Args:
        share: The plate's fraction of the pull, above 0 and below 1.
    """
    law = BondSlip(d=d, cover=cover, ft=ft, rho_sv=rho_sv)
    compliance = _compliance(d, Ec, Ac, Es)
    require_single(share=share, stress=stress)
    require_between(0, 2500, "MPa", stress=stress)
    if not 0 < share < 1:
        raise InputError(f"share = {share:g} is impossible; it must be a fraction above 0 and below 1")
    decay = -math.log(share)

    def miss(length: float) -> float:
        return float(decay - _march(law, compliance, length, float(stress), decay, False)[0][-1])

    length = _root(miss, start=20.0 * float(d))
    _require_converged(miss(length))
    return length


def _compliance(d: float, Ec: float, Ac: float, Es: float) -> float:
    """Return C, the slip gained per mm of bar and per MPa of its stress."""
    require_single(Ec=Ec, Ac=Ac, Es=Es)
    require_between(1e3, 2e5, "MPa", Ec=Ec)
    require_between(1e4, 1e6, "MPa", Es=Es)
    As = bar_area(d=float(d))
    if Ac < As:
        raise InputError(f"Ac = {Ac:g} is impossible; it must be in mm², and at least the bar's own area, {As:.0f}")
    return 1 / float(Es) + 2 * As / float(Ac) / float(Ec)


def _march(
    law: BondSlip,
    compliance: float,
    length: float,
    stress: float,
    decay: float,
    uniform: bool,
    places: ArrayLike = (0, 1),
) -> NDArray[np.float64]:
    """Return ln(σ/σp) and s/(C σ length) at fractions of the length, for a plate stress of stress·exp(−decay)."""
    from scipy.integrate import ODEintWarning, odeint

    (s1, s2, s3, s4), (t1, t2, t3, t4) = law.slips, law.strengths
    k2, k3, k4 = (t2 - t1) / (s2 - s1), (t3 - t2) / (s3 - s2), (t4 - t3) / (s4 - s3)
    slip_scale, bond_scale = compliance * length * stress, 4 * compliance * length**2 / float(law.d)

    # Called some thousand times a solution, so the law is spelt out in plain floats, many times faster than arrays.
    def slopes(state: NDArray[np.float64], place: float) -> tuple[float, float]:
        growth, ratio = state.tolist()
        s = ratio * slip_scale * math.exp(min(growth - decay, 200.0))  # the cap stops a wild trial step overflowing
        if s <= s1:
            secant = t1 / s1
        elif s <= s2:
            secant = (t1 + k2 * (s - s1)) / s
        elif s <= s3:
            secant = (t2 + k3 * (s - s2)) / s
        else:
            secant = (t3 + k4 * (s - s3) if s <= s4 else t4) / s
        psi = 1.0 if uniform else (1 + place**4) * math.sin(math.pi * place)
        rate = bond_scale * secant * psi * ratio
        return rate, 1 - rate * ratio

    rtol = _STEP_ERROR / min(max(1, decay), 1e4)  # it is the absolute error of a logarithm that matters
    with warnings.catch_warnings():
        warnings.simplefilter("error", ODEintWarning)
        try:
            # ψ is zero at the plate, so a first step left to the integrator would be too bold.
            states = odeint(slopes, (0.0, 0.0), places, rtol=rtol, atol=_STEP_ERROR / 100,
                            tcrit=[1.0], h0=1e-5, mxstep=_MOST_STEPS)  # fmt: skip
        except ODEintWarning as failure:
            raise RuntimeError(f"the integration along the bar did not converge: {failure}") from None
    return states.T


def _root(miss: Callable[[float], float], start: float) -> float:
    """Return the zero of a function that is positive at 0 and turns negative."""
    from scipy.optimize import brentq

    known = cache(miss)  # brentq asks again for the ends of the bracket
    low, high = 0.0, start
    while known(high) > 0:
        low, high = high, 3 * high
    return low if known(low) <= 0 else float(brentq(known, low, high, xtol=1e-8, rtol=1e-11, disp=False))


def _require_converged(miss: float) -> None:
    if not abs(miss) <= _RESIDUAL:
        raise RuntimeError(f"the solution did not converge: it misses the loaded end's stress by a fraction {miss:.1e}")
