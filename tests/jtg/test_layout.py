"""Bar layouts, against hand calculations and against the rules measured on the bars' own positions."""

import math
from itertools import combinations

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg.layout import arrange_bars, lay_out, least_clear_spacing, outer_diameter, space_bars

SIZES = (12, 14, 16, 18, 20, 22, 25, 28, 32)


def test_one_layer_by_hand():
    bars = lay_out(d=25, count=4, b=300, cover=30)
    assert bars.layers == (4,)
    assert bars.As == pytest.approx(1963.5, abs=0.05)
    assert bars.a_s == pytest.approx(30 + 8 + 14.2)
    assert bars.clear_spacing == pytest.approx((300 - 76 - 4 * 28.4) / 3)
    assert repr(bars) == "4 bars of 25 mm (one layer): As = 1963 mm², a_s = 52.2 mm, clear spacing 36.8 mm"


def test_the_ribs_decide_whether_a_layer_fits():
    needed = 76 + 4 * 28.4 + 3 * 30
    assert lay_out(d=25, count=4, b=needed, cover=30).layers == (4,)
    assert lay_out(d=25, count=4, b=needed - 0.1, cover=30).layers == (2, 2)


def test_two_layers_by_hand():
    bars = lay_out(d=25, count=6, b=300, cover=30)
    assert bars.layers == (4, 2)
    assert bars.a_s == pytest.approx(52.2 + 58.4 * 2 / 6)


@pytest.mark.parametrize(("count", "layers"), [(5, (3, 2)), (7, (3, 2, 2)), (8, (4, 4)), (10, (4, 4, 2))])
def test_no_bar_is_left_alone_or_over_a_gap(count, layers):
    assert lay_out(d=25, count=count, b=300, cover=30).layers == layers


def test_a_fourth_layer_widens_the_gaps():
    assert lay_out(d=25, count=6, b=180, cover=30).a_s == pytest.approx(52.2 + 58.4)
    assert lay_out(d=25, count=8, b=180, cover=30).a_s == pytest.approx(52.2 + 1.5 * 68.4)
    assert [least_clear_spacing(d=d, layers=n) for d in (25, 36) for n in (3, 4)] == [30, 40, 36, 45]


def test_welded_layers_touch():
    assert lay_out(d=32, count=8, b=200, cover=30, welded=True).a_s == pytest.approx(38 + 2 * 35.8)


def test_a_thick_bar_gets_its_own_diameter_of_cover():
    assert lay_out(d=32, count=2, b=300, cover=20).a_s == pytest.approx(32 + 17.9)


def test_the_choice_saves_a_layer_but_not_at_any_price():
    assert repr(arrange_bars(As=1850, b=300, cover=30)).startswith("4 bars of 25 mm (one layer)")
    assert arrange_bars(As=1790, b=260, cover=30, diameters=[16, 28]).d == 28
    assert arrange_bars(As=1250, b=260, cover=30, diameters=[20, 28]).layers == (4,)
    assert arrange_bars(As=1550, b=260, cover=30, diameters=[20, 28]).layers == (3, 2)


def test_a_wide_beam_gets_bars_all_across():
    assert arrange_bars(As=200, b=1000, cover=30).count == 6


@given(
    As=st.floats(100, 9000),
    b=st.integers(160, 900),
    cover=st.integers(20, 50),
    max_layers=st.integers(1, 6),
    welded=st.booleans(),
)
def test_every_arrangement_obeys_the_rules(As, b, cover, max_layers, welded):
    try:
        bars = arrange_bars(As=As, b=b, cover=cover, max_layers=max_layers, welded=welded)
    except InputError:
        assume(False)
    outer, slack = outer_diameter(d=bars.d), 1e-6
    gap = max(30, bars.d) if len(bars.layers) <= 3 else max(40, 1.25 * bars.d)
    assert bars.As >= As - slack and len(bars.layers) <= max_layers and len(bars.centres) == bars.count
    for x, y in bars.centres:
        assert min(b / 2 - abs(x), y) - outer / 2 >= max(cover + 8, bars.d) - slack
        assert (-x, y) in bars.centres and (x, bars.centres[0][1]) in bars.centres
    for one, other in combinations(bars.centres, 2):
        assert math.dist(one, other) - outer >= (0 if welded and one[0] == other[0] else gap) - slack
    assert bars == lay_out(d=bars.d, count=bars.count, b=b, cover=cover, welded=welded)


@given(d=st.sampled_from(SIZES), count=st.integers(2, 18), b=st.integers(160, 600))
def test_an_area_that_can_be_laid_out_is_never_refused(d, count, b):
    try:
        own = lay_out(d=d, count=count, b=b, cover=30)
    except InputError:
        assume(False)
    assert arrange_bars(As=own.As, b=b, cover=30, max_layers=len(own.layers)).As >= own.As - 1e-6


def test_slab_bars_by_hand():
    assert repr(space_bars(As=900, d=12)) == "12 mm bars at 120 mm: As = 942 mm² per metre"
    assert space_bars(As=100, d=12).spacing == 200
    assert space_bars(As=space_bars(As=900, d=12).As, d=12).spacing == 120


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: arrange_bars(As=9000, b=200, cover=30), "does not fit b = 200"),
        (lambda: arrange_bars(As=0.002, b=300, cover=30), "As = 0.002"),
        (lambda: arrange_bars(As=math.nan, b=300, cover=30), "As = nan"),
        (lambda: arrange_bars(As=2000, b=0.3, cover=30), "b = 0.3"),
        (lambda: arrange_bars(As=2000, b=300, cover=30, diameters=25), "diameters = 25"),
        (lambda: arrange_bars(As=2000, b=300, cover=30, diameters=[24]), "d = 24"),
        (lambda: arrange_bars(As=2000, b=300, cover=30, max_layers=7), "max_layers = 7"),
        (lambda: lay_out(d=36, count=2, b=300, cover=30, stirrup=8), "too thin"),
        (lambda: arrange_bars(As=2000, b=300, cover=30, stirrup=8, diameters=[36]), "too thin"),
        (lambda: lay_out(d=25, count=1, b=300, cover=30), "count = 1"),
        (lambda: lay_out(d=25, count=3, b=180, cover=30), "do not fit"),
        (lambda: lay_out(d=25, count=2, b=60, cover=30), "do not fit"),
        (lambda: lay_out(d=25, count=4, b=300, cover=3), "cover = 3"),
        (lambda: lay_out(d=25, count=4, b=300, cover=30, stirrup=-8), "stirrup = -8"),
        (lambda: lay_out(d=36, count=4, b=300, cover=30, welded=True), "at most 32"),
        (lambda: space_bars(As=3000, d=10), "larger bar"),
    ],
)
def test_impossible_input_is_refused_by_name(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_no_layout_is_made_with_a_cover_or_a_bar_that_the_code_forbids():
    with pytest.raises(InputError, match=r"cover = 15 .*9\.1\.1"):
        lay_out(d=12, count=2, b=200, cover=15)
    with pytest.raises(InputError, match=r"stirrup = 6 .*9\.3\.12"):
        arrange_bars(As=400, b=200, cover=20, stirrup=6)
    with pytest.raises(InputError, match=r"d = 6 .*9\.2\.2"):
        space_bars(As=200, d=6)


def test_thick_bars_get_a_stirrup_a_quarter_as_thick():
    assert lay_out(d=40, count=2, b=300, cover=40).a_s == pytest.approx(40 + 10 + 44.5 / 2)
    chosen = [arrange_bars(As=2000, b=300, cover=30, stirrup=size, diameters=[32, 36]).d for size in (8, 10)]
    assert chosen == [32, 36]
