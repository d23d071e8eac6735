"""Python for the exercises in normal-stresses.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import transient
from rcbook.materials import bar_area
from rcbook.units import kNm


def rectangle(b: float, h: float, d: float, Mk: float) -> Calculation:
    As = bar_area(d=d, count=4)
    return transient.check_normal_stresses(
        concrete="C30", steel="HRB400", b=b, h=h, As=As, a_s=50, a_s_outer=50, Mk=Mk * kNm
    )
