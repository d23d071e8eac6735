"""The paper's 120 pull-out tests, with the inputs that the model needs for each."""

from dataclasses import dataclass
from functools import cache

from rcbook import data
from rcbook.materials.deformation import elastic_modulus
from rcbook.units import kN

_BLOCK = 150  # side of every block, mm
_STIRRUP_RATIO = 0.0067  # two 8 mm legs every 100 mm, across the block
_PLATE_SIDES = {20: 40, 22: 45, 25: 50}


@dataclass(frozen=True, kw_only=True)
class Specimen:
    """One test of Zheng et al. (2018), from its tables 1 to 3.

    Args:
        label: As printed: steel grade, diameter, concrete grade and embedment.
        steel: Grade of the bar.
        concrete: Grade of the concrete.
        plate_side: Side of the square plate, mm.
        fy: Measured yield strength, MPa.
        fcu: Mean cube strength, MPa.
        fc: Mean prism strength, MPa.
        ft: Mean tensile strength, MPa.
        measured: Force on the plate when the bar yielded, N.
        published: The same force as the paper calculates it, N.
    """

    label: str
    steel: str
    concrete: str
    d: float
    embedment: float
    plate_side: float
    fy: float
    fcu: float
    fc: float
    ft: float
    measured: float
    published: float

    @property
    def inputs(self) -> dict[str, float]:
        """The arguments of ``pull_out`` at yield.

        The paper gives no Ec, Ac or stirrup ratio. These are eq. 1-1-28 of Zhang et al. (2004), the whole block,
        and the ratio of the stirrups described. None is fitted to the tests.
        """
        return {
            "d": self.d,
            "embedment": self.embedment,
            "cover": (_BLOCK - self.d) / 2,
            "ft": self.ft,
            "Ec": elastic_modulus(fcuk=self.fcu),
            "Ac": _BLOCK**2,
            "rho_sv": _STIRRUP_RATIO,
            "stress": self.fy,
        }


@cache
def specimens() -> tuple[Specimen, ...]:
    """Return the 120 tests, as 24 series of five in order of embedment."""
    yield_strengths = {(row.grade, row.d_mm): row.fy for row in data.load("headed-steel")}
    mixes = {row.grade: row for row in data.load("headed-concrete")}
    return tuple(
        Specimen(
            label=row.label_as_printed,
            steel=row.steel_grade,
            concrete=row.concrete_grade,
            d=row.d_mm,
            embedment=row.embedment_mm,
            plate_side=_PLATE_SIDES[row.d_mm],
            fy=yield_strengths[row.steel_grade, row.d_mm],
            fcu=mixes[row.concrete_grade].fcu,
            fc=mixes[row.concrete_grade].fc,
            ft=mixes[row.concrete_grade].ft,
            measured=row.plate_force_test_kN * kN,
            published=row.plate_force_paper_kN * kN,
        )
        for row in data.load("headed-pullout")
    )
