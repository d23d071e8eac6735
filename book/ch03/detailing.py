"""Python for the exercises in detailing.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.layout import outer_diameter


def two_layers(h: float, cover: float, d: float, upper: float) -> Calculation:
    calc = Calculation("Two layers of bars", h=h, c=cover, dv=8, d=d, n1=4, n2=upper)
    calc.given("de", outer_diameter(d=d), "mm", "Diameter over the ribs", "unconfirmed")
    calc.step("sn = max(30, d)", "mm", "Least gap", "9.3.3")
    calc.step("b = 2 * (c + dv) + n1 * de + (n1 - 1) * sn", "mm", "Least width")
    calc.step("a_s = c + dv + de / 2 + n2 * (de + sn) / (n1 + n2)", "mm", "Centroid of the bars")
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    return calc
