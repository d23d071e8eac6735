"""The class summary: who needs attention, which parts were hard, and which mistakes were common."""

import statistics
from collections import Counter
from collections.abc import Sequence
from html import escape

from rcbook_tools.classroom.feedback import advice
from rcbook_tools.classroom.grading import STATUSES, Result
from rcbook_tools.classroom.html_page import inline, page, plain, table
from rcbook_tools.classroom.text import counted

_NOT_DIAGNOSED = ("right", "wrong", "unclear", "blank")
_ATTACHMENTS_SHOWN = 5


def common_mistakes(results: Sequence[Result]) -> list[tuple[int, str, str]]:
    """Return how many students made each recognised mistake, with its part and its advice, the commonest first."""
    counts = Counter(
        (index, advice(mark))
        for result in results
        for index, (_, mark) in enumerate(result.marks)
        if mark.verdict not in _NOT_DIAGNOSED
    )
    parts = [f"{number} {problem.title}" for number, problem, _ in results[0].paper.parts()]
    ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
    return [(count, parts[index], words) for (index, words), count in ranked]


def overview(results: Sequence[Result]) -> str:
    """Return the count of each status, and the class's marks, in a sentence or two."""
    counts = Counter(result.status for result in results)
    words = f"{counted(len(results), 'student')}: " + ", ".join(f"{counts[s]} {s}" for s in STATUSES if counts[s]) + "."
    if graded := [result for result in results if result.marks]:
        totals = [result.total for result in graded]
        words += (
            f" Of {len(graded[0].marks)} marks, the mean is {statistics.mean(totals):.1f}, "
            f"the median {statistics.median(totals):g} and the range {min(totals)} to {max(totals)}."
        )
    return words


def needing_attention(results: Sequence[Result]) -> list[Result]:
    """Return the students who were not graded, and then those graded with a note."""
    flagged = [result for result in results if result.notes or result.status != "graded"]
    return sorted(flagged, key=lambda result: (result.status == "graded", STATUSES.index(result.status)))


def attachments(results: Sequence[Result]) -> str:
    """Return a line on the other files that graded students handed in, or nothing if there are none."""
    if not (files := [name for result in results for name in result.attachments]):
        return ""
    rest = len(files) - _ATTACHMENTS_SHOWN
    more = f" and {rest:,} more, which the grade sheet's notes name" if rest > 0 else ""
    return f"Also handed in, and not marked: {', '.join(files[:_ATTACHMENTS_SHOWN])}{more}"


def summary_page(title: str, results: Sequence[Result], strays: Sequence[str]) -> str:
    """Return the summary as a document."""
    body = f"<header><h1>{plain(title)}: class summary</h1></header><p>{overview(results)}</p>"
    if graded := [result for result in results if result.marks]:
        body += "<h2>Common mistakes</h2>" + _mistakes(results) + "<h2>Part by part</h2>" + _parts(graded)
    if flagged := needing_attention(results):
        rows = (
            [plain(str(result.paper.student)), result.status, "<br>".join(map(escape, result.notes))]
            for result in flagged
        )
        body += "<h2>Hand-ins to look at</h2>" + table(["Student", "Status", "Why"], rows, ["", "", "file"])
    if strays:
        items = "".join(f'<li class="file">{escape(line)}</li>' for line in strays)
        body += f"<h2>Not matched to a student</h2><ul>{items}</ul>"
    if line := attachments(results):
        body += f'<h2>Other files</h2><p class="file">{escape(line)}</p>'
    return page(f"{title}: class summary", body)


def _mistakes(results: Sequence[Result]) -> str:
    rows = [[str(count), inline(part), inline(words)] for count, part, words in common_mistakes(results)]
    return table(["Students", "Part", "Mistake"], rows, ["number", "", ""]) if rows else "<p>None was recognised.</p>"


def _parts(graded: Sequence[Result]) -> str:
    rows = []
    for index, (number, problem, part) in enumerate(graded[0].paper.parts()):
        verdicts = Counter(result.marks[index][1].verdict for result in graded)
        right, wrong, blank = verdicts["right"], verdicts["wrong"] + verdicts["unclear"], verdicts["blank"]
        counts = [f"{right} ({right / len(graded):.0%})", len(graded) - right - wrong - blank, wrong, blank]
        rows.append([number, f"{inline(part.label)}<br><small>{inline(problem.title)}</small>", *map(str, counts)])
    return table(["", "Part", "Right", "Recognised slip", "Other error", "Blank"], rows, ["part", "", *["number"] * 4])
