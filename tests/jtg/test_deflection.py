import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg.deflection import check_deflection, long_term_factor, stiffness
from rcbook.units import kNm

BEAM = {"concrete": "C30", "steel": "HRB400", "b": 300, "h": 600, "As": 1963.5, "a_s": 50}
LOADED = BEAM | {"span": 8000, "Ms": 150 * kNm, "Mg": 90 * kNm}


def test_the_test_beam_of_femotion_worked_separately():
    calc = stiffness(**BEAM, Ms=150 * kNm)
    assert (calc.Mcr, calc.B) == pytest.approx((59.66 * kNm, 7.855e13), rel=2e-4)
    assert calc.governs == "cracked"


@pytest.mark.parametrize(("grade", "factor"), [("C35", 1.6), ("C40", 1.45), ("C60", 1.40), ("C80", 1.35)])
def test_the_long_term_factor_of_the_code(grade, factor):
    assert long_term_factor(concrete=grade) == pytest.approx(factor)


@given(M=st.floats(1, 400))
def test_stiffness_falls_from_whole_to_cracked(M):
    calc, more = stiffness(**BEAM, Ms=M * kNm), stiffness(**BEAM, Ms=1.1 * M * kNm)
    assert calc.Bcr < more.B <= calc.B <= calc.B0


@pytest.mark.parametrize("cantilever", [False, True])
def test_deflection_agrees_with_virtual_work(cantilever):
    calc = check_deflection(**LOADED, Mp=25 * kNm, cantilever=cantilever)
    t = np.linspace(0, 1, 4001)  # from the tip to the root, or from a support to midspan
    uniform, unit = (t**2, 8000 * t) if cantilever else (t * (2 - t), 2000 * t)
    for found, moment in ((calc.f_g, 90 * uniform), (calc.f_q, 35 * uniform + 25 * t)):
        assert found == pytest.approx(1.6 * 8000 * np.trapezoid(moment * kNm * unit, t) / 7.855e13, rel=2e-4)
    assert calc.f_lim == pytest.approx(8000 / (300 if cantilever else 600))


def test_a_point_load_that_is_not_stated_is_at_its_worst():
    for cantilever, worst in ((False, 0), (True, 60 * kNm)):
        found = [check_deflection(**LOADED, cantilever=cantilever, Mp=Mp).f_q for Mp in (None, worst, 30 * kNm)]
        assert found[0] == found[1] > found[2]


def test_the_verdict_and_the_precamber():
    calc = check_deflection(**LOADED)
    assert calc.ok and calc.precamber == pytest.approx(12.22 + 8.15 / 2, abs=0.01)
    assert check_deflection(**LOADED | {"span": 14_000}).failures == ["Deflection"]
    short = check_deflection(**BEAM, span=3000, Ms=40 * kNm, Mg=20 * kNm)
    assert (short.precamber, short.governs) == (0, "uncracked, no precamber")


@pytest.mark.parametrize(
    "wrong", [{"span": 8}, {"Ms": 150}, {"Ms": -1e8}, {"Mg": 2e8}, {"Mp": 7e7}, {"cantilever": "y"}]
)
def test_impossible_input_is_refused_by_name(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        check_deflection(**LOADED | wrong)


def test_a_beam_that_yields_fails_though_its_traffic_deflects_it_little():
    # The bars reach 400 MPa at about 400 × 1963.5 × (550 − 180 / 3) = 385 kN m.
    below, above = (check_deflection(**LOADED | {"Ms": M * kNm, "Mg": (M - 10) * kNm}) for M in (380, 390))
    assert below.ok
    assert above.f_q < above.f_lim
    assert above.failures == ["The bars are elastic, as the formula assumes"]


@pytest.mark.parametrize(
    ("change", "clause"),
    [({"concrete": "C20"}, "3.1.2"), ({"steel": "HRB335"}, "3.2.1"), ({"As": 320}, "9.1.12"), ({"a_s": 20}, "9.1.1"),
     ({"b": 150, "bf_prime": 900, "hf_prime": 120}, "9.3.2"), ({"bf_prime": 900, "hf_prime": 70}, "9.2.1, 9.3.2")],
)  # fmt: skip
def test_a_stiff_beam_still_keeps_the_rules(change, clause):
    calc = check_deflection(**BEAM | change, span=3000, Ms=40 * kNm, Mg=20 * kNm)
    assert [c.clause for c in calc.conditions if not c.ok] == [clause]
