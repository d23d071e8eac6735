"""What is refused as too large. Each limit is far above real use, and the manual states them all."""

from rcbook.guards import InputError

MB = 1_000_000

STUDENTS = 20_000
PROBLEMS = 100_000  # students times exercises
ID_LENGTH = 100
NAME_LENGTH = 200

BANK_FILE = 5 * MB
PARTS = 26  # of one exercise, from a to z

SPREADSHEET = 20 * MB
SPREADSHEET_UNPACKED = 100 * MB
ROWS = 50_000
COLUMNS = 1_000
CELLS = 3_000_000
KEY = 500 * MB

NOTEBOOK = 50 * MB
INNER_ZIP = 200 * MB  # packed or unpacked
ZIP_DEPTH = 3
ZIP_DIRECTORY = 16 * MB
FILES = 50_000
HAND_INS = 4_000 * MB  # all together, unpacked


def require_size(what: object, size: int, limit: int) -> None:
    """Raise if a size in bytes is past its limit."""
    if size > limit:
        raise InputError(f"{what} is {size / MB:,.1f} MB, and the limit is {limit // MB:,} MB")
