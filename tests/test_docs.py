"""The manual says what is true of the book."""

import re

import pytest

from rcbook_tools.classroom import syllabus
from rcbook_tools.publish.sources import book_root

ROOT = book_root()
MANUAL = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/*.md"))]


def anchors(path):
    headings = re.findall(r"^#+ (.+)", path.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), anchor


def test_the_plan_has_sixteen_weeks_of_homework_in_the_order_of_the_book():
    plan = (ROOT / "docs/instructors.md").read_text(encoding="utf-8")
    weeks = re.findall(r"^\| (\d+) \|.*\| `(.+)` \| (\d+) \|$", plan, re.M)
    assert [int(week) for week, _, _ in weeks] == list(range(1, 17))
    for week, ids, minutes in weeks:
        assert sum(exercise.minutes for exercise in syllabus.Syllabus().choose([], [ids])) == int(minutes), week
    homework = [id for _, ids, _ in weeks for id in ids.split()]
    assert homework == [id for page in syllabus.pages() for id in page.ids if id in homework]


def test_the_readmes_example_prints_what_it_says(capsys):
    [code] = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"), re.S)
    exec(code, {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]
