"""What the answer boxes need: the rules of marking, and for each exercise a file of variants, fetched on demand."""

import hashlib
import json
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.util import logging

from rcbook.exercises import Exercise, Key, Variant, find, marking, reading
from rcbook.exercises.markup import to_html
from rcbook_tools.publish.sources import library_digest

logger = logging.getLogger(__name__)
VARIANTS = 20


@cache
def version(id: str) -> str:
    """Return a hash of everything that a file of variants depends on."""
    sources = b"".join(path.read_bytes() for path in (Path(__file__), *find(id).files))
    return hashlib.sha256(library_digest().encode() + sources).hexdigest()[:12]


def keys(variant: Variant) -> list[dict[str, Any]]:
    return [asdict(Key.of(variant, answer)) for answer in variant.exercise.answers]


def box(variant: Variant) -> dict[str, Any]:
    """Return what the page itself holds: enough to mark its own numbers at once."""
    item = variant.exercise
    answers = [{"label": answer.label, "unit": answer.unit, "precision": answer.precision} for answer in item.answers]
    return {"id": item.id, "title": item.title, "version": version(item.id), "answers": answers, "keys": keys(variant)}


def variants(item: Exercise) -> list[dict[str, Any]]:
    """Return the variants of the first seeds that differ from the page and from each other."""
    seen = [item.variant().givens]
    found: list[dict[str, Any]] = []
    for seed in range(1, 5 * VARIANTS):
        variant = item.variant(seed)
        if variant.givens not in seen:
            seen.append(variant.givens)
            html = {name: to_html(variant.fill(getattr(item, name))) for name in ("statement", "hint", "discussion")}
            html["solution"] = variant.solution._repr_html_() + html.pop("discussion")
            found.append({"seed": seed, "keys": keys(variant), **html})
        if len(found) == VARIANTS:
            break
    return found


def _folder(app: Sphinx) -> Path:
    folder = Path(app.outdir) / "_static" / "exercises"
    (folder / "variants").mkdir(parents=True, exist_ok=True)
    return folder


def _json(data: object) -> str:
    return json.dumps(data, separators=(",", ":"), allow_nan=False)


def write_rules(app: Sphinx) -> None:
    rules = _json({"reading": reading.RULES, "marking": marking.RULES})
    (_folder(app) / "rules.js").write_text(f"window.rcExercises = {{variants: {{}}, rules: {rules}}};\n", "ascii")


def write_variants(app: Sphinx, ids: set[str]) -> None:
    """Leave exactly these exercises' files in the site, solving again only those that are out of date."""
    folder = _folder(app) / "variants"
    for path in folder.glob("*.js"):
        if path.stem not in ids or not path.read_text("ascii").endswith(f"// {version(path.stem)}\n"):
            path.unlink()
    for id in ids - {path.stem for path in folder.glob("*.js")}:
        try:
            script = f"rcExercises.variants[{_json(id)}] = {_json(variants(find(id)))};\n// {version(id)}\n"
        except (ArithmeticError, ValueError) as error:
            logger.warning(f"a variant of {id} cannot be solved: {error}")
        else:
            (folder / f"{id}.js").write_text(script, "ascii")
