"""Python for the exercises in crack-width.toml."""

from rcbook.calculation import Calculation
from rcbook.jtg import cracks
from rcbook.materials import bar_area
from rcbook.units import kNm


def beam(h: float, count: float, d: float, c: float, Ms: float, share: float) -> Calculation:
    return cracks.check_beam_cracks(
        edition=2018, environment="I", steel="HRB400", b=350, h=h, As=bar_area(d=d, count=count), a_s=c + d / 2, d=d,
        c=c, Ms=Ms * kNm, Ml=share * Ms * kNm, slab=False, epoxy=False,
    ).working("Wcr")  # fmt: skip


def slab(h: float, d: float, spacing: float, Ms: float) -> Calculation:
    return cracks.check_beam_cracks(
        edition=2004, environment="I", steel="HRB400", b=1000, h=h, As=bar_area(d=d, count=1000 / spacing),
        a_s=30 + d / 2, d=d, c=30, Ms=Ms * kNm, Ml=0.7 * Ms * kNm, slab=True,
    ).working("Wcr")  # fmt: skip
