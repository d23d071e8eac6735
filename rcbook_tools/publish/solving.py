"""Solve a page's exercises for the site. It runs as a page does, so it too is repeated only when its inputs change."""

import json
import sys
from dataclasses import asdict
from typing import Any

from rcbook import InputError
from rcbook.exercises import BOOK, Bank, Exercise, Key, Variant, find
from rcbook.exercises.markup import to_html
from rcbook_tools.publish.inputs import digest

VARIANTS = 20
_TEXTS = ("statement", "hint", "discussion")


def solve(page: str, ids: list[str]) -> dict[str, dict[str, Any]]:
    """Return what the site shows of each exercise, and print any fault. ``page`` is a name such as book/ch01/bond."""
    beside, bank = BOOK.parent / f"{page}.toml", Bank()
    solved = {}
    for id in ids:
        try:
            # To search for it is to read, and so to depend on, the files of other pages.
            own = {item.id: item for item in bank.in_file(beside)} if beside.is_file() else {}
            solved[id] = _shown(own.get(id) or find(id))
        except InputError as error:
            print(error, file=sys.stderr)
        except (ArithmeticError, ValueError) as error:
            print(f"a variant of {id} cannot be solved: {error}", file=sys.stderr)
    return solved


def _shown(item: Exercise) -> dict[str, Any]:
    variant = item.variant()
    script = f"rcExercises.variants[{compact(item.id)}] = {compact(_variants(item))};\n"
    answers = [{"label": answer.label, "unit": answer.unit, "precision": answer.precision} for answer in item.answers]
    # The page holds enough to mark its own numbers at once, and fetches the script on demand.
    box = {"id": item.id, "title": item.title, "version": digest(script), "answers": answers, "keys": _keys(variant)}
    return {
        **{name: getattr(item, name) for name in ("id", "title", "level", "minutes", "tool")},
        **{name: variant.fill(getattr(item, name)) for name in _TEXTS},
        "solution": variant.solution._repr_html_(),
        "box": box,
        "script": script,
    }


def _keys(variant: Variant) -> list[dict[str, Any]]:
    return [asdict(Key.of(variant, answer)) for answer in variant.exercise.answers]


def _variants(item: Exercise) -> list[dict[str, Any]]:
    """Return the variants of the first seeds that differ from the page and from each other."""
    seen = [item.variant().givens]
    found: list[dict[str, Any]] = []
    for seed in range(1, 5 * VARIANTS):
        variant = item.variant(seed)
        if variant.givens not in seen:
            seen.append(variant.givens)
            html = {name: to_html(variant.fill(getattr(item, name))) for name in _TEXTS}
            html["solution"] = variant.solution._repr_html_() + html.pop("discussion")
            found.append({"seed": seed, "keys": _keys(variant), **html})
        if len(found) == VARIANTS:
            break
    return found


def compact(data: object) -> str:
    return json.dumps(data, separators=(",", ":"), allow_nan=False)
