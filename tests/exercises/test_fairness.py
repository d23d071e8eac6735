"""On a thousand papers, an honest student earns the marks and a typical mistake does not."""

import pytest

from rcbook.exercises import catalogue, find
from rcbook_tools.classroom.checking.findings import earns, findings
from rcbook_tools.classroom.checking.honest import honest_answers, three_figures
from rcbook_tools.classroom.checking.trial import Trial

EXERCISES = catalogue()
every_exercise = pytest.mark.parametrize("exercise", EXERCISES.values(), ids=list(EXERCISES))


@pytest.mark.spread
@every_exercise
def test_the_check_finds_nothing_to_mend_and_a_mistake_loses_the_mark(exercise):
    trial = Trial.of(exercise)
    assert [finding.words for finding in findings(trial, notes=False)] == []
    assert len(trial.with_own) == 1002
    assert all(trial.papers[seed].variant.givens == exercise.variant(seed).givens for seed in range(0, 1001, 200))
    for solved in set(trial.with_own):
        for key in solved.keys.values():
            assert not any(earns(key, three_figures(result)) for result, _ in key.mistakes), solved.variant.givens


@every_exercise
def test_every_crack_width_may_be_given_to_a_hundredth(exercise):
    assert all(answer.places == 2 for answer in exercise.answers if answer.unit == "mm" and answer.sensible[1] < 1)


def test_the_student_works_on_from_what_was_written_down():
    # The leg is 103.08 mm, which is written as 103, so 2 × 103 − 200 = 6 where the exact extension is 6.155.
    variant = find("kinked-straightening").with_givens({"d": 25, "h": 50, "s": 200, "speed": 5})
    assert honest_answers(variant, thorough=False)["Delta"] == 6.0
