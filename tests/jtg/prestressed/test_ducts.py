"""The detailing checks, against hand values."""

import pytest

from rcbook import InputError
from rcbook.jtg.prestressed.ducts import check_curve, check_ducts, check_web_detailing

DUCT = {"Ap": 973, "di": 70, "ds": 77, "c": 60, "c_min": 30, "s": 60}
CURVE = {"P": 1330e3, "r": 10_000, "ds": 80, "fcu": 36, "c_in": 70, "c_out": 50, "d": 5, "steel": "HRB400"}
WEB = {"edition": 2018, "d": 10, "sv": 120, "near_support": True}


def test_straight_ducts():
    calc = check_ducts(**DUCT)
    assert calc.ok
    assert (calc.A_duct, calc.c_req, calc.s_req, calc.utilisation) == pytest.approx((3848.5, 38.5, 46.2, 0.77), abs=0.1)
    assert check_ducts(**DUCT | {"s": None}).governs == "cover"
    assert check_ducts(**DUCT | {"di": 55, "ds": 60}).s_req == 40


@pytest.mark.parametrize(("change", "governs"), [({"Ap": 1950}, "size of the duct"), ({"c": 38}, "cover"),
                                                 ({"c_min": 65}, "cover"), ({"s": 45}, "clear gap")])  # fmt: skip
def test_each_rule_for_straight_ducts_can_fail(change, governs):
    calc = check_ducts(**DUCT | change)
    assert (len(calc.failures), calc.governs, calc.utilisation > 1) == (1, governs, True)


def test_a_curve_by_hand():
    # 1596 kN / (0.266 x 10,000 x 6) = 100 mm to the duct's centre.
    calc = check_curve(**CURVE)
    assert (calc.C_in, calc.C_out, calc.ok) == (pytest.approx(60), 0, True)
    tight = check_curve(**CURVE | {"r": 4000, "c_out": 30})
    assert (tight.C_in, tight.C_out) == pytest.approx((210, 39.58), abs=0.01)
    assert tight.failures == ["Concrete in the plane", "Concrete out of the plane", "Least cover"]


def test_ties_stand_in_for_concrete_only_where_it_is_short():
    tied = check_curve(**CURVE | {"r": 4000}, Asv1=78.5, sv=100)
    assert (tied.A_req, tied.ok) == (pytest.approx(60.45, abs=0.01), True)
    assert check_curve(**CURVE | {"r": 4000}, Asv1=50.3, sv=100).failures == ["Ties"]
    assert "A_req" not in check_curve(**CURVE, Asv1=28, sv=400).values


@pytest.mark.parametrize(("d", "threaded", "least"), [(5, False, 4), (7, False, 6), (25, True, 12), (32, True, 15)])
def test_least_radius(d, threaded, least):
    for r in (1000 * least, 1000 * least - 1):
        calc = check_curve(**CURVE | {"r": r, "c_in": 500, "d": d}, threaded=threaded)
        assert calc.ok == (r == 1000 * least)


def test_web_detailing_in_both_editions():
    assert check_web_detailing(**WEB).ok
    assert not check_web_detailing(**WEB | {"edition": 2004}).ok
    span = WEB | {"sv": 250, "near_support": False}
    assert not check_web_detailing(**span).ok
    assert check_web_detailing(**span | {"edition": 2004}).ok
    assert check_web_detailing(**WEB, box=True).failures == ["Stirrups: diameter"]
    assert check_web_detailing(**WEB, d_bulb=8, s_bulb=250).governs == "spacing of ties in the bulb"


@pytest.mark.parametrize(
    ("check", "given", "named"),
    [
        (check_ducts, DUCT | {"ds": 60}, "ds"), (check_ducts, DUCT | {"c": 0.06}, "c ="),
        (check_curve, CURVE | {"P": 1330}, "P"), (check_curve, CURVE | {"r": 10}, "r ="),
        (check_curve, CURVE | {"d": 15.2}, "one wire"), (check_curve, CURVE | {"Asv1": 78}, "sv"),
        (check_web_detailing, WEB | {"d_bulb": 8}, "s_bulb"), (check_web_detailing, WEB | {"edition": 1985}, "edition"),
    ],
)  # fmt: skip
def test_impossible_input_is_refused(check, given, named):
    with pytest.raises(InputError, match=named):
        check(**given)


@pytest.mark.parametrize(
    ("check", "given", "clause"),
    [
        (check_ducts, DUCT | {"Ap": 139, "di": 25, "ds": 30, "c": 18, "c_min": 10}, "9.1.1"),
        (check_curve, CURVE | {"r": 30_000, "c_in": 39}, "9.1.1"), (check_curve, CURVE | {"fcu": 31}, "7.2.3"),
        (check_curve, CURVE | {"concrete": "C50"}, "7.2.3"), (check_curve, CURVE | {"concrete": "C35"}, "3.1.2"),
        (check_curve, CURVE | {"r": 5000, "c_in": 500, "d": None}, "9.4.10"),
        (check_curve, CURVE | {"r": 4000, "Asv1": 78.5, "sv": 100, "steel": None}, "9.4.8"),
        (check_web_detailing, WEB | {"steel": "HPB300"}, "9.4.1"),
    ],
)  # fmt: skip
def test_what_the_inputs_show_is_checked_and_a_default_is_the_stricter_case(check, given, clause):
    assert [each.clause for each in check(**given).conditions if not each.ok] == [clause]


def test_what_is_left_out_is_listed():
    assert (check_ducts(**DUCT).not_checked, check_ducts(**DUCT | {"s": None}).not_checked) == (
        [],
        ["Clear gap (9.4.9)"],
    )
    assert "Stirrups of 12 mm, if this is a box (9.4.1)" in check_web_detailing(**WEB).not_checked
