"""Keep a number on the same line as its unit, and a section sign with its number."""

import re

from docutils import nodes
from sphinx.application import Sphinx

_UNIT = r"(?:%|‰|°C|[MG]Pa|kN|kJ|N|mm|m)(?![A-Za-z])"
_INSIDE = re.compile(rf"(?<=\d)\s(?={_UNIT})|(?<=§)\s(?=\d)")
_AT_START = re.compile(rf"\A\s(?={_UNIT})")
_VERBATIM = (nodes.FixedTextElement, nodes.literal, nodes.math, nodes.raw)
_NO_BREAK = "\N{NO-BREAK SPACE}"


def bind_units(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    before = ""
    for text in list(doctree.findall(nodes.Text)):
        # A quoted number, or one in maths, is a node of its own, and its unit starts the next.
        follows_number, before = before[-1:].isdigit(), str(text)
        if isinstance(text.parent, _VERBATIM):
            continue
        bound = _INSIDE.sub(_NO_BREAK, _AT_START.sub(_NO_BREAK, text) if follows_number else text)
        if bound != text:
            # ``replace`` would take the first sibling with the same words.
            place = next(i for i, child in enumerate(text.parent.children) if child is text)
            text.parent[place] = nodes.Text(bound)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-resolved", bind_units)
    return {"parallel_read_safe": True}
