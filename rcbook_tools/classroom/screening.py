"""Tell a class list's students from its headings, totals and footers, which no export marks as such.

A row that is surely no student is left out, one that could be either stops the command, and a student who differs from
the rest is kept. The instructor is told of each.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rcbook.guards import InputError
from rcbook_tools.classroom.text import folded, shortened

# These match folded text, whose punctuation is ASCII.
_COUNT = r"\(?共? ?\d+ ?(人|名|条).{0,3}|\d+ (students|records|rows)|第 ?\d+.{0,6}页.*|page \d+( ?(of|/) ?\d+)?"
_TOTAL = re.compile(
    r"(grand |sub ?)?totals?\b.*|((class |overall )?average|mean|median|count)\W*(\d.*)?|points possible"
    rf"|([合总總小共] ?[计計]|.?.?人[数數]|平均[分值]|最[高低]分|[\d~-]+分).*|平均|满分|{_COUNT}"
)
_LABEL = re.compile(r"(?<!\d):|:(?![\d/])")  # a colon that is not in a time of day
_HEADING = re.compile(r"#(?!\d|n/a|[a-z/0]+[!?]).*|.{2,}[班级級组組]")  # of a row with nothing else in it
_TEST_STUDENT = re.compile(r"test student|[测測][试試验驗][学學]生|[学學]生, ?[测測][试試验驗]")
_SURELY_TEST = "student, test", "测验学生"  # Canvas gives this one an id of its own
_NOT_ENROLLED = re.compile(
    r"(non-editing )?teacher|instructor|ta|teaching assistant|dropped|withdrawn|.{0,2}([教老][师師]|助教)|已?退[课选]"
)
_DATE = re.compile(r"(19|20)\d\d([-/.])[01]?\d\2[0-3]?\d|[0-3]?\d([/.])[0-3]?\d\3(19|20)\d\d")
_USER_NAME = re.compile(r"[a-z][a-z._'-]+\d{0,3}")
_CODE, _WORD, _PROSE = range(3)


@dataclass(frozen=True)
class Row:
    """A row under the header, with what stands in its columns of ids, of names, and of role or status."""

    line: int
    id: str
    name: str
    cells: Sequence[str]
    hidden: bool
    standing: Sequence[str]


def is_total(cells: Sequence[str]) -> bool:
    """Whether a row is the count or sum that ends many exports."""
    return bool(_TOTAL.fullmatch(folded(next(filter(None, cells), ""))))


def student_rows(rows: Sequence[Row], above: Sequence[Row], source: str, warn: Callable[[str], None]) -> list[Row]:
    """Return the rows that are students. ``above`` are the rows before the header."""
    screened = [(row, _plainly_no_student(row, above)) for row in rows]
    likely = [row for row, reason in screened if row.id and not reason]
    named = [row for row in likely if row.name not in ("", row.id)]
    peers = sorted(named or likely, key=lambda row: _wording(row.id))
    # Students may be few beside the headings of a short list. Where names serve as ids, any wording is usual.
    names_as_ids = all(row.id == row.name for row in peers)
    usual = peers[-1 if names_as_ids else len(peers) // 4].id if peers else ""
    user_names = not re.search(r"^\d|\d{3}", usual)  # among which a capital letter means nothing
    shapes = Counter(_shape(row.id) for row in peers)
    lengths = {len(row.id) for row in peers}

    def is_like_the_rest(row: Row) -> bool:
        return _shape(row.id) in shapes and min(lengths) <= len(row.id) <= max(lengths)

    for row in above:
        if row.id and row.name and is_like_the_rest(row):
            warn(f"{source}, row {row.line} is left out, as it is above the header: {_quoted(row)}")
    students = []
    for row, reason in screened:
        where, nameless = f"{source}, row {row.line}", bool(named) and row.name in ("", row.id)
        allowed = max(_wording(usual), _WORD if user_names and not nameless else _CODE)
        wordier = bool(row.id) and _wording(row.id) > allowed
        if reason or (wordier and (len(set(filter(None, row.cells))) == 1 or _LABEL.search(folded(row.name)))):
            if row.id or not re.fullmatch(r"\d{1,3}", "".join(row.cells)):  # a register's spare, numbered line
                warn(f"{where} is left out, as it is {reason or 'a heading or a footer'}: {_quoted(row)}")
            continue
        if not re.search(r"\w", row.id):
            raise InputError(f"{where}: {shortened(row.name)} has no id. Give one, delete the row, or use --id-column")
        if wordier or (nameless and not is_like_the_rest(row)):
            raise InputError(
                f'{where} may be a student, a heading or a footer: "{shortened(row.id)}" is unlike the other ids, such '
                f"as {usual}{', and has no name' * nameless}. Delete the row. If it is a student, enrol them "
                "afterwards with --add, from a list of their own"
            )
        if named and not row.name:
            warn(f"{where} is taken as a student, though it has no name: {_quoted(row)}")
        elif 2 * shapes[_shape(row.id)] <= max(shapes.values()):
            warn(f"{where} is taken as a student, though its id is unlike most: {_quoted(row)}")
        students.append(row)
    return students


def _plainly_no_student(row: Row, above: Sequence[Row]) -> str:
    """Return what a row is instead, if that shows without comparing it with the other students."""
    id, name, (first, *others) = folded(row.id), folded(row.name), map(folded, filter(None, row.cells))
    # Beside an id like this, a first cell such as "Mean" or "CE301: Concrete" is a name or a course.
    personal = _wording(row.id) == _CODE and bool(re.search(r"\d{3}", id) or _USER_NAME.fullmatch(row.id))
    personal = personal and name != first and not name.isdigit()
    if row.hidden:
        return "hidden"
    if standing := next((cell for cell in row.standing if _NOT_ENROLLED.fullmatch(folded(cell))), ""):
        return f"marked {standing}"
    if name in _SURELY_TEST or "_previewuser" in id + name or (not id and _TEST_STUDENT.fullmatch(name)):
        return "the platform's test student"
    if re.fullmatch(_COUNT, name) or _TOTAL.fullmatch(id) or (is_total(row.cells) and not (personal and name)):
        return "a total or a page number"
    labelled = _LABEL.search(id) or first.endswith(":") or name.endswith(":") or (_LABEL.search(first) and not personal)
    if labelled or (not others and _HEADING.fullmatch(first)) or any(row.cells == top.cells for top in above):
        return "a heading or a footer"
    return "without an id or a name" if re.fullmatch(r"[\W_]*", id + name) else ""


def _wording(id: str) -> int:
    """Return whether an id is a code or a user name, a capitalised word such as Group1, or a phrase or a date."""
    if re.search(r"\d{5}", id) and not re.search(r"\s|[班级級组組]", id):
        return _CODE
    if " " in id or not id.isascii() or _DATE.fullmatch(id):
        return _PROSE
    return _WORD if re.search("[A-Z][a-z]{2}", id) else _CODE


def _shape(id: str) -> str:
    """Return ``a-9`` for CE-2024. User names have one shape, and long numbers one for each length."""
    if _USER_NAME.fullmatch(id):
        return "a"
    if id.isdigit() and len(id) > 5:
        return "9" * len(id)
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", id))


def _quoted(row: Row) -> str:
    return shortened(" ".join(row.cells))
