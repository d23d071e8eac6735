"""The flanged outline that the code's formulas are written for: a rectangle, a T, an I or a box.

Any other shape is a polygon, and goes to the section solver.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from rcbook.guards import InputError, require_between, require_number

FLANGES = (("bf_prime", "hf_prime"), ("bf", "hf"))  # the width and the thickness of the top one, and of the bottom one


@dataclass(frozen=True, kw_only=True)
class Outline:
    """A web with a flange at either face. A missing flange has no thickness, and a box's ``b`` is both its webs.

    This is geometry alone. Sizes that a reader typed go through :func:`checked_outline`.
    """

    b: float
    h: float
    bf_prime: float = 0
    hf_prime: float = 0
    bf: float = 0
    hf: float = 0
    box: bool = False

    @classmethod
    def of(cls, values: Mapping[str, float]) -> Self:
        """Return the outline whose sizes are among some values, such as a calculation's."""
        flanges = {name: values.get(name, 0) for flange in FLANGES for name in flange}
        return cls(b=values["b"], h=values["h"], **flanges, box=False)

    @property
    def flanged(self) -> bool:
        """Whether it has a flange."""
        return bool(self.hf or self.hf_prime)

    @property
    def layers(self) -> list[tuple[float, float, float]]:
        """The width, the thickness and the depth of the top edge of each flange, and of the web between them."""
        web = self.h - self.hf - self.hf_prime
        return [(self.bf_prime, self.hf_prime, 0), (self.b, web, self.hf_prime), (self.bf, self.hf, self.h - self.hf)]

    @property
    def area(self) -> float:
        """The gross area, mm²."""
        return sum(width * thickness for width, thickness, _ in self.layers)

    @property
    def yc(self) -> float:
        """The depth of the centroid below the top."""
        return self.zone(self.h)[1]

    @property
    def inertia(self) -> float:
        """The second moment about the horizontal axis through the centroid, mm⁴."""
        yc = self.yc
        return sum(w * t * (t**2 / 12 + (top + t / 2 - yc) ** 2) for w, t, top in self.layers)

    @property
    def i(self) -> float:
        """The radius of gyration in the plane of bending."""
        return math.sqrt(self.inertia / self.area)

    @property
    def i_out(self) -> float:
        """The radius of gyration across that plane. A box's webs are flush with its narrower flange."""
        inertia = sum(thickness * width**3 / 12 for width, thickness, _ in self.layers)
        if self.box:
            outer, web = min(self.bf, self.bf_prime), self.h - self.hf - self.hf_prime
            inertia += web * (outer**3 - (outer - self.b) ** 3 - self.b**3) / 12
        return math.sqrt(inertia / self.area)

    def zone(self, x: float) -> tuple[float, float]:
        """Return the area within x of the top, and the depth of its centroid."""
        parts = [(width, min(thickness, x - top), top) for width, thickness, top in self.layers if top < x]
        area = sum(width * thickness for width, thickness, _ in parts)
        moment = sum(width * thickness * (top + thickness / 2) for width, thickness, top in parts)
        return area, moment / area if area else 0

    def polygon(self, *, at: float = 0, soffit: float = 0) -> list[tuple[float, float]]:
        """Return the corners, for the solver or a drawing, anticlockwise from the right of the soffit.

        The centre line is at x = ``at``, and the soffit at y = ``soffit``. A box's webs are slid together.
        """
        top = soffit + self.h
        edges = [soffit, soffit + self.hf, top - self.hf_prime, top]
        layers = zip((self.bf, self.b, self.bf_prime), edges, edges[1:], strict=False)
        right = list(dict.fromkeys((width / 2, y) for width, *ends in layers if ends[0] < ends[1] for y in ends))
        return [(at + x, y) for x, y in right] + [(at - x, y) for x, y in reversed(right)]


def checked_outline(sizes: Mapping[str, float]) -> Outline:
    """Return the outline among the sizes that were given, having refused an impossible one."""
    require_number(**sizes)
    b, room = sizes["b"], sizes["h"]
    require_between(40, 100_000, "mm", b=b, h=room)
    for width, thickness in FLANGES:
        if (width in sizes) != (thickness in sizes):
            raise InputError(f"{width} and {thickness} go together; give both or neither")
        if width in sizes:
            require_between(b, 100_000, "mm", **{width: sizes[width]})
            require_between(10, room, "mm", **{thickness: sizes[thickness]})
            room -= sizes[thickness]
    return Outline.of(sizes)
