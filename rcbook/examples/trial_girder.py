"""The 25 m post-tensioned T-girder that §§ 15-2 and 15-3 size. It is an example, not a real bridge."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rcbook.guards import require_within
from rcbook.jtg import combinations
from rcbook.jtg.actions import lane_effects
from rcbook.jtg.prestressed.sizing import Magnel, magnel
from rcbook.laws import ParabolaRectangle
from rcbook.section import Properties, Section

__all__ = ["TrialGirder"]


@dataclass(frozen=True, kw_only=True)
class TrialGirder:
    """A precast girder of one section throughout, with a flange 2000 by 160 mm and a 200 mm web, under 2018 loads.

    Args:
        L: Span, mm.
        h: Depth, mm.
        bulb: Width of the bottom flange, mm.
        g2: Weight of the surfacing and barriers, N/mm.
        share: The girder's share of one lane of Highway-I load.
        mu: Impact factor.
        concrete: Grade of concrete.
        fcu: Its cube strength at transfer, MPa.
        eta: The prestressing force after all losses over that at transfer.
    """

    L: float = 25_000
    h: float = 1500
    bulb: float = 500
    g2: float = 11
    share: float = 0.65
    mu: float = 0.25
    concrete: str = "C50"
    fcu: float = 45
    eta: float = 0.85

    def __post_init__(self) -> None:
        require_within(700, 3500, "mm", h=self.h)
        require_within(200, 1000, "mm", bulb=self.bulb)
        require_within(0, 200, "N/mm", g2=self.g2)

    @property
    def outline(self) -> list[tuple[float, float]]:
        """The corners, with the soffit at height 0."""
        h, half = self.h, self.bulb / 2
        side = [(half, 0), (half, 250), (100, 400), (100, h - 240), (340, h - 160), (1000, h - 160), (1000, h)]
        return side + [(-x, y) for x, y in reversed(side)]

    @cached_property
    def gross(self) -> Properties:
        """The properties of the concrete alone."""
        return Section(self.outline, concrete=ParabolaRectangle(fc=20)).gross()

    @property
    def g1(self) -> float:
        """The girder's own weight at 26 kN/m³, N/mm."""
        return 26e-6 * self.gross.area

    def moments(self, x: float | None = None) -> dict[str, float]:
        """Return ``MG1``, ``Ml``, ``Ms``, ``Mk`` and ``Md`` at x, or at midspan, in N mm."""
        x = self.L / 2 if x is None else x
        traffic = lane_effects(L=self.L, x=x, edition=2018, share=self.share).M
        area = x * (self.L - x) / 2
        loads: dict[str, Any] = {"permanent": (self.g1 + self.g2) * area, "traffic": traffic}
        return {
            "MG1": self.g1 * area,
            "Ml": combinations.quasi_permanent_combination(**loads).Sqd,
            "Ms": combinations.frequent_combination(edition=2018, **loads).Sfd,
            "Mk": combinations.characteristic_combination(mu=self.mu, **loads).Sk,
            "Md": combinations.basic_combination(edition=2018, mu=self.mu, **loads).Sd,
        }

    def limits(self, member_class: str, x: float | None = None, **options: Any) -> Magnel:
        """Return the limits on the prestress at x, or at midspan. ``options`` replace arguments of ``magnel``."""
        given: dict[str, Any] = {name: M for name, M in self.moments(x).items() if name != "Md"}
        given["MG"] = given["MG1"] * (1 + self.g2 / self.g1)
        given |= {"shape": self.gross, "concrete": self.concrete, "eta": self.eta, "fcu": self.fcu, "segmental": False}
        return magnel(member_class=member_class, **given | options)
