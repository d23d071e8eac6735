"""Work an exercise in a notebook or a live cell."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from rcbook.exercises.definition import Answer, Exercise
from rcbook.exercises.marking import Key, Mark
from rcbook.exercises.markup import to_html
from rcbook.guards import InputError, require_choice


@dataclass(frozen=True, repr=False)
class Passage:
    """Something to read, which shows itself in a notebook and prints in a terminal."""

    text: str
    html: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return self.html


class Practice:
    """An exercise with one set of numbers. As the last line of a cell it shows its statement."""

    def __init__(self, exercise: Exercise, seed: int | None = None) -> None:
        if seed is not None and (isinstance(seed, bool) or not hasattr(seed, "__index__")):
            raise InputError(f"seed = {seed!r} is not a whole number; leave it out for the page's own numbers")
        self.exercise, self.seed = exercise, seed
        self._variant = exercise.variant(seed)

    def check(self, /, **answers: object) -> "Marks":
        """Mark answers, given by name: a number in the unit asked for, or text such as ``"7300 mm"``."""
        asked = {answer.name: answer for answer in self.exercise.answers}
        for name in answers:
            require_choice("answer", name, asked)
        return Marks(self, {name: Key.of(self._variant, asked[name]).mark(answers.get(name)) for name in asked})

    def hint(self) -> Passage:
        """Return the hint."""
        text = self._variant.fill(self.exercise.hint)
        return Passage(text, to_html(text))

    def solution(self) -> Passage:
        """Return the worked solution for these numbers."""
        worked, text = self._variant.solution, self._variant.fill(self.exercise.discussion)
        return Passage(f"{worked!r}\n\n{text}", worked._repr_html_() + to_html(text))

    def new_numbers(self) -> "Practice":
        """Return the same exercise with the next seed that changes its numbers."""
        first = (self.seed or 0) + 1
        for seed in range(first, first + 100):
            if (fresh := Practice(self.exercise, seed))._variant.givens != self._variant.givens:
                return fresh
        raise InputError(f"{self.exercise.id} has no other numbers")

    def _statement(self) -> str:
        title = self.exercise.title + ("" if self.seed is None else f" (seed {self.seed})")
        answers = self.exercise.answers
        names = "\n".join(f"- `{answer.name}`: {caption(answer)} ({answer.precision})" for answer in answers)
        return f"**{title}**\n\n{self._variant.fill(self.exercise.statement)}\n\n{names}"

    def __repr__(self) -> str:
        return self._statement()

    def _repr_html_(self) -> str:
        return to_html(self._statement())


class Marks(Mapping[str, Mark]):
    """The mark of each answer, by name."""

    def __init__(self, practice: Practice, marks: Mapping[str, Mark]) -> None:
        self._practice, self._marks = practice, marks

    @property
    def right(self) -> bool:
        """Whether every answer is right."""
        return all(mark.right for mark in self.values())

    def __getitem__(self, name: str) -> Mark:
        return self._marks[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._marks)

    def __len__(self) -> int:
        return len(self._marks)

    def _unseen_statement(self) -> str:
        # A student who has only changed the seed in a check cell has not yet seen the new numbers.
        if self._practice.seed is not None and all(mark.verdict == "blank" for mark in self.values()):
            return repr(self._practice)
        return ""

    def _lines(self) -> Iterator[tuple[str, str]]:
        for answer, mark in zip(self._practice.exercise.answers, self.values(), strict=True):
            symbol = "✓" if mark.right else "?" if mark.value is None else "✗"
            yield f"{symbol} {caption(answer)}:", f"{mark.message} {mark.echo}".strip()

    def __repr__(self) -> str:
        return self._unseen_statement() or "\n".join(" ".join(line) for line in self._lines())

    def _repr_html_(self) -> str:
        if statement := self._unseen_statement():
            return to_html(statement)
        return "".join(to_html(f"**{head}** {body}") for head, body in self._lines())


def caption(answer: Answer) -> str:
    """Return what an answer is called, with its unit."""
    return f"{answer.label}, {answer.unit}" if answer.unit else answer.label
