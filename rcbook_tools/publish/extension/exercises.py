"""The ``numeric-exercise`` directive: statement, answer box, hint and solution, from an exercise's one definition.

With sphinx-exercise's ``hide_solutions`` there is no solution, no box and no file of variants.
"""

import json
from html import escape
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from rcbook import InputError
from rcbook.exercises import find

from . import exercise_data

TEMPLATE = """\
``````{{exercise}} {item.title}
:label: {item.id}

```{{container}} rc-effort
Level {item.level} · {item.minutes} minutes · {item.tool} · {item.id}
```

````{{container}} rc-statement
{statement}
````

`````{{admonition}} Hint
:class: dropdown tip

````{{container}} rc-hint
{hint}
````
`````
``````

`````{{solution}} {item.id}
:class: dropdown

````{{container}} rc-solution
```{{raw}} html
{solution}
```

{discussion}
````
`````
"""


class NumericExercise(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        try:
            item = find(self.arguments[0])
            variant = item.variant()
        except InputError as error:
            raise self.error(str(error)) from error
        for path in item.files:
            self.env.note_dependency(str(path))
        texts = {name: variant.fill(getattr(item, name)) for name in ("statement", "hint", "discussion")}
        made = self.parse_text_to_nodes(TEMPLATE.format(item=item, solution=variant.solution._repr_html_(), **texts))
        for part in [part for node in made for part in node.findall(nodes.container)]:
            # The attributes answers_to and solution_of tell the page's notebook what the raw HTML stands for.
            if "rc-statement" in part["classes"] and not self.config.hide_solutions:
                data = escape(json.dumps(exercise_data.box(variant), ensure_ascii=False))
                html = f'<div class="rc-answers" data-exercise="{data}"></div>'
                part.parent.insert(part.parent.index(part) + 1, nodes.raw("", html, format="html", answers_to=item.id))
                self.env.metadata[self.env.docname].setdefault("answer_boxes", []).append(item.id)
            elif "rc-solution" in part["classes"]:
                next(part.findall(nodes.raw))["solution_of"] = item.id
        return made


def write_rules(app: Sphinx) -> None:
    if app.builder.format == "html":
        exercise_data.write_rules(app)


def add_scripts(app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: object) -> None:
    if app.env.metadata.get(pagename, {}).get("answer_boxes"):
        app.add_css_file("exercises/box.css")
        for script in ("rules", "marking", "box"):
            app.add_js_file(f"exercises/{script}.js", loading_method="defer")


def write_variants(app: Sphinx, exception: Exception | None) -> None:
    if app.builder.format == "html" and exception is None:
        pages = app.env.metadata.values()
        exercise_data.write_variants(app, {id for page in pages for id in page.get("answer_boxes", ())})


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_directive("numeric-exercise", NumericExercise)
    app.connect("builder-inited", write_rules)
    app.connect("html-page-context", add_scripts)
    app.connect("build-finished", write_variants)
    return {"parallel_read_safe": True, "env_version": 1}
