import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook import InputError
from rcbook.jtg.durability import check_durability, design_cover, lowest_grade, minimum_cover

TABLE_9_1_1 = {
    "I": [20, 20, 25, 20, 40, 40],
    "II": [30, 25, 35, 30, 45, 40],
    "III": [35, 30, 45, 40, 65, 60],
    "IV": [30, 25, 35, 30, 45, 40],
    "V": [30, 25, 40, 35, 45, 40],
    "VI": [35, 30, 40, 35, 60, 55],
    "VII": [35, 30, 45, 40, 65, 60],
}
MEMBERS = ("beam", "pier", "footing")


@pytest.mark.parametrize("environment", TABLE_9_1_1)
@pytest.mark.parametrize("short", [50, 30])
def test_the_table_of_2018(environment, short):
    found = [minimum_cover(edition=2018, environment=environment, member=member, life=life)
             for member in MEMBERS for life in (100, short)]  # fmt: skip
    assert found == TABLE_9_1_1[environment]


@pytest.mark.parametrize(
    ("edition", "environment", "options", "cover"),
    [
        (2018, "iii", {"precast": True}, 30),
        (2018, "I", {"precast": True}, 20),
        (2018, "III", {"member": "footing", "blinded": True}, 45),
        (2018, "I", {"member": "footing", "blinded": True}, 30),
        (2004, "II", {"precast": True, "life": 50}, 40),
        (2004, "II", {"member": "footing"}, 75),
        (2004, "II", {"member": "footing", "blinded": True}, 50),
    ],
)
def test_the_notes_to_the_table(edition, environment, options, cover):
    assert minimum_cover(edition=edition, environment=environment, **options) == cover


@pytest.mark.parametrize(
    ("edition", "options", "cover", "depth", "governs"),
    [
        (2018, {"d": 25, "stirrup": 10}, 30, 42.5, "the environment"),
        (2018, {"d": 12}, 20, 26, "the environment"),
        (2018, {"d": 32, "stirrup": 8}, 32, 48, "the size of the main bar"),
        (2018, {"d": 90, "duct": True}, 45, 90, "the size of the duct"),
        (2004, {"d": 20, "stirrup": 8}, 30, 40, "the environment"),
        (2004, {"d": 20, "stirrup": 12}, 32, 42, "the stirrup's cover"),
    ],
)
def test_each_rule_can_govern(edition, options, cover, depth, governs):
    calc = design_cover(edition=edition, environment="I", **options)
    assert (calc.c_req, calc.a_s, calc.governs) == (cover, depth, governs)


@pytest.mark.parametrize(
    ("edition", "environment", "options", "grade"),
    [
        (2018, "I", {}, "C35"),
        (2018, "V", {"member": "pier"}, "C35"),
        (2018, "II", {"life": 50}, "C35"),
        (2018, "I", {"member": "footing", "life": 30, "steel": "HPB300"}, "C25"),
        (2018, "I", {"member": "footing"}, "C30"),
        (2018, "I", {"prestressed": True}, "C40"),
        (2004, "III", {"life": 50}, "C35"),
    ],
)
def test_the_lowest_grade(edition, environment, options, grade):
    assert lowest_grade(edition=edition, environment=environment, **{"steel": "HRB400"} | options) == grade


@given(
    edition=st.sampled_from([2004, 2018]),
    environment=st.sampled_from(["I", "II", "III", "IV"]),
    member=st.sampled_from(MEMBERS),
    life=st.sampled_from([100, 50, 30]),
    d=st.integers(6, 50),
    stirrup=st.sampled_from([0, 8, 12]),
)
def test_every_design_passes_its_check_and_a_millimetre_less_fails(d, stirrup, **place):
    cover, grade = design_cover(**place, d=d, stirrup=stirrup).c_req, lowest_grade(**place, steel="HRB400")
    member = place | {"d": d, "stirrup": stirrup, "steel": "HRB400"}
    assert check_durability(**member, concrete=grade, c=cover).ok
    thin, weak = (
        check_durability(**member, concrete=grade, c=cover - 1),
        check_durability(**member, concrete="C20", c=cover),
    )
    assert (thin.failures, thin.governs) == (["Cover"], "cover")
    assert (weak.failures, weak.governs) == (["Grade of concrete"], "grade of concrete")
    assert ("mesh" in repr(weak)) == (cover > 50)


@pytest.mark.parametrize(
    ("name", "value"),
    [("environment", "V"), ("environment", 2), ("member", "arch"), ("life", 75), ("c", 0.03), ("d", 0.025),
     ("stirrup", -8), ("blinded", True), ("edition", 2015)],
)  # fmt: skip
def test_bad_input_is_named(name, value):
    good = {"edition": 2004, "environment": "I", "concrete": "C30", "steel": "HRB400", "c": 30, "d": 20}
    with pytest.raises(InputError, match=name):
        check_durability(**good | {name: value})


def test_a_steel_that_the_edition_dropped_fails():
    calc = check_durability(edition=2018, environment="I", concrete="C35", steel="HRB335", c=40, d=20)
    assert [condition.clause for condition in calc.conditions if not condition.ok] == ["3.2.1"]


def test_what_is_left_out_is_listed_and_not_passed():
    bar = {"edition": 2018, "environment": "I", "concrete": "C35", "steel": "HRB400", "c": 22, "d": 20}
    assert len(check_durability(**bar).not_checked) == 3
    assert check_durability(**bar, member="beam", stirrup=0, prestressed=False).not_checked == []
    assert not check_durability(**bar, member="pier").ok and not check_durability(**bar, stirrup=8).ok
