"""Read a class list."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from rcbook.guards import InputError
from rcbook_tools.classroom import limits
from rcbook_tools.classroom.columns import Columns, find_column
from rcbook_tools.classroom.screening import Row, student_rows
from rcbook_tools.classroom.text import folded, shortened
from rcbook_tools.classroom.workbooks import Altered

_ROUNDED = re.compile(r"\d([.,]\d+)?e\+\d+|\d[.,]\d+e\d+", re.IGNORECASE)
_HAN_OR_HANGUL = re.compile("[\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\U00020000-\U0003ffff]+")
_IN_NO_NAME = re.compile("[\\ufffd€‚ƒˆ‰‹›™¢£¤¥¦¨©¬®¯±¶¸¼½¾¿]|„[^“”]*$")
_USUAL_COLUMNS = Columns()
_STANDING = ["role", "roles", "角色", "身份", "选课状态", "状态", "status"]


@dataclass(frozen=True)
class Student:
    """A student. The id is text, and the name may be empty."""

    id: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.id} {self.name}".strip()


def plain_id(cell: str) -> str:
    """Return an id without what people and programs add to keep it as text, or what a float column adds."""
    text = unicodedata.normalize("NFKC", cell).strip()
    wrapped = re.fullmatch(r"""="(.*)"|['`](\d+)|(\d+)\.0+""", text)
    return wrapped[wrapped.lastindex or 0].strip() if wrapped else text


def read_roster(
    path: Path, encoding: str | None, warn: Callable[[str], None], columns: Columns = _USUAL_COLUMNS
) -> list[Student]:
    """Return the students in the order of the list. ``warn`` is told of each row that is left out or is unusual."""
    table = columns.read(path, encoding, only_ids=True)
    ids, names = columns.id_column(table), columns.names(table.header)
    if columns.name and not names:
        titles = shortened(", ".join(filter(None, table.header)), 200)
        raise InputError(f"{path} has no column for --name-column {' '.join(columns.name)}. Its header is: {titles}")
    for title in table.unread_sheets:
        warn(f"{path}, sheet {shortened(title)} is left out, as it has no header with a column of ids")
    standing = [column for title in _STANDING for column in find_column(table.header, [title])]

    def row(line: int, cells: Sequence[str]) -> Row:
        name = _joined([cells[column] for column in names], given_first=not columns.name)
        return Row(line, plain_id(cells[ids]), name, cells, line in table.hidden, [cells[i] for i in standing])

    def is_header_again(cells: Sequence[str]) -> bool:  # in a second language
        return bool(names and columns.ids([cells[ids]])) and columns.names(cells) == names

    below = [row(line, cells) for line, cells in table.rows if not is_header_again(cells)]
    for each in below:  # first, or such an id could be taken for a heading
        if each.name and not each.hidden:
            _require_unspoilt(each, each.cells[ids], f"{path}, row {each.line}")
    students: dict[str, tuple[int, Student]] = {}
    for each in student_rows(below, [row(*pair) for pair in table.above], str(path), warn):
        where, student = f"{path}, row {each.line}", Student(each.id, each.name)
        table.require_width(each.line, each.cells)
        _require_unspoilt(each, each.cells[ids], where)
        _require_legible(student, where)
        first, other = students.setdefault(folded(student.id), (each.line, student))
        if other is not student:
            spelt = "" if other.id == student.id else f" (as {other.id}; case does not tell ids apart)"
            raise InputError(f"{where}: the id {student.id} is repeated from row {first}{spelt}")
    if not students:
        raise InputError(f"{path} has a header but no students below it")
    if len(students) > limits.STUDENTS:
        raise InputError(f"{path} has {len(students):,} students, and the limit is {limits.STUDENTS:,}")
    roster = [student for _, student in students.values()]
    if not any(student.name for student in roster):
        warn(f'{path} has no names under "Name", 姓名 or the like, so the papers show only ids. See --name-column.')
    long_ids = [student.id for student in roster if re.fullmatch(r"\d{16,}", student.id)]
    if len(long_ids) > 2 and not any(id[15:].strip("0") for id in long_ids):
        raise _lost_digits(str(path), long_ids[0])
    return roster


def _joined(parts: Sequence[str], given_first: bool) -> str:
    """A Chinese or Korean name has its family name first, and no space."""
    if _HAN_OR_HANGUL.fullmatch("".join(parts)):
        return "".join(parts[::-1] if given_first else parts)
    return " ".join(filter(None, parts))


def _require_unspoilt(row: Row, cell: str, where: str) -> None:
    if isinstance(cell, Altered) or _ROUNDED.fullmatch(row.id):
        raise _lost_digits(where, row.id)
    if re.fullmatch(r"#(N/A|[A-Z/0]+[!?])", row.id):
        raise InputError(f"{where}: the id is the spreadsheet error {row.id}")


def _require_legible(student: Student, where: str) -> None:
    for what, text, limit in ("id", student.id, limits.ID_LENGTH), ("name", student.name, limits.NAME_LENGTH):
        if len(text) > limit:
            raise InputError(f"{where}: the {what} {shortened(text)} is longer than {limit} characters")
        if _IN_NO_NAME.search(text) or (text and unicodedata.combining(text[0])):  # no name starts with a bare accent
            raise InputError(
                f"{where}: the {what} {text} is garbled. Save the list as xlsx or CSV UTF-8, or name its encoding, "
                "as in --encoding gb18030"
            )


def _lost_digits(where: str, id: str) -> InputError:
    return InputError(
        f"{where}: the id {id} has been turned into a date or a number of 15 digits by a spreadsheet, so the real id "
        "is lost. Export the list again and use it unopened, or format the column as Text and enter the ids again"
    )
