"""Python for the exercises in web-steel.toml."""

from rcbook.calculation import Calculation
from rcbook.exercises.solutions import assuming
from rcbook.jtg import shear
from rcbook.materials import bar_area
from rcbook.units import kN
from rcbook.words import Words

ANY_DEPTH = "The answer needs only h₀. These steps take the beam as 80 mm deeper than that."


def stirrup_spacing(b: float, h0: float, As: float, V: float, grade: str) -> Calculation:
    calc = shear.design_stirrups(b=b, h=h0 + 80, a_s=80, As=As, concrete=grade, steel="HPB300", Vd=V * kN, xi=0.6,
                                 gamma0=1, Asv=bar_area(d=8, count=2), alpha3=1.1, edition=2018)  # fmt: skip
    return assuming(ANY_DEPTH, calc.working("s_V"))


def bent_rows(V0: float, fall: float, h: float) -> Calculation:
    calc = Calculation("Two rows of bent bars", V0=V0 * kN, w=fall, h=h, fsd=330)
    calc.step("Vd_prime = V0 - w * h / 2", "kN", "Shear at h/2")
    calc.step("Vsb1 = 0.4 * Vd_prime", "kN", "Share of the first row")
    calc.step("Vsb2 = V0 - w * (h - 150) - 0.6 * Vd_prime", "kN", "Excess at the first row's lower bend")
    for row in "12":
        area = shear.design_bent_bars(Vsb=calc.values[f"Vsb{row}"], steel="HRB400", gamma0=1).Asb
        note = Words("Row {row}: its shear over 0.75 × 330 × sin 45°", row=row)
        calc.given(f"Asb{row}", area, "mm²", note, "5.2.13")
    return calc
