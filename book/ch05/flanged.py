"""Python for the exercises in flanged.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg.compression import design_flanged
from rcbook.units import kN, kNm

ANY_LENGTH = "Any short length gives η = 1. These steps take four times the depth."


def box_design(width: float, h: float, wall: float, Nd: float, Md: float, grade: str) -> Calculation:
    calc = design_flanged(
        b=2 * wall, h=h, bf_prime=width, hf_prime=wall, bf=width, hf=wall, box=True, symmetric=True,
        a_s=100, a_s_prime=100, concrete=grade, steel="HRB400",
        Nd=Nd * kN, Md=Md * kNm, l0=4 * h, edition=2018, gamma0=1.0,
    )  # fmt: skip
    return assuming(ANY_LENGTH, calc)


def passes(solution: Calculation) -> bool:
    return solution.ok
