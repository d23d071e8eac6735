"""Python for the exercises in haunched-beams.toml."""

from math import atan

from rcbook.calculation import Calculation
from rcbook.jtg import shear
from rcbook.units import kN, kNm


def haunch_helps(V: float, M: float, h0: float, run: float) -> Calculation:
    return shear.haunch_shear(Vd=V * kN, Md=M * kNm, h0=h0, alpha=atan(1 / run), deepens=True)


def haunch_hinders(V: float, M: float, h0: float, run: float) -> Calculation:
    return shear.haunch_shear(Vd=V * kN, Md=M * kNm, h0=h0, alpha=atan(1 / run), deepens=False)
