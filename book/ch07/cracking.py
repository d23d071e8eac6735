"""Python for the exercises in cracking.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.torsion import Shape
from rcbook.materials import concrete
from rcbook.words import Words


def cracking_torque(b: float, h: float, grade: str) -> Calculation:
    calc = Calculation("Cracking torque of a wide beam")
    calc.include(Shape(b=b, h=h).moduli())
    calc.given("ftd", concrete(grade).ftd, "MPa", Words("Tensile strength of {grade}", grade=grade))
    calc.step("Tcr = 0.7 * ftd * Wt", "kN·m", "Cracking torque")
    return calc
