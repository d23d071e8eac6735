"""A student's feedback sheet, made from the key alone."""

from html import escape

from rcbook.calculation.typeset import number
from rcbook.exercises import Mark
from rcbook_tools.classroom.grading import Result
from rcbook_tools.classroom.html_page import heading, inline, page
from rcbook_tools.classroom.papers import Part, part_number
from rcbook_tools.classroom.text import one_line, shortened

# The answer box's own messages invite another try and point to a hint, so a marked paper has words of its own.
_ADVICE = {
    "blank": "No answer was recorded.",
    "unclear": "This could not be read as one number, alone or with a unit that is known here.",
    "unit": "That unit measures something else.",
    "sign": "The sign is wrong.",
    "angle": "Degrees and radians are mixed up.",
    "near": "Close, but outside the tolerance. Keep at least three figures in every step.",
    "wrong": "No typical mistake gives this. Go through your steps again, beside a worked example.",
}
_NOT_MARKED = {
    "missing": "No hand-in of yours was found.",
    "unrun": "Your notebook had no recorded answers. Its cells must be run, and the file saved with its outputs.",
    "broken": "Your hand-in could not be read.",
    "foreign": "What you handed in is not your own notebook or answers for this assignment.",
    "repeated": "Your paper was handed in more than once, with different answers.",
}


def advice(mark: Mark) -> str:
    """Return what went wrong, as text with ``$maths$``."""
    return _ADVICE.get(mark.verdict) or one_line(mark.message).removeprefix("Not yet. ")


def feedback_page(title: str, result: Result, show_answers: bool) -> str:
    """Return the sheet. Unless ``show_answers``, its only numbers are the student's own."""
    paper = result.paper
    if result.status == "graded":
        body = f"<p><strong>{result.total} of {len(result.marks)} marks.</strong></p>"
        body += "".join(f"<p>Note: {escape(remark)}.</p>" for remark in result.remarks)
        body += _problems(result, show_answers)
    else:
        body = f"<p><strong>Not marked.</strong> {_NOT_MARKED[result.status]} Please ask your instructor.</p>"
    return page(f"{title}: feedback for {paper.student}", heading(f"{title}: feedback", paper) + body)


def _problems(result: Result, show_answers: bool) -> str:
    marks, sections = iter(result.marks), []
    right = '<th style="width:20%">Right answer</th>' if show_answers else ""
    header = (
        f'<tr><th></th><th></th><th style="width:22%">Your answer</th>{right}'
        '<th class="number" style="width:8%">Mark</th></tr>'
    )
    for place, problem in enumerate(result.paper.problems, 1):
        rows = "".join(
            _rows(part_number(place, index), part, *next(marks), show_answers)
            for index, part in enumerate(problem.parts)
        )
        sections.append(
            f'<section><h2>{place}. {inline(problem.title)}</h2><table class="wide">{header}{rows}</table></section>'
        )
    return "\n".join(sections)


def _rows(label: str, part: Part, typed: str, mark: Mark, show_answers: bool) -> str:
    unit = part.key.unit
    yours = shortened(typed) if mark.value is None else f"{number(mark.value, 5)} {unit}"
    right = f"<td>{number(part.key.value)} {escape(unit)}</td>" if show_answers else ""
    kind, score = ("right", "✓ 1") if mark.right else ("wrong", "✗ 0")
    row = (
        f'<tr><td class="part">{label}</td><td>{inline(part.label)}</td><td class="file">{escape(yours)}</td>'
        f'{right}<td class="number {kind}">{score}</td></tr>'
    )
    if mark.right:
        return row
    words = inline(advice(mark))
    if mark.value is not None and "," in typed:
        words += f" You wrote {escape(typed)}."
    return row + f'<tr><td></td><td colspan="{3 + show_answers}" class="advice wrong">{words}</td></tr>'
