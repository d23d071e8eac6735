"""Python for the exercises in strut-and-tie.toml."""

import math

from rcbook.calculation import Calculation
from rcbook.jtg import strut_tie
from rcbook.units import m


def softened_strut(angle: float, stress: float, area: float) -> Calculation:
    check = strut_tie.check_strut(Acs=area * m**2, concrete="C30", theta=math.radians(angle), eps_s=stress / 2e5)
    return check.working()
