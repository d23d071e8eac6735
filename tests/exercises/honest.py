"""A student who makes no mistake, but rounds each step as it is written down, and works on from that."""

import math

from rcbook.calculation.formula import evaluate
from rcbook.calculation.lines import Step
from rcbook.units import factor


def three_figures(value):
    return float(f"{value:.3g}")


def _rounded(function):
    return lambda value: three_figures(function(value))


ROUNDED_FUNCTIONS = {name: _rounded(getattr(math, name)) for name in ("sqrt", "exp", "log", "sin", "cos", "tan")}
WARNING = "Keep five figures in and under the square root."


def honest_answers(variant, *, thorough):
    """Return what the student hands in, having kept three figures at each step.

    A ``thorough`` rounder does the same to values that have no formula and, unless the statement warns against it, to
    each root or function inside a step, and cuts answers to the trade's places.
    """
    functions = ROUNDED_FUNCTIONS if thorough and WARNING not in variant.exercise.statement else {}
    answers = {answer.name: answer for answer in variant.exercise.answers}
    written = {}  # by symbol and exact value, since one symbol may stand for several values in turn
    for step in (line for line in variant.solution.lines if isinstance(line, Step)):
        inputs = {name: written.get((name, value), value) for name, value in step.inputs.items()}
        value = evaluate(step.formula, inputs | functions)[0] if step.formula else step.value
        written[step.symbol, step.value] = three_figures(value) if step.formula or thorough else value
    handed_in = {}
    for name, answer in answers.items():
        exact = variant.solution.values[name]
        value = three_figures(written.get((name, exact), exact) / factor(answer.unit))
        handed_in[name] = round(value, answer.places) if thorough and answer.places is not None else value
    return handed_in
