"""Expected values are worked by hand, unless a test names another origin."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook.jtg import cracks
from rcbook.units import kN, kNm

BARS = {"edition": 2018, "environment": "I", "steel": "HRB400", "d": 25, "epoxy": False}
BEAM = BARS | {"b": 300, "h": 600, "As": 1963.5, "a_s": 50, "c": 37.5, "Ms": 150 * kNm, "Ml": 100 * kNm}
BEAM |= {"slab": False, "welded": False}
POST = BARS | {"b": 400, "h": 600, "As": 1963.5, "a_s": 45, "c": 32.5, "Ns": 500 * kN, "Nl": 400 * kN}
PIER = BARS | {"concrete": "C30", "r": 750, "a_s": 50, "As": 8797.6, "c": 40, "d": 20, "l0": 20_000}
PIER |= {"Ns": 4012 * kN, "Nl": 3664 * kN, "Ms": 1622 * kNm, "Ml": 1548 * kNm}


def near(value):
    return pytest.approx(value, rel=2e-3)


def test_a_beam_in_both_editions():
    assert cracks.check_beam_cracks(**BEAM).Wcr == near(4 / 3 * 159.65 / 2e5 * 62.5 / 0.47127)
    assert cracks.check_beam_cracks(**BEAM | {"edition": 2004}).Wcr == near(4 / 3 * 159.65 / 2e5 * 55 / 0.399)


@pytest.mark.parametrize(
    ("change", "factor"),
    [({"slab": True}, 1.15), ({"epoxy": True}, 1.15), ({"steel": "HPB300"}, 1.4 / 1.05), ({"welded": True}, 70 / 62.5),
     ({"Ms": 0, "Ml": 0}, 0), ({"bf": 600, "hf": 150}, 0.47127 / 0.41563)],
)  # fmt: skip
def test_each_factor(change, factor):
    assert cracks.check_beam_cracks(**BEAM | change).Wcr == near(factor * cracks.check_beam_cracks(**BEAM).Wcr)


def test_the_ratio_and_the_cover_are_held_within_their_bounds():
    heavy, light = BEAM | {"As": 8000, "a_s": 90, "c": 70}, BEAM | {"As": 200}
    assert (cracks.check_beam_cracks(**heavy).rho_te, cracks.check_beam_cracks(**heavy).c) == (0.1, 50)
    assert cracks.check_beam_cracks(**heavy | {"edition": 2004}).rho == 0.02
    assert cracks.check_beam_cracks(**light).rho_te == 0.01
    assert cracks.check_beam_cracks(**light | {"edition": 2004}).rho == 0.006
    assert cracks.check_beam_cracks(**light).failures == [
        "Minimum steel", "Crack width", "The bars are elastic, as the formula assumes"]  # fmt: skip


def test_the_environment_decides():
    assert [cracks.check_beam_cracks(**BEAM | {"environment": name}).ok for name in ("i", "III", "V")] == [1, 1, 0]
    assert cracks.crack_limit(edition=2018, environment="VII", strand=True) == 0.1
    assert cracks.crack_limit(edition=2018, environment="V", strand=True) == 0


@given(Ms=st.floats(120, 300), b=st.sampled_from([300, 1000]), a_s=st.sampled_from([50, 80]))
def test_what_is_left_out_never_turns_a_fail_into_a_pass(Ms, b, a_s):
    stated = BEAM | {"Ms": Ms * kNm, "b": b, "a_s": a_s}
    for flag in ("slab", "epoxy", "welded")[: 2 + (a_s > 50)]:
        silent = cracks.check_beam_cracks(**{name: value for name, value in stated.items() if name != flag})
        worst = cracks.check_beam_cracks(**stated | {flag: True})
        assert silent.ok == worst.conditions_on("Wcr")[0].ok
        assert all(condition.clause for condition in silent.conditions)


def test_a_tall_web_is_not_taken_for_a_slab():
    tall = BEAM | {"h": 900, "Ms": 300 * kNm, "Ml": 200 * kNm, "slab": None}
    assert cracks.check_beam_cracks(**tall).ok and not cracks.check_beam_cracks(**tall | {"slab": True}).ok


@pytest.mark.parametrize(
    ("change", "clause"),
    [({"c": 27, "a_s": 40}, "9.1.1"), ({"c": 32, "environment": "III"}, "9.1.1"), ({"c": 30, "d": 32}, "9.1.1"),
     ({"steel": "HRB335"}, "3.2.1"), ({"d": 36, "welded": True, "a_s": 90, "As": 4072}, "9.3.11"),
     ({"welded": True, "a_s": 37.5 + 7 * 28.4 / 2, "h": 900}, "9.3.11"), ({"slab": None, "c": 27, "a_s": 40}, "9.1.1"),
     ({"slab": True, "d": 6, "As": 340, "Ms": 2e7, "Ml": 0}, "9.2.2"),
     ({"As": 2454}, "9.3.3"),  # five bars: 125 + 4 x 30 + 2 x 28 = 301
     ({"As": 2945}, "9.3.3"), ({"slab": True, "b": 900}, "9.2.2"), ({"As": 320, "Ms": 2e7, "Ml": 0}, "9.1.12")],
)  # fmt: skip
def test_a_narrow_crack_does_not_excuse_the_detailing(change, clause):
    assert [c.clause for c in cracks.check_beam_cracks(**BEAM | change).conditions if not c.ok] == [clause]


def test_an_exempt_column_still_keeps_the_rules():
    faults = [({"concrete": "C20"}, "3.1.2"), ({"As": 8000}, "9.1.12"), ({"d": 12, "As": 9000}, "9.6.1"),
              ({"d": 10, "r": 400, "As": 2600, "Ms": 0, "Ml": 0}, "9.6.1"),
              ({"d": 32, "a_s": 58}, "9.6.1")]  # fmt: skip
    for change, clause in faults:
        calc = cracks.check_circle_cracks(**PIER | {"As": 9000} | change)
        assert [c.clause for c in calc.conditions if not c.ok] == [clause]


def test_a_columns_steel_is_neither_too_much_nor_too_sparse():
    heavy = cracks.check_circle_cracks(
        **PIER | {"r": 300, "d": 40, "a_s": 60, "As": 15_080, "l0": 4000, "Ms": 0, "Ml": 0}
    )
    assert heavy.failures == ["Maximum steel"]
    sparse = POST | {"b": 1200, "h": 400, "d": 32, "As": 2413, "a_s": 50, "Ms": 0, "Ml": 0, "l0": 4000}
    assert cracks.check_column_cracks(**sparse).failures == ["Widest gap between the bars"]
    assert cracks.check_column_cracks(**sparse | {"As": 3217}).ok


def test_spacing_that_the_inputs_cannot_show_is_listed():
    assert "Gaps between the bars (9.3.3)" in cracks.check_beam_cracks(**BEAM | {"a_s": 80, "welded": True}).not_checked
    wide = cracks.check_beam_cracks(**BEAM | {"b": 1000, "slab": None})
    assert "Size and spacing of a slab's bars (9.2.2)" in wide.not_checked


def test_sway_ends_the_exemption():
    # e0 = 0.54 h, and eta_s = 1 + 1600 / (4000 * 324 / 555) = 1.685.
    post = POST | {"Ns": 700 * kN, "Nl": 700 * kN, "Ms": 226.8 * kNm, "Ml": 226.8 * kNm}
    slender = cracks.check_column_cracks(**post, l0=24_000)
    assert slender.eta_s == near(1.685)
    assert [c.clause for c in slender.conditions if not c.ok] == [OWN]
    assert cracks.check_column_cracks(**post, l0=6000).ok


def test_ties():
    axial = POST | {"As": 3927}
    assert cracks.check_tie_cracks(**axial).Wcr == near(1.4 * 1.2 * 127.32 / 2e5 * 57.5 / 0.38782)
    assert cracks.check_tie_cracks(**axial | {"edition": 2004}).rho == near(0.008845)
    eccentric = cracks.check_eccentric_tie_cracks(**POST, a_s_prime=45, Ms=100 * kNm, Ml=90 * kNm)
    assert (eccentric.sigma_ss, eccentric.Wcr) == near((227.18, 1.45 * 1.1 * 227.18 / 2e5 * 57.5 / 0.45272))


def test_columns():
    moments = {"Ms": 300 * kNm, "Ml": 240 * kNm}
    stocky = cracks.check_column_cracks(**POST, **moments, l0=6000)
    assert (stocky.z, stocky.sigma_ss, stocky.C3) == near((454.79, 224.09, 0.9))
    assert cracks.check_column_cracks(**POST, **moments, l0=12_000).eta_s == near(1.0925)
    tee = cracks.check_column_cracks(**POST, **moments, l0=6000, bf_prime=800, hf_prime=150)
    assert (tee.gamma_f_prime, tee.ys) == near((0.2, 300))
    small = cracks.check_column_cracks(**POST, Ms=160 * kNm, Ml=0, l0=6000)
    assert (small.ok, small.Wcr, small.governs) == (True, 0, "no check needed")


def test_a_round_column():
    assert cracks.check_circle_cracks(**PIER).governs == "no check needed"
    assert cracks.check_circle_cracks(**PIER | {"edition": 2004}).governs == "no check needed"
    old = cracks.check_circle_cracks(**PIER | {"edition": 2004, "concrete": "C25"})
    assert (old.sigma_ss, old.Wcr) == near((37.68, 1.4772 * (0.03 + 37.68 / 2e5 * 76.87)))


def test_the_round_column_of_calla():
    # Its 0.096 mm follows if the magnifier, 1.1594, is kept below l0/h = 14 and C3 is left out.
    calc = cracks.check_circle_cracks(**PIER | {"Ms": 1.1594 * 1622 * kNm, "Ml": 1.1594 * 1548 * kNm})
    assert calc.Wcr / 0.75 == pytest.approx(0.096, abs=5e-4)


def test_mixed_bars():
    assert cracks.equivalent_diameter(bars={28: 2, 20: 2}) == near(24.667)
    with pytest.raises(InputError, match="bars"):
        cracks.equivalent_diameter(bars=[28, 20])


@given(edition=st.sampled_from([2004, 2018]), As=st.floats(300, 9000), d=st.floats(10, 32))
def test_more_steel_and_thinner_bars_narrow_the_cracks(edition, As, d):
    def width(**change):
        return cracks.check_beam_cracks(**BEAM | {"edition": edition, "As": As, "d": d} | change).Wcr

    assert 0 < width(As=1.1 * As) < width() < width(d=d + 2)


@pytest.mark.parametrize(
    "wrong",
    [{"Ms": 150}, {"Ml": 2e8}, {"Ms": -1e8}, {"c": 60}, {"d": 0.025}, {"edition": 2012}, {"environment": "IX"},
     {"epoxy": True, "edition": 2004}, {"bf": 500}, {"c": 50}, {"Ml": 0.8}],
)  # fmt: skip
def test_impossible_input_is_refused_by_name(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        cracks.check_beam_cracks(**BEAM | wrong)


@pytest.mark.parametrize("wrong", [{"Ns": 4012}, {"Ns": 0}, {"r": 0.75}, {"l0": 20}, {"a_s": 700}])
def test_an_impossible_column_is_refused_by_name(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        cracks.check_circle_cracks(**PIER | wrong)
