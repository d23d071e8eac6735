import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook.guards import InputError
from rcbook.jtg.deep import check_deep_flexure, check_deep_shear, design_deep_flexure
from rcbook.jtg.flexure import check_rectangle
from rcbook.units import kN, kNm

WALL = {"b": 250, "h": 4000, "l0": 5000, "concrete": "C30", "steel": "HRB400", "support": False}
MESH = {"spread": True, "Asv": 157, "sv": 200, "Ash": 157, "sh": 200}


def test_the_lever_arm_of_an_anonymous_calculation_sheet():
    # A sheet to GB 50010-2002, clause 10.7.3: www.360docs.net/doc/3a16405571.html
    found = check_deep_flexure(**WALL | {"support": True}, As=2500)
    assert (found.h0, found.alpha_d, found.z) == pytest.approx((3200, 0.85, 2450), rel=0.001)
    assert found.governs == "least block"


def test_a_wall_deeper_than_its_span():
    found = check_deep_flexure(**WALL | {"l0": 3000}, As=2500)
    assert found.Mu == pytest.approx(330 * 2500 * 1800) and found.governs == "span sets the lever arm"


def test_at_five_depths_it_is_an_ordinary_beam():
    section = {"b": 300, "h": 1000, "a_s": 60, "concrete": "C30", "steel": "HRB400"}
    found = check_deep_flexure(**section, l0=5000, As=4000)
    assert found.Mu == pytest.approx(check_rectangle(**section, As=4000).Mu)
    shear = check_deep_shear(**section, **MESH, l0=5000)
    assert shear.Vu == pytest.approx(0.7 * 1.39 * 300 * 940 + 330 * 157 * 940 / 200)
    assert shear.V_max == pytest.approx(0.25 * 13.8 * 300 * 940)


def test_shear_by_hand():
    found = check_deep_shear(**WALL, **MESH)
    assert (found.Vc, found.Vsv, found.Vsh) == pytest.approx((1.4 * 1.39 * 9e5, 0, 0.5 * 330 * 157 * 18))
    assert found.Vu == pytest.approx(0.15 * 13.8 * 9e5) and found.governs == "web crushing"
    assert check_deep_shear(**WALL, **MESH | {"spread": False}, a=2000).Vc == pytest.approx(found.Vc)
    short = WALL | MESH | {"h": 1000, "l0": 4000, "a_s": 100, "b": 180, "spread": False}
    assert [check_deep_shear(**short, a=a).lam for a in (500, 1350, 2000, None)] == pytest.approx([1.1, 1.5, 2.1, 2.1])
    assert check_deep_shear(**short | {"concrete": "C80"}).V_max == pytest.approx(12.5 / 60 * 0.8 * 34.6 * 180 * 900)


def test_failures_are_named():
    assert check_deep_flexure(**WALL, As=1500).failures == ["Minimum steel"]
    assert check_deep_flexure(**WALL, As=30_000).governs == "over-reinforced"
    assert check_deep_shear(**WALL, **MESH | {"Ash": 99.9}).failures == ["Minimum horizontal bars"]
    assert not check_deep_shear(**WALL, **MESH | {"Vd": -1900 * kN}).ok


@given(ratio=st.floats(0.3, 5), stress=st.floats(0.01, 5), support=st.booleans(), gamma0=st.sampled_from([0.9, 1.1]))
def test_every_design_passes_its_check(ratio, stress, support, gamma0):
    member = WALL | {"l0": 4000 * ratio, "Md": stress * 4e9, "support": support, "gamma0": gamma0}
    member["a_s"] = 150 if ratio > 2 else None
    design = design_deep_flexure(**member)
    if design.ok:
        assert check_deep_flexure(**member, As=design.As).ok
        assert not check_deep_flexure(**member, As=0.99 * design.As).ok
    else:
        assert not check_deep_flexure(**member, As=0.53 * design.h0 * 250 * 13.8 / 330).ok


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"l0": 5}, "l0"),
        ({"l0": 25_000}, "l0"),
        ({"a_s": 60}, "a_s"),
        ({"l0": 12_000}, "a_s"),
        ({"Md": 900}, "Md"),
        ({"As": -1}, "As"),
    ],
)
def test_impossible_input_is_refused_by_name(change, name):
    with pytest.raises(InputError, match=f"^{name} "):
        check_deep_flexure(**WALL | {"As": 2500, "Md": 900 * kNm} | change)


def test_a_deep_beam_under_140_mm_thick_fails():
    found = check_deep_shear(**WALL | {"b": 120}, **MESH)
    assert found.failures == ["Least thickness"] and found.governs == "web too thin"
    assert check_deep_shear(**WALL | {"b": 140, "h": 3500}, **MESH).ok


def test_a_wall_too_slender_or_of_a_low_grade_fails_in_bending_too():
    for change, failure in (({"b": 150}, "Least thickness"), ({"concrete": "C20"}, "Lowest grade of concrete")):
        assert check_deep_flexure(**WALL | change, As=2500).failures == [failure]
        assert design_deep_flexure(**WALL | change, Md=900 * kNm).failures == [failure]


def test_the_mesh_has_bars_of_8_mm_and_counts_for_360_mpa():
    fine = check_deep_shear(**WALL, **MESH | {"Asv": 57, "sv": 100})
    assert fine.failures == ["Diameter of the mesh, if it has two layers"]
    assert check_deep_shear(**WALL | {"steel": "HRB500"}, **MESH).Vsh == pytest.approx(0.5 * 360 * 157 * 18)


def test_a_section_that_is_not_placed_is_over_a_support():
    calc = check_deep_flexure(**{name: value for name, value in WALL.items() if name != "support"}, As=2500)
    assert calc.h0 == 3200 and all(condition.clause for condition in calc.conditions)
