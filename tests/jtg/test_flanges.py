"""Effective widths by hand and against the commentary's figure, and the equivalent I against a polygon."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg.flanges import box_flange_width, equivalent_i_section, inner_flange_width, outer_flange_width
from rcbook.laws import ParabolaRectangle
from rcbook.section import Section, shapes

BEAM = {"b": 200, "hf_prime": 150, "spacing": 2400, "span": 19_500}


@pytest.mark.parametrize(
    ("changes", "width", "governs"),
    [
        ({}, 2000, "flange thickness"),
        ({"spacing": 1600}, 1600, "spacing"),
        ({"span": 4500}, 1500, "span"),
        ({"span": 6000, "region": "end span"}, 1620, "span"),
        ({"span": 6000, "region": "inner span"}, 1200, "span"),
        ({"span": 6000, "region": "support", "next_span": 8000}, 980, "span"),
        ({"haunch_length": 100, "haunch_depth": 100}, 2200, "flange thickness"),
        ({"haunch_length": 600, "haunch_depth": 50}, 2300, "flange thickness"),
        ({"b": 500, "span": 1200}, 500, "span"),
    ],
)
def test_inner_beams(changes, width, governs):
    calc = inner_flange_width(**BEAM | changes)
    assert (calc.bf_prime, calc.governs) == (pytest.approx(width), governs)


@pytest.mark.parametrize(
    ("overhang", "width", "governs"), [(0, 1100, "overhang"), (700, 1800, "overhang"), (1200, 2000, "flange thickness")]
)
def test_outer_beams(overhang, width, governs):
    calc = outer_flange_width(inner=2000, b=200, overhang=overhang, thickness=150)
    assert (calc.bf_prime, calc.governs) == (width, governs)


@pytest.mark.parametrize(("support", "curve", "fit"), [(False, 0.247, 0.2457), (True, 0.148, 0.1515)])
def test_the_fits_end_near_the_curves_of_the_commentary(support, curve, fit):
    rho = box_flange_width(bi=7000, li=10_000, h=2000, support=support).rho
    assert rho == pytest.approx(fit, abs=5e-5)
    assert rho == pytest.approx(curve, rel=0.024)


def test_the_limits_of_a_box_flange():
    assert box_flange_width(bi=600, li=2000, h=2000, support=True).bm == 600
    assert box_flange_width(bi=1000, li=50_000, h=2000, support=False).bm == 1000
    assert box_flange_width(bi=9000, li=10_000, h=2000, support=False).bm == pytest.approx(1730)
    assert box_flange_width(bi=9000, li=10_000, h=2000).bm == pytest.approx(1040)


@given(bi=st.integers(50, 20_000), li=st.integers(1000, 200_000), support=st.booleans())
def test_a_share_is_between_nothing_and_everything(bi, li, support):
    assert 0 < box_flange_width(bi=bi, li=li, h=1500, support=support).rho <= 1


def test_the_equivalent_i_has_the_slabs_area_centroid_and_second_moment():
    i = equivalent_i_section(width=990, h=600, d=340, voids=2, depth=280)
    holes = [[(x + at, y + 20) for x, y in shapes.circle(d=340)] for at in (-230, 230)]
    law = ParabolaRectangle(fc=18.4)
    slab = Section(shapes.rectangle(b=990, h=600), holes, concrete=law).gross()
    outline = shapes.i_shape(b=i.b, h=600, bf_prime=990, hf_prime=i.hf_prime, bf=990, hf=i.hf)
    same = Section(outline, concrete=law).gross()
    assert (same.area, same.yc, same.Ix) == pytest.approx((slab.area, slab.yc, slab.Ix), rel=1e-5)


@pytest.mark.parametrize(
    ("function", "arguments", "named"),
    [
        (inner_flange_width, BEAM | {"span": 19.5}, "span = 19.5"),
        (inner_flange_width, BEAM | {"spacing": 2.4}, "spacing = 2.4"),
        (inner_flange_width, BEAM | {"region": "middle"}, "region"),
        (inner_flange_width, BEAM | {"region": "support"}, "next_span"),
        (inner_flange_width, BEAM | {"next_span": 9000}, "next_span"),
        (outer_flange_width, {"inner": 2000, "b": 200, "overhang": 0.8, "thickness": 150}, "overhang = 0.8"),
        (box_flange_width, {"bi": 3000, "li": 40, "h": 2000}, "li = 40"),
        (equivalent_i_section, {"width": 990, "h": 600, "d": 500, "voids": 2}, "d = 500"),
        (equivalent_i_section, {"width": 990, "h": 600, "d": 340, "voids": 2, "depth": 100}, "depth = 100"),
    ],
)
def test_impossible_input_is_refused_by_name(function, arguments, named):
    with pytest.raises(InputError, match=named):
        function(**arguments)


def test_a_beam_that_may_be_continuous_says_so():
    assert inner_flange_width(**BEAM).not_checked and not inner_flange_width(**BEAM, region="simple").not_checked
