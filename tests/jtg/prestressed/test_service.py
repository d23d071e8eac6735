"""Chapter 13's checks, on a rectangle whose numbers can be followed by hand, and against the solver."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rcbook import InputError
from rcbook.examples import service_girder
from rcbook.jtg.prestressed import PrestressedSection, prestress
from rcbook.jtg.prestressed.crack_width import check_crack_width
from rcbook.jtg.prestressed.cracking import check_normal_tension, cracking_moment
from rcbook.jtg.prestressed.deflection import camber, check_deflection
from rcbook.jtg.prestressed.web import check_principal_tension, web_fibres, web_stresses
from rcbook.materials import tendon
from rcbook.section import Section, shapes
from rcbook.units import kN, kNm

BEAM = {"outline": shapes.rectangle(b=400, h=1000), "concrete": "C40", "tendon": "strand 1860", "Ap": 1000, "a_p": 200}
# Transformed: A = 405000, centroid 496.30 up, I = 3.37778e10, W = 6.80597e7; 1000 kN gives 6.8226 MPa at the soffit.
PRE = prestress(section=PrestressedSection(**BEAM, method="pretensioned"), sigma_pe=950, sigma_l4=50)
I_SHAPE = shapes.i_shape(b=200, h=1600, bf_prime=1500, hf_prime=150, bf=500, hf=250)
CRACKS = {"edition": 2018, "environment": "I", "d": 20, "c": 40}


def post(**changed):
    section = PrestressedSection(**BEAM | {"method": "post-tensioned", "ducts": 5000} | changed)
    return prestress(section=section, sigma_pe=1000)


def test_cracking_moment_by_hand():
    calc = cracking_moment(state=PRE)
    assert approx(6.8226, rel=1e-4) == calc.M0 / 6.80597e7
    assert calc.Mcr - calc.M0 == approx(2.4 * 400 * 503.70**2, rel=1e-4)


def test_decompression_agrees_with_the_solver():
    state = post(outline=I_SHAPE, ducts=1000)
    bonded = state.for_solver()
    solver = Section(bonded.outline, concrete=bonded.concrete, bars=bonded.bars, displace=True)
    assert cracking_moment(state=state).M0 / solver.cracking_moment(ft=0, Ec=32_500) == approx(1)


def test_published_decompression_moment():
    # Gilbert, Mickleborough and Ranzi, example 5.7, as quoted in the tests of concreteproperties.
    section = PrestressedSection(
        outline=shapes.rectangle(b=200, h=750), concrete="C30", tendon=replace(tendon("strand 1860"), Ep=200_000),
        method="pretensioned", Ap=750, a_p=175, As=1000, a_s=50, As_prime=500, a_s_prime=50,
    )  # fmt: skip
    assert cracking_moment(state=prestress(section=section, sigma_pe=1200, sigma_l4=0)).M0 / kNm == approx(293, abs=0.5)


def test_the_example_girder_by_hand():
    assert service_girder.moments()["Ms"] / kNm == approx(27 * 72 + 0.7 * (6.5 * 72 + 190 * 6))
    assert service_girder.shears(0)["Vs"] / kN == approx(27 * 12 + 0.7 * (6.5 * 12 + 1.2 * 190))
    assert math.tan(service_girder.tendon_slope(0)) == approx(4 * 600 / 24_000)
    with pytest.raises(InputError, match="x"):
        service_girder.state(25_000)


def test_the_staged_decompression_moment_leaves_no_stress():
    M0 = cracking_moment(state=post(), MG1=200 * kNm).M0
    assert web_stresses(state=post(), y=0, M=M0, V=0, MG1=200 * kNm).sigma_cx == approx(0, abs=1e-9)
    assert check_normal_tension(state=post(), member_class="full", Ms=M0, MG1=200 * kNm).sigma_t == approx(
        post().sigma_pc
    )


@pytest.mark.parametrize(
    ("given", "limit", "ok", "governs"),
    [
        ({"member_class": "full", "Ms": 390 * kNm, "segmental": False}, 5.799, True, "frequent load"),
        ({"member_class": "full", "Ms": 390 * kNm}, 5.458, False, "frequent load"),
        ({"member_class": "A", "Ms": 570 * kNm, "Ml": 400 * kNm}, 8.503, True, "frequent load"),
        ({"member_class": "A", "Ms": 570 * kNm, "Ml": 470 * kNm}, 6.823, False, "quasi-permanent load"),
        ({"member_class": "B", "Ms": 900 * kNm, "Mg": 460 * kNm}, 6.823, True, "self-weight"),
    ],
)
def test_limits_at_the_soffit(given, limit, ok, governs):
    calc = check_normal_tension(state=PRE, **given)
    assert (calc.sigma_lim, calc.ok, calc.governs) == (approx(limit, abs=1e-3), ok, governs)


def test_web_by_hand():
    calc = web_stresses(state=PRE, y=PRE.y0, M=300 * kNm, V=500 * kN, Vp=100 * kN, Apv=800, sigma_pv=500, sp=600)
    tau = 400e3 * 503.70**2 / 2 / 3.37778e10
    assert (calc.sigma_cx, calc.sigma_cy, calc.tau) == approx((1e6 / 405e3, 1, tau), rel=1e-4)


@given(st.floats(0, 1600), st.integers(-2000, 4000), st.integers(5, 900), st.floats(-3, 3))
def test_principal_stresses_are_the_eigenvalues(y, M, V, other):
    calc = web_stresses(state=post(outline=I_SHAPE), y=y, M=M * kNm, V=V * kN, sigma_cy_other=other)
    least, most = np.linalg.eigvalsh([[calc.sigma_cx, calc.tau], [calc.tau, other]])
    assert (calc.sigma_tp, calc.sigma_cp) == approx((max(-least, 0), max(most, 0)), abs=1e-9)


def test_shear_stresses_add_up_to_the_net_shear():
    state, heights = post(outline=I_SHAPE), np.arange(5, 1600, 10.0)
    fibres = [web_stresses(state=state, y=y, M=0, V=600 * kN, VG1=200 * kN, Vp=150 * kN) for y in heights]
    assert sum(10 * fibre.b * fibre.tau for fibre in fibres) == approx(450 * kN, rel=1e-3)


@pytest.mark.parametrize(
    ("member_class", "precast", "limit"),
    [("full", True, 1.44), ("full", False, 0.96), ("A", True, 1.68), ("B", False, 1.2)],
)
def test_the_worst_fibre_meets_its_limit(member_class, precast, limit):
    state = post(outline=I_SHAPE)
    assert web_fibres(state=state) == approx([250, state.y0, 1450])
    calc = check_principal_tension(state=state, member_class=member_class, precast=precast, Ms=0, Vs=400 * kN)
    assert (calc.y, calc.sigma_lim, calc.governs) == (1450, approx(limit), "fibre above the centroid")
    assert calc.ok == (calc.sigma_tp <= limit)


def test_a_peak_between_the_customary_fibres_is_found():
    outline = shapes.i_shape(b=200, h=1600, bf_prime=600, hf_prime=150, bf=900, hf=250)
    state = post(outline=outline, concrete="C50", Ap=2200, a_p=100)
    loads = {"state": state, "member_class": "full", "Ms": 520 * kNm, "Vs": 700 * kN, "precast": True}
    customary, found = check_principal_tension(**loads, y=web_fibres(state=state)), check_principal_tension(**loads)
    assert (customary.ok, found.ok) == (True, False)
    assert found.sigma_tp == approx(check_principal_tension(**loads, y=np.linspace(250, 1450, 61)).sigma_tp, rel=0.02)


def test_a_lever_arm_beyond_its_fit_is_pointed_out():
    state = post(a_p=300)
    M0 = cracking_moment(state=state).M0
    less, more, most = (check_crack_width(state=state, Ms=k * M0, Ml=0, **CRACKS) for k in (1.01, 1.1, 1.5))
    assert less.sigma_ss > more.sigma_ss
    assert ["too short" in repr(calc) for calc in (less, most)] == [True, False]


def test_crack_width_by_hand():
    z = (0.87 - 0.12 * (800 / 750) ** 2) * 800
    stress = (750e6 - 1e6 * z) / (1000 * z)
    for edition, length in ((2018, 60 / (0.36 + 1.7 * 0.01)), (2004, 50 / (0.28 + 10 * 0.006))):
        calc = check_crack_width(state=PRE, Ms=750 * kNm, Ml=450 * kNm, **CRACKS | {"edition": edition})
        assert (calc.sigma_ss, calc.Wcr, calc.ok) == (approx(stress), approx(1.3 * stress / 195e3 * length), False)


def test_flanges_are_read_from_the_outline():
    state = post(outline=I_SHAPE, As=2000, a_s=50)
    calc = check_crack_width(state=state, Ms=1700 * kNm, Ml=1000 * kNm, **CRACKS)
    assert (calc.gamma_f_prime, calc.bf, calc.hf) == approx((1300 * 150 / (200 * 1500), 500, 250))
    assert calc.rho_te == approx(3000 / (2 * 100 * 500))


def test_no_width_to_compute():
    assert check_crack_width(state=PRE, Ms=0, Ml=0, **CRACKS).Wcr == 0
    assert not check_crack_width(state=PRE, Ms=0, Ml=0, **CRACKS | {"environment": "V"}).ok
    assert check_crack_width(state=post(a_p=700), Ms=0, Ml=0, **CRACKS).governs == "uncracked"
    for state in (post(a_p=700), PRE):
        calc = check_crack_width(state=state, Ms=3000 * kNm, Ml=0, **CRACKS)
        assert (calc.Wcr, calc.ok) == (math.inf, False)


def test_camber_of_the_standard_profiles():
    L, M, EI = 20_000, 1e9, 5e15
    unit, x = M * L**2 / EI, np.linspace(0, L, 21)
    assert camber(x=[0, L], Mpe=M, EI=EI) == approx(unit / 8)
    assert camber(x=[-L / 2, 0, L / 2], Mpe=[0, M, 0], EI=EI) == approx(unit / 12)
    assert camber(x=[0, L / 3, 2 * L / 3, L], Mpe=[0, M, M, 0], EI=EI) == approx(23 * unit / 216)
    assert camber(x=x, Mpe=4 * M * x * (L - x) / L**2, EI=EI) == approx(0.998 * 5 * unit / 48)
    assert camber(x=[0, L / 2, L / 2, L], Mpe=M, EI=[EI, EI, 2 * EI, 2 * EI]) == approx(0.75 * unit / 8)


def test_deflection_by_hand():
    B0, L = 0.95 * 32_500 * 3.37778e10, 16_000
    calc = check_deflection(state=PRE, span=L, Ms=500 * kNm, Mg=320 * kNm, Mp=100 * kNm, f_p=8)
    assert calc.f_g == approx(1.45 * 5 * 10 * L**4 / (384 * B0), rel=1e-5)
    assert calc.f_q == approx(1.45 * (5 * 2.5 * L**4 / 384 + 25e3 * L**3 / 48) / B0, rel=1e-5)
    assert (calc.precamber, calc.governs) == (approx(calc.f_g + calc.f_q - 16), "uncracked, with precamber")


def test_a_cracked_member_loses_stiffness_beyond_its_cracking_moment():
    x = math.sqrt(15**2 + 2 * 15 * 800) - 15
    Bcr, Mcr = 32_500 * (400 * x**3 / 3 + 6000 * (800 - x) ** 2), cracking_moment(state=PRE).Mcr
    calc = check_deflection(state=PRE, span=16_000, Ms=Mcr + 100 * kNm, Mg=Mcr, f_p=8)
    assert (calc.f_q, calc.ok) == (approx(1.45 * 5 / 48 * 100e6 * 16_000**2 / Bcr), False)


@pytest.mark.parametrize(
    ("function", "arguments", "named"),
    [
        (cracking_moment, {"state": PRE.section}, "state"),
        (check_normal_tension, {"member_class": "full", "Ms": 400}, "Ms"),
        (check_normal_tension, {"member_class": "full", "Ms": -4e8}, "Ms"),
        (check_normal_tension, {"member_class": "A", "Ms": 4e8}, "Ml is needed"),
        (check_normal_tension, {"member_class": "B", "Ms": 4e8}, "Mg is needed"),
        (check_normal_tension, {"member_class": "C", "Ms": 4e8}, "member_class"),
        (check_normal_tension, {"member_class": "full", "Ms": 4e8, "MG1": 5e8}, "MG1"),
        (web_stresses, {"y": 500, "M": 0, "V": 400}, "V = 400"),
        (web_stresses, {"y": 1200, "M": 0, "V": 4e5}, "y"),
        (web_stresses, {"y": 500, "M": 0, "V": 4e5, "Apv": 800, "sigma_pv": 500, "sp": 0.6}, "sp"),
        (check_principal_tension, {"member_class": "A", "Ms": 0, "Vs": 400}, "Vs"),
        (check_principal_tension, {"member_class": "A", "Ms": 0, "Vs": 4e5, "y": 0.5}, "y"),
        (check_principal_tension, {"member_class": "A", "Ms": 0, "Vs": 4e5, "y": []}, "y"),
        (check_crack_width, CRACKS | {"Ms": 4e8, "Ml": 5e8}, "Ml"),
        (check_crack_width, CRACKS | {"Ms": 4e8, "Ml": 3e8, "c": 0.04}, "c"),
        (check_deflection, {"span": 16, "Ms": 4e8, "Mg": 3e8, "f_p": 8}, "span"),
        (check_deflection, {"span": 16e3, "Ms": 4e8, "Mg": 3e8, "Mp": 2e8, "f_p": 8}, "Mp"),
    ],
)
def test_impossible_input_is_named(function, arguments, named):
    with pytest.raises(InputError, match=named):
        function(**{"state": PRE} | arguments)


@pytest.mark.parametrize(
    ("changed", "named"),
    [
        ({"x": [0, 20]}, "x"),
        ({"x": [2e4, 0]}, "x"),
        ({"Mpe": 1000}, "Mpe"),
        ({"Mpe": [1e9] * 3}, "Mpe"),
        ({"EI": 5e6}, "EI"),
    ],
)
def test_impossible_camber_is_named(changed, named):
    with pytest.raises(InputError, match=named):
        camber(**{"x": [0, 20_000], "Mpe": 1e9, "EI": 5e15} | changed)


def test_creep_left_out_beside_bars_is_listed():
    section = PrestressedSection(**BEAM, method="pretensioned", As=1200, a_s=50)

    def listed(**creep):
        state = prestress(section=section, sigma_pe=950, sigma_l4=50, **creep)
        check = check_normal_tension(state=state, member_class="full", Ms=3e8)
        return any("6.1.7" in rule for rule in check.not_checked)

    assert listed() and not listed(sigma_l6=0) and not listed(sigma_l6=100)
