"""Python for the exercises in flanged-and-box.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.torsion import Shape
from rcbook.materials import concrete
from rcbook.units import kNm
from rcbook.words import Words


def flange_share(b: float, h: float, bf: float, hf: float, Td: float) -> Calculation:
    calc = Calculation("Sharing a torque in a T", Td=Td * kNm)
    calc.include(Shape(b=b, h=h, bf_prime=bf, hf_prime=hf).moduli())
    calc.step("Tf = Td * Wtf_prime / Wt", "kN·m", "The flange's torque")
    calc.step("Tw = Td * Wtw / Wt", "kN·m", "The web's torque")
    return calc


def box_concrete(b: float, h: float, t: float, grade: str) -> Calculation:
    calc = Calculation("The concrete's share in a box")
    calc.include(Shape(b=b, h=h, t_web=t, t_slab=t).moduli())
    calc.given("ftd", concrete(grade).ftd, "MPa", Words("Tensile strength of {grade}", grade=grade))
    calc.step("Tc = 0.35 * beta_a * ftd * Wt", "kN·m", "The concrete's share")
    return calc
