import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook.jtg import flexure
from rcbook.jtg.shear import check_shear
from rcbook.jtg.torsion import Shape, check_torsion, design_torsion
from rcbook.units import kN, kNm

BEAM = {"shape": Shape(b=400, h=800), "cover": 28, "stirrup": 12, "concrete": "C40", "steel": "HRB400", "edition": 2018}
BEAM |= {"gamma0": 1}
CAGE = BEAM | {"sv": 100, "Ast": 2946, "Td": 95 * kNm}
SHEARED = CAGE | {"As": 1963.5, "a_s": 50, "Vd": 300 * kN, "Td": 40 * kNm}
PRESTRESS = {"Np0": 1000 * kN, "ep0": 100, "A0": 330_000, "Ast": 4100}
I_SHAPE = Shape(b=250, h=1300, bf_prime=1600, hf_prime=150, bf=650, hf=200)
BOX = Shape(b=1400, h=1200, t_web=200, t_slab=200)


def test_moduli_match_anonymous_web_answers_for_the_building_code():
    assert Shape(b=150, h=300).moduli().Wt == pytest.approx(2.8125e6)
    tee = Shape(b=250, h=500, bf_prime=400, hf_prime=150).moduli()
    assert (tee.Wtw, tee.Wtf_prime, tee.Wt) == pytest.approx((13_020_833, 1_687_500, 14_708_333), abs=1)
    assert 56.6e6 <= Shape(b=500, h=800, t_web=100, t_slab=100).moduli().Wt < 56.7e6
    assert Shape(b=300, h=500, bf_prime=600, hf_prime=80, bf=800, hf=80).moduli().Wt == pytest.approx(20_496_000)


@given(b=st.integers(300, 3000), h=st.integers(300, 3000), t=st.none() | st.integers(20, 140))
def test_the_modulus_is_twice_the_sand_heap_either_way_up(b, h, t):
    middles = (np.arange(300) + 0.5) / 600
    height = np.minimum(np.minimum.outer(b * middles, h * middles), t or np.inf)
    assert Shape(b=b, h=h, t_web=t, t_slab=t).moduli().Wt == pytest.approx(2 * height.mean() * b * h, rel=0.005)


def test_each_wall_of_a_box_is_compared_with_its_own_length():
    assert Shape(b=1000, h=2000, t_web=300, t_slab=200).moduli().beta_a == pytest.approx(0.6)
    assert Shape(b=2000, h=1000, t_web=200, t_slab=300).moduli().beta_a == pytest.approx(0.6)
    assert Shape(b=1000, h=1000, t_web=300, t_slab=300).moduli().beta_a == 1


def test_pure_torsion_by_hand():
    calc = check_torsion(**CAGE)  # core 320 x 720; 0.35 x 1.65 x 53.33; 1.2 x 1.1191 x 373.2 x 0.2304
    assert (calc.zeta, calc.Tc / kNm, calc.Ts / kNm) == pytest.approx((1.2523, 30.8, 115.48), rel=2e-4)
    assert (calc.rho_sv_min, calc.Ast_min) == pytest.approx((0.003067, 1427.4), rel=2e-4)
    assert calc.ok and calc.governs == "both steels yield"
    assert check_torsion(**CAGE | {"Td": -147 * kNm}).failures == ["Strength in torsion"]


def test_surplus_steel_of_either_kind_is_not_counted():
    bars, more_bars = (check_torsion(**CAGE | {"Ast": Ast}) for Ast in (4100, 6000))
    assert bars.Tu == more_bars.Tu and bars.governs == "stirrups yield first"
    ties, more_ties = (check_torsion(**CAGE | {"Ast": 1500, "sv": sv}) for sv in (80, 60))
    assert ties.Tu == pytest.approx(more_ties.Tu) and ties.governs == "bars yield first"
    assert check_torsion(**CAGE | {"Ast": 0}).Ts == 0


def test_a_strength_ratio_below_its_range_fails_however_strong_the_beam():
    calc = check_torsion(**CAGE | {"Ast": 1693.8, "sv": 50, "Td": 60 * kNm})  # 1693.8 x 50 / (113.1 x 2080)
    [fault] = [c for c in calc.conditions if not c.ok]
    assert (fault.clause, fault.limit, calc.zeta) == ("5.5.1", pytest.approx(0.36, rel=1e-3), fault.limit)
    assert calc.Tu > calc.T
    assert check_torsion(**CAGE | {"Ast": 2824, "sv": 50, "Td": 60 * kNm}).ok
    assert "The bars match the stirrups" in check_torsion(**SHEARED | {"Ast": 1500, "sv": 50}).failures


def test_more_shear_does_not_cure_the_strength_ratio():
    member = SHEARED | {"Ast": 1500, "sv": 80, "Td": 50 * kNm}  # 1500 x 80 / (113.1 x 2080) with the whole stirrup
    assert check_torsion(**member | {"Vd": 0}).failures == ["The bars match the stirrups"]
    sheared = check_torsion(**member | {"Vd": 450 * kN})
    [fault] = [c for c in sheared.conditions if not c.ok]
    assert sheared.zeta > 0.6 and (fault.clause, fault.limit) == (OWN, pytest.approx(0.5101, rel=1e-3))
    assert check_torsion(**member | {"Vd": 450 * kN, "Ast": 1770}).ok


@pytest.mark.parametrize(("change", "demand"), [({"Ast": 1200, "sv": 130}, 1427.4), ({"sv": 200}, 0.003067)])
def test_more_shear_lowers_the_minima_only_for_a_slight_torque(change, demand):
    [fault] = [c for c in check_torsion(**SHEARED | change | {"Td": 16 * kNm}).conditions if not c.ok]
    assert (fault.clause, fault.demand) == (OWN, pytest.approx(demand, rel=2e-4))
    assert check_torsion(**SHEARED | change | {"Td": 15 * kNm}).ok  # 0.175 x 1.65 x 53.33 = 15.4


def test_a_design_adds_bars_to_match_stirrups_that_the_support_closes_up():
    design = design_torsion(**BEAM | {"stirrup": 16}, Td=50 * kNm, near_support=True)
    assert (design.sv, design.Ast) == pytest.approx((100, 0.6 * 2.0106 * 2048), rel=1e-4)


@pytest.mark.parametrize(
    ("shape", "part", "bars"),
    [(Shape(b=380, h=800), "web", 2), (Shape(b=400, h=800), "web", 3), (BOX, "web", 6), (I_SHAPE, "top flange", 5)],
)
def test_the_top_and_bottom_bars_are_within_300_mm_too(shape, part, bars):
    assert design_torsion(**BEAM | {"shape": shape}, part=part, Td=40 * kNm).n_row == bars


def test_the_bars_spacing_is_checked_if_it_is_given():
    assert check_torsion(**CAGE, s_bar=300).ok
    assert check_torsion(**CAGE, s_bar=306).failures == ["Spacing of the longitudinal bars"]
    assert "Spacing of the longitudinal bars (9.3.13)" in check_torsion(**CAGE).not_checked


@pytest.mark.parametrize(
    ("change", "clause"),
    [({"concrete": "C20"}, "3.1.2"), ({"stirrup_steel": "HRB335"}, "3.2.1"), ({"cover": 15}, "9.1.1"),
     ({"stirrup": 8, "d": 36, "sv": 60}, "9.3.12"), ({"a_s": 35}, "9.3.13"), ({"a_s": 50, "d": 25}, "9.3.13"),
     ({"cover": 20, "d": 36}, "9.1.1"), ({"cover": 20, "stirrup": 8, "sv": 60, "edition": 2004}, "9.1.1"),
     ({"shape": Shape(b=400, h=800, bf_prime=800, hf_prime=70)}, "9.2.1, 9.3.2"),
     ({"shape": Shape(b=600, h=800, t_web=150, t_slab=200)}, "9.3.2"),
     ({"shape": Shape(b=600, h=800, t_web=200, t_slab=180)}, "9.3.2")],
)  # fmt: skip
def test_a_light_torque_does_not_excuse_the_detailing(change, clause):
    member = BEAM | {"Td": 20 * kNm} | change
    check = check_torsion(**{"sv": 100, "Ast": 2946} | member)
    design = design_torsion(**{name: value for name, value in member.items() if name != "sv"})
    for calc in (check, design):
        assert [c.clause for c in calc.conditions if not c.ok] == [clause]


@pytest.mark.parametrize(("t_web", "t_slab"), [(400, 200), (160, 300)])
def test_walls_that_differ_are_held_to_the_sand_heap(t_web, t_slab):
    x, y = np.meshgrid(np.arange(1, 700, 2), np.arange(1, 600, 2))
    from_void = np.hypot(np.maximum(x - 700 + t_web, 0), np.maximum(y - 600 + t_slab, 0))
    heap = 32 * np.minimum(np.minimum(700 - x, 600 - y), min(t_web, t_slab) + from_void).sum()
    box = BEAM | {"shape": Shape(b=1400, h=1200, t_web=t_web, t_slab=t_slab), "stirrup": 20, "sv": 70, "Ast": 22_000}
    below, above = (check_torsion(**box, Td=share * 0.51 * 40**0.5 * heap) for share in (0.995, 1.005))
    assert below.ok and [c.clause for c in above.conditions if not c.ok] == [OWN]


def test_the_torque_may_be_left_out_unless_there_is_a_shear():
    calc = check_torsion(**CAGE | {"Td": None})
    assert calc.ok and calc.Tu == check_torsion(**CAGE).Tu and "Strength in torsion (5.5.1)" in calc.not_checked
    with pytest.raises(InputError, match="^Td "):
        check_torsion(**SHEARED | {"Td": None})


@pytest.mark.parametrize("grows", ["Td", "Vd", "Td Vd"])
@settings(max_examples=25)
@given(sv=st.floats(50, 250), Ast=st.floats(800, 2500), T=st.floats(16, 60), V=st.floats(100, 400))
def test_more_load_never_turns_a_fail_into_a_pass(grows, sv, Ast, T, V):
    member = SHEARED | {"sv": sv, "Ast": Ast, "Td": T * kNm, "Vd": V * kN}
    steps = [{name: k * member[name] for name in grows.split()} for k in (0, 0.3, 0.6, 0.9, 1.2, 1.6, 2)]
    verdicts = [check_torsion(**member | loads).ok for loads in steps]
    assert verdicts == sorted(verdicts, reverse=True)


def test_too_much_of_both_steels_crushes_the_concrete():
    calc = check_torsion(**CAGE | {"Ast": 6000, "sv": 50})  # 0.51 x 6.3246 x 53.33
    assert calc.Tu / kNm == pytest.approx(172.03, rel=1e-4)
    assert calc.ok and calc.governs == "concrete crushes first"


@pytest.mark.parametrize("Vd", [0, 30 * kN])
@pytest.mark.parametrize("part", I_SHAPE.parts)
def test_with_no_torque_no_steel_is_asked_for_torsion(part, Vd):
    member = BEAM | {"shape": I_SHAPE, "part": part, "Td": 0, "Vd": Vd, "Md": 300 * kNm, "a_s": 60}
    design = design_torsion(**member)
    assert (design.Ast, design.rho_sv_min) == pytest.approx((0, 0.0011))
    assert check_torsion(**member, sv=design.sv, Ast=0, As=design.As).ok


def test_stirrups_count_for_330_mpa_at_most():
    assert check_torsion(**CAGE, stirrup_steel="HRB500").Tu == check_torsion(**CAGE).Tu


def test_the_reduction_factor_matches_femotion_and_keeps_to_its_range():
    assert check_torsion(**SHEARED).beta_t == pytest.approx(0.9)
    assert check_torsion(**SHEARED | {"Td": 5 * kNm}).beta_t == 0.5
    assert check_torsion(**SHEARED | {"Vd": 50 * kN}).beta_t == 1


def test_shear_and_torsion_by_hand():
    calc = check_torsion(**SHEARED | {"gamma0": 1.1})  # (1.1 / 0.41)² / (2.3927 x 6.3246 x 330) x 200
    assert (calc.a_V, calc.a_T, calc.Tc / kNm) == pytest.approx((0.2883, 0.8427, 27.72), rel=3e-4)
    assert (calc.tau, calc.rho_sv_min, calc.Ast_min) == pytest.approx((1.925, 0.002673, 1141.9), rel=3e-4)


def test_with_no_torque_the_shear_is_that_of_chapter_4():
    calc = check_torsion(**SHEARED | {"Td": 0})
    same = {name: SHEARED[name] for name in ("As", "a_s", "Vd", "sv", "concrete", "steel", "edition", "gamma0")}
    shear = check_shear(b=400, h=800, Asv=2 * calc.Asv1, **same)
    assert (calc.Vu, calc.rho_sv_min, calc.Ast_min) == pytest.approx((shear.Vcs, shear.rho_sv_min, 0))


def test_the_editions_differ_in_the_least_ratio():
    least = [check_torsion(**SHEARED | {"Td": 0, "edition": edition}).rho_sv_min for edition in (2004, 2018)]
    assert least == pytest.approx([0.0012, 0.0011])


def test_stirrups_are_not_used_twice():
    both = SHEARED | {"Vd": 520 * kN, "Td": 75 * kNm, "sv": 130, "Ast": 1500}
    assert check_torsion(**both | {"Vd": 0}).ok and check_torsion(**both | {"Td": 0}).ok
    assert check_torsion(**both).failures == ["Strength in torsion"]


@pytest.mark.parametrize(
    ("change", "governs"),
    [
        ({"Td": 130 * kNm}, "section too small"),
        ({"Vd": 2000 * kN}, "section too small"),
        ({"Md": 600 * kNm}, "bending"),
        ({"Vd": 700 * kN, "sv": 150}, "shear"),
        ({"Ast": 500}, "detailing"),
        ({"sv": 250}, "detailing"),
        ({"sv": 120, "near_support": True}, "detailing"),
        ({"shape": Shape(b=3000, h=1200, t_web=200, t_slab=200)}, "walls too thin"),
        ({"shape": Shape(b=160, h=1300, bf_prime=1000, hf_prime=150)}, "walls too thin"),
    ],
)
def test_a_failure_says_what_governs(change, governs):
    calc = check_torsion(**SHEARED | change)
    assert (calc.ok, calc.governs) == (False, governs) and calc.Tu >= 0


def test_a_low_stress_needs_only_the_minimum():
    calc = design_torsion(**BEAM, Td=40 * kNm)
    assert (calc.sv, calc.Ast, calc.governs) == (180, calc.Ast_min, "minimum stirrups")
    assert check_torsion(**CAGE | {"Td": 40 * kNm}).governs == "nominal steel"


def test_the_parts_share_the_whole_torque_and_only_the_web_takes_shear():
    web, top, bottom = (check_torsion(**SHEARED | {"shape": I_SHAPE}, part=part) for part in I_SHAPE.parts)
    moduli = np.array([38.0208, 10.125, 8.0])  # the top flange counts for 6 x 150 of its 1350
    torques = [web.T, top.T, bottom.T]
    assert torques == pytest.approx(40 * kNm * moduli / moduli.sum(), rel=1e-5)
    assert web.beta_t < 1 and (top.beta_t, top.a_V, top.Acor) == (1, 0, 820 * 70)
    assert (top.Tc, top.rho_sv) == pytest.approx((0.35 * 1.65 * 10.125e6, 2 * 113.1 / (150 * 100)), rel=1e-4)


def test_a_box_by_hand():
    calc = check_torsion(**SHEARED | {"shape": BOX, "Td": 200 * kNm, "Vd": 600 * kN, "legs": 4, "Ast": 7000})
    assert calc.Wt == pytest.approx(2 * 200 * 1200 * 1000 + 2 * 200**3 / 3)
    assert (calc.b, calc.beta_a, calc.beta_t, calc.Tc / kNm) == pytest.approx((400, 0.5714, 0.7877, 126.16), rel=2e-4)
    assert calc.Mu == flexure.check_tee(
        b=400, h=1200, bf_prime=1400, hf_prime=200, As=1963.5, a_s=50, concrete="C40", steel="HRB400"
    ).Mu  # fmt: skip


def test_prestress_adds_its_term_up_to_a_cap():
    plain = check_torsion(**CAGE | {"Ast": 4100}).Tc
    assert check_torsion(**CAGE | PRESTRESS).Tc - plain == pytest.approx(8.081 * kNm, rel=1e-4)
    assert check_torsion(**CAGE | PRESTRESS | {"Np0": 3000 * kN}).Tc - plain == pytest.approx(14.72 * kNm)
    sheared = check_torsion(**SHEARED | PRESTRESS, alpha2=1.25)
    assert (sheared.Tc, sheared.alpha) == pytest.approx((0.9 * (plain + 8.081 * kNm), 1.25), rel=1e-4)


@pytest.mark.parametrize("change", [{"ep0": 140}, {"ep0": -140}, {"Ast": 3900}])
def test_prestress_counts_only_near_the_centroid_and_with_enough_bars(change):
    calc = check_torsion(**SHEARED | PRESTRESS | change, alpha2=1.25)
    assert (calc.Tc, calc.alpha) == pytest.approx((27.72 * kNm, 1))


@pytest.mark.parametrize(
    ("change", "governs"),
    [
        ({"Td": 200 * kNm}, "section too small"),
        ({"Td": 170 * kNm, "stirrup": 8}, "stirrups too small"),
        ({"Td": 50 * kNm, "Md": 3000 * kNm, "a_s": 60}, "bending"),
        ({"Td": 50 * kNm, "Md": 400 * kNm, "a_s": 60, "As": 800}, "bending"),
    ],
)
def test_a_design_that_cannot_be_made_says_why(change, governs):
    calc = design_torsion(**BEAM | change)
    assert (calc.ok, calc.governs) == (False, governs)


@settings(max_examples=150)
@given(
    shape=st.sampled_from([
        Shape(b=400, h=800), Shape(b=900, h=350), I_SHAPE, BOX,
        Shape(b=1400, h=1200, t_web=300, t_slab=200, bf_prime=3000, hf_prime=200),
    ]),
    stresses=st.tuples(*[st.just(0) | st.floats(0.05, 1.7)] * 3),
    grades=st.sampled_from([("C30", "HRB335", 2004), ("C40", "HPB300", 2018), ("C50", "HRB500", 2018)]),
    stirrup=st.sampled_from([8, 12, 16]),
    legs=st.sampled_from([2, 4]),
    zeta=st.floats(0.6, 1.7),
    gamma0=st.sampled_from([0.9, 1.1]),
    near_support=st.booleans(),
)  # fmt: skip
def test_every_design_passes_its_own_check(shape, stresses, grades, stirrup, legs, zeta, gamma0, near_support):
    sizes = shape.moduli()
    member = dict(zip(("concrete", "steel", "edition"), grades, strict=True))
    member |= {"shape": shape, "cover": 30, "stirrup": stirrup, "legs": legs, "a_s": 60, "gamma0": gamma0}
    member |= {"Td": stresses[0] * sizes.Wt, "Vd": stresses[1] * sizes.b * shape.h}
    member |= {"Md": stresses[2] * sizes.b * shape.h**2, "near_support": near_support}
    for part in shape.parts:
        design = design_torsion(**member, part=part, zeta=zeta)
        assume(design.ok)
        check = check_torsion(**member, part=part, sv=design.sv, Ast=design.Ast, As=design.As)
        assert check.failures == [] and all(c.clause for c in check.conditions + design.conditions)
        assert 2 * (design.Ast_row + design.n_side * design.Ast_side) == pytest.approx(design.Ast)
        for_strength = zeta * design.fsv * design.a_T * design.Ucor / design.fsd
        if design.governs == "strength" and design.Ast == pytest.approx(for_strength) and zeta > 0.75:
            assert not check_torsion(**member, part=part, sv=design.sv + 11, Ast=design.Ast, As=design.As).ok


@given(sv=st.floats(50, 400), Ast=st.floats(0, 8000), more=st.floats(1, 2))
def test_more_steel_never_weakens_a_reinforced_beam(sv, Ast, more):
    before = check_torsion(**SHEARED | {"sv": sv, "Ast": Ast}).Tu * (1 - 1e-12)
    assert check_torsion(**SHEARED | {"sv": sv / more, "Ast": Ast}).Tu >= before
    assert check_torsion(**SHEARED | {"sv": sv, "Ast": Ast * more}).Tu >= before


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"Td": 40}, "Td"), ({"Td": math.nan}, "Td"), ({"Vd": 300}, "Vd"), ({"Md": 400}, "Md"), ({"Md": -1e8}, "Md"),
        ({"sv": 0.1}, "sv"), ({"Ast": -1}, "Ast"), ({"As": 0}, "As"), ({"a_s": None}, "a_s"), ({"a_s": 900}, "a_s"),
        ({"cover": 190}, "cover"), ({"stirrup": 113}, "stirrup"), ({"legs": 1}, "legs"), ({"shape": 400}, "shape"),
        ({"part": "top flange"}, "part"), ({"edition": 2010}, "edition"), ({"alpha2": 1.25}, "Np0"),
        ({"Np0": 1e6}, "ep0"), (PRESTRESS | {"Np0": 1000}, "Np0"), (PRESTRESS | {"Np0": -1e6}, "Np0"),
        (PRESTRESS | {"A0": 0.33}, "A0"), (PRESTRESS | {"Md": 1e8}, "Md"),
    ],
)  # fmt: skip
def test_impossible_input_is_refused_by_name(change, name):
    with pytest.raises(InputError, match=f"^{name} "):
        check_torsion(**SHEARED | change)


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"b": 0.4}, "b"), ({"t_web": 100}, "t_slab"), ({"t_web": 200, "t_slab": 100}, "t_web"),
        ({"hf": 100}, "bf"), ({"bf_prime": 300, "hf_prime": 100}, "bf_prime"),
        ({"bf_prime": 900, "hf_prime": 400, "bf": 900, "hf": 400}, "hf_prime"),
    ],
)  # fmt: skip
def test_an_impossible_shape_is_refused_by_name(change, name):
    with pytest.raises(InputError, match=f"^{name} "):
        Shape(**{"b": 400, "h": 800} | change)


def test_a_strength_ratio_outside_the_codes_range_is_refused():
    with pytest.raises(InputError, match="^zeta "):
        design_torsion(**BEAM, Td=95 * kNm, zeta=2)
