"""The words of a question, in Markdown, shared by the notebook and the sheets."""

from collections.abc import Mapping, Sequence
from typing import Any

from rcbook.calculation import Calculation
from rcbook.exercises import Exercise, Variant
from rcbook_tools.classroom.papers import Part
from rcbook_tools.classroom.syllabus import page_title


def where_to_look(exercises: Sequence[Exercise]) -> str:
    """Return a sentence to follow the instructions, if any of the exercises is on a page."""
    if not any(page_title(exercise.id) for exercise in exercises):
        return ""
    return " A table, an equation or an example that an exercise refers to is on the book's page that it names."


def statement(exercise: Exercise, givens: Mapping[str, Any]) -> str:
    """Return the statement with the student's numbers, without solving it again."""
    return Variant(exercise, givens, Calculation("Not solved")).fill(exercise.statement)


def effort(exercise: Exercise) -> str:
    """Return the level and the time, and the page that teaches it, to which a statement may refer."""
    words = f"Level {exercise.level} · {exercise.minutes} minutes · {exercise.tool}"
    return f"{words} · from the page “{page}”" if (page := page_title(exercise.id)) else words


def asked(part: Part) -> str:
    """Return what a part is called, with its unit."""
    return f"{part.label}, {part.key.unit}" if part.key.unit else part.label
