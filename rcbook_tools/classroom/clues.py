"""Whom a file's name points to. This says whom to tell about a file, and never decides who gets marks."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from rcbook_tools.classroom.papers import Paper
from rcbook_tools.classroom.text import folded

_SHORTEST_ID = 3  # a shorter id, such as 1, turns up in file names by chance
_MOST_WORDS = 5

# Moodle and Canvas put serial numbers of their own after the name, and one may equal another student's id.
_SERIAL_NUMBERS = re.compile(r"_\d+(?=_assignsubmission_)|(?:(?<=^)|(?<=/))([a-z]+)_(?:LATE_|late_)?\d+_\d+(?=_)")

Words = tuple[str, ...]


class Clues:
    """The ids and names of a class, as they may appear in the name of a file."""

    def __init__(self, papers: Sequence[Paper]) -> None:
        self._ids: dict[Words, set[str]] = defaultdict(set)
        self._names: dict[Words, set[str]] = defaultdict(set)
        for paper in papers:
            id, name = _words(paper.student.id), _words(paper.student.name)
            if len("".join(id)) >= _SHORTEST_ID:
                self._ids[id].add(paper.code)
            if len("".join(name)) > 1:
                # Canvas runs the family name and the given names together.
                for form in name, ("".join(name),), ("".join(name[-1:] + name[:-1]),):
                    self._names[form].add(paper.code)

    def everyone_in(self, clue: str) -> list[str]:
        """Return the code of each paper whose student's id or name is in the text."""
        return list(dict.fromkeys(_found(self._ids, clue) + _found(self._names, clue)))

    def likeliest_in(self, clue: str) -> list[str]:
        """Return the same for the ids alone or, if there is none, for the names."""
        return _found(self._ids, clue) or _found(self._names, clue)


def _words(text: str) -> Words:
    return tuple(re.findall(r"[a-z0-9]+|[^\W_a-z0-9]+", folded(text)))


def _found(index: Mapping[Words, set[str]], clue: str) -> list[str]:
    """The longest match counts, so that "Student A B" does not also point to "Student A". Namesakes give no clue."""
    words, start = _words(_SERIAL_NUMBERS.sub(r"\1", clue)), 0
    codes: list[str] = []
    while start < len(words):
        runs = (words[start : start + length] for length in range(_MOST_WORDS, 0, -1))
        run = next((run for run in runs if run in index), ())
        if run and len(index[run]) == 1:
            codes += index[run]
        start += len(run) or 1
    return list(dict.fromkeys(codes))
