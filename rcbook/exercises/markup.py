"""An exercise's Markdown as HTML."""

from functools import cache, lru_cache
from html import escape
from typing import Any

_INLINE, _DISPLAY = r'<span class="math">\({}\)</span>', r'<div class="math">\[{}\]</div>'


@lru_cache(maxsize=256)
def to_html(markdown: str) -> str:
    """Return Markdown as HTML, with its maths marked for MathJax. Any HTML, link or picture in it stays text."""
    return _parser().render(markdown).strip()


@cache
def _parser() -> Any:
    # Imported late, since a browser has to fetch them.
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.disable(["link", "image", "autolink", "reference"])  # what a student typed passes through here too
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)
    for kind, form in {"math_inline": _INLINE, "math_inline_double": _DISPLAY, "math_block": _DISPLAY}.items():
        parser.add_render_rule(
            kind, lambda _, tokens, at, *rest, form=form: form.format(escape(tokens[at].content.strip(), quote=False))
        )
    return parser
