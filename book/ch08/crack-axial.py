"""Python for the exercises in crack-axial.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import cracks
from rcbook.materials import bar_area
from rcbook.units import kN, m


def tie(side: float, count: float, d: float, Ns: float) -> Calculation:
    return cracks.check_tie_cracks(
        edition=2018, environment="I", steel="HRB400", b=side, h=side, As=bar_area(d=d, count=count), a_s=35 + d / 2,
        d=d, c=35, Ns=Ns * kN, Nl=0.8 * Ns * kN, epoxy=False,
    ).working("Wcr")  # fmt: skip


def column(h: float, count: float, Ns: float, e0: float) -> Calculation:
    return cracks.check_column_cracks(
        edition=2018, environment="I", steel="HRB400", b=600, h=h, As=bar_area(d=25, count=count), a_s=50, d=25,
        c=37.5, Ns=Ns * kN, Nl=0.8 * Ns * kN, Ms=Ns * kN * e0, Ml=0.8 * Ns * kN * e0, l0=7 * m, epoxy=False,
    ).working("Wcr")  # fmt: skip
