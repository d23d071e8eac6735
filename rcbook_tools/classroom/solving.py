"""Draw and solve every student's numbers, on all cores when one would be slow."""

import json
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from rcbook.exercises import Exercise
from rcbook.exercises.bank import Bank
from rcbook.guards import InputError
from rcbook_tools.classroom.answers import key_to, outside_sensible
from rcbook_tools.classroom.banks import bank_text, edition, fault_in, in_book
from rcbook_tools.classroom.papers import Paper, Part, Problem
from rcbook_tools.classroom.roster import Student
from rcbook_tools.classroom.text import folded, one_line

_WORTH_SHARING = 5.0  # seconds of work left, below which starting more processes gains little
_BATCH = 0.1  # seconds of work sent at once. Ctrl-C waits for the batches that are under way
_SAMPLE = 5
_DRAWS = 20
_MOST_WORKERS = 8

_in_worker: list[Exercise] = []


def solve_paper(seed: str, exercises: Sequence[Exercise], student: Student) -> Paper:
    """Return a student's paper. Each problem depends only on the seed, the student's id and the exercise."""
    return Paper.of(student, [solve_problem(seed, exercise, student) for exercise in exercises])


def solve_problem(seed: str, exercise: Exercise, student: Student) -> Problem:
    """Numbers that give an absurd answer are drawn again. So are those for which one of the book's exercises fails,
    since a large class reaches rare numbers that no test has. A bank's failure is its teacher's to hear of."""
    for draw in range(_DRAWS):
        try:
            variant = exercise.variant(json.dumps([seed, folded(student.id), draw]))
            parts = [Part(answer.name, one_line(answer.label), key_to(variant, answer)) for answer in exercise.answers]
        except Exception as error:  # an exercise's own code, which may raise anything
            if not in_book(exercise):
                raise InputError(fault_in(exercise, error)) from None
            fault = repr(error)
            continue
        if not (absurd := outside_sensible(variant)):
            return Problem(exercise.id, one_line(exercise.title), variant.givens, parts, edition(exercise))
        fault = f"{absurd[0].name} = {variant.value(absurd[0]):.4g} is outside sensible"
    raise exercise.entry.fault(f"{exercise.id} is faulty: no numbers could be drawn for {student} ({fault})")


def solve_papers(seed: str, exercises: Sequence[Exercise], students: Sequence[Student]) -> Iterator[Paper]:
    """Yield the papers in the order of the students."""
    solve = partial(solve_paper, seed, exercises)
    yield from map(solve, students[:1])  # untimed, since it pays for the imports
    start = time.perf_counter()
    sample = [solve(student) for student in students[1 : 1 + _SAMPLE]]
    each, rest = (time.perf_counter() - start) / _SAMPLE, students[1 + _SAMPLE :]
    yield from sample
    workers = min(_cores(), _MOST_WORKERS)
    if workers == 1 or each * len(rest) < _WORTH_SHARING:
        yield from map(solve, rest)
        return
    # An exercise cannot be pickled. Its text is sent, so that a file saved meanwhile does not split the class in two.
    sources = [(exercise.id, exercise.entry.file, exercise.entry.text) for exercise in exercises]
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker, (sources,))
    try:
        yield from pool.map(partial(_solve_in_worker, seed), rest, chunksize=1 + int(_BATCH / max(each, 1e-4)))
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _solve_in_worker(seed: str, student: Student) -> Paper:
    return solve_paper(seed, _in_worker, student)


def _start_worker(sources: Sequence[tuple[str, Path, str]]) -> None:
    """Read the exercises, leave Ctrl-C to the parent, and do not outlive it if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()
    texts = {path: text for _, path, text in sources}
    bank = Bank(read=lambda path: texts.get(path) or bank_text(path))
    _in_worker.extend(each for id, path, _ in sources for each in bank.in_file(path) if each.id == id)
