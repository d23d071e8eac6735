"""Python for the exercises in durability.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.durability import design_cover


def cover(member: str, environment: str, d: float, stirrup: float, h: float) -> Calculation:
    calc = design_cover(edition=2018, environment=environment, member=member, d=d, stirrup=stirrup)
    calc.given("h", h, "mm", "Depth of the section")
    calc.step("h0 = h - a_s", "mm", "Greatest effective depth")
    return calc
