"""Write an assignment's folder, or add late students to one."""

import secrets
from collections.abc import Callable, Sequence
from itertools import count
from pathlib import Path

from rcbook.guards import InputError
from rcbook_tools.classroom import key_file, limits, output
from rcbook_tools.classroom.answer_table import blank_answers
from rcbook_tools.classroom.html_page import page
from rcbook_tools.classroom.papers import Assignment, Paper
from rcbook_tools.classroom.progress import progress
from rcbook_tools.classroom.roster import Student
from rcbook_tools.classroom.solving import solve_paper, solve_papers
from rcbook_tools.classroom.student_notebook import notebook_text
from rcbook_tools.classroom.student_sheet import sheet
from rcbook_tools.classroom.text import file_stem, folded

STUDENTS = "students"
_SHEETS, _ANSWERS = "all-sheets{}.html", "answers{}.xlsx"


def batch_files(number: int) -> list[str]:
    """Return the files for printing and for typing in: of the first students, or of those added later."""
    return [name.format("" if number == 1 else f"-{number}") for name in (_SHEETS, _ANSWERS)]


def assign(
    out: Path, title: str, ids: Sequence[str], students: Sequence[Student], seed: str | None, force: bool
) -> tuple[Assignment, Path | None]:
    """Write a new assignment. Return it, and the folder to which ``force`` moved an earlier one."""
    names = [STUDENTS, *batch_files(1), key_file.NAME]
    targets = [out / name for name in reversed(names)]
    advice = "Use --add for late students, another --out, or --force to set the earlier assignment aside"
    if not force:
        output.require_absent(targets, advice)
    _require_within_limit(len(students), len(ids))
    seed = "s" + secrets.token_hex(16) if seed is None else seed  # the letter keeps it text in a spreadsheet
    with output.draft_folder(out) as draft:
        assignment = Assignment(title, seed, _write_papers(draft, title, seed, ids, students, batch=1))
        output.write_durably(draft / key_file.NAME, key_file.key_bytes(assignment))
        if not force:
            output.require_absent(targets, advice)
        later = [out / name for number in range(2, _next_batch(out)) for name in batch_files(number)]
        return assignment, output.publish(draft, out, names, earlier=targets + later if force else [])


def add(
    out: Path,
    title: str | None,
    chosen: Sequence[str],
    students: Sequence[Student],
    seed: str | None,
    warn: Callable[[str], None],
) -> tuple[list[Paper], list[str]]:
    """Give papers to those students who have none. Return the new papers, and their ``batch_files``.

    The title, the exercises and the seed come from the key. Any that is given again must agree with it.
    """
    before, key = key_file.read_key(out, warn), out / key_file.NAME
    written = key.stat().st_mtime_ns
    ids = [problem.exercise for problem in before.papers[0].problems]
    given = {"title": (title, before.title), "seed": (seed, before.seed), "exercises": (list(chosen), ids)}
    for name, (now, stored) in given.items():
        if now and now != stored:
            raise InputError(f"--add cannot change the {name} in {key}. Give it only --roster and --out")
    if not (new := _newcomers(before, students)):
        return [], []
    _require_within_limit(len(before.papers) + len(new), len(ids))
    if solve_paper(before.seed, ids, new[0]).outline() != before.papers[0].outline():
        raise InputError(f"this rcbook asks other questions than the release that wrote {key}. Assign to a new folder")
    batch = _next_batch(out)
    with output.draft_folder(out) as draft:
        papers = _write_papers(draft, before.title, before.seed, ids, new, batch)
        after = Assignment(before.title, before.seed, [*before.papers, *papers])
        output.write_durably(draft / key_file.NAME, key_file.key_bytes(after))
        files = [f"{STUDENTS}/{path.name}" for path in (draft / STUDENTS).iterdir()]
        files = [name for name in files if not _same_content(draft / name, out / name)]
        output.require_absent([out / name for name in files], "It is not in the key: move it away and try again")
        if key.stat().st_mtime_ns != written:
            raise InputError(f"{key} was changed meanwhile, so nobody was added. Try again")
        (out / STUDENTS).mkdir(exist_ok=True)
        output.publish(draft, out, [*files, *batch_files(batch), key_file.NAME])
    return papers, batch_files(batch)


def _newcomers(assignment: Assignment, students: Sequence[Student]) -> list[Student]:
    known = {folded(paper.student.id) for paper in assignment.papers}
    unpadded = {(paper.student.id.lstrip("0"), paper.student.name): paper.student for paper in assignment.papers}
    new = [student for student in students if folded(student.id) not in known]
    for student in new:
        if other := unpadded.get((student.id.lstrip("0"), student.name)):
            raise InputError(
                f"{student} is in the key as {other.id}. One of the class lists has lost its leading zeros"
            )
    return new


def _write_papers(
    draft: Path, title: str, seed: str, ids: Sequence[str], students: Sequence[Student], batch: int
) -> list[Paper]:
    (draft / STUDENTS).mkdir()
    papers, sheets = [], []
    for paper in progress("Assigning", solve_papers(seed, ids, students), len(students)):
        papers.append(paper)
        sheets.append(sheet(title, paper))
        files = {"ipynb": notebook_text(title, paper), "html": page(f"{title}: {paper.student}", sheets[-1])}
        for suffix, text in files.items():
            with (draft / STUDENTS / f"{file_stem(paper.student.id)}.{suffix}").open("xb") as file:
                file.write(text.encode())
    all_sheets, answers = batch_files(batch)
    (draft / all_sheets).write_bytes(page(title, "\n".join(sheets)).encode())
    (draft / answers).write_bytes(blank_answers(papers))
    return papers


def _next_batch(out: Path) -> int:
    return next(number for number in count(2) if not any((out / name).exists() for name in batch_files(number)))


def _same_content(draft: Path, target: Path) -> bool:
    return target.is_file() and target.read_bytes() == draft.read_bytes()


def _require_within_limit(students: int, exercises: int) -> None:
    if students * exercises > limits.PROBLEMS:
        raise InputError(f"{students:,} students times {exercises} exercises is past the limit of {limits.PROBLEMS:,}")
