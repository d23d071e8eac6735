import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg import axial

TIED = {"b": 400, "h": 500, "l0": 6000, "concrete": "C30", "steel": "HRB400", "Nd": 2e6, "gamma0": 1}
SPIRAL = {"d": 700, "d_cor": 620, "l0": 4200, "As_prime": 6000, "d_spiral": 12,
          "concrete": "C30", "steel": "HRB400", "spiral_steel": "HPB300", "Nd": 6e6, "gamma0": 1}  # fmt: skip
grades = st.sampled_from(["C30", "C35", "C50", "C80"])
steels = st.sampled_from(["HPB300", "HRB400", "HRB500"])


def test_a_tied_column_by_hand():
    calc = axial.check_tied(**TIED, As_prime=2000)
    assert (calc.phi, calc.Nu) == pytest.approx((0.895, 0.9 * 0.895 * 3420e3))
    assert calc.ok and calc.governs == "slender column"


def test_the_shorter_side_governs_whichever_it_is_called():
    assert axial.check_tied(**TIED | {"b": 500, "h": 400}, As_prime=2000).phi == pytest.approx(0.895)


def test_any_section_by_its_radius_of_gyration():
    calc = axial.check_tied(A=2e5, i=100, l0=6900, As_prime=2000, concrete="C30", steel="HRB500", Nd=0)
    assert calc.Nu == pytest.approx(0.9 * 0.75 * (2760e3 + 400 * 2000))


def test_heavy_steel_displaces_concrete():
    assert axial.check_tied(**TIED, As_prime=8000).Nu == pytest.approx(0.9 * 0.895 * (13.8 * 192_000 + 2640e3))


@pytest.mark.parametrize(
    ("change", "failure"),
    [
        ({"As_prime": 900}, "Minimum steel"),
        ({"As_prime": 1100, "concrete": "C50"}, "Minimum steel"),
        ({"As_prime": 10_100}, "Maximum steel"),
        ({"As_prime": 2000, "gamma0": 1.1, "Nd": 2.6e6}, "Resistance"),
    ],
)
def test_a_failed_check_names_its_cause(change, failure):
    assert axial.check_tied(**TIED | change).failures == [failure]


@given(load=st.just(0) | st.floats(1e5, 9e6), l0=st.floats(1000, 20_000), concrete=grades, steel=steels)
def test_a_tied_design_passes_its_check_with_nothing_to_spare(load, l0, concrete, steel):
    column = TIED | {"Nd": load, "l0": l0, "concrete": concrete, "steel": steel}
    design = axial.design_tied(**column)
    assert design.ok == (design.rho <= 0.05) == (design.governs != "section too small")
    if design.ok:
        check = axial.check_tied(**column, As_prime=design.As_prime)
        assert check.ok and (design.governs == "minimum steel" or check.Nu == pytest.approx(load))


def test_a_spiral_by_hand():
    calc = axial.check_spiral(**SPIRAL, s=50)
    assert calc.Aso == pytest.approx(4405.8, abs=0.1)
    assert calc.Nu == pytest.approx(0.9 * (13.8 * 301_907 + 1980e3 + 500 * 4405.8), rel=1e-5)
    assert calc.ok and calc.governs == "confined core"


@pytest.mark.parametrize(("grade", "k"), [("C50", 2), ("C65", 1.85), ("C80", 1.7)])
def test_strong_concrete_gains_less(grade, k):
    assert axial.check_spiral(**SPIRAL | {"concrete": grade}, s=50).k == pytest.approx(k)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"l0": 8500}, "too slender"),
        ({"s": 85}, "too wide"),
        ({"d_spiral": 8, "s": 80}, "too light"),
        ({"d_cor": 575, "s": 80}, "less than the cover loses"),
    ],
)
def test_a_spiral_that_misses_a_condition_counts_as_ties(change, why):
    calc = axial.check_spiral(**SPIRAL | {"s": 50, "Nd": 1e6} | change)
    assert calc.ok and calc.governs == "tied column" and calc.Nu == calc.N_tied and why in repr(calc)


def test_the_gain_is_capped_and_the_pitch_has_a_floor():
    calc = axial.check_spiral(**SPIRAL | {"d_spiral": 20}, s=35)
    assert calc.Nu == pytest.approx(1.5 * calc.N_tied) and calc.failures == ["Least pitch"]


@given(load=st.floats(1e6, 2e7), bar=st.sampled_from([8, 12, 16, 20]), concrete=grades, steel=steels)
def test_a_spiral_design_passes_its_check_and_fails_only_if_no_pitch_would_do(load, bar, concrete, steel):
    column = SPIRAL | {"Nd": load, "d_spiral": bar, "concrete": concrete, "spiral_steel": steel}
    design = axial.design_spiral(**column)
    passing = [s for s in range(40, 85, 5) if axial.check_spiral(**column, s=s).ok]
    assert design.s == max(passing) if design.ok else not passing


@pytest.mark.parametrize(
    ("change", "message"),
    [({"b": 0.4}, "b = 0.4"), ({"l0": 6}, "l0 = 6"), ({"l0": 30_000}, "too long"), ({"d": 500}, "give b and h"),
     ({"Nd": -1}, "Nd"), ({"Nd": 5400}, "in N"), ({"As_prime": math.nan}, "As_prime"),
     ({"steel": "S355"}, "S355")],
)  # fmt: skip
def test_impossible_columns_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        axial.check_tied(**TIED | {"As_prime": 2000} | change)


@pytest.mark.parametrize("change", [{"d_cor": 700}, {"s": 0.05}, {"d_spiral": 0.012}, {"Nd": 7000}])
def test_impossible_spirals_are_refused(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        axial.check_spiral(**SPIRAL | {"s": 50} | change)


def test_the_load_may_be_left_out():
    calc = axial.check_tied(**TIED | {"Nd": None}, As_prime=2000)
    assert calc.ok and calc.Nu == axial.check_tied(**TIED, As_prime=2000).Nu
    assert {"Resistance (5.3.1)", "Ties (9.6.1)"} <= set(calc.not_checked)


@pytest.mark.parametrize(
    ("change", "failures"),
    [({}, []), ({"d_bar": 10, "s": 150}, ["Least bar"]), ({"d_tie": 6}, ["Least tie"]),
     ({"d_bar": 36, "As_prime": 4072}, ["Least tie"]), ({"s": 310}, ["Spacing of the ties"]),
     ({"As_prime": 6300, "s": 210}, ["Spacing of the ties"]),
     ({"d_bar": 32}, ["Enough steel for four bars", "Greatest gap between bars on average"]),
     ({"a_s": 38}, []), ({"a_s": 37}, ["Least cover"]),
     ({"d_bar": 12, "As_prime": 3400, "s": 150}, ["Least gap between bars on average"]),  # 30 bars on 1528 mm
     ({"b": 800, "h": 800, "As_prime": 3217, "d_bar": 32}, ["Greatest gap between bars on average"]),
     ({"d_bar": None, "s": 375}, []), ({"d_bar": None, "s": 385}, ["Spacing of the ties"]),  # four bars of 25.2 mm
     ({"concrete": "C25"}, ["Lowest grade of concrete"]), ({"concrete": "C25", "edition": 2004}, [])],
)  # fmt: skip
def test_the_bars_the_ties_and_the_materials_of_a_tied_column(change, failures):
    cage = {"As_prime": 2000, "d_bar": 20, "d_tie": 8, "s": 300}
    assert axial.check_tied(**TIED | cage | change).failures == failures


def test_a_small_column_gets_four_bars_of_twelve():
    post = TIED | {"b": 250, "h": 250, "l0": 2000, "Nd": 1e5}
    assert axial.design_tied(**post).As_prime == pytest.approx(452.4, abs=0.1)
    assert axial.check_tied(**post, As_prime=400).failures == ["Enough steel for four bars"]


@pytest.mark.parametrize(
    ("change", "failures"),
    [({"d_spiral": 4, "s": 2000}, ["Least tie", "Spacing of the ties"]), ({"s": 400}, []),
     ({"s": 30, "l0": 9000, "Nd": 1e6}, ["Least pitch"]),  # though so slender a column's spiral does not count
     ({"s": 410}, ["Spacing of the ties"]), ({"d_bar": 20, "s": 310}, ["Spacing of the ties"]),
     ({"As_prime": 9000, "s": 210}, ["Spacing of the ties"]), ({"d_cor": 560}, ["Least cover"]),
     ({"d_bar": 20, "As_prime": 7540}, ["Least gap between bars round the ring"]),
     ({"d_bar": 36, "d_cor": 510, "As_prime": 6100, "s": 40}, ["Spiral against the size of the bars"]),
     ({"spiral_steel": "R235"}, ["R235 is a steel of JTG 3362-2018"])],
)  # fmt: skip
def test_a_spiral_keeps_the_rules_for_ties_and_bars(change, failures):
    column = {"d": 600, "d_cor": 520, "l0": 4000, "As_prime": 3000, "d_spiral": 8, "s": 200, "Nd": 3e6}
    assert axial.check_spiral(**SPIRAL | column | {"spiral_steel": "HRB400"} | change).failures == failures


def test_a_spiral_too_thin_for_a_tie_is_no_design():
    assert axial.design_spiral(**SPIRAL | {"d_spiral": 6, "Nd": 3e6}).failures == ["Least tie"]
