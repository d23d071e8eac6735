"""A student's paper, to print and answer by hand."""

import re
from collections.abc import Sequence
from html import escape

from rcbook.exercises import Exercise
from rcbook_tools.classroom.html_page import blocks, heading, inline
from rcbook_tools.classroom.papers import Paper, Problem, part_number
from rcbook_tools.classroom.wording import effort, statement, where_to_look

_INSTRUCTIONS = (
    "The numbers were drawn for you. Write one number in each box, in the unit beside it. Each box is one mark."
)


def sheet(title: str, paper: Paper, exercises: Sequence[Exercise]) -> str:
    """Return the paper as an article, which starts a new page when it follows another."""
    problems = "\n".join(
        _problem(number, exercise, problem, paper.student.id)
        for number, (exercise, problem) in enumerate(zip(exercises, paper.problems, strict=True), 1)
    )
    instructions = _INSTRUCTIONS + where_to_look(exercises)
    return f'<article>{heading(title, paper)}<p class="quiet">{instructions}</p>\n{problems}</article>'


def _problem(number: int, exercise: Exercise, problem: Problem, id: str) -> str:
    """Each problem bears the id, so that a page which comes loose still has an owner."""
    boxes = "".join(
        f'<tr><td class="part">{part_number(number, index)}</td>'
        f"<td>{inline(part.label)} <small>({exercise.answers[index].precision})</small></td>"
        f'<td class="box"></td><td class="unit">{escape(part.key.unit)}</td></tr>'
        for index, part in enumerate(problem.parts)
    )
    return (
        f'<section><h2>{number}. {inline(problem.title)}<small class="owner">{escape(id)}</small></h2>'
        f'<p class="quiet">{inline(effort(exercise))}</p>'
        f'{_unbroken(blocks(statement(exercise, problem.givens)))}<div class="working"></div>'
        f'<table class="wide answers">{boxes}</table></section>'
    )


def _unbroken(html: str) -> str:
    """Keep a symbol on one line with its value."""
    return re.sub(r"(<math(?:(?!</math>).)*</math> = [^\s<]+)", r'<span class="unbroken">\1</span>', html)
