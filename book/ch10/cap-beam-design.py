"""Python for the exercises in cap-beam-design.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import cap_beam
from rcbook.materials import bar_area
from rcbook.units import kN, kNm, m


def cantilever(load: float, reach: float, column: float, h: float) -> Calculation:
    calc = Calculation("Short cantilever of a cap beam", a=reach, d=column, h=h)
    calc.step("bc = 0.8 * d", "mm", "Width of the equivalent square column")
    calc.step("x = a - bc / 2", "mm", "From the load to its face")
    calc.verify("x <= h", "mm", "The cantilever is short", "8.4.6")
    check = cap_beam.check_cap_cantilever(h=h, x=calc.x, bc=calc.bc, a_s=70, steel="HRB400", Fd=load * kN, gamma0=1.1)
    calc.include(check.working())
    return calc


def cap_cracks(span: float, count: float, Ms: float) -> Calculation:
    return cap_beam.check_cap_cracks(
        edition=2018,
        environment="I",
        steel="HRB400",
        b=1500,
        h=1500,
        l=span * m,
        d=25,
        c=45,
        As=bar_area(d=25, count=count),
        a_s=60,
        Ms=Ms * kNm,
        Ml=0.8 * Ms * kNm,
        welded=False,
        epoxy=False,
    )
