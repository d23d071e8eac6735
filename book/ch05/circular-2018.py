"""Python for the exercises in circular-2018.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg import circular
from rcbook.units import kN, kNm


def pile_steel(d: float, load: float, moment: float, grade: str) -> Calculation:
    calc = circular.design_circle(
        r=d / 2, rs=d / 2 - 80, l0=4 * d, concrete=grade, steel="HRB400", Nd=load * kN, Md=moment * kNm,
        gamma0=1.0, edition=2018,
    )  # fmt: skip
    return assuming("Any short length gives η = 1. These steps take four diameters.", calc)
