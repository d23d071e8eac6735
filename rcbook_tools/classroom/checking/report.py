"""What ``rcbook exercises --check`` prints."""

from collections.abc import Callable, Iterator, Sequence
from textwrap import indent

from rcbook.calculation.typeset import number
from rcbook.exercises import Exercise
from rcbook_tools.classroom.checking.findings import findings
from rcbook_tools.classroom.checking.trial import SEEDS, Solved, Trial
from rcbook_tools.classroom.text import counted


def check(exercises: Sequence[Exercise], say: Callable[[str], None]) -> bool:
    """Report on each exercise as it is tried, and return whether none has to be mended."""
    faulty, notes = [], 0
    for exercise in exercises:
        say(f"{exercise.id}: {exercise.title}")
        trial = Trial.of(exercise)
        found = findings(trial)
        lines = [*_worked(trial.own)] if trial.own else []
        lines += [f"{'MEND' if each.must else 'Note'}: {each.words}" for each in found]
        say(indent("\n".join(lines), "  ") + "\n")
        faulty += [exercise.id] * any(each.must for each in found)
        notes += sum(not each.must for each in found)
    verdict = f"Mend {', '.join(faulty)}" if faulty else "Nothing has to be mended"
    tried = f"{counted(len(exercises), 'exercise')} on {len(SEEDS):,} papers"
    say(f"Tried {tried}, with {counted(notes, 'note')}. {verdict}.")
    return not faulty


def _worked(own: Solved) -> Iterator[str]:
    """No trial can tell that a load in kN was taken for one in N, but the teacher who reads the working can."""
    yield own.variant.fill(own.variant.exercise.statement)
    yield f"Solution: {own.variant.solution!r}"
    for name, key in own.keys.items():
        yield f"Answer: {name} = {number(key.value)} {key.unit}".strip()
