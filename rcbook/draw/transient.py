"""The cracked transformed section, which chapters 8 and 9 both draw."""

from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from rcbook.calculation import Calculation
from rcbook.draw import parts
from rcbook.draw.style import COMPRESSION, GREY, TENSION, label
from rcbook.jtg.outline import Outline

__all__ = ["transformed_section"]


def transformed_section(ax: Axes, calc: Calculation) -> None:
    """Draw what is left of a cracked T, from a calculation that holds its sizes, ``alphaE`` and ``x``."""
    outline = Outline.of(calc.values).polygon(soffit=-calc.h / 2)
    top, edge = calc.h / 2, calc.bf_prime / 2
    axis, level, gap = top - calc.x, top - calc.h0, 0.07 * calc.h
    ax.add_patch(Polygon(outline, fill=False, edgecolor=GREY, linewidth=1))
    zone = ax.fill_between([-edge, edge], axis, top, color=COMPRESSION, alpha=0.4, linewidth=0)
    zone.set_clip_path(Polygon(outline, transform=ax.transData))
    ax.plot([-edge, edge], [axis, axis], color=GREY, linewidth=0.9, linestyle="-.")
    half = 0.6 * edge
    thickness = calc.alphaE * calc.As / (2 * half)
    ax.fill_between([-half, half], level - thickness / 2, level + thickness / 2, color=TENSION, linewidth=0)
    label(ax, (0.7 * half, level + thickness / 2), r"$\alpha_E A_s$", (0, 3), color=TENSION)
    label(ax, (calc.b / 2, axis), "neutral axis", (6, -3), color=GREY)
    label(ax, (-calc.b / 2, (axis + level) / 2), "cracked", (-4, 0), color=GREY)
    parts.dimension(ax, (edge, axis), (edge, top), "$x$", -gap)
    parts.dimension(ax, (-edge, level), (-edge, top), "$h_0$", gap)
    parts.dimension(ax, (-edge, top), (edge, top), "$b'_f$", gap)
    parts.dimension(ax, (-calc.b / 2, -top), (calc.b / 2, -top), "$b$", -gap)
