"""Local bearing, against hand calculations."""

from dataclasses import replace

import pytest

from rcbook import InputError
from rcbook.calculation import OWN
from rcbook.jtg.axial import check_spiral
from rcbook.jtg.prestressed.bearing import Mesh, Spiral, check_bearing
from rcbook.units import kN

SPIRAL = Spiral(d=12, d_cor=240, s=50, turns=5)
MESH = Mesh(d=10, n1=5, l1=300, n2=5, l2=300, s=80, layers=4)


def check(**changes):
    usual = {"a": 200, "b": 200, "c_a": 100, "c_b": 100, "indirect": SPIRAL, "ducts": 4000, "gamma0": 1}
    return check_bearing(**usual | {"concrete": "C50", "fcu": 50, "steel": "HRB400", "Fld": 1500 * kN} | changes)


def test_a_spiral_by_hand():
    calc = check()  # beta = 2, rho_v = 3.770 %, beta_cor = 1.0635
    assert (calc.F_max / kN, calc.F_cor / kN) == pytest.approx((2096.6, 2308.9), abs=0.1)
    assert calc.ok and calc.Fu == calc.F_max and calc.governs == "size of the plate"
    assert check(Fld=2200 * kN).failures == ["The plate is large enough"]


def test_a_mesh_by_hand():
    calc = check(indirect=replace(MESH, s=160))  # rho_v = 1.636 %, beta_cor = 1.5
    assert calc.Fu / kN == pytest.approx(1976.4, abs=0.1)
    assert calc.governs == "confining steel"


@pytest.mark.parametrize(
    ("sizes", "Ab"),
    [((320, 320, 400, 400), 960 * 960), ((320, 320, 100, 400), 520 * 960), ((300, 200, 900, 900), 700 * 600),
     ((300, 200, 0, 0), 300 * 200)],
)  # fmt: skip
def test_base_areas_as_femotion_gives_them(sizes, Ab):
    assert check(**dict(zip(("a", "b", "c_a", "c_b"), sizes, strict=True))).Ab == Ab


def test_the_core_counts_only_within_the_base_area():
    assert check(indirect=MESH, c_a=20, c_b=20).beta_cor == pytest.approx(1.2)


def test_young_concrete_sets_the_strength_and_the_grade_sets_the_factors():
    calc = check(concrete="C80", fcu=47.5)
    assert (calc.fcd, calc.eta_s, calc.k) == pytest.approx((21.45, 0.76, 1.7))


def test_k_is_that_of_a_spiral_column():
    column = check_spiral(d=600, d_cor=520, d_spiral=12, s=60, As_prime=3000, concrete="C65", steel="HRB400",
                          spiral_steel="HRB400", l0=3000, Nd=5000 * kN)  # fmt: skip
    assert check(concrete="C65").k == column.k


@pytest.mark.parametrize(
    "indirect", [replace(SPIRAL, turns=3), replace(SPIRAL, d=6, s=100), replace(MESH, n1=8), replace(MESH, layers=3)]
)
def test_detailing(indirect):
    calc = check(indirect=indirect, Fld=500 * kN)
    assert len(calc.failures) == 1 and calc.governs == "detailing"


@pytest.mark.parametrize(
    "change",
    [{"Fld": 1500}, {"Fld": -1e6}, {"a": 0.2}, {"c_b": 0.1}, {"ducts": 70}, {"ducts": 40_000}, {"fcu": 60},
     {"indirect": None}],
)  # fmt: skip
def test_bad_input_is_named(change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        check(**change)


@pytest.mark.parametrize(("steel", "change"), [(SPIRAL, {"s": 0.05}), (SPIRAL, {"turns": 4.5}), (MESH, {"n1": 50})])
def test_impossible_steel_is_named(steel, change):
    with pytest.raises(InputError, match=f"^{next(iter(change))} ="):
        replace(steel, **change)


def test_a_core_narrower_than_the_plate_confines_nothing():
    calc = check_bearing(a=400, b=400, c_a=100, c_b=100, indirect=Spiral(d=12, d_cor=60, s=50, turns=5),
                         concrete="C30", steel="HRB400", Fld=3.8e6, gamma0=1)  # fmt: skip
    by_clause, own = calc.conditions_on("F_cor")
    assert calc.Fu == calc.F_cor == pytest.approx(0.9 * 1.5 * 13.8 * 400**2)  # 2981 kN
    assert (by_clause.ok, by_clause.limit) == (True, pytest.approx(4886 * kN, abs=500))
    assert (own.ok, own.clause, calc.ok) == (False, OWN, False)


@pytest.mark.parametrize(
    ("indirect", "confined"),
    [(replace(SPIRAL, d_cor=300), True), (SPIRAL, False), (replace(MESH, l1=200), True), (replace(MESH, l2=190), False),
     (replace(MESH, l1=290, l2=290), False)],
)  # fmt: skip
def test_the_core_must_span_the_plate_both_ways(indirect, confined):
    calc = check(a=300, indirect=indirect)
    assert (calc.F_cor > 0.9 * calc.beta * 22.4 * calc.Aln + 1) == confined


def test_an_anchor_is_stressed_at_the_least_strength_unless_told():
    anchor = {"a": 280, "b": 280, "c_a": 130, "c_b": 160, "ducts": 5027, "Fld": 4e6}
    anchor["indirect"] = Spiral(d=14, d_cor=300, s=50, turns=6)
    assert (check(**anchor, fcu=None).Fu, check(**anchor).Fu) == pytest.approx((3568 * kN, 4344 * kN), abs=500)
    assert check(**anchor).ok and not check(**anchor, fcu=None).ok
    assert check(**anchor, fcu=None, edition=2004).fcu_prime == 37.5


@pytest.mark.parametrize(
    ("change", "clause"),
    [({"fcu": 39}, "7.2.3"), ({"concrete": "C35", "fcu": None}, "3.1.2"), ({"steel": "HRB335"}, "3.2.1"),
     ({"c_b": 30}, OWN)],
)  # fmt: skip
def test_limits_that_no_load_is_needed_to_break(change, clause):
    assert check(Fld=None).ok
    assert [each.clause for each in check(Fld=None, **change).conditions if not each.ok] == [clause]


def test_a_plate_that_is_no_anchor_has_its_full_grade():
    plain, unknown = (check(concrete="C30", fcu=None, ducts=ducts, Fld=None) for ducts in (0, None))
    assert plain.ok and plain.fcd == unknown.fcd == 13.8
    assert len(unknown.not_checked) == len(plain.not_checked) + 1
