"""Decide which hand-in counts for each student, and mark it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from rcbook.exercises import Mark
from rcbook_tools.classroom.clues import Clues
from rcbook_tools.classroom.hand_in import HandIn
from rcbook_tools.classroom.papers import Paper

STATUSES = ("graded", "repeated", "unrun", "broken", "foreign", "missing")
"""Where several apply to a student, the first counts."""


@dataclass
class Result:
    """One student's outcome. Only a graded one has marks: a part's typed text and its mark, in the paper's order.

    ``notes`` are for the instructor and may name classmates; ``remarks`` are for the student and never do.
    ``attachments`` are the files, such as photographs of working, that came beside a graded hand-in.
    """

    paper: Paper
    status: str = "missing"
    marks: Sequence[tuple[str, Mark]] = ()
    source: str = ""
    notes: list[str] = field(default_factory=list)
    remarks: Sequence[str] = ()
    attachments: list[str] = field(default_factory=list)

    @property
    def total(self) -> int:
        """The number of right answers."""
        return sum(mark.right for _, mark in self.marks)

    def report(self, status: str, note: str) -> None:
        """Note a hand-in that was not marked. It sets the status only if there is no better one."""
        self.status = min(self.status, status, key=STATUSES.index)
        self.notes.append(note)


def grade(papers: Sequence[Paper], hand_ins: Sequence[HandIn]) -> tuple[list[Result], list[str]]:
    """Return a result for every paper, and a line for each hand-in that points to nobody."""
    results = {paper.code: Result(paper) for paper in papers}
    clues, usable, strays = Clues(papers), defaultdict(list), []
    for hand_in in hand_ins:
        if hand_in.code:
            owner = results[hand_in.code]
            for other in (results[code] for code in clues.everyone_in(hand_in.clue) if code != hand_in.code):
                other.report("foreign", f"{hand_in.source} is the paper of {owner.paper.student}")
                owner.notes.append(f"{hand_in.source} is this student's paper, but names {other.paper.student}")
        if not hand_in.fault:
            usable[hand_in.code].append(hand_in)
    for code, copies in usable.items():
        _settle(results[code], copies)
    for hand_in in (hand_in for hand_in in hand_ins if hand_in.fault):
        line = f"{hand_in.source} {'; '.join(hand_in.notes)}"
        owners = [hand_in.code] if hand_in.code else clues.likeliest_in(hand_in.clue)
        for result in (results[code] for code in owners):
            if hand_in.attachment and result.status == "graded":
                result.attachments.append(hand_in.source)
            else:
                result.report(hand_in.fault, line)
        if not owners:
            strays.append(f"{hand_in.fault}: {line}")
    return list(results.values()), strays


def _marks(paper: Paper, hand_in: HandIn) -> list[tuple[str, Mark]]:
    typed = [(hand_in.answers.get(problem.exercise, {}).get(part.name, ""), part) for _, problem, part in paper.parts()]
    return [(text, part.key.mark(text)) for text, part in typed]


def _settle(result: Result, copies: Sequence[HandIn]) -> None:
    marked = [(copy, _marks(result.paper, copy)) for copy in copies]
    filled = [(copy, marks) for copy, marks in marked if any(text for text, _ in marks)] or marked
    if len({tuple(text for text, _ in marks) for _, marks in filled}) > 1:
        # Nothing inside says which is the later, or whether one is a classmate's copy. That is the instructor's call.
        scores = [f"{copy.source} ({sum(mark.right for _, mark in marks)}/{len(marks)})" for copy, marks in filled]
        result.report("repeated", f"these differ, so keep one and grade again: {', '.join(scores)}")
        return
    chosen, result.marks = filled[0]
    result.status, result.source, result.remarks = "graded", chosen.source, chosen.notes
    result.notes += chosen.notes
    if others := [copy.source for copy in copies if copy is not chosen]:
        result.notes.append(f"repeated, and marked once: {chosen.source} came again as {', '.join(others)}")
    numbers = [number for number, _, _ in result.paper.parts()]
    unread = [n for n, (_, mark) in zip(numbers, result.marks, strict=True) if mark.verdict in ("unclear", "unit")]
    if unread:
        result.notes.append(f"not readable as a number in the unit asked for: {', '.join(unread)}")
    if not any(text for text, _ in result.marks):
        result.notes.append("every answer is blank")
