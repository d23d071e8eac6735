"""The key is kept for years. The files in format_1 were written in the first format: never regenerate them."""

import csv
import dataclasses
import io
import shutil
from pathlib import Path

import pytest

from rcbook import InputError
from rcbook.calculation import Calculation
from rcbook.exercises import Answer, Exercise, find
from rcbook.exercises.definition import Given
from rcbook_tools.classroom import solving, syllabus
from rcbook_tools.classroom.collecting import collect
from rcbook_tools.classroom.grading import grade
from rcbook_tools.classroom.key_file import read_key

FIRST = Path(__file__).parent / "format_1"  # its notebooks end in .json, so that nbval does not run them
HAND_INS = [FIRST / "hand-ins", FIRST / "answers.csv"]


def resaved(folder, change, encoding="utf-8", separator=","):
    """Write the key again after ``change`` has had its rows."""
    with (FIRST / "key.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file)
    text = io.StringIO()
    writer = csv.DictWriter(text, header, delimiter=separator)
    writer.writeheader()
    writer.writerows(change([dict(zip(header, row, strict=True)) for row in rows]))
    (folder / "key.csv").write_bytes(text.getvalue().encode(encoding, "replace"))
    return folder


def test_the_first_format_grades_the_same_without_solving(fresh, monkeypatch):
    monkeypatch.delattr(Exercise, "with_givens")
    results, strays = grade(papers := read_key(FIRST, pytest.fail).papers, collect(HAND_INS, papers, None))
    assert [[mark.verdict for _, mark in result.marks] for result in results] == [
        ["right", "right", "mistake", "blank"],
        ["scale", "near", "right", "sign"],
        ["right", "mistake", "percent", "wrong"],
    ]
    assert not strays and not any(result.notes for result in results)
    fresh.folder = FIRST
    assert fresh.outcomes(*HAND_INS) == [("graded", "2"), ("graded", "1"), ("graded", "1")]
    assert "That is the permanent strain alone" in fresh.feedback("007")


@pytest.fixture
def first_bank(monkeypatch):
    """Stand in for the two exercises as they were, with their choices but no mechanics, so that the bank may change."""

    def exercise(id, units, **choices):
        return dataclasses.replace(
            find("intro-breaking-span"), id=id, statement="Find both.",
            givens={name: Given(values[0], values) for name, values in choices.items()},
            solve=lambda **givens: Calculation(id, **dict.fromkeys(units, 1.0)),
            answers=[Answer(name, name, unit, sensible=(0, 1e9)) for name, unit in units.items()],
            admissible=lambda **givens: True, intended=lambda solution: True,
        )  # fmt: skip

    beam = exercise(
        "intro-breaking-span", {"Mcr": "kN·m", "L": "m"},
        b=range(200, 401, 50), h=range(450, 901, 50), grade=["C30", "C35", "C40", "C45", "C50"],
    )  # fmt: skip
    wire = exercise(
        "elongation-broken-wire", {"delta_gt": "%", "r": "%"},
        extension=[tenths / 10 for tenths in range(50, 91, 2)], strength=range(1500, 1901, 20),
    )  # fmt: skip
    monkeypatch.setattr(syllabus, "find", {beam.id: beam, wire.id: wire}.get)
    return [beam, wire]


def test_a_seed_still_draws_the_same_numbers(first_bank):
    for paper in read_key(FIRST, pytest.fail).papers:
        assert solving.solve_paper("7", first_bank, paper.student).code == paper.code


@pytest.mark.parametrize("encoding, separator", [("cp1252", ";"), ("gbk", ","), ("utf-16", "\t")])
def test_a_key_that_a_spreadsheet_has_sorted_rounded_and_saved_is_the_same(tmp_path, encoding, separator):
    def spoil(rows):
        return [row | {"id": "7", "answer": f"{float(row['answer']):.2E}", "tolerance": "0,01"} for row in rows[::-1]]

    assert read_key(resaved(tmp_path, spoil, encoding, separator), pytest.fail) == read_key(FIRST, pytest.fail)


def test_a_key_saved_by_an_excel_that_expects_semicolons_is_the_same(tmp_path):
    with (tmp_path / "key.csv").open("w", encoding="cp1252", errors="replace", newline="") as file:
        lines = (FIRST / "key.csv").read_text("utf-8-sig").splitlines()
        csv.writer(file, delimiter=";").writerows([line] for line in lines)
    assert read_key(tmp_path, pytest.fail) == read_key(FIRST, pytest.fail)


def test_rows_that_an_instructor_adds_are_passed_over(tmp_path):
    key = read_key(resaved(tmp_path, lambda rows: [{"name": "checked"}, *rows, {"answer": "812"}]), pytest.fail)
    assert key == read_key(FIRST, pytest.fail)


def test_an_edited_tolerance_is_not_ignored_in_silence(tmp_path):
    warnings = []
    key = read_key(resaved(tmp_path, lambda rows: [rows[0] | {"tolerance": "5%"}, *rows[1:]]), warnings.append)
    assert key == read_key(FIRST, pytest.fail) and "the tolerance in row 2 has been changed" in warnings[0]


def edited(old, new):
    return lambda rows: [row | {"record": row["record"].replace(old, new)} for row in rows]


@pytest.mark.parametrize("change, cause", [
    (edited('"tolerance":0.01', '"tolerance":0.05'), "row 2: the record has been edited"),
    (edited("}", ""), "cut short"),
    (edited('"format":1', '"format":2'), "format 2.*Upgrade"),
    (lambda rows: rows[:-1], "rows of S-03 Student C are missing"),
    (lambda rows: rows + rows[:1], "missing or repeated"),
    (lambda rows: [row | {"record": ""} for row in rows[:4]] + rows[4:], "row 2: the record has been edited"),
    (lambda rows: [], "has no rows"),
])  # fmt: skip
def test_a_damaged_key_is_refused(tmp_path, change, cause):
    with pytest.raises(InputError, match=cause):
        read_key(resaved(tmp_path, change), pytest.fail)


def test_a_student_can_be_added_to_a_key_in_the_first_format(fresh, first_bank):
    fresh.folder.mkdir()
    shutil.copy(FIRST / "key.csv", fresh.folder)
    fresh.assign("--add", roster="id,name\nS-04,Student D\n")
    assert fresh.outcomes(*HAND_INS) == [("graded", "2"), ("graded", "1"), ("graded", "1"), ("missing", "")]
