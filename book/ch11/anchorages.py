"""Python for the exercises in anchorages.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg.prestressed.anchorage import anchorage_length, transfer_length
from rcbook.words import Words


def end_zone(d: float, stress: float, fcu: float, grade: str, x: float) -> Calculation:
    calc = Calculation("After a sudden release", d=d, sigma_pe=stress, x=x, fpd=1260)
    diameters = transfer_length(tendon="strand 1860", d=d, sigma_pe=1000, fcu=fcu) / d
    calc.given("n", diameters, "", Words("Diameters at 1000 MPa, for cubes of {fcu:g} MPa", fcu=fcu), "table 6.1.8")
    calc.step("ltr = n * d * sigma_pe / 1000", "mm", "Transfer length")
    calc.given("la", anchorage_length(tendon="strand 1860", d=d, concrete=grade), "mm", "Anchorage", "table 5.1.6")
    calc.step("fpx = fpd * (x - 0.25 * ltr) / la", "MPa", "Design strength at the section", "5.1.6")
    return calc
