"""On a thousand papers, an honest student earns the marks and a typical mistake does not."""

from collections import Counter

import pytest

from rcbook.exercises import Key, catalogue, find
from tests.exercises.honest import honest_answers, three_figures

EXERCISES = catalogue()
every_exercise = pytest.mark.parametrize("exercise", EXERCISES.values(), ids=list(EXERCISES))
SEEDS = range(1001)


def earns(key, number):
    """What ``key.mark`` decides, without the minutes that reading a million answers as text would take."""
    return abs(number - key.value) <= (key.tolerance + 1e-9) * abs(key.value)


@pytest.mark.spread
@every_exercise
def test_rounding_keeps_the_marks_and_a_mistake_loses_them(exercise):
    lost = Counter()
    for variant in map(exercise.variant, [None, *SEEDS]):
        keys = {answer.name: Key.of(variant, answer) for answer in exercise.answers}
        for thorough in False, True:
            handed_in = honest_answers(variant, thorough=thorough)
            lost[thorough] += not all(earns(key, handed_in[name]) for name, key in keys.items())
        for key in keys.values():
            assert not any(earns(key, three_figures(result)) for result, _ in key.mistakes), variant.givens
    assert max(lost.values()) <= len(SEEDS) / 200


@every_exercise
def test_every_crack_width_may_be_given_to_a_hundredth(exercise):
    assert all(answer.places == 2 for answer in exercise.answers if answer.unit == "mm" and answer.sensible[1] < 1)


def test_the_student_works_on_from_what_was_written_down():
    # The leg is 103.08 mm, which is written as 103, so 2 × 103 − 200 = 6 where the exact extension is 6.155.
    variant = find("kinked-straightening").with_givens({"d": 25, "h": 50, "s": 200, "speed": 5})
    assert honest_answers(variant, thorough=False)["Delta"] == 6.0
