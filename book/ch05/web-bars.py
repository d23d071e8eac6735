"""Python for the exercises in web-bars.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg.compression import check_rectangle
from rcbook.units import kN, kNm

ANY_LENGTH = "Any short length gives η = 1. These steps take four times the depth."


def web_gain(h: float, As: float, Asw: float, Md: float) -> Calculation:
    check = check_rectangle(
        b=1000, h=h, As=As, a_s=60, As_prime=As, a_s_prime=60, Asw=Asw, concrete="C35", steel="HRB400",
        Nd=400 * kN, Md=Md * kNm, l0=4 * h, edition=2018, gamma0=1.0,
    )  # fmt: skip
    return assuming(ANY_LENGTH, check.working(until="Nu"))
