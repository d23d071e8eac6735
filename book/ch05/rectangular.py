"""Python for the exercises in rectangular.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg.compression import check_rectangle
from rcbook.units import kN, kNm

ANY_LENGTH = "Any short length gives η = 1. These steps take four times the depth."


def check(b: float, h: float, As: float, Nd: float, Md: float, grade: str) -> Calculation:
    calc = check_rectangle(
        b=b, h=h, As=As, a_s=50, As_prime=As, a_s_prime=50, concrete=grade, steel="HRB400",
        Nd=Nd * kN, Md=Md * kNm, l0=4 * h, edition=2018, gamma0=1.0,
    )  # fmt: skip
    return assuming(ANY_LENGTH, calc)
