"""The code's tabulated grades of concrete, reinforcing bars and prestressing steel.

Each look-up also takes a grade's own object, which may hold values of your own, and returns it.
"""

import math
from dataclasses import dataclass
from functools import cache

from rcbook import data
from rcbook.guards import require_between, require_choice, require_grade, require_positive


@dataclass(frozen=True, kw_only=True)
class Concrete:
    """A grade of concrete, with stresses in MPa.

    Args:
        grade: Its name, such as "C30".
        fcuk: Characteristic cube strength.
        fck: Characteristic prism strength.
        ftk: Characteristic tensile strength.
        fcd: Design compressive strength.
        ftd: Design tensile strength.
        Ec: Modulus of elasticity.
    """

    grade: str
    fcuk: float
    fck: float
    ftk: float
    fcd: float
    ftd: float
    Ec: float


@dataclass(frozen=True, kw_only=True)
class Steel:
    """A grade of reinforcing bar, with stresses in MPa.

    Args:
        grade: Its name, such as "HRB400".
        fsk: Characteristic yield strength.
        fsd: Design strength in tension.
        fsd_prime: Design strength in compression.
        Es: Modulus of elasticity.
        ribbed: False for a plain round bar.
        editions: The editions of the code that list it.
    """

    grade: str
    fsk: float
    fsd: float
    fsd_prime: float
    Es: float
    ribbed: bool
    editions: tuple[int, ...]


@dataclass(frozen=True, kw_only=True)
class Tendon:
    """A grade of prestressing steel, with stresses in MPa.

    Args:
        grade: Its name, such as "strand 1860".
        kind: "strand", "wire" or "threaded bar".
        fpk: Characteristic tensile strength.
        fpd: Design strength in tension.
        fpd_prime: Design strength in compression.
        Ep: Modulus of elasticity.
        editions: The editions of the code that list it.
    """

    grade: str
    kind: str
    fpk: float
    fpd: float
    fpd_prime: float
    Ep: float
    editions: tuple[int, ...]


@cache
def _concretes() -> dict[str, Concrete]:
    return {row.grade: Concrete(**vars(row)) for row in data.load("concrete-grades")}


@cache
def _steels() -> dict[str, Steel]:
    return {
        row.grade: Steel(
            grade=row.grade,
            fsk=row.fsk,
            fsd=row.fsd,
            fsd_prime=row.fsd_prime,
            Es=row.Es,
            ribbed=row.surface == "ribbed",
            editions=tuple(map(int, str(row.editions).split())),
        )
        for row in data.load("steel-grades")
    }


@cache
def _tendons() -> dict[str, Tendon]:
    found: dict[str, Tendon] = {}
    for edition, table in ((2004, "steel-tendons-2004"), (2018, "steel-tendons")):
        for row in data.load(table):
            grade = f"{row.kind} {row.fpk}"
            earlier = found[grade].editions if grade in found else ()
            found[grade] = Tendon(grade=grade, editions=(*earlier, edition), **vars(row))
    return found


def concrete(grade: str | Concrete) -> Concrete:
    """Return the tabulated values of a grade from C15 to C80. JTG 3362-2018 starts at C25."""
    return grade if isinstance(grade, Concrete) else _concretes()[require_grade("grade", grade, _concretes())]


def steel(grade: str | Steel) -> Steel:
    """Return the tabulated values of a grade of bar from either edition of the code."""
    return grade if isinstance(grade, Steel) else _steels()[require_grade("grade", grade, _steels())]


def tendon(grade: str | Tendon) -> Tendon:
    """Return a grade from either edition, named by kind and strength: "strand 1860", "threaded bar 930"."""
    return grade if isinstance(grade, Tendon) else _tendons()[require_grade("grade", grade, _tendons())]


def bar_area(*, d: float, count: float = 1) -> float:
    """Return the area of ``count`` round bars of nominal diameter ``d`` mm, in mm²."""
    require_between(2, 100, "mm", d=d)
    require_positive(count=count)
    return count * math.pi * d**2 / 4


def strand_area(*, d: float, count: float = 1) -> float:
    """Return the area of ``count`` seven-wire strands of nominal diameter ``d`` mm, in mm². It is not πd²/4."""
    require_positive(count=count)
    areas = {row.d: row.area for row in data.table("steel-strands")}
    return count * float(areas[require_choice("d", d, areas)])
