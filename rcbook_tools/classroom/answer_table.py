"""The spreadsheet of answers to paper sheets: write it blank, and read it back."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from rcbook.guards import InputError
from rcbook_tools.classroom.columns import Columns, find_column
from rcbook_tools.classroom.hand_in import HandIn
from rcbook_tools.classroom.papers import CODE, Paper, Problem
from rcbook_tools.classroom.roster import plain_id
from rcbook_tools.classroom.screening import is_total
from rcbook_tools.classroom.table_reading import Table
from rcbook_tools.classroom.table_writing import xlsx_bytes
from rcbook_tools.classroom.text import folded, shortened
from rcbook_tools.classroom.workbooks import Altered

_EITHER = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")  # 1,836 or 1.836: decimals or thousands
_LIKE_AN_ID = re.compile(r"[A-Za-z]+(-[A-Za-z]\w*)+")
_DECIMAL = re.compile(r"\d([.,])\d+(?![\d.,])")


def blank_answers(papers: Sequence[Paper]) -> bytes:
    """Return a workbook with a row for each student and a column for each part."""
    columns = [
        f"{number} {problem.exercise} {part.name}" + (f" ({part.key.unit})" if part.key.unit else "")
        for number, problem, part in papers[0].parts()
    ]
    rows = [[paper.student.id, paper.student.name, paper.code, *[""] * len(columns)] for paper in papers]
    return xlsx_bytes("Answers", [["id", "name", "paper", *columns], *rows], [20, 20, 16, *[14] * len(columns)])


def read_answers(path: Path, papers: Sequence[Paper], encoding: str | None, id_column: str | None) -> list[HandIn]:
    """Return a hand-in for each row that has an answer in it. A filter that was left on costs nobody their marks."""
    titles, owners = Columns(id_column), _Owners(papers)
    table = titles.read(path, encoding)
    ids, columns = titles.id_column(table), _answer_columns(table, papers[0])
    codes = find_column(table.header, ["paper"])
    rows = [
        (line, cells)
        for line, cells in table.rows
        if any(cells[i] for i in columns) and (folded(plain_id(cells[ids])) in owners.by_id or not is_total(cells))
    ]
    decimal_comma = _uses_decimal_comma([cells[i] for _, cells in rows for i in columns], table.separator)
    hand_ins = []
    for line, cells in rows:
        table.require_width(line, cells)
        hand_in = owners.match(f"{path.name}, row {line}", plain_id(cells[ids]), cells[codes[0]] if codes else "")
        if line in table.hidden:
            hand_in.notes.append("the row is hidden in the spreadsheet, and was read all the same")
        answers: dict[str, dict[str, str]] = defaultdict(dict)
        for column, (number, problem, part) in zip(columns, papers[0].parts(), strict=True):
            text = cells[column]
            if isinstance(text, Altered) and "e+" not in text:
                hand_in.notes.append(f"{number} has been turned into a date by the spreadsheet")
            elif decimal_comma and text.count(",") == 1 and "." not in text:
                text = text.replace(",", ".")
            elif (either := _EITHER.search(text)) and (either[1] == "," or decimal_comma):
                reading = either[0].replace(",", "") if either[1] == "," else "a decimal, not as thousands"
                hand_in.notes.append(f"{number}: {either[0]} was read as {reading}")
            answers[problem.exercise][part.name] = text
        hand_in.answers = answers
        hand_ins.append(hand_in)
    return hand_ins


def _answer_columns(table: Table, paper: Paper) -> list[int]:
    """Return the column of each part, headed by its number, by its exercise and name, or by all three."""
    parts, columns = list(paper.parts()), []
    ids, units = {problem.exercise for problem in paper.problems}, {f"({part.key.unit})" for _, _, part in parts}
    # A unit is left out, since a part may be called N or m.
    titles = [re.findall(r"\w+(?:-\w+)*", " ".join(w for w in cell.split() if w not in units)) for cell in table.header]
    for number, problem, part in parts:
        found = []
        for column, words in enumerate(titles):
            exercises = [folded(word) for word in words if _LIKE_AN_ID.fullmatch(word) or ("-" in word and word in ids)]
            numbered = bool(words) and folded(words[0]) == number
            named = problem.exercise in exercises and part.name in words
            if named or (
                numbered and exercises in ([], [problem.exercise]) and not _names_another(words, part.name, problem)
            ):
                found.append(column)
        if len(found) != 1:
            what = f"{len(found)} columns" if found else "no column"
            raise InputError(
                f'{table.name} has {what} for "{number} {problem.exercise} {part.name}". '
                "Start from the answers.xlsx of this assignment, or head the columns 1a, 1b and so on"
            )
        columns += found
    return columns


def _names_another(words: Sequence[str], name: str, problem: Problem) -> bool:
    return problem.exercise in words and any(part.name in words for part in problem.parts if part.name != name)


def _uses_decimal_comma(cells: Sequence[str], separator: str) -> bool:
    """Whether the sheet as a whole shows that 20,938 is about twenty-one."""
    marks = {match[1] for cell in cells if not _EITHER.search(cell) and (match := _DECIMAL.search(cell))}
    return marks == {","} or (not marks and separator == ";")


class _Owners:
    """Finds a row's paper by its id, or by its code where a spreadsheet has spoilt the id."""

    def __init__(self, papers: Sequence[Paper]) -> None:
        self.by_code = {paper.code: paper for paper in papers}
        self.by_id = {folded(paper.student.id): paper for paper in papers}
        self.unpadded = defaultdict(list)
        for paper in papers:
            self.unpadded[paper.student.id.lstrip("0")].append(paper)

    def match(self, source: str, id: str, code: str) -> HandIn:
        code = code.capitalize()
        by_id, by_code = self.by_id.get(folded(id)), self.by_code.get(code)
        if by_code and (by_id is by_code or by_code in self.unpadded.get(id, [])):
            return HandIn(source, code)
        if by_code and not by_id:
            note = f"the id {shortened(id) or '(blank)'} is not in the key, so the row was matched by its paper"
            return HandIn(source, code, notes=[note])
        if by_code and by_id:
            note = f"has the id of {by_id.student} but the paper of {by_code.student}"
            return HandIn(source, by_id.code, fault="broken", notes=[note])
        if re.fullmatch(CODE, code):
            return HandIn(source, fault="foreign", notes=[f"is for paper {code}, which is not in the key"], clue=id)
        if by_id:
            return HandIn(source, by_id.code)
        if id and len(padded := self.unpadded.get(id.lstrip("0"), [])) == 1:
            return HandIn(source, padded[0].code, notes=[f"the id {id} was taken as {padded[0].student.id}"])
        note = f"has the id {shortened(id)}, which is not in the key" if id else "has no id"
        return HandIn(source, fault="foreign", notes=[note])
