"""Prestressed columns, against hand calculations and the section solver."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.compression import check_compression
from rcbook.section import shapes
from rcbook.units import kN


def state(sigma_p0=1000, **sizes):
    usual = {"outline": shapes.rectangle(b=500, h=600), "Ap": 600, "a_p": 60, "Ap_prime": 600, "a_p_prime": 60}
    section = PrestressedSection(concrete="C50", tendon="strand 1860", method="pretensioned", **usual | sizes)
    top = {"sigma_pe_prime": sigma_p0, "sigma_l4_prime": 0} if section.Ap_prime else {}
    return prestress(section=section, sigma_pe=sigma_p0, sigma_l4=0, **top)


def check(e0, column=None, **others):
    usual = {"Nd": 500 * kN, "Md": 500 * kN * e0, "l0": 2000, "edition": 2004, "gamma0": 1}
    return check_compression(state=column or state(), **usual | others)


def test_a_large_eccentricity_by_the_quadratic():
    calc = check(500)
    e, far, near = 740, 1260 * 600, 610 * 600
    x = 540 - e + math.sqrt((540 - e) ** 2 + 2 * (far * e + near * (e - 480)) / 11200)
    assert (calc.x, calc.Nu) == pytest.approx((x, 11200 * x - far - near))
    assert calc.xi_b == pytest.approx(0.8 / (1 + 0.002 / 0.0033 + 260 / 643.5))
    assert calc.ok and calc.governs == "large eccentricity"


def test_a_small_eccentricity_satisfies_both_equations():
    calc = check(120)
    sigma_p = 1000 + 643.5 * (432 / calc.x - 1)
    assert calc.Nu == pytest.approx(11200 * calc.x - 610 * 600 - sigma_p * 600)
    assert calc.Nu * 360 == pytest.approx(11200 * calc.x * (540 - calc.x / 2) - 610 * 600 * 480)
    assert calc.governs == "small eccentricity"


def test_the_tendons_lower_the_squash_load():
    calc = check(0)
    assert calc.Nu == pytest.approx(22.4 * 300_000 - 610 * 1200)
    assert calc.Nu_out == pytest.approx(0.9 * calc.Nu) and calc.governs == "out of plane"


def test_tendons_at_the_far_face_alone_crush_it_first():
    calc = check(0, state(Ap=1500, Ap_prime=0, As_prime=1500, a_s_prime=60))
    assert calc.Nu == pytest.approx((22.4 * 300_000 * 240 - 610 * 1500 * 480) / 240)
    assert calc.governs == "far face"


def test_a_shallow_block_takes_moments_about_the_near_bars():
    calc = check(3000, state(Ap=300, Ap_prime=100, a_p_prime=100, As_prime=2000, a_s_prime=60))
    assert calc.Nu == pytest.approx((1260 * 300 * 480 + 610 * 100 * 40) / 2760)
    assert calc.governs == "x < 2a′" and not calc.ok


def test_the_editions_differ_in_the_magnifier_and_the_least_eccentricity():
    old, new = (check(300, l0=9000, edition=edition) for edition in (2004, 2018))
    assert (old.eta, new.eta) == pytest.approx((1 + 225 * 1.8 / 1400, 1 + 225 * 1.8 / 1300))
    assert check(0, edition=2018).e0 == 20


def broken(calc):
    return [each.clause for each in calc.conditions if not each.ok]


def test_a_column_bent_about_its_weaker_axis_is_no_stronger_than_an_axial_one():
    wide = state(outline=shapes.rectangle(b=1200, h=400))
    calc = check(0, wide, l0=10_000, Nd=5500 * kN)  # l0/i = 86.6, between 0.65 at 83 and 0.60 at 90
    assert calc.Nu == pytest.approx(0.9 * 0.6243 * (22.4 * 480_000 - 610 * 1200), rel=1e-3)
    assert calc.ok and calc.governs == "axial compression"
    assert broken(check(0, wide, l0=10_000, Nd=5700 * kN)) == ["5.3.1"]


def test_a_block_that_overrates_plane_sections_does_not_pass():
    flanged = state(outline=[(x, -y) for x, y in shapes.tee(b=200, h=1200, bf_prime=2000, hf_prime=250)], Ap_prime=0)
    calc = check(180, flanged, Nd=8e6, Md=180 * 8e6)
    assert calc.Nu > 1.05 * calc.N_strain
    loaded = [check(180, flanged, Nd=Nd, Md=180 * Nd) for Nd in (1.03 * calc.N_strain, 0.999 * calc.Nu)]
    assert [broken(each) for each in loaded] == [[], [OWN]]


def test_a_slender_column_is_held_to_its_greatest_load():
    def loaded(Nd):
        return check(60, Nd=Nd, Md=60 * Nd, l0=18_000, l0_out=2000, edition=2018)

    calc = loaded(500 * kN)
    assert calc.Nu > 1.1 * calc.N_column
    assert [broken(loaded(Nd)) for Nd in (1.04 * calc.N_column, 0.999 * calc.Nu)] == [[], [OWN]]


def test_a_column_that_its_tendons_bow_is_as_weak_either_way_up():
    long = {"l0": 17_000, "l0_out": 2000}
    far = check(2, state(Ap=1400, Ap_prime=300), **long)
    at_2, at_6 = (check(e0, state(Ap=300, Ap_prime=1400), **long).N_column for e0 in (2, 6))
    assert far.N_column == pytest.approx(2 * at_2 - at_6, rel=0.005)  # turned over, the force is at −2 mm
    assert far.Nu > 1.3 * far.N_column


def test_tendons_that_crush_the_section_fail_it_under_the_least_load():
    assert broken(check(300, state(Ap=2800, Ap_prime=0), Nd=100 * kN, Md=30e6)) == [OWN]


def test_the_limits_on_the_steel():
    assert broken(check(100, state(1450))) == ["6.1.4", "6.1.4"]
    heavy = check(100, state(As=8000, a_s=60, As_prime=8000, a_s_prime=60))
    assert broken(heavy) == ["9.6.1"]
    assert heavy.Nu0 == pytest.approx(22.4 * 284_000 + 330 * 16_000 - 610 * 1200)


@given(
    shape=st.sampled_from(
        [(shapes.rectangle(b=500, h=600), ()), shapes.box(b=700, h=700, web=120, top=130, bottom=130)]
    ),
    e0=st.floats(1, 4000),
    Ap=st.floats(300, 1000),
    Ap_prime=st.sampled_from([0, 300, 600]),
    bars=st.sampled_from([0, 1200]),
    sigma_p0=st.floats(700, 1200),
)
def test_the_block_is_close_to_the_solver(shape, e0, Ap, Ap_prime, bars, sigma_p0):
    column = state(sigma_p0, outline=shape[0], holes=shape[1], Ap=Ap, a_p=90, Ap_prime=Ap_prime, a_p_prime=90,
                   As=bars, a_s=40, As_prime=bars, a_s_prime=40)  # fmt: skip
    solved = column.for_solver().eccentric_capacity(ey=e0).N
    assert 0.92 < check(e0, column).Nu / solved < 1.06


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"Nd": 500, "Md": 100}, "must be in N"),
        ({"Md": 100}, "N mm"),
        ({"Md": -1e8}, "negative"),
        ({"Nd": -5e5}, "Nd"),
        ({"l0": 6}, "l0"),
        ({"l0_out": 6}, "l0_out"),
        ({"edition": 2010}, "edition"),
        ({"column": state(a_p=400)}, "a_p"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        check(200, **change)
