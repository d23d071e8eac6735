"""The words of a question, in Markdown, shared by the notebook and the sheets."""

from functools import cache

from rcbook.calculation import Calculation
from rcbook.exercises import Variant, find
from rcbook_tools.classroom.papers import Part, Problem
from rcbook_tools.classroom.syllabus import page_title

WHERE_TO_LOOK = "A table, an equation or an example that an exercise refers to is on the book's page that it names."

_exercise = cache(find)


def statement(problem: Problem) -> str:
    """Return the statement with the student's numbers, without solving it again."""
    exercise = _exercise(problem.exercise)
    return Variant(exercise, problem.givens, Calculation("Not solved")).fill(exercise.statement)


def effort(problem: Problem) -> str:
    """Return the level and the time, and the page that teaches it, to which a statement may refer."""
    exercise, page = _exercise(problem.exercise), page_title(problem.exercise)
    words = f"Level {exercise.level} · {exercise.minutes} minutes · {exercise.tool}"
    return f"{words} · from the page “{page}”" if page else words


def asked(part: Part) -> str:
    """Return what a part is called, with its unit."""
    return f"{part.label}, {part.key.unit}" if part.key.unit else part.label


def precision(problem: Problem, part: Part) -> str:
    """Return how close an answer must be."""
    return next(answer.precision for answer in _exercise(problem.exercise).answers if answer.name == part.name)
