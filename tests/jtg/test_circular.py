from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcbook import ExtrapolationWarning, InputError, data
from rcbook.jtg import circular
from rcbook.jtg.strengths import strengths
from rcbook.materials import steel
from rcbook.section import Bar, Section, shapes

PIER = {"r": 600, "rs": 540, "l0": 4000, "concrete": "C30", "steel": "HRB400", "Nd": 7e6, "Md": 2.6e9, "gamma0": 1}
YE = {"r": 600, "rs": 540, "l0": 7500, "concrete": "C20", "steel": replace(steel("R235"), Es=2e5),
      "Nd": 6450e3, "Md": 1330.6e6, "gamma0": 1}  # fmt: skip
both_editions = pytest.mark.parametrize("edition", [2004, 2018])


def test_table_f_of_the_2018_code_is_reproduced():
    table = data.load("circular-table-f")
    found = circular.relative_capacity(e_r=table["e_r"], omega=table["omega"], g=0.9, edition=2018)
    assert found == pytest.approx(table["n_u"], abs=5e-5)


def test_ye_jianshus_example_7_7_comes_out_only_by_stopping_at_a_table_step():
    calc = circular.design_circle(**YE, edition=2004)
    assert (calc.eta, calc.rho_req) == pytest.approx((1.106, 0.00316), rel=2e-3)  # the book has 0.0042
    assert calc.governs == "minimum steel"
    A, B, C, D = circular.coefficients_2004(xi=0.73, g=0.9, steel=YE["steel"])
    assert 9.2 / 195 * (B * 600 - A * calc.e) / (C * calc.e - D * 540) == pytest.approx(0.0042, abs=5e-5)


@given(xi=st.floats(0.01, 3), g=st.floats(0.6, 0.97), grade=st.sampled_from(["R235", "HRB400", "HRB500"]))
def test_the_steels_coefficients_are_its_integrals_whether_or_not_it_yields(xi, g, grade):
    bar, cos = steel(grade), np.cos(np.pi * (np.arange(20_000) + 0.5) / 20_000)
    stress = np.clip(bar.Es * 0.0033 * (1 - (1 - g * cos) / (2 * xi)), -bar.fsd, bar.fsd_prime) / bar.fsd_prime
    found = circular.coefficients_2004(xi=xi, g=g, steel=grade)
    assert found[2:] == pytest.approx((np.pi * stress.mean(), np.pi * (stress * cos).mean()), abs=1e-5)


def test_the_block_is_a_half_circle_and_then_a_whole_one():
    A, B, _, _ = circular.coefficients_2004(xi=[0.625, 1.5, 5], g=0.9, steel="HRB400")
    assert np.array([A, B]) == pytest.approx(np.array([[np.pi / 2, np.pi, np.pi], [2 / 3, 0, 0]]), abs=1e-4)


@both_editions
def test_arrays_broadcast_and_the_limits_hold(edition):
    found = circular.relative_capacity(e_r=[[0], [0.5], [2]], omega=[0, 0.3], g=0.9, edition=edition)
    assert found.shape == (3, 2)
    assert found[0] == pytest.approx([1, 1.3]) and found[2, 0] == pytest.approx(0, abs=1e-9)


@both_editions
@pytest.mark.parametrize("e", [30, 200, 400, 900, 5000])
def test_a_check_is_in_equilibrium_and_a_little_above_the_solver(edition, e):
    calc = circular.check_circle(**PIER | {"Md": 7e6 * e + 1e8}, As=12_000, edition=edition)
    mix, bar = strengths(concrete="C30", steel="HRB400").laws()
    bars = [Bar(x=x, y=y, area=500, steel=bar) for x, y in shapes.ring(radius=540, count=24)]
    exact = Section(shapes.circle(d=1200), concrete=mix, bars=bars).eccentric_capacity(ey=calc.e).N
    assert calc.Mu / calc.Nu == pytest.approx(calc.e)
    assert 1 < calc.Nu / exact < 1.045


@both_editions
def test_a_tiny_moment_does_not_raise_a_column_above_its_axial_resistance(edition):
    calc = circular.check_circle(**PIER | {"Nd": 17.8e6, "Md": 0}, As=12_000, edition=edition)
    assert calc.governs == "axial compression" and calc.failures == ["The same force without its moment"]


def test_hrb500_is_taken_at_400_in_2018():
    assert circular.check_circle(**PIER | {"steel": "HRB500"}, As=12_000, edition=2018).fsd == 400


@both_editions
@settings(max_examples=25)
@given(
    load=st.floats(2e4, 4e7),
    moment=st.just(0) | st.floats(1e6, 1e10) | st.floats(-1e10, -1e6),
    l0=st.floats(2000, 30_000),
    grade=st.sampled_from(["HPB300", "HRB400", "HRB500"]),
)
def test_a_design_passes_its_check_and_less_steel_does_not(edition, load, moment, l0, grade):
    grade = grade if edition in steel(grade).editions else "HRB400"
    column = PIER | {"Nd": load, "Md": moment, "l0": l0, "steel": grade, "edition": edition, "gamma0": 1.1}
    design = circular.design_circle(**column)
    assert design.ok == circular.check_circle(**column, As=design.As).ok == (design.rho <= 0.05)
    if design.ok:
        assert not circular.check_circle(**column, As=0.95 * design.As).ok
    else:
        assert design.governs == "section too small"


@pytest.mark.parametrize("wrong", [{"Md": 2600}, {"Nd": 7000}, {"Nd": 7000, "Md": 2600}, {"Nd": 20_000, "Md": 2600}])
def test_loads_in_the_wrong_units_are_refused(wrong):
    with pytest.raises(InputError, match="must be in N"):
        circular.design_circle(**PIER | wrong, edition=2018)


def test_the_2004_coefficients_warn_above_c50():
    with pytest.warns(ExtrapolationWarning, match="fcuk = 60"):
        circular.check_circle(**PIER | {"concrete": "C60"}, As=12_000, edition=2004)


@pytest.mark.parametrize("change", [{"r": 0.6}, {"rs": 600}, {"As": -1}, {"Nd": 0}, {"Md": np.inf}, {"edition": 1985}])
def test_impossible_input_is_refused(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        circular.check_circle(**PIER | {"As": 12_000, "edition": 2018} | change)


def test_impossible_coefficients_are_refused():
    with pytest.raises(InputError, match="xi = 0"):
        circular.coefficients_2004(xi=[0, 1], g=0.9, steel="HRB400")
    with pytest.raises(InputError, match="alpha = 90"):
        circular.coefficients_2018(alpha=90)


@pytest.mark.parametrize(
    ("change", "failures"),
    [({"d_bar": 25}, []), ({"d_bar": 14}, ["Least gap between bars round the ring"]),
     ({"d_bar": 40, "rs": 530, "As": 8800}, ["Eight bars or more", "Greatest gap between bars round the ring"]),
     ({"rs": 570}, ["Least cover"]), ({"rs": 564, "As": 40_000}, ["Room for the bars"]),
     ({"r": 200, "rs": 150, "As": 800, "Nd": 1e5, "Md": 0}, ["Enough steel for 12 mm bars with gaps of 350 mm"]),
     ({"concrete": "C25", "Nd": 5e6, "Md": 1e9}, ["Lowest grade of concrete"])],
)  # fmt: skip
def test_the_ring_and_the_materials(change, failures):
    assert circular.check_circle(**PIER | {"As": 12_000, "edition": 2018} | change).failures == failures


@pytest.mark.parametrize(
    ("change", "e0", "failure"),
    [({"concrete": "C80"}, 250, "Resistance by strain compatibility"),
     ({"steel": "HRB500", "rs": 450}, 300, "Resistance by strain compatibility"),
     ({"l0": 30_000}, 100, "Stability of the deflecting column")],
)  # fmt: skip
def test_where_the_code_overrates_a_circle_the_check_fails_and_the_design_makes_it_good(change, e0, failure):
    column = PIER | change | {"edition": 2018}
    code = circular.check_circle(**column | {"Md": 7e6 * e0}, As=7000)
    load = 0.99 * min(code.Nu, code.N_axial)
    column |= {"Nd": load, "Md": load * e0}
    assert circular.check_circle(**column, As=7000).failures == [failure]
    design = circular.design_circle(**column)
    assert design.governs == "strain compatibility" and circular.check_circle(**column, As=design.As).ok


@pytest.mark.parametrize("concrete", ["C30", "C50"])
@pytest.mark.parametrize(("l0", "e0"), [(4000, 250), (18_000, 120), (24_000, 120), (24_000, 1500)])
def test_an_ordinary_pier_with_five_per_cent_to_spare_passes(concrete, l0, e0):
    pier = PIER | {"concrete": concrete, "l0": l0, "As": 11_000, "edition": 2018}
    code = circular.check_circle(**pier | {"Md": 7e6 * e0})
    load = min(code.Nu, code.N_axial) / 1.05
    assert circular.check_circle(**pier | {"Nd": load, "Md": load * e0}).ok
