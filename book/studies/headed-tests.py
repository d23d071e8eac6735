"""Python for the exercises in headed-tests.toml."""

from rcbook.calculation import Calculation
from rcbook.studies.headed import pull_out


def _plate_force(d: float, length: float, c: float, ft: float, stress: float) -> float:
    bar = pull_out(d=d, embedment=length, cover=c, ft=ft, Ec=34_000, Ac=22_500, rho_sv=0.0067, stress=stress)
    return bar.plate_force


def predict(d: float, length: float, ft: float, fy: float) -> Calculation:
    calc = Calculation("Two loads on one specimen", d=d, lat=length, ft=ft, fy=fy, b=150)
    calc.step("c = (b - d) / 2", "mm", "Clear cover")
    for name, stress, note in (("Fp", fy, "At yield"), ("Fp_half", fy / 2, "At half the stress")):
        calc.given(name, _plate_force(d, length, calc.c, ft, stress), "kN", note, "pull_out")
    calc.step("r = Fp_half / Fp", "", "Their ratio")
    return calc
