"""Chapter 14. The published cases are examples 5.4 and 5.7 of Gilbert, Mickleborough and Ranzi, Design of Prestressed
Concrete to AS3600-2009, as the validation tests of the concreteproperties program quote them."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rcbook import InputError
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.cracked import check_cracked_stresses
from rcbook.jtg.prestressed.stresses import (
    check_principal_compression,
    check_service_stresses,
    check_stirrups,
    design_stirrups,
)
from rcbook.jtg.prestressed.transfer import check_transfer
from rcbook.jtg.transient import concrete_at
from rcbook.materials import concrete, tendon
from rcbook.section import shapes
from rcbook.units import kN, kNm

BEAM = {"outline": shapes.rectangle(b=400, h=1000), "concrete": "C40", "tendon": "strand 1860", "Ap": 1000, "a_p": 200}


def pre(sigma_p0=1100, **changes):
    section = PrestressedSection(**BEAM | {"method": "pretensioned"} | changes)
    top = {"sigma_pe_prime": sigma_p0, "sigma_l4_prime": 0} if section.Ap_prime else {}
    return prestress(section=section, sigma_pe=sigma_p0, sigma_l4=0, **top)


def post(sigma_pe=1100, **changes):
    section = PrestressedSection(**BEAM | {"method": "post-tensioned", "ducts": 5000} | changes)
    return prestress(section=section, sigma_pe=sigma_pe)


def published(Ec, **sizes):
    return pre(concrete=replace(concrete("C40"), Ec=Ec), tendon=replace(tendon("strand 1860"), Ep=2e5), **sizes)


def test_the_published_uncracked_girder():
    side = [(250, 0), (250, 150), (75, 325), (75, 870), (225, 1020), (225, 1150)]
    outline = side + [(-x, y) for x, y in reversed(side)]
    bars = {"As": 1800, "a_s": 60, "As_prime": 900, "a_s_prime": 60}
    state = published(32e3, sigma_p0=1250, outline=outline, Ap=1600, a_p=184.6875, **bars)
    # The example also has 100 kN of compression, 300 mm below the top, about which its moment is taken.
    Mk, axial = 1000 * kNm + 100 * kN * (850 - state.y0), 100 * kN / state.A0
    calc = check_service_stresses(state=state, Mk=Mk, edition=2018)
    assert (calc.sigma_top + axial, calc.sigma_bottom + axial) == approx((9.97, 2.91), abs=0.03)
    loss = 6.25 * state.stress(140)
    released = prestress(section=state.section, sigma_pe=1250 - loss, sigma_l4=loss)
    lowest = check_service_stresses(state=released, Mk=Mk, a_p_outer=140, edition=2018)
    assert lowest.sigma_p_max - 6.25 * axial == approx(1226.4, abs=0.1)


def test_the_published_cracked_beam():
    bars = {"As": 1000, "a_s": 50, "As_prime": 500, "a_s_prime": 50}
    state = published(30e3, sigma_p0=1200, outline=shapes.rectangle(b=200, h=750), Ap=750, a_p=175, **bars)
    calc = check_cracked_stresses(state=state, Mk=400 * kNm, edition=2018)
    # The example deducts the concrete that the top bars displace, and the code does not.
    assert (calc.x, calc.sigma_cc, calc.sigma_p_max) == approx((508.1, 18.0, 1216), rel=0.015)


def test_staged_moments_by_hand():
    # Net: 395,000 mm², 503.797 mm, 3.28776e10 mm⁴. Transformed: 496.296 mm, 3.37778e10 mm⁴.
    calc = check_service_stresses(state=post(), Mk=600 * kNm, MG1=200 * kNm, a_p_outer=100, edition=2018)
    assert calc.sigma_top == approx(2.7848 - 5.0435 + 3.0185 + 5.9649, abs=1e-3)
    assert calc.sigma_p_max == approx(1100 + 6 * (2.4564 + 4.6930), abs=0.01)
    assert (calc.sigma_cc_lim, calc.sigma_p_lim, calc.governs, calc.ok) == (13.4, 1209, "tendons", True)


def test_each_limit_can_fail():
    assert check_service_stresses(state=post(900), Mk=1100 * kNm, edition=2018).failures == ["Concrete"]
    assert check_service_stresses(state=post(1200), Mk=600 * kNm, edition=2018).failures == ["Tendons"]


def test_a_soffit_that_may_have_cracked_is_pointed_out():
    light, heavy = (repr(check_service_stresses(state=post(900), Mk=Mk * kNm, edition=2018)) for Mk in (500, 850))
    assert "cracked section." in heavy and "cracked section." not in light


def test_the_editions_differ_on_threaded_bars():
    state = post(710, tendon="threaded bar 930")
    assert [check_service_stresses(state=state, Mk=1e8, edition=year).ok for year in (2004, 2018)] == [True, False]


def test_at_a_support_the_soffit_or_the_top_may_govern():
    for a_p, face in ((300, "sigma_bottom"), (650, "sigma_top")):
        calc = check_service_stresses(state=post(a_p=a_p), Mk=0, edition=2018)
        assert calc.sigma_cc == calc.values[face]


@given(Mk=st.just(0) | st.floats(1, 1500), a_p=st.floats(100, 900), box=st.booleans(), top=st.sampled_from([0, 400]))
def test_the_cracked_section_agrees_with_the_solver(Mk, a_p, box, top):
    outline, holes = shapes.box(b=900, h=1000, web=120, top=120, bottom=140)
    if not box:
        outline, holes = shapes.tee(b=200, h=1000, bf_prime=1500, hf_prime=150), []
    state = pre(outline=outline, holes=holes, a_p=a_p, As=1500, a_s=50, Ap_prime=top, a_p_prime=60)
    calc = check_cracked_stresses(state=state, Mk=Mk * kNm, edition=2018)
    solved = state.for_solver().service(Ec=32_500, Mx=Mk * kNm, cracked=calc.x < 1000)
    assert calc.sigma_cc == approx(solved.top_stress, rel=1e-6)
    assert calc.sigma_p_max == approx(-solved.bar_stresses[0], rel=1e-6)
    assert calc.sigma_s == approx(-solved.bar_stresses[-1], abs=1e-3)
    assert (calc.x < 1000) == (solved.strain(0, -500) < 0)


def test_the_axis_is_a_root_of_the_codes_cubic():
    calc = check_cracked_stresses(state=pre(), Mk=800 * kNm, edition=2018)
    steel = 6 * 6 * 1000 * (800 + calc.eN)
    assert calc.eN == approx(800e6 / 1.1e6 - 800)
    assert calc.x == approx(np.roots([400, 1200 * calc.eN, steel, -800 * steel]).real.max())


def test_principal_stresses_and_stirrups_by_hand():
    # A concentric tendon: 2.716 MPa along the beam, and 1.5 V / bh = 3 MPa of shear, at the centroid.
    actions = {"state": pre(a_p=500), "Mk": 0, "Vk": 800 * kN}
    calc = check_principal_compression(**actions)
    assert (calc.sigma_cp, calc.sigma_tp, calc.sigma_cp_lim) == approx((4.651, 1.935, 16.08), abs=1e-3)
    widest = design_stirrups(**actions, Asv=226).sv_max
    assert widest == approx(400 * 226 / (1.935 * 400), rel=1e-3)
    assert [check_stirrups(**actions, Asv=226, sv=sv).ok for sv in (widest, widest + 1)] == [True, False]
    light = check_stirrups(**actions | {"Vk": 300 * kN}, Asv=226, sv=200)
    assert (light.ok, light.governs, light.sv_max) == (True, "concrete alone", inf)
    assert not check_principal_compression(**actions | {"Vk": 4000 * kN}).ok


@given(Vk=st.floats(100, 2000), Asv=st.floats(200, 600))
def test_designed_stirrups_pass_their_check(Vk, Asv):
    actions = {"state": pre(a_p=500), "Mk": 0, "Vk": Vk * kN, "Asv": Asv}
    assert check_stirrups(**actions, sv=design_stirrups(**actions).sv).ok


def test_transfer_by_hand():
    calc = check_transfer(state=post(), concrete=concrete_at(fcu=35), Mk=10 * kNm, edition=2018)
    assert calc.sigma_ct == approx(5.0435 - 2.7848 - 0.1509, abs=1e-3)
    assert (calc.sigma_cc_lim, calc.sigma_ct_lim) == approx((16.38, 2.53))
    assert calc.rho_min == approx(np.interp(calc.sigma_ct / 2.2, [0.7, 1.15], [0.002, 0.004]))
    assert (calc.failures, calc.governs) == (["Steel in the stretched zone"], "least steel")


def test_transfer_branches():
    def check(state, Mk, fcu=35, edition=2018, **more):
        return check_transfer(state=state, concrete=concrete_at(fcu=fcu), Mk=Mk * kNm, edition=edition, **more)

    assert check(post(), 200).ok and check(post(), 200).rho_min == 0
    assert check(post(As_prime=800, a_s_prime=40), 100).ok
    assert check(post(), -100).failures == ["Tension"]
    assert check(post(1300, Ap=2500), 450).failures[0] == "Compression"
    assert [check(post(), 200, fcu=30, edition=year).ok for year in (2004, 2018)] == [True, False]
    assert check(post(), 200, grouted=True).sigma_bottom > check(post(), 200).sigma_bottom
    assert check(pre(Ap_prime=200, a_p_prime=50), 0).At == 200
    assert check(post(a_p=700, As=900, a_s=40), 0).At == 900


def test_what_fails_at_transfer_is_what_governs():
    def governs(grade, Mk):
        return check_transfer(state=post(), concrete=grade, Mk=Mk * kNm, edition=2018).governs

    assert [governs("C35", Mk) for Mk in (200, 140, -100)] == ["compression", "least steel", "tension"]
    assert governs("C25", 200) == "cube strength"


def test_steel_far_from_the_stretched_face_does_not_count():
    def passes(depth):
        return check_transfer(state=post(As_prime=900, a_s_prime=depth), concrete="C35", Mk=1e8, edition=2018).ok

    assert passes(40) and not passes(450)


def test_strength_above_the_grade_is_not_counted():
    calc = check_transfer(state=post(), concrete="C80", Mk=0, edition=2018)
    assert (calc.sigma_cc_lim, calc.sigma_ct_lim) == approx((0.7 * 26.8, 1.15 * 2.4))


def test_lifting_after_grouting_by_hand():
    # The prestress and 200 kN m act on the net section; then 150 kN m is taken off the transformed one.
    lifted = {"state": post(), "concrete": "C35", "Mk": 50 * kNm, "edition": 2018}
    calc = check_transfer(**lifted, grouted=True, MG1=200 * kNm)
    assert calc.sigma_bottom == approx(2.7848 + 5.1207 - 3.0647 + 2.2039, abs=1e-3)
    assert calc.sigma_bottom < check_transfer(**lifted).sigma_bottom


@pytest.mark.parametrize("Mk", [600, -5e8, float("nan"), "600"])
@pytest.mark.parametrize("check", [check_service_stresses, check_cracked_stresses])
def test_an_impossible_moment_is_named(check, Mk):
    with pytest.raises(InputError, match="Mk"):
        check(state=post(), Mk=Mk, edition=2018)


def test_other_impossible_input_is_named():
    web = {"state": post(), "Mk": 0, "Vk": 5e5}
    for name, call in {
        "MG1": lambda: check_service_stresses(state=post(), Mk=1e8, MG1=2e8, edition=2018),
        "a_p_outer": lambda: check_cracked_stresses(state=post(), Mk=1e8, a_p_outer=0.1, edition=2018),
        "edition": lambda: check_service_stresses(state=post(), Mk=1e8, edition=2010),
        "state": lambda: check_transfer(state=post().section, concrete="C35", Mk=0, edition=2018),
        "Mk": lambda: check_transfer(state=post(), concrete="C35", Mk=float("nan"), edition=2018),
        "Vk": lambda: check_principal_compression(**web | {"Vk": 500}),
        "sv": lambda: check_stirrups(**web, Asv=226, sv=0.2),
    }.items():
        with pytest.raises(InputError, match=name):
            call()
