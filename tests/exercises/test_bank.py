"""What must hold for every exercise in the bank, whatever numbers it draws."""

import math
import re
from importlib import import_module

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcbook.exercises import catalogue
from rcbook.units import factor
from rcbook_tools.classroom.checking.findings import shared_answers
from rcbook_tools.classroom.checking.trial import Trial

EXERCISES = catalogue()
every_exercise = pytest.mark.parametrize("exercise", EXERCISES.values(), ids=list(EXERCISES))


def check_variant(variant):
    exercise = variant.exercise
    route = import_module(f"tests.exercises.routes.{exercise.id.partition('-')[0]}").ROUTES[exercise.id]
    second = route(**variant.givens)
    for answer in exercise.answers:
        value, (low, high) = variant.value(answer), answer.sensible
        assert low <= value <= high, (answer.name, variant.givens)
        assert value == pytest.approx(second[answer.name], rel=answer.tolerance / 5), variant.givens
        assert all(math.isfinite(mistake.result(variant.solution)) for mistake in answer.mistakes)


@every_exercise
def test_the_pages_numbers_are_sensible_and_reached_by_a_second_route(exercise):
    variant = exercise.variant()
    assert exercise.admissible(**variant.givens) and exercise.intended(variant.solution)
    check_variant(variant)


@every_exercise
@given(seed=st.integers(0, 10**9))
def test_every_variant_is_sensible_and_reached_by_a_second_route(exercise, seed):
    variant = exercise.variant(seed)
    assert exercise.admissible(**variant.givens) and exercise.intended(variant.solution)
    check_variant(variant)


@every_exercise
def test_the_statement_shows_every_given(exercise):
    assert all(f"[[{name}]]" in exercise.statement for name in exercise.givens)
    variant = exercise.variant()
    assert all("[[" not in variant.fill(text) for text in (exercise.statement, exercise.hint, exercise.discussion))


@every_exercise
def test_a_solution_gives_no_verdict_on_a_load_of_nothing(exercise):
    assert not re.search(r"gamma0 \* \w+ <= \w+: 0 kN", repr(exercise.variant().solution))


@every_exercise
def test_each_typical_mistake_can_be_told_from_the_right_answer(exercise):
    assert any(answer.mistakes for answer in exercise.answers)
    variants = [solved.variant for solved in Trial.of(exercise, range(20)).with_own]
    for answer in exercise.answers:
        for mistake in answer.mistakes:
            ratios = [mistake.result(v.solution) / factor(answer.unit) / v.value(answer) for v in variants]
            assert any(abs(ratio - 1) > 2 * answer.tolerance for ratio in ratios), mistake.message


@pytest.mark.parametrize("id", ["shear-resistance", "girder-service-stress", "service-steel-stress"])
def test_no_students_answer_is_right_for_a_third_of_the_class(id):
    assert not list(shared_answers(Trial.of(EXERCISES[id], range(100))))
