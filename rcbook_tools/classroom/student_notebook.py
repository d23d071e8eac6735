"""Write a student's notebook. It needs only Python, and its answer cells print what ``recorded`` reads."""

import json
import re
from collections.abc import Sequence
from typing import Any

from rcbook.exercises import Exercise
from rcbook_tools.classroom.papers import Paper, Problem, part_number
from rcbook_tools.classroom.text import outside_maths
from rcbook_tools.classroom.wording import asked, effort, statement, where_to_look

FORMAT = 1
RECORDER = "record_answers"
NOT_CODE = r"#.*|[\s,'\x22]"
"""What a cell's fingerprint leaves out, so that a comment or a formatter does not make it look edited."""

_INSTRUCTIONS = """\
The numbers were drawn for you, so work in this copy.{where_to_look}

1. Run the set-up cell below, and again whenever you restart the kernel.
2. Solve each exercise, by hand or in its working cell. You may add cells.
3. In its answer cell, replace each `None` with a number in the unit asked for, a variable, or text with a unit
   such as `"7320 mm"`. Run the cell, and check what it prints.
4. **Run all the cells, save, and hand in this `.ipynb` file with its outputs.** Only what the answer cells have
   printed is marked."""

# Plain printed text is the one kind of output that every notebook program stores alike. The recorder uses no global
# name, and is not reached by one, since a student may well call a strain ``str``.
_SET_UP = """\
# Set-up: run this cell first, and do not change it.
def {recorder}(exercise, /, **answers):
    import re, sys, zlib
    from builtins import Exception, bool, dict, float, isinstance, print, str

    try:  # a fingerprint of the answer cell shows whether it was changed after it ran
        cell = sys.modules["IPython"].get_ipython().history_manager.input_hist_raw[-1]
    except Exception:
        cell = ""
    code = re.sub(r"{not_code}", "", cell).encode(errors="replace")
    run = f"{{zlib.crc32(code):08x}}" if exercise in cell else "-"
    print(f"Recorded {{exercise}} [rcbook/{format} {code} {{run}}]")
    for name, value in answers.items():
        for _ in 1, 2, 3:  # a solver gives its one root in a list, a set, a dict or an array
            try:
                [value] = value.values() if isinstance(value, dict) else value
            except Exception:
                break
        try:
            text = str(value) if isinstance(value, (str, bool)) else f"{{float(value):.12g}}"
        except Exception:
            text = "(no answer)" if value is None or value is ... else f"(not one number) {{value}}"
        print(f"  {{name}} = {{' '.join(text.split())[:120]}}")


import builtins

builtins.{recorder} = {recorder}"""


def notebook_text(title: str, paper: Paper, exercises: Sequence[Exercise]) -> str:
    """Return the content of the ``.ipynb`` file."""
    student = paper.student
    # In a code block a name is neither Markdown, nor HTML, nor maths.
    who = f"```text\nName:  {student.name}\nID:    {student.id}\nPaper: {paper.code}\n```"
    set_up = _SET_UP.format(recorder=RECORDER, not_code=NOT_CODE, format=FORMAT, code=paper.code)
    instructions = _INSTRUCTIONS.format(where_to_look=where_to_look(exercises))
    cells = [
        _cell("markdown", "heading", f"# {_literal(title)}\n\n{who}\n\n{instructions}"),
        _cell("code", "set-up", set_up, jupyter={"source_hidden": True}),
    ]
    for number, (exercise, problem) in enumerate(zip(exercises, paper.problems, strict=True), 1):
        cells += [
            _cell("markdown", f"exercise-{number}", _question(number, exercise, problem)),
            _cell("code", f"working-{number}", "# Your working\n"),
            _cell("code", f"answers-{number}", _answer_cell(number, problem)),
        ]
    metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
        "rcbook": {"assignment_format": FORMAT, "paper": paper.code},
    }
    notebook = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(notebook, ensure_ascii=False, indent=1) + "\n"


def _question(number: int, exercise: Exercise, problem: Problem) -> str:
    parts = "\n".join(
        f"- **{part_number(number, index)}** {_shown(asked(part))} (`{part.name}`, {answer.precision})"
        for index, (part, answer) in enumerate(zip(problem.parts, exercise.answers, strict=True))
    )
    words = _shown(statement(exercise, problem.givens))
    return f"## {number}. {_shown(problem.title)}\n\n*{effort(exercise)}*\n\n{words}\n\n{parts}"


def _answer_cell(number: int, problem: Problem) -> str:
    lines = "".join(
        f"    {part.name}=None,  # {part_number(number, index)} {asked(part).replace('$', '')}\n"
        for index, part in enumerate(problem.parts)
    )
    return (
        f"from builtins import {RECORDER}  # if this fails, run the set-up cell\n\n"
        f'# Your answers: replace each None, then run this cell.\n{RECORDER}(\n    "{problem.exercise}",\n{lines})'
    )


def _shown(markdown: str) -> str:
    """A notebook would obey HTML, and only a dollar in a tag of its own is safe from every program's maths."""
    return outside_maths(markdown, lambda sign: "&lt;" if sign == "<" else _literal(sign))


def _literal(text: str) -> str:
    return re.sub(r"[$`*_<>&\[\]\\#~]", lambda match: f"<span>&#{ord(match[0])};</span>", text)


def _cell(kind: str, id: str, source: str, **metadata: Any) -> dict[str, Any]:
    cell = {"cell_type": kind, "id": id, "metadata": metadata, "source": source.splitlines(keepends=True)}
    return cell | ({"execution_count": None, "outputs": []} if kind == "code" else {})
