"""The stresses of ``web.web_stresses`` at every level of a section at once, to find the level that is worst."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcbook.calculation import Calculation
from rcbook.jtg.prestressed._service import corner_heights
from rcbook.jtg.prestressed.section import PrestressedSection
from rcbook.jtg.prestressed.state import Prestress

WEB = 1.25  # a level is in the web if it is at most this many times as wide as the centroid's
EDGE = 10  # mm: no level is nearer a face
_SLICES = 300


class Levels(NamedTuple):
    """Arrays over the heights ``y``, of which the first is the centroid."""

    y: NDArray
    b: NDArray
    in_web: NDArray
    sigma_cx: NDArray
    sigma_tp: NDArray
    sigma_cp: NDArray

    def worst(self, measure: NDArray, among: NDArray) -> float:
        return float(self.y[np.argmax(np.where(among, measure, -1))])


def _widths(section: PrestressedSection, y: NDArray) -> NDArray:
    (x1, y1), (x2, y2) = section._path[:-1].T, section._path[1:].T
    level, rise = section.soffit + y[:, None], np.where(y1 == y2, 1, y2 - y1)
    return np.sum(((y1 < level) != (y2 < level)) * np.sign(rise) * (x1 + (x2 - x1) * (level - y1) / rise), axis=1)


def _first_moments(section: PrestressedSection, y: NDArray, of: str) -> NDArray:
    """Return S above each height. They are in order, from 0 to h, and include every corner."""
    centroid, middles = getattr(section, of).y_bottom, (y[1:] + y[:-1]) / 2
    strips = _widths(section, middles) * np.diff(y) * (middles - centroid)
    steel = sum(area * (level - centroid) * (level > y) for area, level in section._lumps(of))
    return np.append(np.cumsum(strips[::-1])[::-1], 0) + steel


def levels(state: Prestress, centroid: Calculation) -> Levels:
    """Return the stresses over the depth, from the calculation of ``web_stresses`` at the centroid."""
    section, c = state.section, centroid
    steel = [level - side for area, level in section._lumps("transformed") if area for side in (0, 1)]  # S steps there
    grid = np.arange(0, c.h, math.ceil(c.h / _SLICES))
    y = np.unique([*grid, *corner_heights(section), *steel, c.y0, EDGE, c.h - EDGE])
    S0, Sn = (_first_moments(section, y, of) for of in ("transformed", "net"))
    width = np.minimum(_widths(section, y - 1e-6), _widths(section, y + 1e-6))
    kept = np.r_[np.searchsorted(y, c.y0), np.flatnonzero((y >= EDGE) & (y <= c.h - EDGE))]
    y, S0, Sn, width = y[kept], S0[kept], Sn[kept], width[kept]

    b = np.maximum(width - (width[0] - c.b), width / 5)
    sigma_cx = state.stress(y) + c.MG1 * (y - c.yn) / c.In + (c.M - c.MG1) * (y - c.y0) / c.I0
    sigma_cy = c.sigma_cy_other + (c.sigma_cy - c.sigma_cy_other) * c.b / b
    tau = ((c.V - c.VG1) * S0 / c.I0 + (c.VG1 - c.Vp) * Sn / c.In) / b
    centre, radius = (sigma_cx + sigma_cy) / 2, np.hypot((sigma_cx - sigma_cy) / 2, tau)
    sigma_tp, sigma_cp = np.maximum([radius - centre, radius + centre], 0)
    return Levels(y, b, width <= WEB * width[0], sigma_cx, sigma_tp, sigma_cp)
