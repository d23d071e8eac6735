"""The cells of xlsx, xls, ods and HTML tables as text, with the rows that are hidden.

Each format has its own library, because those that read them all report neither hidden rows nor number formats, and
an id's leading zeros are often only a format. They are imported when needed, to keep the command quick to start.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcbook.guards import InputError
from rcbook_tools.classroom import limits
from rcbook_tools.classroom.text import one_line

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_HIDING_STYLE = re.compile(r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)", re.IGNORECASE)

Rows = list[tuple[int, list[str]]]
_Lines = Iterator[tuple[list[str], bool]]  # every row from the first, and whether it is hidden


class Altered(str):
    """A cell that a spreadsheet has turned into a date or a rounded number, so that what was typed is lost."""


@dataclass(frozen=True)
class Sheet:
    """The rows that are not empty, each with its number, and the numbers of those that are hidden."""

    rows: Rows = field(default_factory=list)
    hidden: set[int] = field(default_factory=set)


def is_workbook(data: bytes) -> bool:
    """Whether a file is xlsx, xls or ods, whatever its name says."""
    return data.startswith((_ZIP, _OLD_OFFICE))


def read_workbook(data: bytes, path: Path) -> dict[str, Sheet]:
    """Return the sheets that are not hidden, by title."""
    try:
        read = _xls
        if data.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                sizes = {entry.filename: entry.file_size for entry in archive.infolist()}
            limits.require_size(f"{path}, unpacked,", sum(sizes.values()), limits.SPREADSHEET_UNPACKED)
            read = _ods if "content.xml" in sizes else _xlsx
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            return {title: _sheet(lines, path) for title, lines in read(data)}
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise anything from the zip, XML and spreadsheet layers
        raise InputError(
            f"{path} is damaged, has a password, or is not xlsx, xls or ods. Save it again as xlsx or CSV ({error})"
        ) from None


def read_html(text: str, path: Path) -> Sheet:
    """Return a page's tables as one sheet, since the header, or each printed page, may be a table of its own."""
    if not (sheet := _sheet(_html_lines(text), path)).rows:
        raise InputError(f"{path} is HTML or XML with no HTML table. Open it in a spreadsheet and save it as xlsx")
    return sheet


def _sheet(lines: Iterable[tuple[list[str], bool]], path: Path) -> Sheet:
    sheet, seen = Sheet(), 0
    for line, (cells, hidden) in enumerate(lines, 1):
        seen += max(len(cells), 1)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            sheet.rows.append((line, cells))
        if cells and hidden:
            sheet.hidden.add(line)
        if len(sheet.rows) > limits.ROWS or seen > limits.CELLS:
            raise InputError(f"{path} is past the limit of {limits.ROWS:,} rows or {limits.CELLS:,} cells")
    return sheet


def _number(value: float, style: str) -> str:
    """Return a number in full, but with the leading zeros or the per cent sign of its format."""
    if abs(value) >= 1e15:
        return Altered(f"{value:.14e}")
    if "%" in re.sub(r'"[^"]*"|\\.', "", style):
        return f"{100 * value:.12g}%"
    if (padding := re.fullmatch(r"(0+)(_.|\\? )?(;.*)?", style)) and value == int(value) and value >= 0:
        return str(int(value)).zfill(len(padding[1]))
    return f"{value:.15g}"


def _xlsx(data: bytes) -> Iterator[tuple[str, _Lines]]:
    import openpyxl

    values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    layout = openpyxl.load_workbook(io.BytesIO(data), keep_links=False)  # formulas, merged cells and hidden rows
    for sheet in values.worksheets:
        if sheet.sheet_state == "visible":
            yield sheet.title, _xlsx_lines(sheet, layout[sheet.title])


def _xlsx_lines(values: Any, layout: Any) -> _Lines:
    hidden = {line for line, row in layout.row_dimensions.items() if row.hidden or row.height == 0}
    values.reset_dimensions()  # some exporters declare a sheet to be one cell, and Excel may declare a million rows
    for line, cells in enumerate(values.iter_rows(), 1):
        yield [_xlsx_cell(cell, layout.cell(line, at).value) for at, cell in enumerate(cells, 1)], line in hidden


def _xlsx_cell(cell: Any, entered: Any) -> str:
    if entered is None:  # empty, or covered by a merged cell
        return ""
    if cell.value is None:
        never_computed = isinstance(entered, str) and cell.data_type != "str"
        return one_line(entered) if never_computed else ""
    if isinstance(cell.value, str | bool):
        return one_line(str(cell.value))
    return _number(cell.value, cell.number_format or "") if isinstance(cell.value, int | float) else Altered(cell.value)


def _xls(data: bytes) -> Iterator[tuple[str, _Lines]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO(),
        ignore_workbook_corruption=True,  # some exporters' containers have a flaw that Excel overlooks too
    )  # fmt: skip
    return ((sheet.name, _xls_lines(sheet)) for sheet in book.sheets() if not sheet.visibility)


def _xls_lines(sheet: Any) -> _Lines:
    for index, row in enumerate(sheet.get_rows()):
        cells = [_xls_cell(cell, sheet.book) for cell in row]
        for top, bottom, left, right in sheet.merged_cells:
            if top <= index < bottom:
                covered = slice(left + (index == top), right)
                cells[covered] = [""] * len(cells[covered])
        info = sheet.rowinfo_map.get(index)
        yield cells, bool(info and info.hidden)


def _xls_cell(cell: Any, book: Any) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_NUMBER:
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return _number(cell.value, getattr(style, "format_str", None) or "")
    if cell.ctype == xlrd.XL_CELL_DATE:
        return Altered(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    return one_line(str(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value))


def _ods(data: bytes) -> Iterator[tuple[str, _Lines]]:
    import odfdo

    book: Any = odfdo.Document(io.BytesIO(data))
    for index, table in enumerate(book.body.tables):
        if book.get_table_displayed(index):
            yield table.name, _ods_lines(table)


def _ods_lines(table: Any) -> _Lines:
    """Equal cells and rows are stored once with a count, and empty ones run to the edge of the sheet."""
    for row in table.get_elements("descendant::table:table-row"):
        runs = [(_ods_cell(cell), cell.repeated or 1) for cell in row.children]
        while runs and not runs[-1][0]:
            runs.pop()
        cells = [text for text, count in runs for _ in range(min(count, limits.COLUMNS + 1))]
        hidden = row.get_attribute("table:visibility") in ("collapse", "filter")
        folded_away = bool(row.xpath("ancestor::table:table-row-group[@table:display='false']"))
        for _ in range(row.repeated or 1):
            yield cells.copy(), hidden or folded_away


def _ods_cell(cell: Any) -> str:
    if cell.tag == "table:covered-table-cell":
        return ""
    shown = one_line(" ".join(paragraph.inner_text for paragraph in cell.get_elements("text:p")))
    kind = cell.get_attribute("office:value-type")
    if kind in ("float", "currency", "percentage"):
        style = "0%" if kind == "percentage" else "0" * len(shown) if shown.isdigit() else ""
        return _number(float(cell.get_attribute("office:value")), style)
    if kind in ("date", "time"):
        return Altered(cell.get_attribute(f"office:{kind}-value"))
    return shown


def _html_lines(text: str) -> _Lines:
    from bs4 import BeautifulSoup

    with warnings.catch_warnings(action="ignore"):  # that an XML declaration heads the page
        page: Any = BeautifulSoup(text, "lxml")
    hidden = {id(tag): tag for tag in _hidden_tags(page)}
    for tag in page.find_all(["br", "p", "div"]):
        tag.insert_after(" ")
    for tag in hidden.values():
        if tag.name not in ("td", "th", "tr") and tag.find_parent("td") and not tag.find("tr"):
            tag.clear()  # a tooltip or a comment inside a cell
    spans: dict[int, int] = {}  # for each column, how many rows from this one a merged cell still covers
    for row in page.select("tr:not(:has(table))"):  # a row that holds a table is only layout
        cells: list[str] = []
        for cell in row.find_all(["td", "th"]):
            while len(cells) in spans:
                cells.append("")
            width = _span(cell, "colspan")
            spans |= dict.fromkeys(range(len(cells), len(cells) + width), _span(cell, "rowspan"))
            cells += [one_line(cell.get_text()), *[""] * (width - 1)]
        spans = {column: left - 1 for column, left in spans.items() if left > 1 and row.find_next_sibling("tr")}
        yield cells, any(id(tag) in hidden for tag in (row, *row.parents))


def _hidden_tags(page: Any) -> list[Any]:
    """Return what an attribute, an inline style or a rule of the page's own style sheets hides on the screen."""
    from soupsieve import SelectorSyntaxError

    tags = page.find_all(hidden=True) + page.find_all(style=_HIDING_STYLE)
    styles = " ".join(style.string or "" for style in page.find_all("style", media=lambda media: media != "print"))
    for rule in re.sub(r"(?s)<!--|-->|/\*.*?\*/|@media\s+print[^{]*\{.*?\}\s*\}", "", styles).split("}"):
        selector, _, declarations = rule.partition("{")
        if _HIDING_STYLE.search(declarations):
            with suppress(SelectorSyntaxError, NotImplementedError):  # a browser skips what it cannot parse, too
                tags += page.select(selector)
    return tags


def _span(cell: Any, name: str) -> int:
    count = re.match(r"\s*0*([1-9]\d{0,3})", cell.get(name, ""))
    return int(count[1]) if count else 1
