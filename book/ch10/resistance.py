"""Python for the exercises in resistance.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import deep
from rcbook.materials import bar_area
from rcbook.units import m


def main_bars(h: float, span: float, q: float) -> Calculation:
    return deep.design_deep_flexure(
        b=250, h=h, l0=span * m, concrete="C30", steel="HRB400", Md=q * (span * m) ** 2 / 8, gamma0=1, support=False
    )


def web_shear(b: float, h: float, d: float) -> Calculation:
    pair = bar_area(d=d, count=2)
    check = deep.check_deep_shear(
        b=b, h=h, l0=1.5 * h, concrete="C30", steel="HRB400", Asv=pair, sv=200, Ash=pair, sh=200, support=False,
        spread=True,
    )  # fmt: skip
    return check.working()
