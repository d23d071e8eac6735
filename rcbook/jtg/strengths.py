"""The design values of a pair of materials, which every check of a section starts from."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rcbook import materials
from rcbook.laws import ElasticPlastic, ParabolaRectangle
from rcbook.materials import Concrete, Steel
from rcbook.materials.deformation import gb50010_law
from rcbook.section import Bar, Section

__all__ = ["Strengths", "strengths"]

# Table 5.2.1 is the formula rounded down at the top grade of each column, but for this one cell.
_PRINTED_XI_B = {(415, 70): 0.46}


@dataclass(frozen=True, kw_only=True)
class Strengths:
    """Design values in MPa. They are the same in both editions wherever both list the grade.

    Args:
        beta: Depth of the stress block over that of the neutral axis, table 5.1.4.
        eps_cu: Crushing strain, clause 5.1.5.
        xi_b: Balanced depth of the block over the effective depth, table 5.2.1. The table has no value for bars in
            C75 and C80, so there it is the table's own formula.
    """

    concrete: Concrete
    steel: Steel
    beta: float
    eps_cu: float
    xi_b: float

    @property
    def values(self) -> dict[str, float]:
        """The values by their symbols, to start a ``Calculation`` with."""
        mix, bar = self.concrete, self.steel
        strengths = {"fcd": mix.fcd, "ftd": mix.ftd, "fsd": bar.fsd, "fsd_prime": bar.fsd_prime, "Es": bar.Es}
        return strengths | {"beta": self.beta, "eps_cu": self.eps_cu, "xi_b": self.xi_b}

    def laws(self) -> tuple[ParabolaRectangle, ElasticPlastic]:
        """Return the design laws of the concrete and the steel, to give the section solver."""
        law, bar = gb50010_law(self.concrete.grade, fc=self.concrete.fcd), self.steel
        return law, ElasticPlastic(fy=bar.fsd, Es=bar.Es, fy_prime=bar.fsd_prime if bar.fsd_prime < bar.fsd else None)

    def section(self, outline: Sequence[tuple[float, float]], bars: Iterable[tuple[float, float, float]]) -> Section:
        """Return a polygon with those laws, given the x, y and area of each bar. One of under 1 mm² is left out."""
        law, steel = self.laws()
        return Section(outline, concrete=law, bars=[Bar(x=x, y=y, area=A, steel=steel) for x, y, A in bars if A >= 1])


def _block(fcuk: float) -> tuple[float, float]:
    above = max(fcuk - 50, 0)
    return (400 - above) / 500, (330 - above) / 1e5


def strengths(*, concrete: str | Concrete, steel: str | Steel) -> Strengths:
    """Return the design values of two grades, named or given as objects with values of your own."""
    mix = materials.concrete(concrete)
    bar = materials.steel(steel)
    column = max(50, 10 * math.ceil(mix.fcuk / 10))
    beta, eps_cu = _block(column)
    xi_b = math.floor(100 * beta / (1 + bar.fsd / (bar.Es * eps_cu)) + 1e-9) / 100
    beta, eps_cu = _block(mix.fcuk)
    xi_b = _PRINTED_XI_B.get((round(bar.fsd), column), xi_b)
    return Strengths(concrete=mix, steel=bar, beta=beta, eps_cu=eps_cu, xi_b=xi_b)
