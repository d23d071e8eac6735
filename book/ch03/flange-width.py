"""Python for the exercises in flange-width.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import flanges
from rcbook.units import m


def flange_widths(b: float, hf: float, spacing: float, span: float, haunch: float, overhang: float) -> Calculation:
    inner = flanges.inner_flange_width(
        b=b, hf_prime=hf, spacing=spacing, span=span * m, region="simple", haunch_length=400, haunch_depth=haunch
    )
    outer = flanges.outer_flange_width(inner=inner.bf_prime, b=b, overhang=overhang, thickness=hf)
    calc = Calculation("Effective widths of an inner and an outer beam", b_outer=outer.bf_prime, c=overhang)
    calc.include(inner)
    calc.include(outer, "in the outer beam")
    return calc


def hollow_slab(width: float, h: float, d: float) -> Calculation:
    return flanges.equivalent_i_section(width=width, h=h, d=d, voids=2)
