"""Where the surface folds or thins, every answer is still the first failure that a growing load meets."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcbook import InputError
from rcbook.laws import ElasticPlastic, Hognestad
from rcbook.section import Bar, Section, shapes
from rcbook.units import kN
from tests.section.cases import CONCRETE, STEEL, rectangle
from tests.section.fibres import Specimen
from tests.section.test_surface import SQUARE, STRAND, TEE, resists

HORNED = replace(TEE, bars=[replace(TEE.bars[0], area=3000)])
BRITTLE, WIRE = ElasticPlastic(fy=330, eps_su=0.002), ElasticPlastic(fy=1000)
TIE = Section(
    SQUARE,
    concrete=CONCRETE,
    bars=[Bar(x=0, y=150, area=1000, steel=BRITTLE), Bar(x=0, y=-150, area=1000, steel=WIRE)],
)


def on_the_surface(section, *states):
    return all(resists(section, state, 0.999) and not resists(section, state, 1.001) for state in states)


@pytest.mark.parametrize("angle", [0, math.pi, 1])
def test_a_diagram_ends_where_a_load_test_on_fibres_does(angle):
    diagram = HORNED.interaction(points=30, angle=angle)
    assert len(diagram) == 30 and on_the_surface(HORNED, *(diagram[index] for index in (0, 26, 27, 28, 29)))
    specimen = Specimen(HORNED, [(-120, 120, -600, 420), (-700, 700, 420, 600)])
    assert approx(specimen.greatest_force(0, diagram.Mx[-1] / diagram.N[-1]), rel=2e-3) == diagram.N[-1]


def test_no_answer_under_a_force_lies_in_the_horn():
    N = 12_050 * kN  # the hogging side is hidden here, and the sagging side is not
    assert HORNED.interaction().N.max() > N
    state, contour = HORNED.capacity(N=N, angle=math.pi), HORNED.contour(N=N, points=4)
    last = HORNED.moment_curvature(N=N, angle=math.pi, points=5)[4]
    assert approx(N) == state.N and approx(np.full(4, N)) == contour.N
    assert (last.N, last.Mx, last.My) == approx((state.N, state.Mx, state.My), abs=1e3)
    assert on_the_surface(HORNED, state, *contour)


def test_a_force_that_only_a_tilt_carries_has_a_contour_and_a_curve():
    N = -1200 * kN
    contour, curve = TIE.contour(N=N, points=6), TIE.moment_curvature(N=N, points=9)
    assert approx(np.full(6, N)) == contour.N and on_the_surface(TIE, *contour)
    assert contour.My.min() < 0 < contour.My.max()
    # It starts with the brittle bar at its limit and the wire at 870 MPa, 300 mm below.
    assert curve[0].bar_stresses == approx([-330, -870]) and curve.curvature[0] == approx((870 / 2e5 - 0.002) / 300)
    assert approx(np.full(9, N)) == curve.N and curve.Mx[-1] == approx(TIE.capacity(N=N).Mx)
    with pytest.raises(InputError, match=r"at best it carries from -1330\.00"):
        TIE.contour(N=-1400 * kN)


@pytest.mark.parametrize("N", [-770 * kN, -600 * kN, 4080 * kN])
def test_a_direction_that_grazes_the_contour_meets_it(N):
    section = rectangle()
    contour = section.contour(N=N, points=720)
    towards = math.atan2(0, contour.Mx.mean())
    bearings = np.angle((contour.Mx + 1j * contour.My) * np.exp(-1j * towards))
    for share in 0.999, 1:
        direction = towards + share * bearings.max()
        state = section.capacity_along(N=N, direction=direction)
        assert (state.N, state.My / state.Mx) == approx((N, math.tan(direction)), rel=1e-4)
        assert on_the_surface(section, state)
    with pytest.raises(InputError, match="no moment"):
        section.capacity_along(N=N, direction=towards + 1.01 * bearings.max())


def test_a_softening_section_has_no_jump_at_its_plastic_centroid():
    tendon = Bar(x=0, y=120, area=1680, steel=replace(STRAND, fy_prime=390), prestrain=0.0053)
    outline = shapes.tee(b=326, h=1280, bf_prime=1316, hf_prime=306)
    section = Section(outline, concrete=Hognestad(fc=14.2), bars=[tendon])
    force = 1680 * (390 - 1.95e5 * 0.0053)  # at the peak strain, 0.002
    ex, ey = 0, force * (120 - section.gross().yc) / (force + 14.2 * section.gross().area)
    beside = [section.eccentric_capacity(ex=ex + dx, ey=ey + dy).N for dx, dy in ((0, 0), (1e-4, 0), (0, -1e-4))]
    assert approx(np.full(3, section.interaction(points=3).N[-1]), rel=1e-4) == beside


def test_a_softening_tee_fails_when_it_can_first_tilt_sideways():
    bars = [Bar(x=x, y=y, area=4800, steel=STEEL) for x in (-160, 160) for y in (-550, 550)]
    section = Section(shapes.tee(b=460, h=1250, bf_prime=1950, hf_prime=130), concrete=Hognestad(fc=20), bars=bars)
    diagram = section.interaction(points=12)
    assert on_the_surface(section, *(diagram[index] for index in range(4, 11)))
    assert abs(diagram.My).max() < 1e-6 * diagram.Mx.max()
