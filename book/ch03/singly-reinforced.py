"""Python for the exercises in singly-reinforced.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import flexure
from rcbook.materials import bar_area
from rcbook.units import kNm

STEEL = "HRB400"


def check_beam(b: float, h: float, count: float, d: float, a_s: float, grade: str) -> Calculation:
    area = bar_area(d=d, count=count)
    calc = Calculation("A singly reinforced beam", b=b, h=h, a_s=a_s, n=count, d=d)
    check = flexure.check_rectangle(b=b, h=h, As=area, a_s=a_s, concrete=grade, steel=STEEL)
    calc.step("As = n * pi * d**2 / 4", "mm²", "Area of the bars")
    calc.include(check.working())
    return calc


def design_slab(h: float, a_s: float, moment: float, grade: str) -> Calculation:
    calc = flexure.design_rectangle(b=1000, h=h, a_s=a_s, Md=moment * kNm, gamma0=1.1, concrete=grade, steel=STEEL)
    calc = calc.working()
    calc.step("s = pi * 14**2 / 4 * b / As", "mm", "Spacing at which 14 mm bars give that area")
    return calc
