"""The build's promises, tried on a copy of the project that has a few small pages."""

import os
import re
import shutil

import pytest

from rcbook_tools.cli import main
from rcbook_tools.publish.site import copy_site, require_site_folder
from tests.publish.sample_book import SampleBook

STRENGTH = """\
# Strength

Some words.

```{code-cell} ipython3
:mystnb: {figure: {caption: "A caption."}}

from rcbook.materials import concrete
from rcbook.page import quote
print("strength", concrete("C30").fck)
quote(fck=str(concrete("C30").fck))
```
"""
LAZY = """\
# Lazy

```{code-cell} ipython3
from rcbook.sample import lazily
print("factor", lazily())
```

```{numeric-exercise} sample-lazy
```
"""
EXERCISE = """\
[[exercise]]
id = "sample-NAME"
title = "A square"
minutes = 1
statement = "Its side is [[b]] mm."
hint = "Multiply."
given.b = { value = 30, from = 20, to = 90, step = 10 }
steps = STEPS
part = [{ name = "A", label = "Area", unit = "mm²" }]
"""
SOLUTION = """\
from rcbook.calculation import Calculation
from rcbook.sample.shape import SHAPE

def area(b):
    calc = Calculation("Area", b=b)
    calc.step(f"A = {SHAPE} * b**2", "mm²", "Area")
    return calc
"""
FILES = {
    "rcbook/sample/__init__.py": """\
__all__ = ["lazily"]
def lazily():
    "Return the first factor."
    from rcbook.sample.factor import FACTOR
    return FACTOR
""",
    "rcbook/sample/factor.py": "FACTOR = 111",
    "rcbook/sample/shape.py": "SHAPE = 7",
    "book/lazy.toml": EXERCISE.replace("NAME", "lazy").replace("STEPS", '[{ find = "A = b**2", unit = "mm²" }]'),
    "book/task.toml": EXERCISE.replace("NAME", "task").replace("STEPS", '{ python = "area" }'),
    "book/task.py": SOLUTION,
}
PAGES = {
    "index": "# The book\n",
    "strength": STRENGTH,
    "lazy": LAZY,
    "task": "# Task\n\n```{numeric-exercise} sample-task\n```\n",
    "borrower": "# Borrower\n\nIt is {glue:text}`strength.md::fck:s` MPa.\n",
    "api": "# API\n\n```{api} rcbook.sample\n```\n",
}


class Project(SampleBook):
    def put(self, name, text):
        (self.root / name).parent.mkdir(exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def edit(self, name, old, new):
        """Edit a file and keep its date, as unpacking an archive or a quick second edit can."""
        path = self.root / name
        before, text = path.stat(), path.read_text(encoding="utf-8")
        assert old in text
        self.put(name, text.replace(old, new))
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    def build(self):
        """Return the pages that were executed, those whose exercises were solved, and those that Sphinx read."""
        said = self.jupyter_book()
        patterns = (r"executed \[\S+ book/(\w+)", r"solved \[\S+ book/(\w+)", r"reading sources.*book/(\w+)")
        return tuple(set(re.findall(pattern, said)) for pattern in patterns)

    def site(self, name):
        return (self.root / "_build/html" / name).read_text(encoding="utf-8")


def test_each_edit_reaches_the_site_and_repeats_only_what_depends_on_it(tmp_path):
    toc = "chapters:\n" + "".join(f"- file: book/{name}\n" for name in PAGES if name != "index")
    book = Project(tmp_path, PAGES, toc)
    for name, text in FILES.items():
        book.put(name, text)
    assert book.build() == ({"strength", "lazy"}, {"lazy", "task"}, set(PAGES))
    assert "strength 20.1" in book.site("book/strength.html") and "= 6300" in book.site("book/task.html")
    assert "= 11200" in book.site(variants := "_static/exercises/variants/sample-task.js").replace("\\\\,", "")

    # An exercise's file, and a style sheet.
    book.edit("book/lazy.toml", "Multiply.", "Square it.")
    book.put("rcbook_tools/publish/static/book.css", "p { color: teal; }")
    assert book.build() == (set(), {"lazy"}, {"lazy"})
    for name in ("book/lazy.html", "_sources/book/lazy.ipynb", "_static/exercises/variants/sample-lazy.js"):
        assert "Square it." in book.site(name)
    assert book.site("_static/book.css") == "p { color: teal; }"

    # An exercise's Python, and another page's prose and caption.
    book.edit("book/task.py", "b**2", "b**2 / 2")
    book.edit("book/strength.md", "Some words", "Other words")
    book.edit("book/strength.md", "A caption", "Another caption")
    assert book.build() == (set(), {"task"}, {"task", "strength"})
    assert "= 3150" in book.site("book/task.html") and "Other words" in book.site("book/strength.html")

    # A module that only a function imports, and one that only a solution does.
    book.edit("rcbook/sample/factor.py", "111", "222")
    book.edit("rcbook/sample/shape.py", "7", "9")
    assert book.build() == ({"lazy"}, {"task"}, {"lazy", "task", "api"})
    assert "factor 222" in book.site("book/lazy.html") and "= 4050" in book.site("book/task.html")
    assert "= 7200" in book.site(variants)

    # A table, a docstring and the extension.
    book.edit("rcbook/data/concrete-grades.csv", "20.1", "20.9")
    book.edit("rcbook/sample/__init__.py", "the first factor", "a later factor")
    assert book.build()[0] == {"strength", "lazy"}
    assert "strength 20.9" in book.site("book/strength.html") and ">20.9<" in book.site("book/borrower.html")
    assert "a later factor" in book.site("book/api.html")

    book.edit("rcbook_tools/publish/extension/exercises.py", "} Hint", "} A nudge")
    shutil.rmtree(tmp_path / "_build/html/_static/exercises/variants")
    assert book.build() == (set(), set(), set(PAGES))
    assert "A nudge" in book.site("book/task.html") and "= 7200" in book.site(variants)

    # A release of a dependency.
    book.put("sample-2.0.dist-info/METADATA", "Name: sample\nVersion: 2.0\n")
    assert book.build() == ({"strength", "lazy"}, {"lazy", "task"}, set(PAGES))


@pytest.mark.spread
def test_a_warning_fails_the_build_until_it_is_mended(tmp_path):
    book = SampleBook(tmp_path, {"index": "# A page\n\n```{no-such-directive}\n```\n"})
    for _ in range(2):
        assert "no-such-directive" in book.jupyter_book(succeeds=False)


@pytest.mark.spread
def test_an_error_or_a_warning_in_a_cell_or_an_exercise_fails_the_build_and_names_its_page(tmp_path):
    cell = "# A page\n\n```{{code-cell}} ipython3\n{}\n```\n".format
    pages = {
        "index": cell(":tags: [raises-exception]\n\n[][0]"),
        "error": cell("1 / 0"),
        "warning": cell("import warnings; warnings.warn('careful')"),
        "task": PAGES["task"],
    }
    book = Project(tmp_path, pages, "chapters: [file: book/error, file: book/warning, file: book/task]")
    book.put("book/task.toml", FILES["book/task.toml"].replace("minutes", "minuets"))
    said = book.jupyter_book(succeeds=False)
    assert re.search(r"error\.md:\d+: WARNING: a cell failed(?s:.*)ZeroDivisionError", said)
    assert re.search(r"warning\.md:\d+: \w+: stderr", said) and re.search(r"task\.toml.*4.*minuets", said)
    assert "IndexError" not in said


def test_a_folder_of_other_files_is_refused_before_anything_is_built(tmp_path, capsys):
    (tmp_path / "index.html").write_text("mine")
    assert main(["build", "--out", str(tmp_path)]) == 1
    assert main(["build", "--out", str(tmp_path / "index.html")]) == 1
    assert "holds other files" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_writing_over_an_earlier_site_drops_its_old_pages_and_keeps_the_hosts_files(tmp_path):
    site, out = tmp_path / "site", tmp_path / "out"
    site.mkdir()
    (site / "old.html").touch()
    require_site_folder(out)
    copy_site(site, out)
    (out / "CNAME").touch()
    (site / "old.html").rename(site / "new.html")
    require_site_folder(out)
    copy_site(site, out)
    assert {path.name for path in out.glob("[!.]*")} == {"CNAME", "new.html"}
