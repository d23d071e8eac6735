"""Python for the exercises in splices-hooks.toml."""

from rcbook.calculation import Calculation
from rcbook.materials.detailing import hook, lap_length


def lap(d: float, steel: str, concrete: str, lapped: float) -> Calculation:
    return lap_length(d=d, steel=steel, concrete=concrete, share=lapped / 12, edition=2018)


def hooked_bar(d: float, angle: float, overall: float) -> Calculation:
    calc = hook(d=d, steel="HRB400", angle=angle, edition=2018)
    calc.given("L", overall, "mm", "Overall length")
    calc.step("L_cut = L + 2 * l_extra", "mm", "Length to cut")
    return calc
