"""Words for a reader. They are kept as templates, and are translated and filled only when they are shown."""

import gettext
from collections.abc import Iterable
from enum import StrEnum
from functools import reduce
from typing import Any, Self

catalogue = gettext.NullTranslations()


class Words(str):
    """A template and the values for its fields: ``Words("Stirrups of {d:g} mm", d=8)``.

    As a string it is the English. A plain string serves wherever there is nothing to fill in.
    """

    template: str
    fields: dict[str, Any]

    def __new__(cls, template: str, /, **fields: Any) -> Self:
        self = super().__new__(cls, template.format(**fields))
        self.template, self.fields = template, fields
        return self

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.fields


class Case(StrEnum):
    """The base for the cases that can govern a calculation, so that code can tell them apart without their words."""

    __repr__ = str.__repr__


def listed(items: Iterable[str]) -> str:
    """Return one or more phrases as a list in a sentence."""
    return reduce(lambda first, then: Words("{first}; {then}", first=first, then=then), items)


def shown(words: str) -> str:
    """Return the words in the reader's language."""
    if not isinstance(words, Words):
        return catalogue.gettext(str(words)) if words else ""
    fields = {name: shown(value) if isinstance(value, str) else value for name, value in words.fields.items()}
    return catalogue.gettext(words.template).format(**fields)
