"""The two drawings of a beam in bending: its forces at failure, and its bars."""

from collections.abc import Sequence

from matplotlib.axes import Axes

from rcbook.draw import parts
from rcbook.draw.style import COMPRESSION, GREY, INK, TENSION, label
from rcbook.jtg.layout import Layout
from rcbook.jtg.outline import Outline

__all__ = ["bar_layout", "forces", "outline"]


def outline(*, b: float, h: float, bf_prime: float = 0, hf_prime: float = 0, at: float = 0) -> list[parts.Point]:
    """Return a rectangle or a T that stands on y = 0, with its centre line at x = ``at``."""
    return Outline(b=b, h=h, bf_prime=max(bf_prime, b), hf_prime=hf_prime).polygon(at=at)


def forces(ax: Axes, *, at: float, h: float, x: float, a_s: float, push: str, size: float = 0.3) -> None:
    """Draw, on a cut at ``at``, a block of depth x and the bars' pull. The block is ``size`` times h wide."""
    width = size * h
    parts.diagram(ax, at, [0, h - x, h - x, h], [0, 0, 1, 1], width)
    label(ax, (at + width / 2, h), "$f_{cd}$", (0, 2))
    parts.force(ax, (at + 1.7 * width, h - x / 2), (at + width, h - x / 2), push, color=COMPRESSION)
    parts.force(ax, (at, a_s), (at + 1.7 * width, a_s), color=TENSION)
    label(ax, (at + 1.7 * width, a_s), "$f_{sd}A_s$", (3, 0), color=TENSION)


def bar_layout(
    ax: Axes,
    shape: Sequence[parts.Point],
    *,
    cover: float,
    stirrup: float,
    bottom: Layout,
    top: Layout | None = None,
    x: float = 0,
) -> None:
    """Draw a section from ``outline`` with its stirrup, bars and dimensions, and shade a block x deep."""
    (right, _), h = shape[0], max(y for _, y in shape)
    left = shape[-1][0]
    middle, edge = (left + right) / 2, min(at for at, _ in shape)
    parts.concrete(ax, shape, hatched=False)
    if x:
        ax.fill(*zip(*[(at, max(y, h - x)) for at, y in shape], strict=True), color=COMPRESSION, alpha=0.25, lw=0)
        parts.dimension(ax, (edge, h - x), (edge, h), "", 0.06 * h)
        label(ax, (edge - 0.06 * h, h - x / 2), f"$x$ = {x:.0f}", (-4, 0))
    inset = cover + stirrup / 2
    hoop = parts.rectangle(left + inset, inset, right - left - 2 * inset, h - 2 * inset)
    ax.fill(*zip(*hoop, strict=True), fill=False, edgecolor=GREY, linewidth=1.5, joinstyle="round")
    for layout, face, inward, color in ((bottom, 0, 1, TENSION), (top, h, -1, COMPRESSION)):
        if layout is not None:
            parts.bars(ax, [(middle + at, face + inward * y) for at, y in layout.centres], layout.d, color)
            text = f"{layout.count} bars of {layout.d:g}\n{layout.As:.0f} mm²"
            flanged = edge < left  # then the line that marks the bars' centroid runs out beneath the label
            label(ax, (right, face + inward * layout.a_s), text, (6, 3) if flanged else (26, 0), color=color)
    parts.dimension(ax, (left, 0), (right, 0), f"{right - left:.0f}", -0.07 * h)
    depth = f"$h_0$ = {h - bottom.a_s:.0f}"
    outside = max(at for at, _ in shape)
    parts.dimension(ax, (outside, bottom.a_s), (outside, h), depth, -0.07 * h)
    ax.plot([left, outside], [bottom.a_s] * 2, color=INK, linewidth=0.5, linestyle="-.")
    label(ax, (left, bottom.a_s), f"$a_s$ = {bottom.a_s:.0f}", (-4, 0))
