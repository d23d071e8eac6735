"""Python for the exercises in compressive-strength.toml."""

from rcbook.calculation import Calculation
from rcbook.units import kN
from rcbook.words import Words

SIZE_FACTORS = {100: 0.95, 200: 1.05}


def cube_results(side: float, load: float, scatter: float) -> Calculation:
    calc = Calculation("From crushing loads to a characteristic strength", a=side, P=load * kN, delta=scatter / 100)
    calc.given("eta", SIZE_FACTORS[round(side)], "", Words("Size factor of a {side:g} mm cube", side=side))
    calc.step("mu_cu = eta * P / a**2", "MPa", "Mean strength of the standard cube")
    calc.step("fcu_k = mu_cu * (1 - 1.645 * delta)", "MPa", "Strength that 95 % reach", "eq. 1-1-1")
    return calc
