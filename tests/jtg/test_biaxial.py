import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg import axial, biaxial, compression
from rcbook.jtg.strengths import strengths
from rcbook.materials import bar_area
from rcbook.section import Bar, Section, shapes

PIER = {"b": 1000, "h": 1400, "bars_b": 6, "bars_h": 8, "d": 28, "a_s": 60, "concrete": "C35", "steel": "HRB400",
        "Nd": 6e6, "e0x": 250, "e0y": 350, "l0x": 3000, "l0y": 3000, "edition": 2018, "gamma0": 1}  # fmt: skip


def test_the_rule_by_hand_and_with_one_eccentricity():
    assert biaxial.reciprocal(Nux=[4, 10], Nuy=5, Nu0=10) == pytest.approx([1 / 0.35, 5])


def test_the_rule_refuses_mixed_units():
    with pytest.raises(InputError, match="one unit"):
        biaxial.reciprocal(Nux=4e6, Nuy=5e6, Nu0=10_000)


@pytest.mark.parametrize(("reach", "low", "high"), [(0.1, 1, 1.06), (0.4, 1.1, 1.16), (2, 0.75, 0.8)])
def test_the_rule_errs_on_both_sides_of_the_solver(reach, low, high):
    mix, bar = strengths(concrete="C35", steel="HRB400").laws()
    places = [(x, y) for x in np.linspace(-440, 440, 6) for y in np.linspace(-640, 640, 8)]
    bars = [Bar(x=x, y=y, area=bar_area(d=28), steel=bar) for x, y in places if abs(x) == 440 or abs(y) == 640]
    section = Section(shapes.rectangle(b=1000, h=1400), concrete=mix, bars=bars)
    calc = biaxial.check_rectangle(**PIER | {"e0x": 1000 * reach, "e0y": 1400 * reach})
    assert calc.Nu0 == pytest.approx(0.9 * section.eccentric_capacity().N)
    assert calc.governs == "reciprocal rule"
    assert low < calc.Nu / section.eccentric_capacity(ex=calc.ex, ey=calc.ey).N < high


@given(ex=st.floats(-2000, 2000), ey=st.integers(3, 2000), l0=st.floats(2000, 25_000), bars=st.integers(2, 9))
def test_turning_the_column_changes_nothing_and_no_eccentricity_adds_strength(ex, ey, l0, bars):
    calc = biaxial.check_rectangle(**PIER | {"e0x": ex, "e0y": ey, "l0x": l0, "bars_b": bars})
    turned = {"b": 1400, "h": 1000, "bars_b": 8, "bars_h": bars, "e0x": ey, "e0y": -ex, "l0y": l0}
    assert biaxial.check_rectangle(**PIER | turned).Nu == pytest.approx(calc.Nu)
    assert 0 < calc.Nu <= min(calc.Nux, calc.Nuy, calc.Nu0)


@pytest.mark.parametrize(
    ("change", "governs"),
    [({"e0x": 0}, "eccentricity along y"), ({"e0y": 0}, "eccentricity along x"),
     ({"e0x": 0, "e0y": 0}, "axial compression")],
)  # fmt: skip
def test_the_rule_is_held_to_the_simpler_cases(change, governs):
    calc = biaxial.check_rectangle(**PIER | change)
    assert calc.governs == governs and calc.Nu < calc.Nuxy


def test_failures_are_named():
    assert biaxial.check_rectangle(**PIER | {"Nd": 12e6}).failures[0] == "Resistance"
    assert biaxial.check_rectangle(**PIER | {"bars_b": 4}).failures == ["Minimum steel on each face"]


@pytest.mark.parametrize(
    ("change", "message"),
    [({"b": 1}, "b = 1"), ({"bars_b": 1}, "bars_b"), ({"bars_h": 60}, "do not fit"), ({"l0y": 8}, "l0y"),
     ({"e0x": np.nan}, "e0x"), ({"Nd": -5}, "Nd"), ({"e0x": 0.25, "e0y": 0.35}, "in mm"),
     ({"a_s": 12}, "outside the concrete")],
)  # fmt: skip
def test_impossible_input_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        biaxial.check_rectangle(**PIER | change)


SQUARE = PIER | {"b": 600, "h": 600, "a_s": 50, "concrete": "C30", "Nd": 1e6, "e0x": 120, "e0y": 120}


def square(count, d, **change):
    return biaxial.check_rectangle(**SQUARE | {"bars_b": count, "bars_h": count, "d": d} | change)


@pytest.mark.parametrize(
    ("count", "d", "change", "failure"),
    [(16, 10, {}, "Least bar"), (14, 20, {}, "Least gap between bars along x"),
     (2, 32, {"b": 800, "h": 800}, "Greatest gap between bars along y"), (4, 36, {}, "Least cover"),
     (4, 25, {"d_tie": 6}, "Least tie"), (4, 25, {"s": 380}, "Spacing of the ties"),
     (4, 25, {"steel": "HRB335"}, "HRB335 is a steel of JTG 3362-2018")],
)  # fmt: skip
def test_the_cage_and_the_materials(count, d, change, failure):
    assert failure in square(count, d, **change).failures
    assert square(4, 25, d_tie=8, s=375).ok


def test_every_bar_counts_however_few():
    five, six = square(5, 28), square(6, 25)  # 9852 and 9817 mm²
    assert five.Nu == pytest.approx(six.Nu, rel=0.03) and five.Nu == pytest.approx(five.N_strain, rel=0.03)


def test_a_load_that_only_the_rule_can_carry_fails():
    skew = PIER | {"e0x": 400, "e0y": 560}
    unloaded = biaxial.check_rectangle(**skew | {"Nd": None})
    assert unloaded.ok and "Resistance (5.3.11)" in unloaded.not_checked
    assert biaxial.check_rectangle(**skew | {"Nd": unloaded.Nu}).failures == ["Resistance by strain compatibility"]
    assert biaxial.check_rectangle(**skew | {"Nd": unloaded.Nu / 1.13}).ok


@given(e0=st.just(0) | st.integers(5, 1500), l0x=st.integers(2000, 17_000), l0y=st.integers(2000, 23_000),
       bars=st.integers(3, 7), edition=st.sampled_from([2004, 2018]))  # fmt: skip
def test_biaxial_rectangle_and_axial_agree_where_they_overlap(e0, l0x, l0y, bars, edition):
    shared = {"b": 600, "h": 800, "concrete": "C35", "steel": "HRB400", "Nd": 1e6, "edition": edition}
    both = biaxial.check_rectangle(**shared, bars_b=4, bars_h=bars, d=25, a_s=55, e0x=0, e0y=e0, l0x=l0x, l0y=l0y)
    one = compression.check_rectangle(
        **shared, As=bar_area(d=25, count=4), As_prime=bar_area(d=25, count=4), a_s=55, a_s_prime=55,
        Asw=bar_area(d=25, count=2 * bars - 4), side_bars=bars - 2, Md=1e6 * e0, l0=l0y, l0_out=l0x,
    )  # fmt: skip
    tied = axial.check_tied(**shared, As_prime=one.As_total, l0=max(l0x, l0y * 600 / 800))
    assert (both.phi * both.Nu0, one.N_axial) == pytest.approx((tied.Nu, tied.Nu))
    assert min(both.Nuy, tied.Nu) == pytest.approx(min(one.Nu, one.Nu_out))
    assert both.Nu <= min(one.Nu, one.Nu_out) * (1 + 1e-9)
    assert all(condition.clause for calc in (both, one, tied) for condition in calc.conditions)
