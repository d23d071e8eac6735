"""Which page holds which exercise, read from the book's sources."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from rcbook.exercises import Exercise, find
from rcbook.guards import InputError
from rcbook_tools.publish.sources import book_root

_DIRECTIVE = re.compile(r"^ *[`:]{3,}\{numeric-exercise\} +(\S+)", re.MULTILINE)


@dataclass(frozen=True)
class Page:
    """A page with exercises. Its chapter is a number, ``introduction`` or ``studies``."""

    chapter: str
    caption: str
    title: str
    ids: tuple[str, ...]


@cache
def pages() -> list[Page]:
    """Return the pages that have exercises, in the book's order."""
    root, found = book_root(), []
    caption = ""
    # The contents are simple enough to scan, which spares a plain install a YAML library.
    for field, value in re.findall(r"\b(caption|file): *([^\n]+)", (root / "_toc.yml").read_text("utf-8")):
        if field == "caption":
            caption = value.strip("\"' ")
            continue
        name = re.split(r"[,}\s]", value)[0]
        path = root / f"{name}.md"
        if path.is_file() and (ids := _DIRECTIVE.findall(text := path.read_text("utf-8"))):
            chapter = re.sub(r"^ch0*", "", name.split("/")[1])
            title = re.search(r"^# (.+)", text, re.MULTILINE)
            heading = f"Chapter {caption}" if chapter.isdigit() else chapter.capitalize()
            found.append(Page(chapter, heading, title[1] if title else name, tuple(ids)))
    return found


def page_title(id: str) -> str:
    """Return the title of the page that holds an exercise, or nothing if none does."""
    return next((page.title for page in pages() if id in page.ids), "")


def chapters(typed: Sequence[str]) -> list[str]:
    """Return the chapters named on a command line, as in ``3``, ``03``, ``3,4`` or ``intro``."""
    known = list(dict.fromkeys(page.chapter for page in pages()))
    chosen = []
    for word in _words(typed):
        name = re.sub(r"^(ch(apter)?)?0*(?=\d)", "", word.lower())
        name = {"intro": "introduction", "0": "introduction", "study": "studies"}.get(name, name)
        if name not in known:
            raise InputError(f"there is no chapter {word} with exercises; choose from {', '.join(known)}")
        chosen.append(name)
    return list(dict.fromkeys(chosen))


def choose(chapter_names: Sequence[str], ids: Sequence[str]) -> list[Exercise]:
    """Return the exercises of these chapters and then those with these ids, each once."""
    wanted = [id for name in chapters(chapter_names) for page in pages() if page.chapter == name for id in page.ids]
    return [_find(id) for id in dict.fromkeys([*wanted, *_words(ids)])]


def _find(id: str) -> Exercise:
    try:
        return find(id)
    except InputError as error:
        raise InputError(f"{error} (`rcbook exercises` lists them)") from None


def _words(typed: Sequence[str]) -> list[str]:
    return [word for item in typed for word in re.split(r"[,，\s]+", item) if word]
