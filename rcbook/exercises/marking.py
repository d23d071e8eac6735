"""Say whether an answer is right and, if not, why, without saying what the right one is."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rcbook.exercises.definition import Answer, Variant
from rcbook.exercises.reading import NotRead, read, wanted

NEAR = 3  # a miss by up to this many tolerances is put down to rounding
_SLACK = 1e-9  # so that an answer at the very edge of the tolerance is inside it

# Typed over right, the verdict, the only unit that it applies to, and the advice. No advice names the factor.
_SLIPS: list[tuple[float, str, str | None, str]] = [
    (-1.0, "sign", None, "Check the sign: which direction does the question count as positive?"),
    (0.01, "percent", "%", "That looks like a fraction. The answer is wanted in per cent."),
    (1e-3, "percent", "‰", "That looks like a fraction. The answer is wanted in per mille."),
    (100.0, "percent", "", "That looks like a percentage. The answer is wanted as a plain number."),
    (math.pi / 180, "angle", "°", "That looks like radians. The answer is wanted in degrees."),
    (180 / math.pi, "angle", "rad", "That looks like degrees. The answer is wanted in radians."),
    *((float(f"1e{power}"), "scale", None, "A power of ten has slipped. Check each unit: give the answer {wanted}.")
      for power in range(-12, 13) if power),
]  # fmt: skip
_WORDS = {
    "right": "Right.",
    "not": "Not yet. {advice}",
    "several": "More than one slip gives this number, so see which is yours. {advice}",
    "numbered": "({number}) {advice}",
    "near": "Close, but not close enough. Keep at least three figures in every step, and check what you looked up.",
    "wrong": "Not yet. Go through your steps again, or open the hint.",
}

RULES = {"near": NEAR, "slack": _SLACK, "slips": _SLIPS, "words": _WORDS}


@dataclass(frozen=True)
class Mark:
    """What one answer earned.

    Args:
        verdict: ``right``; ``mistake``, one typical of the exercise; the slips ``sign``, ``scale``, ``percent`` and
            ``angle``; ``near``; ``wrong``; or, where there was no number to mark, ``blank``, ``unclear`` or ``unit``.
        message: What to tell the student.
        echo: How the answer was read.
        value: The number that was read, in the unit asked for.
    """

    verdict: str
    message: str
    echo: str = ""
    value: float | None = None

    @property
    def right(self) -> bool:
        """Whether the answer is right."""
        return self.verdict == "right"


@dataclass(frozen=True)
class Key:
    """All that is needed to mark one answer, as plain data: it marks the same after a trip through JSON.

    Args:
        value: The right answer, in ``unit``.
        unit: The unit asked for.
        tolerance: The allowed error, as a fraction.
        mistakes: The result of each typical mistake, in ``unit``, with its advice.
    """

    value: float
    unit: str
    tolerance: float
    mistakes: Sequence[tuple[float, str]] = ()

    @classmethod
    def of(cls, variant: Variant, answer: Answer) -> "Key":
        """Return the key to one answer."""
        return cls(variant.value(answer), answer.unit, variant.tolerance(answer), tuple(variant.mistakes(answer)))

    def mark(self, typed: object) -> Mark:
        """Mark a number in the unit asked for, or text as a person typed it. None and ``...`` are no answer."""
        try:
            reading = read(_as_text(typed), self.unit)
        except NotRead as error:
            return Mark(error.verdict, str(error))
        return Mark(*self._judge(reading.value), reading.echo, reading.value)

    def _judge(self, value: float) -> tuple[str, str]:
        if _within(value, self.value, self.tolerance):
            return "right", _WORDS["right"]
        typical = sorted(self.mistakes, key=lambda mistake: abs(mistake[0] - value))
        found = [("mistake", advice) for result, advice in typical if _within(value, result, self.tolerance)]
        found += [
            (verdict, advice.format(wanted=wanted(self.unit)))
            for ratio, verdict, unit, advice in _SLIPS
            if unit in (None, self.unit) and _within(value, ratio * self.value, self.tolerance)
        ][:1]
        if found:
            return found[0][0], _WORDS["not"].format(advice=_all_of([advice for _, advice in found]))
        verdict = "near" if _within(value, self.value, NEAR * self.tolerance) else "wrong"
        return verdict, _WORDS[verdict]


def _all_of(advice: Sequence[str]) -> str:
    if len(advice) == 1:
        return advice[0]
    numbered = (_WORDS["numbered"].format(number=number, advice=each) for number, each in enumerate(advice, 1))
    return _WORDS["several"].format(advice=" ".join(numbered))


def _within(value: float, target: float, tolerance: float) -> bool:
    return abs(value - target) <= (tolerance + _SLACK) * abs(target)


def _as_text(typed: Any) -> str:
    if typed is None or typed is ...:
        return ""
    for _ in range(3):  # solvers return one root in a list, a set, a dict or an array, or in one inside another
        if hasattr(typed, "__len__") and not isinstance(typed, str | bytes) and getattr(typed, "ndim", 1) > 0:
            items = list(typed.values() if isinstance(typed, dict) else typed)
            typed = items[0] if len(items) == 1 else "?"
    if isinstance(typed, str):
        return typed
    try:
        return "?" if isinstance(typed, bool | bytes) else f"{float(typed):.12g}"
    except (TypeError, ValueError, OverflowError):
        return "?"
