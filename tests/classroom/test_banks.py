"""``--bank``: a teacher's own exercises, listed, assigned and graded."""

import re
import shutil
import subprocess
import sys

import nbformat
import openpyxl
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from rcbook_tools.classroom import solving
from rcbook_tools.classroom.banks import bank_text
from rcbook_tools.classroom.html_page import blocks, inline
from rcbook_tools.publish.sources import book_root

LATE = "id,name\nS-04,Student D\n"
FULL_MARKS = [("graded", "1"), ("missing", ""), ("missing", "")]
BY_PYTHON = 'steps = [\n  { find = "M = q * L**2 / 8", unit = "kN·m" },\n]', 'steps = { python = "moment" }'
MOMENT = """\
from rcbook.calculation import Calculation

def moment(L, q):
    calc = Calculation("弯矩", L=L, q=q)
    calc.step("M = q * L**2 / 8", "kN·m")
    return calc
"""


def assigned(course, out="homework"):
    return [problem.exercise for problem in course.papers(out)["007"].problems]


def test_the_manuals_example_is_checked_assigned_and_graded(fresh):
    manual = (book_root() / "docs/exercise-files.md").read_text("utf-8")
    (bank := fresh.root / "my-bank").mkdir()
    (bank / "beams.toml").write_text(re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1], "utf-8")
    assert "0 notes. Nothing has to be mended" in fresh.run("exercises", "--bank", bank, "--check")
    fresh.assign("--bank", bank)
    fresh.hand_in("a.ipynb", fresh.solved("007"))
    assert fresh.outcomes() == FULL_MARKS


def test_banks_are_listed_after_the_book(fresh):
    first, second = fresh.bank(), fresh.bank(("my-beam", "my-slab"), name="more/week 2/slabs.TOML")
    listed = fresh.run("exercises", "--bank", first, "--bank", second, "--bank", second / "week 2/../week 2")
    assert listed.startswith("Introduction") and re.findall(r"(?m)^  (\S+)", listed)[-2:] == ["my-beam", "my-slab"]
    assert f"{first / 'beams.toml'}: 1 exercise, 5 min" in listed


@pytest.mark.parametrize("options, ids", [
    ([], ["my-beam", "my-slab"]),
    (["--chapter", "week 2.toml"], ["my-slab"]),
    (["--exercise", "my-slab", "cracks-tie"], ["my-slab", "cracks-tie"]),
    (["--chapter", "bank", "--exercise", "cracks-tie"], ["my-beam", "my-slab", "cracks-tie"]),
])  # fmt: skip
def test_a_whole_bank_a_file_or_an_id_is_assigned(fresh, options, ids):
    fresh.bank(("my-beam", "my-slab"), name="mine/week 2.toml")
    fresh.assign("--bank", fresh.bank(), *options)
    assert assigned(fresh) == ids


def test_a_doubtful_choice_is_pointed_out(fresh):
    bank = fresh.bank()
    assert "did you mean my-beam?" in fresh.assign("--bank", bank, "--exercise", "my-baem", status=1)
    fresh.bank(("my-beam", "my-slab"), name="mine/old/beams.toml")
    assert "Name it in full" in fresh.assign("--bank", bank, "--chapter", "beams.toml", status=1)
    assert "none of the bank's" in fresh.assign("--bank", bank, "--chapter", "intro")


def test_the_key_is_right_and_neither_student_nor_grading_needs_the_bank(fresh):
    bank = fresh.bank(BY_PYTHON, python=MOMENT)
    fresh.assign("--bank", bank)
    (bank / "beams.py").write_text("raise SystemExit('the bank was run')")
    (bank / "beams.toml").write_text("not TOML")
    L, q = map(
        float, re.search(r"spans (\S+) m and carries (\d+)", "".join(fresh.blank("007")["cells"][2]["source"])).groups()
    )
    notebook = fresh.filled("007", M=repr(q * L**2 / 8))
    code = "\n".join(cell["source"] for cell in notebook["cells"] if cell["cell_type"] == "code")
    printed = subprocess.run([sys.executable, "-I", "-S", "-c", code], capture_output=True, text=True, check=True)
    notebook["cells"][-1]["outputs"] = [{"output_type": "stream", "name": "stdout", "text": printed.stdout}]
    fresh.hand_in("a.ipynb", notebook)
    assert fresh.outcomes(fresh.inbox, "--bank", bank) == FULL_MARKS
    shutil.rmtree(bank)
    assert fresh.outcomes(fresh.inbox, "--bank", bank) == FULL_MARKS
    assert {row["format"] for row in fresh.rows(fresh.folder / "key.csv")} == {"1"}


def test_several_processes_give_the_same_key(fresh, monkeypatch):
    bank = fresh.bank(BY_PYTHON, python=MOMENT, encoding="utf-16")
    options, roster = ["--bank", bank, "--exercise", "my-beam", "cracks-tie"], "id\n" + "\n".join(map(str, range(20)))
    fresh.assign(*options, roster=roster)
    monkeypatch.setattr(solving, "_WORTH_SHARING", 0)
    monkeypatch.setattr(solving, "_cores", lambda: 2)
    fresh.assign(*options, roster=roster, out="shared")
    assert fresh.papers("shared") == fresh.papers()

    in_a_worker = "import multiprocessing\nassert not multiprocessing.parent_process(), 'rare'\n"
    fresh.bank(BY_PYTHON, python=in_a_worker + MOMENT)
    assert "beams.py, line 2: AssertionError: rare" in fresh.assign(*options, roster=roster, out="none", status=1)
    assert not (fresh.root / "none").exists()


@pytest.mark.parametrize("changes, python, cause", [
    ([("my-beam", "cracks-tie")], None, "beams.toml, line 4: cracks-tie is already an id in the book"),
    ([("minutes", "minuets")], None, "beams.toml, line 6: minuets is not known"),
    ([("q * L", "w * L")], None, "beams.toml, line 11: w is not known yet"),
    ([("q * L", "sqrt(q - 29) * L")], None, "beams.toml, line 11: "),
    ([('"M', '"lambda'), ("4 * M", "q")], None, "beams.toml, line 11: formulas keep the word lambda"),
    ([BY_PYTHON, ('name = "M', 'name = "lambda')], MOMENT, "Python keeps the word lambda"),
    ([('"Moment"', '"Moment"\nsensible = [1, 2]')], None, "beams.toml, line 3: my-beam is faulty"),
    ([("A beam spans", "\ufffd spans")], None, "beams.toml, line 7: a character is garbled"),
    ([BY_PYTHON], "def moment(L, q:\n", "beams.py, line 1: "),
    ([BY_PYTHON], MOMENT.replace("return calc", "return calc if q > 20 else clac"), "beams.py, line 6: NameError"),
    ([('"4 * M"', '{ python = "slip" }')], "def slip(calc): pass", "beams.toml, line 3: TypeError"),
])  # fmt: skip
def test_a_fault_gets_one_line_and_nothing_is_written(fresh, changes, python, cause):
    roster = "id,name\n" + "".join(f"{number},Student\n" for number in range(10))
    [line] = fresh.assign("--bank", fresh.bank(*changes, python=python), roster=roster, status=1).splitlines()
    assert cause in line and not fresh.folder.exists()


def test_a_bad_folder_gets_one_line(fresh):
    first, second = fresh.bank(), fresh.bank(name="more/beams.toml")
    empty = fresh.bank(name="empty/beams.txt")
    for folder, cause in {
        second: f"{second / 'beams.toml'}, line 4: my-beam is already an id in {first / 'beams.toml'}",
        empty: "has no file that ends in .toml",
        fresh.root / "absent": "does not exist",
        first / "beams.toml": "is a file. Name its folder",
    }.items():
        [line] = fresh.assign("--bank", first, "--bank", folder, status=1).splitlines()
        assert cause in line and not fresh.folder.exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"])
@pytest.mark.parametrize("title", ["A beam", "梁", "简支梁的跨中弯矩"])
def test_a_file_reads_the_same_however_it_was_saved(fresh, encoding, title):
    changes = [BY_PYTHON, ('"A beam"', f'"{title}"'), ('"A beam spans', '"""A beam\nspans'), ('kN/m."', 'kN/m."""')]
    fresh.assign("--bank", fresh.bank(*changes, python=MOMENT))
    saved = fresh.bank(*changes, ("\n", "\r\n"), python=MOMENT.replace("\n", "\r\n"), encoding=encoding)
    fresh.assign("--bank", saved, out="saved")
    for name in "key.csv", "all-sheets.html", "students/007.ipynb":
        assert (fresh.root / "saved" / name).read_bytes() == (fresh.folder / name).read_bytes()


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030"])
@pytest.mark.parametrize("unit", ["kN·m", "mm²", "mm³", "°", "‰", "µε"])
def test_one_sign_in_a_short_file_is_read(tmp_path, encoding, unit):
    (path := tmp_path / "a.toml").write_bytes(f'unit = "{unit}"'.encode(encoding))
    assert bank_text(path) == f'unit = "{unit}"'


@pytest.mark.parametrize("words", [
    "跨中弯矩", "<b>x</b> <script>", "=cmd|' /C calc'!A0", "a;=1+1", "\"so\" & 'so'", "$5", "$5 and $6",
    "每米$5，另加$6", "1. First", "|M|", "{x} 100%",
])  # fmt: skip
def test_a_teachers_words_stay_as_they_are_in_every_output(fresh, words):
    quoted = f"''' {words}\n'''"
    changes = [(old, quoted) for old in ('"A beam"', '"Moment"', '"That is a cantilever."')]
    changes += [
        ('"A beam spans', f"hint = \"\"\nstatement = '''So {words}\n\nA beam spans"),
        ("statement = hint", "hint"),
    ]
    bank = fresh.bank(*changes, ('kN/m."', "kN/m.'''"))
    assert words in fresh.run("exercises", "--bank", bank, "--chapter", "bank")
    fresh.assign("--bank", bank)
    fresh.hand_in("a.ipynb", fresh.solved("007", M=repr(4 * fresh.papers()["007"].problems[0].parts[0].key.value)))
    assert fresh.grade()["007"]["notes"] == "" and words in fresh.report

    notebook = nbformat.read(fresh.folder / "students/007.ipynb", as_version=4)
    pages = {
        MarkdownIt().use(dollarmath_plugin).render(notebook.cells[2].source): 3,
        (fresh.folder / "students/007.html").read_text("utf-8"): 3,
        fresh.feedback("007"): 3,
        (fresh.root / "grades-summary.html").read_text("utf-8"): 4,
    }
    for html, count in pages.items():
        page = BeautifulSoup(html, "lxml")
        assert page.body.get_text().count(words) == count and not page.select("b, script, math, .math, ol")
    for path in fresh.folder / "key.csv", fresh.root / "grades.csv":
        assert not [cell for row in fresh.rows(path) for cell in row.values() if re.search(r"(^|;)[=+@-]", cell)]


def test_maths_holds_no_tag_and_what_cannot_be_typeset_is_shown():
    page = BeautifulSoup(blocks(r"$\text{<b>x</b>} < \href{http://x}{y}$, $2 b$ and $x^$"), "lxml")
    assert not page.select("b, [href]") and len(page.select("math")) == 2
    assert page.get_text() == "<b>x</b><y, 2b and $x^$"
    assert inline("梁") == '<span lang="zh-Hans">梁</span>'


@pytest.mark.parametrize("words", ["运费 $20，求弯矩$M$。", "At $20 a metre ($M$ in all)", r"$M$ at \$20, or \$30"])
def test_a_price_does_not_swallow_the_maths_beside_it(words):
    page = BeautifulSoup(blocks(words), "lxml")
    assert [maths.get_text() for maths in page.select("math")] == ["M"] and "$20" in page.get_text()


def test_answers_are_read_back_whatever_the_ids_and_names(fresh):
    shear = "".join(f'[[exercise.part]]\nname = "{name}"\nlabel = "Shear"\nunit = "N"\n' for name in "NV")
    steps = ("steps = [", 'steps = [{ find = "V = q * L" }, { find = "N = V / 2" },')
    for id in "beam", "beam-2", "3-1":
        fresh.bank(("my-beam", id), steps, ("[[exercise.part]]", shear + "[[exercise.part]]"), name=f"mine/{id}.toml")
    fresh.assign("--bank", fresh.root / "mine")
    book = openpyxl.load_workbook(fresh.folder / "answers.xlsx")
    for column, (_, _, part) in enumerate(fresh.papers()["007"].parts(), 4):
        book.active.cell(2, column, part.key.value)
    book.save(fresh.root / "typed.xlsx")
    assert fresh.outcomes(fresh.root / "typed.xlsx")[0] == ("graded", "9")


@pytest.mark.parametrize("formula, zero", [("R - q / 3 * L", True), ("R * 1e-20", False)])
def test_with_no_sensible_range_a_cancellation_is_zero_and_a_small_answer_is_not(fresh, formula, zero):
    steps = f'"R = q * L / 3" }}, {{ find = "P = {formula}" }}, {{ find = "M = P * L"'
    bank = fresh.bank(('"M = q * L**2 / 8"', steps), ("4 * M", "q"))
    fresh.assign("--bank", bank, roster="id\n" + "\n".join(map(str, range(30))))
    assert {paper.problems[0].parts[0].key.mark("0").right for paper in fresh.papers().values()} == {zero}


def test_a_late_student_gets_the_exercise_that_the_class_had(fresh):
    bank = fresh.bank(BY_PYTHON, python=MOMENT)
    fresh.assign("--bank", bank)
    before = (fresh.folder / "key.csv").read_bytes()
    assert "Name the folder that holds it, with --bank" in fresh.assign("--add", roster=LATE, status=1)
    harmless = [BY_PYTHON, ("minutes", '# checked\nhint = "Take moments."\nminutes')]
    fresh.bank(*harmless, python=MOMENT + "\ndef another(): pass\n", name="moved/week 1.toml")
    fresh.bank(("my-beam", "my-slab"), name="moved/week 2.toml")
    fresh.assign("--add", "--bank", fresh.root / "moved", roster=LATE)
    fresh.assign("--bank", bank, roster=LATE, out="together")
    assert fresh.papers()["S-04"] == fresh.papers("together")["S-04"]
    assert (fresh.folder / "key.csv").read_bytes().startswith(before)


@pytest.mark.parametrize("changes, python", [
    ([("A beam spans", "A cantilever spans")], MOMENT),
    ([("to = 30", "to = 31")], MOMENT),
    ([('"Moment"', '"Moment"\ntolerance = 0.02')], MOMENT),
    ([], MOMENT.replace("/ 8", "/ 12")),
])  # fmt: skip
def test_nobody_is_added_after_the_exercise_was_edited(fresh, changes, python):
    fresh.assign("--bank", fresh.bank(BY_PYTHON, python=MOMENT))
    before, edited = fresh.files(fresh.folder), fresh.bank(BY_PYTHON, *changes, python=python)
    assert "line 3: my-beam has been changed" in fresh.assign("--add", "--bank", edited, roster=LATE, status=1)
    assert fresh.files(fresh.folder) == before
