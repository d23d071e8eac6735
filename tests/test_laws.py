import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.laws import Bilinear, ElasticPlastic, Hognestad, ParabolaRectangle, Trilinear

STEELS = [
    ElasticPlastic(fy=400),
    Trilinear(fy=400, eps_sh=0.02, eps_su=0.1),
    Bilinear(fy=1600, fu=1860, eps_su=0.034),
]


@pytest.mark.parametrize(
    ("law", "strain", "by_hand"),
    [
        (ParabolaRectangle(fc=20), 0.001, 15),
        (ParabolaRectangle(fc=20), 0.0033, 20),
        (ParabolaRectangle(fc=20), 0.0034, 0),
        (ParabolaRectangle(fc=20), -0.001, 0),
        (ParabolaRectangle(fc=32, n=1.5), 0.0015, 28),
        (Hognestad(fc=20), 0.001, 15),
        (Hognestad(fc=20), 0.0029, 18.5),
        (Hognestad(fc=20), 0.0038, 17),
        (Hognestad(fc=20), -0.001, 0),
        (STEELS[0], 0.001, 200),
        (STEELS[0], 0.5, 400),
        (ElasticPlastic(fy=400, eps_su=0.01), 0.011, 0),
        (ElasticPlastic(fy=415, fy_prime=400), 0.003, 400),
        (ElasticPlastic(fy=415, fy_prime=400), -0.003, -415),
        (STEELS[1], 0.01, 400),
        (STEELS[1], 0.07, 500),
        (STEELS[2], 0.004, 800),
        (STEELS[2], 0.021, 1730),
        (STEELS[2], 0.04, 0),
    ],
)
def test_stress_by_hand(law, strain, by_hand):
    assert law.stress(strain) == pytest.approx(by_hand)
    assert law.stress(np.full((2, 3), strain)) == pytest.approx(np.full((2, 3), by_hand))


@given(st.sampled_from(STEELS), st.floats(0, 0.2))
def test_steel_is_the_same_in_tension_and_compression(law, strain):
    assert law.stress(-strain) == -law.stress(strain)


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: ParabolaRectangle(fc=-1), "fc = -1"),
        (lambda: ParabolaRectangle(fc=20e6), "MPa"),
        (lambda: ParabolaRectangle(fc=20, eps0=0.2), "percentage"),
        (lambda: Hognestad(fc=20, eps_cu=0.001), "eps_cu = 0.001"),
        (lambda: ElasticPlastic(fy=400, Es=200), "Es = 200"),
        (lambda: ElasticPlastic(fy=400, fy_prime=-400), "fy_prime = -400"),
        (lambda: Trilinear(fy=400, eps_sh=0.001, eps_su=0.1), "eps_sh"),
        (lambda: Bilinear(fy=1600, fu=1500, eps_su=0.03), "fu = 1500"),
        (lambda: STEELS[0].stress([0.001, math.nan]), "strain = nan"),
    ],
)
def test_impossible_laws_are_refused_by_name(make, named):
    with pytest.raises(InputError, match=named):
        make()
