"""Python for the exercises in kinked-dif.toml."""

from rcbook import data
from rcbook.calculation import Calculation
from rcbook.units import m


def dynamic_strength(h: float, speed: float) -> Calculation:
    [row] = (row for row in data.load("kinked-dif-coefficients") if row.h == h)
    [static] = (row for row in data.load("kinked-static") if row.h == h)
    calc = Calculation("Dynamic strength of a tested kink", d=18, h=h, s=150, v=speed * m, b=row.b)
    calc.given("a", 1550 if h == 50 else row.a, "", "Coefficient", "table 4, corrected")
    calc.given("sigma", static.strength, "MPa", "Static strength", "table 2")
    calc.step("epsdot = s * d * v / (3 * pi * h**3)", "1/s", "Equivalent strain rate", "eq. 8")
    calc.step("r = 1 + a * log(b * epsdot + 1)", "", "Dynamic increase factor", "eq. 9")
    calc.step("sigma_dyn = r * sigma", "MPa", "Dynamic strength")
    return calc
