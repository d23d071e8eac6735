"""The two benchmark sections, and a fibre model that shares no code with the solver."""

import math
from functools import lru_cache

import numpy as np
from matplotlib.path import Path

from rcbook.laws import ElasticPlastic, ParabolaRectangle
from rcbook.section import Bar, Section, shapes

CONCRETE, STEEL = ParabolaRectangle(fc=18.4), ElasticPlastic(fy=330)
R_BARS = [(x, -250, 25) for x in (-100, -100 / 3, 100 / 3, 100)] + [(-100, 250, 16), (100, 250, 16)]


def bars(places, steel=STEEL):
    return [Bar(x=x, y=y, area=math.pi * d**2 / 4, steel=steel) for x, y, d in places]


def rectangle(concrete=CONCRETE, steel=STEEL, **options):
    return Section(outline=shapes.rectangle(b=300, h=600), concrete=concrete, bars=bars(R_BARS, steel), **options)


def circle(**options):
    places = [(x, y, 25) for x, y in shapes.ring(radius=540, count=24)]
    return Section(outline=shapes.circle(d=1200, **options), concrete=CONCRETE, bars=bars(places))


@lru_cache(1)
def grid(outline, holes, cells):
    """Return the x and y of the fibres that lie in the concrete, and the area of one."""
    low, high = np.min(outline, axis=0), np.max(outline, axis=0)
    x, y = (axis.ravel() for axis in np.meshgrid(*(low + np.outer((np.arange(cells) + 0.5) / cells, high - low)).T))
    inside = Path(outline).contains_points(np.column_stack([x, y]))
    for hole in holes:
        inside &= ~Path(hole).contains_points(np.column_stack([x, y]))
    return x[inside], y[inside], np.prod(high - low) / cells**2


def fibre_forces(section, state, cells=600):
    """Return N, Mx and My of a state's strains, summed over a grid of fibres with the public laws."""
    x, y, area = grid(section.outline, section.holes, cells)
    force = section.concrete.stress(state.strain(x, y)) * area
    total = np.array([force.sum(), force @ (y - y.mean()), force @ (x - x.mean())])
    for bar in section.bars:
        beside = state.strain(bar.x, bar.y)
        stress = bar.steel.stress(beside - bar.prestrain) - section.displace * section.concrete.stress(beside)
        total += stress * bar.area * np.array([1, bar.y - y.mean(), bar.x - x.mean()])
    return total
