"""Turn an area of steel into bars that fit a beam's web or a slab. Lengths are in mm.

Every main bar is taken as ribbed: its area comes from its nominal diameter, and the room that it takes from its
diameter over the ribs. That leaves a plain bar a little spare room. The rules are those of JTG 3362-2018; that
JTG D62-2004 had the same spacings is unconfirmed.

``cover``
    From each face to the outside of the stirrup.
``stirrup``
    Diameter of the stirrup, over its ribs if it has any; 0 for none. Left out, it is the least allowed: 8 mm, or a
    quarter of d (clause 9.3.12).
``welded``
    Whether the layers are welded into cages, and so touch (clause 9.3.11).
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from rcbook import data
from rcbook.guards import InputError, require_between, require_choice, require_count, require_number, require_within
from rcbook.jtg._beam_detailing import LEAST_COVER, THINNEST_BAR
from rcbook.materials import bar_area

__all__ = ["Layout", "SlabLayout", "arrange_bars", "lay_out", "least_clear_spacing", "outer_diameter", "space_bars"]

MOST_LAYERS, THICKEST_WELDED = 6, 32  # clause 9.3.11; no tied cage is given more layers than a welded one may have
_WIDEST_SPACING = 200  # clause 9.2.2 for slabs, and good practice in a wide beam
_SPARE_STEEL = 1.1  # how much more than the leanest choice it is worth using to save a layer
_ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class Layout:
    """Bars of one size in a web.

    Args:
        d: Nominal diameter.
        layers: Bars in each layer, from the tension face inwards.
        clear_spacing: The gap between the ribs of neighbours in the first layer. No layer has a narrower one.
        centres: Each bar's x from the web's centre line, and y from the tension face.
    """

    d: float
    layers: tuple[int, ...]
    clear_spacing: float
    centres: tuple[tuple[float, float], ...]

    @property
    def count(self) -> int:
        """The number of bars."""
        return sum(self.layers)

    @property
    def As(self) -> float:
        """Their area, mm²."""
        return bar_area(d=self.d, count=self.count)

    @property
    def a_s(self) -> float:
        """From the tension face to their centroid."""
        return math.fsum(y for _, y in self.centres) / self.count  # sum() rounds differently from Python 3.12 on

    def __repr__(self) -> str:
        rows = " + ".join(map(str, self.layers)) if len(self.layers) > 1 else "one layer"
        return (
            f"{self.count} bars of {self.d:g} mm ({rows}): As = {self.As:.0f} mm², a_s = {self.a_s:.1f} mm, "
            f"clear spacing {self.clear_spacing:.1f} mm"
        )


@dataclass(frozen=True, kw_only=True)
class SlabLayout:
    """One layer of bars of nominal diameter ``d``, whose centres are ``spacing`` apart."""

    d: float
    spacing: float

    @property
    def As(self) -> float:
        """Their area in a metre of width, mm²."""
        return bar_area(d=self.d, count=1000 / self.spacing)

    def __repr__(self) -> str:
        return f"{self.d:g} mm bars at {self.spacing:g} mm: As = {self.As:.0f} mm² per metre"


def outer_diameter(*, d: float) -> float:
    """Return the diameter over the ribs of a standard bar of nominal diameter d. The values are unconfirmed."""
    require_number(d=d)
    outer = {row.d: row.outer for row in data.table("bending-outer-diameters")}
    return outer[require_choice("d", d, outer)]


def least_clear_spacing(*, d: float, layers: int = 1) -> float:
    """Return the least gap between main bars, sideways and between layers. Clause 9.3.3."""
    require_within(2, 100, "mm", d=d)
    require_count(1, layers=layers)
    return max(30, d) if layers <= 3 else max(40, 1.25 * d)


def lay_out(
    *, d: float, count: int, b: float, cover: float, stirrup: float | None = None, welded: bool = False
) -> Layout:
    """Return ``count`` bars of a standard size ``d`` in as few layers as fit the web, or raise InputError if none do.

    The layout is symmetric. Each layer has at least two bars, and each bar stands over one in the layer below, so
    that concrete can fall between them. The bars move inwards if their own cover would be less than d (clause
    9.1.1). The depth of the beam is not checked.
    """
    _require_web(b, cover, stirrup)
    require_count(2, count=count)
    layout = _fit(d, count, b, cover + _stirrup_for(d, stirrup), welded, MOST_LAYERS)
    if layout is None:
        cages = f" Welded bars are at most {THICKEST_WELDED} mm." if welded and d > THICKEST_WELDED else ""
        raise InputError(
            f"count = {count} bars of d = {d:g} mm do not fit b = {b:g} mm with cover = {cover:g} mm, in up to "
            f"{MOST_LAYERS} symmetric layers of two or more; change the count or the size, or widen the web.{cages}"
        )
    return layout


def arrange_bars(
    *,
    As: float,
    b: float,
    cover: float,
    stirrup: float | None = None,
    diameters: Iterable[float] = (12, 14, 16, 18, 20, 22, 25, 28, 32),
    max_layers: int = 3,
    welded: bool = False,
) -> Layout:
    """Return bars of one size with at least the area As, placed as by ``lay_out``, or raise InputError if none fit.

    Each size is tried with the fewest bars that fit and are at most 200 mm apart. Of the choices within 10 % of the
    leanest, the one with the fewest layers wins, and then the one with the least steel. Those preferences are the
    book's, not the code's.

    Args:
        As: The area needed, mm².
        diameters: The nominal sizes to choose from. Those too thick for the ``stirrup`` are passed over.
        max_layers: The most layers to use, up to 6.
    """
    require_within(1, 1e6, "mm²", As=As)
    _require_web(b, cover, stirrup)
    require_count(1, max_layers=max_layers)
    require_between(1, MOST_LAYERS, max_layers=max_layers)
    sizes = list(diameters) if isinstance(diameters, Iterable) and not isinstance(diameters, str) else []
    if not sizes:
        raise InputError(f"diameters = {diameters!r} is impossible; it must list one or more sizes, such as [25]")

    choices = []
    for d in [d for d in sizes if not _too_thin(stirrup, d)] or sizes:
        inside = cover + _stirrup_for(d, stirrup)
        spread = b - 2 * _inset(d, inside)
        fewest = max(2, math.ceil(As / bar_area(d=d) - _ROUNDING), math.ceil(spread / _WIDEST_SPACING) + 1)
        # An odd count may have no symmetric layout where the next one has.
        fits = (_fit(d, count, b, inside, welded, max_layers) for count in (fewest, fewest + 1))
        if layout := next(filter(None, fits), None):
            choices.append(layout)
    if not choices:
        raise InputError(
            f"As = {As:g} mm² does not fit b = {b:g} mm with cover = {cover:g} mm, max_layers = {max_layers} and bars "
            f"of up to {max(sizes):g} mm; widen the web, allow more layers, or deepen the beam so that it needs less"
        )
    leanest = min(choice.As for choice in choices)
    economical = (choice for choice in choices if choice.As <= _SPARE_STEEL * leanest)
    return min(economical, key=lambda choice: (len(choice.layers), round(choice.As, 6), choice.count))


def space_bars(*, As: float, d: float) -> SlabLayout:
    """Return a slab's bars at the widest spacing, in whole centimetres, that gives the area. Clauses 9.2.2, 9.3.3.

    Args:
        As: The area needed in a metre of width, mm².
        d: Nominal diameter. The code asks for at least 10 mm in a carriageway and 8 mm in a footway.
    """
    require_within(1, 1e6, "mm²", As=As)
    closest = outer_diameter(d=d) + least_clear_spacing(d=d)
    require_between(THINNEST_BAR, 50, "mm (clause 9.2.2)", d=d)
    spacing = min(_WIDEST_SPACING, 10 * math.floor(100 * bar_area(d=d) / As + _ROUNDING))
    if spacing < closest:
        raise InputError(
            f"As = {As:g} mm² per metre puts bars of d = {d:g} mm closer than the {closest:g} mm that they need "
            "between centres; use a larger bar"
        )
    return SlabLayout(d=d, spacing=spacing)


def _require_web(b: float, cover: float, stirrup: float | None) -> None:
    require_number(b=b, cover=cover, stirrup=0 if stirrup is None else stirrup)
    require_between(50, 50_000, "mm", b=b)
    require_between(LEAST_COVER, 200, "mm (clause 9.1.1)", cover=cover)
    if stirrup:
        require_between(THINNEST_BAR, 32, "mm (clause 9.3.12), or 0 for none", stirrup=stirrup)


def _too_thin(stirrup: float | None, d: float) -> bool:
    outer_diameter(d=d)  # refuses a size that is not made
    return 0 < (stirrup or 0) < d / 4


def _stirrup_for(d: float, stirrup: float | None) -> float:
    if _too_thin(stirrup, d):
        raise InputError(f"stirrup = {stirrup:g} is too thin for d = {d:g}; it must be a quarter of it (clause 9.3.12)")
    return max(THINNEST_BAR, 2 * math.ceil(d / 8)) if stirrup is None else stirrup  # bars come in even sizes


def _inset(d: float, inside_stirrup: float) -> float:
    """Return the distance from a face to the centre of the nearest bar."""
    return outer_diameter(d=d) / 2 + max(inside_stirrup, d)


def _fit(d: float, count: int, b: float, inside_stirrup: float, welded: bool, max_layers: int) -> Layout | None:
    outer, inset = outer_diameter(d=d), _inset(d, inside_stirrup)
    spread = b - 2 * inset
    if welded and d > THICKEST_WELDED:
        return None
    for depth in range(1, max_layers + 1):
        gap = least_clear_spacing(d=d, layers=depth)
        layers = _share(count, depth, math.floor(spread / (outer + gap) + _ROUNDING) + 1)
        if layers:
            pitch, rise = spread / (layers[0] - 1), outer + (0 if welded else gap)
            centres = tuple(
                (pitch * place, inset + level * rise)
                for level, bars in enumerate(layers)
                for place in _places(bars, layers[0])
            )
            return Layout(d=d, layers=layers, clear_spacing=pitch - outer, centres=centres)
    return None


def _share(count: int, depth: int, room: int) -> tuple[int, ...]:
    """Share the bars among ``depth`` layers, as low as they can go. The result is empty if they cannot be shared."""
    first = min(room, count - 2 * (depth - 1))
    if count % 2 and first % 2 == 0:
        first -= 1  # an odd layer needs a middle bar to stand over
    if first < 2 or first * depth < count:
        return ()
    layers: list[int] = []
    for above in reversed(range(depth)):
        layers.append(min(first, count - sum(layers) - 2 * above))
    return tuple(layers)


def _places(bars: int, columns: int) -> list[float]:
    """Return which columns a layer fills, in pitches from the centre line: the outermost, and the middle if odd."""
    right = [(columns - 1) / 2 - index for index in range(bars // 2)]
    return [*(-place for place in right), *[0.0] * (bars % 2), *reversed(right)]
