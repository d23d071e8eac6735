"""Python for the exercises in rectangular-design.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg.compression import design_rectangle
from rcbook.units import kN, kNm

ANY_LENGTH = "Any short length gives η = 1. These steps take four times the depth."


def design(b: float, h: float, Nd: float, Md: float, grade: str, symmetric: bool = False) -> Calculation:
    calc = design_rectangle(
        b=b, h=h, a_s=50, a_s_prime=50, symmetric=symmetric, concrete=grade, steel="HRB400",
        Nd=Nd * kN, Md=Md * kNm, l0=4 * h, edition=2018, gamma0=1.0,
    )  # fmt: skip
    return assuming(ANY_LENGTH, calc)


def symmetric(b: float, h: float, Nd: float, Md: float, grade: str) -> Calculation:
    return design(b, h, Nd, Md, grade, symmetric=True)


def passes(solution: Calculation) -> bool:
    return solution.ok
