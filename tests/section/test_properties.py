"""What holds for any section."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rcbook.laws import Bilinear, ElasticPlastic, Hognestad, ParabolaRectangle, Trilinear
from rcbook.section import Bar, Section, shapes
from tests.section.cases import fibre_forces

CONCRETES = [
    ParabolaRectangle(fc=18.4),
    ParabolaRectangle(fc=34.6, n=1.5, eps0=0.00215, eps_cu=0.003),
    Hognestad(fc=25),
]
STEELS = [
    {"steel": ElasticPlastic(fy=330)},
    {"steel": ElasticPlastic(fy=415, eps_su=0.01)},
    {"steel": Trilinear(fy=400, eps_sh=0.01, eps_su=0.08)},
    {"steel": Bilinear(fy=1600, fu=1860, eps_su=0.035), "prestrain": 0.005},
]
angles, shares = st.floats(0, 2 * math.pi), st.floats(0.01, 0.99)


@st.composite
def sections(draw):
    """A star-shaped outline, often concave, perhaps hollow, with mixed bars."""
    radii = draw(st.lists(st.integers(400, 900), min_size=6, max_size=12))
    outline = np.array(shapes.ring(radius=1, count=len(radii))) * np.array(radii)[:, None]
    holes = draw(st.sampled_from([[], [shapes.rectangle(b=300, h=200)]]))
    bars = [
        Bar(x=x, y=y, area=draw(st.integers(100, 1500)), **draw(st.sampled_from(STEELS)))
        for x, y in shapes.ring(radius=320, count=draw(st.integers(1, 6)), start=draw(angles))
    ]
    return Section(outline, holes, concrete=draw(st.sampled_from(CONCRETES)), bars=bars, displace=draw(st.booleans()))


@lru_cache(1)
def ends(section):
    return section.interaction(points=3).N[[0, -1]]


def axial(section, share):
    return ends(section)[0] + share * squash(section)


def squash(section):
    return np.ptp(ends(section))


@given(sections(), shares, angles, angles, st.tuples(st.floats(-1e5, 1e5), st.floats(-1e5, 1e5)), st.booleans())
def test_shift_rotation_and_winding_only_turn_the_moment(section, share, angle, turn, shift, reverse):
    rotation = np.array([[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]])

    def move(points):
        return (np.array(points) @ rotation.T + shift)[:: -1 if reverse else 1]

    bars = [replace(bar, **dict(zip("xy", move([(bar.x, bar.y)])[0], strict=True))) for bar in section.bars]
    moved = replace(section, outline=move(section.outline), holes=[move(hole) for hole in section.holes], bars=bars)
    N = axial(section, share)
    before, after = section.capacity(N=N, angle=angle), moved.capacity(N=N, angle=angle + turn)
    assert (after.My, after.Mx) == approx(rotation @ (before.My, before.Mx), abs=1e-4 * squash(section))


@given(sections(), shares, angles)
def test_a_capacity_is_in_equilibrium_on_a_grid_of_fibres(section, share, angle):
    N = axial(section, share)
    state = section.capacity(N=N, angle=angle)
    assert approx(N, abs=1e-9 * squash(section)) == state.N and state.governs
    error = (fibre_forces(section, state, cells=300) - (N, state.Mx, state.My)) / (1, 900, 900)
    assert abs(error).max() < 3e-3 * squash(section)


@given(sections(), shares, angles)
def test_moment_curvature_holds_its_force_and_ends_at_the_capacity(section, share, angle):
    N = axial(section, share)
    curve, last = section.moment_curvature(N=N, angle=angle, points=20), section.capacity(N=N, angle=angle)
    assert abs(curve.N - N).max() < 1e-9 * squash(section)
    assert (curve.Mx[-1], curve.My[-1]) == approx((last.Mx, last.My), abs=1e-4 * squash(section))


@given(sections(), shares)
def test_a_contour_is_its_capacities(section, share):
    N = axial(section, share)
    for state in section.contour(N=N, points=5):
        assert state.Mx == approx(section.capacity(N=N, angle=state.angle).Mx, abs=1e-4 * squash(section))


@given(sections(), angles, st.floats(0, 3000), st.booleans())
def test_an_eccentric_capacity_is_on_the_line_of_its_force_and_on_the_surface(section, towards, e, tension):
    ex, ey = e * math.cos(towards), e * math.sin(towards)
    state = section.eccentric_capacity(ex=ex, ey=ey, tension=tension)
    assert (state.N < 0) == tension
    assert (state.My / state.N, state.Mx / state.N) == approx((ex, ey), abs=0.01)
    assert section.resists(N=0.999 * state.N, Mx=0.999 * state.Mx, My=0.999 * state.My)
    assert not section.resists(N=1.001 * state.N, Mx=1.001 * state.Mx, My=1.001 * state.My)


@pytest.mark.parametrize("concrete", CONCRETES)
def test_a_force_beside_the_plastic_centroid_is_balanced_on_every_side(concrete):
    bars = [Bar(x=200, y=100, area=1500, **STEELS[3]), Bar(x=-200, y=-100, area=500, **STEELS[0])]
    section = Section(shapes.ring(radius=500, count=7), concrete=concrete, bars=bars)
    even = section.interaction(points=3)[2]
    for towards in np.arange(12) * math.pi / 6:
        ex, ey = even.My / even.N + 0.2 * math.cos(towards), even.Mx / even.N + 0.2 * math.sin(towards)
        state = section.eccentric_capacity(ex=ex, ey=ey)
        assert (state.My / state.N, state.Mx / state.N) == approx((ex, ey), abs=1e-3)
        N, Mx, My = fibre_forces(section, state)
        assert approx(state.N, rel=1e-3) == N
        assert (My / N, Mx / N) == approx((ex, ey), abs=0.05)


@given(sections(), st.floats(0.05, 0.5), angles, st.floats(0, 5e8))
def test_a_cracked_service_state_is_in_equilibrium(section, share, towards, moment):
    load = {"N": axial(section, share), "Mx": moment * math.cos(towards), "My": moment * math.sin(towards)}
    state = section.service(Ec=30_000, **load)
    # The same strains, scaled down so that a law with this slope stays linear.
    small = 1e-4 / max(abs(state.top_strain), *abs(state.bar_strains), 1e-9)
    linear = replace(
        section,
        concrete=ParabolaRectangle(fc=60, n=1),
        bars=[replace(bar, prestrain=bar.prestrain * small) for bar in section.bars],
    )
    forces = fibre_forces(
        linear, replace(state, top_strain=state.top_strain * small, curvature=state.curvature * small)
    )
    scale = abs(load["N"]) + abs(state.bar_stresses) @ [bar.area for bar in section.bars] + 1
    assert abs((forces / small - list(load.values())) / (1, 900, 900)).max() < 0.02 * scale
