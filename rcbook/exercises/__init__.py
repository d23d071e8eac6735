"""Reading, marking and practising numeric exercises. Each is in a file beside its page."""

from rcbook.exercises.bank import BOOK, Bank
from rcbook.exercises.definition import Answer, Exercise, Variant
from rcbook.exercises.marking import Key, Mark
from rcbook.exercises.practice import Practice

__all__ = ["Answer", "Exercise", "Key", "Mark", "Practice", "Variant", "catalogue", "find", "practise"]

_book = Bank(BOOK)


def catalogue() -> dict[str, Exercise]:
    """Return the book's exercises by id."""
    return _book.catalogue()


def find(id: str) -> Exercise:
    """Return the book's exercise with this id."""
    return _book.find(id)


def practise(id: str, *, seed: int | None = None) -> Practice:
    """Return an exercise to work in a notebook: with the page's numbers, or with new ones for a seed."""
    return Practice(find(id), seed)
