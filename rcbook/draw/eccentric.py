"""The free body of a column under an eccentric force, which the pages on such columns share."""

from matplotlib.axes import Axes

from rcbook.draw import parts
from rcbook.draw.style import COMPRESSION, GREY, INK, TENSION, label

__all__ = ["free_body"]


def free_body(ax: Axes, *, h: float, a_s: float, x: float, offset: float) -> None:
    """Draw a length of column from the side, with the force above it and the section's forces below.

    Args:
        ax: Axes with equal scales.
        h: Depth of the section. The near face is on the right.
        a_s: From each face to its steel.
        x: Depth of the block.
        offset: From mid-depth to the force.
    """
    top, load, near = 0.3 * h, h / 2 + offset, h - a_s
    parts.concrete(ax, parts.rectangle(0, 0, h, top), hatched=False)
    ax.plot([0, max(h, load)], [top, top], color=INK, linewidth=3, solid_capstyle="projecting")
    ax.plot([h / 2, h / 2], [0, top], color=GREY, linewidth=0.8, linestyle="-.")
    ax.plot([a_s, a_s], [0, top], color=TENSION)
    ax.plot([near, near], [0, top], color=COMPRESSION)
    label(ax, (0, top / 2), "far face", (-4, 0), color=GREY)
    label(ax, (h, top / 2), "near face", (4, 0), color=GREY)

    arms = [(near, "$e'$")] * (load > h) + [(h / 2, r"$\eta e_0$"), (a_s, "$e$")]
    for row, (start, name) in enumerate(arms):
        parts.dimension(ax, (start, top), (load, top), name, (0.09 + 0.14 * row) * h)
    parts.force(ax, (load, top + (0.05 + 0.14 * len(arms)) * h), (load, top), "$N$")

    thick = 0.09 * h
    ax.fill_between([h - x, h], -thick, 0, color=COMPRESSION, alpha=0.3, linewidth=0)
    parts.force(ax, (h - x / 2, -0.3 * h), (h - x / 2, -thick), color=COMPRESSION)
    label(ax, (h - x / 2, -0.25 * h), "$f_{cd}bx$", (-4, 0), color=COMPRESSION)
    parts.force(ax, (near, -0.3 * h), (near, 0), color=COMPRESSION)
    label(ax, (h, -0.25 * h), "$f'_{sd}A'_s$", (3, 0), color=COMPRESSION)
    parts.force(ax, (a_s, 0), (a_s, -0.3 * h), color=TENSION)
    label(ax, (a_s, -0.25 * h), r"$\sigma_s A_s$", (-5, 0), color=TENSION)
    parts.dimension(ax, (h - x, -thick), (h, -thick), "$x$", -0.28 * h)
    parts.dimension(ax, (a_s, -0.33 * h), (h, -0.33 * h), "$h_0$", -0.2 * h)
