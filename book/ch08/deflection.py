"""Python for the exercises in deflection.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.deflection import long_term_factor
from rcbook.units import kNm, m
from rcbook.words import Words


def precamber(span: float, B: float, Mg: float, Mq: float, grade: str) -> Calculation:
    calc = Calculation("Deflection and precamber", L=span * m, B=B * 1e15, Mg=Mg * kNm, Mq=Mq * kNm)
    note = Words("Long-term factor of {grade}", grade=grade)
    calc.given("eta_theta", long_term_factor(concrete=grade), "", note, "6.5.3")
    calc.step("f_g = eta_theta * 5 * Mg * L**2 / (48 * B)", "mm", "Permanent load")
    calc.step("f_q = eta_theta * 5 * 0.7 * Mq * L**2 / (48 * B)", "mm", "Frequent value of the traffic")
    calc.verify("f_q <= L / 600", "mm", "Deflection", "6.5.3")
    calc.step("f_0 = L / 1600", "mm", "The two together exceed this, so a precamber is needed", "6.5.5")
    calc.step("precamber = f_g + f_q / 2", "mm", "Rise at midspan", "6.5.5")
    return calc
