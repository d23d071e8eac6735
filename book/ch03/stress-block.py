"""Python for the exercises in stress-block.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.strengths import strengths


def steel_window(b: float, h0: float, grade: str, fsd: float) -> Calculation:
    pair = strengths(concrete=grade, steel="HRB400" if fsd == 330 else "HRB500")
    calc = Calculation("The least and the most steel", b=b, h0=h0, **pair.values)
    calc.step("As_min = max(0.45 * ftd / fsd, 0.002) * b * h0", "mm²", "Least area", "9.1.12")
    calc.given("xi_b", pair.xi_b, "", "Relative balanced depth", "table 5.2.1")
    calc.step("As_max = xi_b * fcd * b * h0 / fsd", "mm²", "Area that the deepest block balances")
    return calc
