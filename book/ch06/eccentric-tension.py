"""Python for the exercises in eccentric-tension.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import tension
from rcbook.units import kN, kNm


def culvert_wall(h: float, load: float, moment: float, grade: str) -> Calculation:
    return tension.design_rectangle(
        b=1000, h=h, a_s=45, a_s_prime=45, concrete=grade, steel="HRB400", Nd=load * kN, Md=moment * kNm, gamma0=1.0
    ).working()
