"""What tests on steel measure: proof stress, elongation, bending and relaxation. Tension is positive."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook import data
from rcbook.guards import (
    InputError,
    require_between,
    require_choice,
    require_nonnegative,
    require_positive,
    warn_outside,
)

__all__ = ["bend_strain", "elongation_over", "proof_stress", "relaxation_loss", "relaxation_ratio"]

_STRAIN = "(a strain, not a percentage)"


def proof_stress(*, strain: ArrayLike, stress: ArrayLike, Es: float, offset: float = 0.002) -> float:
    """Return the stress that first leaves a permanent strain of ``offset``, in MPa.

    The readings are joined by straight lines, and the steel unloads along its modulus.

    Args:
        strain: The strains of a tensile test, in the order read.
        stress: The stresses at those strains, MPa.
        Es: Modulus of elasticity, MPa.
        offset: The permanent strain.
    """
    require_between(-0.001, 0.6, _STRAIN, strain=strain)
    require_between(-100, 5000, "MPa", stress=stress)
    require_between(1e4, 1e6, "MPa", Es=Es)
    require_between(1e-5, 0.05, _STRAIN, offset=offset)
    eps, sigma = np.asarray(strain, dtype=float), np.asarray(stress, dtype=float)
    if eps.ndim != 1 or eps.shape != sigma.shape or eps.size < 2:
        raise InputError(f"strain has {eps.size} readings and stress {sigma.size}; each must list the same 2 or more")
    permanent = eps - sigma / Es
    if permanent[0] >= offset or permanent.max() < offset:
        raise InputError(
            f"the permanent strain starts at {permanent[0]:.3g} and reaches {permanent.max():.3g}; "
            f"it must start below offset = {offset:g} and pass it"
        )
    past = int(np.argmax(permanent >= offset))
    pair = slice(past - 1, past + 1)
    return float(np.interp(offset, permanent[pair], sigma[pair]))


def elongation_over(*, L0: ArrayLike, d: float, delta5: float, delta10: float) -> Any:
    """Return the elongation after fracture over any gauge length that holds the whole neck, as a fraction.

    The bar is taken to stretch evenly, and its neck to add a fixed length.

    Args:
        L0: Gauge length, mm; at least five diameters.
        d: Bar diameter, mm.
        delta5: Elongation measured over five diameters, as a fraction.
        delta10: Elongation measured over ten diameters, as a fraction.
    """
    require_between(2, 100, "mm", d=d)
    require_between(0, 1, _STRAIN, delta5=delta5)
    require_between(delta5 / 2, delta5, "(from half of delta5 to all of it)", delta10=delta10)
    require_positive(L0=L0)
    gauge = np.asarray(L0, dtype=float)
    if (gauge < 5 * d).any():
        raise InputError(f"L0 = {gauge.min():g} may cut the neck; it must be at least 5 d = {5 * d:g} mm")
    return 2 * delta10 - delta5 + 10 * (delta5 - delta10) * d / gauge


def bend_strain(*, d: float, D: ArrayLike) -> Any:
    """Return the strain at the outside of a bent bar whose axis keeps its length.

    Args:
        d: Bar diameter, mm.
        D: Diameter of the mandrel, mm.
    """
    require_between(2, 100, "mm", d=d)
    require_nonnegative(D=D)
    return d / (np.asarray(D, dtype=float) + d)


def relaxation_ratio(*, days: ArrayLike) -> Any:
    """Return the share of its final relaxation that wire or strand has reached.

    Zhang et al. (2004), table 1-2-1, with straight lines between its entries, and 1 after 40 days. Before two days
    the table is silent: a line from zero is used, which is too low, and a warning says so.

    Args:
        days: Time since stressing, days.
    """
    require_nonnegative(days=days)
    table, time = data.table("steel-relaxation"), np.asarray(days, dtype=float)
    first, last = table["days"][[0, -1]]
    warn_outside(first, last, "table 1-2-1", days=time[(time > 0) & (time < first)])
    return np.interp(time, [0, *table["days"]], [0, *table["ratio"]])


def relaxation_loss(*, sigma_pe: ArrayLike, fpk: float, low_relaxation: bool, overstressed: bool = False) -> Any:
    """Return the final loss of stress by relaxation in wire or strand, in MPa.

    JTG 3362-2018, clause 6.2.6. Below half the tensile strength there is none.

    Args:
        sigma_pe: Stress in the steel when it is anchored, MPa.
        fpk: Characteristic tensile strength, MPa.
        low_relaxation: True for class II steel, False for ordinary, class I steel.
        overstressed: The steel was briefly pulled harder before it was anchored.
    """
    require_between(1000, 2500, "MPa", fpk=fpk)
    require_between(0, fpk, "MPa", sigma_pe=sigma_pe)
    zeta = 0.3 if require_choice("low_relaxation", low_relaxation, (True, False)) else 1.0
    psi = 0.9 if require_choice("overstressed", overstressed, (True, False)) else 1.0
    warn_outside(0, 0.8 * fpk, "the stresses that the code allows at the jack", sigma_pe=sigma_pe)
    stress = np.asarray(sigma_pe, dtype=float)
    return psi * zeta * np.maximum(0.52 * stress / fpk - 0.26, 0) * stress
