"""``rcbook exercises`` and ``rcbook assign``."""

import csv
import dataclasses
import io
import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat
import openpyxl
import pytest
from markdown_it import MarkdownIt

from rcbook import InputError
from rcbook.exercises import catalogue, find
from rcbook.materials import concrete
from rcbook_tools.classroom import assigning, limits, solving, syllabus
from rcbook_tools.classroom.html_page import blocks, inline
from rcbook_tools.classroom.roster import Student
from rcbook_tools.classroom.student_notebook import notebook_text

LATE = "id,name\nS-04,Student D\n007,Student A\n"


def test_the_list_has_every_exercise_once_under_its_chapter(fresh):
    assert sorted(re.findall(r"(?m)^  (\S+) +level \d +\d+ min", fresh.run("exercises"))) == sorted(catalogue())
    listed = fresh.run("exercises", "--chapter", "3")
    assert listed.startswith("Chapter 3 ") and "flexure-check-beam" in listed and "shear-" not in listed


def test_chapters_and_ids_combine():
    ids = [
        item.id for item in syllabus.Syllabus().choose(["intro,06", "studies"], ["cracks-tie", "intro-breaking-span"])
    ]
    assert (ids[0], ids[3], ids[-1]) == ("intro-breaking-span", "tension-tie-bars", "cracks-tie")
    assert "headed-predict" in ids and len(set(ids)) == len(ids)


@pytest.mark.parametrize("options, cause", [
    (["--chapter", "99"], "no chapter 99"),
    (["--exercise", "intro-braking-span"], "did you mean intro-breaking-span?"),
    (["--title", " "], "--title must have"),
    (["--add"], "has no key.csv"),
])  # fmt: skip
def test_a_bad_choice_writes_nothing(fresh, options, cause):
    assert cause in fresh.assign(*options, status=1)
    assert not fresh.folder.exists()


def test_the_key_agrees_with_a_hand_calculation_from_the_students_statement(course):
    key = {row["id"]: row for row in course.rows(course.folder / "key.csv") if row["part"] == "Mcr"}
    assert list(key) == ["007", "20240000000000017", "S-03"]
    for id, row in key.items():
        for suffix in "ipynb", "html":
            text = (course.folder / "students" / f"{id}.{suffix}").read_text("utf-8")
            grade, b, h = re.search(r"plain (C\d+) concrete is (\d+) mm wide and (\d+) mm deep", text).groups()
            assert float(row["answer"]) == pytest.approx(concrete(grade).ftk * int(b) * int(h) ** 2 / 6e6)
        assert row["student"] == f"ID {id}"


def test_students_get_no_answer_and_no_seed(fresh):
    fresh.assign(seed=None)
    fresh.assign(seed=None, out="again")
    rows = fresh.rows(fresh.folder / "key.csv")
    assert len(rows[0]["seed"]) > 32 and rows[0]["seed"] != fresh.rows(fresh.root / "again/key.csv")[0]["seed"]
    for row in rows:
        for path in (fresh.folder / "students").glob(row["id"] + ".*"):
            text = path.read_text("utf-8")
            assert row["seed"] not in text and "seed" not in text
            assert "." not in row["answer"][:6] or len(row["answer"]) < 6 or row["answer"][:6] not in text
    fresh.assign(seed=rows[0]["seed"], out="restored")
    assert (fresh.root / "restored/key.csv").read_bytes() == (fresh.folder / "key.csv").read_bytes()


def test_numbers_depend_only_on_seed_id_and_exercise(course):
    course.assign("--exercise", "intro-prestress-needed", "cracks-tie", roster="id\nS-09\ns-03\n", out="other")
    course.assign(seed="8", out="eight")
    papers = course.papers()
    assert course.papers("other")["s-03"].problems[0] == papers["S-03"].problems[2]
    assert course.papers("eight")["S-03"].problems != papers["S-03"].problems != papers["007"].problems


def test_the_books_numbers_that_fail_or_give_an_absurd_answer_are_drawn_again():
    whole = find("intro-breaking-span")
    Mcr, L = whole.answers
    flawed = dataclasses.replace(
        whole, solve=lambda b, **rest: whole.solve(b=b, **rest) if b > 250 else 1 / 0,
        answers=[dataclasses.replace(Mcr, sensible=(10, 80)), L],
    )  # fmt: skip
    problems = [solving.solve_paper("7", [flawed], Student(str(number))).problems[0] for number in range(30)]
    assert all(problem.givens["b"] > 250 and problem.parts[0].key.value <= 80 for problem in problems)
    flawed = dataclasses.replace(whole, solve=lambda **givens: 1 / 0)
    with pytest.raises(InputError, match="intro-breaking-span is faulty.*ZeroDivisionError"):
        solving.solve_paper("7", [flawed], Student("007"))


def test_several_processes_give_the_same_papers(monkeypatch):
    students, exercises = [Student(str(number)) for number in range(20)], [find("intro-breaking-span")]
    alone = list(solving.solve_papers("7", exercises, students))
    monkeypatch.setattr(solving, "_WORTH_SHARING", 0)
    monkeypatch.setattr(solving, "_cores", lambda: 2)
    assert list(solving.solve_papers("7", exercises, students)) == alone


def test_a_late_student_is_added_under_the_secret_seed_and_nothing_else_changes(fresh):
    fresh.assign(seed=None)
    before = fresh.files(fresh.folder)
    assert "1 student, S-04 Student D" in fresh.assign("--add", roster=LATE)
    after = fresh.files(fresh.folder)
    assert after.pop("key.csv").startswith(before.pop("key.csv")) and before.items() <= after.items()
    assert after.keys() - before.keys() == {
        "students/S-04.ipynb", "students/S-04.html", "answers-2.xlsx", "all-sheets-2.html"
    }  # fmt: skip
    fresh.assign(seed=fresh.rows(fresh.folder / "key.csv")[0]["seed"], roster=LATE, out="together")
    assert fresh.papers("together")["S-04"] == fresh.papers()["S-04"]
    assert "nothing was changed" in fresh.assign("--add", roster=LATE)
    assert "lost its leading zeros" in fresh.assign("--add", roster="id,name\n7,Student A\n", status=1)


def test_the_first_command_can_be_repeated_with_add_but_not_changed(course):
    for change, name in (["--seed", "8"], "seed"), (["--chapter", "3"], "exercises"), (["--title", "New"], "title"):
        assert f"cannot change the {name}" in course.assign("--add", *change, roster=LATE, status=1)
    assert "S-04" in course.assign("--add", "--chapter", "introduction", "--seed", "7", roster=LATE)


def test_earlier_output_is_kept(course):
    before = course.files(course.folder)
    assert "already exists" in course.assign(seed="8", status=1)
    assert course.files(course.folder) == before
    (course.folder / "notes.txt").write_text("mine")
    course.assign("--force", roster=LATE)
    assert course.files(course.folder / "replaced-1") == before
    assert sorted(path.stem for path in course.folder.glob("students/*.html")) == ["007", "S-04"]
    assert (course.folder / "notes.txt").exists()


def interrupt(*args):
    raise KeyboardInterrupt


def test_an_interrupted_assignment_leaves_nothing(fresh, monkeypatch):
    monkeypatch.setattr(assigning, "blank_answers", interrupt)
    fresh.assign(status=130)
    assert not fresh.folder.exists()


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without a signal")
def test_a_plain_kill_leaves_nothing(fresh):
    script = (
        "import signal, sys; from rcbook_tools import cli; from rcbook_tools.classroom import key_file\n"
        "key_file.key_bytes = lambda assignment: signal.raise_signal(signal.SIGTERM)\n"
        "sys.exit(cli.main())"
    )
    options = ["assign", "--chapter", "introduction", "--roster", fresh.roster(), "--out", fresh.folder]
    assert subprocess.run([sys.executable, "-c", script, *options], capture_output=True).returncode == 130
    assert not fresh.folder.exists()


@pytest.mark.parametrize("option", ["--add", "--force"])
@pytest.mark.parametrize("failing", range(1, 6))
def test_an_interruption_at_any_move_leaves_the_folder_as_it_was(course, monkeypatch, option, failing):
    before, replace, calls = course.files(course.folder), os.replace, iter(range(1, 99))
    monkeypatch.setattr(os, "replace", lambda *paths: (interrupt if next(calls) == failing else replace)(*paths))
    course.assign(option, roster=LATE, status=130)
    assert course.files(course.folder) == before


def test_too_much_is_refused(fresh, monkeypatch):
    monkeypatch.setattr(limits, "PROBLEMS", 8)
    assert "3 students times 3 exercises is past the limit" in fresh.assign(status=1)


def test_ids_and_names_stay_text_everywhere(fresh):
    odd = [
        "../../out",
        "=1+1",
        "@SUM(A1)",
        "a;=1+1",
        "<script>alert(1)</script>",
        "$x$ *y*",
        'a\n```\n"""b',
        "CON",
        "-1",
    ]
    roster = io.StringIO()
    csv.writer(roster).writerows([["id", "name"], *([text, text] for text in odd)])
    fresh.assign("--title", "<script>$x$", roster=roster.getvalue())
    assert list(fresh.papers()) == [text.replace("\n", " ") for text in odd]
    for number, id in enumerate(fresh.papers()):
        notebook = fresh.solved(id, Mcr="'<script>=1'")
        assert "<script" not in MarkdownIt().render(notebook["cells"][0]["source"])
        fresh.hand_in(f"=<script>{number}.ipynb", notebook)
    assert fresh.outcomes() == [("graded", "5")] * len(odd)
    fresh.run("grade", fresh.folder, fresh.inbox, "--out", fresh.root / "marks.xlsx")

    assert len(os.listdir(fresh.folder / "students")) == 2 * len(odd)
    assert not [path for path in fresh.root.rglob("*.html") if "<script" in path.read_text("utf-8")]
    for path in fresh.folder / "key.csv", fresh.root / "grades.csv":
        assert not [cell for row in fresh.rows(path) for cell in row.values() if re.search(r"(^|;)[=+@-]", cell)]
    for path in fresh.folder / "answers.xlsx", fresh.root / "marks.xlsx":
        sheet = openpyxl.load_workbook(path).active
        assert [cell.value for cell in sheet["A"][1:]] == list(fresh.papers())
        assert not [cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


@pytest.mark.parametrize("id", [id for page in syllabus.pages() for id in page.ids])
def test_every_exercise_makes_a_valid_notebook_and_typeset_sheet(id):
    paper = solving.solve_paper("7", [find(id)], Student("007"))
    notebook = nbformat.reads(notebook_text("Title", paper, [find(id)]), as_version=4)
    nbformat.validate(notebook)
    compile(notebook.cells[-1].source, id, "exec")
    assert "[[" not in notebook.cells[2].source
    answers = find(id).answers
    lines = [text for answer in answers for text in (answer.label, *(slip.message for slip in answer.mistakes))]
    assert not re.search(r"\\|\$", blocks(notebook.cells[2].source) + "".join(map(inline, lines)))


def test_a_prime_is_set_at_full_size():
    assert "<msub><mtext>′</mtext>" in inline("$f'_{ck}$")


def test_the_whole_bank_is_assigned_and_graded_from_a_notebook(fresh):
    fresh.assign("--exercise", *catalogue(), roster="id\n007\n")
    notebook, answers = fresh.blank("007"), (part.key.value for _, _, part in fresh.papers()["007"].parts())
    for cell in notebook["cells"]:
        cell["source"] = re.sub("=None,", lambda _: f"={next(answers):.4g},", "".join(cell["source"]))
    fresh.hand_in("a.ipynb", fresh.ran(notebook))
    row = fresh.grade()["007"]
    assert (row["total"], row["notes"]) == (str(sum(len(item.answers) for item in catalogue().values())), "")


def test_the_browser_does_not_download_the_classroom():
    from rcbook_tools.publish.sources import library_files

    assert Path(assigning.__file__).resolve() not in library_files()
