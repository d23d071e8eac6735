"""Bending checks and designs, against printed examples, hand calculations and the section solver."""

from dataclasses import replace
from functools import partial

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from rcbook import InputError, materials
from rcbook.calculation import OWN
from rcbook.jtg.flexure import check_rectangle, check_tee, design_rectangle, design_tee
from rcbook.jtg.strengths import strengths
from rcbook.section import Bar, Section, shapes
from rcbook.units import kNm

C30 = {"concrete": "C30", "steel": "HRB400"}
BEAM = {"b": 300, "h": 600, "a_s": 40, **C30}
TEE = {"b": 200, "h": 1000, "a_s": 100, "bf_prime": 800, "hf_prime": 100, **C30}


def test_the_inputs_of_another_programs_examples():
    """Its inputs, with answers worked from the clauses; they are not published figures."""
    beam = check_rectangle(**BEAM, As=materials.bar_area(d=25, count=4))
    assert (beam.x, beam.Mu / kNm) == (pytest.approx(156.5, abs=0.05), pytest.approx(312.15, abs=0.005))
    girder = check_tee(b=1000, h=2500, a_s=100, bf_prime=12_000, hf_prime=280, As=40_000,
                       concrete="C50", steel="HRB400")  # fmt: skip
    assert (girder.x, girder.Mu / kNm) == (pytest.approx(49.1, abs=0.05), pytest.approx(31_356, abs=0.5))
    assert (beam.governs, girder.governs) == ("singly reinforced", "block in the flange")


def test_a_lecture_slide_on_the_bridge_code():
    """Anonymous, and seen only as a search excerpt.

    download.cucdc.com/wenku/page/1406a953d8384197942e0c4701020683.html
    """
    assert design_rectangle(b=200, h=500, a_s=40, Md=120 * kNm, gamma0=1, **C30).x == pytest.approx(107, abs=0.5)


def test_a_lecture_slide_with_compression_bars_and_the_building_codes_strengths():
    """Anonymous, and seen only as a search excerpt.

    download.cucdc.com/wenku/page/69e361f3fd9a47beb1139f919da1c037.html
    """
    concrete = replace(materials.concrete("C25"), fcd=11.9)
    steel = replace(materials.steel("HRB335"), fsd=300, fsd_prime=300)
    design = design_rectangle(
        b=200, h=500, a_s=60, a_s_prime=35, Md=210 * kNm, gamma0=1, concrete=concrete, steel=steel
    )
    assert design.Mb / kNm == pytest.approx(183.73, abs=0.005)
    assert design.As_prime == pytest.approx(216.2, abs=0.05)


# By hand, with fcd b = 4140 N/mm, h0 = 560 and xb = 296.8.
@pytest.mark.parametrize(
    ("bars", "governs", "Mu", "ok"),
    [
        ({"As": 2000}, "singly reinforced", 660 * (0.560 - 0.07971), True),
        ({"As": 300}, "minimum steel", 99 * (0.560 - 0.01196), False),
        ({"As": 5000}, "over-reinforced", 4.140 * 296.8 * 0.4116, False),
        ({"As": 3000, "As_prime": 1000, "a_s_prime": 40}, "doubly reinforced", 316.99 + 330 * 0.52, True),
        ({"As": 6000, "As_prime": 1000, "a_s_prime": 40}, "over-reinforced", 505.75 + 330 * 0.52, False),
        ({"As": 2000, "As_prime": 2500, "a_s_prime": 40}, "x < 2a's", 660 * 0.52, True),
        ({"As": 5000, "As_prime": 5000, "a_s_prime": 40}, "x < 2a's", 1650 * 0.52, True),
        ({"As": 600, "As_prime": 600, "a_s_prime": 40}, "compression bars ignored", 198 * (0.56 - 0.02391), True),
        ({"As": 2000, "As_prime": 1000, "a_s_prime": 200}, "singly reinforced", 316.99, True),
    ],
)
def test_each_branch_of_a_rectangle(bars, governs, Mu, ok):
    check = check_rectangle(**BEAM, **bars)
    assert (check.governs, check.ok) == (governs, ok)
    assert check.Mu / kNm == pytest.approx(Mu, rel=1e-4)


# By hand: the overhangs give 828 kN at 850 mm, and the web 2760 N/mm. xb = 477.
@pytest.mark.parametrize(
    ("changes", "governs", "Mu"),
    [
        ({"As": 2000}, "block in the flange", 660 * (0.9 - 0.02989)),
        ({"As": 5000}, "block in the web", 703.8 + 822 * (0.9 - 0.14891)),
        ({"As": 8000}, "over-reinforced", 703.8 + 2.76 * 477 * 0.6615),
        ({"As": 20_000, "hf_prime": 600}, "over-reinforced", 11.04 * 477 * 0.6615),
        ({"As": 400}, "block in the flange", 132 * (0.9 - 0.00598)),  # enough on the web, not on the flange
        ({"As": 4000, "As_prime": 1000, "a_s_prime": 40}, "block in the flange", 990 * (0.9 - 0.04484) + 283.8),
    ],
)
def test_each_branch_of_a_tee(changes, governs, Mu):
    check = check_tee(**TEE | changes)
    assert check.governs == governs
    assert check.Mu / kNm == pytest.approx(Mu, rel=1e-4)


def test_hrb500_is_weaker_in_compression():
    check = check_rectangle(**BEAM | {"steel": "HRB500"}, As=3000, As_prime=1000, a_s_prime=40)
    assert check.x == pytest.approx((1_245_000 - 400_000) / 4140)


def test_the_importance_factor_can_fail_a_section():
    assert check_rectangle(**BEAM, As=2000, Md=300 * kNm, gamma0=1).ok
    assert check_rectangle(**BEAM, As=2000, Md=300 * kNm).failures == ["Strength"]


@pytest.mark.parametrize(
    ("Md", "bars", "governs", "As", "As_prime"),
    [
        (316.99, {}, "singly reinforced", 2000, 0),
        (316.99, {"a_s_prime": 40}, "singly reinforced", 2000, 0),
        (20, {}, "minimum steel", 336, 0),
        (0, {}, "minimum steel", 336, 0),
        (677.35, {"a_s_prime": 40}, "compression bars needed", 4723.5, 1000),
        (677.35, {"a_s_prime": 40, "As_prime": 400}, "compression bars needed", 4723.5, 1000),
        (488.59, {"a_s_prime": 40, "As_prime": 1000}, "doubly reinforced", 3000, 1000),
        (343.2, {"a_s_prime": 40, "As_prime": 2500}, "x < 2a's", 2000, 2500),
        (106.145, {"a_s_prime": 40, "As_prime": 600}, "compression bars ignored", 600, 600),
    ],
)
def test_each_branch_of_a_design(Md, bars, governs, As, As_prime):
    design = design_rectangle(**BEAM, **bars, Md=Md * kNm, gamma0=1)
    assert (design.governs, design.ok) == (governs, True)
    assert (design.As, design.As_prime) == pytest.approx((As, As_prime), rel=2e-4)


@pytest.mark.parametrize(("Md", "bars"), [(510, {}), (5000, {}), (510, {"a_s_prime": 200}), (5e4, {"a_s_prime": 40})])
def test_a_section_that_is_too_small_fails_without_raising(Md, bars):
    design = design_rectangle(**BEAM, **bars, Md=Md * kNm, gamma0=1)
    assert (design.governs, design.ok) == ("section too small", False)
    assert design.As_min == pytest.approx(336)


def test_a_thin_flange_keeps_its_strength_as_top_bars_are_added():
    # By hand at x = 160: the overhangs give 828 kN at 850 mm, the web 441.6 at 820, and the top bars the other 380.4.
    for As_prime in (1153, 3000):
        check = check_tee(**TEE, As=5000, As_prime=As_prime, a_s_prime=80)
        assert check.governs == "x < 2a's"
        assert check.Mu / kNm == pytest.approx(703.8 + (441.6 + 380.4) * 0.82)


@pytest.mark.parametrize("Md", [0.8, 200])
def test_a_moment_in_kilonewton_metres_is_refused_on_a_small_section(Md):
    with pytest.raises(InputError, match="N·mm"):
        design_rectangle(b=150, h=200, a_s=30, Md=Md, **C30)


@st.composite
def sections(draw):
    b, h = draw(st.integers(160, 1000)), draw(st.integers(200, 2000))
    section = {"b": b, "h": h, "a_s": draw(st.integers(30, h // 5))}
    section["concrete"] = draw(st.sampled_from(["C30", "C50", "C70", "C80"]))
    section["steel"] = draw(st.sampled_from(["HPB300", "HRB400", "HRB500"]))
    if draw(st.booleans()):
        section |= {"bf_prime": b + draw(st.integers(0, 2000)), "hf_prime": draw(st.integers(80, h * 2 // 3))}
    if draw(st.booleans()):
        section |= {"a_s_prime": draw(st.integers(30, 90)), "As_prime": draw(st.integers(0, 30)) * b * h / 1000}
    return section


def check_of(section, **more):
    return (check_tee if "bf_prime" in section else check_rectangle)(**section | more)


@settings(max_examples=300)
@given(section=sections(), level=st.integers(0, 100))
@example(section=TEE | {"h": 400, "bf_prime": 2000, "hf_prime": 80, "a_s_prime": 79, "As_prime": 800}, level=20)
def test_every_design_passes_its_own_check_with_nothing_to_spare(section, level):
    fcd = materials.concrete(section["concrete"]).fcd
    Md = level / 120 * fcd * section.get("bf_prime", section["b"]) * (section["h"] - section["a_s"]) ** 2
    design = (design_tee if "bf_prime" in section else design_rectangle)(**section, Md=Md, gamma0=1.1)
    if not design.ok:
        assert design.governs == "section too small"
        return
    bars = {"As_prime": design.As_prime, "Md": Md, "gamma0": 1.1}
    assert check_of(section, As=design.As, **bars).ok
    if more := design.values.get("C_more"):  # these aim at the solver's moment, and leave the rule's margin unused
        bars["As_prime"] = max(design.As_prime - more / design.fsd_prime, 0)
        assert not check_of(section, As=design.As - more / design.fsd, **bars).ok
    else:
        assert not check_of(section, As=0.999 * design.As, **bars).ok


@settings(max_examples=150)
@given(section=sections(), ratio=st.integers(3, 100), more=st.integers(1, 20))
def test_more_steel_never_weakens_a_section_or_adds_more_than_its_own_moment(section, ratio, more):
    As, extra = (share / 1000 * section["b"] * section["h"] for share in (ratio, more))
    before = check_of(section, As=As)
    additions = [{"As": As + extra}]
    if "a_s_prime" in section:
        additions.append({"As": As, "As_prime": section["As_prime"] + extra})
    for bars in additions:
        assert -1e-3 <= check_of(section, **bars).Mu - before.Mu <= before.fsd * extra * before.h0


@settings(max_examples=80)
@given(section=sections(), ratio=st.integers(3, 50))
def test_the_formulas_are_little_above_strain_compatibility(section, ratio):
    b, h, a_s = section["b"], section["h"], section["a_s"]
    check = check_of(section, As=ratio / 1000 * b * h)
    assert check.Mu > 0 and all(condition.clause for condition in check.conditions)
    if not check.ok:
        return
    concrete, steel = strengths(concrete=section["concrete"], steel=section["steel"]).laws()
    bars = [Bar(x=0, y=a_s - h / 2, area=check.As, steel=steel)]
    if check.As_prime:
        bars.append(Bar(x=0, y=h / 2 - check.a_s_prime, area=check.As_prime, steel=steel))
    outline = shapes.tee(b=b, h=h, bf_prime=section.get("bf_prime", b), hf_prime=section.get("hf_prime", h / 2))
    # No lower bound: with little steel the top bars are in tension, and the solver counts their pull.
    exact = Section(outline, concrete=concrete, bars=bars).capacity().Mx
    assert not check_of(section, As=check.As, Md=1.031 * exact, gamma0=1).ok


@pytest.mark.parametrize("grade", ["C30", "C60", "C80"])
@pytest.mark.parametrize("flange", [0.5, 0.7, 0.85, 1, 1.2, 1.6])
@pytest.mark.parametrize("share", [0.74, 0.9, 1])
def test_no_flange_near_the_balanced_depth_passes_much_above_the_solver(grade, flange, share):
    pair = strengths(concrete=grade, steel="HRB400")
    x = share * pair.xi_b * 900
    sizes = {"b": 200, "h": 1000, "bf_prime": 2000, "hf_prime": flange * x}
    As = pair.concrete.fcd * x * (200 + 1800 * min(flange, 1)) / 330
    concrete, steel = pair.laws()
    exact = Section(shapes.tee(**sizes), concrete=concrete, bars=[Bar(x=0, y=-400, area=As, steel=steel)]).capacity().Mx
    section = sizes | {"As": As, "a_s": 100, "concrete": grade, "steel": "HRB400", "gamma0": 1}
    assert check_tee(**section, Md=0.99 * exact).ok
    assert not check_tee(**section, Md=1.031 * exact).ok


def test_the_books_own_rule_leaves_the_clauses_number_and_fails_the_design_too():
    thick = TEE | {"bf_prime": 2000, "hf_prime": 477, "gamma0": 1}
    Mb = 13.8 * 2000 * 477 * (900 - 477 / 2)
    check = check_tee(**thick, As=13.8 * 2000 * 477 / 330, Md=Mb)
    assert check.Mu == pytest.approx(Mb)
    assert [condition.clause for condition in check.conditions if not condition.ok] == [OWN]
    assert not design_tee(**thick, Md=Mb).ok and design_tee(**thick, Md=0.9 * Mb).ok


@pytest.mark.parametrize("grade", ["C30", "C70"])
def test_where_compression_bars_are_allowed_they_make_up_for_a_thick_flange(grade):
    thick = TEE | {"bf_prime": 2000, "hf_prime": 450, "a_s_prime": 50, "concrete": grade, "gamma0": 1}
    Mb = design_tee(**thick, Md=0).Mb
    for share in (0.97, 1, 1.05, 1.2):
        design = design_tee(**thick, Md=share * Mb)
        assert design.ok and check_tee(**thick, As=design.As, As_prime=design.As_prime, Md=share * Mb).ok
    assert design_tee(**thick, Md=Mb).As_prime > 0


@pytest.mark.parametrize(
    ("broken", "kept", "clause"),
    [
        ({"concrete": "C20", "steel": "HPB300"}, {"concrete": "C25"}, "3.1.2"),
        ({"concrete": "C25"}, {"edition": 2004}, "3.1.2"),
        ({"steel": "HRB335"}, {"edition": 2004}, "3.2.1"),
        ({"a_s": 20}, {"a_s": 24}, "9.1.1"),
        ({"As_prime": 400, "a_s_prime": 15}, {"a_s_prime": 30}, "9.1.1"),
        ({"b": 150}, {"edition": 2004}, "9.3.2"),
        ({"hf_prime": 70}, {"hf_prime": 80}, "9.2.1, 9.3.2"),
        ({"hf_root": 99, "bf_prime": 1000}, {"hf_root": 100}, "9.3.2"),
        ({"b": 200, "bf_prime": 1700, "hf_prime": 120, "hf_root": 129}, {"hf_root": 130}, "4.3.3"),
    ],
)
def test_a_breach_that_the_inputs_show_fails_the_check_and_the_design(broken, kept, clause):
    for solve in (partial(check_tee, As=2000), design_tee):
        calc = solve(**TEE | broken, Md=300 * kNm)
        assert {condition.clause for condition in calc.conditions if not condition.ok} == {clause}
        assert solve(**TEE | broken | kept, Md=300 * kNm).ok


def test_what_is_left_out_is_listed():
    listed = check_tee(**TEE, As=2000).not_checked
    assert {"Strength (5.1.2)", "Thickness of the flange at its root (9.3.2)"} <= set(listed)
    assert len(check_tee(**TEE, As=2000, Md=0, hf_root=100).not_checked) == len(listed) - 2


@settings(max_examples=60)
@given(section=sections(), ratio=st.integers(1, 50), level=st.integers(1, 60))
def test_a_tee_with_no_overhangs_is_a_rectangle_and_more_load_never_passes(section, ratio, level):
    b, h, flange = section["b"], section["h"], section.get("hf_prime", 50)
    section = {name: value for name, value in section.items() if name not in ("bf_prime", "hf_prime")}
    section |= {"As": ratio / 1000 * b * h, "Md": level / 5 * b * h**2}
    plain, tee = check_rectangle(**section), check_tee(**section, bf_prime=b, hf_prime=flange)
    assert (tee.ok, tee.Mu) == (plain.ok, pytest.approx(plain.Mu))
    assert plain.ok or not check_rectangle(**section | {"Md": 1.1 * section["Md"]}).ok


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"b": 0.2}, "b = 0.2"),
        ({"h": float("nan")}, "h = nan"),
        ({"a_s": 1000}, "a_s = 1000"),
        ({"As": 0.002}, "As = 0.002"),
        ({"As": 2e6}, "As = 2e"),
        ({"As": "2000"}, "As = '2000'"),
        ({"Md": 900}, "N·mm"),
        ({"Md": -9e8}, "turn the section over"),
        ({"gamma0": 11}, "gamma0"),
        ({"As_prime": 400}, "needs a_s_prime"),
        ({"As_prime": -1, "a_s_prime": 40}, "As_prime = -1"),
        ({"a_s_prime": 950}, "a_s_prime = 950"),
        ({"bf_prime": 100}, "bf_prime = 100"),
        ({"hf_prime": 1200}, "hf_prime = 1200"),
        ({"concrete": "C33"}, "C33"),
    ],
)
def test_impossible_input_is_refused_by_name(changes, named):
    with pytest.raises(InputError, match=named):
        check_tee(**TEE | {"As": 2000} | changes)
