"""Feedback goes to students, so it holds the right answers only when the instructor asks."""

import re

import pytest

from rcbook.calculation.typeset import number

HEADER = "id,1a,1b,2a,2b,3a,3b\n"


def typed(course, answers):
    (course.root / "typed.csv").write_text(HEADER + ",".join(["007", *answers]), "utf-8")
    return course.root / "typed.csv"


def values(course):
    return [part.key.value for _, _, part in course.papers()["007"].parts()]


@pytest.mark.parametrize("style", ["?", "0", "{near}", "{far}", "1 kg"])
def test_by_default_no_number_is_near_an_answer_but_the_students_own(course, style):
    answers = [style.format(near=f"{1.025 * value:.5g}", far=f"{2.71 * value:.5g}") for value in values(course)]
    assert course.outcomes(typed(course, answers))[0] == ("graded", "0")
    page = course.feedback("007")
    text = re.sub(r"<style.*?</style>|<title.*?</header>|<h\d.*?</h\d>|<[^>]*>", " ", page, flags=re.DOTALL)
    shown = {float(word) for word in re.findall(r"(?<![\w.])\d+\.?\d*(?![\w.])", text)}
    assert "Right answer" not in page and "--show-answers" in course.report
    assert not [each for each in shown for value in values(course) if each == pytest.approx(abs(value), rel=0.02)]


def test_the_instructor_can_ask_for_the_answers(course):
    course.grade(typed(course, ["?", "1", "", "", "", ""]), "--show-answers")
    assert all(f"<td>{number(value)} " in course.feedback("007") for value in values(course))
    assert "Right answer" not in course.feedback("S-03")
