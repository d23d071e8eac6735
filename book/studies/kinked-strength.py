"""Python for the exercises in kinked-strength.toml."""

from rcbook.calculation import Calculation
from rcbook.studies import kinked


def static_strength(d: float, h: float, s: float, L: float, fy: float) -> Calculation:
    calc = Calculation("Two hinges", d=d, h=h, s=s, L=L, sigma_y=fy)
    calc.step("k1 = d / (8 * (h - d))", "", "Slope of the apex's line", "eq. 18")
    calc.given("m_p", kinked.first_hinge(d=d, h=h).m, "", "It meets the yield curve at", "eq. 17")
    calc.step("n_p = k1 * m_p", "", "Axial force at the first hinge")
    calc.step("k2 = k1 * L / (L - s)", "", "Slope of the foot's line", "eq. 22")
    calc.given("m_prime", kinked.second_hinge(d=d, h=h, s=s, L=L).m, "", "It meets the yield curve at", "eq. 17")
    calc.step("n_prime = k2 * m_prime + n_p", "", "Axial force at the second hinge")
    calc.step("sigma = n_prime * 0.8 * sigma_y", "MPa", "Static strength", "eq. 24")
    return calc


def with_overall_height(c: Calculation) -> float:
    return kinked.first_hinge(d=c.d, h=c.h + c.d).n
