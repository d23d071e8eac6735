"""The book's Sphinx extension: a module for each thing that it adds to Jupyter Book."""

from sphinx.application import Sphinx

PARTS = (
    "freshness",
    "execution",
    "strictness",
    "theme",
    "spacing",
    "exercises",
    "solutions",
    "notebooks",
    "glossary",
    "api",
    "live",
    "printed",
)


def setup(app: Sphinx) -> dict[str, bool]:
    for part in PARTS:
        app.setup_extension(f"{__name__}.{part}")
    return {"parallel_read_safe": True}
