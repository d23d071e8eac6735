import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg import transient
from rcbook.units import kN, kNm

BEAM = {"concrete": "C30", "steel": "HRB400", "b": 300, "h": 600, "As": 1963.5, "a_s": 50}


def test_the_test_beam_of_femotion_worked_separately():
    normal = transient.check_normal_stresses(**BEAM, Mk=120 * kNm)
    assert (normal.sigma_cc, normal.sigma_s) == pytest.approx((9.08, 124.7), rel=6e-4)
    assert normal.ok and normal.governs == "concrete"
    web = transient.check_principal_tension(**BEAM, Vk=150 * kN, length=3000)
    assert web.sigma_tp == pytest.approx(1.020, abs=5e-4)
    assert web.failures == ["Bent bars"]


def test_the_outer_layer_is_stressed_more_and_overload_fails():
    outer = transient.check_normal_stresses(**BEAM, Mk=120 * kNm, a_s_outer=30)
    assert outer.sigma_s == pytest.approx(124.7 * 390.2 / 370.2, rel=1e-3)
    light = transient.check_normal_stresses(**BEAM | {"As": 400}, Mk=70 * kNm)
    assert (light.ok, light.governs) == (False, "steel")


def test_an_outer_layer_that_is_not_stated_is_at_its_worst():
    # x = 138.1 mm and z = 504.0 mm, so the bars have 289.8 MPa, and a layer 24 mm from the face 308.1.
    light = BEAM | {"As": 1041.2, "Mk": 152.1 * kNm}
    assert transient.check_normal_stresses(**light, a_s_outer=50).ok
    [fault] = [c for c in transient.check_normal_stresses(**light).conditions if not c.ok]
    assert fault.demand == pytest.approx(308.1, rel=2e-3)


def test_a_far_end_that_is_not_stated_keeps_the_whole_shear():
    needed = transient.design_bent_bars(**BEAM, Vk=150 * kN, length=3000).Asb
    assert needed == pytest.approx(150e3 / 490.08 * 3000 / (2**0.5 * 300), rel=1e-4)


@pytest.mark.parametrize(
    ("change", "failure"),
    [({"Asv": 57, "sv": 100}, "Stirrup diameter, if there are two legs"), ({"sv": 310}, "Stirrup spacing"),
     ({"Asv": 101, "sv": 290, "stirrup_steel": "HPB300"}, "Minimum stirrups"), ({"As": 320}, "Minimum steel"),
     ({"concrete": "C20"}, "Lowest grade of concrete"), ({"a_s": 31}, "Room for the cover and the stirrups"),
     ({"stirrup_steel": "R235"}, "R235 is a steel of JTG 3362-2018")],
)  # fmt: skip
def test_a_low_stress_does_not_excuse_the_detailing(change, failure):
    web = BEAM | {"Vk": 30 * kN, "length": 3000, "Asv": 226, "sv": 200}
    for function in (transient.check_principal_tension, transient.design_bent_bars):
        assert function(**web).ok and function(**web | change).failures == [failure]


@pytest.mark.parametrize("function", [transient.check_principal_tension, transient.design_bent_bars])
def test_bars_without_stirrups_still_need_their_cover(function):
    assert function(**BEAM | {"a_s": 20}, Vk=30 * kN, length=3000).failures == ["Cover to the tension bars"]


def test_young_concrete_may_be_below_the_lowest_grade():
    assert transient.check_normal_stresses(**BEAM | {"concrete": transient.concrete_at(fcu=20)}, Mk=50 * kNm).ok


def test_young_concrete_lies_between_the_grades():
    young = transient.concrete_at(fcu=22.5)
    assert (young.fck, young.ftk, young.Ec) == pytest.approx((15.05, 1.66, 26_750))


def test_lifting_at_the_classical_points_balances_the_moments():
    calc = transient.lifting_actions(length=10_000, overhang=2071.07, g=10)
    assert (calc.M_span, calc.M_sling, calc.Vk) == pytest.approx((25.74 * kNm, 25.74 * kNm, 35.15 * kN), rel=2e-4)


@pytest.mark.parametrize(
    ("V", "governs"), [(70, "concrete alone"), (90, "stirrups"), (200, "bent bars"), (300, "web too thin")]
)
def test_each_case_of_the_web(V, governs):
    calc = transient.design_bent_bars(**BEAM, Vk=V * kN, length=3000, Asv=100.5, sv=150)
    assert (calc.governs, calc.ok) == (governs, V < 300)


@given(V=st.floats(5, 290), end=st.sampled_from([0, 0.3, 0.8, 1]), sv=st.floats(80, 230))
def test_a_design_passes_its_check_and_matches_the_summed_diagram(V, end, sv):
    given = BEAM | {"Vk": V * kN, "V_end": end * V * kN, "length": 3000, "Asv": 100.5, "sv": sv}
    design = transient.design_bent_bars(**given, stirrup_steel="HPB300")
    assert transient.check_principal_tension(**given, stirrup_steel="HPB300", Asb=design.Asb).ok
    tau = np.linspace(1, end, 20_001) * V * kN / (300 * 490.08)
    left = np.where(tau > 0.5025, np.maximum(tau - 100.5 * 225 / (300 * sv), 0), 0)
    assert design.Asb == pytest.approx(300 * 3000 * left.mean() / (2**0.5 * 300), rel=1e-3, abs=0.5)


@pytest.mark.parametrize("wrong", [{"Vk": 150}, {"length": 3}, {"V_end": 2e5}, {"Asv": 100}, {"Asb": -1}])
def test_an_impossible_web_is_refused_by_name(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        transient.check_principal_tension(**BEAM | {"Vk": 150 * kN, "length": 3000} | wrong)


def test_other_impossible_input_is_refused_by_name():
    with pytest.raises(InputError, match="fcu"):
        transient.concrete_at(fcu=10)
    with pytest.raises(InputError, match="overhang"):
        transient.lifting_actions(length=20_000, overhang=1.5, g=12)
    with pytest.raises(InputError, match="a_s_outer"):
        transient.check_normal_stresses(**BEAM, Mk=120 * kNm, a_s_outer=60)
