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

from . import exercise_data
from .freshness import depend_on

TEMPLATE = """\
``````{{exercise}} {title}
:label: {id}

```{{container}} rc-effort
Level {level} · {minutes} minutes · {tool} · {id}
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

`````{{solution}} {id}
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
            item, inputs = exercise_data.solved(self.env.app, self.env.docname, id := self.arguments[0])
        except InputError as error:
            raise self.error(str(error)) from error
        depend_on(self.env, inputs)
        made = self.parse_text_to_nodes(TEMPLATE.format(**item))
        for part in [part for node in made for part in node.findall(nodes.container)]:
            # The attributes answers_to and solution_of tell the page's notebook what the raw HTML stands for.
            if "rc-statement" in part["classes"] and not self.config.hide_solutions:
                data = escape(json.dumps(item["box"], ensure_ascii=False))
                html = f'<div class="rc-answers" data-exercise="{data}"></div>'
                part.parent.insert(part.parent.index(part) + 1, nodes.raw("", html, format="html", answers_to=id))
                self.env.metadata[self.env.docname].setdefault("answer_boxes", {})[id] = item["box"]["version"]
            elif "rc-solution" in part["classes"]:
                next(part.findall(nodes.raw))["solution_of"] = id
        return made


def add_scripts(app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: object) -> None:
    if app.env.metadata.get(pagename, {}).get("answer_boxes"):
        app.add_css_file("exercises/box.css")
        for script in ("rules", "marking", "box"):
            app.add_js_file(f"exercises/{script}.js", loading_method="defer")


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_directive("numeric-exercise", NumericExercise)
    app.connect("builder-inited", exercise_data.write_rules)
    app.connect("env-before-read-docs", exercise_data.solve_pages)
    app.connect("html-page-context", add_scripts)
    app.connect("build-finished", exercise_data.write_variants)
    return {"parallel_read_safe": True}
