import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook.guards import ExtrapolationWarning, InputError
from rcbook.jtg import cap_beam as cap
from rcbook.jtg.cracks import check_beam_cracks
from rcbook.jtg.flexure import check_rectangle
from rcbook.jtg.shear import check_shear
from rcbook.units import kN, kNm

# The inputs of a test in the program femotion. The expected values were worked out separately, and are not published.
SECTION = {"b": 1600, "h": 1600, "a_s": 70, "As": 20 * math.pi * 196, "concrete": "C30", "steel": "HRB400"}
WEB = SECTION | {"Asv": 4 * math.pi * 36, "sv": 100, "edition": 2018}
CRACKS = {"environment": "I", "steel": "HRB400", "b": 1600, "h": 1600, "As": 12000, "a_s": 70, "d": 28, "c": 50,
          "Ms": 3000 * kNm, "Ml": 2000 * kNm}  # fmt: skip
ARM = {"h": 1600, "x": 600, "bc": 1200, "As": 9820, "a_s": 100, "steel": "HRB400", "Fd": 3200 * kN}


def test_the_reference_cap_beam():
    bending = cap.check_cap_flexure(**SECTION, l=6000, Md=5000 * kNm, As_prime=1000 * math.pi, a_s_prime=50)
    assert (bending.x, bending.z) == pytest.approx((137.1, 1370.1), abs=0.05)
    assert bending.ok and bending.Mu / kNm == pytest.approx(5568, abs=0.5)
    shear = cap.check_cap_shear(**WEB | {"Vd": 4000 * kN}, l=6000)
    assert (shear.Vu / kN, shear.V_max / kN) == pytest.approx((3873, 6217), abs=0.5)
    assert shear.failures == ["Strength"]


def test_the_commentarys_ratios():
    with pytest.warns(ExtrapolationWarning, match="l/h = 2"):
        short = cap.check_cap_shear(**WEB, l=3200)
    assert [c.clause for c in short.conditions if not c.ok] == ["8.4.2"]
    long = cap.check_cap_shear(**WEB, l=8000)
    assert (short.V_max / long.V_max, short.Vcs / long.Vcs) == pytest.approx((0.8, 1.33), abs=0.005)


@pytest.mark.parametrize(("edition", "limit"), [(2004, 1), (2018, 0.99)])
def test_at_five_depths_it_is_an_ordinary_beam(edition, limit):
    web = WEB | {"edition": edition, "alpha1": 0.9}
    found, ordinary = cap.check_cap_shear(**web, l=8000), check_shear(**web)
    assert (found.Vcs, found.V_max) == pytest.approx((ordinary.Vcs, limit * ordinary.V_max))
    assert cap.check_cap_flexure(**SECTION, l=8000).Mu == pytest.approx(check_rectangle(**SECTION).Mu)
    width = cap.check_cap_cracks(**CRACKS, l=8000, edition=edition).Wcr
    assert width == pytest.approx(check_beam_cracks(**CRACKS, edition=edition).Wcr)


def test_the_crack_factor():
    found = cap.check_cap_cracks(**CRACKS, l=4800, edition=2018)
    assert found.Wcr / check_beam_cracks(**CRACKS, edition=2018).Wcr == pytest.approx(2.2 / 3)
    assert "8.4.8" in repr(found)


def test_equal_top_and_bottom_bars_take_moments_about_the_top_ones():
    found = cap.check_cap_flexure(**SECTION, l=6400, As_prime=SECTION["As"], a_s_prime=70)
    assert found.governs == "x < 2a's" and found.z == pytest.approx(0.95 * 1460)


def test_too_much_or_too_little_steel_fails():
    heavy = cap.check_cap_flexure(**SECTION | {"As": 80_000}, l=6400)
    assert not heavy.ok and heavy.Mu == pytest.approx(0.95 * 13.8 * 1600 * 1530**2 * 0.53 * 0.735)
    assert cap.check_cap_flexure(**SECTION | {"As": 2000}, l=6400).failures == ["Minimum steel"]


@pytest.mark.parametrize(
    ("change", "governs"),
    [({"sv": 210}, "detailing of stirrups"), ({"sv": 110, "near_support": True}, "detailing of stirrups"),
     ({"Asv": 100}, "detailing of stirrups"), ({"dv": 6}, "detailing of stirrups"),
     ({"dv": 8, "d": 36}, "detailing of stirrups"), ({"Vd": 7000 * kN}, "web crushing")],
)  # fmt: skip
def test_a_web_that_fails_says_why(change, governs):
    found = cap.check_cap_shear(**WEB | change, l=6000)
    assert not found.ok and found.governs == governs


def test_a_block_that_overrates_an_ordinary_beam_overrates_a_cap_too():
    heavy = SECTION | {"As": 116_500, "a_s": 120, "concrete": "C80", "gamma0": 1}
    for Md, ok in ((43_000 * kNm, True), (43_530 * kNm, False)):
        found = cap.check_cap_flexure(**heavy, l=8000, Md=Md)
        assert found.Mu > Md and found.ok == check_rectangle(**heavy, Md=Md).ok == ok


def test_the_cantilever_by_hand():
    found = cap.check_cap_cantilever(**ARM)
    assert found.ok and found.Td == pytest.approx(3200e3 * 1200 / 1350)
    assert not cap.check_cap_cantilever(**ARM, gamma0=1.2).ok


def test_the_cantilever_keeps_its_rules_without_a_load():
    arm = ARM | {"Fd": None}
    assert cap.check_cap_cantilever(**arm).ok
    for change, clause in (({"steel": "HRB335"}, "3.2.1"), ({"a_s": 20}, "9.1.1"), ({"x": 1600, "bc": 3000}, "B.2.3")):
        assert [c.clause for c in cap.check_cap_cantilever(**arm | change).conditions if not c.ok] == [clause]


def test_a_cap_beam_needs_c25_in_either_edition():
    weak = {"concrete": "C20", "steel": "HRB335", "edition": 2004, "l": 6000}
    bars = {name: value for name, value in SECTION.items() if name != "As"}
    for calc in (cap.check_cap_flexure(**SECTION | weak), cap.check_cap_shear(**WEB | weak),
                 cap.design_cap_flexure(**bars | weak, Md=3000 * kNm)):  # fmt: skip
        assert calc.failures == ["Lowest grade for a cap beam"]
        assert all(condition.clause for condition in calc.conditions)


@pytest.mark.parametrize(("a_s", "failures"), [(46, []), (45, ["Room for the cover and the stirrups"])])
def test_the_bars_leave_room_for_the_stirrups(a_s, failures):
    web = WEB | {"l": 6000, "Vd": 2000 * kN, "dv": 12, "d": 28, "a_s": a_s}  # 20 + 12 + 28 / 2 = 46
    assert cap.check_cap_shear(**web).failures == failures
    del web["sv"]
    assert cap.design_cap_stirrups(**web).failures == failures


members = st.fixed_dictionaries({
    "b": st.floats(800, 2400), "h": st.floats(800, 2500), "a_s": st.floats(50, 140), "steel": st.just("HRB400"),
    "concrete": st.sampled_from(["C30", "C40", "C60"]), "gamma0": st.sampled_from([0.9, 1.0, 1.1]),
})  # fmt: skip


@given(member=members, ratio=st.floats(2.51, 5), stress=st.floats(0.01, 9))
def test_every_flexural_design_passes_its_check(member, ratio, stress):
    member = member | {"l": ratio * member["h"], "Md": stress * member["b"] * member["h"] ** 2}
    design = cap.design_cap_flexure(**member)
    if design.ok:
        assert cap.check_cap_flexure(**member, As=design.As).ok
        assert not cap.check_cap_flexure(**member, As=0.99 * design.As).ok
    else:
        assert design.governs == "section too small" and stress > 2


@given(member=members, ratio=st.floats(2.51, 5), stress=st.floats(0.02, 3), edition=st.sampled_from([2004, 2018]))
def test_every_design_of_stirrups_passes_its_check(member, ratio, stress, edition):
    area = member["b"] * member["h"]
    member = member | {"l": ratio * member["h"], "Vd": stress * area, "As": area / 200, "Asv": 680, "edition": edition}
    design = cap.design_cap_stirrups(**member)
    if design.ok:
        assert cap.check_cap_shear(**member, sv=design.sv).ok
        assert not cap.check_cap_shear(**member, sv=design.sv + 10).ok
    else:
        assert stress > 1


@pytest.mark.parametrize(
    ("check", "arguments", "name"),
    [
        (cap.check_cap_flexure, SECTION | {"l": 6, "Md": 0}, "l"),
        (cap.check_cap_flexure, SECTION | {"l": 6000, "Md": 500}, "Md"),
        (cap.check_cap_shear, WEB | {"l": 9000}, "l"),
        (cap.check_cap_shear, WEB | {"l": 6000, "Vd": 4000}, "Vd"),
        (cap.check_cap_shear, WEB | {"l": 6000, "edition": 2010}, "edition"),
        (cap.check_cap_cantilever, ARM | {"x": 1700}, "x"),
        (cap.check_cap_cantilever, ARM | {"Fd": 3200}, "Fd"),
        (cap.check_cap_cantilever, ARM | {"bc": 1.2}, "bc"),
    ],
)
def test_impossible_input_is_refused_by_name(check, arguments, name):
    with pytest.raises(InputError, match=f"^{name} = "):
        check(**arguments)


def test_slips_of_unit_that_would_pass_are_refused():
    with pytest.raises(InputError, match="^x = 0.6 "):
        cap.check_cap_cantilever(**ARM | {"x": 0.6})
    with pytest.raises(InputError, match="^Asv "):
        cap.check_cap_shear(**WEB | {"l": 6000, "Asv": 452_000})
