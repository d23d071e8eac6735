"""Drawings of a prestressed section, and of a beam with its tendons."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Polygon
from numpy.typing import ArrayLike

from rcbook.draw import parts
from rcbook.draw.style import GREY, INK, TENSION
from rcbook.guards import require_choice, require_count, require_positive
from rcbook.jtg.prestressed import PrestressedSection

__all__ = ["beam", "section"]


def section(
    ax: Axes, shape: PrestressedSection, *, x: float = 0, count: int = 1, of: str = "transformed", centroid: str = ""
) -> None:
    """Draw a section to scale, with its axis at ``x``, its soffit at height 0, and a line through its centroid.

    Args:
        count: How many tendons to draw in each group's row. The section knows only their total area and centre.
        of: "gross" draws the concrete alone, "net" adds the bars and empty ducts, "transformed" adds the tendons.
        centroid: Which of the three has its centroid marked, if not the one that is drawn.
    """
    require_count(1, count=count)
    kinds = ("gross", "net", "transformed")
    require_choice("of", of, kinds)
    properties = getattr(shape, require_choice("centroid", centroid or of, kinds))
    shift = np.array([x - shape.gross.xc, -shape.soffit])
    outline = np.array(shape.outline) + shift
    parts.concrete(ax, outline.tolist())
    for hole in shape.holes:
        ax.add_patch(Polygon(np.array(hole) + shift, facecolor="white", edgecolor=INK, linewidth=1.2, zorder=2.5))
    reach = 0.6 * shape.width(properties.y_bottom) + 0.12 * shape.h
    ax.plot([x - reach, x + reach], [properties.y_bottom] * 2, color=GREY, linewidth=0.8, linestyle="-.", zorder=3)
    if of == "gross":
        return

    def row(y: float, number: int) -> list[tuple[float, float]]:
        return [(x + shape.width(y) * ((index + 0.5) / number - 0.5) * 0.85, y) for index in range(number)]

    for area, y in shape.bar_groups:
        if area:
            parts.bars(ax, row(y, 4), _diameter(area / 4))
    for area, y in shape.tendon_groups:
        if not area:
            continue
        duct = _diameter(shape.ducts * area / (shape.Ap + shape.Ap_prime) / count)
        for centre in row(y, count) if duct else ():
            ax.add_patch(Circle(centre, duct / 2, facecolor="white", edgecolor=INK, linewidth=0.7, zorder=2.6))
        if of == "transformed" or not shape.post_tensioned:
            parts.bars(ax, row(y, count), _diameter(area / count), TENSION)


def beam(
    ax: Axes,
    *,
    span: float,
    h: float,
    tendons: Sequence[ArrayLike] = (),
    centroid: float | None = None,
    stretch: float = 1,
) -> None:
    """Draw a simply supported beam from the side, with its left end at x = 0 and its soffit at height 0.

    Args:
        tendons: For each tendon, its heights above the soffit at two or more evenly spaced points from end to end.
        centroid: The height of the centroid, to be drawn as a line.
        stretch: How many times the heights are enlarged. Coordinates stay in true mm; say so in the caption.
    """
    require_positive(span=span, h=h, stretch=stretch)
    ax.set_aspect(stretch)
    parts.concrete(ax, parts.rectangle(0, 0, span, h), hatched=False)
    half, tall = span / 70, span / 45 / stretch
    for end in (0, span):
        triangle = [(end, 0), (end - half, -tall), (end + half, -tall)]
        ax.add_patch(Polygon(triangle, facecolor="white", edgecolor=INK, linewidth=1))
    if centroid is not None:
        ax.plot([0, span], [centroid] * 2, color=GREY, linewidth=0.8, linestyle="-.")
    for tendon in tendons:
        heights = np.asarray(tendon, dtype=float)
        ax.plot(np.linspace(0, span, heights.size), heights, color=TENSION, linewidth=1.6)
    ax.autoscale_view()


def _diameter(area: float) -> float:
    return math.sqrt(4 * area / math.pi)
