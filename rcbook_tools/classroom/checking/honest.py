"""A student who makes no mistake, but rounds each step as it is written down, and works on from that."""

import math
from collections.abc import Callable
from typing import Any

from rcbook.calculation.formula import evaluate
from rcbook.exercises import Variant
from rcbook.units import factor

WARNING = "Keep five figures in and under the square root."


def warns(statement: str) -> bool:
    """Whether a statement asks for five figures in a root."""
    return WARNING in statement or "五位有效数字" in statement


def three_figures(value: float) -> float:
    return float(f"{value:.3g}")


def _rounded(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda value: three_figures(function(value))


_ROUNDED: dict[str, Any] = {name: _rounded(getattr(math, name)) for name in ("sqrt", "exp", "log", "sin", "cos", "tan")}


def honest_answers(variant: Variant, *, thorough: bool) -> dict[str, float]:
    """Return what the student hands in, having kept three figures at each step.

    A ``thorough`` rounder does the same to values that have no formula and, unless the statement warns against it, to
    each root or function inside a step, and cuts answers to the trade's places.
    """
    functions = _ROUNDED if thorough and not warns(variant.exercise.statement) else {}
    written: dict[tuple[str, float], float] = {}  # by exact value too, since a symbol may stand for several in turn
    for step in variant.solution.steps:
        value = step.value
        if step.formula:
            inputs = {name: written.get((name, exact), exact) for name, exact in step.inputs.items()}
            try:
                value = evaluate(step.formula, inputs | functions)[0]
            except ValueError:  # rounding has left nothing to divide by, or less than nothing under a root
                value = math.nan
        written[step.symbol, step.value] = three_figures(value) if step.formula or thorough else value
    handed_in = {}
    for answer in variant.exercise.answers:
        exact = variant.solution.values[answer.name]
        value = three_figures(written.get((answer.name, exact), exact) / factor(answer.unit))
        handed_in[answer.name] = round(value, answer.places) if thorough and answer.places is not None else value
    return handed_in
