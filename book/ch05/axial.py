"""Python for the exercises in axial.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import axial
from rcbook.jtg.slenderness import stability_factor
from rcbook.materials import bar_area
from rcbook.units import kN, m


def tied_column(b: float, h: float, length: float, load: float, grade: str) -> Calculation:
    calc = axial.design_tied(b=b, h=h, l0=length * m, concrete=grade, steel="HRB400", Nd=load * kN, gamma0=1.1)
    return calc.working()


def spiral_pier(d: float, count: float, spiral: float, s: float, grade: str) -> Calculation:
    calc = axial.check_spiral(
        d=d, d_cor=d - 80, l0=6 * d, As_prime=bar_area(d=25, count=count), d_spiral=spiral, s=s,
        concrete=grade, steel="HRB400", spiral_steel="HPB300",
    )  # fmt: skip
    return calc.working(until="Nu")


def about_the_strong_axis(c: Calculation) -> float:
    return stability_factor(l0=c.l0, b=c.h)
