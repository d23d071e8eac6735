"""Python for the exercises in t-sections.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import flexure
from rcbook.units import kNm

STEEL = "HRB400"


def check_tee(bf: float, hf: float, h: float, As: float, grade: str) -> Calculation:
    check = flexure.check_tee(b=300, h=h, bf_prime=bf, hf_prime=hf, As=As, a_s=80, concrete=grade, steel=STEEL)
    return check.working()


def design_tee(bf: float, h: float, moment: float, grade: str) -> Calculation:
    calc = flexure.design_tee(
        b=200, h=h, bf_prime=bf, hf_prime=140, a_s=110, Md=moment * kNm, gamma0=1.1, concrete=grade, steel=STEEL
    )
    calc = calc.working()
    calc.step("rho = As / (b * h0)", "%", "The ratio to compare with the minimum")
    return calc
