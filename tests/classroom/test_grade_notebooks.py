"""Grading notebooks, in folders and zips."""

import builtins
import io
import json
import keyword
import zipfile

import nbclient
import nbformat
import openpyxl
import pytest

from rcbook_tools.classroom import limits

A, B, C = "007", "20240000000000017", "S-03"
FULL, MISSING = ("graded", "6"), ("missing", "")


def cell(notebook, id):
    return next(cell for cell in notebook["cells"] if cell["id"] == id)


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", compression, compresslevel=1) as archive:
        for name, data in files.items():
            archive.writestr(name, data if isinstance(data, bytes) else json.dumps(data))
    return content.getvalue()


def saved(course, content):
    (course.root / "all.zip").write_bytes(content)
    return course.root / "all.zip"


def test_a_notebook_run_by_a_real_kernel_is_graded_from_what_it_computed(course):
    first = course.papers()[A].problems[0]
    Mcr, L = (part.key.value for part in first.parts)
    notebook = course.filled(A, Mcr="np.array([moment / 2])", L="f'{span * 1000:.0f} mm'", x="(1, 2)", Np="1 / 0")
    cell(notebook, "working-1")["source"] = f"import numpy as np, sys\nmoment, span = {Mcr}, {L}"
    cell(notebook, "working-3")["source"] = "assert 'rcbook' not in sys.modules"
    ran = nbclient.execute(nbformat.from_dict(notebook), allow_errors=True)
    assert not cell(ran, "working-3")["outputs"]
    course.hand_in("download (3).ipynb", nbformat.writes(ran).encode())

    row = course.grade()[A]
    assert [value for name, value in row.items() if name[0].isdigit()] == ["0", "1", "0", "1", "0", "0"]
    assert row["notes"] == (
        "answer cell 3 stopped with ZeroDivisionError | not readable as a number in the unit asked for: 2a"
    )
    summary = (course.root / "grades-summary.html").read_text("utf-8")
    assert all("the 12 belongs to its inertia" in text for text in (course.feedback(A), summary, course.report))

    cell(ran, "answers-2")["source"] += "  # only a comment"
    cell(ran, "answers-1")["source"] = cell(ran, "answers-1")["source"].replace("moment / 2", "moment")
    course.hand_in("download (3).ipynb", nbformat.writes(ran).encode())
    row = course.grade()[A]
    assert row["total"] == "2" and row["notes"].count("was changed") == 1 and "cell 1 was changed" in row["notes"]


def test_a_students_code_is_never_run(course):
    code = f"open({str(course.root / 'ran')!r}, 'w')"
    notebook = course.solved(A, Mcr=repr(code), L="'3+4'")
    for each in notebook["cells"]:
        each["source"] = code
    course.hand_in("a.ipynb", notebook)
    assert course.outcomes()[0] == ("graded", "4") and not (course.root / "ran").exists()


def test_a_notebook_is_matched_by_its_outputs_however_it_was_saved(course):
    stripped = course.solved(A)
    stripped = {"cells": [{"outputs": each.get("outputs", [])} for each in stripped["cells"]]}
    course.hand_in("deep/er/attempt.ipynb.txt", stripped)
    split = course.solved(B)
    for each in split["cells"]:
        text = "".join(output["text"] for output in each.get("outputs", [])).replace("\n", "\r\n")
        pieces = [("stdout", text[:20]), ("stderr", "a warning\n"), ("stdout", text[20:].splitlines(True))]
        each["outputs"] = [{"output_type": "stream", "name": name, "text": piece} for name, piece in pieces]
    course.hand_in("no ending", json.dumps(split).encode("utf-16"))
    course.hand_in("c.IPYNB", json.dumps(course.solved(C)).encode("utf-8-sig"))
    course.hand_in(".ipynb_checkpoints/c-checkpoint.ipynb", course.solved(C, L="1"))
    assert course.outcomes() == [FULL] * 3 and ".ipynb_checkpoints" not in course.report


def test_unrun_broken_and_missing_are_named_and_get_no_zero(course):
    course.hand_in("one.ipynb", course.filled(A))
    course.hand_in("two.ipynb", json.dumps(course.solved(B)).encode()[:-300])
    assert course.outcomes() == [("unrun", ""), ("broken", ""), MISSING]
    for line in "unrun: 007 Student A\n    one.ipynb", f"broken: {B} 学生乙\n    two.ipynb", "missing: S-03 Student C":
        assert line in course.report
    assert "Not marked" in course.feedback(A) and "Right answer" not in course.feedback(A)


@pytest.mark.parametrize("content", [
    b"", b"[]", b"null", b'{"cells": 3}', b"[" * 200_000, b"\xff\xfe\x00",
    b'{"cells": [1, {"outputs": [{"text": 1}, 2]}]}',
], ids=lambda content: repr(content[:20]))  # fmt: skip
def test_any_rubbish_is_reported_and_the_rest_are_graded(course, content):
    course.hand_in("rubbish.ipynb", content)
    course.hand_in("a.ipynb", course.solved(A))
    assert course.outcomes() == [FULL, MISSING, MISSING] and "rubbish.ipynb" in course.report


def test_foreign_hand_ins(course):
    course.assign(seed="8", out="last-week")
    course.hand_in("old.ipynb", course.solved(A, "last-week"))
    course.hand_in("学生乙_report.pdf", b"%PDF")
    course.hand_in("mine.ipynb", {"cells": []})
    assert course.outcomes() == [("foreign", ""), ("foreign", ""), MISSING]
    assert "old.ipynb belongs to another assignment" in course.report
    assert "foreign: mine.ipynb is not a notebook that rcbook assigned" in course.report


def test_a_classmates_notebook_earns_nothing_and_the_owner_is_marked_once(course):
    course.hand_in("007_work.ipynb", course.solved(A))
    course.hand_in("S-03_work.ipynb", course.solved(A))
    course.hand_in("untouched.ipynb", course.blank(A))
    assert course.outcomes() == [FULL, MISSING, ("foreign", "")]
    assert "repeated, and marked once" in course.report and "S-03_work.ipynb is the paper of 007" in course.report
    assert "Student A" not in course.feedback(C) and "S-03" not in course.feedback(A)


@pytest.mark.parametrize("name", ["Student A_1002_assignsubmission_file_/{}.ipynb", "astudent_LATE_1002_77_{}.ipynb"])
def test_a_platforms_name_is_a_clue_and_its_serial_number_is_not(fresh, name):
    fresh.assign(roster="id,name\n1001,Student A\n1002,Student B\n1003,Student A C\n")
    fresh.hand_in(name.format("1001"), fresh.solved("1001"))
    fresh.hand_in("Student A C_5_assignsubmission_file_/1003.ipynb", fresh.solved("1003"))
    assert fresh.outcomes() == [FULL, MISSING, FULL] and "names" not in fresh.report
    (fresh.inbox / name.format("1001")).unlink()
    fresh.hand_in(name.format("1002"), fresh.solved("1002"))
    assert fresh.outcomes() == [("foreign", ""), FULL, FULL] and "but names 1001 Student A" in fresh.report


def test_photographs_beside_a_notebook_take_one_line_of_the_report(course):
    course.hand_in("007/work.ipynb", course.solved(A))
    for number in range(7):
        course.hand_in(f"007/{number}.jpg", b"JFIF")
    course.hand_in("S-03/0.jpg", b"JFIF")
    rows = course.grade()
    assert [row["status"] for row in rows.values()] == ["graded", "missing", "foreign"]
    assert "007/6.jpg" in rows[A]["notes"] and "007/4.jpg and 2 more" in course.report
    assert "graded: 007" not in course.report and "S-03/0.jpg is not a notebook" in course.report


def test_copies_that_differ_are_left_to_the_instructor(course):
    course.hand_in("first.ipynb", course.solved(A, L="1"))
    course.hand_in("second.ipynb", course.solved(A))
    assert course.outcomes()[0] == ("repeated", "") and "first.ipynb (5/6), second.ipynb (6/6)" in course.report


def test_of_two_answer_cells_the_last_run_counts(course):
    notebook = course.solved(A, L="1")
    notebook["cells"].insert(2, cell(course.solved(A), "answers-1") | {"execution_count": 50})
    course.hand_in("a.ipynb", notebook)
    assert course.outcomes()[0] == FULL and "exercise 1 was answered more than once" in course.report


def test_a_renamed_answer_is_pointed_out(course):
    course.hand_in("a.ipynb", json.dumps(course.solved(A)).replace("  Mcr = ", "  M = ").encode())
    assert course.outcomes()[0] == ("graded", "5") and "answer cell 1 has no line for Mcr" in course.report


def test_one_notebook_with_two_students_answers_is_not_marked(course):
    course.hand_in("both.ipynb", {"cells": course.solved(A)["cells"] + course.solved(C)["cells"]})
    assert course.outcomes() == [("broken", ""), MISSING, MISSING] and "mixes the answers" in course.report


def test_a_zip_from_a_learning_platform(course):
    gbk = "学生乙".encode("gbk")
    content = zipped({
        "week 1/": b"",
        "week 1/a/../../../x.ipynb": course.solved(A),
        "week 1\\XXXXXX.ipynb": course.solved(B),
        "week 1/c.zip": zipped({"work/c.ipynb": course.solved(C)}),
        "week 1/torn.zip": b"PK",
        "__MACOSX/week 1/._x.ipynb": b"\0\5",
    }).replace(b"XXXXXX", gbk)  # fmt: skip
    rows = course.grade(saved(course, content))
    assert [row["total"] for row in rows.values()] == ["6"] * 3
    assert [rows[B]["hand_in"], rows[C]["hand_in"]] == ["week 1/学生乙.ipynb", "week 1/c.zip/work/c.ipynb"]
    assert "torn.zip cannot be read" in course.report and "MACOSX" not in course.report
    assert not list(course.root.parent.glob("**/x.ipynb"))


def test_one_bad_member_does_not_stop_the_rest(course):
    locked = bytearray(zipped({"b.ipynb": course.solved(B)}))
    locked[locked.rindex(b"PK\x01\x02") + 8] |= 1
    understated = bytearray(zipped({"c.ipynb": bytes(limits.MB)}))
    size = understated.rindex(b"PK\x01\x02") + 24
    understated[size : size + 4] = (100).to_bytes(4, "little")
    deep = zipped({"2.zip": zipped({"3.zip": zipped({"c.ipynb": b""})})})
    content = zipped({
        "a.ipynb": course.solved(A), f"{B}.zip": bytes(locked), "understated.zip": bytes(understated), "1.zip": deep,
        "S-03.ipynb": bytes(limits.NOTEBOOK + 1), "odd.zip": zipped({"c.ipynb": b"{}"}, zipfile.ZIP_BZIP2),
    })  # fmt: skip
    assert course.outcomes(saved(course, content)) == [FULL, ("broken", ""), ("broken", "")]
    for cause in "has a password", "limit is 50 MB", "only 3 deep", "unusual way", "Bad CRC":
        assert cause in course.report


@pytest.mark.parametrize("limit, value, cause", [
    ("FILES", 5, "more than 5 files"), ("HAND_INS", 50_000, "unpacks to more"), ("ZIP_DIRECTORY", 100, "list of files"),
])  # fmt: skip
def test_an_archive_past_a_limit_is_refused_before_anything_is_read(course, monkeypatch, limit, value, cause):
    monkeypatch.setattr(limits, limit, value)
    path = saved(course, zipped({f"{number}.ipynb": bytes(10_000) for number in range(10)}))
    printed = course.run("grade", course.folder, path, "--out", course.root / "grades.csv", status=1)
    assert cause in printed and "Reading" not in printed and not list(course.root.glob("grades*"))


def test_the_grade_sheet_suits_excel_and_scripts(course):
    course.hand_in("b.ipynb", course.solved(B, L="1"))
    row = course.grade()[B]
    assert [row[name] for name in ("student", "name", "out_of", "percent")] == [f"ID {B}", "学生乙", "6", "83.3"]
    assert (course.root / "grades.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    course.run("grade", course.folder, course.inbox, "--out", course.root / "marks.xlsx")
    rows = list(openpyxl.load_workbook(course.root / "marks.xlsx").active.values)
    assert [row[:4] for row in rows[1:3]] == [(A, "Student A", "missing", None), (B, "学生乙", "graded", 5)]


def test_grading_destroys_nothing(course):
    course.hand_in("a.ipynb", course.solved(A))
    course.grade()
    before = course.files(course.root)
    command = "grade", course.folder, course.inbox, "--out"
    assert "already exists" in course.run(*command, course.root / "grades.csv", status=1)
    assert "being read" in course.run(*command, course.folder / "key.csv", "--force", status=1)
    assert "ends in .csv or .xlsx" in course.run(*command, course.root / "grades.pdf", status=1)
    assert course.files(course.root) == before
    course.grade()
    assert (course.root / "replaced-1/grades.csv").read_bytes() == before["grades.csv"]


def test_no_name_that_a_student_defines_breaks_the_recording(course):
    notebook = course.filled(A)
    names = [name for name in dir(builtins) if name[0] != "_" and not keyword.iskeyword(name)]
    shadowing = " = ".join([*names, "record_answers", "get_ipython", "builtins", "re", "sys", "zlib", "0.002"])
    cell(notebook, "working-1")["source"] = cell(notebook, "working-3")["source"] = shadowing
    cell(notebook, "working-2")["source"] = cell(notebook, "set-up")["source"]  # as when all is run a second time
    course.hand_in("a.ipynb", course.ran(notebook))
    assert course.outcomes()[0] == FULL


def test_the_one_root_that_a_solver_returns_is_read(course):
    roots = {part.name: f"sp.solve(sp.Symbol('x') - {part.key.value})" for _, _, part in course.papers()[A].parts()}
    roots["L"] = roots["L"].removesuffix(")") + ", dict=True)"
    notebook = course.filled(A, **roots | {"Np": "[1, 2]"})
    cell(notebook, "working-1")["source"] = "import sympy as sp"
    course.hand_in("a.ipynb", course.ran(notebook))
    row = course.grade()[A]
    assert row["total"] == "5" and row["notes"].endswith("asked for: 3a")


@pytest.mark.parametrize("turned", [["answers-2"], ["answers-1", "answers-2", "answers-3"]])
def test_an_answer_cell_turned_into_markdown_is_named_as_that(course, turned):
    notebook = course.filled(A)
    for id in turned:
        cell(notebook, id)["cell_type"] = "markdown"
    course.hand_in("a.ipynb", course.ran(notebook))
    notes = course.grade()[A]["notes"]
    assert "turned into Markdown" in notes and "was not run" not in notes
