"""An assignment as plain data: each student's paper, with all that is needed to mark it."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rcbook.exercises import Key
from rcbook.exercises.definition import printed
from rcbook_tools.classroom.roster import Student
from rcbook_tools.classroom.text import folded

CODE = r"P[0-9a-f]{12}"
"""The pattern of a paper's code."""


@dataclass(frozen=True)
class Part:
    """One number to find, worth one mark."""

    name: str
    label: str
    key: Key


@dataclass(frozen=True)
class Problem:
    """An exercise with one student's numbers. One from a teacher's bank has the ``edition`` that was assigned."""

    exercise: str
    title: str
    givens: Mapping[str, Any]
    parts: Sequence[Part]
    edition: str = ""


@dataclass(frozen=True)
class Paper:
    """What one student is set. A hand-in is matched to it by its code."""

    student: Student
    code: str
    problems: Sequence[Problem]

    @classmethod
    def of(cls, student: Student, problems: Sequence[Problem]) -> "Paper":
        """Return a paper whose code hashes only what the student can see, so that it tells nothing of the seed."""
        seen = json.dumps([folded(student.id), [(each.exercise, each.givens) for each in problems]], sort_keys=True)
        return cls(student, "P" + hashlib.sha256(seen.encode()).hexdigest()[:12], problems)

    def parts(self) -> Iterator[tuple[str, Problem, Part]]:
        """Yield every part after its number on the paper, such as ``2b``, and its problem."""
        for number, problem in enumerate(self.problems, 1):
            for index, part in enumerate(problem.parts):
                yield part_number(number, index), problem, part

    def outline(self) -> list[tuple[str, str, str]]:
        """Return what is asked, which is the same on every paper of an assignment."""
        return [(problem.exercise, part.name, part.key.unit) for _, problem, part in self.parts()]


@dataclass(frozen=True)
class Assignment:
    """The papers of a class."""

    title: str
    seed: str
    papers: Sequence[Paper]


def part_number(problem_number: int, index: int) -> str:
    """Return ``2a`` for the first part of the second problem."""
    return f"{problem_number}{chr(ord('a') + index)}"


def listed_givens(givens: Mapping[str, Any]) -> str:
    """Return ``b = 250, grade = C30``."""
    return ", ".join(f"{name} = {printed(value)}" for name, value in givens.items())
