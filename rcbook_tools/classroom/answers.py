"""The key to each part of a variant, and whether its answer makes sense."""

import math
from contextlib import suppress
from dataclasses import replace

from rcbook.calculation import Calculation
from rcbook.calculation.formula import evaluate
from rcbook.exercises import Answer, Key, Variant

_SMALL = 1e-3  # in the unit asked for. A larger answer is never taken for a remainder


def key_to(variant: Variant, answer: Answer) -> Key:
    """Return a part's key. With no ``sensible`` to give it a scale, the steps tell whether 4e-16 stands for zero."""
    key = Key.of(variant, answer)
    if not answer.negligible and 0 < abs(key.value) < _SMALL and _is_remainder(variant.solution, answer.name):
        return replace(key, value=0.0, tolerance=answer.tolerance)
    return key


def outside_sensible(variant: Variant) -> list[Answer]:
    """Return the parts whose answers are absurd with these numbers."""
    answers = variant.exercise.answers
    return [answer for answer in answers if not answer.sensible[0] <= variant.value(answer) <= answer.sensible[1]]


def _is_remainder(solution: Calculation, name: str) -> bool:
    """Whether a value is swamped when the inputs of the steps are shaken in their twelfth digit."""
    shaken: dict[tuple[str, float], float] = {}  # by exact value too, since a symbol may stand for several in turn
    for step in (step for step in solution.steps if step.formula):
        inputs = {
            symbol: shaken.get((symbol, value), value) * (1 + 1e-12 * math.exp(place / 3))
            for place, (symbol, value) in enumerate(step.inputs.items())
        }
        with suppress(ValueError):  # at the very edge of a root or an arccosine
            shaken[step.symbol, step.value] = evaluate(step.formula, inputs)[0]
    exact = solution.values[name]
    return abs(shaken.get((name, exact), exact) - exact) > 10 * abs(exact)
