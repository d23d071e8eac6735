"""Python for the exercises in shear-resistance.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg import shear
from rcbook.materials import bar_area

ANY_DEPTH = "The answer needs only h₀. These steps take the beam as 80 mm deeper than that."


def resistance(b: float, h0: float, As: float, sv: float, count: int, d: float, grade: str) -> Calculation:
    check = shear.check_shear(
        b=b, h=h0 + 80, a_s=80, As=As, concrete=grade, steel="HRB400", edition=2018,
        Asv=bar_area(d=8, count=2), sv=sv, Asb=bar_area(d=d, count=count), alpha3=1.1,
    )  # fmt: skip
    return assuming(ANY_DEPTH, check.working())
