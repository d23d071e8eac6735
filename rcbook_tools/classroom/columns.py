"""Find the columns of ids and names by their titles."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rcbook.guards import InputError
from rcbook_tools.classroom.table_reading import Table, read_tables
from rcbook_tools.classroom.text import folded, one_line, shortened

# Titles without case, spaces or punctuation, the most telling first. A new title of ids goes last: a student's numbers
# follow from the id, so a list must keep giving the same column.
_ID = [
    "studentid", "学号", "學號", "学生学号", "学籍号", "学工号", "学号工号", "studentnumber", "studentno",
    "studentidnumber", "matriculationnumber", "sisuserid", "idnumber", "orgdefinedid", "sid", "id", "userid",
    "username", "registrationnumber", "registrationno", "regno", "matricnumber", "matricno", "rollnumber", "rollno",
    "enrolmentnumber", "enrollmentnumber", "candidatenumber", "studentcode", "idno", "學生學號", "学生编号", "学生证号",
    "学员编号", "考生号", "考号", "准考证号", "id号", "用户名", "账号", "identifier", "标识符",
]  # fmt: skip
_WHOLE_NAME = ["姓名", "studentname", "学生姓名", "學生姓名", "fullname", "全名"]
_GIVEN_NAME = ["firstname", "firstnames", "givenname", "givennames", "forename", "forenames", "namefirst", "名"]
_FAMILY_NAME = ["lastname", "surname", "familyname", "namelast", "姓氏", "姓"]
_NAME = ["name", "名字"]  # the given name beside a family name, and otherwise the whole
_PERSON = ["student", "学生", "學生"]


@dataclass(frozen=True)
class Columns:
    """The titles that the instructor gave for the ids and for the parts of a name. Without them, the usual ones."""

    id: str | None = None
    name: Sequence[str] = ()

    def read(self, path: Path, encoding: str | None, only_ids: bool = False) -> Table:
        """Return the table whose header has these columns. With ``only_ids``, sheets of the same ids count as one."""
        usual = 'a column of ids, such as "Student ID" or 学号; name yours with --id-column'
        tables = read_tables(path, self.header_score, f'the column "{self.id}"' if self.id else usual, encoding)
        first, *others = map(self._unstacked, tables.values())
        if any(not only_ids or self._all_ids(other) != self._all_ids(first) for other in others):
            raise InputError(
                f"{path} lists students on several sheets ({', '.join(map(shortened, tables))}). "
                "Put them all on one, or hide the sheets that you do not want"
            )
        return first

    def header_score(self, row: Sequence[str]) -> int:
        """Return how like a header a row is: 0 with no column of ids, and most with one of names too."""
        return 1 + bool(self.names(row)) if self.ids(row) else 0

    def ids(self, header: Sequence[str]) -> list[list[int]]:
        """Return the columns that may hold the ids, grouped by title, the likeliest first."""
        return list(filter(None, [_titled(header, self.id)])) if self.id else _candidates(header, _ID)

    def id_column(self, table: Table) -> int:
        """Return the one column of ids."""
        first, *others = self._id_columns(table)
        if others:
            raise InputError(f"{table.name} has {len(others) + 1} columns headed {table.header[first]}. Make them one")
        return first

    def names(self, header: Sequence[str]) -> list[int]:
        """Return the columns of a name's parts, or none if one that was asked for is not there."""
        if self.name:
            found = [_titled(header, title) for title in self.name]
            return [columns[0] for columns in found] if all(found) else []
        whole, family = find_column(header, _WHOLE_NAME)[:1], find_column(header, _FAMILY_NAME)[:1]
        given = [column for column in find_column(header, _GIVEN_NAME + _NAME) if column not in family][:1]
        if whole or (given and family):
            return whole or given + family
        return find_column(header, _NAME + _PERSON)[:1] or given + family

    def _id_columns(self, table: Table) -> list[int]:
        """Platforms export a column for student numbers even where they hold none."""
        candidates = self.ids(table.header)
        filled = (group for group in candidates if any(cells[i] for _, cells in table.rows for i in group))
        return next(filled, candidates[0])

    def _all_ids(self, table: Table) -> set[str]:
        column = self.id_column(table)
        return {cells[column] for _, cells in table.rows} - {""}

    def _unstacked(self, table: Table) -> Table:
        """A register made for printing has blocks of ids and names side by side. Put each under the one before."""
        ids, names = self._id_columns(table), self.names(table.header)
        starts = [column - ids[0] for column in ids]
        width = len(table.header) - starts[-1]
        blocks: list[slice] = [slice(start, start + width if start < starts[-1] else None) for start in starts]
        titles = [[cell for i, cell in enumerate(table.header[block]) if i in names] for block in blocks]
        if len(blocks) == 1 or not names or any(len(self.names(each)) != len(names) for each in titles):
            return table
        rows = [(line, cells[block]) for block in blocks for line, cells in table.rows if any(cells[block])]
        above = [(line, cells[block]) for block in blocks for line, cells in table.above]
        return replace(table, above=above, header=table.header[:width], rows=rows)


def find_column(header: Sequence[str], titles: Sequence[str]) -> list[int]:
    """Return the columns that bear the best of these titles, alone or beside its translation or a remark."""
    return next(iter(_candidates(header, titles)), [])


def _candidates(header: Sequence[str], titles: Sequence[str]) -> list[list[int]]:
    forms = [_forms(cell) for cell in header]
    present = set().union(*forms)
    return [[i for i, form in enumerate(forms) if title in form] for title in titles if title in present]


def _titled(header: Sequence[str], title: str) -> list[int]:
    """Return the columns with exactly a title that the instructor typed or, if there is none, with a form of it."""
    title = folded(one_line(title))
    exact = [column for column, cell in enumerate(header) if cell and folded(cell) == title]
    return exact or find_column(header, [re.sub(r"[\W_]", "", title)])


def _forms(cell: str) -> set[str]:
    if len(cell) > 60 or "</" in cell:  # prose, or a scrap of markup
        return set()
    text = folded(cell)
    forms = [text, re.sub(r"\(.*?\)", "", text), re.sub("[^a-z0-9]", "", text), re.sub("[a-z0-9]", "", text)]
    return {re.sub(r"[\W_]", "", form) for form in forms} - {""}
