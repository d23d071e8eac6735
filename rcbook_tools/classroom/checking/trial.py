"""The papers that many seeds draw, and what became of the draws that were passed over."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from rcbook.exercises import Exercise, Key, Variant
from rcbook_tools.classroom.answers import key_to

SEEDS = range(1001)


@dataclass(frozen=True, eq=False)
class Solved:
    """One set of givens, with the key to each part."""

    variant: Variant
    keys: Mapping[str, Key]


@dataclass
class Trial:
    """Draws as ``Exercise.variant`` does, but solves each set of givens once, and goes on after a crash.

    Args:
        own: The file's own numbers, unless they crash.
        papers: What each seed that did not crash was given.
        hiding: The draws that were passed over because a typical mistake would have earned the mark.
        crashes: The givens that raised, and what they raised.
        exhausted: Whether a seed found no numbers at all, which ends the trial.
    """

    exercise: Exercise
    own: Solved | None = None
    papers: list[Solved] = field(default_factory=list)
    hiding: list[Solved] = field(default_factory=list)
    crashes: list[tuple[Mapping[str, Any], Exception]] = field(default_factory=list)
    exhausted: bool = False

    @classmethod
    def of(cls, exercise: Exercise, seeds: Iterable[int] = SEEDS) -> "Trial":
        trial = cls(exercise)
        own = {name: given.value for name, given in exercise.givens.items()}
        try:
            repr((variant := exercise.with_givens(own)).solution)  # which the report shows
            trial.own = _solved(variant)
        except Exception as error:  # an exercise's own code, which may raise anything
            trial.crashes.append((own, error))
        known: dict[tuple[Any, ...], tuple[Solved | None, bool]] = {}
        for seed in seeds:
            if not trial.exhausted:
                trial._draw(seed, known)
        return trial

    @property
    def with_own(self) -> list[Solved]:
        return [self.own, *self.papers] if self.own else self.papers

    def _draw(self, seed: int, known: dict[tuple[Any, ...], tuple[Solved | None, bool]]) -> None:
        for givens in self.exercise.draws(seed):
            if (numbers := tuple(givens.values())) not in known:
                try:
                    known[numbers] = self._judge(givens)
                except Exception as error:
                    return self.crashes.append((givens, error))
            solved, hides = known[numbers]
            if solved and not hides:
                return self.papers.append(solved)
            if solved:
                self.hiding.append(solved)
        self.exhausted = True

    def _judge(self, givens: Mapping[str, Any]) -> tuple[Solved | None, bool]:
        """Return the solution, unless the exercise's conditions refuse these givens, and whether it hides a mistake."""
        exercise = self.exercise
        if exercise.admissible(**givens) and exercise.intended((variant := exercise.with_givens(givens)).solution):
            return _solved(variant), variant.hides_a_mistake
        return None, False


def _solved(variant: Variant) -> Solved:
    return Solved(variant, {answer.name: key_to(variant, answer) for answer in variant.exercise.answers})
