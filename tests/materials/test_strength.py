"""The strength formulas against the code's table and hand calculations."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook.guards import ExtrapolationWarning, InputError
from rcbook.materials import concrete, strength

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("fcuk", range(20, 85, 5))
def test_the_formulas_give_the_codes_table(fcuk):
    table = concrete(f"C{fcuk}")
    assert strength.characteristic_prism_strength(fcuk=fcuk) == pytest.approx(table.fck, abs=0.05)
    assert strength.characteristic_tensile_strength(fcuk=fcuk) == pytest.approx(table.ftk, abs=0.01)


@pytest.mark.parametrize(
    ("function", "arguments", "by_hand"),
    [
        (strength.cube_variation, {"fcuk": 30}, 0.14),
        (strength.cube_variation, {"fcuk": 22.5}, 0.17),
        (strength.cube_variation, {"fcuk": 80}, 0.10),
        (strength.prism_ratio, {"fcuk": 55}, 0.77),
        (strength.brittleness_factor, {"fcuk": 60}, 0.935),
        (strength.characteristic_prism_strength, {"fcuk": 30}, 20.064),
        (strength.characteristic_tensile_strength, {"fcuk": 30}, 2.006),
        (strength.mean_tensile_strength, {"fcu": 100}, 4.973),
        (strength.splitting_strength, {"P": 225e3, "d": 150, "L": 300}, 10 / math.pi),
        (strength.confined_strength, {"fc": 30, "sigma_r": 10}, 71),
        (strength.confined_strength, {"fc": 30, "sigma_r": 10, "K": 7}, 100),
        (strength.confined_strength_cai, {"fc": 40, "sigma_r": 10}, 90),
        (strength.confined_strength_cai, {"fc": 40, "sigma_r": 3.6}, 65.2),
        (strength.confined_strength_cai, {"fc": 40, "sigma_r": 0}, 40),
    ],
)
def test_hand_values_for_numbers_and_lists(function, arguments, by_hand):
    result = function(**arguments)
    assert type(result) is float
    assert result == pytest.approx(by_hand, rel=2e-4)
    name, value = next(iter(arguments.items()))
    assert function(**{**arguments, name: [value, value]}) == pytest.approx([result, result])


def test_a_higher_grade_is_stronger_but_relatively_weaker_in_tension():
    fcuk = np.linspace(20, 80, 241)
    fck, ftk = strength.characteristic_prism_strength(fcuk=fcuk), strength.characteristic_tensile_strength(fcuk=fcuk)
    assert (np.diff(fck) > 0).all() and (np.diff(ftk) > 0).all() and (np.diff(ftk / fck) < 0).all()


@given(fc=st.floats(10, 80), ratio=st.floats(0.09, 0.36))
def test_cais_curve_lies_among_the_later_tests_at_moderate_pressure(fc, ratio):
    low, high = strength.confined_strength(fc=fc, sigma_r=ratio * fc, K=[4.5, 7])
    assert low - 1e-9 <= strength.confined_strength_cai(fc=fc, sigma_r=ratio * fc) <= high + 1e-9


@pytest.mark.parametrize(
    ("edition", "bar", "prestressed", "grade"),
    [
        (2004, "HRB335", False, "C20"),
        (2004, "kl 400", False, "C25"),
        (2004, "R235", True, "C40"),
        (2018, "HPB300", False, "C25"),
        (2018, "HRB400", False, "C30"),
        (2018, "HRB500", False, "C30"),
        (2018, "HRB400", True, "C40"),
    ],
)
def test_lowest_grades(edition, bar, prestressed, grade):
    assert strength.lowest_grade(edition=edition, bar=bar, prestressed=prestressed) == grade


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (strength.characteristic_prism_strength, {"fcuk": "C30"}, "fcuk = 'C30'"),
        (strength.characteristic_prism_strength, {"fcuk": 30e6}, "fcuk.*MPa"),
        (strength.characteristic_tensile_strength, {"fcuk": [30, math.nan]}, "fcuk = nan"),
        (strength.mean_tensile_strength, {"fcu": -30}, "fcu = -30"),
        (strength.splitting_strength, {"P": 135, "d": 150, "L": 150}, "P in N"),
        (strength.splitting_strength, {"P": 135e3, "d": 0.15, "L": 150}, "d = 0.15"),
        (strength.confined_strength, {"fc": 30, "sigma_r": -1}, "sigma_r = -1"),
        (strength.confined_strength_cai, {"fc": 0, "sigma_r": 5}, "fc = 0"),
        (strength.lowest_grade, {"edition": 2012, "bar": "HRB400"}, "edition = 2012"),
        (strength.lowest_grade, {"edition": 2018, "bar": "HRB335"}, "not in the 2018 edition"),
        (strength.lowest_grade, {"edition": 2018, "bar": "HRB400", "prestressed": "no"}, "prestressed = 'no'"),
    ],
)
def test_impossible_input_is_named(function, arguments, message):
    with pytest.raises(InputError, match=message):
        function(**arguments)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (strength.characteristic_prism_strength, {"fcuk": 100}, "C20 to C80"),
        (strength.characteristic_tensile_strength, {"fcuk": 15}, "C20 to C80"),
        (strength.mean_tensile_strength, {"fcu": 150}, "eq. 1-1-5"),
        (strength.confined_strength_cai, {"fc": 30, "sigma_r": 1}, "K above 7"),
    ],
)
def test_leaving_the_range_warns(function, arguments, message):
    with pytest.warns(ExtrapolationWarning, match=message):
        function(**arguments)
