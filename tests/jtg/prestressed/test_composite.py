"""Composite members, against hand values, a stack of layers and the checks of a monolithic member."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.composite import (
    check_bar_stress,
    check_interface,
    check_slab_interface,
    check_stages,
    composite_section,
    differential_shrinkage,
)
from rcbook.jtg.prestressed.stresses import check_service_stresses
from rcbook.section import shapes
from rcbook.units import kN, kNm


def member(h, **bars):
    return PrestressedSection(outline=shapes.rectangle(b=400, h=h), concrete="C50", tendon="strand 1860",
                              method="pretensioned", Ap=1390, a_p=200, **bars)  # fmt: skip


STATE = prestress(section=member(900), sigma_pe=1050, sigma_l4=60)
SLAB = {"precast": member(900).transformed, "concrete": "C50", "slab": "C50", "bf_prime": 400, "t": 300}
STAGES = {"state": STATE, "section": composite_section(**SLAB), "member_class": "full"}
STAGES |= {"M1Gk": 200 * kNm, "M1Qk": 50 * kNm}
STAGES |= {"M2Gk": 160 * kNm, "M2s": 400 * kNm, "M2l": 300 * kNm, "M2k": 800 * kNm}
WITH_BARS = prestress(section=member(900, As=1300, a_s=50), sigma_pe=1050, sigma_l4=60)
CLASS_A = {"state": WITH_BARS, "member_class": "A"}
CLASS_A["section"] = composite_section(**SLAB | {"precast": WITH_BARS.section.transformed})
JOINT = {"b": 400, "h0": 1000, "concrete": "C50", "slab": "C30", "steel": "HRB400", "Asv": 200, "sv": 200, "Vd": 9e5}
BARS = {"h1": 800, "h": 1000, "As": 4000, "a_s": 50, "steel": "HRB400", "M1u": 800 * kNm}
BARS |= {"M1Gk": 300 * kNm, "M2s": 400 * kNm, "M2l": 250 * kNm}


def test_a_slab_of_the_same_concrete_makes_the_deeper_section():
    whole, deep = composite_section(**SLAB), member(1200).transformed
    assert (whole.A0, whole.y0, whole.I0) == pytest.approx((deep.area, deep.y_bottom, deep.Ix))


def test_stage_1_alone_is_the_precast_members_own_check():
    calc = check_stages(**STAGES | dict.fromkeys(("M2Gk", "M2s", "M2l", "M2k"), 0))
    alone = check_service_stresses(state=STATE, Mk=200 * kNm, edition=2018)
    assert (calc.sigma_c1, calc.sigma_p_max, calc.sigma_c2) == pytest.approx((alone.sigma_top, alone.sigma_p_max, 0))
    assert calc.sigma_cb == pytest.approx(alone.sigma_bottom)


def test_stage_2_alone_acts_as_on_the_deeper_section():
    calc = check_stages(**STAGES | {"M1Gk": 0})
    deep = check_service_stresses(
        state=prestress(section=member(1200), sigma_pe=1050, sigma_l4=60), Mk=8e8, edition=2018
    )
    assert (calc.sigma_c2, calc.sigma_p_max) == pytest.approx((deep.sigma_kc, deep.sigma_p_max))


@pytest.mark.parametrize(
    ("change", "failure"),
    [
        ({}, None), ({"M1Qk": 400 * kNm}, "soffit under the wet slab"), ({"M2s": 700 * kNm}, "soffit in service"),
        (CLASS_A | {"M2s": 700 * kNm}, None), ({"M2k": 1600 * kNm}, "top of the slab"),
        (CLASS_A | {"M2s": 800 * kNm, "M2l": 800 * kNm}, "soffit under lasting load"),
    ],
)  # fmt: skip
def test_each_stage_can_govern(change, failure):
    calc = check_stages(**STAGES | change)
    assert calc.failures == ([f"Limit for the {failure}"] if failure else [])
    assert (calc.utilisation > 1) == (calc.governs == failure)


def test_too_much_prestress_squeezes_the_soffit_near_a_support():
    state = prestress(section=replace(member(900), Ap=2780), sigma_pe=1050, sigma_l4=60)
    section = composite_section(**SLAB | {"precast": state.section.transformed})
    unloaded = dict.fromkeys(("M1Gk", "M1Qk", "M2Gk", "M2l", "M2s", "M2k"), 0)
    calc = check_stages(state=state, section=section, member_class="full", **unloaded)
    assert (calc.ok, calc.governs) == (False, "soffit squeezed with no traffic")


@given(st.integers(400, 2500), st.integers(100, 300), st.sampled_from(["C30", "C40", "C60"]))
def test_shrinkage_stresses_balance_and_leave_the_section_plane(b, t, slab):
    section = composite_section(**SLAB | {"precast": member(900).gross, "bf_prime": b, "t": t, "slab": slab})
    calc = differential_shrinkage(section=section, eps=1e-4)
    share, force, moment = (np.arange(400) + 0.5) / 400, 0, 0
    parts = [(400, 0, 900, calc.sigma_bottom, calc.sigma_top), (b, 900, t, calc.sigma_slab_bottom, calc.sigma_slab_top)]
    for width, base, depth, low, high in parts:
        layers = (low + (high - low) * share) * width * depth / 400
        force, moment = force + layers.sum(), moment + layers @ (base + depth * share)
    assert (force / calc.F, moment / calc.F / 900) == pytest.approx((0, 0), abs=1e-4)
    assert calc.sigma_slab_bottom / calc.Ec2 + 1e-4 == pytest.approx(calc.sigma_top / calc.Ec1)


def test_creep_relaxes_shrinkage():
    assert differential_shrinkage(section=STAGES["section"], eps=1e-4, phi=2).sigma_r == pytest.approx(1.4915, abs=1e-4)


def test_a_beams_joint_by_hand():
    calc = check_interface(**JOINT, gamma0=1)
    assert (calc.Vu, calc.ok) == (pytest.approx(662.4 * kN + 280.5 * kN), True)
    assert not check_interface(**JOINT).ok


def test_a_slabs_joint_has_three_ranges():
    slab = {"b": 1000, "h0": 400, "gamma0": 1, "steel": "HRB400"}
    assert check_slab_interface(**slab, Vd=180 * kN).governs == "nominal ties"
    assert check_slab_interface(**slab, Vd=200 * kN).failures == ["Ties"]
    tied = check_slab_interface(**slab, Vd=800 * kN, Asv=300, sv=330)
    assert (tied.A_req, tied.ok) == (pytest.approx(300), True)
    assert not check_slab_interface(**slab, Vd=810 * kN, Asv=900, sv=330).ok
    assert check_slab_interface(**slab, Vd=800 * kN, Asv=900, sv=600).failures == ["Spacing of the ties"]
    assert check_slab_interface(**slab | {"steel": "HRB500"}, Asv=300, sv=330).A_req == pytest.approx(300)


def test_bars_by_hand():
    calc = check_bar_stress(**BARS)
    assert (calc.sigma_s1, calc.sigma_s2, calc.Ml / kNm) == pytest.approx((114.94, 108.89, 550), abs=0.01)
    assert check_bar_stress(**BARS | {"M1u": 900 * kNm}).sigma_s2 == pytest.approx(120.99, abs=0.01)
    assert not check_bar_stress(**BARS | {"M2s": 700 * kNm}).ok


@pytest.mark.parametrize(
    ("function", "arguments", "named"),
    [
        (composite_section, SLAB | {"t": 0.2}, "t ="), (composite_section, SLAB | {"precast": STATE}, "precast"),
        (check_stages, STAGES | {"M2s": 400}, "M2s"), (check_stages, STAGES | {"member_class": "B"}, "member_class"),
        (check_stages, STAGES | {"section": composite_section(**SLAB | {"precast": member(900).gross})}, "transformed"),
        (check_stages, STAGES | {"M2k": 350 * kNm}, "cannot exceed M2k"),
        (differential_shrinkage, {"section": STAGES["section"], "eps": 100}, "eps"),
        (check_interface, JOINT | {"Vd": 900}, "Vd"), (check_bar_stress, BARS | {"h": 700}, "h ="),
        (check_bar_stress, BARS | {"M1u": 800}, "M1u"),
        (check_slab_interface, {"b": 1000, "h0": 400, "Vd": 2e5, "Asv": 300}, "sv"),
    ],
)  # fmt: skip
def test_impossible_input_is_refused(function, arguments, named):
    with pytest.raises(InputError, match=named):
        function(**arguments)


def test_the_resistance_of_a_joint_needs_no_load():
    assert check_interface(**JOINT | {"Vd": None}).Vu == pytest.approx(942.9 * kN)
    joints = [check_slab_interface(b=1000, h0=400, Asv=Asv, sv=250) for Asv in (0, 299, 300)]  # of HPB300
    assert [each.Vu / kN for each in joints] == pytest.approx([180, 180, 800]) and all(each.ok for each in joints)


@pytest.mark.parametrize(
    ("check", "arguments", "clauses"),
    [
        (check_stages, STAGES | {"M1Gk": 50 * kNm, "M2Gk": 0}, ["8.1.8", "8.1.8"]),  # 2.7 MPa of tension, less 0.9
        (check_stages, STAGES | CLASS_A | {"M1Gk": 100 * kNm, "M2Gk": 0}, ["8.1.8"]),
        (check_stages, STAGES | {"member_class": "A"}, ["9.1.13"]),
        (check_stages, STAGES | {"section": composite_section(**SLAB | {"t": 140, "bf_prime": 2000})}, ["9.3.16"]),
        (check_stages, STAGES | {"section": composite_section(**SLAB | {"slab": "C20", "bf_prime": 2000})}, ["3.1.2"]),
        (check_interface, JOINT | {"Vd": 0, "t": 150}, []), (check_interface, JOINT | {"Vd": 0, "t": 140}, ["9.3.16"]),
        (check_interface, JOINT | {"Vd": 0, "sv": 450}, ["9.3.12"]),
        (check_interface, JOINT | {"Vd": 0, "Asv": 57}, ["9.3.12"]),
        (check_interface, JOINT | {"Vd": 0, "slab": "C20"}, ["3.1.2"]),
        (check_slab_interface, {"b": 1000, "h0": 400, "Asv": 300, "sv": 200, "steel": "HRB335"}, ["3.2.1"]),
        (check_bar_stress, BARS, []), (check_bar_stress, BARS | {"M1u": 350 * kNm}, ["8.1.4"]),
        (check_bar_stress, BARS | {"h": 920}, ["9.3.16"]), (check_bar_stress, BARS | {"a_s": 20}, ["9.1.1"]),
    ],
)  # fmt: skip
def test_what_the_inputs_show_is_checked(check, arguments, clauses):
    assert [each.clause for each in check(**arguments).conditions if not each.ok] == clauses


def test_the_slab_must_be_strong_enough_for_the_stirrups_that_enter_it():
    joint = {"b": 400, "h0": 1000, "concrete": "C50", "slab": "C25", "Asv": 200, "sv": 200}
    assert [check_interface(**joint, steel=steel).ok for steel in ("HPB300", "HRB400")] == [True, False]
