"""Bending strength with tendons, against hand calculations and the section solver."""

from dataclasses import replace

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook.examples import service_girder
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.flexure import balanced_depth, check_flexure
from rcbook.section import shapes
from rcbook.units import kNm

RECTANGLE = shapes.rectangle(b=400, h=1000)
TEE = shapes.tee(b=200, h=1500, bf_prime=1000, hf_prime=120)
THIN_TOP = shapes.box(b=1240, h=800, web=150, top=70, bottom=160)


def state(outline=RECTANGLE, sigma_p0=1100, sigma_p0_prime=None, **sizes):
    sizes = {"concrete": "C50", "tendon": "strand 1860", "Ap": 1400, "a_p": 100} | sizes
    section = PrestressedSection(outline=outline, method="pretensioned", **sizes)
    top = {"sigma_pe_prime": sigma_p0_prime, "sigma_l4_prime": 0} if sigma_p0_prime else {}
    return prestress(section=section, sigma_pe=sigma_p0, sigma_l4=0, **top)


def check(Md=None, member_class="full", **sizes):
    return check_flexure(state=state(**sizes), Md=Md, member_class=member_class, gamma0=1)


def broken(calc):
    return [each.clause for each in calc.conditions if not each.ok]


def tee(*underside, b=200, h=1500):
    right = [(b / 2, 0), *((b / 2 + out, h - down) for out, down in underside), (b / 2 + underside[-1][0], h)]
    return right + [(-x, y) for x, y in reversed(right)]


@pytest.mark.parametrize(
    ("change", "clauses"),
    [
        ({"concrete": "C40"}, []), ({"concrete": "C30"}, ["3.1.2"]), ({"steel": "HRB335"}, []),
        ({"steel": "HRB335", "As": 500, "a_s": 50}, ["3.2.1"]), ({"a_p": 20}, ["9.1.1"]),
        ({"sigma_p0": 1209}, []), ({"sigma_p0": 1250}, ["7.1.5"]), ({"Ap": 2000, "sigma_p0": 1450}, ["6.1.4", "7.1.5"]),
        ({"Ap_prime": 200, "a_p_prime": 60, "sigma_p0_prime": 1450}, ["6.1.4", "7.1.5"]),
        ({"Ap": 2300, "sigma_p0": 700}, []), ({"Ap": 2300, "sigma_p0": 300}, [OWN]),
        ({"outline": TEE}, ["9.3.2"]), ({"outline": tee((0, 150), (400, 150))}, []),
        ({"outline": tee((0, 150), (90, 120), (400, 120))}, []),
        ({"outline": tee((0, 200), (80, 120), (400, 120))}, ["9.3.2"]),  # steeper than 1 in 3
        ({"outline": tee((0, 150), (400, 150), b=150)}, ["9.3.2"]),
        ({"outline": tee((0, 300), (400, 300), b=160, h=2800), "Ap": 5000, "a_p": 200}, ["9.3.2"]),
        ({"outline": [(-150, 0), (150, 0), (250, 1000), (-250, 1000)]}, []), ({"outline": shapes.circle(d=1000)}, []),
        ({"outline": THIN_TOP[0], "holes": THIN_TOP[1]}, ["9.2.1"]),
    ],
)  # fmt: skip
def test_what_the_section_shows_is_checked(change, clauses):
    assert broken(check(**change)) == clauses


def hollow(b, h, web, slab):
    return dict(zip(("outline", "holes"), shapes.box(b=b, h=h, web=web, top=slab, bottom=slab), strict=True))


@pytest.mark.parametrize(
    ("change", "clauses"),
    [
        (hollow(1000, 1400, 160, 200), []), (hollow(1000, 1400, 150, 200), ["9.3.2"]),
        (hollow(1000, 1400, 160, 190), ["9.3.2"]), (hollow(1240, 800, 150, 120), []),
        ({"outline": [(x, -y) for x, y in tee((0, 160), (300, 160), b=200)]}, []),
        ({"outline": [(x, -y) for x, y in tee((0, 160), (300, 160), b=150)]}, ["9.3.2"]),
        ({"outline": [(x, -y) for x, y in tee((0, 140), (300, 140), b=200)]}, ["9.3.2"]),
        ({"outline": tee((0, 150), (900, 150))}, []), ({"outline": tee((0, 150), (950, 150))}, ["4.3.3"]),
        ({"As": 2500, "a_s": 45}, []), ({"As": 2500, "a_s": 25}, ["9.3.3, 9.4.4, 9.4.9"]),
    ],
)  # fmt: skip
def test_walls_flanges_either_way_up_and_room_for_the_steel(change, clauses):
    assert [clause for clause in broken(check(**change)) if clause not in ("5.2.2", "9.1.13")] == clauses


def test_a_wide_box_is_one_if_it_is_said_to_be():
    wide = state(**hollow(1240, 800, 150, 120), Ap=2000)
    said = [check_flexure(state=wide, member_class="full", box=box) for box in (None, False, True)]
    assert [broken(each) for each in said] == [[], [], ["9.3.2", "9.3.2"]]
    assert len(said[0].not_checked) == len(said[1].not_checked) + 1


def test_known_losses_are_added_back_to_find_the_jacking_stress():
    kept = {"section": state().section, "sigma_pe": 1200, "sigma_l4": 80}
    checks = [check_flexure(state=prestress(**kept, sigma_l6=loss), member_class="full") for loss in (115, 120)]
    assert [broken(calc) for calc in checks] == [[], ["6.1.4"]]


def test_a_block_that_overrates_a_thick_flange_does_not_pass():
    thick = {"outline": tee((0, 440), (900, 440), h=1360), "Ap": 15_600, "a_p": 260, "sigma_p0": 620}
    calc = check(**thick)
    assert calc.Mu > 1.035 * calc.Mu_s
    assert [broken(check(Md, **thick)) for Md in (calc.Mu_s, calc.Mu)] == [[], [OWN]]


def test_vertical_prestress_allows_a_more_slender_web():
    deep = state(tee((0, 300), (400, 300), b=160, h=2800), Ap=5000, a_p=200)
    assert check_flexure(state=deep, member_class="full", vertical_prestress=True).ok


def test_the_least_steel_takes_the_cracking_moment_of_its_own_clause():
    section = replace(service_girder.state(strands=30).section, a_p=300, As=0)
    calc = check_flexure(state=prestress(section=section, sigma_pe=1100), member_class="full")
    assert calc.Mcr == pytest.approx(6364 * kNm, abs=kNm)
    assert broken(calc) == ["9.1.13"]


@pytest.mark.parametrize(("grade", "printed"), [("C40", 0.4), ("C55", 0.38), ("C70", 0.36), ("C75", 0.35)])
def test_the_table_and_the_formula_at_a_usual_prestress(grade, printed):
    assert balanced_depth(concrete=grade, tendon="wire 1570") == printed
    assert balanced_depth(concrete=grade, tendon="strand 1860", sigma_p0=1000) == pytest.approx(printed, abs=0.011)


def test_a_threaded_bar_has_no_offset_and_no_cell_above_c70():
    assert balanced_depth(concrete="C50", tendon="threaded bar 930", sigma_p0=440) == pytest.approx(0.8 / 1.5)
    assert balanced_depth(concrete="C50", tendon="threaded bar 930", sigma_p0=900) == 0.8
    with pytest.raises(InputError, match="C80 is beyond table"):
        balanced_depth(concrete="C80", tendon="threaded bar 930")


def test_a_rectangle_by_hand():
    calc = check(Md=1400 * kNm)  # 1764 kN over 22.4 x 400, at a lever arm of 900 - 98.44
    assert (calc.x, calc.Mu / kNm) == pytest.approx((196.875, 1413.96), abs=0.01)
    assert calc.ok and calc.governs == "rectangular block"
    assert not check(Md=1420 * kNm).ok


def test_a_tee_with_bars_by_the_codes_formula():
    calc = check(outline=TEE, Ap=2500, a_p=150, As=1000, a_s=50)
    h0 = 1500 - (3150 * 150 + 330 * 50) / 3480
    x = (3480e3 - 22.4 * 800 * 120) / (22.4 * 200)
    assert (calc.x, calc.h0) == pytest.approx((x, h0))
    assert calc.Mu == pytest.approx(22.4 * (200 * x * (h0 - x / 2) + 800 * 120 * (h0 - 60)))
    assert calc.governs == "flanged block"


def test_b_is_always_the_web():
    calc = check(outline=TEE, member_class="A")
    assert (calc.b, calc.bf_prime, calc.x) == pytest.approx((200, 1000, 78.75))


def test_top_tendons_that_still_pull_lower_the_strength():
    calc = check(Ap_prime=400, a_p_prime=60, sigma_p0_prime=1190)
    x = (1764e3 + 800 * 400) / 8960
    assert calc.Mu == pytest.approx(8960 * x * (900 - x / 2) - 800 * 400 * 840)
    assert calc.Mu < check().Mu


def test_both_forms_of_clause_5_2_4():
    top = {"As_prime": 4000, "a_s_prime": 80, "Ap_prime": 400, "a_p_prime": 120}
    pulling, pushing = check(**top, sigma_p0_prime=890), check(**top, sigma_p0_prime=190)
    assert pulling.Mu == pytest.approx(1764e3 * 820 + 500 * 400 * 40)
    assert pushing.Mu == pytest.approx(1764e3 * (900 - (1320 * 80 + 80 * 120) / 1400))
    assert pulling.governs == pushing.governs == "x < 2a′"


def test_deep_top_bars_are_ignored_if_that_gives_more():
    for depth, governs in ((150, "top steel ignored"), (200, "rectangular block")):
        calc = check(As_prime=500, a_s_prime=depth)
        assert (calc.Mu, calc.governs) == (pytest.approx(check().Mu), governs)


def test_an_over_reinforced_section_keeps_the_balanced_block():
    calc = check(Ap=3000)
    assert not calc.ok and calc.governs == "over-reinforced"
    assert calc.Mu == pytest.approx(8960 * 360 * 720)


def test_an_over_reinforced_section_with_little_prestress_has_less():
    slack = state(Ap=2700, sigma_p0=200)
    calc = check_flexure(state=slack, Md=0, member_class="full")
    assert calc.governs == "over-reinforced" and calc.x < calc.xb
    assert calc.Mu == pytest.approx(slack.for_solver().capacity().Mx, rel=0.01)


def test_both_minima():
    light = check(Ap=150)
    assert light.Mu < light.Mcr and not light.ok and light.governs == "minimum steel"
    assert check(outline=TEE, member_class="A").As_min == pytest.approx(0.003 * 200 * 1400)
    assert check(member_class="B").failures == ["Minimum bars"]
    assert check(member_class="B", As=1200, a_s=100).ok


def test_tendons_near_the_axis_take_the_stress_of_plane_sections():
    high = state(Ap=700, a_p=700, As=3000, a_s=50, sigma_p0=900)
    calc = check_flexure(state=high, Md=0, member_class="full")
    solved = high.for_solver().capacity()
    assert calc.governs == "steel does not yield"
    assert calc.sigma_p == pytest.approx(-solved.bar_stresses[0], rel=0.01)
    assert calc.Mu == pytest.approx(solved.Mx, rel=0.01)


def test_a_section_at_a_support_with_its_tendons_above_the_centroid():
    calc = check(Md=0, outline=TEE, a_p=1000)
    assert calc.Mu == pytest.approx(1764e3 * (500 - 78.75 / 2))
    assert calc.M == 0


@given(
    shape=st.sampled_from([(RECTANGLE, ()), (TEE, ()), shapes.box(b=1000, h=800, web=120, top=100, bottom=160)]),
    Ap=st.floats(400, 3000),
    As=st.sampled_from([0, 1500]),
    As_prime=st.sampled_from([0, 600, 3000]),
    top=st.sampled_from([None, 300, 1100]),
    sigma_p0=st.floats(700, 1250),
)
def test_the_block_is_close_to_the_solver(shape, Ap, As, As_prime, top, sigma_p0):
    beam = state(shape[0], sigma_p0, top, holes=shape[1], Ap=Ap, As=As, a_s=50, As_prime=As_prime, a_s_prime=45,
                 Ap_prime=200 if top else 0, a_p_prime=60)  # fmt: skip
    calc = check_flexure(state=beam, member_class="full")
    assert all(each.clause for each in calc.conditions)
    assume(calc.governs != "over-reinforced")
    assert 0.96 < calc.Mu / beam.for_solver().capacity().Mx < 1.012


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"Md": 1400}, "N·mm"),
        ({"Md": -1e9}, "negative"),
        ({"Md": float("nan")}, "Md"),
        ({"member_class": "C"}, "member_class"),
        ({"gamma0": 11}, "gamma0"),
        ({"state": state().section}, "state is a PrestressedSection"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        check_flexure(**{"state": state(), "Md": 0, "member_class": "full"} | change)
