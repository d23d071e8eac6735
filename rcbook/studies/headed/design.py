"""Choosing a length and a plate: the American rule that the paper quotes, and a simple bearing check."""

import math

from rcbook.guards import InputError, require_between, require_nonnegative, warn_outside
from rcbook.materials import bar_area
from rcbook.studies.headed.bond import require_bar, require_single

_PSI = 0.00689476  # MPa


def aci_length(*, d: float, fy: float, fc_prime: float, epoxy: bool = False) -> float:
    """Return the embedment of a headed bar, mm, by ACI 318-14 as Zheng et al. (2018) quote it.

    The quoted coefficient, 0.016, is for stresses in psi, and is converted here. The rule also needs a net bearing
    area of 4 bar areas, a cover of 2d and a clear spacing of 4d, which this function cannot check. It warns above
    a diameter of 36 mm or a yield strength of 420 MPa.

    Args:
        fc_prime: Cylinder strength of the concrete, MPa. It warns above 40, and counts no more than that.
        epoxy: Whether the bar is coated with epoxy.
    """
    require_single(d=d, fy=fy, fc_prime=fc_prime)
    require_between(2, 100, "mm", d=d)
    require_between(100, 2500, "MPa", fy=fy)
    require_between(5, 300, "MPa", fc_prime=fc_prime)
    for name, value, limit in (("d", d, 36), ("fy", fy, 420), ("fc_prime", fc_prime, 40)):
        warn_outside(0, limit, "the ACI 318-14 rule for headed bars", **{name: value})
    diameters = 0.016 * (1.2 if epoxy else 1) * (fy / _PSI) / math.sqrt(min(fc_prime, 40) / _PSI)
    return float(max(diameters * d, 8 * d, 150))


def plate_side(*, force: float, d: float, cover: float, fc: float) -> float:
    """Return the side, mm, of the smallest square plate whose net area can bear a force.

    This is the book's own assumption and no code's rule: the concrete bears β fc, where β is the side of the
    concentric square that reaches the nearest face over the side of the plate, and at most 3. The least areas
    that codes demand are not applied.

    Args:
        force: Force on the plate, N.
        fc: Compressive strength to be counted on, MPa.
    """
    require_bar(d, cover)
    require_single(force=force, fc=fc)
    require_nonnegative(force=force)
    require_between(1, 300, "MPa", fc=fc)
    As, block = bar_area(d=d), 2 * cover + d
    most = fc * (block**2 - As)
    if force > most:
        raise InputError(f"force = {force:g} needs a plate wider than the concrete; it must be at most {most:.0f} N")
    half = force / (2 * fc * block)
    return float(max(half + math.sqrt(half**2 + As), math.sqrt(force / (3 * fc) + As), d))
