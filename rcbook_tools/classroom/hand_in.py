"""What was read from one file, or from one row of a spreadsheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass
class HandIn:
    """A hand-in, whether or not it can be marked.

    Args:
        source: Where it is, in words for the instructor.
        code: The code of the paper that it holds, if it shows one.
        answers: The text recorded for each part, by exercise and part. An exercise that was not run is absent.
        fault: ``unrun``, ``broken`` or ``foreign`` if it cannot be marked, with the reason in ``notes``.
        notes: What the instructor and the student should know.
        clue: Text that may name who handed it in. It never decides who gets marks.
        attachment: Whether it is a file of another kind, which cannot hold answers to be marked.
    """

    source: str
    code: str = ""
    answers: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    fault: str = ""
    notes: list[str] = field(default_factory=list)
    clue: str = ""
    attachment: bool = False
