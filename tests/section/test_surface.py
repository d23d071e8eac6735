"""Every answer about failure comes from one surface, and it is the one that a load test on fibres finds."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcbook import InputError
from rcbook.laws import Bilinear, ElasticPlastic, Hognestad, ParabolaRectangle, Trilinear
from rcbook.section import Bar, Section, shapes
from rcbook.units import kN
from tests.section.cases import CONCRETE, STEEL, rectangle
from tests.section.fibres import Specimen

STRAND = ElasticPlastic(fy=1260, Es=1.95e5)
SQUARE = shapes.rectangle(b=400, h=400)
TEE = Section(
    shapes.tee(b=240, h=1200, bf_prime=1400, hf_prime=180),
    concrete=ParabolaRectangle(fc=26.5),
    bars=[Bar(x=0, y=-440, area=1960, steel=STRAND, prestrain=0.005)],
)
SOFT = Section(
    SQUARE,
    concrete=Hognestad(fc=18.4),
    bars=[Bar(x=x, y=y, area=314, steel=STEEL) for x in (-150, 0, 150) for y in (-150, 150)],
)
CONCRETES = [CONCRETE, Hognestad(fc=25), ParabolaRectangle(fc=34.6, n=1.5, eps0=0.00215, eps_cu=0.003)]
BARS = [
    STEEL,
    ElasticPlastic(fy=415, fy_prime=400),
    ElasticPlastic(fy=500, eps_su=0.01),
    Trilinear(fy=400, eps_sh=0.01, eps_su=0.08),
]
TENDONS = [STRAND, replace(STRAND, fy_prime=390), Bilinear(fy=1600, fu=1860, eps_su=0.035)]


def pile(places, steel=STRAND):
    bars = [Bar(x=x, y=y, area=1000 / len(places), steel=steel, prestrain=0.005) for x, y in places]
    return Section(SQUARE, concrete=CONCRETE, bars=bars)


def random_section(seed):
    """Return a T or an L with up to two tendons, and its concrete as rectangles."""
    rng = np.random.default_rng(seed)
    b, h = rng.uniform(100, 300), rng.uniform(200, 700)  # halves
    right, soffit = b * rng.uniform(1.2, 5), h * rng.uniform(0.5, 0.8)
    left, aside = (-right, 0) if rng.random() < 0.6 else (-b, 0.8 * b)
    outline = [(-b, -h), (b, -h), (b, soffit), (right, soffit), (right, h), (left, h), (left, soffit), (-b, soffit)]
    steel, tendon = rng.choice(BARS), rng.choice(TENDONS)
    places = rng.uniform((-aside, -0.8 * h), (aside, 0.6 * h), (rng.integers(3), 2))
    bars = [Bar(x=x, y=y, area=rng.uniform(0.004, 0.02) * b * h, steel=tendon, prestrain=0.005) for x, y in places]
    for y in (-0.88 * h, 0.88 * h)[: rng.integers(0 if bars else 1, 3)]:
        area = rng.uniform(0.004, 0.04) * b * h
        bars += [Bar(x=x, y=y, area=area, steel=steel) for x in (-0.7 * b, 0.7 * b)]
    return Section(outline, concrete=CONCRETES[seed % 3], bars=bars), [(-b, b, -h, soffit), (left, right, soffit, h)]


def resists(section, state, factor):
    return section.resists(N=factor * state.N, Mx=factor * state.Mx, My=factor * state.My)


def plastic_centroid(section):
    even = section.interaction(points=3)[2]
    return even.My / even.N, even.Mx / even.N


def test_a_prestressed_tee_resists_no_more_than_its_central_capacity():
    tested = Specimen(TEE, [(-120, 120, -600, 420), (-700, 700, 420, 600)]).greatest_force(0, 0)
    assert approx(tested, rel=3e-4) == TEE.eccentric_capacity().N == approx(10_655 * kN, abs=500)
    assert TEE.resists(N=10_650 * kN)
    assert not any(TEE.resists(N=N * kN) for N in [10_660, *range(11_000, 12_700, 100)])


def test_a_softening_column_carries_its_peak_load():
    peak = 18.4 * 400**2 + 330 * 6 * 314  # 3566 kN, at a strain of 0.002
    central = SOFT.eccentric_capacity()
    assert (central.N, central.top_strain, central.governs) == (approx(peak), approx(0.002), "concrete")
    assert approx(peak) == SOFT.interaction().N.max()
    assert approx(peak, rel=1e-4) == SOFT.eccentric_capacity(ey=0.001).N
    assert SOFT.resists(N=0.999 * peak) and not SOFT.resists(N=1.001 * peak)
    assert SOFT.capacity(N=0.97 * peak).Mx > 0


def test_a_softening_beam_fails_at_its_greatest_moment_and_can_be_followed_past_it():
    # With its bar yielded, the moment is greatest at the top strain that brings the block's force nearest the top.
    law, force = Hognestad(fc=18.4), 330 * 2000
    strain = (np.arange(3800) + 0.5) * 1e-6
    push, turn = np.cumsum(law.stress(strain)) * 1e-6, np.cumsum(law.stress(strain) * strain) * 1e-6
    top = strain + 0.5e-6
    moments = force * (550 - force / (300 * push / top) * (1 - turn / push / top))
    beam = Section(shapes.rectangle(b=300, h=600), concrete=law, bars=[Bar(x=0, y=-250, area=2000, steel=STEEL)])
    assert beam.capacity().Mx == approx(moments.max()) == beam.moment_curvature().Mx.max()
    assert beam.capacity().top_strain == approx(top[moments.argmax()], abs=2e-6)
    crushing = 300 * push[-1] / force
    assert beam.moment_curvature(curvatures=[0.99999 * crushing]).Mx[0] == approx(moments[-1])
    with pytest.raises(InputError, match="where the section fails"):
        beam.moment_curvature(curvatures=[1.001 * crushing])


def test_a_softening_section_balances_with_its_bar_at_yield():
    assert rectangle(Hognestad(fc=18.4)).balanced().bar_strains.min() == approx(-330 / 2e5)


@pytest.mark.parametrize(
    ("section", "gain"),
    [
        # The least eccentricity tilts the plane about the tendons until it runs from 0.002 to 0.0033.
        (pile([(0, 0)]), 1.95e5 * 0.00265),
        (pile([(0, -140), (0, 140)]), 1.95e5 * 0.00265),
        (pile([(-140, -140), (140, 140)]), 1.95e5 * 0.00265),
        (pile([(x, y) for x in (-140, 140) for y in (-140, 140)]), 1.95e5 * 0.0033),
        (pile([(0, -140), (0, 140)], replace(STRAND, fy_prime=390)), 390),  # the code's σp0 − f′pd
    ],
)
def test_a_central_force_is_the_limit_of_eccentric_ones(section, gain):
    by_hand = 18.4 * 400**2 + (gain - 975) * 1000
    assert approx(by_hand) == section.eccentric_capacity().N == approx(section.interaction().N.max())
    for ex, ey in (1e-6, 0), (0, 1e-6), (1e-6, -1e-6):  # the loss goes as the fourth root of e, if a corner unloads
        assert approx(by_hand, rel=1e-3) == section.eccentric_capacity(ex=ex, ey=ey).N
    assert section.resists(N=0.999 * by_hand) and not section.resists(N=1.001 * by_hand)


def test_a_tilted_tie_can_carry_more_than_a_straight_one():
    # Straight, the brittle bar breaks while the wire has 400 MPa. Tilted, the wire can yield.
    brittle, wire = ElasticPlastic(fy=330, eps_su=0.002), ElasticPlastic(fy=1000)
    bars = [Bar(x=0, y=150, area=1000, steel=brittle), Bar(x=0, y=-150, area=1000, steel=wire)]
    tie = Section(SQUARE, concrete=CONCRETE, bars=bars)
    state = tie.capacity(N=-1200 * kN)
    assert approx(-730 * kN) == tie.interaction().N[0] and state.bar_stresses == approx([-330, -1000])
    assert 180 < (state.Mx - 670 * kN * 150) / (130 * kN) < 200  # the concrete's 130 kN acts close to the top
    assert resists(tie, state, 0.999) and not resists(tie, state, 1.001)
    with pytest.raises(InputError, match=r"at this angle it carries from -1330\.00"):
        tie.capacity(N=-1400 * kN)


def test_plain_concrete_carries_a_force_up_to_its_edge_and_no_further():
    block = Section(SQUARE, concrete=CONCRETE)
    assert approx(block.eccentric_capacity(ey=100).N / 1000, rel=1e-4) == block.eccentric_capacity(ey=199.9).N
    assert block.resists() and not block.resists(Mx=1e5) and not block.resists(N=-10)
    for ey in 0, 100:
        with pytest.raises(InputError, match="cannot balance"):
            block.eccentric_capacity(ex=200.5, ey=ey)


@pytest.mark.parametrize("seed", range(9))
def test_a_capacity_is_what_a_load_test_on_fibres_reaches(seed):
    section, rectangles = random_section(seed)
    specimen, (ex, ey) = Specimen(section, rectangles), plastic_centroid(section)
    for force in {"ex": ex + 0.5, "ey": ey + 0.5}, {"ex": 40, "ey": -400}, {"ex": 5, "ey": -300, "tension": True}:
        assert approx(specimen.greatest_force(**force), rel=5e-3) == section.eccentric_capacity(**force).N


@pytest.mark.parametrize("seed", range(100, 118))
def test_resists_is_true_just_inside_and_false_just_outside_every_answer(seed):
    section, rng = random_section(seed)[0], np.random.default_rng(seed)
    (ex, ey), angle = plastic_centroid(section), rng.uniform(0, 2 * math.pi)
    diagram = section.interaction(points=30, angle=rng.choice([0, math.pi, angle]))
    N = np.interp(rng.uniform(0.05, 0.95), [0, 1], diagram.N[[0, -1]])
    central = section.eccentric_capacity(ex=ex, ey=ey)
    answers = [
        central,
        section.eccentric_capacity(),
        section.eccentric_capacity(ex=ex + rng.normal(), ey=ey + rng.normal()),
        section.eccentric_capacity(ey=rng.normal(0, 300), tension=True),
        section.capacity(N=N, angle=angle),
        section.capacity_along(direction=angle),
        section.contour(N=N, points=7)[3],
        section.moment_curvature(N=N, points=5)[4],
        section.balanced(angle=angle),
        *(diagram[index] for index in (0, *rng.integers(1, 28, 3), 29)),
    ]
    for state in answers:
        assert resists(section, state, 0.999) and not resists(section, state, 1.001)
    assert approx(central.N, rel=2e-3) == section.eccentric_capacity(ex=ex + 1e-5, ey=ey + 1e-5).N
