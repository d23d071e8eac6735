"""Python for the exercises in doubly-reinforced.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import flexure
from rcbook.units import kNm

STEEL = "HRB400"


def design_double(b: float, h: float, moment: float, grade: str) -> Calculation:
    design = flexure.design_rectangle(
        b=b, h=h, a_s=70, a_s_prime=40, Md=moment * kNm, gamma0=1, concrete=grade, steel=STEEL
    )
    return design.working()


def shallow_block(b: float, h: float, As: float, As_prime: float, grade: str) -> Calculation:
    check = flexure.check_rectangle(
        b=b, h=h, As=As, a_s=50, As_prime=As_prime, a_s_prime=45, concrete=grade, steel=STEEL
    )
    return check.working()
