"""The 24 m post-tensioned T-girder of chapter 13. Its sizes, losses and loads are an example, not a real bridge.

Every tendon follows one parabola, with one stress after all losses. The traffic is a lane load's share, without impact.
"""

import math
from typing import Any

from rcbook.guards import require_between, require_within
from rcbook.jtg.prestressed import Prestress, PrestressedSection, prestress
from rcbook.materials import bar_area, strand_area

__all__ = ["SPAN", "moments", "shears", "state", "tendon_height", "tendon_slope"]

SPAN = 24_000.0
_LOW, _HIGH = 150.0, 750.0  # the tendons' centre at midspan and at a support
_OWN, _LATER = 16.0, 11.0  # N/mm: the girder, and what is added after grouting
_LANE, _AXLE = 6.5, 190e3  # N/mm and N
_BARS: dict[str, Any] = {"As": bar_area(d=18, count=6), "a_s": 55}


def tendon_height(x: float, end: float = _HIGH) -> float:
    """Return the height of the tendons' centre at ``x`` mm from a support, where it is ``end``."""
    require_between(0, SPAN, "mm", x=x)
    return _LOW + (end - _LOW) * (1 - 2 * x / SPAN) ** 2


def tendon_slope(x: float, end: float = _HIGH) -> float:
    """Return the angle at which the tendons fall towards midspan, in radians."""
    require_between(0, SPAN, "mm", x=x)
    return math.atan(4 * (end - _LOW) * (1 - 2 * x / SPAN) / SPAN)


def state(x: float = SPAN / 2, *, strands: int = 22, web: float = 180, end: float = _HIGH, **bars: Any) -> Prestress:
    """Return the section at ``x`` with its prestress of 1100 MPa.

    Args:
        x: Distance from a support, mm.
        strands: How many strands of 15.2 mm.
        web: Width of the web, mm.
        end: Height of the tendons' centre at a support, mm.
        bars: ``As`` and ``a_s`` in place of six 18 mm bars. Shrinkage and creep have compressed them by 100 MPa.
    """
    require_within(100, 440, "mm", web=web)
    right = [(220, 0), (220, 200), (web / 2, 330), (web / 2, 1250), (800, 1350), (800, 1500)]
    section = PrestressedSection(
        outline=right + [(-half, y) for half, y in reversed(right)], concrete="C50", tendon="strand 1860",
        method="post-tensioned", Ap=strand_area(d=15.2, count=strands), a_p=tendon_height(x, end),
        ducts=500 * strands, **_BARS | bars,
    )  # fmt: skip
    return prestress(section=section, sigma_pe=1100 * math.cos(tendon_slope(x, end)), sigma_l6=100)


def moments(x: float = SPAN / 2) -> dict[str, float]:
    """Return ``MG1``, ``Mg``, ``Ml`` and ``Ms`` at ``x``, in N mm. The last two take 0.4 and 0.7 of the traffic."""
    require_between(0, SPAN, "mm", x=x)
    area = x * (SPAN - x) / 2
    Mg, traffic = (_OWN + _LATER) * area, (_LANE + 2 * _AXLE / SPAN) * area
    return {"MG1": _OWN * area, "Mg": Mg, "Ml": Mg + 0.4 * traffic, "Ms": Mg + 0.7 * traffic}


def shears(x: float) -> dict[str, float]:
    """Return ``VG1`` and the greatest frequent shear ``Vs`` at ``x`` in the left half, in N."""
    require_between(0, SPAN / 2, "mm", x=x)
    beyond = 1 - x / SPAN
    traffic = _LANE * SPAN * beyond**2 / 2 + 1.2 * _AXLE * beyond
    return {"VG1": _OWN * (SPAN / 2 - x), "Vs": (_OWN + _LATER) * (SPAN / 2 - x) + 0.7 * traffic}
