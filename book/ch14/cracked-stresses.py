"""Python for the exercises in cracked-stresses.toml."""

import numpy as np

from rcbook.calculation import Calculation
from rcbook.units import kNm


def cubic(b: float, hp: float, As: float, Mk: float) -> Calculation:
    calc = Calculation("A cracked class B beam", b=b, hp=hp, As=As, Mk=Mk * kNm, Ap=834, sigma_p0=1000, alphaE=6)
    calc.step("Np0 = sigma_p0 * Ap", "kN", "Force when the concrete has no stress")
    calc.step("eN = Mk / Np0 - hp", "mm", "Its height above the top")
    calc.step("B = 3 * b * eN", "mm²", "Coefficient of x²")
    calc.step("C = 6 * alphaE * (Ap + As) * (hp + eN)", "mm³", "Of x")
    calc.step("D = -C * hp", "mm⁴", "The constant, as all the steel is at one depth")
    roots = np.roots([b, calc.B, calc.C, calc.D])
    calc.given("x", roots[abs(roots.imag) < 1e-6].real.max(), "mm", "The root that lies in the section")
    calc.step("sigma_cc = Np0 / (b * x / 2 - alphaE * (Ap + As) * (hp - x) / x)", "MPa", "Stress at the top")
    calc.step("sigma_p = alphaE * sigma_cc * (hp - x) / x", "MPa", "Gain in the strand")
    return calc
