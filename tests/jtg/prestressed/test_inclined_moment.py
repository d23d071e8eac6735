"""The tendons' terms in the moment on an inclined section."""

import math

import numpy as np
import pytest

from rcbook import InputError
from rcbook.jtg.shear import check_inclined_moment
from rcbook.units import kN, kNm

TENDONS = {"Ap": [1000, 800], "a_p": [200, 700], "theta_p": [0, 0.1], "fpd": 1260}


def check(**changes):
    usual = {"b": 400, "h": 1800, "As": 0, "a_s": 50, "concrete": "C50", "steel": "HRB400", "Asv": 226, "sv": 150}
    return check_inclined_moment(**usual | TENDONS | {"Md": 1000 * kNm, "Vd": 900 * kN, "gamma0": 1} | changes)


@pytest.mark.parametrize("As", [0, 1500])
def test_the_margin_is_the_least_of_any_crack_by_moments_about_its_foot(As):
    calc, q = check(As=As), 330 * 226 / 150
    pulls = np.array([330 * As, 1260e3, 1008e3 * math.cos(0.1)])
    lift, C = 1008e3 * math.sin(0.1), np.linspace(0, 4000, 40_001)
    couple = pulls.sum() * (1800 - pulls.sum() / (2 * 22.4 * 400)) - pulls @ [50, 200, 700]
    margin = couple + q * C**2 / 2 + (lift - 900e3) * C - 1e9
    assert calc.Mu - calc.M == pytest.approx(margin.min())
    assert pytest.approx(C[margin.argmin()], abs=0.1) == calc.C


def test_tendons_that_lift_all_the_shear_leave_the_normal_section():
    assert check(Vd=90 * kN, Md=0).governs == "normal section"


def test_too_many_tendons_count_only_to_their_balanced_depth():
    calc = check(Ap=6000, a_p=300, theta_p=0, Vd=0)
    assert (calc.x, calc.Mu) == pytest.approx((600, 22.4 * 400 * 600 * 1200))


@pytest.mark.parametrize(
    "change",
    [{"fpd": None}, {"fpd": 1860}, {"a_p": None}, {"a_p": 0.2}, {"a_p": [1, 2, 3]}, {"theta_p": 7}, {"Ap": -1}],
)
def test_bad_input_is_named(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} "):
        check(**change)
