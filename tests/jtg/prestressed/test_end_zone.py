"""The ties of an end zone, against hand calculations and elastic stresses."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook.jtg.prestressed.end_zone import Anchor, check_end_zone
from rcbook.units import kN


def check(*heights, theta=0, **changes):
    anchors = [Anchor(y=y, a=200, Pd=1000 * kN, theta=theta) for y in heights]
    usual = {"h": 2000, "anchors": anchors, "steel": "HRB400", "As_b": 2000, "As_s": 400, "gamma0": 1}
    return check_end_zone(**usual | changes)


def test_a_central_anchor_has_the_force_of_the_simple_truss():
    calc = check(1000)
    assert (calc.T_b, calc.d_b, calc.T_s, calc.T_et) == pytest.approx((225 * kN, 1000, 20 * kN, 0))
    assert calc.ok and calc.governs == "bursting" and calc.Tu_b == 660 * kN


def test_close_anchors_act_as_one_and_others_do_not():
    assert check(700, 1000, 1300).T_b == pytest.approx(0.25 * 3000 * kN * (1 - 0.4))
    assert check(600, 1000, 1400).T_b == pytest.approx(0.25 * 1000 * kN * 1.4**2 * 0.5)


def test_a_slope_adds_to_the_force_and_moves_the_tie():
    falling, rising = check(1300, theta=np.arcsin(0.1)), check(1300, theta=-np.arcsin(0.1))
    assert falling.T_b == rising.T_b == pytest.approx((250 * 1.69 * 0.6 + 50) * kN)
    assert (falling.d_b, rising.d_b, check(700, theta=np.arcsin(0.1)).d_b) == pytest.approx((730, 670, 670))


def test_anchors_far_apart_pull_on_the_face_between_them():
    calc = check(200, 1800)
    assert calc.T_s == pytest.approx(270 * kN)
    assert calc.failures == ["Steel against spalling"] and calc.governs == "spalling"


def test_a_low_anchor_in_a_tee_still_bursts():
    calc = check(300, centroid=1300, As_b=0, As_et=5000)
    assert (calc.T_b, calc.d_b) == pytest.approx((250 * kN * 1.7**2 * 0.2, 300))
    assert calc.failures == ["Steel against bursting"]


def broken(calc):
    return [each.clause for each in calc.conditions if not each.ok]


@pytest.mark.parametrize(("As_b", "clauses"), [(300, ["8.2.1", OWN]), (500, [OWN]), (800, [])])
def test_a_tee_does_not_pass_by_its_high_centroid(As_b, clauses):
    calc = check(500, centroid=1200, As_b=As_b, As_et=5000)
    assert (calc.T_b, calc.T_web) == pytest.approx((144.5 * kN, 225 * kN))
    assert broken(calc) == clauses


def test_separate_anchors_burst_together_by_statics():
    calc = check(600, 1000, 1400, As_b=900)  # on the axis, 1500 x 500 - 1000 x 400 - 500 x 50 kN mm
    assert (calc.T_b, calc.T_cut) == pytest.approx((245 * kN, 325 * kN))
    assert broken(calc) == [OWN] and calc.governs == "bursting"


@pytest.mark.parametrize("heights", [(300,), (450, 850, 1250), (500, 1500)])
def test_the_statics_of_a_tee_is_near_that_of_its_real_outline(heights):
    y = np.arange(2000) + 0.5
    widths = np.where(y > 1820, 2000, 480)
    centroid = np.average(y, weights=widths)
    plates, arms = sum((abs(y - each) < 100) * 5000.0 for each in heights), y - centroid
    beam = widths * (plates.sum() / widths.sum() + (plates @ arms) * arms / (widths @ arms**2))
    sliced = np.cumsum(np.cumsum(beam - plates)).max() / 1000
    assert check(*heights, centroid=centroid).T_cut == pytest.approx(sliced, rel=0.1)
    assert check(*(2000 - each for each in heights), centroid=2000 - centroid).T_cut == pytest.approx(sliced, rel=0.1)


@given(y=st.floats(100, 1900), theta=st.floats(-0.3, 0.3))
def test_the_clause_is_enough_for_one_anchor_in_a_rectangle(y, theta):
    assert OWN not in [each.clause for each in check(y, theta=theta).conditions]


def test_large_plates_that_burst_as_one_still_spall_between_them():
    ends = {"h": 1000, "anchors": [Anchor(y=y, a=300, Pd=2.5e6) for y in (205, 795)], "As_b": 4000}
    calc = check(**ends, As_s=226)
    assert (calc.T_s, calc.Tu_s) == pytest.approx((202.5 * kN, 74.58 * kN))
    assert not calc.ok and check(**ends, As_s=620).ok


def test_the_stirrups_spacing_and_grade():
    assert any("9.4.18" in rule for rule in check(1000).not_checked)
    assert (broken(check(1000, sv=120)), broken(check(1000, sv=125))) == ([], ["9.4.18"])
    assert broken(check(1000, steel="HRB335")) == ["3.2.1"]


@given(y=st.floats(100, 1900))
def test_edge_tension_is_the_area_of_the_elastic_tension_and_the_check_is_symmetric(y):
    levels = np.arange(2000) - 999.5
    stress = 1e6 / 2000 + 1e6 * (y - 1000) * levels / (2000**3 / 12)
    assert check(y).T_et == pytest.approx(-stress[stress < 0].sum(), abs=5)
    assert check(y).T_b == pytest.approx(check(2000 - y).T_b, abs=1e-3)


@pytest.mark.parametrize("change", [{"h": 2}, {"anchors": []}, {"anchors": [1000]}, {"As_b": -1}, {"centroid": 1.2}])
def test_bad_input_is_named(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        check(1000, **change)


@pytest.mark.parametrize("change", [{"Pd": 1500}, {"theta": 7}, {"y": 50}, {"y": 1950}, {"a": 0.2}])
def test_a_bad_anchor_is_named(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        check(anchors=[Anchor(**{"y": 1000, "a": 200, "Pd": 1e6} | change)])


def test_stirrups_are_needed_without_bursting_and_a_slope_left_out_is_listed():
    def slab(As_b, **slope):
        anchors = [Anchor(y=100, a=200, Pd=5e5, **slope)]
        return check_end_zone(h=200, anchors=anchors, steel="HRB400", As_b=As_b, As_s=100)

    assert [each.clause for each in slab(0).conditions if not each.ok] == ["9.4.18"] and slab(100).ok
    assert len(slab(100).not_checked) == len(slab(100, theta=0).not_checked) + 1
