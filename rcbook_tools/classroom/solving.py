"""Draw and solve every student's numbers, on all cores when one would be slow."""

import json
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial

from rcbook.exercises import Exercise, Key, find
from rcbook.guards import InputError
from rcbook_tools.classroom.papers import Paper, Part, Problem
from rcbook_tools.classroom.roster import Student
from rcbook_tools.classroom.text import folded

_WORTH_SHARING = 5.0  # seconds of work left, below which starting more processes gains little
_BATCH = 0.1  # seconds of work sent at once. Ctrl-C waits for the batches that are under way
_SAMPLE = 5
_DRAWS = 20
_MOST_WORKERS = 8

_exercise = cache(find)


def solve_paper(seed: str, ids: Sequence[str], student: Student) -> Paper:
    """Return a student's paper. Each problem depends only on the seed, the student's id and the exercise."""
    return Paper.of(student, [_solve_problem(seed, _exercise(id), student) for id in ids])


def _solve_problem(seed: str, exercise: Exercise, student: Student) -> Problem:
    """A large class reaches rare numbers that no test has. If they fail or give an absurd answer, it draws again."""
    for draw in range(_DRAWS):
        try:
            variant = exercise.variant(json.dumps([seed, folded(student.id), draw]))
            parts = [Part(answer.name, answer.label, Key.of(variant, answer)) for answer in exercise.answers]
        except Exception as error:  # an exercise's own code, which may raise anything
            fault = repr(error)
            continue
        if all(answer.sensible[0] <= variant.value(answer) <= answer.sensible[1] for answer in exercise.answers):
            return Problem(exercise.id, exercise.title, variant.givens, parts)
        fault = "an answer is outside its sensible range"
    raise InputError(f"{exercise.id} is faulty, so leave it out: no numbers could be drawn for {student} ({fault})")


def solve_papers(seed: str, ids: Sequence[str], students: Sequence[Student]) -> Iterator[Paper]:
    """Yield the papers in the order of the students."""
    solve = partial(solve_paper, seed, ids)
    yield from map(solve, students[:1])  # untimed, since it pays for the imports
    start = time.perf_counter()
    sample = [solve(student) for student in students[1 : 1 + _SAMPLE]]
    each, rest = (time.perf_counter() - start) / _SAMPLE, students[1 + _SAMPLE :]
    yield from sample
    workers = min(_cores(), _MOST_WORKERS)
    if workers == 1 or each * len(rest) < _WORTH_SHARING:
        yield from map(solve, rest)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield from pool.map(solve, rest, chunksize=1 + int(_BATCH / max(each, 1e-4)))
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()
