"""Write tables that Excel opens correctly, and in which nobody's text becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

Cell = str | int | float | None

# Where Excel's list separator is a semicolon, a new cell starts after each one, whatever the quotes say.
_FORMULA_START = re.compile(r"""(^|;)(?=[\s"]*[=+\-@＝＋－＠])""")


def id_label(id: str) -> str:
    """Return an id in a form that no spreadsheet takes for a number or a date. CSV has no way to say "text"."""
    return f"ID {id}"


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Return rows as CSV, with the byte-order mark by which Excel knows UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [_FORMULA_START.sub(r"\1'", cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def xlsx_bytes(title: str, rows: Sequence[Sequence[Cell]], widths: Sequence[int]) -> bytes:
    """Return rows as a workbook whose header and first two columns stay in view. Text, even if empty, stays text."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "C2"
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(line, column, value if value != "" else None)
            if isinstance(value, str):
                cell.number_format = "@"
                if value:
                    cell.data_type = "s"
    for cell, width in zip(sheet[1], widths, strict=True):
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.column_dimensions[get_column_letter(cell.column)].width = width
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
