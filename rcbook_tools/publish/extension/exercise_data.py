"""What the answer boxes need: the rules of marking, and for each exercise a file of variants, fetched on demand."""

import re
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from rcbook import InputError
from rcbook.exercises import marking, reading
from rcbook_tools.publish.inputs import Inputs, digest
from rcbook_tools.publish.solving import compact

from .execution import runs


def _code(env: BuildEnvironment, docname: str) -> list[str]:
    """Return a cell that solves a page's exercises, or none if it has none."""
    text = Path(env.doc2path(docname)).read_text(encoding="utf-8-sig")
    if not (ids := re.findall(r"\{numeric-exercise\} +(\S+)", text)):
        return []
    call = f"display({{'application/json': solve({docname!r}, {ids!r})}}, raw=True)"
    return [f"from rcbook_tools.publish.solving import solve\n{call}"]


def solve_pages(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    runs(app).prepare({name: code for name in docnames if (code := _code(env, name))}, "solved")


def solved(app: Sphinx, docname: str, id: str) -> tuple[dict[str, Any], Inputs]:
    """Return what a page shows of one of its exercises, and what that was made from."""
    run = runs(app).of(_code(app.env, docname))
    if run.faults:
        raise InputError(run.faults[0].strip())
    exercises = run.outputs[0][-1]["data"]["application/json"] if run.outputs else {}
    if id not in exercises:
        raise InputError(f"{id} must be named in the page's own file")
    return exercises[id], run.inputs


def _folder(app: Sphinx) -> Path:
    folder = Path(app.outdir) / "_static" / "exercises"
    (folder / "variants").mkdir(parents=True, exist_ok=True)
    return folder


def write_rules(app: Sphinx) -> None:
    if app.builder.format == "html":
        rules = compact({"reading": reading.RULES, "marking": marking.RULES})
        (_folder(app) / "rules.js").write_text(f"window.rcExercises = {{variants: {{}}, rules: {rules}}};\n", "ascii")


def write_variants(app: Sphinx, exception: Exception | None) -> None:
    """Leave in the site exactly the files of variants that its pages ask for."""
    if exception or app.builder.format != "html":
        return
    folder, wanted = _folder(app) / "variants", set()
    for docname, page in app.env.metadata.items():
        for id, version in page.get("answer_boxes", {}).items():
            wanted.add(path := folder / f"{id}.js")
            if not path.exists() or digest(path.read_bytes()) != version:
                path.write_bytes(solved(app, docname, id)[0]["script"].encode())
    for path in set(folder.glob("*.js")) - wanted:
        path.unlink()
