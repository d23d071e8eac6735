"""Sizing, against published section properties, hand values, and the checks that it turns round."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.examples.trial_girder import TrialGirder
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.cracking import check_normal_tension
from rcbook.jtg.prestressed.sizing import design_prestress, kern, magnel, tendon_zone
from rcbook.jtg.prestressed.stresses import check_service_stresses
from rcbook.jtg.prestressed.transfer import check_transfer
from rcbook.jtg.transient import concrete_at
from rcbook.laws import ParabolaRectangle
from rcbook.section import Section, shapes
from rcbook.units import kN, kNm

GIRDER = shapes.i_shape(b=180, h=1600, bf_prime=1600, hf_prime=160, bf=500, hf=300)


def gross(outline):
    return Section(outline, concrete=ParabolaRectangle(fc=22.4)).gross()


BLOCK = {"shape": gross(shapes.rectangle(b=400, h=1200)), "concrete": "C50", "eta": 0.8, "fcu": 40}
BLOCK |= {"member_class": "full", "MG1": 400 * kNm, "MG": 740 * kNm}
BLOCK |= {"Ms": 1020 * kNm, "Ml": 900 * kNm, "Mk": 1200 * kNm, "segmental": False}


def test_a_rectangle_has_the_middle_third():
    calc = kern(shape=BLOCK["shape"])
    assert (calc.k_u, calc.k_b, calc.rho) == pytest.approx((200, 200, 1 / 3))


def test_the_kern_of_a_published_girder():
    """AASHTO type IV in inches: A 789, yt 29.27, yb 24.73, I 260,741 (Brice and Pickings, PCI Journal, 2021)."""
    side = [(13, 0), (13, 8), (4, 17), (4, 40), (10, 46), (10, 54)]
    calc = kern(shape=gross(25.4 * np.array(side + [(-x, y) for x, y in side[::-1]])))
    assert (calc.k_u / 25.4, calc.k_b / 25.4) == pytest.approx((260741 / 789 / 24.73, 260741 / 789 / 29.27), rel=3e-4)


def test_forces_by_hand():
    # W = 96e6. Least: 1200 kN m over 0.6 m. Most: 0.8 (400 + 0.7 x 2.4 x 96) kN m over 0.2 m.
    assert magnel(**BLOCK).forces(400) == pytest.approx((2000 * kN, 2245.12 * kN))
    # Class A: 1020 - 0.7 x 2.65 x 96 = 841.9 kN m, which is less than Ml.
    assert magnel(**BLOCK | {"member_class": "A"}).forces(400)[0] == pytest.approx(1500 * kN)
    assert magnel(**{name: BLOCK[name] for name in BLOCK.keys() - {"segmental"}}).forces(400)[0] == pytest.approx(
        2125 * kN
    )
    assert np.isnan(magnel(**BLOCK).forces([-300, -200, 550])).all()


def test_a_design_rounds_up_and_reports_a_limit_that_it_breaks():
    design = design_prestress(limits=magnel(**BLOCK), a_p=200, sigma_pe=1100)
    assert (design.n, design.ok, design.governs) == (14, True, "soffit in service")
    coarse = design_prestress(limits=magnel(**BLOCK), a_p=200, sigma_pe=1100, multiple=4)
    assert (coarse.n, coarse.failures) == (16, ["Top at transfer"])


def test_with_no_moment_the_zone_is_the_kern():
    support = magnel(**BLOCK | dict.fromkeys(("MG1", "MG", "Ms", "Ml", "Mk"), 0))
    lowest, highest = tendon_zone(stations=[support, magnel(**BLOCK)], Np=[1500 * kN, 2000 * kN])
    assert lowest == pytest.approx([400, 400 - 224.512])
    assert highest == pytest.approx([800, 200])


def passes(section, sigma_pe, member_class, MG1, MG, Ms, Ml, Mk, eta, fcu):
    state, early = (prestress(section=section, sigma_pe=stress) for stress in (sigma_pe, sigma_pe / eta))
    services = [check_service_stresses(state=state, Mk=M, MG1=MG1, edition=2018) for M in (MG, Mk)]
    faces = check_normal_tension(state=state, member_class=member_class, Ms=Ms, Ml=Ml, Mg=MG, MG1=MG1)
    return (
        set(faces.failures) <= {"Minimum bars"}  # sizing leaves the bars for later
        and all(service.sigma_cc <= service.sigma_cc_lim for service in services)
        and check_transfer(state=early, concrete=concrete_at(fcu=fcu), Mk=MG1, edition=2018).ok
    )


def girder(Ap, a_p):
    top = {"As_prime": 2800, "a_s_prime": 60}  # 0.4 %, which allows the most tension at transfer
    return PrestressedSection(outline=GIRDER, concrete="C50", tendon="strand 1860", method="post-tensioned", Ap=Ap,
                              a_p=a_p, ducts=2.5 * Ap, **top)  # fmt: skip


def loads(member_class, MG1, more):
    moments = {"MG1": MG1, "MG": MG1 + 0.3 * more, "Ml": MG1 + 0.7 * more, "Ms": MG1 + more, "Mk": MG1 + 1.3 * more}
    return {name: M * kNm for name, M in moments.items()} | {"member_class": member_class, "eta": 0.85, "fcu": 40}


CLASSES = st.sampled_from(["full", "A"])


@given(CLASSES, st.integers(0, 2500), st.sampled_from([0, 500, 1500, 3000]), st.integers(5, 45), st.integers(100, 1400))
def test_the_limits_and_the_checks_agree_on_every_force_and_position(member_class, MG1, more, strands, a_p):
    section, actions = girder(139 * strands, a_p), loads(member_class, MG1, more)
    limits = magnel(shape=section.net, later=section.transformed, concrete="C50", top_tension=1.15, **actions)
    force = 1100 * section.Ap
    least, most = limits.forces(limits.y_b - a_p)
    [lowest], [highest] = tendon_zone(stations=[limits], Np=force)
    assert (least <= force <= most) == (lowest <= a_p <= highest) == passes(section, 1100, **actions)


@pytest.mark.parametrize("member_class", ["full", "A"])
def test_each_edge_of_the_zone_is_where_a_check_changes_its_verdict(member_class):
    for MG1, more, strands in [(0, 0, 20), (0, 0, 40), (100, 300, 40), (900, 900, 24), (1200, 1500, 32)]:
        actions = loads(member_class, MG1, more)
        for edge, inwards in ((0, 1), (1, -1)):
            a_p = 600
            for _ in range(12):  # the net section moves with the tendons
                section = girder(139 * strands, a_p)
                at = magnel(shape=section.net, later=section.transformed, concrete="C50", top_tension=1.15, **actions)
                a_p = max(50, tendon_zone(stations=[at], Np=1100 * section.Ap)[edge][0])
            assert passes(girder(139 * strands, a_p + inwards), 1100, **actions)
            assert a_p == 50 or not passes(girder(139 * strands, a_p - inwards), 1100, **actions)


@given(CLASSES, st.integers(1200, 2000), st.integers(300, 1500), st.integers(100, 250))
def test_a_design_on_the_gross_section_passes_the_checks(member_class, MG1, more, a_p):
    actions = loads(member_class, MG1, more)
    design = design_prestress(limits=magnel(shape=gross(GIRDER), concrete="C50", **actions), a_p=a_p, sigma_pe=1080)
    assume(design.ok)
    assert passes(girder(design.Ap, a_p), 1080, **actions)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"Ms": 1020}, "Ms"), ({"MG1": -1e8}, "MG1"), ({"Mk": 300 * kNm}, "Mk"), ({"eta": 80}, "eta"),
        ({"member_class": "B"}, "member_class"), ({"member_class": "A", "Ml": None}, "Ml"),
        ({"shape": GIRDER}, "shape"), ({"Ms": 900 * kNm, "Ml": 1020 * kNm}, "includes Ml"), ({"MG": 0}, "MG ="),
        ({"top_tension": 2}, "top_tension"), ({"fcu": float("nan")}, "fcu"), ({"later": 3}, "later"),
        ({"shape": replace(BLOCK["shape"], y_top=0.6, y_bottom=0.6)}, "depth"),
    ],
)  # fmt: skip
def test_impossible_limits_are_refused(change, named):
    with pytest.raises(InputError, match=named):
        magnel(**BLOCK | change)


def test_impossible_uses_are_refused():
    limits = magnel(**BLOCK)
    with pytest.raises(InputError, match="Np"):
        tendon_zone(stations=[limits], Np=2000)
    with pytest.raises(InputError, match="Np has 2"):
        tendon_zone(stations=[limits], Np=[2e6, 2e6])
    with pytest.raises(InputError, match="stations"):
        tendon_zone(stations=limits, Np=2e6)
    for a_p in (0.2, 900):
        with pytest.raises(InputError, match="a_p"):
            design_prestress(limits=limits, a_p=a_p, sigma_pe=1100)
    with pytest.raises(InputError, match="sigma_pe"):
        design_prestress(limits=limits, a_p=200, sigma_pe=0.75 * 1860)


def test_traffic_does_not_relieve_a_soffit_that_is_squeezed_in_service():
    near_support = {"MG1": 10 * kNm, "MG": 20 * kNm, "Ml": 40 * kNm, "Ms": 55 * kNm, "Mk": 80 * kNm}
    # (20 + 0.5 x 32.4 x 96) kN m over 0.3 m.
    assert magnel(**BLOCK | near_support | {"fcu": 50}).forces(100)[1] == pytest.approx(1575.2 / 0.3 * kN)


def test_the_trial_girder_by_hand():
    area = 2000 * 160 + 440 * 80 + 200 * 860 + 350 * 150 + 500 * 250
    own, later = 26e-6 * area * 25**2 / 8, 11 * 25**2 / 8
    traffic = 0.65 * (10.5 * 25**2 / 8 + 310 * 25 / 4)
    factors = {"Ml": (1, 0.4), "Ms": (1, 0.7), "Mk": (1, 1.25), "Md": (1.2, 1.4 * 1.25)}
    by_hand = {name: (a * (own + later) + b * traffic) * kNm for name, (a, b) in factors.items()}
    assert TrialGirder().moments() == pytest.approx(by_hand | {"MG1": own * kNm})
    assert TrialGirder().limits("A").MG / kNm == pytest.approx(own + later)
