"""Sphinx's LaTeX writer, where the book departs from it."""

import re
from typing import Any

from docutils import nodes
from sphinx.writers.latex import LaTeXTranslator

from . import maths
from .tex import Tex

# All but ASCII, accented Latin letters and the no-break space: rcbookfonts.sty finds a font for each.
_UNUSUAL = re.compile("[^\x00-\x7f\xa0À-ÖØ-öø-ž‘’“”]")


class BookTranslator(LaTeXTranslator):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.labelled: set[str] = set()
        self.elements.update(contentsname="", secnumdepth="", tocdepth="")

    def astext(self) -> str:
        body = re.sub(r"(?<=\d) (?=\\%)|(?<=§) (?=\d)", "~", "".join(self.body))
        self.body = [_UNUSUAL.sub(r"\\rcchar{\g<0>}", body)]
        return super().astext()

    def visit_start_of_file(self, node: nodes.Element) -> None:
        super().visit_start_of_file(node)
        self.body.append(f"\\typeout{{rcbook page: \\detokenize{{{node['docname']}}}}}\n")  # places the log's faults

    def hypertarget(self, id: str, withdoc: bool = True, anchor: bool = True) -> str:
        label = super().hypertarget(id, withdoc, anchor=False)
        if label in self.labelled:
            return ""
        self.labelled.add(label)
        return r"\phantomsection" * anchor + label

    def visit_Tex(self, node: Tex) -> None:
        self.body.append(self.hypertarget_to(node) + node["before"])
        self.no_latex_floats += 1

    def depart_Tex(self, node: Tex) -> None:
        self.body.append(node["after"])
        self.no_latex_floats -= 1

    def visit_math_block(self, node: nodes.Element) -> None:
        self.body.append("\n" + maths.display(node.astext(), str(node.get("number") or "")))
        if node.get("label"):
            self.body.append(rf"\label{{equation:{node['docname']}:{node['label']}}}")
        raise nodes.SkipNode

    def visit_number_reference(self, node: nodes.Element) -> None:
        self.body.append(self.hyperlink(self._target(node)) + self.encode(node.astext()).replace(" ", "~") + "}}")
        raise nodes.SkipNode

    def visit_reference(self, node: nodes.Element) -> None:
        """Give a link to another page of the site the number of its sheet, since paper has no links."""
        target = self._target(node)
        if not target or not node.next_node(lambda part: {"std-ref", "doc"} & set(_classes(part))):
            return super().visit_reference(node)
        if target.endswith(":unconfirmed") and node.astext() == "(unconfirmed)":
            self.body.append(self.hyperlink(target) + r"\rcunconfirmed{")
            self.context.append("}}}")
        else:
            self.body.append(self.hyperlink(target))
            self.context.append("}}" + rf"\rcpageof{{{self.idescape(target)}}}")

    def _target(self, node: nodes.Element) -> str:
        if node.get("refid"):
            return f"{self.curfilestack[-1]}:{node['refid']}"
        docname, _, id = node.get("refuri", "").partition("#")
        return f"{docname[1:]}:{id or ':doc'}" if docname.startswith("%") else ""


def _classes(node: nodes.Node) -> list[str]:
    return node["classes"] if isinstance(node, nodes.Element) else []
