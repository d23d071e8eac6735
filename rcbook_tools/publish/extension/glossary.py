"""The ``terms`` directive: one English–Chinese glossary from the CSV files of a folder."""

import csv
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from rcbook_tools.publish.inputs import snapshot

from .freshness import depend_on


class Terms(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        folder = Path(self.env.relfn2path(self.arguments[0])[1])
        terms: list[dict[str, str]] = []
        paths = sorted(folder.glob("*.csv"))
        depend_on(self.env, snapshot([folder, *paths]))
        for path in paths:
            with path.open(encoding="utf-8", newline="") as file:
                terms.extend(csv.DictReader(file))
        lines, initial = [], ""
        for term in sorted(terms, key=lambda term: term["english"].lower()):
            if term["english"][0].upper() != initial:
                initial = term["english"][0].upper()
                lines.append(f"## {initial}\n")
            # The brackets are what lets the site's search find a Chinese term.
            lines.append("{english} ({chinese})\n: {meaning} See {{doc}}`/book/{page}`.\n".format(**term))
        return self.parse_text_to_nodes("\n".join(lines), allow_section_headings=True)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("terms", Terms)
    return {"parallel_read_safe": True}
