"""The shear that is left to the web of a beam whose depth varies."""

import math

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_choice, require_number, require_within


def haunch_shear(*, Vd: float, Md: float, h0: float, alpha: float, deepens: bool) -> Calculation:
    """Find ``Vw``, the shear in the web once the sloping chord has taken its part, to give ``check_shear`` as ``Vd``.

    The formula follows from statics, with h0 for the lever arm. That it is a rule of the code is unconfirmed.

    Args:
        Md: The moment that acts together with ``Vd``, N mm. The signs of both are ignored.
        alpha: Angle between the two faces, rad, up to 45°.
        deepens: True if the beam gets deeper in the direction in which the size of the moment grows.

    Returns:
        A calculation whose ``governs`` is "chord helps", "chord hinders" or "web shear reversed".
    """
    require_number(Vd=Vd, Md=Md)
    require_within(40, 100_000, "mm", h0=h0)
    require_within(0, math.pi / 4, "rad", alpha=alpha)
    require_choice("deepens", deepens, (False, True))
    if 1 <= abs(Md) < 0.1 * abs(Vd):
        raise InputError(f"Md = {Md:g} is far too small beside Vd; it must be in N·mm, as in {Md:g} * kNm")
    if 1 <= abs(Vd) < min(max(abs(Md) / (500 * h0), 2 * h0), 20_000):
        raise InputError(f"Vd = {Vd:g} is far too small for this section; it must be in N, as in {Vd:g} * kN")
    calc = Calculation("Shear in a haunched web", Vd=abs(Vd), Md=abs(Md), h0=h0, alpha=alpha)
    calc.step("Vf = Md / h0 * tan(alpha)", "kN", "Vertical part of the sloping chord's force")
    calc.step("Vw = abs(Vd - Vf)" if deepens else "Vw = Vd + Vf", "kN", "Left to the web", "unconfirmed")
    calc.conclude("chord hinders" if not deepens else "web shear reversed" if calc.Vf > calc.Vd else "chord helps")
    return calc
