"""Python for the exercises in bond.toml."""

from rcbook.calculation import Calculation
from rcbook.materials import steel
from rcbook.materials.bond import anchorage_length
from rcbook.words import Words


def coated_bar(d: float, bar: str, grade: str) -> Calculation:
    calc = anchorage_length(d=d, steel=bar, concrete=grade, edition=2018, epoxy=True)
    calc.given("fsk", steel(bar).fsk, "MPa", Words("Yield strength of {bar}", bar=bar))
    calc.step("tau = fsk * d / (4 * la)", "MPa", "Mean bond stress when the bar yields", "eq. 1-3-2")
    return calc
