"""Python for the exercises in magnifier.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.slenderness import add_magnifier
from rcbook.units import kN, kNm, m


def magnified(h: float, l0: float, Nd: float, Md: float) -> Calculation:
    calc = Calculation("The magnified moment", h=h, a_s=60, Nd=Nd * kN, Md=Md * kNm)
    calc.step("h0 = h - a_s", "mm", "Effective depth")
    calc.step("i = h / sqrt(12)", "mm", "Radius of gyration")
    calc.step("e0 = Md / Nd", "mm", "First-order eccentricity")
    add_magnifier(calc, e0=calc.e0, l0=l0 * m, h=h, h0=calc.h0, i=calc.i, edition=2018)
    calc.step("M = Nd * eta * e0", "kN·m", "Moment at the critical section")
    return calc
