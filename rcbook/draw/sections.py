"""Drawings of a section, and of a state of strain in it."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon
from numpy.typing import NDArray

from rcbook.draw import parts
from rcbook.draw.style import COMPRESSION, GREY, INK, TENSION, PageFigure, drawing, label
from rcbook.section import Section, State
from rcbook.units import kN, kNm


def _turned(points: object, angle: float) -> NDArray:
    cos, sin = math.cos(angle), math.sin(angle)
    return np.reshape(np.array(points, dtype=float), (-1, 2)) @ np.array([[cos, -sin], [sin, cos]])


def section(ax: Axes, shape: Section, state: State | None = None, *, turn: float = 0) -> None:
    """Draw a section to scale, turned clockwise by ``turn`` radians.

    A state adds its compressed zone and neutral axis, and colours the bars by the sign of their stress.
    """
    outline = _turned(shape.outline, turn)
    parts.concrete(ax, outline.tolist())
    if state is not None:
        level = _turned(shape.outline, state.angle)
        (left, bottom), (right, top) = level.min(axis=0), level.max(axis=0)
        axis = float(np.clip(top - state.depth, bottom, top))
        zone = _turned(parts.rectangle(left, axis, right - left, top - axis), turn - state.angle)
        patch = ax.add_artist(Polygon(zone, color=COMPRESSION, alpha=0.3, linewidth=0))
        patch.set_clip_path(Polygon(outline, transform=ax.transData))
        if bottom < axis < top:
            ax.plot(*zone[:2].T, color=INK, linewidth=0.9, linestyle="-.")
    for hole in shape.holes:
        ax.add_patch(Polygon(_turned(hole, turn), facecolor="white", edgecolor=INK, linewidth=1.2, zorder=2.5))
    strains = np.zeros(len(shape.bars)) if state is None else state.bar_strains
    for bar, strain in zip(shape.bars, strains, strict=True):
        color = COMPRESSION if strain > 0 else TENSION if strain < 0 else INK
        parts.bars(ax, _turned((bar.x, bar.y), turn).tolist(), math.sqrt(4 * bar.area / math.pi), color)


def section_state(shape: Section, state: State, *, height: float = 3.3) -> PageFigure:
    """Return a figure of a section beside its strains and stresses, turned so that the neutral axis is level.

    A state that bends the section about x is left upright, so in hogging its compression is at the bottom.
    """
    upright = abs(math.sin(state.angle)) < 1e-9
    turn = 0.0 if upright else state.angle
    outline, centres = _turned(shape.outline, turn), _turned([(bar.x, bar.y) for bar in shape.bars], turn)
    width, depth = np.ptp(outline, axis=0)
    levels = np.linspace(outline[:, 1].min(), outline[:, 1].max(), 400)
    x, y = _turned(np.column_stack([0 * levels, levels]), -turn).T
    strains, stresses = 1000 * state.strain(x, y), state.stress(x, y)

    fig, ax = drawing(height=height)
    section(ax, shape, state, turn=turn)
    panel = max(0.5 * depth, 0.55 * width)
    strain_left = outline[:, 0].max() + 0.45 * panel
    stress_base = strain_left + 1.95 * panel

    low, high = min(strains.min(), 0), max(strains.max(), 0)
    scale = panel / ((high - low) or 1)
    strain_base = strain_left - low * scale
    parts.diagram(ax, strain_base, levels, strains, scale)
    stress_scale = 0.6 * panel / (abs(stresses).max() or 1)
    parts.diagram(ax, stress_base, levels, stresses, stress_scale)
    for end, side in ((0, -3), (-1, 3)):
        label(ax, (strain_base + scale * strains[end], levels[end]), _signed(strains[end], 2), (0, side))
        if stresses[end]:
            label(ax, (stress_base + stress_scale * stresses[end], levels[end]), _signed(stresses[end], 1), (0, side))
    for index in {centres[:, 1].argmin(), centres[:, 1].argmax()} if shape.bars else ():
        stress, level = state.bar_stresses[index], centres[index, 1]
        near, far = (stress_base, level), (stress_base + 0.8 * panel, level)
        color = COMPRESSION if stress > 0 else TENSION
        parts.force(ax, *((far, near) if stress > 0 else (near, far)), color=color)
        label(ax, far, _signed(stress, 0), (3, 0), color=color)
    if 0 < state.depth < depth:
        axis = levels[abs(strains).argmin()]
        ax.plot([outline[:, 0].max(), stress_base], [axis, axis], color=GREY, linewidth=0.7, linestyle="-.")

    axis_note = f"axis at {state.depth:.0f} mm" if 0 < state.depth < 10 * depth else ""
    middle = outline[:, 0].max() - width / 2
    names = {middle: axis_note, strain_left + panel / 2: "strain, ‰", stress_base + panel / 2: "stress, MPa"}
    for position, name in names.items():
        label(ax, (position, levels[0]), name, (0, -20), color=GREY)
    moments = f"$M_x$ = {_signed(state.Mx / kNm, 1)}" + (
        f", $M_y$ = {_signed(state.My / kNm, 1)}" if round(state.My / kNm, 1) else ""
    )
    ax.set_title(f"$N$ = {_signed(state.N / kN, 0)} kN,  {moments} kN·m", pad=22)
    ax.set(
        xlim=(outline[:, 0].min() - 0.1 * panel, stress_base + 1.2 * panel),
        ylim=levels[[0, -1]] + [-0.01 * depth, 0.01 * depth],
    )
    return fig


def _signed(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0:.{decimals}f}".replace("-", "−")
