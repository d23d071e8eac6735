import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook.guards import InputError
from rcbook.jtg.strut_tie import check_node, check_strut, check_tie, truss_forces

NODES = {"A": (0, 0), "B": (4000, 0), "C": (2000, 1500)}
MEMBERS = [("A", "C"), ("B", "C"), ("A", "B")]
LOADS = {"A": (0, 300), "B": (0, 300), "C": (0, -600)}


def test_the_commentarys_pile_cap():
    # JTG 3362-2018, commentary to clause 8.5.4, in kN. Its rounded angles move a force by up to 1 kN.
    nodes = {"A": (0, 0), "B": (5500, 0), "C": (1532, 1880), "D": (3968, 1880), "E": (1532, 0), "F": (3968, 0)}
    shift = 1000 * 1532 / 2436
    loads = {"A": (0, 6000), "B": (0, 5000), "C": (0, -6000 - shift), "D": (0, shift - 5000)}
    printed = {"AC": 7740.3, "BD": 6450, "AF": -4890, "BE": -4075, "CF": 6177, "DE": 5147.5, "DF": -3774, "CE": -3145}
    forces = truss_forces(nodes=nodes, members=[tuple(name) for name in printed], loads=loads)
    assert list(forces.values()) == pytest.approx(list(printed.values()), abs=1)
    assert (loads["C"][1], loads["D"][1]) == pytest.approx((-6629, -4371), abs=0.5)


@given(at=st.floats(200, 3800), z=st.floats(300, 4000))
def test_the_tie_carries_the_moment_over_the_lever_arm(at, z):
    loads = {"A": (0, 4000 - at), "B": (0, at), "C": (0, -4000)}
    forces = truss_forces(nodes=NODES | {"C": (at, z)}, members=MEMBERS, loads=loads)
    assert -forces["A", "B"] == pytest.approx((4000 - at) * at / z)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"members": MEMBERS[:2]}, "cannot balance"),
        ({"members": [*MEMBERS, ("B", "A")]}, "1 more"),
        ({"members": []}, "empty"),
        ({"members": [("A", "Z")]}, "'Z' is unknown"),
        ({"members": [("A", "A")]}, "no length"),
        ({"loads": {"A": 5}}, "a pair"),
    ],
)
def test_a_bad_model_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        truss_forces(**{"nodes": NODES, "members": MEMBERS, "loads": LOADS} | change)


def test_a_strut_by_hand():
    found = check_strut(Cd=1e6, Acs=1e5, concrete="C30", theta=math.pi / 4, eps_s=0.0015, gamma0=1)
    assert (found.eps1, found.Cu) == pytest.approx((0.005, 17.94e5 / 1.65))
    assert found.ok and found.governs == "softened by the tie"
    assert check_strut(Acs=1e5, concrete="C55", tie=False).fce == pytest.approx(0.85 * 1.35 * 24.4)
    assert check_strut(Acs=1e5, concrete="C30", theta=math.pi / 2, eps_s=0.001).governs == "upper limit"
    flat = check_strut(Acs=1e5, concrete="C30", theta=0.4, eps_s=0.001)
    assert not flat.ok and flat.governs == "strut too flat"


def test_a_tie_that_is_not_described_is_the_worst_allowed():
    # eps1 = 0.002075 + 0.004075 / tan² 25° = 0.020816
    assert check_strut(Acs=1e5, concrete="C30").fce == pytest.approx(17.94 / 4.3387, rel=1e-4)
    with pytest.raises(InputError, match="^tie "):
        check_strut(Acs=1e5, concrete="C30", theta=0.8, eps_s=0.001, tie=False)


def test_grades_and_a_yielded_tie_fail_without_any_load():
    strut = check_strut(Acs=1e5, concrete="C20", theta=0.8, eps_s=0.003)
    assert [c.clause for c in strut.conditions if not c.ok] == ["3.1.2", "B.3.2"]
    assert "Strength of the strut (B.3.1)" in strut.not_checked
    for edition in (2004, 2018):
        assert check_tie(As=1000, steel="HRB335", edition=edition).ok == (edition == 2004)
        assert check_node(An=1e5, kind="CCC", concrete="C20", edition=edition).ok == (edition == 2004)


def test_ties_and_nodes_by_hand():
    assert check_tie(Td=330e3, As=1000, steel="HRB400", gamma0=1).ok
    assert not check_tie(Td=330e3, As=1000, steel="HRB400").ok
    found = [check_node(An=1e5, kind=kind, concrete="C30").Nu for kind in ("CCC", "CCT", "CTT")]
    assert found == pytest.approx([1524.9e3, 1345.5e3, 1166.1e3])


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"theta": 45}, "theta"),
        ({"eps_s": 1.5}, "eps_s"),
        ({"eps_s": None}, "eps_s"),
        ({"Cd": -1e6}, "Cd"),
        ({"Cd": 1000}, "Cd"),
        ({"Acs": 0.5}, "Acs"),
    ],
)
def test_impossible_input_is_refused_by_name(change, name):
    with pytest.raises(InputError, match=f"^{name} "):
        check_strut(**{"Cd": 1e6, "Acs": 5e5, "concrete": "C30", "theta": 0.8, "eps_s": 0.001} | change)


@pytest.mark.parametrize("kilonewtons", [7740, 13_000, 30_000])
def test_a_hard_worked_strut_or_node_in_kilonewtons_is_refused(kilonewtons):
    with pytest.raises(InputError, match="^Cd .* in N"):
        check_strut(Cd=kilonewtons, Acs=9e5, concrete="C30")
    with pytest.raises(InputError, match="^Nd .* in N"):
        check_node(Nd=kilonewtons, An=9e5, kind="CCC", concrete="C30")
