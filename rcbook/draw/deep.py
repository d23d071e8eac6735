"""Drawings of walls and their stresses, and of strut-and-tie models."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from rcbook.draw import parts
from rcbook.draw.style import COMPRESSION, GREY, INK, TENSION
from rcbook.plane_stress import Wall

__all__ = ["principal_stresses", "truss", "wall"]

_COLUMNS = 16  # of crosses along a wall


def wall(ax: Axes, solved: Wall) -> None:
    """Draw a wall to scale, with a block for each support and a row of arrows for each load."""
    parts.concrete(ax, parts.rectangle(-solved.L / 2, 0, solved.L, solved.h), hatched=False)
    reach = 0.06 * max(solved.L, solved.h)
    for centre, width, force in solved.bottom:
        for middle in {centre, -centre} if force > 0 else ():
            parts.concrete(ax, parts.rectangle(middle - width / 2, -reach, width, reach))
    loads = [(patch, solved.h + reach) for patch in solved.top]
    for (centre, width, _), tail in loads + [(patch, 0) for patch in solved.bottom if patch[2] < 0]:
        offsets = np.linspace(-0.4, 0.4, max(1, round(10 * width / solved.L))) * width
        for at in {*(centre + offsets), *(-centre + offsets)}:
            parts.force(ax, (at, tail), (at, tail - reach), color=GREY)


def principal_stresses(ax: Axes, solved: Wall, *, full: float) -> None:
    """Draw a cross of principal stresses in each cell of a grid. An arm spans its cell at ``full`` MPa or more."""
    rows, cell = max(3, round(_COLUMNS * solved.h / solved.L)), solved.L / _COLUMNS
    x, y = (np.arange(_COLUMNS) + 0.5) * cell - solved.L / 2, (np.arange(rows) + 0.5) * solved.h / rows
    sx, sy, tau = solved.stresses(x=x, y=y)
    sizes, directions = np.linalg.eigh(np.stack([sx, tau, tau, sy], axis=-1).reshape(-1, 2, 2))
    centres = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    for index in (1, 0):
        arms = directions[:, :, index] * (np.minimum(abs(sizes[:, index, None]) / full, 1) * 0.48 * cell)
        colors = [COMPRESSION if size > 0 else TENSION for size in sizes[:, index]]
        segments = list(np.stack([centres - arms, centres + arms], axis=1))
        ax.add_collection(LineCollection(segments, colors=colors, linewidths=1.4, zorder=3))


def truss(ax: Axes, nodes: Mapping[str, parts.Point], forces: Mapping[tuple[str, str], float]) -> None:
    """Draw struts, whose forces are positive, dashed in blue, and ties solid in orange."""
    for (start, end), force in forces.items():
        color, style = (COMPRESSION, "--") if force > 0 else (TENSION, "-")
        ax.plot(*np.transpose([nodes[start], nodes[end]]), color=color, linestyle=style, linewidth=2.2)
    ax.plot(*np.transpose(list(nodes.values())), "o", color=INK, markersize=5, zorder=4)
