"""Grading answers that were typed in from paper."""

import datetime

import openpyxl
import pytest

FULL, MISSING = ("graded", "6"), ("missing", "")
HEADER = ["学号", "1a", "1b", "2a", "2b", "3a", "3b"]


def right(course, id, style="{:.4g}"):
    return [style.format(part.key.value) for _, _, part in course.papers()[id].parts()]


def sheet(course, rows, separator=",", encoding="utf-8"):
    path = course.root / "typed.csv"
    path.write_bytes("\n".join(map(separator.join, rows)).encode(encoding))
    return path


def test_the_blank_workbook_is_filled_in_and_read_back(course):
    book = openpyxl.load_workbook(course.folder / "answers.xlsx")
    for row, id in zip(book.active[2:3], course.papers(), strict=False):
        for cell, text in zip(row[3:], right(course, id), strict=True):
            cell.value = text if id == "007" else float(text)
    book.active["A3"], book.active["D3"] = 2.024e16, datetime.date(2024, 9, 20)
    book.save(course.folder / "answers.xlsx")
    assert course.outcomes(course.folder / "answers.xlsx") == [FULL, ("graded", "5"), MISSING]
    assert "1a has been turned into a date" in course.report and "matched by its paper" in course.report


def test_columns_may_be_in_any_order_and_ids_may_have_lost_their_zeros(course):
    rows = [HEADER, ["7", *right(course, "007")], ["s-03", *right(course, "S-03")], ["999", *"123456"]]
    path = sheet(course, [["Week 1"], *(row[::-1] for row in rows)], "\t", "gb18030")
    assert course.outcomes(path) == [FULL, MISSING, FULL]
    assert "foreign: typed.csv, row 5 has the id 999" in course.report and "7 was taken as 007" in course.report


@pytest.mark.parametrize("style", ["{:.3f}", "{:.2f}"])
def test_decimal_commas(course, style):
    answers = [text.replace(".", ",") for text in right(course, "007", style)]
    assert course.outcomes(sheet(course, [HEADER, ["007", *answers]], ";"))[0] == FULL


def test_a_doubtful_comma_is_pointed_out(course):
    course.grade(sheet(course, [HEADER, ["007", '"1,836"', "2.5", *"1234"]]))
    assert "1a: 1,836 was read as 1836" in course.report


def test_a_cell_shown_as_a_percentage_is_read_as_shown(fresh):
    fresh.assign("--exercise", "elongation-broken-wire")
    book = openpyxl.load_workbook(fresh.folder / "answers.xlsx")
    keys = [part.key for _, _, part in fresh.papers()["007"].parts()]
    assert "%" in [key.unit for key in keys]
    for cell, key in zip(book.active[2][3:], keys, strict=True):
        cell.value, cell.number_format = (key.value / 100, "0.00%") if key.unit == "%" else (key.value, "General")
    book.save(fresh.root / "typed.xlsx")
    assert fresh.grade(fresh.root / "typed.xlsx")["007"]["percent"] == "100.0"


def test_the_paper_column_catches_a_wrong_sheet_or_a_slipped_row(course):
    papers = course.papers()
    rows = [[*HEADER, "paper"], ["007", *"123456", "P000000000000"], ["S-03", *"123456", papers["007"].code]]
    assert course.outcomes(sheet(course, rows)) == [("foreign", ""), MISSING, ("broken", "")]


@pytest.mark.parametrize("header, cause", [
    (HEADER[:-1], 'no column for "3b intro-prestress-needed sigma_top"'),
    ([*HEADER, "3B"], "2 columns for"),
    (["id", "1a cracks-tie Wcr", *HEADER[2:]], 'no column for "1a'),
    (HEADER, "no notebooks or answers"),
])  # fmt: skip
def test_a_sheet_that_does_not_fit_is_refused(course, header, cause):
    out = course.root / "grades.csv"
    assert cause in course.run("grade", course.folder, sheet(course, [header]), "--out", out, status=1)


def test_a_hidden_row_is_graded_with_a_note_and_a_total_is_not(course):
    book = openpyxl.Workbook()
    for row in ["", "Matricule", *HEADER[1:]], ["", "S-03", *right(course, "S-03")], ["Total marks", 7, *"123456"]:
        book.active.append(row)
    book.active.row_dimensions[2].hidden = True
    book.save(course.root / "typed.xlsx")
    assert course.outcomes(course.root / "typed.xlsx", "--id-column", "Matricule") == [MISSING, MISSING, FULL]
    assert "the row is hidden" in course.report


def test_answers_in_an_html_table(course):
    rows = (f"<tr><td>{'<td>'.join(row)}" for row in (HEADER, ["007", *right(course, "007")]))
    (course.root / "typed.xls").write_bytes(f"<table>{''.join(rows)}</table>".encode("gb18030"))
    assert course.outcomes(course.root / "typed.xls") == [FULL, MISSING, MISSING]


def test_a_stray_separator_does_not_shift_the_answers(course):
    path = sheet(course, [HEADER, ["007", "1,5", *"23456"]])
    assert "row 2 has more cells" in course.run("grade", course.folder, path, "--out", course.root / "g.csv", status=1)


def test_paper_and_notebooks_are_graded_together(course):
    course.hand_in("a.ipynb", course.solved("007"))
    assert course.outcomes(course.inbox, sheet(course, [HEADER, ["S-03", *right(course, "S-03")]])) == [
        FULL, MISSING, FULL
    ]  # fmt: skip
