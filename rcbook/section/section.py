"""The section, and every question that it answers."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from rcbook.guards import InputError, require_between, require_count, require_finite, require_number
from rcbook.laws import ConcreteLaw
from rcbook.section import elastic, polygon, slices
from rcbook.section.bending import bend, start
from rcbook.section.limits import Limits
from rcbook.section.model import Bar, Model
from rcbook.section.results import Curve, Properties, State
from rcbook.section.ultimate import Failure

Points = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Section:
    """A polygon of concrete with bonded bars, in mm. Forces are in N and moments in N mm.

    It fails when its most compressed fibre reaches the concrete's ``eps_cu``, or a bar is stretched to its steel's
    ``eps_su``, if that has one. With a law that falls, it fails sooner if the load peaks first.

    Args:
        outline: The corners, in either order.
        holes: The corners of each void.
        concrete: Its law, from ``rcbook.laws``.
        bars: Bars and tendons.
        displace: Whether the concrete that a bar replaces is taken out. The code leaves it in.
    """

    outline: Points
    holes: Sequence[Points] = ()
    _: KW_ONLY
    concrete: ConcreteLaw
    bars: Sequence[Bar] = ()
    displace: bool = False
    _model: Model = field(init=False, repr=False, compare=False)
    _failure: Failure = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        bars = tuple(self.bars)
        model = Model(self.outline, list(self.holes), self.concrete, bars, self.displace)
        outline, *holes = (tuple(map(tuple, ring.tolist())) for ring in model.rings)
        failure = Failure(Limits(model))
        # Copies, so that changing the caller's lists later cannot change the section.
        vars(self).update(outline=outline, holes=tuple(holes), bars=bars, _model=model, _failure=failure)

    def gross(self) -> Properties:
        """Return the properties of the concrete alone."""
        return elastic.properties(self._model, polygon.moments(self._model.path))

    def transformed(self, *, Ec: float) -> Properties:
        """Return the uncracked properties. A bar counts Es/Ec times its area, less one if it displaces concrete."""
        _require_modulus(Ec)
        return elastic.properties(self._model, elastic.transformed(self._model, Ec))

    def cracked(self, *, Ec: float, hogging: bool = False) -> Properties:
        """Return the properties left under Mx alone, prestress aside. Their centroid is on the neutral axis."""
        _require_modulus(Ec)
        plane = elastic.solve(self._model, Ec, np.array([0, 0, -1.0 if hogging else 1.0]), cracked=True)
        return elastic.properties(self._model, elastic.transformed(self._model, Ec, plane))

    def cracking_moment(self, *, ft: float, N: float = 0, Ec: float | None = None, hogging: bool = False) -> float:
        """Return the Mx at which the elastic section's tension reaches ft, with N and any prestress acting.

        ``Ec`` is needed only if there are bars.
        """
        require_number(N=N)
        require_between(0, 20, "MPa", ft=ft)
        if Ec is None and self.bars:
            raise InputError("Ec is needed to find the cracking moment of a section with bars")
        Ec = 30_000 if Ec is None else Ec  # it cancels
        _require_modulus(Ec)
        return elastic.cracking_moment(self._model, Ec, ft, N, -1 if hogging else 1)

    def service(self, *, Ec: float, N: float = 0, Mx: float = 0, My: float = 0, cracked: bool = True) -> State:
        """Return the state with both materials linear, whatever the stress. Cracked concrete carries no tension."""
        _require_modulus(Ec)
        require_number(N=N, Mx=Mx, My=My)
        return elastic.state(self._model, Ec, N, Mx, My, cracked)

    def capacity(self, *, N: float = 0, angle: float = 0) -> State:
        """Return the failure under N with the neutral axis at an angle. For hogging, the angle is π.

        If a load that grows towards that failure meets another first, the nearest that one does reach under N is given.
        """
        require_number(N=N)
        _require_radians(angle=angle)
        return slices.capacity(self._failure, self._failure.view(angle), N)

    def capacity_along(self, *, direction: float, N: float = 0) -> State:
        """Return the failure under N and a growing moment with (Mx, My) in the ratio (cos, sin)(direction)."""
        require_number(N=N)
        _require_radians(direction=direction)
        return slices.along(self._failure, N, direction)

    def eccentric_capacity(self, *, ex: float = 0, ey: float = 0, tension: bool = False) -> State:
        """Return the failure under a growing force at (ex, ey) from the gross centroid: Mx = N ey and My = N ex."""
        require_number(ex=ex, ey=ey)
        if tension and not self.bars:
            raise InputError("a section with no bars carries no tension")
        if self._model.prestrains.any() and not self._failure.stands:
            raise InputError("the bars' prestrain alone crushes the section, before any force acts")
        state = self._failure.reached(np.zeros(3), np.array([1, ey, ex]) * (-1 if tension else 1))
        trace = 0 if self.bars else 1e-6 * self._model.force_scale  # what rounding lets plain concrete carry anywhere
        if state is None or abs(state.N) <= trace:
            raise InputError(f"the section cannot balance a force at ex = {ex:g}, ey = {ey:g}")
        return state

    def resists(self, *, N: float = 0, Mx: float = 0, My: float = 0) -> bool:
        """Return whether the load, grown in proportion from nothing, is inside the failure surface or on it."""
        require_number(N=N, Mx=Mx, My=My)
        return self._failure.resists(np.array([N, Mx, My]))

    def balanced(self, *, angle: float = 0) -> State:
        """Return the failure at which the deepest bar yields just as the concrete fails."""
        _require_radians(angle=angle)
        view = self._failure.view(angle)
        stage = self._failure.balanced_stage(view)
        if stage is None:
            raise InputError("a section with no bars has no balanced failure")
        return self._failure.at(view, np.array([stage]))[0]

    def interaction(self, *, points: int = 100, angle: float = 0) -> Curve:
        """Return one side of the N–M diagram, from pure tension through the balanced point to pure compression.

        A failure that a growing load cannot reach gives way to the one that it meets, which may have another angle.
        """
        require_count(3, points=points)
        _require_radians(angle=angle)
        view, stages = self._failure.view(angle), self._failure.limits.stages(points)
        if (balanced := self._failure.balanced_stage(view)) is not None:
            stages[1 + abs(stages[1:-1] - balanced).argmin()] = balanced
        return self._failure.diagram(view, stages)

    def contour(self, *, N: float = 0, points: int = 48) -> Curve:
        """Return the failures under N at evenly spaced angles from 0. The first is not repeated at the end.

        If some angles have no failure under N, the states are spread over those that have.
        """
        require_number(N=N)
        require_count(3, points=points)
        return slices.contour(self._failure, N, points)

    def moment_curvature(
        self, *, N: float = 0, points: int = 100, angle: float = 0, ft: float = 0, curvatures: ArrayLike | None = None
    ) -> Curve:
        """Return the states under N from straight to failure, or from the least curvature that carries N.

        Args:
            N: Axial force, N.
            points: How many states. They lie closer together at the start, where cracking and yield happen.
            angle: Of the neutral axis, as in ``capacity``.
            ft: Tensile strength, MPa. Until it cracks, the concrete is as stiff in tension as its law at zero.
            curvatures: The curvatures to use instead, 1/mm, none beyond crushing. With a law that falls, they
                may go on past the peak.
        """
        require_number(N=N, ft=ft)
        require_count(2, points=points)
        _require_radians(angle=angle)
        require_between(0, self.concrete.fc / 2, "MPa", ft=ft)
        failure = Failure(self._failure.limits, ft) if ft else self._failure
        last = slices.capacity(self._failure, self._failure.view(angle), N)
        view = failure.view(last.angle)
        last = failure.under(view, N)[0] if ft else last
        if not self._model.limited and last.depth < 1e-6 * self._model.size:
            raise InputError(f"under N = {N:g} the section has no bars left to resist bending")
        least, strain = start(failure, view, N)
        if curvatures is None:
            shares = (np.arange(points) / (points - 1)) ** 2
            return bend(failure, view, N, least * (1 - shares) + last.curvature * shares, strain, last)
        require_finite(curvatures=curvatures)
        if self._model.falls and np.max(curvatures, initial=0) > last.curvature:
            crushing = Failure(Limits(self._model, peaks=False), ft)
            last = crushing.under(view, N)[0] if crushing.ends.N[1] >= N else last
        require_between(least, last.curvature, "1/mm, where the section fails", curvatures=curvatures)
        return bend(failure, view, N, np.array(curvatures, dtype=float).ravel(), strain, last)


def _require_modulus(Ec: float) -> None:
    require_number(Ec=Ec)
    require_between(1000, 100_000, "MPa", Ec=Ec)


def _require_radians(**angles: float) -> None:
    require_number(**angles)
    for name, angle in angles.items():
        if abs(angle) > 4 * math.pi:
            raise InputError(f"{name} = {angle:g} is more than two turns; it must be in radians, not degrees")
