"""Half of a simply supported reinforced girder, and the actions on it. x runs from the bearing to midspan."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcbook.calculation import Calculation
from rcbook.guards import InputError, require_between, require_count, require_nonnegative, require_within
from rcbook.jtg.editions import GAMMA0
from rcbook.jtg.flexure import check_tee
from rcbook.materials import Concrete, Steel, bar_area


@dataclass(frozen=True, kw_only=True)
class Envelope:
    """The greatest design moment and shear at each section, joined by straight lines.

    Args:
        x: Sections from 0, the bearing, to midspan, mm. A moment is curved, so give twenty or more.
        Md: Moments there, N mm, without the importance factor.
        Vd: Sizes of the shears there, N, likewise.
    """

    x: Sequence[float]
    Md: Sequence[float]
    Vd: Sequence[float]
    gamma0: float = GAMMA0

    def __post_init__(self) -> None:
        for name in ("x", "Md", "Vd"):
            values = getattr(self, name)
            require_nonnegative(**{name: values})
            if np.ndim(values) != 1 or len(values) != len(self.x) or len(values) < 2:
                raise InputError(f"{name} must have one value for each of two or more sections")
            object.__setattr__(self, name, tuple(map(float, values)))
        require_within(0.8, 1.5, "", gamma0=self.gamma0)
        if self.x[0] != 0 or min(np.diff(self.x)) <= 0:
            raise InputError("x must start at 0, the bearing, and rise to midspan")
        require_between(500, 100_000, "mm", **{"the last x": self.x[-1]})
        if not 0.02 < max(self.Md) / (max(self.Vd) * self.x[-1] or 1) < 50:
            raise InputError("Md and Vd cannot belong to one span; they must be in N·mm and N")

    @classmethod
    def parabolic(cls, *, L: float, M_mid: float, V_end: float, V_mid: float, gamma0: float = GAMMA0) -> "Envelope":
        """Return the usual sketch for a span L: a parabola of moment, and a straight line of shear."""
        require_within(1000, 200_000, "mm", L=L)
        require_nonnegative(M_mid=M_mid, V_end=V_end, V_mid=V_mid)
        t = np.linspace(0, 1, 201)
        x, Md, Vd = t * L / 2, M_mid * t * (2 - t), V_end + (V_mid - V_end) * t
        return cls(x=x.tolist(), Md=Md.tolist(), Vd=Vd.tolist(), gamma0=gamma0)

    def moment(self, x: float) -> float:
        """Return Md at a section, or at midspan for one beyond it."""
        return float(np.interp(x, self.x, self.Md))

    def shear(self, x: float) -> float:
        """Return Vd at a section, or at midspan for one beyond it."""
        return float(np.interp(x, self.x, self.Vd))

    def reaches(self, Mu: float) -> float:
        """Return the first x at which a resistance is fully used, or midspan if it never is."""
        moments = self.gamma0 * np.array(self.Md)
        index = int(np.argmax(moments >= Mu))
        if index == 0:
            return 0.0 if moments[0] >= Mu else self.x[-1]
        return float(np.interp(Mu, moments[index - 1 : index + 1], self.x[index - 1 : index + 1]))


@dataclass(frozen=True, kw_only=True)
class Bars:
    """Bars that share a level and an end. They run from midspan through the bearing, unless they are bent or cut.

    Args:
        count: How many.
        d: Their diameter, mm.
        y: Height of their centres above the soffit, mm.
        bend: x of the lower bend, from which they rise towards the bearing at 45°.
        cut: x at which they stop.
        welded: They are only diagonals, welded on at ``bend``, and take no moment.
    """

    count: int
    d: float
    y: float
    bend: float | None = None
    cut: float | None = None
    welded: bool = False

    def __post_init__(self) -> None:
        require_count(1, count=self.count)
        require_within(6, 50, "mm", d=self.d)
        require_within(self.d / 2, 100_000, "mm", y=self.y)
        for name, x in (("bend", self.bend), ("cut", self.cut)):
            if x is not None:
                require_within(50, 100_000, "mm", **{name: x})
        if self.bend is not None and self.cut is not None:
            raise InputError(f"bend = {self.bend:g} and cut = {self.cut:g}; bars end in one way only")
        if self.welded and self.bend is None:
            raise InputError("welded = True needs bend, the x at which the diagonals are welded on")

    @cached_property
    def area(self) -> float:
        """Their area, mm²."""
        return bar_area(d=self.d, count=self.count)

    @property
    def start(self) -> float:
        """The x from which they count as longitudinal bars: the bend, 20 d from a cut end, or 0."""
        return self.cut + 20 * self.d if self.cut is not None else self.bend or 0.0


@dataclass(frozen=True, kw_only=True)
class Stirrups:
    """Stirrups of diameter ``d`` at spacing ``sv``, from x = ``start`` until the next zone begins."""

    d: float
    sv: float
    legs: int = 2
    start: float = 0

    def __post_init__(self) -> None:
        require_within(4, 32, "mm", d=self.d)
        require_within(20, 5000, "mm", sv=self.sv)
        require_within(0, 100_000, "mm", start=self.start)
        require_count(1, legs=self.legs)

    @property
    def area(self) -> float:
        """All the legs of one stirrup, mm²."""
        return bar_area(d=self.d, count=self.legs)


@dataclass(frozen=True, kw_only=True)
class Girder:
    """A T of constant section, with its bars. For a rectangle give ``bf_prime = b``.

    Args:
        a_s_prime: From the top to the upper bends of the bent bars, mm.
        bars: The tension bars, a layer at a time, and any welded diagonals.
        stirrups: Their zones, the first of which starts at 0.
        hf_root: Thickness of the flange at the web, mm, as in :func:`rcbook.jtg.flexure.check_tee`.
    """

    b: float
    h: float
    bf_prime: float
    hf_prime: float
    a_s_prime: float
    concrete: str | Concrete
    steel: str | Steel
    bars: Sequence[Bars]
    stirrups: Sequence[Stirrups] = ()
    stirrup_steel: str | Steel | None = None
    hf_root: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "bars", tuple(self.bars))
        object.__setattr__(self, "stirrups", tuple(sorted(self.stirrups, key=lambda zone: zone.start)))
        require_within(40, 100_000, "mm", h=self.h)
        require_within(5, self.h / 2, "mm", a_s_prime=self.a_s_prime)
        if not self.straight(0):
            raise InputError("bars has none that run through the bearing")
        require_between(5, 0.45 * self.h, "mm", y=[group.y for group in self.bars])
        if len({zone.start for zone in self.stirrups}) < len(self.stirrups):
            raise InputError("two zones of stirrups have the same start; give each its own")
        if self.stirrups and self.stirrups[0].start:
            raise InputError(f"the first stirrups have start = {self.stirrups[0].start:g}; it must be 0")
        self.bending(self.main_bars)  # refuses a bad size or grade now, not at first use

    @property
    def main_bars(self) -> list[Bars]:
        """All the bars but the welded diagonals."""
        return self.straight(np.inf)

    @property
    def thickest(self) -> float:
        """The diameter of the thickest main bar, mm."""
        return max(group.d for group in self.main_bars)

    @property
    def ending(self) -> list[Bars]:
        """The main bars that are bent or cut, from the bearing inwards."""
        return sorted((group for group in self.main_bars if group.start), key=lambda group: group.start)

    @cached_property
    def levels(self) -> tuple[float, ...]:
        """The moment resisted at the bearing, and then as each group of ``ending`` joins in, N mm."""
        return tuple(self.resistance(self.straight(0) + self.ending[:count]) for count in range(len(self.ending) + 1))

    def straight(self, x: float) -> list[Bars]:
        """Return the bars that count as longitudinal at a section."""
        return [group for group in self.bars if not group.welded and group.start <= x]

    def top_bend(self, group: Bars) -> float:
        """Return the x at which bent bars reach the top."""
        return group.start - (self.h - self.a_s_prime - group.y)

    def axis_crossing(self, group: Bars) -> float:
        """Return the x at which bent bars cross mid-depth."""
        return group.start - (self.h / 2 - group.y)

    def effective_depth(self, bars: Sequence[Bars]) -> float:
        """Return h0 for some of the bars, mm."""
        return self.h - sum(group.area * group.y for group in bars) / sum(group.area for group in bars)

    def bending(self, bars: Sequence[Bars], *, edition: int = 2018) -> Calculation:
        """Return the check of the section in bending, with some of the bars and no load."""
        As, a_s = sum(group.area for group in bars), self.h - self.effective_depth(bars)
        return check_tee(b=self.b, h=self.h, bf_prime=self.bf_prime, hf_prime=self.hf_prime, As=As, a_s=a_s,
                         concrete=self.concrete, steel=self.steel, edition=edition, hf_root=self.hf_root)  # fmt: skip

    def resistance(self, bars: Sequence[Bars]) -> float:
        """Return the moment that the section resists with some of the bars, N mm."""
        return self.bending(bars).Mu
