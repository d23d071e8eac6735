"""Python for the exercises in axial-tension.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import tension
from rcbook.units import kN


def tie_bars(b: float, h: float, load: float, grade: str) -> Calculation:
    return tension.design_axial(A=b * h, concrete=grade, steel="HRB500", Nd=load * kN, gamma0=1.1).working()
