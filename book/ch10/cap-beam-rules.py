"""Python for the exercises in cap-beam-rules.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import cap_beam
from rcbook.materials import bar_area
from rcbook.units import m


def cap_moment(h: float, span: float, count: float) -> Calculation:
    area = bar_area(d=28, count=count)
    check = cap_beam.check_cap_flexure(b=1500, h=h, l=span * m, As=area, a_s=70, concrete="C35", steel="HRB400")
    return check.working()


def cap_shear(h: float, span: float, sv: float, grade: str) -> Calculation:
    check = cap_beam.check_cap_shear(
        b=1500,
        h=h,
        l=span * m,
        As=9000,
        a_s=70,
        concrete=grade,
        steel="HRB400",
        Asv=bar_area(d=10, count=4),
        sv=sv,
        edition=2018,
        alpha1=0.9,
        near_support=True,
    )
    return check.working()
